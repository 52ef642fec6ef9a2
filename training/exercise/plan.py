"""What an exercise file describes, as plain data."""

import math
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from training.airspace.geometry import CENTRE, Point

FEET = {"FL": 100.0, "FT": 1.0, "M": 1 / 0.3048}
STANDARD_PRESSURE = 1013
DIFFICULTIES = ("easy", "medium", "hard")
ENGINES = ("builtin", "bluesky")


class Level(NamedTuple):
    """A flight level or an altitude, in the unit in which it is spoken."""

    value: int
    unit: str  # a key of FEET

    @property
    def feet(self) -> float:
        return self.value * FEET[self.unit]

    def __str__(self) -> str:
        return f"FL{self.value}" if self.unit == "FL" else f"{self.value} {self.unit.lower()}"


CIRCUIT_LEVEL = Level(2000, "FT")


@dataclass(frozen=True)
class Runway:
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


@dataclass(frozen=True)
class Task:
    """Something the trainee must get one aircraft to do.

    `kind` is level, heading, speed, pass, hold, squawk, qnh, identify, establish, land, go_around
    or contact. `value` is a number, a fix, a code or a unit; `unit` belongs to a level.
    """

    callsign: str
    kind: str
    value: int | str | None = None
    unit: str | None = None


@dataclass(frozen=True)
class Flight:
    callsign: str
    position: Point
    heading: float
    level: Level
    speed: int  # knots, indicated
    time: float = 0.0  # seconds after the start at which it appears
    type: str = "A320"
    route: tuple[str, ...] = ()
    leg: str | None = None  # "downwind" or "final", if it starts there
    runway: str | None = None
    tasks: tuple[Task, ...] = ()


@dataclass(frozen=True)
class Exercise:
    name: str
    title: str
    phrasebook: str  # a name or a path
    sector: Sector = field(default_factory=Sector)
    flights: tuple[Flight, ...] = ()
    briefing: str = ""
    difficulty: str = "easy"
    duration: float = 900.0  # seconds
    seed: int | None = None  # None: a new one for each run
    wrong_readbacks: float = 0.0  # the share of readbacks with a value in them
    minimum_miles: float = 3.0
    minimum_feet: float = 1000.0
    qnh: int = STANDARD_PRESSURE
    engine: str = "builtin"
    scenario: Path | None = None  # more traffic, for BlueSky
    centre: tuple[float, float] | None = None  # latitude and longitude, for a scenario

    @property
    def tasks(self) -> tuple[Task, ...]:
        return tuple(task for flight in self.flights for task in flight.tasks)
