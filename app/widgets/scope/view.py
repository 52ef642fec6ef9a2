"""The scope as a widget: it shows a picture, and zooms, pans, selects and measures."""

from PySide6.QtCore import QEvent, QLineF, QPointF, QRectF, QSize, Qt, Signal
from PySide6.QtGui import (
    QColor,
    QFont,
    QFontDatabase,
    QFontMetricsF,
    QKeyEvent,
    QMouseEvent,
    QPainter,
    QPaintEvent,
    QPen,
    QPixmap,
    QWheelEvent,
)
from PySide6.QtWidgets import QSizePolicy, QWidget

from app.look.theme import DARK
from app.widgets.scope.chart import Projection, draw_chart, runway_ends
from app.widgets.scope.labels import LabelPlacer
from app.widgets.scope.traffic import Blip, TrafficPainter, lay_out
from training.airspace.geometry import CENTRE, Point, clamp
from training.airspace.sector import Sector
from training.results.records import Picture

RIM = 30  # pixels around the sector, for the compass
ZOOMS = (0.5, 12.0)  # the least and the most
ZOOM_STEP = 1.25
REACH = 14  # pixels from an aircraft within which a click selects it
MOST_ALERTS = 4
CROWD = 24  # aircraft, beyond which labels are written smaller so that they fit
TOP_RIGHT = Qt.AlignmentFlag.AlignTop | Qt.AlignmentFlag.AlignRight
PANS = {
    Qt.Key.Key_Left: QPointF(40, 0),
    Qt.Key.Key_Right: QPointF(-40, 0),
    Qt.Key.Key_Up: QPointF(0, 40),
    Qt.Key.Key_Down: QPointF(0, -40),
}


def radar_font(points: float) -> QFont:
    font = QFontDatabase.systemFont(QFontDatabase.SystemFont.FixedFont)
    font.setFamilies(["DejaVu Sans Mono", "Consolas", "Menlo", font.family()])
    font.setStyleHint(QFont.StyleHint.Monospace)
    font.setPointSizeF(points)
    return font


class Scope(QWidget):
    """The radar display. It draws the Picture that it is given, and moves no aircraft itself."""

    picked = Signal(object)  # a callsign that was clicked, or None
    opened = Signal(str)  # one that was double-clicked

    def __init__(self) -> None:
        super().__init__()
        self.picture = Picture(0)
        self.selected: str | None = None
        self._sector = Sector()
        self._centre, self._zoom = CENTRE, 1.0
        self._note = self.legend = ""
        self._usual_font, self._chart_font = radar_font(9.5), radar_font(8)
        self._placer, self._traffic = LabelPlacer(), TrafficPainter()
        self._chart: tuple[Projection, QPixmap, list[QRectF]] | None = None
        self._blips: dict[str, Blip] | None = None
        self._pointer: QPointF | None = None
        self._pressed_at: QPointF | None = None
        self.setAccessibleName(self.tr("Radar scope"))
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)
        self.setMouseTracking(True)
        self.setMinimumSize(240, 200)

    def sizeHint(self) -> QSize:
        return QSize(520, 400)

    @property
    def view(self) -> Projection:
        fit = (min(self.width(), self.height()) / 2 - RIM) / self._sector.range
        return Projection(self._centre, fit * self._zoom, self.width(), self.height())

    @property
    def _label_font(self) -> QFont:
        return self._chart_font if len(self.picture.targets) > CROWD else self._usual_font

    @property
    def blips(self) -> dict[str, Blip]:
        """Laid out again only when the picture or the view has changed."""
        view, _, names = self._drawn_chart()
        if self._blips is None:
            metrics = QFontMetricsF(self._label_font)
            alerts = metrics.boundingRect(self._corners(), TOP_RIGHT, self._alerts())
            self._blips = lay_out(self.picture, view, metrics, names, alerts, self._placer)
        return self._blips

    def show_sector(self, sector: Sector, legend: str = "") -> None:
        """`legend` is for the corner: the weather and the frequencies."""
        self._sector, self.legend, self._chart = sector, legend, None
        self.select(None)
        self.show_picture(Picture(0))
        self.reset_view()

    def show_picture(self, picture: Picture) -> None:
        if picture != self.picture:
            self.picture, self._blips = picture, None
            self.update()

    def show_note(self, text: str) -> None:
        """A word in the corner, such as that time stands still."""
        if text != self._note:
            self._note = text
            self.update()

    def select(self, callsign: str | None) -> None:
        self.selected = callsign
        self.update()

    def reset_view(self) -> None:
        self._centre, self._zoom = CENTRE, 1.0
        self.update()

    def zoom(self, factor: float, around: QPointF | None = None) -> None:
        """What lies at `around` stays where it is."""
        around = QRectF(self.rect()).center() if around is None else around
        held = self.view.point(around)
        self._zoom = min(max(self._zoom * factor, ZOOMS[0]), ZOOMS[1])
        self.pan(around - self.view.pixel(held))

    def pan(self, pixels: QPointF) -> None:
        centre, edge = self.view.point(QRectF(self.rect()).center() - pixels), self._sector.range
        self._centre = Point(clamp(centre.x, edge), clamp(centre.y, edge))
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        view, chart, _ = self._drawn_chart()
        with QPainter(self) as painter:
            painter.drawPixmap(0, 0, chart)
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setFont(self._label_font)
            for name in self.picture.blocked_runways:
                painter.setPen(QPen(QColor(DARK.error), 6))
                painter.drawLine(*runway_ends(self._sector.runways[name], view))
            self._traffic.draw(painter, self.picture, self.blips, self.selected)
            self._draw_corners(painter, view)
            if self.hasFocus():
                painter.setPen(QColor(DARK.accent).darker(150))
                painter.drawRect(QRectF(self.rect()).adjusted(0.5, 0.5, -0.5, -0.5))

    def wheelEvent(self, event: QWheelEvent) -> None:
        self.zoom(ZOOM_STEP ** (event.angleDelta().y() / 120), event.position())

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key = Qt.Key(event.key())
        if key in PANS:
            self.pan(PANS[key])
        elif key in (Qt.Key.Key_Plus, Qt.Key.Key_Equal, Qt.Key.Key_Minus):
            self.zoom(1 / ZOOM_STEP if key == Qt.Key.Key_Minus else ZOOM_STEP)
        elif key == Qt.Key.Key_Home:
            self.reset_view()
        else:
            super().keyPressEvent(event)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self._pressed_at = self._pointer = event.position()

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if event.buttons() and self._pointer is not None:
            self.pan(event.position() - self._pointer)
        self._pointer = event.position()
        if self.selected:
            self.update()

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        pressed_at, self._pressed_at = self._pressed_at, None
        if pressed_at is not None and QLineF(pressed_at, event.position()).length() < 4:
            self.select(self._aircraft_at(event.position()))
            self.picked.emit(self.selected)

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        if callsign := self._aircraft_at(event.position()):
            self.opened.emit(callsign)

    def leaveEvent(self, event: QEvent) -> None:
        self._pointer = None
        self.update()

    def _aircraft_at(self, pixel: QPointF) -> str | None:
        near = {
            callsign: 0.0 if blip.label.contains(pixel) else QLineF(blip.at, pixel).length()
            for callsign, blip in self.blips.items()
        }
        return min((c for c in near if near[c] <= REACH), key=near.__getitem__, default=None)

    def _drawn_chart(self) -> tuple[Projection, QPixmap, list[QRectF]]:
        view, density = self.view, self.devicePixelRatioF()
        if not self._chart or (self._chart[0], self._chart[1].devicePixelRatio()) != (
            view,
            density,
        ):
            chart = QPixmap(self.size() * density)
            chart.setDevicePixelRatio(density)
            with QPainter(chart) as painter:
                painter.setRenderHint(QPainter.RenderHint.Antialiasing)
                painter.setFont(self._chart_font)
                names = draw_chart(painter, self._sector, view)
                self._chart = view, chart, [*names, self._draw_legend(painter, view)]
            self._blips = None
        return self._chart

    def _draw_corners(self, painter: QPainter, view: Projection) -> None:
        inner, side = self._corners(), Qt.AlignmentFlag
        painter.setPen(QColor(DARK.accent))
        painter.drawText(inner, side.AlignTop | side.AlignLeft, self._note)
        painter.drawText(inner, side.AlignBottom | side.AlignRight, self._measure(painter, view))
        lost = any(conflict.lost for conflict in self.picture.conflicts)
        painter.setPen(QColor(DARK.error if lost else DARK.warning))
        painter.drawText(inner, TOP_RIGHT, self._alerts())

    def _draw_legend(self, painter: QPainter, view: Projection) -> QRectF:
        rings = self.tr("Rings {0} NM").format(view.ring_step)
        text = f"{self.legend}\n{rings}".strip()
        corner = Qt.AlignmentFlag.AlignBottom | Qt.AlignmentFlag.AlignLeft
        painter.setPen(QColor(DARK.muted))
        painter.drawText(self._corners(), corner, text)
        return painter.boundingRect(self._corners(), corner, text)

    def _corners(self) -> QRectF:
        return QRectF(self.rect()).adjusted(10, 8, -10, -8)

    def _alerts(self) -> str:
        blocked, pair = self.tr("Runway {0} blocked"), self.tr("{0} {1} {2:.1f} NM")
        conflicts = sorted(self.picture.conflicts, key=lambda each: (not each.lost, each.miles))
        lines = [blocked.format(name) for name in self.picture.blocked_runways]
        lines += [pair.format(*each.callsigns, each.miles) for each in conflicts]
        return "\n".join(lines[:MOST_ALERTS])

    def _measure(self, painter: QPainter, view: Projection) -> str:
        """A line from the selected aircraft to the pointer; returns its bearing and length."""
        blip = self.blips.get(self.selected or "")
        if blip is None or self._pointer is None or blip.label.contains(self._pointer):
            return ""
        start, end = view.point(blip.at), view.point(self._pointer)
        painter.save()
        painter.setPen(QPen(QColor(DARK.accent), 1, Qt.PenStyle.DotLine))
        painter.drawLine(blip.at, self._pointer)
        painter.restore()
        bearing = round(start.bearing(end)) or 360
        return self.tr("{0:03}° {1:.1f} NM").format(bearing, start.distance(end))
