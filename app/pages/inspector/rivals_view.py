"""The alternatives word by word, and how the costs of two of them draw apart."""

from typing import NamedTuple

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QTransform

from app.look.theme import colors
from app.pages.inspector.plotting import Figure, Sketch, TimeAxis, WordAxis, add_lines, place_labels
from phrasebooks.diagnosis import mark_difference
from recognizer.inspection import Inspection
from recognizer.inspection.rivals import Rivalry

ROWS = 8


class _Box(NamedTuple):
    place: QRectF
    word: str
    cost: float
    differs: bool


class RivalsView(Figure):
    def __init__(self) -> None:
        super().__init__(self.tr("Alternatives word by word"))
        self._rows: list[list[_Box]] = []
        self.add_caption(
            self.tr(
                "The cost of each word's sound in the search; marked where it is not the winner's"
            ),
            0,
            1,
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
        phrases, self._rows = inspection.recognition.alternatives[:ROWS], []
        rows = max(len(phrases), 4)
        for rank, (phrase, path) in enumerate(
            zip(phrases, inspection.analysis.paths, strict=False)
        ):
            spans = mark_difference(phrase.words, phrases[0].words)
            differs = [not span.same for span in spans for _ in span.said]
            self._rows.append([])
            for word, segment, other in zip(phrase.words, path.segments, differs, strict=True):
                place = QRectF(segment.start, rows - rank - 1, segment.end - segment.start, 1)
                self._rows[-1].append(_Box(place, word, segment.cost, other))
        ranks = range(len(phrases), 0, -1)
        self._ranks.set_words([str(k) for k in ranks], [(rows - k, rows - k + 1) for k in ranks])
        self._time.set_frames(inspection.sound.frames)
        self.set_extent(self._panel, inspection.frames, rows)
        self.set_extent(self._gap_panel, inspection.frames, 1, -1)
        self.gap.setData([], [])
        self._sketch.update()

    def show_comparison(self, comparison: Rivalry) -> None:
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
        view = to_pixels.mapRect(self._panel.viewRect())
        for boxes in self._rows:
            placed = [
                box._replace(place=to_pixels.mapRect(box.place).adjusted(0.7, 2, -0.7, -2))
                for box in boxes
            ]
            _draw_boxes(painter, placed)
            seen = [box for box in placed if view.left() <= box.place.center().x() <= view.right()]
            _draw_words(painter, seen, view)


def _draw_boxes(painter: QPainter, boxes: list[_Box]) -> None:
    theme = colors()
    for place, _, cost, differs in boxes:
        painter.setPen(QColor(theme.warning) if differs else Qt.PenStyle.NoPen)
        painter.setBrush(QColor(theme.warning_soft if differs else theme.accent_soft))
        painter.drawRoundedRect(place, 4, 4)
        width = painter.fontMetrics().horizontalAdvance(f"{cost:.0f}")
        if width <= place.width() + 1:
            painter.setPen(theme.muted)
            painter.drawText(place.center() + QPointF(-width / 2, 15), f"{cost:.0f}")


def _draw_words(painter: QPainter, boxes: list[_Box], view: QRectF) -> None:
    """A word that is wider than its box steps up a line, so that it is never cut."""
    rooms = [painter.fontMetrics().horizontalAdvance(box.word) + 3 for box in boxes]
    middles = [box.place.center().x() - view.left() for box in boxes]
    painter.setPen(colors().text)
    spots = place_labels(middles, rooms, view.width(), 2)
    for box, room, spot in zip(boxes, rooms, spots, strict=True):
        if spot:
            x, y = view.left() + spot[0] - room / 2 + 1.5, box.place.center().y() + 3 - 12 * spot[1]
            painter.drawText(QPointF(x, y), box.word)
