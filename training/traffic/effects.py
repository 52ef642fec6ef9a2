"""What each type of instruction does to an aircraft of the built-in simulator."""

import math
from collections.abc import Callable, Iterable
from dataclasses import replace
from itertools import pairwise
from typing import Any

from phrasebooks.instructions import Instruction, Level, Pressure, Speed
from training.airspace.air import indicated_at, mach_of
from training.airspace.geometry import Point, turn_to
from training.airspace.sector import Crossing, Runway, Sector
from training.traffic.flying import circuit, profile
from training.traffic.flying.aircraft import Aircraft, Pace, Vertical
from training.traffic.flying.navigation import is_high_enough
from training.traffic.flying.procedures import crossings_ahead
from training.traffic.simulator import BEFORE_TAKE_OFF, CIRCUIT_LEGS

Effect = Callable[[Instruction[Any], Aircraft, Sector], None]

IDENT_TIME = 18.0  # seconds for which a transponder sends its ident
SPEED_CONTROL_ENDS = 4.0  # miles from the threshold
JOINS_AT = 10.0  # miles from the threshold, as a rule
SIDES = {"LEFT": -1, "RIGHT": 1}


def can_fly(told: Instruction[Any]) -> bool:
    """The built-in simulator flies every instruction."""
    return told.type in EFFECTS


def apply(told: Instruction[Any], aircraft: Aircraft, sector: Sector) -> None:
    EFFECTS[told.type](told, aircraft, sector)
    if told.subject == "speed":
        aircraft.intent.keeps_limits = False


def in_flying_order(instructions: Iterable[Instruction[Any]]) -> list[Instruction[Any]]:
    """The route before the level that is planned along it, and that before its restrictions."""
    late = {"CLIMB": 1, "DESCEND": 1, "MAINTAIN": 1, "STOP_LEVEL": 1, "CROSS": 2, "EXPEDITE": 2}
    return sorted(
        instructions, key=lambda told: -1 if told.type == "JOIN" else late.get(told.type, 0)
    )


def crossing_of(told: Instruction[Level]) -> Crossing:
    return Crossing(told.details["fix"], told.value, told.details.get("limit"))


def level_after(crossing: Crossing, altitude: float, cleared: Level) -> Level:
    """A crossing level becomes the cleared one, unless the present clearance can meet it."""
    low, high = sorted((altitude, cleared.feet))
    return cleared if low <= crossing.nearest(cleared.feet) <= high else crossing.level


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
    """The aircraft flies on as before. What its pilot answers or reports is not flying."""


def _level(told: Instruction[Level], aircraft: Aircraft, sector: Sector) -> None:
    intent, details = aircraft.intent, told.details
    before = intent.vertical.meanwhile if intent.vertical.wait else aircraft.cleared_altitude
    intent.level = told.value
    procedure = sector.procedures.get(intent.procedure or "") if "via" in details else None
    crossings = crossings_ahead(procedure, intent.route)
    crossings += [Crossing(details["by"], told.value)] if "by" in details else []
    waits = "when" in details
    intent.vertical = Vertical(
        details["rate"].feet_a_minute if "rate" in details else None,
        details.get("limit"),
        expedite="urgency" in details,
        crossings=tuple(crossings),
        wait=profile.seconds_until_ready(aircraft, sector, details.get("by")) if waits else 0.0,
        meanwhile=before if waits else 0.0,
    )
    if intent.phase == "final" and told.type != "DESCEND":
        intent.may_approach = False


def _cross(told: Instruction[Level], aircraft: Aircraft, sector: Sector) -> None:
    intent, new = aircraft.intent, crossing_of(told)
    intent.level = level_after(new, aircraft.altitude, intent.level)
    crossings = [new, *(each for each in intent.vertical.crossings if each.fix != new.fix)]
    intent.vertical = replace(intent.vertical, crossings=tuple(crossings))


def _expedite(told: Instruction[None], aircraft: Aircraft, sector: Sector) -> None:
    until = told.details["until"].feet if "until" in told.details else None
    intent = aircraft.intent
    intent.vertical = replace(intent.vertical, expedite=True, expedite_until=until, wait=0.0)


def _speed(told: Instruction[Speed], aircraft: Aircraft, sector: Sector) -> None:
    details, on_final = told.details, aircraft.intent.phase == "final"
    until_final = details["until_final"].miles if "until_final" in details else None
    if until_final is None and (on_final or details.get("limit") == "OR_GREATER"):
        until_final = SPEED_CONTROL_ENDS if details.get("limit") != "OR_LESS" else None
    knots = _within_limit(told, told.value.knots, aircraft)
    aircraft.intent.pace = Pace(knots, None, details.get("until"), until_final)


def _mach(told: Instruction[int], aircraft: Aircraft, sector: Sector) -> None:
    mach = told.value / 100
    knots = indicated_at(mach, aircraft.altitude)
    kept = _within_limit(told, knots, aircraft)
    own = mach if kept == knots else mach_of(kept, aircraft.altitude)
    aircraft.intent.pace = Pace(None, own, told.details.get("until"))


def _within_limit(told: Instruction[Any], knots: float, aircraft: Aircraft) -> float:
    """With "or greater" or "or less", a pilot whose speed will do keeps it."""
    keep = {"OR_GREATER": max, "OR_LESS": min}.get(told.details.get("limit", ""))
    wanted = profile.wanted_speed(aircraft)
    if aircraft.intent.phase == "final":  # where it has been slowing down by itself
        wanted = min(wanted, aircraft.speed)
    return keep(wanted, knots) if keep else knots


def _minimum_speed(told: Instruction[None], aircraft: Aircraft, sector: Sector) -> None:
    can = aircraft.performance
    slowest = can.slowest(aircraft.altitude) if told.qualifier == "APPROACH" else can.clean_speed
    aircraft.intent.pace = Pace(min(slowest, profile.wanted_speed(aircraft)))


def _keep_speed(told: Instruction[None], aircraft: Aircraft, sector: Sector) -> None:
    if not aircraft.on_ground:
        until_final = SPEED_CONTROL_ENDS if aircraft.intent.phase == "final" else None
        aircraft.intent.pace = Pace(aircraft.speed, until_final=until_final)


def _free_speed(told: Instruction[None], aircraft: Aircraft, sector: Sector) -> None:
    in_circuit = aircraft.intent.phase in (*CIRCUIT_LEGS, "joining")
    aircraft.intent.pace = Pace(aircraft.performance.circuit_speed if in_circuit else None)


def _ident(told: Instruction[None], aircraft: Aircraft, sector: Sector) -> None:
    aircraft.intent.identing = IDENT_TIME


def _altimeter(told: Instruction[Pressure], aircraft: Aircraft, sector: Sector) -> None:
    aircraft.intent.altimeter = told.value.hectopascals


def _hand_off(told: Instruction[float | None], aircraft: Aircraft, sector: Sector) -> None:
    aircraft.intent.handed_off = True


def _heading(told: Instruction[int], aircraft: Aircraft, sector: Sector) -> None:
    if _start_steering(aircraft, "heading"):
        aircraft.intent.turn = turn_to(aircraft.heading, told.value, told.qualifier)
    else:
        aircraft.intent.departure_heading = told.value, told.qualifier


def _turn_by(told: Instruction[int], aircraft: Aircraft, sector: Sector) -> None:
    intent, degrees = aircraft.intent, signed(told.value, told.qualifier)
    if _start_steering(aircraft, "heading"):
        intent.turn = degrees
    elif intent.runway:
        intent.departure_heading = (intent.runway.heading + degrees) % 360, told.qualifier


def _keep_heading(told: Instruction[None], aircraft: Aircraft, sector: Sector) -> None:
    _start_steering(aircraft, "heading")


def _follow_route(told: Instruction[str | None], aircraft: Aircraft, sector: Sector) -> None:
    intent, at_once = aircraft.intent, _start_steering(aircraft, "route")
    if told.value:
        intent.route = route_via(intent.route, told.value)
    elif at_once:
        intent.route = route_ahead(intent.route, aircraft.position, aircraft.heading, sector)


def _procedure(told: Instruction[str], aircraft: Aircraft, sector: Sector) -> None:
    """The procedure takes the place of the route as far as its own last fix."""
    intent, procedure = aircraft.intent, sector.procedures[told.value]
    route = max(procedure.ways, key=lambda way: _fit(way, aircraft, sector))
    onward = route_via(intent.route, route[-1])[1:] if route[-1] in intent.route else ()
    if _start_steering(aircraft, "route"):
        route = route_ahead(route, aircraft.position, aircraft.heading, sector)
    intent.procedure, intent.route = told.value, (*route, *onward)
    intent.speed_limit, intent.keeps_limits = math.inf, intent.keeps_limits or not intent.pace.knots


def _fit(way: tuple[str, ...], aircraft: Aircraft, sector: Sector) -> tuple[int, float]:
    """The best transition has most of the flight's route, or else is the nearest."""
    miles = min(aircraft.position.distance(sector.fixes[name]) for name in way)
    return len(set(way) & set(aircraft.intent.route)), -miles


def _hold(told: Instruction[str], aircraft: Aircraft, sector: Sector) -> None:
    _start_steering(aircraft, "hold")
    intent = aircraft.intent
    intent.hold, intent.outbound, intent.may_approach = told.value, 0.0, False
    intent.may_intercept = False


def _orbit(told: Instruction[None], aircraft: Aircraft, sector: Sector) -> None:
    aircraft.intent.turn, aircraft.intent.orbiting = signed(360, told.qualifier), True


def _join(told: Instruction[str | None], aircraft: Aircraft, sector: Sector) -> None:
    intent, leg = aircraft.intent, str(told.qualifier).lower()
    runway = sector.runways.get(told.value or "", intent.runway) or next(
        iter(sector.runways.values())
    )
    side = SIDES.get(told.details.get("side", ""), runway.circuit_side)
    on_its_way = intent.runway is runway and side == (intent.side or runway.circuit_side)
    intent.may_land = False
    if on_its_way and intent.phase == "downwind" and leg != "downwind":
        circuit.begin_leg(aircraft, "base")
    elif not (on_its_way and intent.phase in CIRCUIT_LEGS[: CIRCUIT_LEGS.index(leg) + 1]):
        circuit.take_up_circuit(aircraft, runway)
        intent.side, intent.joins, intent.phase = side, leg, "joining"


def _sequence(told: Instruction[int], aircraft: Aircraft, sector: Sector) -> None:
    intent = aircraft.intent
    if intent.phase in (*CIRCUIT_LEGS, "joining"):
        intent.number, intent.follows = told.value, None
        if told.value == 1:
            intent.extension = 0.0


def _extend(told: Instruction[None], aircraft: Aircraft, sector: Sector) -> None:
    aircraft.intent.extension += circuit.size_for(aircraft.performance).extension


def _intercept(told: Instruction[str | None], aircraft: Aircraft, sector: Sector) -> None:
    """With no runway named, it is the one whose final is nearest."""

    def miles_off(runway: Runway) -> float:
        return runway.place(JOINS_AT, 0).distance(aircraft.position)

    intent = aircraft.intent
    nearest = intent.runway or min(sector.runways.values(), key=miles_off)
    intent.runway, intent.may_intercept = sector.runways.get(told.value or "", nearest), True


def _approach(told: Instruction[str | None], aircraft: Aircraft, sector: Sector) -> None:
    intent = aircraft.intent
    intent.runway = sector.runways.get(told.value or "", intent.runway)
    intent.may_approach = True


def _land(told: Instruction[str], aircraft: Aircraft, sector: Sector) -> None:
    _approach(told, aircraft, sector)
    aircraft.intent.may_land, aircraft.intent.touch_and_go = True, told.type == "TOUCH_AND_GO"


def _go_around(told: Instruction[None], aircraft: Aircraft, sector: Sector) -> None:
    if aircraft.intent.runway:
        circuit.go_around(aircraft, aircraft.intent.runway)


def _taxi(told: Instruction[str | None], aircraft: Aircraft, sector: Sector) -> None:
    intent = aircraft.intent
    runway = sector.runways.get(told.value or "", intent.runway)
    if runway is not intent.runway:
        intent.runway, intent.phase = runway, "parked"
    intent.may_taxi, intent.may_line_up, intent.may_take_off = True, False, False


def _line_up(told: Instruction[str | None], aircraft: Aircraft, sector: Sector) -> None:
    intent = aircraft.intent
    intent.may_taxi = intent.may_line_up = True
    intent.may_take_off, intent.hurry = told.type == "TAKE_OFF", "urgency" in told.details
    intent.conditional, intent.behind = "behind" in told.details, None


def _hold_position(told: Instruction[str | None], aircraft: Aircraft, sector: Sector) -> None:
    """One that is told to hold short of the runway taxis on as far as the holding point."""
    intent = aircraft.intent
    intent.may_take_off = False
    intent.may_taxi = intent.may_taxi and told.value is not None
    intent.may_line_up = intent.may_line_up and intent.phase in ("lining_up", "lined_up")
    intent.may_line_up = intent.may_line_up and told.value is None


def _vacate(told: Instruction[None], aircraft: Aircraft, sector: Sector) -> None:
    intent = aircraft.intent
    if intent.phase in BEFORE_TAKE_OFF:
        intent.may_line_up = intent.may_take_off = False
    intent.exit_side = SIDES.get(told.qualifier or "")
    intent.exit = told.details["via"].split()[0] if "via" in told.details else None
    intent.hurry = not (told.qualifier or intent.exit)


def _start_steering(aircraft: Aircraft, phase: str) -> bool:
    """False if it has to wait until after the climb-out.

    A vector off the final or the circuit also ends the approach.
    """
    intent = aircraft.intent
    if aircraft.on_ground or (intent.phase == "climb_out" and not is_high_enough(aircraft)):
        intent.departure, intent.departure_heading = phase, None
        return False
    if intent.phase == "climb_out":
        intent.runway = None
    if intent.phase in CIRCUIT_LEGS:
        intent.may_approach = intent.may_intercept = intent.may_land = False
        aircraft.reported = frozenset()
        sinking = aircraft.climb_rate < 0 and intent.phase != "upwind"  # not just sent around
        if aircraft.altitude < aircraft.cleared_altitude and sinking:
            lowest = 1000 + (intent.runway.elevation if intent.runway else 0)
            intent.level = Level(round(max(lowest, aircraft.altitude) / 100) * 100, "FT")
    intent.phase, intent.turn, intent.orbiting = phase, 0.0, False
    return True


# Every type has an entry.
EFFECTS: dict[str, Effect] = {
    "CLIMB": _level,
    "DESCEND": _level,
    "MAINTAIN": _level,
    "STOP_LEVEL": _level,
    "CROSS": _cross,
    "EXPEDITE": _expedite,
    "HEADING": _heading,
    "TURN_BY": _turn_by,
    "KEEP_HEADING": _keep_heading,
    "DIRECT": _follow_route,
    "OWN_NAVIGATION": _follow_route,
    "PROCEDURE": _procedure,
    "HOLD": _hold,
    "SPEED": _speed,
    "MACH": _mach,
    "MINIMUM_SPEED": _minimum_speed,
    "KEEP_SPEED": _keep_speed,
    "FREE_SPEED": _free_speed,
    "IDENTIFIED": no_effect,
    "SERVICE_TERMINATED": no_effect,
    "SQUAWK": no_effect,
    "IDENT": _ident,
    "QNH": _altimeter,
    "CONTACT": _hand_off,
    "REPORT": no_effect,
    "TRAFFIC": no_effect,
    "EXPECT": no_effect,
    "INTERCEPT": _intercept,
    "APPROACH": _approach,
    "CONTINUE": _approach,
    "GO_AROUND": _go_around,
    "LAND": _land,
    "TOUCH_AND_GO": _land,
    "JOIN": _join,
    "SEQUENCE": _sequence,
    "EXTEND": _extend,
    "ORBIT": _orbit,
    "TAXI": _taxi,
    "HOLD_POSITION": _hold_position,
    "LINE_UP": _line_up,
    "TAKE_OFF": _line_up,
    "CANCEL_TAKE_OFF": _hold_position,
    "STOP": _hold_position,
    "VACATE": _vacate,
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
