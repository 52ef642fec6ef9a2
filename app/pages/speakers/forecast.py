"""The forecast tab. It loads the voice, and the plotting library, only when it is looked at."""

from typing import TYPE_CHECKING

from PySide6.QtCore import Signal
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QVBoxLayout, QWidget

from app.services.background import Job, Progress
from app.services.workspace import Workspace
from app.widgets import Banner, JobBar
from phrasebooks import Phrasebook, load_phrasebook

if TYPE_CHECKING:
    from app.widgets.forecast_panel import ForecastPanel
    from recognizer import Voice


class ForecastTab(QWidget):
    """The forecast for the chosen speaker and phrasebook."""

    again_wanted = Signal(str)

    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self._workspace = workspace
        self._job: Job | None = None
        self.panel: ForecastPanel | None = None
        self._banner, self._job_bar = Banner(), JobBar()
        self._body = QVBoxLayout(self)
        self._body.setContentsMargins(0, 10, 0, 0)
        self._body.addWidget(self._banner)
        self._body.addWidget(self._job_bar)

    def showEvent(self, event: QShowEvent) -> None:
        if not event.spontaneous():
            self.refresh()

    def refresh(self) -> None:
        store, chosen = self._workspace.store, self._workspace.preferences
        if self._job is not None:
            self._job.cancel()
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
        self._job = self._workspace.jobs.run(
            self, load, lambda loaded: panel.show_forecast(*loaded), self._banner.show_error
        )
        self._job_bar.follow(self._job, self.tr("Loading the voice…"))

    def _panel(self) -> "ForecastPanel":
        if self.panel is None:
            from app.widgets.forecast_panel import ForecastPanel

            self.panel = ForecastPanel(self._workspace.jobs)
            self.panel.rerecord.connect(self.again_wanted)
            self._body.addWidget(self.panel, 1)
        return self.panel
