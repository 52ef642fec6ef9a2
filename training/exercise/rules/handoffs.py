"""Handoffs: to the right unit, on its frequency, and in time."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from phrasebooks import Command, Message
from phrasebooks.errors import joined
from phrasebooks.instructions import Instruction
from training.airspace.geometry import CENTRE, Point
from training.airspace.sector import Sector
from training.exercise.files.radio import frequencies_in
from training.exercise.rules.facts import Breach, Clearance, Scene
from training.results.records import Target
from training.traffic.model import BEYOND_THE_EDGE
from training.traffic.plan import Exercise
from training.traffic.simulator import Track

SAME_CHANNEL = 0.0055  # MHz: 118.125 may be said in five digits
FINAL_AREA = 15.0, 5.0  # miles out, and to either side
UNITS = {
    "TOWER": Message("Tower"),
    "APPROACH": Message("Approach"),
    "RADAR": Message("Radar"),
    "CONTROL": Message("Control"),
    "GROUND": Message("Ground"),
    "DIRECTOR": Message("Director"),
    "DEPARTURE": Message("Departure"),
}


def wrong_frequency(clearance: Clearance, exercise: Exercise) -> Iterator[Breach]:
    """As far as the exercise gives the facts: in its frequencies, its briefing or the task."""
    told = clearance.of("CONTACT")
    right = _right_handoffs(told, clearance.target, exercise) if told else []
    if told and told.qualifier == "GROUND" and not clearance.target.track.on_ground:
        text = Message(
            "{0} was sent to Ground while still in the air. Keep it until it has landed.",
            clearance.callsign,
        )
        yield Breach("wrong_frequency", clearance.callsign, text)
    elif told and right and not any(_is_for(told, *each) for each in right):
        text = Message(
            "{0} was sent to {1}, where nobody expects it. Send it to {2}.",
            clearance.callsign,
            _unit_text(told.qualifier, told.value),
            joined(" / ", [_unit_text(*each) for each in right]),
        )
        yield Breach("wrong_frequency", clearance.callsign, text)


def with_unit(command: Command, exercise: Exercise) -> Command:
    """A handoff that names no unit is to the one that works on its frequency."""
    if command.type != "CONTACT" or command.qualifier or command.value is None:
        return command
    known = exercise.frequencies or frequencies_in(exercise.briefing)
    units = (unit for unit, own in known if abs(float(command.value) - own) < SAME_CHANNEL)
    return replace(command, qualifier=next(units, None))


def left_airspace(before: Track, now: Target, scene: Scene) -> Iterator[Breach]:
    """Flights may begin a little outside, so the second line catches those that never enter."""
    sector, track = scene.exercise.sector, now.track
    last_line = sector.range + 0.9 * BEYOND_THE_EDGE
    gone = CENTRE.distance(before.position) <= last_line < CENTRE.distance(track.position)
    if gone or (not _is_ours(track.position, sector) and _is_ours(before.position, sector)):
        text = Message(
            "{0} left your airspace while still on your frequency. Hand it off, or turn it, "
            "before the boundary.",
            track.callsign,
        )
        yield Breach("left_airspace", track.callsign, text)


def _is_ours(place: Point, sector: Sector) -> bool:
    """A real boundary may leave no room to turn on to final, which is then taken as delegated."""
    if sector.contains(place):
        return True
    offsets = (runway.locate(place) for runway in sector.runways.values() if sector.boundary)
    return any(0 < to_go < FINAL_AREA[0] and abs(right) < FINAL_AREA[1] for to_go, right in offsets)


def _right_handoffs(
    told: Instruction[Any], target: Target, exercise: Exercise
) -> list[tuple[str, float | None]]:
    """Empty if the exercise does not say. A frequency is None likewise."""
    known = exercise.frequencies or frequencies_in(exercise.briefing)
    on_ground = target.track.on_ground
    units = [
        str(task.value)
        for task in (*target.strip.to_do, *target.strip.done)
        if task.kind == "contact" and (on_ground or task.value != "GROUND")  # after a go-around
    ]
    if not units and told.qualifier in dict(known):
        units = [str(told.qualifier)]
    elif not units and exercise.frequencies and not on_ground:
        units = [unit for unit in dict(known) if unit != "GROUND"]
    listed: list[tuple[str, float | None]] = [each for each in known if each[0] in units]
    return listed + [(unit, None) for unit in units if unit not in dict(known)]


def _is_for(told: Instruction[Any], unit: str, frequency: float | None) -> bool:
    on_it = told.value is None or frequency is None or abs(told.value - frequency) < SAME_CHANNEL
    return on_it and told.qualifier in (None, unit)


def _unit_text(unit: str | None, frequency: float | None) -> Message:
    parts = (UNITS.get(unit or "", unit), frequency and f"{frequency:g}")
    return joined(" ", [part for part in parts if part])
