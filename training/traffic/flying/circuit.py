"""Joining and flying the circuit, the final approach, and the go-around."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from phrasebooks.instructions import Level
from training.airspace.sector import Runway
from training.traffic.flying.aircraft import Aircraft, Pace, Vertical
from training.traffic.flying.steering import join_line, reaches
from training.traffic.performance import Performance
from training.traffic.simulator import CIRCUIT_LEGS, Notice

LOCALIZER_RANGE = 25.0  # miles
LOW_CIRCUIT = 1000.0  # feet above the airfield
TOO_HIGH, TOO_FAST = 300.0, 30.0  # feet and knots, at the decision point


class CircuitSize(NamedTuple):
    """In miles. All but the width are to go to the threshold, so they are negative past it."""

    width: float
    upwind_end: float
    base_turn: float
    extension: float  # added to the downwind leg each time that it is asked for
    short_final: float
    decision_point: float


WIDE_CIRCUIT = CircuitSize(4.0, -3.0, 7.0, 3.0, 2.5, 0.6)
SMALL_CIRCUIT = CircuitSize(1.2, -1.4, 1.8, 1.5, 1.0, 0.25)


def size_for(performance: Performance) -> CircuitSize:
    return SMALL_CIRCUIT if performance.is_slow else WIDE_CIRCUIT


def circuit_level(performance: Performance, runway: Runway) -> Level:
    low = Level(round((runway.elevation + LOW_CIRCUIT) / 100) * 100, "FT")
    usual = runway.circuit_level
    return low if performance.is_slow and low.feet < usual.feet else usual


def take_up_circuit(aircraft: Aircraft, runway: Runway) -> None:
    """Its level and speed, with no clearance left from the approach before."""
    intent, can = aircraft.intent, aircraft.performance
    intent.runway, intent.level, intent.vertical = runway, circuit_level(can, runway), Vertical()
    intent.pace = Pace(can.circuit_speed)
    intent.may_approach = intent.may_land = intent.touch_and_go = intent.orbiting = False
    intent.side = intent.follows = intent.exit = intent.exit_side = None
    intent.extension, intent.may_intercept = 0.0, False
    aircraft.reported = frozenset()


def go_around(aircraft: Aircraft, runway: Runway) -> None:
    """Climb straight ahead and join the circuit."""
    take_up_circuit(aircraft, runway)
    aircraft.intent.phase = "upwind"


def miles_to_land(aircraft: Aircraft, runway: Runway) -> float:
    """Roughly, by way of the circuit: enough to put arrivals in order."""
    size, phase = size_for(aircraft.performance), aircraft.intent.phase
    to_go, right = runway.locate(aircraft.position)
    if phase in ("base", "final") or (phase == "joining" and aircraft.intent.joins != "downwind"):
        return to_go + abs(right)
    base = max(size.base_turn + aircraft.intent.extension, to_go)
    from_downwind = 2 * base - to_go + size.width + abs(abs(right) - size.width)
    return from_downwind + (2 * max(to_go - size.upwind_end, 0) if phase == "upwind" else 0)


def meets_localizer(aircraft: Aircraft, runway: Runway) -> bool:
    to_go, right = runway.locate(aircraft.position)
    angle = aircraft.turn_for(runway.heading)
    lead = aircraft.turn_radius * (1 - math.cos(math.radians(angle)))
    return 2 < to_go < LOCALIZER_RANGE and abs(angle) <= 95 and abs(right) < lead + 0.3


def join_circuit(aircraft: Aircraft, runway: Runway) -> None:
    """Make for the start of the leg that was given."""
    intent, size = aircraft.intent, size_for(aircraft.performance)
    side, room = intent.side or runway.circuit_side, 2 * aircraft.turn_radius
    to_go, right = runway.locate(aircraft.position)
    entry = {
        "downwind": runway.place(size.upwind_end, size.width * side),
        "base": runway.place(size.base_turn, (size.width + room) * side),
        "final": runway.place(size.base_turn + 2 * room, 0),
    }[intent.joins or "downwind"]
    straight_in = intent.joins == "final" and to_go > size.base_turn + 2 * abs(right)
    if reaches(aircraft, entry) or (straight_in and meets_localizer(aircraft, runway)):
        begin_leg(aircraft, intent.joins or "downwind")


def follow_circuit(aircraft: Aircraft, runway: Runway) -> Iterator[Notice]:
    intent, size = aircraft.intent, size_for(aircraft.performance)
    to_go, right = runway.locate(aircraft.position)
    side = intent.side or runway.circuit_side
    outside, radius = right * side, aircraft.turn_radius
    if intent.phase == "upwind":
        join_line(aircraft, runway.heading, right)
        ended = to_go < size.upwind_end
    elif intent.phase == "crosswind":
        intent.turn = aircraft.turn_for(runway.heading + 90 * side)
        ended = outside > size.width - radius
    elif intent.phase == "downwind":
        join_line(aircraft, runway.heading + 180, (size.width - outside) * side)
        if to_go > -runway.length / 2:  # abeam the runway
            yield from _once(aircraft, "downwind", runway)
        ended = to_go > size.base_turn + intent.extension - radius and not intent.follows
    else:
        yield from _once(aircraft, "base", runway)
        intent.turn = aircraft.turn_for(runway.heading - 90 * side)
        ended = outside < radius * 1.2
    if ended:
        begin_leg(aircraft, CIRCUIT_LEGS[CIRCUIT_LEGS.index(intent.phase) + 1])


def follow_final(aircraft: Aircraft, runway: Runway) -> Iterator[Notice]:
    intent, size = aircraft.intent, size_for(aircraft.performance)
    to_go, right = runway.locate(aircraft.position)
    lined_up = abs(right) < 0.3 and abs(aircraft.turn_for(runway.heading)) < 15
    join_line(aircraft, runway.heading, right)
    # After a handoff to the tower, it is the tower that clears it.
    may_land = intent.may_land or (intent.handed_off and not aircraft.with_tower)
    yield from _once(aircraft, "final", runway)
    if lined_up and intent.may_approach:
        yield from _once(aircraft, "established", runway)
    elif lined_up and intent.may_intercept:
        yield from _once(aircraft, "intercepted", runway)
    if to_go < size.short_final and not may_land:
        yield from _once(aircraft, "short_final", runway)
    if to_go > size.decision_point:
        return
    if not (may_land and intent.may_approach):
        go_around(aircraft, runway)
        yield Notice(aircraft.callsign, "went_around", "no_clearance")
    elif not (lined_up and _is_stable(aircraft, runway, to_go)):
        go_around(aircraft, runway)
        yield Notice(aircraft.callsign, "went_around", "unstable")
    elif to_go <= 0:
        yield _touch_down(aircraft, runway)


def begin_leg(aircraft: Aircraft, leg: str) -> None:
    intent = aircraft.intent
    intent.phase, intent.joins = leg, None
    if leg in ("base", "final"):
        intent.extension = 0.0
        intent.may_approach = intent.may_approach or aircraft.with_tower


def _once(aircraft: Aircraft, kind: str, runway: Runway) -> Iterator[Notice]:
    if kind not in aircraft.reported:
        aircraft.reported |= {kind}
        yield Notice(aircraft.callsign, kind, runway.name)


def _is_stable(aircraft: Aircraft, runway: Runway, to_go: float) -> bool:
    slow = aircraft.speed <= aircraft.performance.approach_speed + TOO_FAST
    return slow and aircraft.altitude <= runway.glide_path(to_go) + TOO_HIGH


def _touch_down(aircraft: Aircraft, runway: Runway) -> Notice:
    intent, goes_on = aircraft.intent, aircraft.intent.touch_and_go
    aircraft.speed, aircraft.altitude = aircraft.ground_speed, runway.elevation
    aircraft.position, aircraft.heading, aircraft.climb_rate = runway.threshold, runway.heading, 0.0
    intent.phase, intent.turn = "landed", 0.0
    if goes_on:
        take_up_circuit(aircraft, runway)
        intent.phase, intent.departure, intent.departure_heading = "touching", "upwind", None
        intent.may_take_off = True
    return Notice(aircraft.callsign, "touched" if goes_on else "landed", runway.name)
