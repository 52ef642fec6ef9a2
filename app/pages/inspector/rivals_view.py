"""The alternatives word by word, and how the costs of two of them draw apart."""

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QTransform

from app.look.theme import colors
from app.pages.inspector.plotting import Figure, Sketch, TimeAxis, WordAxis, add_lines
from phrasebooks.diagnosis import mark_difference
from recognizer.inspection import Inspection
from recognizer.inspection.rivals import Comparison

ROWS = 8


class RivalsView(Figure):
    def __init__(self) -> None:
        super().__init__(self.tr("Alternatives word by word"))
        self._boxes: list[tuple[QRectF, str, float, bool]] = []  # place, word, cost, differs
        self.add_caption(
            self.tr("The cost of each word; marked where it is not the winner's"), 0, 1
        )
        self._panel = self.add_panel(1, 1)
        self._ranks = self.add_axis(WordAxis("left"), self._panel, 1, 0)
        self._sketch = Sketch(self._draw)
        self._sketch.setZValue(100)  # over the frame's cursor
        self._panel.addItem(self._sketch)
        self.add_caption(self.tr("The second rival's cost so far, less the first's"), 2, 1)
        self._gap_panel = self.add_panel(3, 1)
        self._gap_panel.setXLink(self._panel)
        self.add_axis(pg.AxisItem("left", maxTickLength=3), self._gap_panel, 3, 0).setWidth(44)
        self._time = self.add_axis(TimeAxis(), self._panel, 4, 1)
        self.gap = add_lines(self._gap_panel, color="k")
        self.ci.layout.setRowStretchFactor(1, 2)
        self.ci.layout.setRowStretchFactor(3, 1)

    def show_alternatives(self, inspection: Inspection) -> None:
        phrases, self._boxes = inspection.recognition.alternatives[:ROWS], []
        rows = max(len(phrases), 4)
        for rank, (phrase, path) in enumerate(
            zip(phrases, inspection.analysis.paths, strict=False)
        ):
            spans = mark_difference(phrase.words, phrases[0].words)
            differs = [not span.same for span in spans for _ in span.said]
            for word, segment, other in zip(phrase.words, path.segments, differs, strict=True):
                place = QRectF(segment.start, rows - rank - 1, segment.end - segment.start, 1)
                self._boxes.append((place, word, segment.cost, other))
        ranks = range(len(phrases), 0, -1)
        self._ranks.set_words([str(k) for k in ranks], [(rows - k, rows - k + 1) for k in ranks])
        self._time.set_frames(inspection.sound.frames)
        self.set_extent(self._panel, inspection.frames, rows)
        self.set_extent(self._gap_panel, inspection.frames, 1, -1)
        self.gap.setData([], [])
        self._sketch.update()

    def show_comparison(self, comparison: Comparison) -> None:
        gap = comparison.gap
        self.gap.setData(np.arange(len(gap)) + 0.5, gap, fillLevel=0)
        margin = 0.1 * np.abs(gap).max() + 1
        self.set_extent(
            self._gap_panel, len(gap), max(gap.max(), 0) + margin, min(gap.min(), 0) - margin
        )

    def restyle(self) -> None:
        super().restyle()
        self.gap.setPen(colors().warning, width=1.5)
        self.gap.setBrush(colors().warning_soft)

    def _draw(self, painter: QPainter, to_pixels: QTransform) -> None:
        theme, metrics = colors(), painter.fontMetrics()
        for place, word, cost, differs in self._boxes:
            box = to_pixels.mapRect(place).adjusted(0.7, 2, -0.7, -2)
            painter.setPen(QColor(theme.warning) if differs else Qt.PenStyle.NoPen)
            painter.setBrush(QColor(theme.warning_soft if differs else theme.accent_soft))
            painter.drawRoundedRect(box, 4, 4)
            for text, ink, line in ((word, theme.text, -2), (f"{cost:.0f}", theme.muted, 11)):
                while metrics.horizontalAdvance(text) > box.width() + 1 and text:
                    text = text[:-1] if line < 0 else ""  # half a number would mislead
                painter.setPen(ink)
                painter.drawText(
                    box.center() + QPointF(-metrics.horizontalAdvance(text) / 2, line), text
                )
