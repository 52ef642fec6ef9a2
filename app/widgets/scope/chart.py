"""The map under the traffic: range rings, the compass, fixes, runways and centrelines."""

from typing import NamedTuple

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPen, QPolygonF

from app.look.theme import DARK
from training.airspace.geometry import CENTRE, Point
from training.airspace.sector import Runway, Sector

# A scope is dark in either theme, as real ones are.
GLASS, AIRSPACE = QColor(DARK.rail), QColor(DARK.window)
RINGS, MARKS = QColor(DARK.border), QColor(DARK.muted).darker(125)
RING_STEPS = (1, 2, 5, 10, 20, 50, 100)  # miles
CLOSEST_RINGS = 48  # pixels
CENTRELINE = 18  # miles


class Projection(NamedTuple):
    """Between miles on the map and pixels on the scope."""

    centre: Point  # what lies in the middle of the scope
    scale: float  # pixels a mile
    width: int
    height: int

    def pixel(self, point: Point) -> QPointF:
        return QPointF(
            self.width / 2 + (point.x - self.centre.x) * self.scale,
            self.height / 2 - (point.y - self.centre.y) * self.scale,
        )

    def point(self, pixel: QPointF) -> Point:
        return Point(
            self.centre.x + (pixel.x() - self.width / 2) / self.scale,
            self.centre.y - (pixel.y() - self.height / 2) / self.scale,
        )

    @property
    def ring_step(self) -> int:
        return next((s for s in RING_STEPS if s * self.scale >= CLOSEST_RINGS), RING_STEPS[-1])


def draw_chart(painter: QPainter, sector: Sector, view: Projection) -> list[QRectF]:
    """Returns the boxes of the names, for labels to keep off."""
    painter.fillRect(0, 0, view.width, view.height, GLASS)
    _draw_rings(painter, sector.range, view)
    _draw_compass(painter, sector.range, view)
    names = [_draw_runway(painter, runway, view) for runway in sector.runways.values()]
    return names + [_draw_fix(painter, name, view.pixel(at)) for name, at in sector.fixes.items()]


def runway_ends(runway: Runway, view: Projection) -> tuple[QPointF, QPointF]:
    return view.pixel(runway.threshold), view.pixel(runway.place(-runway.length, 0))


def _draw_rings(painter: QPainter, edge: float, view: Projection) -> None:
    middle = view.pixel(CENTRE)
    painter.setPen(QPen(RINGS, 1.5))
    painter.setBrush(AIRSPACE)
    painter.drawEllipse(middle, edge * view.scale, edge * view.scale)
    painter.setBrush(Qt.BrushStyle.NoBrush)
    painter.setPen(QPen(RINGS.darker(115), 1))
    for miles in range(view.ring_step, int(edge), view.ring_step):
        painter.drawEllipse(middle, miles * view.scale, miles * view.scale)


def _draw_compass(painter: QPainter, edge: float, view: Projection) -> None:
    def at(heading: int, pixels: float) -> QPointF:
        return view.pixel(CENTRE.moved(heading, edge + pixels / view.scale))

    painter.setPen(MARKS.darker(130))
    for heading in range(5, 361, 5):
        painter.drawLine(at(heading, 0), at(heading, -3 if heading % 10 else -7))
        if heading % 30 == 0:
            _write(painter, at(heading, 12 if heading % 180 == 0 else 16), f"{heading:03}")


def _draw_runway(painter: QPainter, runway: Runway, view: Projection) -> QRectF:
    def at(to_go: float, pixels_right: float = 0) -> QPointF:
        return view.pixel(runway.place(to_go, pixels_right / view.scale))

    painter.setPen(QPen(QColor(DARK.accent).darker(170), 1))
    for miles in range(1, CENTRELINE, 2):  # a mile of line, a mile of gap
        painter.drawLine(at(miles), at(miles + 1))
    for miles in range(5, CENTRELINE, 5):
        painter.drawLine(at(miles, -4), at(miles, 4))
    painter.setPen(QPen(QColor(DARK.text), 4, c=Qt.PenCapStyle.FlatCap))
    painter.drawLine(*runway_ends(runway, view))
    painter.setPen(MARKS)
    return _write(painter, at(0, -14), runway.name)


def _draw_fix(painter: QPainter, name: str, at: QPointF) -> QRectF:
    painter.setPen(MARKS)
    corners = (QPointF(0, -5), QPointF(4.5, 3.5), QPointF(-4.5, 3.5))
    painter.drawPolygon(QPolygonF([at + corner for corner in corners]))
    return _write(painter, at + QPointF(0, 14), name).adjusted(0, -12, 0, 0)


def _write(painter: QPainter, centre: QPointF, text: str) -> QRectF:
    metrics = painter.fontMetrics()
    box = QRectF(0, 0, metrics.horizontalAdvance(text) + 2, metrics.height())
    box.moveCenter(centre)
    painter.drawText(box, Qt.AlignmentFlag.AlignCenter, text)
    return box
