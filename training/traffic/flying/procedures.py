"""Flying a SID or STAR: its turns, and which of its restrictions still hold."""

import math
from dataclasses import replace

from training.airspace.geometry import turn_to
from training.airspace.sector import Crossing, Procedure, Sector
from training.traffic.flying.aircraft import ACCELERATION, Aircraft

LONGEST_LEAD = 3.0  # miles before a fix at which a turn may begin
SPARE = 3.5  # miles before a fix at which a pilot plans to be at its speed


def crossings_ahead(procedure: Procedure | None, route: tuple[str, ...]) -> list[Crossing]:
    ahead = [each for each in procedure.crossings if each.fix in route] if procedure else []
    return sorted(ahead, key=lambda each: route.index(each.fix))


def turns_early(aircraft: Aircraft, sector: Sector) -> bool:
    """A procedure's fixes are flown by, and one that is too close to turn to is let go."""
    intent = aircraft.intent
    procedure = sector.procedures.get(intent.procedure or "")
    if not (procedure and procedure.kind and intent.route[1:]):
        return False
    fix, following = (sector.fixes[name] for name in intent.route[:2])
    miles, radius = aircraft.position.distance(fix), aircraft.turn_radius
    if miles > max(LONGEST_LEAD, 2 * radius) or intent.route[0] not in procedure.fixes:
        return False
    bearing = aircraft.position.bearing(fix)
    if miles < 2 * radius * math.sin(
        math.radians(min(90, abs(turn_to(aircraft.heading, bearing))))
    ):
        return True
    corner = abs(turn_to(bearing, fix.bearing(following)))
    return miles < min(LONGEST_LEAD, radius * math.tan(math.radians(min(corner, 120)) / 2))


def keep_restrictions(aircraft: Aircraft, sector: Sector) -> None:
    """A vector cancels those that are ahead, and a direct those of the fixes that it cuts out."""
    intent = aircraft.intent
    procedure = sector.procedures.get(intent.procedure or "")
    if procedure is None:
        return
    route = intent.route if intent.phase in ("route", "climb_out") else ()

    def holds(fix: str) -> bool:
        """A fix is taken off the route a little before it is reached."""
        if fix == intent.passed and fix not in route:
            return aircraft.position.distance(sector.fixes[fix]) < LONGEST_LEAD
        return fix in route

    if procedure.kind and intent.vertical.crossings:
        kept = [c for c in intent.vertical.crossings if holds(c.fix) or not _is_of(procedure, c)]
        intent.vertical = replace(intent.vertical, crossings=tuple(kept))
    limits = [limit for limit in procedure.speeds if holds(limit.fix)]
    if procedure.kind == "SID":  # a limit holds as far as its fix
        intent.speed_limit = min((knots for _, knots in limits), default=math.inf)
        return
    for fix, knots in limits:  # and on an arrival, from its fix on
        if knots < intent.speed_limit:
            slowing = (aircraft.speed - knots) / ACCELERATION * aircraft.ground_speed / 3600
            if sector.miles_to(fix, aircraft.position, route) < max(slowing, 0) + SPARE:
                intent.speed_limit = knots


def _is_of(procedure: Procedure, crossing: Crossing) -> bool:
    """And not the same level given by the controller."""
    return any(crossing is each for each in procedure.crossings)
