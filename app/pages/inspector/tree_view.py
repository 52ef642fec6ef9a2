"""The tree of groups over time, and the counters of the work that it took."""

from collections.abc import Sequence

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QLineF, QPointF, Qt, Signal
from PySide6.QtGui import QColor, QPainter, QPen, QTransform

from app.look.theme import colors
from app.pages.inspector.plotting import LINE, Figure, Sketch, TimeAxis, add_lines
from app.pages.inspector.wording import group_text
from recognizer.inspection import Inspection
from recognizer.inspection.inspection import OUTCOMES
from recognizer.inspection.tree import lay_out_tree

# The mark at a group's end, and its colour in the theme.
MARKS = {
    "finished": ("●", "good"),
    "unfinished": ("○", "muted"),
    "threshold": ("×", "error"),
    "duration": ("▲", "warning"),
    "outranked": ("■", "muted"),
}
_LANE, _LETTER = LINE + 6, 6.2  # pixels
_MARGIN = 0.06  # of the time axis, for the last words' names


class TreeView(Figure):
    """Each group is a line from its birth to its last frame. Zooming in shows more of them."""

    group_clicked = Signal(int)
    pointed = Signal(str)

    def __init__(self) -> None:
        super().__init__(self.tr("Tree of groups"))
        self.lanes: dict[int, int] = {}
        self._inspection: Inspection | None = None
        self._chosen: list[int] = []
        self._count = 1
        self._laid_out_for: object = None
        self.panel = self.add_panel(0, 0)
        self._time = self.add_axis(TimeAxis(), self.panel, 1, 0)
        self._sketch = Sketch(self._draw)
        self.panel.addItem(self._sketch)
        self.hovered.connect(self._point)
        self.clicked.connect(self._choose)

    def show_tree(self, inspection: Inspection, chosen: Sequence[int]) -> None:
        """`chosen` are the groups of the phrase to highlight."""
        if inspection is not self._inspection:
            self._time.set_frames(inspection.sound.frames)
            self.set_extent(self.panel, inspection.frames * (1 + _MARGIN), 1)
        self._inspection, self._chosen, self._laid_out_for = inspection, list(chosen), None
        self._sketch.update()

    def forget(self) -> None:
        self._inspection, self.lanes = None, {}

    def place_of(self, group: int) -> QPointF:
        """Where a group that is shown begins."""
        assert self._inspection is not None
        born = self._inspection.trace.groups["born"][group]
        return QPointF(float(born), (self.lanes[group] + 0.15) / self._count)

    def _lay_out(self, inspection: Inspection) -> None:
        start, end = self.panel.viewRange()[0]
        state = start, end, self.panel.width(), self.panel.height()
        if state != self._laid_out_for:
            self._laid_out_for, self._count = state, max(1, int(self.panel.height() / _LANE))
            letter = _LETTER * (end - start) / max(self.panel.width(), 1)
            wanted = [*inspection.leaves[:1], *self._chosen[-1:], *inspection.leaves[1:]]
            self.lanes = lay_out_tree(inspection, wanted, self._count, (start, end), letter)

    def _draw(self, painter: QPainter, to_pixels: QTransform) -> None:
        inspection, theme = self._inspection, colors()
        if inspection is None:
            return
        self._lay_out(inspection)
        groups, chosen = inspection.trace.groups, set(self._chosen)
        ranked = {group for leaf in inspection.leaves for group in inspection.cells.lineage(leaf)}
        starts = {group: to_pixels.map(self.place_of(group)) for group in self.lanes}
        right = to_pixels.mapRect(self.panel.viewRect()).right()
        faint = QColor(theme.muted)
        faint.setAlpha(70)
        for group, start in starts.items():
            if (parent := int(groups["parent"][group])) in starts:
                painter.setPen(
                    QPen(QColor(theme.accent), 1.5) if group in chosen else QPen(faint, 1)
                )
                painter.drawLine(QLineF(start.x(), starts[parent].y(), start.x(), start.y()))
        for group, start in starts.items():
            end = QPointF(to_pixels.map(QPointF(groups["last"][group] + 1.0, 0)).x(), start.y())
            ink = (
                theme.accent if group in chosen else theme.text if group in ranked else theme.muted
            )
            line = QColor(ink) if group in chosen or group in ranked else faint
            painter.setPen(QPen(line, 3 if group in chosen else 2, c=Qt.PenCapStyle.FlatCap))
            painter.drawLine(start, end)
            painter.setPen(ink)
            word = inspection.word(group)
            x = min(start.x() + 3, right - painter.fontMetrics().horizontalAdvance(word))
            painter.drawText(QPointF(x, start.y() - 5), word)
            mark, colour = MARKS[OUTCOMES[inspection.outcomes[group]]]
            went_on = group in ranked and group not in inspection.leaves
            painter.setPen(ink if went_on else getattr(theme, colour))
            painter.drawText(end + QPointF(-2, 3.5), mark)

    def _group_at(self, x: float, y: float) -> int | None:
        """The last one to begin, in that lane, before that frame."""
        lane = int(y * self._count)
        begun = [g for g, own in self.lanes.items() if own == lane and self.place_of(g).x() <= x]
        return max(begun, key=lambda group: self.place_of(group).x(), default=None)

    def _point(self, panel: object, x: float, y: float) -> None:
        if self._inspection and (group := self._group_at(x, y)):
            self.pointed.emit(group_text(self._inspection, group))

    def _choose(self, panel: object, x: float, y: float) -> None:
        if group := self._group_at(x, y):
            self.group_clicked.emit(group)


class CountersView(Figure):
    def __init__(self) -> None:
        super().__init__(self.tr("Counters"))
        self._panels, self.curves = [], []
        for row, caption in ((0, self.tr("Live groups")), (2, self.tr("Cells computed"))):
            self.add_caption(caption, row, 1)
            self._panels.append(panel := self.add_panel(row + 1, 1))
            self.add_axis(pg.AxisItem("left", maxTickLength=3), panel, row + 1, 0).setWidth(44)
            self.curves.append(add_lines(panel, color="k"))
        self._panels[1].setXLink(self._panels[0])
        self._time = self.add_axis(TimeAxis(), self._panels[0], 4, 1)

    def show_counters(self, inspection: Inspection) -> None:
        self._time.set_frames(inspection.sound.frames)
        counts = inspection.groups_by_frame, inspection.cells_by_frame
        for panel, curve, count in zip(self._panels, self.curves, counts, strict=True):
            curve.setData(np.arange(len(count)) + 0.5, count, fillLevel=0)
            self.set_extent(panel, len(count), 1.1 * max(count.max(), 1))

    def restyle(self) -> None:
        super().restyle()
        for curve in self.curves:
            curve.setPen(colors().accent)
            curve.setBrush(colors().accent_soft)
