"""The measuring line. An end that is put on an aircraft goes with it."""

from typing import NamedTuple

from PySide6.QtCore import QCoreApplication, QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPen

from app.look.theme import DARK
from app.widgets.scope.chart import GLASS
from app.widgets.scope.projection import Projection
from training.airspace.geometry import Point, clamp
from training.results.records import Picture

End = Point | str  # a place, or a callsign


class Ruler(NamedTuple):
    start: End
    end: End

    def places(self, picture: Picture) -> tuple[Point, Point] | None:
        """None once an aircraft at its end has gone."""
        flying = {target.track.callsign: target.track.position for target in picture.targets}
        start, end = (flying.get(each) if isinstance(each, str) else each for each in self)
        return (start, end) if start and end else None

    def reading(self, picture: Picture) -> str:
        if not (places := self.places(picture)):
            return ""
        start, end = places
        text = QCoreApplication.translate("Scope", "{0:03}° {1:.1f} NM")
        return text.format(round(start.bearing(end)) or 360, start.distance(end))

    def draw(self, painter: QPainter, picture: Picture, view: Projection) -> None:
        if not (places := self.places(picture)):
            return
        line, text = QLineF(*map(view.pixel, places)), self.reading(picture)
        painter.setPen(QPen(QColor(DARK.accent), 1, Qt.PenStyle.DotLine))
        painter.drawLine(line)
        box = QRectF(painter.fontMetrics().boundingRect(text)).adjusted(-4, -1, 4, 1)
        away, room = line.center() - view.box.center(), (view.box.size() - box.size()) / 2
        inside = QPointF(clamp(away.x(), room.width()), clamp(away.y() - 12, room.height()))
        box.moveCenter(view.box.center() + inside)
        painter.fillRect(box, GLASS)
        painter.drawText(box, Qt.AlignmentFlag.AlignCenter, text)
