"""The time slider under the editor's map, with a mark for each loss of separation."""

from collections.abc import Sequence

from PySide6.QtCore import QRectF, Qt, QTimer
from PySide6.QtGui import QColor, QMouseEvent, QPainter, QPaintEvent
from PySide6.QtWidgets import QPushButton, QSlider, QWidget

from app.look.icons import icon
from app.look.theme import colors
from app.widgets import button, label, row
from training.exercise.editing.preview import SWEEP, Encounter
from training.results import clock

KNOB = 16  # pixels wide, as the theme has it
PLAY_MS = 66  # for each sweep: thirty times as fast as life


class TimeSlider(QSlider):
    """Its value is in seconds. A click goes straight to the time under the pointer."""

    def __init__(self) -> None:
        super().__init__(Qt.Orientation.Horizontal)
        self.setSingleStep(10)
        self.setPageStep(60)
        self.marks: Sequence[float] = ()

    def x_of(self, time: float) -> float:
        return KNOB / 2 + (self.width() - KNOB) * time / max(self.maximum(), 1)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        share = (event.position().x() - KNOB / 2) / (self.width() - KNOB)
        self.setValue(round(share * self.maximum()))
        super().mousePressEvent(event)

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        with QPainter(self) as painter:
            for time in self.marks:
                painter.fillRect(
                    QRectF(self.x_of(time) - 1.5, 1, 3, self.height() - 2), QColor(colors().error)
                )


class TimeBar(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.slider, self.clock = TimeSlider(), label()
        self.slider.setAccessibleName(self.tr("Time"))
        self.play_button = QPushButton(icon("play"), "")
        self.play_button.setCheckable(True)
        self.play_button.setAccessibleName(self.tr("Play"))
        self.play_button.setToolTip(self.tr("Play"))
        self.conflict_button = button("", self._next_conflict)
        self.conflict_button.setToolTip(self.tr("Go to the next loss of separation"))
        self.clock.setMinimumWidth(self.fontMetrics().horizontalAdvance("00:00 / 00:00"))
        self._timer = QTimer(self, interval=PLAY_MS)
        self._timer.timeout.connect(self._play_on)
        self.play_button.toggled.connect(self._play)
        self.slider.valueChanged.connect(self._show_time)
        self.slider.rangeChanged.connect(self._show_time)
        self.setLayout(line := row(self.play_button, self.slider, self.clock, self.conflict_button))
        line.setContentsMargins(0, 0, 0, 0)
        line.setStretch(1, 1)
        self.show_encounters(None)

    def show_encounters(self, encounters: Sequence[Encounter] | None) -> None:
        """None while they are not known."""
        self.slider.marks = [each.time for each in encounters or ()]
        self.slider.update()
        count = "…" if encounters is None else len(encounters)
        self.conflict_button.setText(self.tr("Conflicts: {0}").format(count))
        self.conflict_button.setEnabled(bool(encounters))

    def _show_time(self) -> None:
        self.clock.setText(f"{clock(self.slider.value())} / {clock(self.slider.maximum())}")

    def _next_conflict(self) -> None:
        marks, now = self.slider.marks, self.slider.value()
        self.slider.setValue(round(next((time for time in marks if time > now), marks[0])))

    def _play(self, playing: bool) -> None:
        if not playing:
            self._timer.stop()
            return
        if self.slider.value() == self.slider.maximum():
            self.slider.setValue(0)
        self._timer.start()

    def _play_on(self) -> None:
        self.slider.setValue(self.slider.value() + round(SWEEP))
        self.play_button.setChecked(self.slider.value() < self.slider.maximum())
