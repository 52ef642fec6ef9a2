"""An airspace: all that is published about a school's sector, apart from any exercise."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from training.airspace.earth import Grid
from training.airspace.geometry import CENTRE, Outline, Point
from training.airspace.sector import Hold, MapLayer, MinimumArea, Procedure, Runway, Sector

# The positions that have a boundary, each with the miles of the circle that stands in for one.
RANGES = {"approach": 40.0, "area": 60.0, "tower": 10.0}
FARTHEST = 300.0  # miles from the centre to a boundary
MOST_FIXES = 2500  # with names: together with a book's own words, within its limit
UNITS = ("TOWER", "GROUND", "APPROACH", "RADAR", "DIRECTOR", "DEPARTURE", "CONTROL")
OWN_UNITS = {"approach": UNITS[2:6], "area": ("CONTROL",), "tower": ("TOWER",)}


class Station(NamedTuple):
    """A unit that flights are handed to."""

    unit: str  # of UNITS
    frequency: float  # MHz
    name: str = ""  # as in "Gatwick Tower", without the unit


@dataclass(frozen=True)
class Airspace:
    """Its places are miles on `grid`, whose centre is the airport."""

    name: str
    title: str
    grid: Grid
    airport: str = ""  # its ICAO code
    elevation: float = 0.0  # feet
    transition_altitude: float | None = None  # feet
    minimum_altitude: float | None = None  # feet, outside `minimum_areas`
    runways: dict[str, Runway] = field(default_factory=dict)  # the first is the usual one
    fixes: dict[str, Point] = field(default_factory=dict)
    spoken: dict[str, str] = field(default_factory=dict)  # fixes not said as they are written
    procedures: tuple[tuple[str, Procedure], ...] = ()  # a name may come once for each runway
    holds: dict[str, Hold] = field(default_factory=dict)  # by their fixes
    boundaries: dict[str, Outline] = field(default_factory=dict)  # by the positions of RANGES
    minimum_areas: tuple[MinimumArea, ...] = ()
    stations: tuple[Station, ...] = ()
    map: tuple[MapLayer, ...] = field(default=(), compare=False)

    @property
    def named_fixes(self) -> dict[str, Point]:
        return Sector(fixes=self.fixes).named_fixes

    def sector(self, position: str = "approach", in_use: Sequence[str] = ()) -> Sector:
        """What one position works with while these runways, or else the first, are in use."""
        position = seat_of(position)
        boundary = self.boundaries.get(position, ())
        edge = max(map(CENTRE.distance, boundary), default=RANGES[position])
        runways = {name: self.runways[name] for name in in_use or list(self.runways)[:1]}
        procedures = {
            name: each
            for name, each in reversed(self.procedures)
            if not each.runways or runways.keys() & set(each.runways)
        }
        return Sector(
            edge,
            self.fixes,
            runways,
            dict(reversed(procedures.items())),
            boundary,
            self.holds,
            self.minimum_areas,
            self.transition_altitude,
            tuple(each for name, each in self.runways.items() if name not in runways),
            self.map,
        )

    def stations_for(self, position: str) -> tuple[Station, ...]:
        """The trainee's own come first, since pilots call the first."""
        own = OWN_UNITS[seat_of(position)]
        return tuple(sorted(self.stations, key=lambda each: each.unit not in own))


def seat_of(position: str) -> str:
    """The one of RANGES that an exercise's position belongs to."""
    return {"landing": "tower", "circuit": "tower"}.get(position, position or "approach")
