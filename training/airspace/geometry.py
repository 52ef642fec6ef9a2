"""A flat sector: nautical miles east and north of its centre, headings in degrees from north."""

import math
from typing import NamedTuple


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
