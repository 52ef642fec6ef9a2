"""Between miles on the map and pixels on the scope."""

from collections.abc import Sequence
from typing import NamedTuple

from PySide6.QtCore import QPointF, QRectF

from training.airspace.geometry import Point, Points
from training.airspace.sector import Sector

RING_STEPS = (1, 2, 5, 10, 20, 50, 100)  # miles
CLOSEST_RINGS = 48  # pixels


class Projection(NamedTuple):
    centre: Point  # what lies in the middle of the scope
    scale: float  # pixels a mile
    width: int
    height: int

    def pixel(self, point: Point) -> QPointF:
        return QPointF(
            self.width / 2 + (point.x - self.centre.x) * self.scale,
            self.height / 2 - (point.y - self.centre.y) * self.scale,
        )

    def pixels(self, points: Points) -> Points:
        """The same for an array whose last axis is x and y."""
        return (points - self.centre) * (self.scale, -self.scale) + (
            self.width / 2,
            self.height / 2,
        )

    def point(self, pixel: QPointF) -> Point:
        return Point(
            self.centre.x + (pixel.x() - self.width / 2) / self.scale,
            self.centre.y - (pixel.y() - self.height / 2) / self.scale,
        )

    @property
    def box(self) -> QRectF:
        return QRectF(0, 0, self.width, self.height)

    @property
    def ring_step(self) -> int:
        return next((s for s in RING_STEPS if s * self.scale >= CLOSEST_RINGS), RING_STEPS[-1])


def extent(sector: Sector, also: Sequence[Point] = ()) -> tuple[Point, float, float]:
    """The middle, width and height in miles of a box around the boundary and these places."""
    edge = sector.range
    xs, ys = zip(*(sector.boundary or ((-edge, -edge), (edge, edge))), *also, strict=True)
    middle = Point((min(xs) + max(xs)) / 2, (min(ys) + max(ys)) / 2)
    return middle, max(max(xs) - min(xs), 1), max(max(ys) - min(ys), 1)
