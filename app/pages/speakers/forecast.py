"""The forecast tab. It loads the voice, and the plotting library, only when it is looked at."""

from typing import TYPE_CHECKING

from PySide6.QtCore import Signal
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QVBoxLayout, QWidget

from app.services.background import Job, Progress
from app.services.workspace import Workspace
from app.widgets import Banner, TaskBar
from phrasebooks import Phrasebook, load_phrasebook

if TYPE_CHECKING:
    from app.widgets.forecast_panel import ForecastPanel
    from recognizer import Voice


class ForecastTab(QWidget):
    again_wanted = Signal(str)

    def __init__(self, context: Workspace) -> None:
        super().__init__()
        self._context = context
        self._task: Job | None = None
        self.panel: ForecastPanel | None = None
        self._banner, self._task_bar = Banner(), TaskBar()
        self._body = QVBoxLayout(self)
        self._body.setContentsMargins(0, 10, 0, 0)
        self._body.addWidget(self._banner)
        self._body.addWidget(self._task_bar)

    def showEvent(self, event: QShowEvent) -> None:
        if not event.spontaneous():
            self.refresh()

    def refresh(self) -> None:
        store, chosen = self._context.store, self._context.preferences
        if self._task is not None:
            self._task.cancel()
        if not self.isVisible() or not chosen.speaker:
            return

        def load(progress: Progress) -> tuple["Voice", Phrasebook]:
            from training.speakers import load_voice

            voice = load_voice(store, chosen.speaker, chosen.method, progress)
            return voice, load_phrasebook(chosen.book)

        panel = self._panel()
        panel.clear()
        panel.headline.clear()  # it would say that the speaker is not enrolled
        self._banner.clear()
        self._task = self._context.tasks.run(
            self, load, lambda loaded: panel.show_forecast(*loaded), self._banner.show_error
        )
        self._task_bar.follow(self._task, self.tr("Loading the voice…"))

    def _panel(self) -> "ForecastPanel":
        if self.panel is None:
            from app.widgets.forecast_panel import ForecastPanel

            self.panel = ForecastPanel(self._context.tasks)
            self.panel.rerecord.connect(self.again_wanted)
            self._body.addWidget(self.panel, 1)
        return self.panel
