"""The map of an exercise: its fixes, procedures, runways and boundary."""

import math
from dataclasses import dataclass, field
from typing import NamedTuple

from phrasebooks.instructions import Level
from training.airspace.geometry import CENTRE, Outline, Point, Points, is_inside

CIRCUIT_LEVEL = Level(2000, "FT")
GLIDE_PATH = 318.0  # feet a mile: three degrees
TAXIWAY = 0.15  # miles from the centreline, on the side away from the circuit
HOLDING_LINE = 0.06  # likewise; beyond it an aircraft is off the runway
ABOVE_THE_AIRFIELD = 1500.0  # feet: the lowest altitude for vectoring, if nothing else is known
UNNAMED = "_"  # begins the name of a point that procedures turn at, but nobody says or sees
MAP_KINDS = ("coast", "airspace", "restricted", "airway", "procedure", "ground", "other")


@dataclass(frozen=True)
class Runway:
    """One direction of a runway, with its circuit and taxiways."""

    name: str
    heading: float
    threshold: Point = CENTRE
    circuit: str = "left"  # the side to which circuit traffic turns
    circuit_level: Level = CIRCUIT_LEVEL  # also where a go-around levels off
    blocked: tuple[tuple[float, float], ...] = ()  # from and until, in seconds
    elevation: float = 0.0  # feet
    length: float = 1.6  # miles
    holding_point: str | None = None
    exits: tuple[str, ...] = ()  # from the threshold on; with none, one can vacate anywhere
    taxi_time: float = 90.0  # seconds from a stand to the holding point

    @property
    def circuit_side(self) -> int:
        """1 for the right of the centreline and -1 for the left, like `apron_side`."""
        return 1 if self.circuit == "right" else -1

    @property
    def apron_side(self) -> int:
        return -self.circuit_side

    def locate(self, position: Point) -> tuple[float, float]:
        """Miles still to fly to the threshold, and miles right of the centreline."""
        angle = math.radians(self.heading)
        east, north = position.x - self.threshold.x, position.y - self.threshold.y
        ahead = east * math.sin(angle) + north * math.cos(angle)
        return -ahead, east * math.cos(angle) - north * math.sin(angle)

    def place(self, to_go: float, right: float) -> Point:
        """The inverse of `locate`."""
        return self.threshold.moved(self.heading, -to_go).moved(self.heading + 90, right)

    def glide_path(self, to_go: float) -> float:
        """Its altitude, so many miles from the threshold."""
        return self.elevation + max(to_go, 0.0) * GLIDE_PATH

    def exit_at(self, name: str) -> float:
        """Miles past the threshold. Exits lie evenly, and the last is at the end."""
        return self.length * (self.exits.index(name) + 1) / len(self.exits)

    def is_blocked(self, time: float) -> bool:
        return any(start <= time < end for start, end in self.blocked)


def other_end(name: str) -> str:
    """The name of the same runway in the opposite direction: 27L is 09R."""
    digits = name.rstrip("LRC")
    side = name.removeprefix(digits)
    return f"{(int(digits) + 17) % 36 + 1:02}{ {'L': 'R', 'R': 'L'}.get(side, side) }"


@dataclass(frozen=True)
class Crossing:
    """The level at which a fix is to be passed."""

    fix: str
    level: Level
    limit: str | None = None  # OR_ABOVE or OR_BELOW

    def nearest(self, feet: float) -> float:
        """The altitude closest to `feet` that keeps to it."""
        keep = {"OR_ABOVE": max, "OR_BELOW": min}.get(self.limit or "")
        return keep(feet, self.level.feet) if keep else self.level.feet


class SpeedLimit(NamedTuple):
    """The most at which a fix is to be passed."""

    fix: str
    knots: int


@dataclass(frozen=True)
class Procedure:
    """A published departure or arrival."""

    route: tuple[str, ...]
    crossings: tuple[Crossing, ...] = ()  # flown with "climb via SID" or "descend via STAR"
    kind: str = ""  # SID or STAR; an exercise's own procedure need not say
    runways: tuple[str, ...] = ()  # with none, it is for all
    speeds: tuple[SpeedLimit, ...] = ()
    transitions: tuple[tuple[str, ...], ...] = ()  # that lead to a STAR's route, or on from a SID's

    @property
    def ways(self) -> tuple[tuple[str, ...], ...]:
        """Its whole length by each transition, or else its route."""
        if self.kind == "SID":
            return tuple((*self.route, *each) for each in self.transitions or ((),))
        return tuple((*each, *self.route) for each in self.transitions or ((),))

    @property
    def fixes(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(fix for way in self.ways for fix in way))

    def between(self, before: str, after: str) -> tuple[str, ...]:
        """As in a flight plan, where the fixes on either side say where it is joined and left."""
        if not self.kind:
            return self.route
        on_it = [fix for fix in (before, after) if fix in self.fixes]
        chosen = [way for way in self.ways if set(on_it) <= set(way)] or self.ways
        way = self.route if self.route and set(on_it) <= set(self.route) else chosen[0]
        way = way[way.index(before) :] if before in way else way
        return way[: way.index(after) + 1] if after in way else way


@dataclass(frozen=True)
class Hold:
    """A published holding pattern."""

    inbound: float  # the track to its fix
    turns: str = "right"
    leg: float = 60.0  # seconds


@dataclass(frozen=True)
class MinimumArea:
    """Where the lowest altitude for vectoring is not the usual one."""

    name: str
    feet: float
    outline: Outline


@dataclass(frozen=True, eq=False)
class MapLayer:
    """Lines and words that are only to be looked at."""

    name: str
    kind: str  # of MAP_KINDS
    lines: tuple[Points, ...] = ()
    labels: tuple[tuple[str, Point], ...] = ()


@dataclass(frozen=True)
class Sector:
    """The map under the traffic."""

    range: float = 40.0  # miles from the centre to the edge, or to the boundary's far corner
    fixes: dict[str, Point] = field(default_factory=dict)
    runways: dict[str, Runway] = field(default_factory=dict)
    procedures: dict[str, Procedure] = field(default_factory=dict)
    boundary: Outline = ()  # with none, it is the circle of `range`
    holds: dict[str, Hold] = field(default_factory=dict)  # by their fixes
    minimum_areas: tuple[MinimumArea, ...] = ()
    transition_altitude: float | None = None  # feet
    idle_runways: tuple[Runway, ...] = ()  # those of the airport that are not in use
    map: tuple[MapLayer, ...] = field(default=(), compare=False)  # left out of a stored run

    @property
    def named_fixes(self) -> dict[str, Point]:
        """Those that are shown and spoken."""
        return {name: at for name, at in self.fixes.items() if not name.startswith(UNNAMED)}

    def contains(self, point: Point) -> bool:
        if self.boundary:
            return is_inside(point, self.boundary)
        return CENTRE.distance(point) <= self.range

    @property
    def elevation(self) -> float:
        """That of the airfield, in feet."""
        return max((runway.elevation for runway in self.runways.values()), default=0.0)

    def miles_to(self, fix: str, position: Point, route: tuple[str, ...] = ()) -> float:
        """Along `route` if the fix is on it, or else straight."""
        miles = 0.0
        for name in route[: route.index(fix) + 1] if fix in route else (fix,):
            miles, position = miles + position.distance(self.fixes[name]), self.fixes[name]
        return miles
