"""An aircraft on its wheels: taxiing, lining up, the take-off run, and the way off the runway.

Instructions only give or withdraw a permission, and the phase follows from it here. So taking
back a misheard clearance also takes the aircraft off the runway again.
"""

import math
from collections.abc import Iterator

from training.airspace.geometry import Point
from training.airspace.sector import HOLDING_LINE, TAXIWAY, Runway
from training.traffic.flying.aircraft import Aircraft
from training.traffic.performance import DECISION
from training.traffic.simulator import Notice, Track

TAXI_SPEED, EXIT_SPEED = 15.0, 24.0  # knots
LINE_UP_TIME = 20.0  # seconds
HURRIED = 1.4  # times as quick, for an immediate take-off or when told to vacate
# Knots a second, gained on the take-off run and lost after landing, by wake category.
THRUST = {"L": 2.8, "M": 4.0, "H": 3.4, "J": 3.0}
TOUCHING = 0.85  # of its take-off speed, to which a touch and go slows before it goes on
STAND = 0.25  # miles from the centreline


def stand_of(runway: Runway) -> Point:
    return runway.place(-runway.length / 2, STAND * runway.apron_side)


def holding_point_of(runway: Runway) -> Point:
    return runway.place(0, HOLDING_LINE * runway.apron_side)


def latest_lift_off(track: Track, wind: float) -> float:
    """Seconds after a clearance, if the wind's knots are all behind it. Infinite if not known."""
    lining_up = {"holding_point": LINE_UP_TIME, "lining_up": LINE_UP_TIME}
    before = {**lining_up, "lined_up": 0.0, "take_off": 0.0}.get(track.phase, math.inf)
    knots = track.envelope.decision_speed / DECISION if track.envelope else math.inf
    return (
        before + (knots + wind - track.speed * (track.phase == "take_off")) / THRUST[track.wake] + 2
    )


def roll(aircraft: Aircraft, runway: Runway, seconds: float, in_the_way: bool) -> list[Notice]:
    """Move one aircraft that is on the ground. A pilot waits while something is `in_the_way`."""
    match aircraft.intent.phase:
        case "parked" | "taxiing" | "vacated":
            kinds = _taxi(aircraft, runway, seconds)
        case "holding_point" | "lining_up" | "lined_up":
            kinds = _line_up(aircraft, runway, seconds, in_the_way)
        case "take_off" | "touching":
            kinds = _take_off(aircraft, runway, seconds)
        case _:
            kinds = _vacate(aircraft, runway, seconds)
    return [Notice(aircraft.callsign, kind, runway.name) for kind in kinds]


def _taxi(aircraft: Aircraft, runway: Runway, seconds: float) -> Iterator[str]:
    """It takes the runway's taxi time from anywhere, and keeps clear of others by itself."""
    intent = aircraft.intent
    aircraft.speed = TAXI_SPEED if intent.may_taxi else 0.0
    if not intent.may_taxi:
        return
    if intent.phase != "taxiing":
        intent.phase, aircraft.stand, aircraft.taxied = "taxiing", aircraft.position, 0.0
    aircraft.taxied = min(1.0, aircraft.taxied + seconds / runway.taxi_time)
    start, side = runway.locate(aircraft.stand)[0], TAXIWAY * runway.apron_side
    aircraft.position = runway.place(start * (1 - aircraft.taxied), side)
    aircraft.heading = (runway.heading + 180) % 360
    if aircraft.taxied == 1:
        intent.phase, aircraft.position = "holding_point", holding_point_of(runway)
        aircraft.speed = aircraft.taxied = 0.0
        if not intent.may_line_up:
            yield "ready"


def _line_up(aircraft: Aircraft, runway: Runway, seconds: float, in_the_way: bool) -> Iterator[str]:
    intent, before = aircraft.intent, aircraft.taxied
    enters = intent.may_line_up and not (intent.conditional or intent.behind)
    share = seconds / LINE_UP_TIME * (HURRIED if intent.hurry else 1)
    aircraft.taxied = min(1.0, max(0.0, before + (share if enters else -share)))
    aircraft.speed = TAXI_SPEED if aircraft.taxied != before else 0.0
    aircraft.position = runway.place(0, HOLDING_LINE * runway.apron_side * (1 - aircraft.taxied))
    aircraft.heading = (runway.heading - 90 * runway.apron_side * (1 - aircraft.taxied)) % 360
    intent.phase = {0.0: "holding_point", 1.0: "lined_up"}.get(aircraft.taxied, "lining_up")
    if aircraft.taxied != before and intent.phase != "lining_up":
        yield "lined_up" if enters else "vacated"
    if intent.phase == "lined_up" and intent.may_take_off and not in_the_way:
        intent.phase, intent.hurry = "take_off", False
        yield "rolling"


def _take_off(aircraft: Aircraft, runway: Runway, seconds: float) -> Iterator[str]:
    intent, can = aircraft.intent, aircraft.performance
    # A headwind gives it some of its airspeed for nothing.
    wind = aircraft.wind.surface
    headwind = wind.knots * math.cos(math.radians(wind.direction - runway.heading))
    change = THRUST[can.wake] * seconds
    aircraft.speed = max(0.0, aircraft.speed + (-change if intent.phase == "touching" else change))
    _advance(aircraft, seconds)
    airspeed = aircraft.speed + headwind
    if intent.phase == "touching":
        intent.phase = "take_off" if airspeed <= TOUCHING * can.take_off_speed else "touching"
    elif not intent.may_take_off and aircraft.speed < can.decision_speed + 2 * change:
        intent.phase, intent.may_taxi, intent.may_line_up = "stopping", False, False
        yield "stopped"
    elif airspeed >= can.take_off_speed:
        intent.phase, aircraft.speed = "climb_out", airspeed
        intent.may_taxi = intent.may_line_up = intent.may_take_off = False
        yield "airborne"


def _vacate(aircraft: Aircraft, runway: Runway, seconds: float) -> Iterator[str]:
    """Brake, roll on to the exit, and turn off."""
    intent, speed = aircraft.intent, aircraft.speed
    hurried = HURRIED if intent.hurry else 1
    braking, turning = THRUST[aircraft.performance.wake] * hurried, EXIT_SPEED * hurried
    to_go, right = runway.locate(aircraft.position)
    if runway.exits and intent.exit not in runway.exits:
        stops_at = -to_go + max(speed**2 - turning**2, 0) / (2 * braking) / 3600
        ahead = (name for name in runway.exits if runway.exit_at(name) >= stops_at)
        intent.exit = next(ahead, runway.exits[-1])
    miles = runway.exit_at(intent.exit) + to_go if runway.exits and intent.exit else 0.0
    # The speed from which it can still brake for the exit; it does not speed up again to get there.
    in_time = math.sqrt(turning**2 + 2 * braking * 3600 * max(miles, 0))
    wanted = min(in_time, max(speed - braking * seconds / 2, min(speed, 2 * turning), turning))
    aircraft.speed = max(wanted, speed - braking * seconds)
    if miles <= 0 and aircraft.speed <= turning:
        aircraft.heading = (runway.heading + 90 * (intent.exit_side or runway.apron_side)) % 360
    _advance(aircraft, seconds)
    if abs(right) > HOLDING_LINE:
        intent.phase = "vacated" if intent.phase == "landed" else "parked"
        intent.hurry, intent.exit, aircraft.speed = False, None, 0.0
        yield "vacated"


def _advance(aircraft: Aircraft, seconds: float) -> None:
    aircraft.position = aircraft.position.moved(aircraft.heading, aircraft.speed * seconds / 3600)
