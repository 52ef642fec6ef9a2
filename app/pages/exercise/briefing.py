"""The exercise's title and briefing, beside the scope."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QScrollArea, QVBoxLayout, QWidget

from app.widgets import label
from training.traffic.plan import Exercise

MOST_LINES = 9  # a longer briefing scrolls, and leaves the radio log its room


class Briefing(QScrollArea):
    def __init__(self) -> None:
        super().__init__(widgetResizable=True)
        self.title, self.text = label(role="heading", wrap=True), label(role="muted", wrap=True)
        self._sheet = QWidget()
        lines = QVBoxLayout(self._sheet)
        lines.setContentsMargins(2, 0, 0, 0)
        lines.setSpacing(2)
        lines.addWidget(self.title)
        lines.addWidget(self.text)
        self.setWidget(self._sheet)
        self.setAccessibleName(self.tr("Briefing"))
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)

    def show_exercise(self, exercise: Exercise) -> None:
        self.title.setText(exercise.title)
        self.text.setText(exercise.briefing)
        self.text.setVisible(bool(exercise.briefing))
        self._fit()

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._fit()

    def _fit(self) -> None:
        most = MOST_LINES * self.fontMetrics().lineSpacing()
        self.setFixedHeight(min(max(self._sheet.heightForWidth(self.width()), 0), most))
