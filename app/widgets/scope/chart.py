"""The map under the traffic: boundary, map lines, rings, procedures, runways and fixes."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from functools import cached_property, partial
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPen, QPolygonF

from app.look.theme import DARK
from app.widgets.scope.layers import main_fixes
from app.widgets.scope.map_lines import segments_by_kind, visible_lines
from app.widgets.scope.projection import Projection
from app.widgets.scope.weather import altitude_text
from training.airspace.geometry import CENTRE, Point, Points
from training.airspace.sector import Hold, Runway, Sector

# A scope is dark in either theme, as real ones are.
GLASS, AIRSPACE = QColor(DARK.rail), QColor(DARK.window).lighter(112)
RINGS, MARKS = QColor(DARK.border), QColor(DARK.muted).darker(125)
FAINT = MARKS.darker(140)
# Dim, and none of them the green, amber or red of an aircraft.
COLORS = {
    "ground": "#39424f",
    "other": "#313a47",
    "airway": "#2c3442",
    "procedure": "#3b3a52",
    "airspace": "#3c4658",
    "restricted": "#63404f",
    "coast": "#33567f",
    "minimums": "#6a6146",
    "departures": "#5f4f86",
    "arrivals": "#2f7069",
    "holds": "#3f8f86",
    "boundary": "#6f819b",
}
CENTRELINE = 18  # miles
HOLD_KNOTS, HOLD_RADIUS = 220, 1.2  # of the pattern as it is drawn; the radius is in miles
TRIANGLE = QPolygonF([QPointF(0, -5), QPointF(4.5, 3.5), QPointF(-4.5, 3.5)])
CELL = 4  # pixels, of the grid that keeps names apart


@dataclass(frozen=True, eq=False)
class SectorChart:
    """A sector, and what can be worked out once for all its views."""

    sector: Sector = field(default_factory=Sector)
    used: frozenset[str] = frozenset()  # the fixes that the flights have to do with
    metric: bool = False

    @cached_property
    def segments(self) -> dict[str, Points]:
        """By layer."""
        return segments_by_kind(self.sector.map) | self._routes()

    @cached_property
    def fixes(self) -> dict[str, list[tuple[str, Point]]]:
        """By layer."""
        named = self.sector.named_fixes
        main = [(name, named.pop(name)) for name in main_fixes(self.sector, self.used)]
        return {"fixes": main, "more_fixes": list(named.items())}

    def _routes(self) -> dict[str, Points]:
        """Procedures share most of their legs, and each leg is drawn once."""
        sector = self.sector
        legs: dict[str, set[tuple[Point, Point]]] = {}
        for procedure in sector.procedures.values():
            departs = procedure.kind == "SID"
            names = procedure.runways or sector.runways if departs else ()
            ends = [_far_end(sector.runways[name]) for name in names if name in sector.runways]
            layer = legs.setdefault("departures" if departs else "arrivals", set())
            for way in filter(None, procedure.ways):
                layer.update(pairwise(sector.fixes[fix] for fix in way))
                layer.update((end, sector.fixes[way[0]]) for end in ends)
        return {layer: np.array(sorted(each)) for layer, each in legs.items() if each}


class Sight(NamedTuple):
    """All that a picture of a chart depends on."""

    chart: SectorChart
    view: Projection
    hidden: frozenset[str]  # layers
    reserved: tuple[QRectF, ...]  # for what the scope writes in its corners
    density: float


class ChartDrawing:
    """A chart drawn in small steps. Each sets its own pen, so the painter may rest between them."""

    def __init__(self, painter: QPainter, sight: Sight) -> None:
        self.names: list[QRectF] = []  # the boxes of runways' and fixes' names, in order of weight
        self.fixes: dict[str, Point] = {}  # those that are drawn
        self._painter, self._chart = painter, sight.chart
        self._view, self._hidden = sight.view, sight.hidden
        self._taken = np.zeros((sight.view.height // CELL + 1, sight.view.width // CELL + 1), bool)
        for box in sight.reserved:
            self._cells(box, 0)[:] = True

    def steps(self) -> Iterator[None]:
        self._painter.fillRect(self._view.box, GLASS)
        self._boundary(Qt.PenStyle.NoPen, AIRSPACE)
        # From the bottom up. Of names that would touch, the earlier one is written.
        for layers, draw in (
            ({"rings"}, self._rings),
            (set(), self._lines),
            ({"holds"}, self._holds),
            (set(), self._compass),
            (set(), self._runways),
            ({"fixes"}, partial(self._fixes, "fixes")),
            ({"minimums"}, self._minimums),
            ({"fixes", "more_fixes"}, partial(self._fixes, "more_fixes")),
            ({"words"}, self._words),
        ):
            yield
            if not layers & self._hidden:
                yield from draw()

    def _lines(self) -> Iterator[None]:
        for layer, color in COLORS.items():
            if layer in self._chart.segments and layer not in self._hidden:
                for lines in visible_lines(self._chart.segments[layer], self._view):
                    self._painter.setPen(QColor(color))
                    self._painter.drawLines(lines)
                    yield
        if "boundary" not in self._hidden:
            self._boundary(QColor(COLORS["boundary"]), Qt.BrushStyle.NoBrush)

    def _holds(self) -> Iterator[None]:
        for fix, hold in self._chart.sector.holds.items():
            self._painter.setPen(QColor(COLORS["holds"]))
            self._painter.drawPolygon(
                self._polygon(_racetrack(self._chart.sector.fixes[fix], hold))
            )
            yield

    def _runways(self) -> Iterator[None]:
        for runway in self._chart.sector.idle_runways:
            self._pavement(runway, FAINT)
        for runway in self._chart.sector.runways.values():
            self._runway(runway)
            yield

    def _polygon(self, points: Iterable[Point]) -> QPolygonF:
        return QPolygonF([self._view.pixel(point) for point in points])

    def _boundary(self, pen: QColor | Qt.PenStyle, brush: QColor | Qt.BrushStyle) -> None:
        painter, sector, view = self._painter, self._chart.sector, self._view
        painter.save()
        painter.setPen(pen)
        painter.setBrush(brush)
        # The outline hides the edge of the filling, which is far quicker without smoothing.
        painter.setRenderHint(QPainter.RenderHint.Antialiasing, pen != Qt.PenStyle.NoPen)
        if sector.boundary:
            painter.drawPolygon(self._polygon(sector.boundary))
        else:
            painter.drawEllipse(view.pixel(CENTRE), *[sector.range * view.scale] * 2)
        painter.restore()

    def _rings(self) -> Iterator[None]:
        view = self._view
        reach, away = (
            math.hypot(view.width, view.height) / 2 / view.scale,
            CENTRE.distance(view.centre),
        )
        for miles in range(view.ring_step, math.ceil(self._chart.sector.range), view.ring_step):
            if abs(miles - away) < reach:
                self._painter.setPen(RINGS.darker(125))
                self._painter.drawEllipse(view.pixel(CENTRE), *[miles * view.scale] * 2)
                yield

    def _compass(self) -> Iterator[None]:
        """Along the scope's edge: bearings from the centre of the rings, while that is in view."""
        box, origin = self._view.box, self._view.pixel(CENTRE)
        origin = origin if box.adjusted(60, 60, -60, -60).contains(origin) else box.center()
        for heading in range(5, 361, 5):
            self._painter.setPen(FAINT)
            east, north = CENTRE.moved(heading, 1)
            across = (box.width() - origin.x() if east > 0 else origin.x()) / max(abs(east), 1e-6)
            down = (origin.y() if north > 0 else box.height() - origin.y()) / max(abs(north), 1e-6)
            way = QPointF(east, -north)
            edge = origin + way * min(across, down)
            self._painter.drawLine(edge, edge - way * (4 if heading % 10 else 8))
            if heading % 30 == 0:
                self._write(edge - way * (24 if across < down else 17), f"{heading:03}")
                yield

    def _runway(self, runway: Runway) -> None:
        def at(to_go: float, pixels_right: float = 0) -> QPointF:
            return self._view.pixel(runway.place(to_go, pixels_right / self._view.scale))

        if "centrelines" not in self._hidden:
            dashes = [QLineF(at(miles), at(miles + 1)) for miles in range(1, CENTRELINE, 2)]
            ticks = [QLineF(at(miles, -4), at(miles, 4)) for miles in range(5, CENTRELINE, 5)]
            self._painter.setPen(QColor(DARK.accent).darker(150))
            self._painter.drawLines(dashes + ticks)
        self._pavement(runway, QColor(DARK.text))
        self._painter.setPen(MARKS)
        if box := self._write(at(0, -14), runway.name) or self._write(at(0, 14), runway.name):
            self.names.append(box.united(QRectF(*runway_ends(runway, self._view)).normalized()))

    def _pavement(self, runway: Runway, color: QColor) -> None:
        self._painter.setPen(QPen(color, 3, c=Qt.PenCapStyle.FlatCap))
        self._painter.drawLine(*runway_ends(runway, self._view))

    def _fixes(self, layer: str) -> Iterator[None]:
        for name, point in self._chart.fixes[layer]:
            if self._view.box.contains(self._view.pixel(point)):
                self._fix(name, point, main=layer == "fixes")
            yield

    def _fix(self, name: str, point: Point, main: bool) -> None:
        """One that has no room waits for the map to be zoomed in, unless a flight uses it."""
        at, needed = self._view.pixel(point), name in self._chart.used
        symbol = TRIANGLE.boundingRect().translated(at)
        if self._cells(symbol, -2).any() and not needed:
            return
        self._painter.setPen(MARKS if main else FAINT)
        written = (
            self._write(at + QPointF(0, down), name, 0 if main else 14) for down in (13, -14)
        )
        box = next(filter(None, written), None)
        if box or needed:
            self._painter.drawPolygon(TRIANGLE.translated(at))
            self._cells(symbol, -1)[:] = True
            self.fixes[name] = point
        if box and main:
            self.names.append(box.united(symbol))

    def _minimums(self) -> Iterator[None]:
        for area in self._chart.sector.minimum_areas:
            outline = self._polygon(area.outline)
            self._painter.setPen(QPen(QColor(COLORS["minimums"]), 1, Qt.PenStyle.DashLine))
            self._painter.drawPolygon(outline)
            self._painter.setPen(QColor(COLORS["minimums"]).lighter(140))
            self._write(
                outline.boundingRect().center(), altitude_text(area.feet, self._chart.metric)
            )
            yield

    def _words(self) -> Iterator[None]:
        for layer in self._chart.sector.map:
            for text, point in layer.labels if layer.kind not in self._hidden else ():
                self._painter.setPen(FAINT)
                self._write(self._view.pixel(point), text, 4)
                yield

    def _write(self, centre: QPointF, text: str, room: int = 0) -> QRectF | None:
        """Unless it would come within `room` pixels of other writing. Gives its box."""
        if not self._view.box.contains(centre):
            return None
        metrics = self._painter.fontMetrics()
        box = QRectF(0, 0, metrics.horizontalAdvance(text) + 2, metrics.height())
        box.moveCenter(centre)
        if self._cells(box, room - 2).any():
            return None
        self._cells(box, -2)[:] = True
        self._painter.drawText(box, Qt.AlignmentFlag.AlignCenter, text)
        return box

    def _cells(self, box: QRectF, margin: int) -> np.ndarray:
        top, left = (max(int(edge - margin) // CELL, 0) for edge in (box.top(), box.left()))
        bottom, right = (int(edge + margin) // CELL + 1 for edge in (box.bottom(), box.right()))
        return self._taken[top:bottom, left:right]


def runway_ends(runway: Runway, view: Projection) -> tuple[QPointF, QPointF]:
    return view.pixel(runway.threshold), view.pixel(_far_end(runway))


def _far_end(runway: Runway) -> Point:
    return runway.place(-runway.length, 0)


def _racetrack(fix: Point, hold: Hold) -> list[Point]:
    """Its inbound leg ends at the fix."""
    side = 1 if hold.turns == "right" else -1
    near = fix.moved(hold.inbound + 90 * side, HOLD_RADIUS)
    far = near.moved(hold.inbound, -HOLD_KNOTS * hold.leg / 3600)
    return [
        centre.moved(hold.inbound + side * (start + turned), HOLD_RADIUS)
        for centre, start in ((near, -90), (far, 90))
        for turned in range(0, 181, 15)
    ]
