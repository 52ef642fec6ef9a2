"""What each type of command does to a pilot's intent."""

import math
from itertools import pairwise

from phrasebooks.commands import Command
from phrasebooks.instructions import Level
from training.airspace.geometry import Point, turn_to
from training.airspace.sector import Sector
from training.traffic.aircraft import Aircraft, Intent
from training.traffic.navigation import go_around
from training.traffic.simulator import CIRCUIT_LEGS

LEVEL_TYPES = ("CLIMB", "DESCEND", "MAINTAIN")
EXTENSION = 3.0  # miles added to the downwind leg each time that it is asked for


def number(command: Command) -> int:
    return int(command.value or 0)


def level_of(command: Command) -> Level:
    return Level(number(command), command.unit or "FL")


def signed(command: Command, degrees: float) -> float:
    return math.copysign(degrees, -1 if command.qualifier == "LEFT" else 1)


def route_via(route: tuple[str, ...], fix: str) -> tuple[str, ...]:
    """The route after a direct: fixes before `fix` are cut, and a strange one comes first."""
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


def apply(command: Command, aircraft: Aircraft, sector: Sector) -> None:
    intent = aircraft.intent
    match command.type:
        case "CLIMB" | "DESCEND" | "MAINTAIN":
            intent.level = level_of(command)
            if intent.phase == "final" and command.type != "DESCEND":
                intent.may_approach = False
        case "EXPEDITE":
            intent.expedite = True
        case "SPEED":
            intent.speed = number(command)
        case "QNH":
            intent.altimeter = number(command)
        case "CONTACT":
            intent.handed_off = True
        case "HEADING":
            _leave(aircraft, "heading")
            intent.turn = turn_to(aircraft.heading, number(command), command.qualifier)
        case "TURN_BY":
            _leave(aircraft, "heading")
            intent.turn = signed(command, number(command))
        case "KEEP_HEADING":
            _leave(aircraft, "heading")
        case "DIRECT":
            _leave(aircraft, "route")
            intent.route = route_via(intent.route, str(command.value))
        case "OWN_NAVIGATION":
            _leave(aircraft, "route")
            intent.route = route_ahead(intent.route, aircraft.position, aircraft.heading, sector)
        case "HOLD":
            _leave(aircraft, "hold")
            intent.hold, intent.outbound, intent.may_approach = str(command.value), 0.0, False
        case "ORBIT":
            intent.turn, intent.orbiting = signed(command, 360), True
        case "EXTEND":
            intent.extension += EXTENSION
        case "APPROACH" | "LAND" | "CONTINUE":
            _clear_for_approach(command, intent, sector)
        case "GO_AROUND" if intent.runway:
            go_around(aircraft, intent.runway)


def _leave(aircraft: Aircraft, phase: str) -> None:
    """Stop steering the old way. A vector off the final or the circuit ends the approach."""
    intent = aircraft.intent
    if intent.phase in CIRCUIT_LEGS:
        intent.may_approach = intent.may_land = False
        aircraft.reported = frozenset()
        if aircraft.altitude < aircraft.cleared_altitude and aircraft.climb_rate < 0:
            intent.level = Level(max(1000, round(aircraft.altitude / 100) * 100), "FT")
    intent.phase, intent.turn, intent.orbiting = phase, 0.0, False


def _clear_for_approach(command: Command, intent: Intent, sector: Sector) -> None:
    intent.runway = sector.runways.get(str(command.value), intent.runway)
    intent.may_approach = True
    intent.may_land = intent.may_land or command.type == "LAND"
