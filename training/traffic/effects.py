"""What each type of instruction does to an aircraft of the built-in simulator."""

import math
from collections.abc import Callable
from itertools import pairwise
from typing import Any

from phrasebooks.instructions import Instruction, Level, Pressure, Speed
from training.airspace.geometry import Point, turn_to
from training.airspace.sector import Sector
from training.traffic.aircraft import Aircraft
from training.traffic.navigation import go_around
from training.traffic.simulator import CIRCUIT_LEGS

Effect = Callable[[Instruction[Any], Aircraft, Sector], None]

EXTENSION = 3.0  # miles added to the downwind leg each time that it is asked for
# Details that would change the flight, but that no effect follows. A pilot says "unable" to them.
DETAILS_NOT_FLOWN = frozenset({"rate", "by", "via", "until", "until_final"})


def can_fly(told: Instruction[Any]) -> bool:
    return EFFECTS[told.type] is not None and not DETAILS_NOT_FLOWN & told.details.keys()


def apply(told: Instruction[Any], aircraft: Aircraft, sector: Sector) -> None:
    """`told` must be one that `can_fly`."""
    effect = EFFECTS[told.type]
    assert effect is not None
    effect(told, aircraft, sector)


def signed(degrees: float, side: str | None) -> float:
    """Positive to the right, which is also the side when none is given."""
    return math.copysign(degrees, -1 if side == "LEFT" else 1)


def route_via(route: tuple[str, ...], fix: str) -> tuple[str, ...]:
    """The route after a direct: fixes before `fix` are cut, and one not on it is put first."""
    return route[route.index(fix) :] if fix in route else (fix, *route)


def route_ahead(
    route: tuple[str, ...], position: Point, heading: float, sector: Sector
) -> tuple[str, ...]:
    """The route without the fixes that vectors have already taken the aircraft past."""
    for index, (fix, following) in enumerate(pairwise(sector.fixes[name] for name in route)):
        in_front = abs(turn_to(heading, position.bearing(fix))) < 60
        if in_front or position.distance(following) > fix.distance(following):
            return route[index:]
    return route[-1:]


def no_effect(told: Instruction[Any], aircraft: Aircraft, sector: Sector) -> None:
    """The aircraft flies on as before."""


def _level(told: Instruction[Level], aircraft: Aircraft, sector: Sector) -> None:
    intent = aircraft.intent
    intent.level = told.value
    if intent.phase == "final" and told.type != "DESCEND":
        intent.may_approach = False


def _expedite(told: Instruction[None], aircraft: Aircraft, sector: Sector) -> None:
    aircraft.intent.expedite = True


def _speed(told: Instruction[Speed], aircraft: Aircraft, sector: Sector) -> None:
    keep = {"OR_GREATER": max, "OR_LESS": min}.get(told.details.get("limit", ""))
    intent, knots = aircraft.intent, told.value.knots
    intent.speed = keep(intent.speed, knots) if keep else knots


def _altimeter(told: Instruction[Pressure], aircraft: Aircraft, sector: Sector) -> None:
    aircraft.intent.altimeter = told.value.hectopascals


def _hand_off(told: Instruction[float | None], aircraft: Aircraft, sector: Sector) -> None:
    aircraft.intent.handed_off = True


def _heading(told: Instruction[int], aircraft: Aircraft, sector: Sector) -> None:
    _start_steering(aircraft, "heading")
    aircraft.intent.turn = turn_to(aircraft.heading, told.value, told.qualifier)


def _turn_by(told: Instruction[int], aircraft: Aircraft, sector: Sector) -> None:
    _start_steering(aircraft, "heading")
    aircraft.intent.turn = signed(told.value, told.qualifier)


def _keep_heading(told: Instruction[None], aircraft: Aircraft, sector: Sector) -> None:
    _start_steering(aircraft, "heading")


def _follow_route(told: Instruction[str | None], aircraft: Aircraft, sector: Sector) -> None:
    _start_steering(aircraft, "route")
    intent = aircraft.intent
    if told.value:
        intent.route = route_via(intent.route, told.value)
    else:
        intent.route = route_ahead(intent.route, aircraft.position, aircraft.heading, sector)


def _hold(told: Instruction[str], aircraft: Aircraft, sector: Sector) -> None:
    _start_steering(aircraft, "hold")
    intent = aircraft.intent
    intent.hold, intent.outbound, intent.may_approach = told.value, 0.0, False


def _orbit(told: Instruction[None], aircraft: Aircraft, sector: Sector) -> None:
    aircraft.intent.turn, aircraft.intent.orbiting = signed(360, told.qualifier), True


def _extend(told: Instruction[None], aircraft: Aircraft, sector: Sector) -> None:
    aircraft.intent.extension += EXTENSION


def _approach(told: Instruction[str | None], aircraft: Aircraft, sector: Sector) -> None:
    intent = aircraft.intent
    intent.runway = sector.runways.get(told.value or "", intent.runway)
    intent.may_approach = True


def _land(told: Instruction[str], aircraft: Aircraft, sector: Sector) -> None:
    _approach(told, aircraft, sector)
    aircraft.intent.may_land = True


def _go_around(told: Instruction[None], aircraft: Aircraft, sector: Sector) -> None:
    if aircraft.intent.runway:
        go_around(aircraft, aircraft.intent.runway)


def _start_steering(aircraft: Aircraft, phase: str) -> None:
    """A vector off the final or the circuit also ends the approach."""
    intent = aircraft.intent
    if intent.phase in CIRCUIT_LEGS:
        intent.may_approach = intent.may_land = False
        aircraft.reported = frozenset()
        if aircraft.altitude < aircraft.cleared_altitude and aircraft.climb_rate < 0:
            intent.level = Level(max(1000, round(aircraft.altitude / 100) * 100), "FT")
    intent.phase, intent.turn, intent.orbiting = phase, 0.0, False


NOT_FLOWN = None  # the pilot says "unable"

# Every type has an entry.
EFFECTS: dict[str, Effect | None] = {
    "CLIMB": _level,
    "DESCEND": _level,
    "MAINTAIN": _level,
    "STOP_LEVEL": _level,
    "CROSS": NOT_FLOWN,
    "EXPEDITE": _expedite,
    "HEADING": _heading,
    "TURN_BY": _turn_by,
    "KEEP_HEADING": _keep_heading,
    "DIRECT": _follow_route,
    "OWN_NAVIGATION": _follow_route,
    "PROCEDURE": NOT_FLOWN,
    "HOLD": _hold,
    "SPEED": _speed,
    "MACH": NOT_FLOWN,
    "MINIMUM_SPEED": NOT_FLOWN,
    "FREE_SPEED": NOT_FLOWN,
    "IDENTIFIED": no_effect,
    "SERVICE_TERMINATED": no_effect,
    "SQUAWK": no_effect,
    "IDENT": no_effect,
    "QNH": _altimeter,
    "CONTACT": _hand_off,
    "REPORT": no_effect,
    "TRAFFIC": no_effect,
    "EXPECT": no_effect,
    "APPROACH": _approach,
    "CONTINUE": _approach,
    "GO_AROUND": _go_around,
    "LAND": _land,
    "TOUCH_AND_GO": NOT_FLOWN,
    "JOIN": NOT_FLOWN,
    "SEQUENCE": no_effect,
    "EXTEND": _extend,
    "ORBIT": _orbit,
    "TAXI": NOT_FLOWN,
    "HOLD_POSITION": NOT_FLOWN,
    "LINE_UP": NOT_FLOWN,
    "TAKE_OFF": NOT_FLOWN,
    "CANCEL_TAKE_OFF": NOT_FLOWN,
    "STOP": NOT_FLOWN,
    "VACATE": NOT_FLOWN,
    "WIND": no_effect,
    "CAUTION": no_effect,
    "ROGER": no_effect,
    "STANDBY": no_effect,
    "PASS_MESSAGE": no_effect,
    "REMARK": no_effect,
    "AFFIRM": no_effect,
    "NEGATIVE": no_effect,
    "UNABLE": no_effect,
    "APPROVED": no_effect,
    "CORRECT": no_effect,
    "CONFIRM": no_effect,
    "SAY_AGAIN": no_effect,
    "RADIO_CHECK": no_effect,
    "DISREGARD": no_effect,
}
