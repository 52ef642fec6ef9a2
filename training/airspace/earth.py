"""Between latitude and longitude and the flat map that the traffic flies on."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from statistics import median
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from training.airspace.geometry import Point, Points

if TYPE_CHECKING:
    from pyproj import Geod

METRES_A_MILE = 1852.0


class LatLon(NamedTuple):
    """Degrees north and east, on WGS 84."""

    lat: float
    lon: float


def middle(places: Sequence[LatLon]) -> LatLon:
    """Their median, which a few strays do not move."""
    first = places[0].lon  # so that places on both sides of the date line stay together
    east = first + median((place.lon - first + 180) % 360 - 180 for place in places)
    return LatLon(median(place.lat for place in places), (east + 180) % 360 - 180)


@dataclass(frozen=True)
class Grid:
    """An azimuthal equidistant map. Magnetic north is up, so bearings are those on the radio."""

    centre: LatLon
    variation: float = 0.0  # degrees, positive to the east

    def point(self, place: LatLon) -> Point:
        return Point(*self.points([place])[0].tolist())

    def lat_lon(self, point: Point) -> LatLon:
        return LatLon(*self.lat_lons([point])[0].tolist())

    def points(self, places: Sequence[tuple[float, float]] | Points) -> Points:
        lat, lon = np.asarray(places, float).reshape(-1, 2).T
        true, _, metres = _ellipsoid().inv(*self._centres(len(lat)), lon.tolist(), lat.tolist())
        angle, miles = (
            np.radians(np.subtract(true, self.variation)),
            np.divide(metres, METRES_A_MILE),
        )
        return np.column_stack([miles * np.sin(angle), miles * np.cos(angle)])

    def lat_lons(self, points: Sequence[Point] | Points) -> Points:
        x, y = np.asarray(points, float).reshape(-1, 2).T
        true, metres = np.degrees(np.arctan2(x, y)) + self.variation, np.hypot(x, y) * METRES_A_MILE
        lon, lat, _ = _ellipsoid().fwd(*self._centres(len(x)), true.tolist(), metres.tolist())
        return np.column_stack([lat, lon])

    def _centres(self, count: int) -> tuple[list[float], list[float]]:
        return [self.centre.lon] * count, [self.centre.lat] * count


@cache
def _ellipsoid() -> "Geod":
    from pyproj import Geod  # slow to import, and most commands never need it

    return Geod(ellps="WGS84")
