"""The bay of flight strips."""

from PySide6.QtCore import QRect, QRectF, QSize, Qt, Signal
from PySide6.QtGui import QColor, QFont, QFontMetrics, QPainter, QResizeEvent
from PySide6.QtWidgets import QListWidget, QStyle, QStyledItemDelegate, QStyleOptionViewItem

from app.i18n.exercise_text import level_words, name, task_text
from app.look.theme import colors
from app.pages.exercise.flight_plans import plan_text
from app.widgets.captioned_list import Index
from app.widgets.painting import paint_cached
from app.widgets.scope.labels import CLEARANCES
from app.widgets.scope.traffic import tones
from app.widgets.scope.view import radar_font
from phrasebooks.instructions import Level
from training.results.records import Picture, Strip
from training.traffic.plan import Exercise

Entry = tuple[Strip, str, str]  # with the aircraft's type and wake, and its colour in the theme

HOLDER, INSET, GAP = 5, 6, 5  # pixels
OWN_LEVEL = ("JOIN", "LAND", "TOUCH_AND_GO")  # with these, the pilot chooses the level
SHARES = (0.36, 0.38, 0.26)  # of the width, for the level, the heading and the speed


class StripBay(QListWidget):
    """In the order of arrival, with those that have been handed off at the bottom."""

    picked = Signal(object)  # a callsign
    opened = Signal(str)  # by a double click or Enter

    def __init__(self) -> None:
        super().__init__()
        self.entries: list[Entry] = []
        self._plans: dict[str, str] = {}
        self._glide_levels: dict[str, Level] = {}  # of the flights that start on final
        self._shows_tasks = True
        self.setAccessibleName(self.tr("Flight strips"))
        self._painter = _StripPainter(self)
        self.setItemDelegate(self._painter)
        self.setStyleSheet("QListView { background: transparent; border: none; }")
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setVerticalScrollMode(self.ScrollMode.ScrollPerPixel)
        self.setResizeMode(self.ResizeMode.Adjust)
        self.setMinimumWidth(200)
        self.currentRowChanged.connect(lambda: self.picked.emit(self.selected))
        self.activated.connect(lambda: self.opened.emit(self.selected))

    @property
    def selected(self) -> str | None:
        return self.entries[self.currentRow()][0].callsign if self.currentRow() >= 0 else None

    def select(self, callsign: str | None) -> None:
        callsigns = [strip.callsign for strip, _, _ in self.entries]
        self.setCurrentRow(callsigns.index(callsign) if callsign in callsigns else -1)

    def show_exercise(self, exercise: Exercise) -> None:
        """Only an easy exercise lists what is to be done."""
        self.show_picture(Picture(0))
        self._plans = {flight.callsign: plan_text(flight, exercise) for flight in exercise.flights}
        self._glide_levels = {f.callsign: f.level for f in exercise.flights if f.leg == "final"}
        self._shows_tasks = exercise.difficulty == "easy"

    def boxes(self, strip: Strip) -> tuple[str, str, str]:
        """What the aircraft has been cleared to: level, heading or fix or approach, and speed."""
        steering = f"H{strip.heading:03}" if strip.heading else strip.fix or ""
        steering = CLEARANCES.get(strip.clearance or "", steering)
        speed = f"M.{strip.mach:02}" if strip.mach else f"S{strip.speed}" if strip.speed else ""
        # Nobody gave it that very one, though the trainee may give an equal level later.
        own = strip.clearance in OWN_LEVEL or strip.level is self._glide_levels.get(strip.callsign)
        return "" if own else level_words(strip.level), steering, speed

    def notes(self, strip: Strip) -> str:
        """The lines under a strip's boxes."""
        # A task is not broken across lines.
        tasks = [task_text(task).replace(" ", "\N{NO-BREAK SPACE}") for task in strip.to_do]
        handed_to = [f"→ {name(strip.handed_to)}"] if strip.handed_to else []
        last = " · ".join(handed_to + (tasks if self._shows_tasks else []))
        plan = "" if handed_to else self._plans.get(strip.callsign)
        return "\n".join(filter(None, (plan, last)))

    def show_picture(self, picture: Picture) -> None:
        tone = tones(picture)
        entries = [
            (t.strip, f"{t.track.type}/{t.track.wake}", tone[t.strip.callsign])
            for t in picture.targets
        ]
        entries.sort(key=lambda entry: bool(entry[0].handed_to))
        selected, before = self.selected, self.entries
        self.blockSignals(True)
        while self.count() > len(entries):
            self.takeItem(self.count() - 1)
        self.addItems([""] * (len(entries) - self.count()))
        self.entries = entries
        for row, entry in enumerate(entries):
            old = before[row] if row < len(before) else None
            if old is None or old[0] != entry[0]:
                self._write_up(row)
            if old != entry:
                self.update(self.model().index(row, 0))
        self.select(selected)
        self.blockSignals(False)

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        for row in range(self.count()):
            self._write_up(row)

    def _write_up(self, row: int) -> None:
        strip, item = self.entries[row][0], self.item(row)
        # The text is for screen readers, and for finding a strip by typing.
        item.setText(" ".join([strip.callsign, *self.boxes(strip), self.notes(strip)]))
        item.setSizeHint(self._painter.size_of(strip))


class _StripPainter(QStyledItemDelegate):
    def __init__(self, bay: StripBay) -> None:
        super().__init__(bay)
        self._bay = bay
        self._figures, self._callsign, self._small = (
            radar_font(9),
            radar_font(11),
            QFont(bay.font()),
        )
        self._callsign.setBold(True)
        self._small.setPointSizeF(8.5)
        self._line = QFontMetrics(self._callsign).height() + 4

    def size_of(self, strip: Strip) -> QSize:
        width = self._bay.viewport().width()
        room, tasks = QRect(0, 0, width - HOLDER - 2 * INSET, 0), self._bay.notes(strip)
        needed = QFontMetrics(self._small).boundingRect(room, Qt.TextFlag.TextWordWrap, tasks)
        return QSize(width, 2 * self._line + (needed.height() + 7 if tasks else 0) + GAP)

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        entry, box = self._bay.entries[index.row()], option.rect
        selected = bool(option.state & QStyle.StateFlag.State_Selected)
        content = entry, index.data(), selected
        paint_cached(painter, box, content, lambda own: self._paint(own, box, entry, selected))

    def _paint(self, painter: QPainter, box: QRect, entry: Entry, selected: bool) -> None:
        (strip, kind, tone), theme, paper = entry, colors(), box.adjusted(0, 0, -1, -GAP)
        fill = getattr(theme, f"{tone}_soft") if tone in ("warning", "error") else theme.surface
        painter.setBrush(QColor(theme.accent_soft if selected else fill))
        painter.setPen(QColor(theme.accent if selected else theme.border))
        painter.drawRect(paper)
        painter.fillRect(paper.x(), paper.y(), HOLDER, paper.height() + 1, getattr(theme, tone))
        body = QRectF(paper.adjusted(HOLDER, 0, 0, 0))
        body.setHeight(self._line)
        ink = theme.muted if tone == "muted" else theme.text
        self._write(painter, body, strip.callsign, self._callsign, ink)
        codes = " ".join(filter(None, (kind, strip.squawk)))
        self._write(painter, body, codes, self._figures, theme.muted, Qt.AlignmentFlag.AlignRight)
        self._paint_boxes(painter, body.translated(0, self._line), strip, ink)
        painter.setFont(self._small)
        painter.setPen(QColor(theme.muted))
        tasks = paper.adjusted(HOLDER + INSET, 2 * self._line + 3, -INSET + 1, 0)
        painter.drawText(tasks, Qt.TextFlag.TextWordWrap, self._bay.notes(strip))

    def _paint_boxes(self, painter: QPainter, line: QRectF, strip: Strip, ink: str) -> None:
        left = line.left()
        painter.setBrush(Qt.BrushStyle.NoBrush)
        for share, text in zip(SHARES, self._bay.boxes(strip), strict=True):
            box = QRectF(left, line.top(), share * line.width() - 1 / len(SHARES), line.height())
            painter.setPen(QColor(colors().border))
            painter.drawRect(box)
            self._write(painter, box, text, self._figures, ink)
            left = box.right()

    def _write(
        self,
        painter: QPainter,
        box: QRectF,
        text: str,
        font: QFont,
        color: str,
        side: Qt.AlignmentFlag = Qt.AlignmentFlag.AlignLeft,
    ) -> None:
        painter.setFont(font)
        painter.setPen(QColor(color))
        right = -INSET if side == Qt.AlignmentFlag.AlignRight else 0
        painter.drawText(
            box.adjusted(INSET, 0, right, 0), side | Qt.AlignmentFlag.AlignVCenter, text
        )
