"""An airspace: all that is published about a school's sector, apart from any exercise."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from phrasebooks import InputError
from training.airspace.earth import Grid
from training.airspace.geometry import CENTRE, Outline, Point
from training.airspace.sector import Hold, MapLayer, MinimumArea, Procedure, Runway, Sector

# The positions that have a boundary, each with the miles of the circle that stands in for one.
RANGES = {"approach": 40.0, "area": 60.0, "tower": 10.0}
AROUND = 20.0  # miles beyond the boundary, within which fixes belong to an exercise
MOST_NAMES = 1500  # fixes in one exercise: with the book's own, within its limit of words


class Station(NamedTuple):
    """A unit that flights are handed to."""

    unit: str  # TOWER, GROUND, APPROACH, RADAR, DIRECTOR, DEPARTURE or CONTROL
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
    warnings: tuple[InputError, ...] = field(default=(), compare=False)

    def sector(self, position: str = "approach", in_use: Sequence[str] = ()) -> Sector:
        """What one position works with while these runways, or else the first, are in use."""
        position = {"landing": "tower", "circuit": "tower"}.get(position, position or "approach")
        boundary = self.boundaries.get(position, ())
        edge = max(map(CENTRE.distance, boundary), default=RANGES[position])
        runways = {name: self.runways[name] for name in in_use or list(self.runways)[:1]}
        procedures = {
            name: each
            for name, each in reversed(self.procedures)
            if not each.runways or runways.keys() & set(each.runways)
        }
        fixes = self._fixes_within(max(edge, RANGES["approach"]) + AROUND, procedures)
        return Sector(
            edge,
            fixes,
            runways,
            dict(reversed(procedures.items())),
            boundary,
            {fix: hold for fix, hold in self.holds.items() if fix in fixes},
            self.minimum_areas,
            self.transition_altitude,
            tuple(each for name, each in self.runways.items() if name not in runways),
            self.map,
        )

    def _fixes_within(self, miles: float, procedures: dict[str, Procedure]) -> dict[str, Point]:
        """The nearest ones, and those of the procedures wherever they lie."""
        near = sorted(self.fixes, key=lambda name: CENTRE.distance(self.fixes[name]))[:MOST_NAMES]
        kept = {name for name in near if CENTRE.distance(self.fixes[name]) <= miles}
        kept.update(fix for each in procedures.values() for fix in each.fixes)
        return {name: at for name, at in self.fixes.items() if name in kept}
