"""The pilots' voices: whether their words are printed too, and getting the neural ones."""

from functools import partial

from PySide6.QtWidgets import QCheckBox

from app.i18n.errors import explain
from app.look.theme import set_role
from app.services.workspace import Workspace
from app.widgets import Card, JobBar, button, label, row
from training.pilot_voices import files


class VoicesCard(Card):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__(self.tr("Pilots' voices"))
        self._workspace = workspace
        self.printed = QCheckBox(self.tr("Print what pilots say above the easy level too"))
        self.printed.setChecked(workspace.preferences.print_pilots)
        self.printed.toggled.connect(lambda on: workspace.choose(print_pilots=on))
        self.state, self.job_bar = label(role="muted", wrap=True), JobBar()
        caption = self.tr("Download ({0} MB)").format(files.MEGABYTES)
        self.download_button = button(caption, self._download)
        self.body.addWidget(self.printed)
        line = row(self.state, self.download_button)
        line.setStretch(0, 1)
        self.body.addLayout(line)
        self.body.addWidget(self.job_bar)

    def check(self) -> None:
        home = self._workspace.store.home
        self._workspace.jobs.run(self, lambda _: not files.missing(home), self._show)

    def _show(self, installed: bool) -> None:
        offer = self.tr("Neural voices sound more natural. They speak English only.")
        self.state.setText(
            self.tr("The neural English voices are installed.") if installed else offer
        )
        set_role(self.state, "good" if installed else "muted")
        self.download_button.setVisible(not installed)

    def _download(self) -> None:
        work = partial(files.download, self._workspace.store.home)
        job = self._workspace.jobs.run(self, work, lambda _: self._show(True), self._fail)
        self.download_button.setEnabled(False)
        job.ended.connect(lambda: self.download_button.setEnabled(True))
        self.job_bar.follow(job, self.tr("Downloading…"))

    def _fail(self, error: Exception) -> None:
        self.state.setText(explain(error))
        set_role(self.state, "error")
