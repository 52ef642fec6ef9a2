"""The two ways in which a pilot steers: to a point, and on to a line."""

import math

from training.airspace.geometry import Point, clamp
from training.traffic.flying.aircraft import Aircraft

OVERHEAD = 0.8  # miles from a fix at which it counts as passed


def reaches(aircraft: Aircraft, fix: Point) -> bool:
    """Steer for the fix, and say whether it is overhead."""
    miles = aircraft.position.distance(fix)
    turn = aircraft.turn_for(aircraft.position.bearing(fix))
    # A fix inside the turning circle would be circled for ever: fly on until it is outside.
    radius = aircraft.turn_radius
    pivot = aircraft.position.moved(aircraft.heading + math.copysign(90, turn), radius)
    slack = OVERHEAD * (0.9 if aircraft.intent.turn else 0.1)  # a turn once begun is kept up
    aircraft.intent.turn = 0.0 if pivot.distance(fix) < radius - slack else turn
    return miles < OVERHEAD


def join_line(aircraft: Aircraft, course: float, right_of_it: float) -> None:
    """Steer on to a line, more gently the nearer it is."""
    closing = clamp(right_of_it / aircraft.turn_radius * 60, 45)
    aircraft.intent.turn = aircraft.turn_for(course - closing)
