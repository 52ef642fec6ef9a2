"""The map of an exercise: its fixes and runways."""

import math
from dataclasses import dataclass, field

from phrasebooks.instructions import Level
from training.airspace.geometry import CENTRE, Point

CIRCUIT_LEVEL = Level(2000, "FT")


@dataclass(frozen=True)
class Runway:
    """One direction of a runway, with its circuit."""

    name: str
    heading: float
    threshold: Point = CENTRE
    circuit: str = "left"  # the side to which circuit traffic turns
    circuit_level: Level = CIRCUIT_LEVEL  # also where a go-around levels off
    blocked: tuple[tuple[float, float], ...] = ()  # from and until, in seconds

    def locate(self, position: Point) -> tuple[float, float]:
        """Miles still to fly to the threshold, and miles right of the centreline."""
        angle = math.radians(self.heading)
        east, north = position.x - self.threshold.x, position.y - self.threshold.y
        ahead = east * math.sin(angle) + north * math.cos(angle)
        return -ahead, east * math.cos(angle) - north * math.sin(angle)

    def place(self, to_go: float, right: float) -> Point:
        """The inverse of `locate`."""
        return self.threshold.moved(self.heading, -to_go).moved(self.heading + 90, right)

    def is_blocked(self, time: float) -> bool:
        return any(start <= time < end for start, end in self.blocked)


@dataclass(frozen=True)
class Sector:
    """The map under the traffic."""

    range: float = 40.0  # miles from the centre to the edge
    fixes: dict[str, Point] = field(default_factory=dict)
    runways: dict[str, Runway] = field(default_factory=dict)
