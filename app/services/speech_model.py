"""Getting the speech model. It goes on whichever page is showing."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from PySide6.QtCore import QObject, Signal

from app.i18n.errors import explain
from app.services.background import Job, Jobs, Progress
from training import model


class ModelInstaller(QObject):
    """The state of the speech model, and the one download or installation that may be under way."""

    changed = Signal()  # of `status`, `job` or `problem`
    started = Signal(str)  # what is going on, for a progress line
    installed = Signal()
    needed = Signal()  # emitted by a page on which the user has asked for what takes the model

    def __init__(self, parent: QObject, home: Path, jobs: Jobs) -> None:
        super().__init__(parent)
        self.status: model.ModelStatus | None = None  # until the first `check` is done
        self.job: Job | None = None
        self.problem = ""  # why the last attempt failed
        self._home, self._jobs = home, jobs

    @property
    def megabytes(self) -> int:
        return round(model.DOWNLOAD_SIZE / 1e6)

    def check(self) -> None:
        self._jobs.run(self, lambda _: model.status(self._home), self._know, in_order=True)

    def download(self) -> None:
        text = self.tr("Downloading the speech model ({0} MB)…").format(self.megabytes)
        self._fetch(partial(model.download, self._home), text)

    def install_from(self, folder: str) -> None:
        text = self.tr("Installing the speech model…")
        self._fetch(partial(model.install_from, folder, self._home), text)

    def _fetch(self, work: Callable[[Progress], model.ModelStatus], text: str) -> None:
        if self.job is None:
            self.problem = ""
            self.job = self._jobs.run(self, work, self._finish, self._fail)
            self.job.ended.connect(self._end)
            self.started.emit(text)
            self.changed.emit()

    def _end(self) -> None:
        self.job = None
        self.changed.emit()
        self.check()  # Cancel may have come too late to stop it

    def _finish(self, status: model.ModelStatus) -> None:
        self.status = status
        self.changed.emit()
        self.installed.emit()

    def _fail(self, error: Exception) -> None:
        self.problem = explain(error)
        self.changed.emit()

    def _know(self, status: model.ModelStatus) -> None:
        if status.state == "ready" and self.status and self.status.state != "ready":
            self._finish(status)
        else:
            self.status = status
            self.changed.emit()
