"""The picture of the chart that each frame begins with.

A large map takes many frames' time to draw. So it is drawn a few milliseconds at a time, and until
it is whole the last picture stands in, moved and stretched to the new view.
"""

import time
from collections.abc import Iterator
from dataclasses import dataclass

from PySide6.QtCore import QObject, QPointF, QRectF, QTimer, Signal
from PySide6.QtGui import QFont, QPainter, QPixmap

from app.widgets.scope.chart import GLASS, ChartDrawing, Sight
from training.airspace.geometry import Point

SLICE = 0.003  # seconds of drawing, between which the window does its other work
MOST_NAMES = 30  # that labels keep off; each one slows their layout


@dataclass
class _Sheet:
    sight: Sight
    pixmap: QPixmap
    drawing: ChartDrawing


class Backdrop(QObject):
    redrawn = Signal()

    def __init__(self, parent: QObject, font: QFont) -> None:
        super().__init__(parent)
        self._font, self._painter = font, QPainter()
        self._shown: _Sheet | None = None
        self._next: _Sheet | None = None
        self._steps: Iterator[None] = iter(())
        self._timer = QTimer(self, interval=0)
        self._timer.timeout.connect(self._go_on)

    @property
    def busy(self) -> bool:
        return self._timer.isActive()

    @property
    def fixes(self) -> dict[str, Point]:
        """Those that can be seen."""
        return self._shown.drawing.fixes if self._shown else {}

    def names(self, sight: Sight) -> list[QRectF]:
        """The boxes of the chief names."""
        return (
            self._shown.drawing.names[:MOST_NAMES]
            if self._shown and self._shown.sight == sight
            else []
        )

    def paint(self, painter: QPainter, sight: Sight) -> None:
        # A picture that is under way is finished first, or none would be while the map is dragged.
        under_way = self.busy and _shows(self._next, sight)
        if not under_way and (self._next is None or self._next.sight != sight):
            self._begin(sight)
        sheet, view = self._shown if _shows(self._shown, sight) else None, sight.view
        if sheet and sheet.sight.view == view:
            painter.drawPixmap(0, 0, sheet.pixmap)
            return
        painter.fillRect(view.box, GLASS)
        if sheet:
            old = sheet.sight.view
            box = QRectF(view.pixel(old.point(QPointF())), old.box.size() * view.scale / old.scale)
            painter.drawPixmap(box, sheet.pixmap, QRectF(sheet.pixmap.rect()))

    def _begin(self, sight: Sight) -> None:
        pixmap = QPixmap((sight.view.box.size() * sight.density).toSize())
        pixmap.setDevicePixelRatio(sight.density)
        drawing = ChartDrawing(self._painter, sight)
        self._next, self._steps = _Sheet(sight, pixmap, drawing), drawing.steps()
        self._timer.start()

    def _go_on(self) -> None:
        assert self._next is not None
        painter, deadline = self._painter, time.perf_counter() + SLICE
        self._timer.stop()  # so that a fault is not repeated for ever
        painter.begin(self._next.pixmap)
        try:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setFont(self._font)
            unfinished = any(time.perf_counter() > deadline for _ in self._steps)
        finally:
            painter.end()
        if unfinished:
            self._timer.start()
        else:
            self._shown = self._next
            self.redrawn.emit()


def _shows(sheet: _Sheet | None, sight: Sight) -> bool:
    """Whether it is of the same sector, in whatever view."""
    return sheet is not None and sheet.sight.chart.sector is sight.chart.sector
