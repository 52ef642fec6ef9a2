"""The optional speech model: whether it is here, and getting it."""

from collections.abc import Callable

from PySide6.QtWidgets import QFileDialog

from app.look.theme import set_role
from app.services.background import Progress
from app.services.workspace import Workspace
from app.widgets import Banner, Card, JobBar, button, label, row
from training import model


class ModelCard(Card):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__(self.tr("Speech model"))
        self._workspace = workspace
        self.state = label(wrap=True)
        self.banner, self.job_bar = Banner(), JobBar()
        self.download_button = button(self.tr("Download"), self._download, "primary")
        self.folder_button = button(self.tr("Install from a folder…"), self._install)
        about = self.tr(
            "Optional. It helps with accents and noisy rooms, and nobody has to enroll again. "
            "Downloading it is this program's only use of the network."
        )
        self.body.addWidget(label(about, "muted", wrap=True))
        self.body.addWidget(self.state)
        self.body.addLayout(row(self.download_button, self.folder_button, None))
        self.body.addWidget(self.job_bar)
        self.body.addWidget(self.banner)

    def refresh(self) -> None:
        home = self._workspace.store.home
        self._workspace.jobs.run(self, lambda progress: model.status(home), self._show)

    def _show(self, status: model.ModelStatus) -> None:
        text, role = {
            "ready": (self.tr("Installed: {name}"), "good"),
            "missing": (self.tr("Not installed. The download is {size} MB."), ""),
            "damaged": (self.tr("Damaged, and not in use. Install it again."), "error"),
        }[status.state]
        self.state.setText(text.format(name=status.name, size=round(status.download_size / 1e6)))
        set_role(self.state, role)
        for each in (self.download_button, self.folder_button):
            each.setVisible(status.state != "ready")
            each.setEnabled(not self.job_bar.busy)

    def _download(self) -> None:
        home = self._workspace.store.home
        self._fetch(lambda progress: model.download(home, progress), self.tr("Downloading…"))

    def _install(self) -> None:
        home = self._workspace.store.home
        if folder := QFileDialog.getExistingDirectory(self, self.tr("The folder with the model")):
            self._fetch(
                lambda progress: model.install_from(folder, home, progress), self.tr("Installing…")
            )

    def _fetch(self, work: Callable[[Progress], model.ModelStatus], text: str) -> None:
        self.banner.clear()
        job = self._workspace.jobs.run(self, work, self._installed, self.banner.show_error)
        self.job_bar.follow(job, text)
        job.ended.connect(self.refresh)
        for each in (self.download_button, self.folder_button):
            each.setEnabled(False)

    def _installed(self, status: model.ModelStatus) -> None:
        self._workspace.recognition.reload(self._workspace.preferences)
