"""The aircraft on the scope: symbols, trails, vectors, labels and conflicts."""

from dataclasses import dataclass

from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFontMetricsF, QPainter, QPen, QPolygonF

from app.look.theme import DARK
from app.widgets.scope.chart import AIRSPACE, Projection
from app.widgets.scope.labels import Box, LabelPlacer, Tag, label_lines
from training.results.records import Picture, Target

VECTOR_SECONDS = 60  # of flight, shown by the line ahead of an aircraft
PADDING = 3.0  # pixels inside a label
SYMBOL = 3.5  # half its side


@dataclass(frozen=True)
class Blip:
    """One aircraft, in pixels."""

    at: QPointF
    vector: QLineF
    trail: QPolygonF
    lines: tuple[str, ...]
    label: QRectF
    tone: str  # a colour of the theme


def tones(picture: Picture) -> dict[str, str]:
    """Each aircraft's colour in the theme. Trouble outranks the rest."""
    found = {}
    for target in picture.targets:
        gone = target.strip.handed_to or (target.track.has_landed and not target.strip.to_do)
        found[target.track.callsign] = "muted" if gone else "good"
    for conflict in sorted(picture.conflicts, key=lambda each: each.lost):
        found |= dict.fromkeys(conflict.callsigns, "error" if conflict.lost else "warning")
    return found


def lay_out(
    picture: Picture,
    view: Projection,
    metrics: QFontMetricsF,
    names: list[QRectF],
    reserved: QRectF,
    placer: LabelPlacer,
) -> dict[str, Blip]:
    """The aircraft that are in the air and in view, by callsign."""
    scope = QRectF(0, 0, view.width, view.height)
    flying = (target for target in picture.targets if not target.track.on_ground)
    shown = [t for t in flying if scope.contains(view.pixel(t.track.position))]
    vectors = [_vector(target, view) for target in shown]
    trails = [QPolygonF([view.pixel(point) for point in target.trail]) for target in shown]
    texts = [label_lines(target) for target in shown]
    letter, height = metrics.horizontalAdvance("0"), 3 * metrics.height() + PADDING
    tags = [
        Tag(t.track.callsign, v.x1(), v.y1(), letter * max(map(len, lines)) + 2 * PADDING, height)
        for t, v, lines in zip(shown, vectors, texts, strict=True)
    ]
    clutter = [_box(name) for name in names]
    for vector, trail in zip(vectors, trails, strict=True):
        clutter += [_around(vector.pointAt(0.8)), _around(trail.boundingRect().center())]
    boxes, tone = placer.place(tags, clutter, _box(reserved), _box(scope)), tones(picture)
    return {
        name: Blip(vector.p1(), vector, trail, lines, _rectangle(boxes[name]), tone[name])
        for name, vector, trail, lines in zip(boxes, vectors, trails, texts, strict=True)
    }


def draw_traffic(
    painter: QPainter, picture: Picture, blips: dict[str, Blip], selected: str | None
) -> None:
    for conflict in picture.conflicts:
        one, other = (blips.get(callsign) for callsign in conflict.callsigns)
        if one and other:
            color = QColor(DARK.error if conflict.lost else DARK.warning)
            painter.setPen(
                QPen(color, 1, Qt.PenStyle.SolidLine if conflict.lost else Qt.PenStyle.DashLine)
            )
            painter.drawLine(one.at, other.at)
    for blip in blips.values():
        _draw_aircraft(painter, blip)
    # Last, and on a backing, so that no line runs through the figures.
    for callsign, blip in blips.items():
        _draw_label(painter, blip, callsign == selected)


def _draw_aircraft(painter: QPainter, blip: Blip) -> None:
    color, box, at = QColor(getattr(DARK, blip.tone)), blip.label, blip.at
    painter.setPen(QPen(color.darker(170), 2))
    painter.drawPoints(blip.trail)
    painter.setPen(QColor(DARK.muted))
    edge = QPointF(
        min(max(at.x(), box.left()), box.right()), min(max(at.y(), box.top()), box.bottom())
    )
    painter.drawLine(at, edge)
    painter.setPen(color)
    painter.drawLine(blip.vector)
    painter.fillRect(QRectF(at.x() - SYMBOL, at.y() - SYMBOL, 2 * SYMBOL, 2 * SYMBOL), color)


def _draw_label(painter: QPainter, blip: Blip, selected: bool) -> None:
    color, box = QColor(getattr(DARK, blip.tone)), blip.label
    alert = blip.tone in ("warning", "error")
    backing = QColor(getattr(DARK, f"{blip.tone}_soft")) if alert else QColor(AIRSPACE)
    backing.setAlpha(215)
    painter.fillRect(box, QColor(DARK.accent_soft) if selected and not alert else backing)
    if selected or blip.tone == "error":  # a frame as well as a colour
        painter.setPen(QColor(DARK.accent) if selected else color)
        painter.drawRect(box)
    metrics = painter.fontMetrics()
    baseline = QPointF(round(box.left() + PADDING), round(box.top() + 1 + metrics.ascent()))
    for number, line in enumerate(blip.lines):
        painter.setPen(QColor(DARK.text) if number == 0 and blip.tone == "good" else color)
        painter.drawText(baseline + QPointF(0, number * metrics.height()), line)


def _vector(target: Target, view: Projection) -> QLineF:
    track = target.track
    ahead = track.position.moved(track.course, track.ground_speed * VECTOR_SECONDS / 3600)
    return QLineF(view.pixel(track.position), view.pixel(ahead))


def _around(point: QPointF, pixels: float = 9) -> Box:
    return point.x() - pixels, point.y() - pixels, point.x() + pixels, point.y() + pixels


def _box(area: QRectF) -> Box:
    return area.left(), area.top(), area.right(), area.bottom()


def _rectangle(box: Box) -> QRectF:
    return QRectF(QPointF(*box[:2]), QPointF(*box[2:]))
