"""Who may be cleared onto a runway."""

from collections.abc import Collection, Iterator
from math import inf

from phrasebooks import Message
from training.airspace.sector import Runway, other_end
from training.exercise.rules.facts import Breach, Clearance, Scene
from training.results.records import Target
from training.traffic.flying.circuit import SMALL_CIRCUIT, WIDE_CIRCUIT
from training.traffic.simulator import BEFORE_TAKE_OFF, Track

LANDINGS = ("LAND", "TOUCH_AND_GO")
# What is in the way, and whose callsign that is.
Obstacle = tuple[Message, str | None]


def runway_occupied(
    clearance: Clearance, scene: Scene, waiting: Collection[str]
) -> Iterator[Breach]:
    """`waiting` are those whose line-up is on condition that an arrival has passed."""
    told, callsign = clearance.of(*LANDINGS, "TAKE_OFF", "LINE_UP"), clearance.callsign
    runways = scene.exercise.sector.runways
    runway = told and runways.get(told.value or clearance.target.track.runway or "")
    if not (told and runway):
        return
    if told.type in LANDINGS:
        found = next(against_landing(clearance.target.track, runway, scene, waiting), None)
        text = Message(
            '{0} was cleared to land while {1}. Say "continue approach" until the runway is '
            "free, or send it around.",
            *(callsign, found and found[0]),
        )
    elif told.type == "TAKE_OFF":
        found = next(_against_take_off(callsign, runway, scene), None)
        text = Message(
            "{0} was cleared for take-off while {1}. Hold it until the runway is free.",
            *(callsign, found and found[0]),
        )
    else:
        found = next(_against_line_up(callsign, runway, scene, "behind" in told.details), None)
        text = Message(
            "{0} was told to line up while {1}. Keep it at the holding point.",
            *(callsign, found and found[0]),
        )
    if found:
        yield Breach("runway_occupied", callsign, text, found[1])


def against_landing(
    track: Track, runway: Runway, scene: Scene, waiting: Collection[str] = ()
) -> Iterator[Obstacle]:
    yield from _closed(runway, scene)
    users = users_of(runway, scene, track.callsign)
    yield from _on_it(users)
    for other in users:
        name = other.track.callsign
        if miles_out(other.track, runway) < _least_way(track, runway):
            yield Message("{0}, ahead of it, had not crossed the threshold", name), name
        elif name not in waiting and _may_enter(other):
            yield Message("{0} was cleared onto the runway", name), name
    yield from _cleared_to_land(users)


def users_of(runway: Runway, scene: Scene, but: str) -> list[Target]:
    names = (runway.name, other_end(runway.name))
    return [other for other in scene.others(but) if other.track.runway in names]


def miles_out(track: Track, runway: Runway) -> float:
    """Infinite, unless it is on base or final for that runway."""
    if track.runway != runway.name or track.phase not in ("base", "final"):
        return inf
    to_go, right = runway.locate(track.position)
    return to_go + abs(right)


def _least_way(track: Track, runway: Runway) -> float:
    """Miles to the threshold. From downwind, that is by way of the base leg."""
    to_go, right = runway.locate(track.position)
    if track.phase in ("crosswind", "downwind"):
        size = SMALL_CIRCUIT if track.wake == "L" else WIDE_CIRCUIT
        to_go += 2 * max(size.base_turn - to_go, 0)
    return abs(to_go) + abs(right)


def _against_take_off(callsign: str, runway: Runway, scene: Scene) -> Iterator[Obstacle]:
    yield from _closed(runway, scene)
    users = users_of(runway, scene, callsign)
    lined_up = scene.targets[callsign].track.on_runway  # so whoever lines up next is behind it
    yield from _on_it(
        [each for each in users if not (lined_up and each.track.phase == "lining_up")]
    )
    yield from _cleared_to_land(users)
    for other in users:
        if _may_enter(other) and other.strip.clearance == "TAKE_OFF":
            name = other.track.callsign
            yield Message("{0} was cleared onto the runway", name), name


def _against_line_up(
    callsign: str, runway: Runway, scene: Scene, conditional: bool
) -> Iterator[Obstacle]:
    yield from _closed(runway, scene)
    users = sorted(users_of(runway, scene, callsign), key=lambda t: miles_out(t.track, runway))
    yield from _cleared_to_land(users[1:] if conditional else users)


def _closed(runway: Runway, scene: Scene) -> Iterator[Obstacle]:
    if runway.is_blocked(scene.time):
        yield Message("runway {0} was closed", runway.name), None


def _on_it(users: list[Target]) -> Iterator[Obstacle]:
    for track in (other.track for other in users):
        if track.phase == "climb_out":
            text = Message("{0} had not passed the end of the runway or turned", track.callsign)
            yield text, track.callsign
        elif track.on_runway:
            yield Message("{0} was on the runway", track.callsign), track.callsign


def _cleared_to_land(users: list[Target]) -> Iterator[Obstacle]:
    for other in users:
        if other.strip.clearance in LANDINGS and not other.track.on_ground:
            name = other.track.callsign
            yield Message("{0} was cleared to land", name), name


def _may_enter(other: Target) -> bool:
    return other.track.phase in BEFORE_TAKE_OFF and other.strip.clearance in ("LINE_UP", "TAKE_OFF")
