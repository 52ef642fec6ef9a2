"""A phrase's distance matrix with the search drawn over it, and its features after warping."""

from itertools import pairwise

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QRectF, Qt, Signal
from PySide6.QtGui import QColor

from app.pages.inspector.plotting import (
    Figure,
    TimeAxis,
    WordAxis,
    add_lines,
    add_picture,
    levels,
    rules,
)
from app.pages.inspector.wording import cell_text
from recognizer.inspection import Inspection, Matrix

# These lie on the colour maps, not on the theme's background. They differ in lightness as well.
PATH, CUT_OFF, DIAGONAL, BORDER = "#000000", "#ff4d6d", "#ffffff", "#55ffffff"
VEIL = (14, 16, 30, 150)  # over the cells that were never computed
RECORDED, BUILT = "●", "○"  # beside a template's word
_PIXELS = 1200  # a longer side is thinned out


class PhraseFigure(Figure):
    input_clicked = Signal(int)  # the word's place in the phrase
    template_clicked = Signal(int)
    pointed = Signal(str)

    def __init__(self, name: str) -> None:
        super().__init__(name)
        self.matrix: Matrix | None = None
        self._inspection: Inspection | None = None

    def forget(self) -> None:
        self._inspection = self.matrix = None

    def _click_word(self, frame: float, *, template: bool) -> None:
        place = self.matrix.word_at_frame(int(frame)) if self.matrix else None
        if place is not None:
            (self.template_clicked if template else self.input_clicked).emit(place)


class MatrixView(PhraseFigure):
    def __init__(self) -> None:
        super().__init__(self.tr("Distance matrix"))
        self._accumulated = False
        self.panel = self.add_panel(1, 2, tall=True)
        self.template_panel = self.add_panel(1, 1, cursor=False, tall=True)
        self.input_panel = self.add_panel(2, 2)
        self.template_panel.setMouseEnabled(x=False)
        self.template_panel.setYLink(self.panel)
        self.input_panel.setXLink(self.panel)
        self.template_panel.setFixedWidth(44)
        self.input_panel.setFixedHeight(44)
        self._heard = self.add_axis(WordAxis("top"), self.panel, 0, 2)
        self._words = self.add_axis(WordAxis("left"), self.template_panel, 1, 0)
        self._time = self.add_axis(TimeAxis(), self.input_panel, 3, 2)
        self._add_scale()
        self._distances = add_picture(self.panel)
        self._distances.setLookupTable(_near_is_bright())
        self.overlay = add_picture(self.panel)
        self.overlay.setLookupTable(np.array([VEIL, (0,) * 4, QColor(CUT_OFF).getRgb()], np.uint8))
        self._template = add_picture(self.template_panel, "magma")
        self._input = add_picture(self.input_panel, "magma")
        self._borders = add_lines(self.panel, "pairs", color=QColor(BORDER))
        self._template_borders = add_lines(self.template_panel, "pairs", color="w")
        self._input_borders = add_lines(self.input_panel, "pairs", color="w")
        self.diagonal = add_lines(self.panel, "finite", color=DIAGONAL, style=Qt.PenStyle.DashLine)
        self.path = add_lines(self.panel, "finite", color=PATH, width=1.3)
        self.path.setShadowPen(pg.mkPen("w", width=2.6))
        self._lost = pg.ScatterPlotItem(size=22, pen=pg.mkPen(CUT_OFF, width=3), brush=None)
        self.panel.addItem(self._lost)
        self.hovered.connect(self._point)
        self.clicked.connect(self._choose)

    def show_matrix(self, inspection: Inspection, matrix: Matrix, lost: int | None = None) -> None:
        """`lost` is a frame at which to ring the path."""
        self._inspection, self.matrix = inspection, matrix
        frames, height = matrix.shape
        self._heard.set_words(matrix.words, matrix.spans)
        marks = (RECORDED if inspection.origin(k).source else BUILT for k in matrix.templates)
        names = [f"{word} {mark}" for word, mark in zip(matrix.words, marks, strict=True)]
        self._words.set_words(names, list(pairwise(matrix.borders.tolist())))
        self._time.set_frames(inspection.sound.frames)
        self._show_distances()
        self._show_features(matrix)
        across, up = rules(np.unique(matrix.spans), height), rules(matrix.borders[1:-1], frames)
        self._borders.setData(np.append(across[0], up[1]), np.append(across[1], up[0]))
        self._show_path(matrix, lost)
        bands = matrix.input_features().shape[1]
        self.set_extent(self.template_panel, bands, height)
        self.set_extent(self.input_panel, frames, bands)
        self.set_extent(self.panel, frames, height)

    def set_accumulated(self, accumulated: bool) -> None:
        self._accumulated = accumulated
        self._show_distances()

    def _add_scale(self) -> None:
        self._scale_panel = pg.ViewBox(enableMenu=False, enableMouse=False, defaultPadding=0)
        self._scale_panel.setFixedWidth(10)
        self.ci.addItem(self._scale_panel, 1, 3)
        self.add_axis(pg.AxisItem("right", maxTickLength=3), self._scale_panel, 1, 4).setWidth(50)
        self._scale = add_picture(self._scale_panel)
        self._scale.setImage(np.arange(256)[None], lut=_near_is_bright(), levels=(0, 255))

    def _show_distances(self) -> None:
        if self.matrix is None:
            return
        step = 1 + max(self.matrix.shape) // _PIXELS
        image = (self.matrix.accumulated if self._accumulated else self.matrix.local)(step)
        low, high = levels(self.matrix.corridor.totals if self._accumulated else image)
        high += 0.4 * (high - low) * self._accumulated  # the darkest colour is for no cell at all
        area = QRectF(0, 0, image.shape[0] * step, image.shape[1] * step)
        self._distances.setImage(np.nan_to_num(image, nan=high), levels=(low, high), rect=area)
        self.overlay.setImage(self.matrix.state(step), levels=(0, 3), rect=area)
        self._scale.setRect(QRectF(0, low, 1, high - low))
        self._scale_panel.setRange(xRange=(0, 1), yRange=(low, high), padding=0)

    def _show_features(self, matrix: Matrix) -> None:
        spoken, template = matrix.input_features(), matrix.template_features()
        scale, bands = levels(spoken, template), spoken.shape[1]
        self._input.setImage(spoken, levels=scale)
        self._template.setImage(template.T, levels=scale)
        self._input_borders.setData(*rules(np.unique(matrix.spans), bands))
        self._template_borders.setData(*rules(matrix.borders[1:-1], bands)[::-1])

    def _show_path(self, matrix: Matrix, lost: int | None) -> None:
        x, y = matrix.path.frames + 0.5, matrix.path.heights + 0.5
        pauses = np.flatnonzero(np.diff(x) > 1) + 1
        self.path.setData(np.insert(x, pauses, np.nan), np.insert(y, pauses, np.nan))
        ring = [] if lost is None else [min(int(np.searchsorted(x, lost)), len(x) - 1)]
        self._lost.setData([] if lost is None else [lost + 0.5], y[ring])  # it may lie in a pause
        if matrix.diagonal is None:
            self.diagonal.setData([], [])
        else:
            frames = np.append(np.arange(len(matrix.diagonal)) + 0.5, np.nan)
            edges = np.vstack([matrix.diagonal, [np.nan, np.nan]])
            self.diagonal.setData(np.tile(frames, 2), edges.T.ravel())

    def _point(self, panel: object, x: float, y: float) -> None:
        if panel is self.panel and self._inspection and self.matrix:
            self.pointed.emit(cell_text(self._inspection, self.matrix, int(x), int(y)))

    def _choose(self, panel: object, x: float, y: float) -> None:
        if panel is not self.template_panel:
            self._click_word(x, template=False)
        elif self.matrix:
            self.template_clicked.emit(self.matrix.word_at_height(int(y)))


class WarpedView(PhraseFigure):
    """The input, the templates stretched along the path, and what differs between them."""

    def __init__(self) -> None:
        super().__init__(self.tr("Features after warping"))
        captions = (self.tr("Input"), self.tr("Templates, warped"), self.tr("Difference"))
        self.panels = [self.add_panel(row, 1) for row in (1, 2, 3)]
        for row, (caption, panel) in enumerate(zip(captions, self.panels, strict=True), 1):
            self.add_caption(caption.replace(" ", "<br>"), row, 0, "right")
            if row > 1:
                panel.setXLink(self.panels[0])
        maps = ("magma", "magma", "cividis")
        self._pictures = [add_picture(*each) for each in zip(self.panels, maps, strict=True)]
        self._borders = [add_lines(panel, "pairs", color="w") for panel in self.panels]
        self._words = self.add_axis(WordAxis("top"), self.panels[0], 0, 1)
        self._time = self.add_axis(TimeAxis(), self.panels[0], 4, 1)
        self.clicked.connect(self._choose)

    def show_matrix(self, inspection: Inspection, matrix: Matrix) -> None:
        self.matrix = matrix
        spoken, warped = matrix.input_features(), matrix.warped_features()
        apart, scale = np.abs(spoken - warped), levels(spoken, warped)
        for k, image in enumerate((spoken, warped, apart)):
            self._pictures[k].setImage(image, levels=levels(apart) if image is apart else scale)
            self._borders[k].setData(*rules(np.unique(matrix.spans), image.shape[1]))
            self.set_extent(self.panels[k], *image.shape)
        self._words.set_words(matrix.words, matrix.spans)
        self._time.set_frames(inspection.sound.frames)

    def _choose(self, panel: object, x: float, y: float) -> None:
        self._click_word(x, template=panel is self.panels[1])


def _near_is_bright() -> np.ndarray:
    return pg.colormap.get("viridis").getLookupTable(nPts=256)[::-1].copy()
