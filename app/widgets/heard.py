"""The words that were heard, each with a bar that shows how sure the recognizer is."""

from collections.abc import Sequence

from PySide6.QtCore import QEvent, QRectF, QSize, Qt
from PySide6.QtGui import QColor, QFont, QFontMetrics, QHelpEvent, QPainter, QPaintEvent
from PySide6.QtWidgets import QSizePolicy, QToolTip, QWidget

from app.look.theme import colors
from recognizer.results import WordMatch

SURE, DOUBTFUL = 0.6, 0.35  # the least confidence for a green bar, and for an amber one
BAR = 4  # pixels


class HeardWords(QWidget):
    """Words that wrap like text, each over a bar whose length and colour show its confidence."""

    def __init__(self, point_size: int = 20) -> None:
        super().__init__()
        self._matches: tuple[WordMatch, ...] = ()
        self._dimmed = False
        self._font = QFont(self.font())
        self._font.setPointSize(point_size)
        policy = QSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Preferred)
        policy.setHeightForWidth(True)
        self.setSizePolicy(policy)

    def show_words(self, matches: Sequence[WordMatch], *, dimmed: bool = False) -> None:
        """`dimmed` is for a guess that was not accepted."""
        self._matches, self._dimmed = tuple(matches), dimmed
        self.setAccessibleName(self.text())
        self.updateGeometry()
        self.update()

    def text(self) -> str:
        return " ".join(match.word for match in self._matches)

    def sizeHint(self) -> QSize:
        return QSize(400, self.heightForWidth(400))

    def heightForWidth(self, width: int) -> int:
        boxes = self._boxes(width)
        return round(boxes[-1].bottom()) + 1 if boxes else 0

    def _boxes(self, width: int) -> list[QRectF]:
        metrics = QFontMetrics(self._font)
        height, gap = metrics.height() + BAR + 2, metrics.height() // 3
        boxes, x, y = [], 0, 0
        for match in self._matches:
            advance = metrics.horizontalAdvance(match.word)
            if x and x + advance > width:
                x, y = 0, y + height + gap
            boxes.append(QRectF(x, y, advance, height))
            x += advance + gap
        return boxes

    def event(self, event: QEvent) -> bool:
        if isinstance(event, QHelpEvent):
            for match, box in zip(self._matches, self._boxes(self.width()), strict=True):
                if box.contains(event.pos()):
                    tip = self.tr("Confidence {0}%").format(round(100 * match.confidence))
                    QToolTip.showText(event.globalPos(), tip, self)
                    return True
        return super().event(event)

    def paintEvent(self, event: QPaintEvent) -> None:
        theme = colors()
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setFont(self._font)
            for match, box in zip(self._matches, self._boxes(self.width()), strict=True):
                painter.setPen(QColor(theme.muted if self._dimmed else theme.text))
                painter.drawText(box, Qt.TextFlag.TextDontClip, match.word)
                sure = match.confidence
                color = theme.good if sure >= SURE else theme.warning
                color = color if sure >= DOUBTFUL else theme.error
                painter.setPen(Qt.PenStyle.NoPen)
                for fill, share in ((theme.border, 1.0), (color, max(sure, 0.12))):
                    painter.setBrush(QColor(fill))
                    bar = QRectF(box.left(), box.bottom() - BAR, box.width() * share, BAR)
                    painter.drawRoundedRect(bar, BAR / 2, BAR / 2)
