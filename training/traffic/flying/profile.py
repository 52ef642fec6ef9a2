"""The altitude, rate and speed that a pilot flies to keep to the clearances."""

from dataclasses import replace
from math import inf

from training.airspace.air import indicated_at
from training.airspace.geometry import turn_to
from training.airspace.sector import Sector
from training.traffic.flying.aircraft import Aircraft, Pace, Vertical
from training.traffic.performance import EXPEDITED

LOWEST = 200.0  # feet above the airfield: a pilot goes no lower, except to land
EARLY = 1.5  # miles before a fix at which a pilot plans to be at its level
WAITS = (30.0, 180.0)  # the least and most seconds that "when ready" takes


def drop_what_is_done(aircraft: Aircraft, sector: Sector, seconds: float) -> None:
    """Forget the restrictions that have run out."""
    intent = aircraft.intent
    if intent.pace.until and _is_past(aircraft, intent.pace.until, sector):
        intent.pace = Pace()
    vertical = intent.vertical
    if not (vertical.wait or vertical.expedite or vertical.crossings):
        return
    goal = aircraft.cleared_altitude
    until = goal if vertical.expedite_until is None else vertical.expedite_until
    intent.vertical = replace(
        vertical,
        wait=max(0.0, vertical.wait - seconds),
        expedite=vertical.expedite and (until - aircraft.altitude) * (goal - aircraft.altitude) > 1,
        crossings=tuple(c for c in vertical.crossings if not _is_past(aircraft, c.fix, sector)),
    )


def altitude_and_rate(aircraft: Aircraft, sector: Sector) -> tuple[float, float]:
    vertical, now = aircraft.intent.vertical, aircraft.altitude
    goal = vertical.meanwhile if vertical.wait else aircraft.cleared_altitude
    goal = max(goal, sector.elevation + LOWEST)
    for crossing in vertical.crossings:
        # A crossing level may hold an aircraft back, but never takes it past its cleared level.
        goal = sorted((now, crossing.nearest(goal), goal))[1]
    if goal == now:
        return goal, 0.0
    usual = aircraft.performance.rate(now, goal > now)
    best = EXPEDITED * usual
    rate = best if vertical.expedite else _as_told(usual, vertical)
    for crossing in vertical.crossings:
        feet = abs(crossing.nearest(now) - now)
        rate = max(rate, feet / _minutes_to(aircraft, crossing.fix, sector))
    # A rate that was accepted is kept up, even where the type's own falls off.
    return goal, min(rate, max(best, vertical.rate or 0))


def seconds_until_ready(aircraft: Aircraft, sector: Sector, fix: str | None) -> float:
    """A pilot puts off a descent until it is needed, to be level by `fix` or the route's end."""
    intent, feet = aircraft.intent, aircraft.altitude - aircraft.cleared_altitude
    end = fix or (intent.route[-1] if intent.phase == "route" and intent.route else None)
    if feet <= 0 or end is None:
        return WAITS[0]
    needed = feet / aircraft.performance.rate(aircraft.cleared_altitude, False)
    spare = 60 * (_minutes_to(aircraft, end, sector) - needed)
    return min(max(spare, 0.0 if fix else WAITS[0]), WAITS[1])


def wanted_speed(aircraft: Aircraft) -> float:
    """Indicated, before any slowing down for the landing."""
    pace, can, feet = aircraft.intent.pace, aircraft.performance, aircraft.altitude
    knots = indicated_at(pace.mach, feet) if pace.mach else pace.knots
    limit = aircraft.intent.speed_limit if aircraft.intent.keeps_limits else inf
    return min(knots or can.normal_speed(feet), can.fastest(feet), max(limit, can.slowest(feet)))


def _as_told(usual: float, vertical: Vertical) -> float:
    if vertical.rate is None:
        return usual
    keep = {"OR_GREATER": max, "OR_LESS": min}.get(vertical.limit or "")
    return keep(usual, vertical.rate) if keep else vertical.rate


def _minutes_to(aircraft: Aircraft, fix: str, sector: Sector) -> float:
    route = aircraft.intent.route if aircraft.intent.phase == "route" else ()
    miles = sector.miles_to(fix, aircraft.position, route) - EARLY
    return 60 * max(miles, 0.1) / max(aircraft.ground_speed, 1.0)


def _is_past(aircraft: Aircraft, fix: str, sector: Sector) -> bool:
    """Over it or abeam of it."""
    intent = aircraft.intent
    if intent.phase in ("route", "climb_out") and fix in intent.route:
        return False
    bearing = aircraft.position.bearing(sector.fixes[fix])
    if intent.phase == "hold" and intent.hold == fix:
        return intent.outbound > 0
    return abs(turn_to(aircraft.heading + intent.turn, bearing)) > 90
