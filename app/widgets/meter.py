"""The microphone's level."""

import math

from PySide6.QtCore import QRectF, QSize, Qt
from PySide6.QtGui import QColor, QPainter, QPaintEvent
from PySide6.QtWidgets import QSizePolicy, QWidget

from app.look.theme import colors

RANGE_DB = 60.0  # below full scale, where the bar is empty
SEGMENT = 7  # pixels
FALL = 0.04  # of the scale, for each chunk: the bar jumps up and sinks slowly


class LevelMeter(QWidget):
    """Peak level in decibels: green for speech, amber when loud, red at clipping."""

    def __init__(self) -> None:
        super().__init__()
        self.share = 0.0
        self.setAccessibleName(self.tr("Microphone level"))
        self.setMinimumWidth(80)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)

    def sizeHint(self) -> QSize:
        return QSize(200, 14)

    def set_level(self, peak: float) -> None:
        """`peak` is a sample value, 0 to 1, as `Microphone.level` gives it."""
        share = max(1 + 20 * math.log10(peak) / RANGE_DB, self.share - FALL, 0) if peak > 0 else 0
        if share != self.share:
            self.share = share
            self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        theme = colors()
        count = self.width() // SEGMENT
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setPen(Qt.PenStyle.NoPen)
            for index in range(count):
                place = (index + 0.5) / count
                lit = theme.good if place < 0.87 else theme.warning if place < 0.97 else theme.error
                painter.setBrush(QColor(lit if place <= self.share else theme.border))
                segment = QRectF(index * SEGMENT, 0, SEGMENT - 3, self.height())
                painter.drawRoundedRect(segment, 2, 2)
