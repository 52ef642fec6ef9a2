"""What the Inspector's figures share: axes of time and of words, pictures, and the theme."""

from collections.abc import Callable, Sequence
from typing import Any

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QEvent, QPointF, QRectF, Qt, Signal
from PySide6.QtGui import QFont, QFontMetricsF, QPainter, QTransform

from app.look.theme import colors
from recognizer.arrays import FRAME_SECONDS, Floats, Ints

LINE = 14  # pixels that a line of small text needs
Ticks = list[tuple[float, list[float]]]


def small_font() -> QFont:
    font = QFont()
    font.setPointSizeF(8.5)
    return font


def place_labels(
    middles: Sequence[float], rooms: Sequence[float], length: float, lines: int
) -> list[tuple[float, int] | None]:
    """The middle and the line of each label, whole and clear of the others, all in pixels.

    None for one that would stray too far from its word, which shows once the figure is zoomed.
    """
    free, spots = [0.0] * lines, list[tuple[float, int] | None]()
    for middle, room in zip(middles, rooms, strict=True):
        start, line = min((max(middle - room / 2, free[k]), k) for k in range(lines))
        near = start + room / 2 - middle <= max(room, 2 * LINE)
        spots.append((start + room / 2, line) if near else None)
        free[line] = start + room if near else free[line]
    free = [length] * lines
    for index, spot in reversed(list(enumerate(spots))):  # push back what hangs over the far end
        if spot:
            middle, line = min(spot[0], free[spot[1]] - rooms[index] / 2), spot[1]
            free[line] = middle - rooms[index] / 2
            spots[index] = (middle, line) if free[line] > -1 else None
    return spots


class TimeAxis(pg.AxisItem):
    """Seconds of the recording, over frames from which long pauses were left out."""

    def __init__(self) -> None:
        super().__init__("bottom")
        self._seconds: Floats = np.arange(2.0)

    def set_frames(self, frames: Ints) -> None:
        self._seconds = np.append(frames, frames[-1] + 1) * FRAME_SECONDS
        self.picture = None
        self.update()

    def tickValues(self, low: float, high: float, size: float) -> Ticks:
        places = np.arange(len(self._seconds))
        start, end = np.interp([low, high], places, self._seconds)
        levels = super().tickValues(start, end, size)
        if not levels:
            return []
        spacing, seconds = levels[0]
        ticks: list[float] = []
        for place in np.interp(seconds, self._seconds, places):
            if not ticks or (place - ticks[-1]) * size > 45 * (high - low):
                ticks.append(place)
        return [(spacing, ticks)]

    def tickStrings(self, values: Sequence[float], scale: float, spacing: float) -> list[str]:
        seconds = np.interp(values, np.arange(len(self._seconds)), self._seconds)
        return [self.tr("{0} s").format(f"{round(each, 2):g}") for each in seconds]


class WordAxis(pg.AxisItem):
    """A name by each word, moved aside if need be; two lines of them on top."""

    def __init__(self, side: str) -> None:
        super().__init__(side, maxTickLength=0)
        self._names: dict[float, str] = {}
        self._shown: dict[float, str] = {}
        if side == "top":
            self.setHeight(2 * LINE + 4)

    def set_words(self, words: Sequence[str], spans: Sequence[Sequence[int]]) -> None:
        self._names = {sum(span) / 2: word for word, span in zip(words, spans, strict=False)}
        self.picture = None
        self.update()

    def tickValues(self, low: float, high: float, size: float) -> Ticks:
        upright, metrics = self.orientation == "left", QFontMetricsF(small_font())
        scale = max(size, 1) / (high - low)
        names = {place: word for place, word in self._names.items() if low <= place <= high}
        rooms = [LINE - 3 if upright else metrics.horizontalAdvance(w) + 4 for w in names.values()]
        middles = [(place - low) * scale for place in names]
        lines = ["{}"] if upright else [" \n{}", "{}\n "]
        spots = place_labels(middles, rooms, size, len(lines))
        self._shown = {
            low + spot[0] / scale: lines[spot[1]].format(word)
            for word, spot in zip(names.values(), spots, strict=True)
            if spot
        }
        return [(1, list(self._shown))]

    def tickStrings(self, values: Sequence[float], scale: float, spacing: float) -> list[str]:
        return [self._shown[value] for value in values]


class Sketch(pg.GraphicsObject):
    """Drawn in pixels, so that text keeps its size. Far quicker than an item for each label."""

    def __init__(self, draw: Callable[[QPainter, QTransform], None]) -> None:
        super().__init__()
        self._draw = draw

    def boundingRect(self) -> QRectF:
        return self.viewRect() or QRectF()

    def viewTransformChanged(self) -> None:
        super().viewTransformChanged()
        self.prepareGeometryChange()

    def paint(self, painter: QPainter, *_: object) -> None:
        to_pixels = painter.transform()
        painter.resetTransform()
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setFont(small_font())
        self._draw(painter, to_pixels)


class Figure(pg.GraphicsLayoutWidget):
    """Panels that follow the theme. The wheel zooms, dragging pans, a double click resets."""

    hovered = Signal(object, float, float)  # the panel, and the place in its own units
    clicked = Signal(object, float, float)

    def __init__(self, name: str) -> None:
        super().__init__()
        self._axes: list[pg.AxisItem] = []
        self._extents: dict[pg.ViewBox, QRectF] = {}
        self._cursors: list[pg.InfiniteLine] = []
        self._captions: list[tuple[pg.LabelItem, str]] = []
        self.setAccessibleName(name)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.ci.setContentsMargins(4, 6, 6, 2)
        self.ci.setSpacing(3)
        self.scene().sigMouseMoved.connect(self._hover)
        self.scene().sigMouseClicked.connect(self._click)

    def add_panel(self, row: int, column: int, *, cursor: bool = True, tall: bool = False) -> Any:
        """With `tall` it zooms upwards too, and not only in time."""
        panel = pg.ViewBox(enableMenu=False, defaultPadding=0)
        panel.setMouseEnabled(x=True, y=tall)
        panel.disableAutoRange()
        self.ci.addItem(panel, row, column)
        self._extents[panel] = QRectF(0, 0, 1, 1)
        if cursor:
            self._cursors.append(pg.InfiniteLine(0))
            self._cursors[-1].setZValue(50)
            panel.addItem(self._cursors[-1])
        return panel

    def add_axis(self, axis: Any, panel: pg.ViewBox, row: int, column: int) -> Any:
        axis.linkToView(panel)
        axis.setTickFont(small_font())
        axis.setStyle(hideOverlappingLabels=False, maxTextLevel=0)
        self.ci.addItem(axis, row, column)
        self._axes.append(axis)
        return axis

    def add_caption(self, text: str, row: int, column: int, side: str = "left") -> None:
        """`text` is markup, so never a user's."""
        self._captions.append((self.ci.addLabel(text, row, column, justify=side), text))

    def set_extent(self, panel: pg.ViewBox, width: float, top: float, bottom: float = 0) -> None:
        self._extents[panel] = QRectF(0, bottom, width, top - bottom)
        panel.setLimits(xMin=0, xMax=width, yMin=bottom, yMax=top, minXRange=min(width, 8))
        panel.setRange(self._extents[panel], padding=0)

    def set_frame(self, frame: int) -> None:
        for cursor in self._cursors:
            cursor.setValue(frame + 0.5)

    def restyle(self) -> None:
        theme = colors()
        self.setBackground(theme.surface)
        for axis in self._axes:
            axis.setPen(theme.border)
            axis.setTextPen(theme.text if isinstance(axis, WordAxis) else theme.muted)
        for cursor in self._cursors:
            cursor.setPen(pg.mkPen(theme.accent, width=1.5))
        for caption, text in self._captions:
            caption.setText(text, color=theme.muted, size="9pt")

    def changeEvent(self, event: QEvent) -> None:
        super().changeEvent(event)
        if event.type() == QEvent.Type.PaletteChange and self.isVisible():
            self.restyle()

    def showEvent(self, event: QEvent) -> None:
        super().showEvent(event)
        self.restyle()

    def _hover(self, position: QPointF) -> None:
        self._tell(self.hovered, position)

    def _click(self, event: Any) -> None:
        if event.double():
            for panel, extent in self._extents.items():
                panel.setRange(extent, padding=0)
        else:
            self._tell(self.clicked, event.scenePos())

    def _tell(self, signal: Any, position: QPointF) -> None:
        for panel, extent in self._extents.items():
            place = panel.mapSceneToView(position)
            inside = 0 <= place.x() < extent.right() and extent.top() <= place.y() < extent.bottom()
            if inside and panel.sceneBoundingRect().contains(position):
                signal.emit(panel, place.x(), place.y())


def add_picture(panel: pg.ViewBox, colour_map: str | None = None) -> Any:
    """An image whose first index runs across. The maps used are all uniform in lightness."""
    picture = pg.ImageItem(axisOrder="col-major")
    if colour_map:
        picture.setColorMap(pg.colormap.get(colour_map))
    panel.addItem(picture)
    return picture


def add_lines(panel: pg.ViewBox, connect: str = "all", **pen: Any) -> Any:
    lines = pg.PlotCurveItem(connect=connect, antialias=True, pen=pg.mkPen(**pen))
    panel.addItem(lines)
    return lines


def levels(*images: Floats, spare: float = 1) -> tuple[float, float]:
    """The range of colours, without the `spare` per cent at each end."""
    values = np.concatenate([image.ravel()[:: 1 + image.size // 50_000] for image in images])
    values = values[np.isfinite(values)]
    low, high = np.percentile(values, [spare, 100 - spare]) if len(values) else (0, 1)
    return float(low), float(max(high, low + 1e-3))


def rules(places: Sequence[float] | Ints, length: float) -> tuple[Floats, Floats]:
    """x and y of upright lines at `places`, for `add_lines(connect="pairs")`."""
    return np.repeat(np.asarray(places, float), 2), np.tile([0.0, length], len(places))
