"""The editor's scope: where each flight starts, as a marker that can be dragged and turned."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from PySide6.QtCore import QLineF, QPointF, QRectF, Qt, Signal
from PySide6.QtGui import QColor, QKeyEvent, QMouseEvent, QPainter, QPen, QPolygonF

from app.look.theme import DARK
from app.services.workspace import Workspace
from app.widgets.scope.view import REACH, SLIP, Scope, chart_of
from training.airspace.geometry import Point
from training.exercise.editing.placing import Spot, can_be_moved
from training.exercise.editing.preview import Encounter
from training.results import clock
from training.traffic.plan import Exercise, Flight

DIAMOND = QPolygonF([QPointF(0, -7), QPointF(7, 0), QPointF(0, 7), QPointF(-7, 0)])
HANDLE = 42  # pixels from a marker to the knob that turns it
MOST_LINES = 4  # of writing under one marker
SNAP = 7  # pixels within which a fix draws a flight to it


class _Grip(NamedTuple):
    callsign: str
    turning: bool
    pressed_at: QPointF


class PlanningScope(Scope):
    """It changes nothing itself: it says what was asked for, and is then shown the result."""

    placed = Signal(object)  # the Spot for a new flight
    dragged = Signal(str, object)  # a callsign, and the Spot to which its start was dragged
    turned = Signal(str, float)  # and the heading
    routed = Signal(str)  # a fix to add to the selected flight's route
    dismissed = Signal()  # placing was given up

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self.flights: dict[str, Flight] = {}
        self.placing = self._begun = False
        self._has_placed = False  # with the last press, which may turn out to be a double click
        self._encounters: Sequence[Encounter] = ()
        self._grip: _Grip | None = None
        self._held: Flight | None = None  # as it would be if it were let go now

    def follow_exercise(self, exercise: Exercise) -> None:
        """The view stays as it is unless the sector itself has changed."""
        chart = chart_of(exercise)
        if chart.sector != self.chart.sector or not self._begun:
            self.show_exercise(exercise)
        elif (chart.used, chart.metric) != (self.chart.used, self.chart.metric):
            self.chart = replace(chart, sector=self.chart.sector)
        self._begun = True

    def show_flights(self, flights: Mapping[str, Flight]) -> None:
        self.flights = dict(flights)
        self.update()

    def show_encounters(self, encounters: Sequence[Encounter]) -> None:
        self._encounters = encounters
        self.update()

    def set_placing(self, placing: bool) -> None:
        """The next click puts a new flight there."""
        self.placing = placing
        self.setCursor(Qt.CursorShape.CrossCursor if placing else Qt.CursorShape.ArrowCursor)
        self.show_note(self.tr("Click where the flight starts") if placing else "")

    def knob(self, flight: Flight) -> QPointF:
        return self.view.pixel(flight.position.moved(flight.heading, HANDLE / self.view.scale))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if self.placing and event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self.placed.emit(self._spot(self.view.centre))
        elif self.placing and event.key() == Qt.Key.Key_Escape:
            self.dismissed.emit()
        else:
            super().keyPressEvent(event)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        pixel, point = event.position(), self.view.point(event.position())
        self._has_placed = self.placing
        if self._measures(event):
            super().mousePressEvent(event)
        elif self.placing:
            self.placed.emit(self._spot(point))
        elif event.modifiers() & Qt.KeyboardModifier.ShiftModifier:
            if fix := self._spot(point, REACH).fix:
                self.routed.emit(fix)
        elif grip := self._grip_at(pixel):
            self._grip = grip
            self.select(grip.callsign)
            self.picked.emit(grip.callsign)
        else:
            super().mousePressEvent(event)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        grip, pixel = self._grip, event.position()
        if grip is None:
            super().mouseMoveEvent(event)
            return
        flight = self.flights.get(grip.callsign)
        slipped = QLineF(grip.pressed_at, pixel).length() < SLIP and not self._held
        if flight is None or slipped or not can_be_moved(flight):
            return
        if grip.turning:
            self._held = replace(flight, heading=flight.position.bearing(self.view.point(pixel)))
        else:
            start = self.view.pixel(flight.position) + pixel - grip.pressed_at
            self._held = replace(flight, position=self.view.point(start))
        self.update()

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        grip, held, self._grip, self._held = self._grip, self._held, None, None
        if grip is None:
            super().mouseReleaseEvent(event)
        elif held is not None:
            self.flights[held.callsign] = held  # it stays there until the file has been read again
            if grip.turning:
                self.turned.emit(held.callsign, held.heading)
            else:
                self.dragged.emit(held.callsign, self._spot(held.position))

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        if self._has_placed:
            return
        free = self._grip_at(event.position()) is None and not event.modifiers()
        if free and not self._measures(event):
            self.placed.emit(self._spot(self.view.point(event.position())))
        else:
            self.mousePressEvent(event)

    def _spot(self, point: Point, pixels: int = SNAP) -> Spot:
        return Spot(point, pixels / self.view.scale, self.backdrop.fixes)

    def _grip_at(self, pixel: QPointF) -> _Grip | None:
        """The selected flight comes first. Dragging one that is under way moves its start."""

        def near(at: QPointF) -> bool:
            return QLineF(at, pixel).length() <= REACH

        chosen = self.flights.get(self.selected or "")
        if chosen and near(self.view.pixel(chosen.position)):
            return _Grip(chosen.callsign, False, pixel)
        if chosen and can_be_moved(chosen) and near(self.knob(chosen)):
            return _Grip(chosen.callsign, True, pixel)
        starts = (
            name for name, each in self.flights.items() if near(self.view.pixel(each.position))
        )
        callsign = next(starts, None) or self._aircraft_at(pixel)
        return _Grip(callsign, False, pixel) if callsign else None

    def _from_the_selected(self) -> None:
        """A line that followed the pointer would be in the way here."""

    def _draw_traffic(self, painter: QPainter) -> None:
        painter.save()
        painter.setFont(self._chart_font)
        chosen = self._held or self.flights.get(self.selected or "")
        others = [each for each in self.flights.values() if each.callsign != self.selected]
        written = self.backdrop.names(self._sight)
        if chosen:
            self._draw_plan(painter, chosen)
            self._draw_start(painter, chosen, QColor(DARK.accent), written)
        for flight in others:
            self._draw_start(painter, flight, QColor(DARK.muted), written)
        painter.setPen(QPen(QColor(DARK.error), 1.5))
        for encounter in self._encounters:
            at = self.view.pixel(encounter.place)
            painter.drawEllipse(at, 9, 9)
            self._write(painter, at, clock(encounter.time), written)
        painter.restore()
        super()._draw_traffic(painter)

    def _draw_plan(self, painter: QPainter, flight: Flight) -> None:
        fixes = self.chart.sector.fixes
        route: list[Point] = [
            flight.position,
            *(fixes[fix] for fix in flight.route if fix in fixes),
        ]
        painter.setPen(QPen(QColor(DARK.accent), 1, Qt.PenStyle.DashLine))
        painter.drawPolyline([self.view.pixel(point) for point in route])
        if can_be_moved(flight):
            painter.setPen(QPen(QColor(DARK.accent), 1.5))
            painter.drawLine(self.view.pixel(flight.position), self.knob(flight))
            painter.drawEllipse(self.knob(flight), 5, 5)

    def _draw_start(
        self, painter: QPainter, flight: Flight, color: QColor, written: list[QRectF]
    ) -> None:
        at, flying = self.view.pixel(flight.position), self.blips.get(flight.callsign)
        painter.setPen(QPen(color, 1.5))
        painter.drawPolygon(DIAMOND.translated(at))
        if not (flying and QLineF(flying.at, at).length() < REACH):  # its label then names it
            self._write(painter, at, f"{flight.callsign} {clock(flight.time)}", written)

    def _write(self, painter: QPainter, at: QPointF, text: str, written: list[QRectF]) -> None:
        """Under a marker, and under what has been written there already."""
        box = QRectF(painter.fontMetrics().boundingRect(text)).adjusted(-2, 0, 2, 0)
        box.moveCenter(at + QPointF(0, 16))
        box.moveLeft(min(max(box.left(), 0), self.width() - box.width()))
        lines = (box.translated(0, line * box.height()) for line in range(MOST_LINES))
        free = next((each for each in lines if not any(map(each.intersects, written))), None)
        if free and self.view.box.contains(at):
            written.append(free)
            painter.drawText(free, Qt.AlignmentFlag.AlignCenter, text)
