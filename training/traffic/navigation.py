"""Where a pilot steers in each phase of flight: routes, holds, the circuit and the approach."""

import math
from collections.abc import Iterator

from training.airspace.geometry import Point, clamp, turn_to
from training.airspace.sector import Runway, Sector
from training.traffic.aircraft import Aircraft
from training.traffic.simulator import CIRCUIT_LEGS, Notice

OVERHEAD = 0.8  # miles from a fix at which it counts as passed
HOLD_LEG = 60.0  # seconds
GLIDE_PATH = 318.0  # feet a mile: three degrees
LOCALIZER_RANGE = 25.0  # miles
CIRCUIT_WIDTH = 4.0
UPWIND_END = -3.0  # miles to go, so past the threshold
BASE_TURN = 7.0
SHORT_FINAL = 2.5
DECISION_POINT = 0.6
FINAL_SPEEDS = ((4.0, 140.0), (7.0, 160.0), (12.0, 180.0))  # within so many miles, so many knots
GO_AROUND_SPEED = 180.0


def fly(aircraft: Aircraft, sector: Sector, seconds: float) -> list[Notice]:
    """Steer and move one aircraft."""
    intent = aircraft.intent
    notices = [] if intent.orbiting else list(_steer(aircraft, sector, seconds))
    altitude, speed = aircraft.cleared_altitude, intent.speed
    if intent.phase == "landed":
        altitude, speed = 0.0, 0.0
    elif intent.phase == "final" and intent.runway and intent.may_approach and not intent.orbiting:
        to_go, _ = intent.runway.locate(aircraft.position)
        altitude = min(altitude, aircraft.altitude, max(to_go, 0.0) * GLIDE_PATH)
        speed = min([speed, *(knots for miles, knots in FINAL_SPEEDS if to_go < miles)])
    aircraft.move(seconds, altitude, speed)
    return notices


def go_around(aircraft: Aircraft, runway: Runway) -> None:
    """Climb straight ahead and join the circuit."""
    intent = aircraft.intent
    intent.phase, intent.level, intent.speed = "upwind", runway.circuit_level, GO_AROUND_SPEED
    intent.may_approach = intent.may_land = intent.orbiting = False
    aircraft.reported = frozenset()


def _steer(aircraft: Aircraft, sector: Sector, seconds: float) -> Iterator[Notice]:
    intent = aircraft.intent
    if intent.phase == "route":
        yield from _follow_route(aircraft, sector)
    elif intent.phase == "hold" and intent.hold:
        yield from _hold(aircraft, intent.hold, sector.fixes[intent.hold], seconds)
    if intent.runway is None or intent.phase == "landed":
        return
    if intent.phase == "final":
        yield from _follow_final(aircraft, intent.runway)
    elif intent.phase in CIRCUIT_LEGS:
        yield from _follow_circuit(aircraft, intent.runway)
    elif intent.may_approach and _meets_localizer(aircraft, intent.runway):
        intent.phase = "final"


def _reaches(aircraft: Aircraft, fix: Point) -> bool:
    """Steer for the fix, and say whether it is overhead."""
    miles = aircraft.position.distance(fix)
    turn = turn_to(aircraft.heading, aircraft.position.bearing(fix))
    # A fix inside the turning circle would be circled for ever: fly on until it is outside.
    radius = aircraft.turn_radius
    pivot = aircraft.position.moved(aircraft.heading + math.copysign(90, turn), radius)
    slack = OVERHEAD * (0.9 if aircraft.intent.turn else 0.1)  # a turn once begun is kept up
    aircraft.intent.turn = 0.0 if pivot.distance(fix) < radius - slack else turn
    return miles < OVERHEAD


def _follow_route(aircraft: Aircraft, sector: Sector) -> Iterator[Notice]:
    intent = aircraft.intent
    if intent.route and _reaches(aircraft, sector.fixes[intent.route[0]]):
        yield Notice(aircraft.callsign, "passed", intent.route[0])
        intent.route = intent.route[1:]
    if not intent.route:
        intent.phase, intent.turn = "heading", 0.0


def _hold(aircraft: Aircraft, name: str, fix: Point, seconds: float) -> Iterator[Notice]:
    intent = aircraft.intent
    if intent.outbound > 0:
        intent.outbound -= seconds if intent.turn == 0 else 0
    elif _reaches(aircraft, fix):
        intent.turn, intent.outbound = 180.0, HOLD_LEG
        yield Notice(aircraft.callsign, "passed", name)
        yield Notice(aircraft.callsign, "holding", name)


def _join(aircraft: Aircraft, course: float, right_of_it: float) -> None:
    """Steer onto a line, more gently the nearer it is."""
    closing = clamp(right_of_it / aircraft.turn_radius * 60, 45)
    aircraft.intent.turn = turn_to(aircraft.heading, course - closing)


def _meets_localizer(aircraft: Aircraft, runway: Runway) -> bool:
    to_go, right = runway.locate(aircraft.position)
    angle = turn_to(runway.heading, aircraft.heading)
    lead = aircraft.turn_radius * (1 - math.cos(math.radians(angle)))
    return 2 < to_go < LOCALIZER_RANGE and abs(angle) <= 95 and abs(right) < lead + 0.3


def _follow_circuit(aircraft: Aircraft, runway: Runway) -> Iterator[Notice]:
    intent = aircraft.intent
    to_go, right = runway.locate(aircraft.position)
    side = 1 if runway.circuit == "right" else -1
    outside, radius = right * side, aircraft.turn_radius
    if intent.phase == "upwind":
        _join(aircraft, runway.heading, right)
        ended = to_go < UPWIND_END
    elif intent.phase == "crosswind":
        intent.turn = turn_to(aircraft.heading, runway.heading + 90 * side)
        ended = outside > CIRCUIT_WIDTH - radius
    elif intent.phase == "downwind":
        _join(aircraft, runway.heading + 180, (CIRCUIT_WIDTH - outside) * side)
        ended = to_go > BASE_TURN + intent.extension - radius
    else:
        intent.turn = turn_to(aircraft.heading, runway.heading - 90 * side)
        ended = outside < radius + 0.2
    if ended:
        intent.phase = CIRCUIT_LEGS[CIRCUIT_LEGS.index(intent.phase) + 1]
        if intent.phase == "base":
            intent.extension = 0.0
            yield Notice(aircraft.callsign, "base", runway.name)


def _follow_final(aircraft: Aircraft, runway: Runway) -> Iterator[Notice]:
    intent = aircraft.intent
    to_go, right = runway.locate(aircraft.position)
    _join(aircraft, runway.heading, right)
    may_land = intent.may_land or intent.handed_off  # by then the next controller clears it
    lined_up = abs(right) < 0.3 and abs(turn_to(aircraft.heading, runway.heading)) < 15
    for kind, reached in (
        ("final", True),
        ("established", lined_up and intent.may_approach),
        ("short_final", to_go < SHORT_FINAL and not may_land),
    ):
        if reached and kind not in aircraft.reported:
            aircraft.reported |= {kind}
            yield Notice(aircraft.callsign, kind, runway.name)
    if to_go > DECISION_POINT:
        return
    if not (may_land and intent.may_approach):
        go_around(aircraft, runway)
        yield Notice(aircraft.callsign, "went_around", "no_clearance")
    elif not lined_up or aircraft.altitude > max(to_go, 0.0) * GLIDE_PATH + 300:
        go_around(aircraft, runway)
        yield Notice(aircraft.callsign, "went_around", "unstable")
    elif to_go <= 0:
        intent.phase, intent.turn = "landed", 0.0
        yield Notice(aircraft.callsign, "landed", runway.name)
