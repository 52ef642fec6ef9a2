"""Backup and restore, one action each."""

from datetime import date
from pathlib import Path

from PySide6.QtCore import QCoreApplication, QUrl
from PySide6.QtGui import QDesktopServices
from PySide6.QtWidgets import QFileDialog, QWidget

from app.services.workspace import Workspace
from app.widgets import Banner, Card, TaskBar, button, confirm, label, row
from app.widgets.save_dialog import ask_where_to_save
from training.store.backup import back_up, restore


def ask_for_backup(parent: QWidget | None) -> str:
    """The backup that the user wants restored; "" if they cancel."""
    title = QCoreApplication.translate("BackupCard", "Restore a backup")
    kinds = QCoreApplication.translate("BackupCard", "Backups (*.zip *.db)")
    return QFileDialog.getOpenFileName(parent, title, str(Path.home()), kinds)[0]


class BackupCard(Card):
    def __init__(self, context: Workspace) -> None:
        super().__init__(self.tr("Your data"))
        self._context = context
        self.banner = Banner()
        self.task_bar = TaskBar()
        self.task_bar.cancel_button.hide()  # a backup or restore is one step
        self.backup_button = button(self.tr("Back up…"), self._back_up)
        self.restore_button = button(self.tr("Restore…"), self._restore)
        folder = QUrl.fromLocalFile(str(context.store.home))
        show = button(self.tr("Open the folder"), lambda: QDesktopServices.openUrl(folder))
        show.setToolTip(folder.toLocalFile())
        about = self.tr(
            "A backup is one file with all speakers, results, settings, "
            "and your own phrasebooks and exercises."
        )
        self.body.addWidget(label(about, "muted", wrap=True))
        self.body.addLayout(row(self.backup_button, self.restore_button, show, None))
        self.body.addWidget(self.task_bar)
        self.body.addWidget(self.banner)

    def _back_up(self) -> None:
        if self.task_bar.busy:
            return
        suggested = str(Path.home() / f"atc-trainer-{date.today()}.zip")
        kinds = self.tr("Backups (*.zip)")
        path = ask_where_to_save(self, self.tr("Back up"), suggested, kinds)
        if not path:
            return
        store, saved = self._context.store, self.tr("The backup is in {0}.").format(path)
        task = self._context.tasks.run(
            self,
            lambda progress: back_up(store, path),
            lambda _: self.banner.show_message(saved, "good"),
            self.banner.show_error,
        )
        self.task_bar.follow(task, self.tr("Backing up…"))

    def _restore(self) -> None:
        if self.task_bar.busy or not (path := ask_for_backup(self)):
            return
        question = self.tr(
            "Replace all speakers, results and settings with those in {0}? "
            "A copy of the present ones is kept."
        )
        if confirm(self, question.format(Path(path).name), self.tr("Restore")):
            home = self._context.store.home
            task = self._context.tasks.run(
                self, lambda progress: restore(path, home), self._restored, self.banner.show_error
            )
            self.task_bar.follow(task, self.tr("Restoring…"))

    def _restored(self, kept: Path | None) -> None:
        self._context.reread()
        done = self.tr("The backup is restored. What it replaced is kept in {0}.")
        self.banner.show_message(done.format(kept), "good")
