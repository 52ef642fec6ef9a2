"""Levels: the minimum vectoring altitude, and the QNH."""

from collections.abc import Iterator

from phrasebooks import Message
from phrasebooks.instructions import LEVEL_TYPES, Level
from training.exercise.rules.facts import Breach, Clearance, Scene
from training.traffic.flying.circuit import LOW_CIRCUIT
from training.traffic.plan import SAME_PRESSURE, STANDARD_PRESSURE, Exercise
from training.traffic.simulator import VISUAL_PHASES

ABOVE_THE_AIRFIELD = 1500.0  # feet
ROUNDING = 30.0  # feet, so that 450 m passes for 1,500 ft


def minimum_altitude(exercise: Exercise) -> float:
    return exercise.minimum_altitude or exercise.sector.elevation + ABOVE_THE_AIRFIELD


def below_minimum(clearance: Clearance, scene: Scene) -> Iterator[Breach]:
    """The circuit is flown at its own level, however low that is."""
    told, track = clearance.of(*LEVEL_TYPES, "CROSS"), clearance.target.track
    if told is None or told.details.get("limit") == "OR_ABOVE":
        return
    lowest, runway = minimum_altitude(scene.exercise), scene.runway_of(track)
    by_eye = track.on_ground or track.phase in (*VISUAL_PHASES, "orbit") or clearance.of("JOIN")
    if by_eye or scene.exercise.position == "tower":
        runways = [runway] if runway else scene.exercise.sector.runways.values()
        lowest = min([lowest, *(each.circuit_level.feet for each in runways)])
        if track.wake == "L":  # light aircraft have a lower circuit
            lowest = min(lowest, scene.exercise.sector.elevation + LOW_CIRCUIT)
    if told.value.feet < lowest - ROUNDING:
        text = Message(
            "{0} was cleared to {1}, where it is not safe from the ground. Give {2} or higher, "
            "and leave the rest of the descent to the approach.",
            *(clearance.callsign, level_text(told.value), level_text(Level(round(lowest), "FT"))),
        )
        yield Breach("below_minimum", clearance.callsign, text)


def missing_qnh(clearance: Clearance, scene: Scene, has_qnh: bool) -> Iterator[Breach]:
    """`has_qnh`: the aircraft has been given one before."""
    callsign, qnh = clearance.callsign, scene.exercise.qnh
    level, given = clearance.of(*LEVEL_TYPES, "CROSS"), clearance.of("QNH")
    if given and _is_wrong(given.value.hectopascals, clearance, qnh):
        text = Message(
            "{0} was given QNH {1}, so its altimeter is wrong. Give QNH {2}.",
            *(callsign, given.value.value, qnh),
        )
        yield Breach("missing_qnh", callsign, text)
    from_flight_level = clearance.target.strip.level.unit == "FL"
    if level and level.value.unit != "FL" and from_flight_level and not (given or has_qnh):
        text = Message(
            "{0} was cleared from a flight level to {1} with no QNH. "
            "Give QNH {2} with the first altitude.",
            *(callsign, level_text(level.value), qnh),
        )
        yield Breach("missing_qnh", callsign, text)


def _is_wrong(hectopascals: float, clearance: Clearance, qnh: int) -> bool:
    """An exercise with the standard pressure may simply not have given one."""
    strip = clearance.target.strip
    asked = [int(task.value or 0) for task in (*strip.to_do, *strip.done) if task.kind == "qnh"]
    right = any(abs(hectopascals - each) <= SAME_PRESSURE for each in (qnh, *asked))
    return qnh != STANDARD_PRESSURE and not right


def level_text(level: Level) -> Message:
    if level.unit == "FL":
        return Message("flight level {0}", level.value)
    return Message("{0} m", level.value) if level.unit == "M" else Message("{0} ft", level.value)
