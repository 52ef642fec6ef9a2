"""Ways through a sector: by its STARs and SIDs, or else over its fixes."""

import math
import random
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise, takewhile

from training.airspace.geometry import CENTRE, Point
from training.airspace.sector import Crossing, Runway, Sector
from training.traffic.flying.procedures import crossings_ahead

PACE = 0.5  # miles between the places at which a way is looked at
INSIDE = 1.5  # miles within the boundary at which a flight starts
FINAL = 10.0  # miles out, where an arrival is taken to join final
LONGEST_ARRIVAL = 45.0, 70.0  # miles to fly to that place; it varies, so that two can converge
STRAIGHT_AHEAD = 2.0  # miles past the runway's end, before a departure that appears has turned
NEAREST_FEW = 3  # fixes, of which one is drawn


@dataclass(frozen=True)
class Way:
    """Where a flight starts, and how it goes on."""

    places: tuple[Point, ...]  # PACE apart, from its start
    heading: float
    route: tuple[str, ...] = ()  # as it is written: fixes, and at most one procedure
    crossings: tuple[Crossing, ...] = ()

    @property
    def miles(self) -> float:
        return len(self.places) * PACE


class Router:
    """Draws ways that start inside the boundary, at most `reach` miles from the centre."""

    def __init__(self, sector: Sector, reach: float, rng: random.Random) -> None:
        self._sector, self._reach, self._random = sector, min(reach, sector.range), rng
        near = {n: at for n, at in sector.named_fixes.items() if CENTRE.distance(at) < 2 * reach}
        # Names with digits are those of procedures' waypoints, and not of flight plans.
        self._fixes = {name: at for name, at in near.items() if name.isalpha()} or near

    def arrival(self, runway: Runway, by_procedure: bool) -> Way:
        final, longest = runway.place(FINAL, 0), self._random.uniform(*LONGEST_ARRIVAL)
        name, fixes = self._procedure("STAR") if by_procedure else ("", ())
        if name:
            way = self._entering(fixes, [*self._places(fixes), final], longest)
            if way.route:
                return self._on(name, way)
        side = runway.heading + 180 + self._random.triangular(-180, 180)
        gate = CENTRE.moved(side, 0.55 * self._reach)
        fixes = self._fix_near(gate)
        return self._entering(fixes, [*(self._places(fixes) or [gate]), final], longest)

    def departure(self, runway: Runway, flown: float, by_procedure: bool) -> Way:
        """From where it is so many miles after the runway's end."""
        name, fixes = self._procedure("SID") if by_procedure else ("", ())
        side = runway.heading + self._random.triangular(-130, 130)
        fixes = fixes or self._fix_near(CENTRE.moved(side, 0.8 * self._reach))
        while flown and fixes[1:] and _is_by_the_runway(self._sector.fixes[fixes[0]], runway):
            fixes = fixes[1:]
        end, ahead = (runway.place(-runway.length - miles, 0) for miles in (0, STRAIGHT_AHEAD))
        corners = [end, ahead, *(self._places(fixes) or [end.moved(runway.heading, self._reach)])]
        steps = list(_walk(corners))
        steps = steps[min(round(flown / PACE), len(steps) - 1) :]
        leg = steps[0][1]
        heading = (
            runway.heading if flown <= STRAIGHT_AHEAD else corners[leg].bearing(corners[leg + 1])
        )
        way = Way(tuple(at for at, _ in steps), heading, fixes[max(leg - 1, 0) :])
        return self._on(name, way) if name else way

    def overflight(self, across: float | None = None) -> Way:
        """From fix to fix, or else straight over on about that heading."""
        rng, reach = self._random, self._reach
        heading = rng.uniform(0, 360) if across is None else across + rng.uniform(-20, 20)
        middle = CENTRE.moved(rng.uniform(0, 360), rng.uniform(0, 0.3 * reach))
        over = self._fix_near(middle) if across is None else ()
        middle = self._places(over)[0] if over else middle
        beyond = middle.moved(heading, 0.7 * reach)
        out = tuple(fix for fix in self._fix_near(beyond) if over and fix not in over)
        heading = middle.bearing(self._places(out)[0]) + rng.uniform(-20, 20) if out else heading
        way = self._entering(over, [middle], heading=heading)
        onward = tuple(at for at, _ in _walk([middle, *(self._places(out) or [beyond])]))
        return replace(way, places=way.places + onward, route=way.route + out)

    def _entering(
        self,
        fixes: tuple[str, ...],
        corners: list[Point],
        longest: float = math.inf,
        heading: float | None = None,
    ) -> Way:
        """What lies in the sector of a way, back from its end. `fixes` are its first corners."""
        inward = corners[0].bearing(corners[1]) if heading is None else heading
        back = [*corners[::-1], corners[0].moved(inward, -2 * self._reach)]
        # A final may lie outside a real boundary, so the way begins to count where it is inside.
        steps = list(_walk(back))
        first = next((n for n, (at, _) in enumerate(steps) if self._holds(at)), 0)
        count = first + len(list(takewhile(lambda step: self._holds(step[0]), steps[first:])))
        # A winding STAR is not cut short near the airport, where no flight would first call.
        enough = (
            n
            for n, (at, _) in enumerate(steps)
            if n * PACE >= longest and CENTRE.distance(at) >= 0.45 * longest
        )
        steps = steps[: max(1, min(count - round(INSIDE / PACE), next(enough, count)))]
        start, leg = steps[-1]
        route = fixes[len(corners) - 1 - leg :]
        # Without a fix ahead it is pointed at the end, so that it does not leave at once.
        towards = back[leg] if route or heading is not None else corners[-1]
        return Way(tuple(at for at, _ in steps[::-1]), start.bearing(towards), route)

    def _holds(self, place: Point) -> bool:
        return CENTRE.distance(place) < self._reach and self._sector.contains(place)

    def _procedure(self, kind: str) -> tuple[str, tuple[str, ...]]:
        """Its name and the fixes of one of its ways; both empty if there is none."""
        procedures = self._sector.procedures
        names = [name for name, each in procedures.items() if each.kind == kind]
        name = self._random.choice(names or [""])
        return name, self._random.choice(procedures[name].ways) if name else ()

    def _on(self, name: str, way: Way) -> Way:
        """Written as the procedure, between the fixes where it is joined and left if need be."""
        procedure, fixes = self._sector.procedures[name], way.route
        first, last = fixes[0], fixes[-1]
        written = ((before, name, after) for before in ("", first) for after in ("", last))
        route = next((each for each in written if procedure.between(*each[::2]) == fixes), fixes)
        crossings = tuple(crossings_ahead(procedure, fixes)) if name in route else ()
        return replace(way, route=tuple(filter(None, route)), crossings=crossings)

    def _fix_near(self, place: Point) -> tuple[str, ...]:
        """One, or none if none is near."""
        miles = {name: place.distance(at) for name, at in self._fixes.items()}
        near = sorted(
            (name for name in miles if miles[name] < 0.3 * self._reach), key=miles.__getitem__
        )
        return (self._random.choice(near[:NEAREST_FEW]),) if near else ()

    def _places(self, fixes: Sequence[str]) -> list[Point]:
        return [self._sector.fixes[name] for name in fixes]


def _walk(corners: Sequence[Point]) -> Iterator[tuple[Point, int]]:
    """Places along a line, each with the index of the corner that it has last passed."""
    for leg, (start, end) in enumerate(pairwise(corners)):
        bearing = start.bearing(end)
        for step in range(max(1, round(start.distance(end) / PACE))):
            yield start.moved(bearing, step * PACE), leg


def _is_by_the_runway(place: Point, runway: Runway) -> bool:
    to_go, right = runway.locate(place)
    return -runway.length - STRAIGHT_AHEAD - 1 < to_go < 0 and abs(right) < STRAIGHT_AHEAD
