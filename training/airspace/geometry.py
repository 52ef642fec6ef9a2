"""A flat sector: nautical miles east and north of its centre, headings in degrees from north."""

import math
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray


class Point(NamedTuple):
    x: float
    y: float

    def moved(self, heading: float, miles: float) -> "Point":
        angle = math.radians(heading)
        return Point(self.x + miles * math.sin(angle), self.y + miles * math.cos(angle))

    def distance(self, other: "Point") -> float:
        return math.hypot(other.x - self.x, other.y - self.y)

    def bearing(self, other: "Point") -> float:
        return math.degrees(math.atan2(other.x - self.x, other.y - self.y)) % 360


CENTRE = Point(0.0, 0.0)
Outline = tuple[Point, ...]  # the corners of an area; the last is joined to the first
Points = NDArray[np.float64]  # one row of two numbers for each


def is_inside(point: Point, outline: Outline) -> bool:
    """A ray from it to the east crosses the outline an odd number of times."""
    (x, y), (last_x, last_y), inside = point, outline[-1], False
    for next_x, next_y in outline:
        if (next_y > y) != (last_y > y):
            inside ^= x < last_x + (y - last_y) * (next_x - last_x) / (next_y - last_y)
        last_x, last_y = next_x, next_y
    return inside


def distance_to_line(point: Point, start: Point, end: Point) -> float:
    """To the nearest place between its ends."""
    along = start.distance(point) * math.cos(
        math.radians(start.bearing(point) - start.bearing(end))
    )
    return point.distance(start.moved(start.bearing(end), min(max(along, 0), start.distance(end))))


def turn_to(heading: float, wanted: float, side: str | None = None) -> float:
    """Degrees to turn, positive to the right: to the LEFT or RIGHT, or else the shorter way."""
    shorter = (wanted - heading + 180) % 360 - 180
    if side == "LEFT" and shorter > 0.5:
        return shorter - 360
    if side == "RIGHT" and shorter < -0.5:
        return shorter + 360
    return shorter


def clamp(value: float, limit: float) -> float:
    return max(-limit, min(limit, value))
