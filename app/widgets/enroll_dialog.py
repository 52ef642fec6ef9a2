"""Enroll a speaker from a list of recordings that were made elsewhere."""

from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QDialog,
    QFileDialog,
    QLineEdit,
    QPlainTextEdit,
    QVBoxLayout,
    QWidget,
)

from app.services.background import Progress
from app.services.workspace import Workspace
from app.widgets import Banner, BookPicker, Form, JobBar, button, label, row
from phrasebooks.text import first_few

if TYPE_CHECKING:
    from training.speakers import Doubt, Enrollment


class EnrollDialog(QDialog):
    """Asks for a name and a list of recordings, and enrolls them in the background."""

    def __init__(self, workspace: Workspace, parent: QWidget) -> None:
        super().__init__(parent)
        self._workspace = workspace
        self.setWindowTitle(self.tr("Enroll from recordings"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setMinimumWidth(600)
        self.name = QLineEdit(placeholderText=self.tr("A new speaker, or one to add to"))
        self.list_path = QLineEdit()
        self.banner, self.job_bar = Banner(), JobBar()
        self.notes = QPlainTextEdit(readOnly=True, tabChangesFocus=True)
        self.enroll_button = button(self.tr("Enroll"), self._enroll, "primary")
        self.close_button = button(self.tr("Close"), self.reject)
        self._lay_out()
        self.notes.hide()
        self.enroll_button.setDefault(True)
        self.finished.connect(self.job_bar.cancel)

    def _lay_out(self) -> None:
        about = self.tr(
            "The list is a table with two columns: “path”, an audio file, "
            "and “text”, the word or phrase that is spoken in it."
        )
        form = Form()
        form.add(self.tr("Name"), self.name)
        form.add(self.tr("Phrasebook"), BookPicker(self._workspace))
        form.add(self.tr("List"), self.list_path, button(self.tr("Browse…"), self._browse))
        layout = QVBoxLayout(self)
        layout.setContentsMargins(20, 18, 20, 18)
        layout.setSpacing(12)
        layout.addWidget(label(about, "muted", wrap=True))
        layout.addLayout(form)
        for widget in (self.job_bar, self.banner, self.notes):
            layout.addWidget(widget)
        layout.addLayout(row(None, self.enroll_button, self.close_button))

    def _browse(self) -> None:
        kinds = self.tr("Lists (*.tsv *.csv *.txt);;All files (*)")
        path, _ = QFileDialog.getOpenFileName(self, self.windowTitle(), "", kinds)
        if path:
            self.list_path.setText(path)

    def _enroll(self) -> None:
        if self.job_bar.busy:
            return
        # Windows puts quotes around a path that is copied.
        name, path = self.name.text(), self.list_path.text().strip().strip('"')
        if not (name.strip() and path):
            self.banner.show_message(self.tr("Give a name and choose a list."), "warning")
            return
        workspace, book = self._workspace, self._workspace.preferences.book

        def work(progress: Progress) -> "Enrollment":
            from phrasebooks import load_phrasebook
            from training.speakers import enroll_from_list

            return enroll_from_list(
                workspace.store, name, load_phrasebook(book), Path(path).expanduser(), progress
            )

        self.banner.clear()
        self.notes.hide()
        job = workspace.jobs.run(self, work, self._enrolled, self.banner.show_error)
        job.ended.connect(workspace.speakers_changed)  # a cancel may have come too late
        self.job_bar.follow(job, self.tr("Learning the voice…"))

    def _enrolled(self, result: "Enrollment") -> None:
        self._workspace.choose(speaker=result.speaker)
        done = self.tr("{0} is enrolled. New recordings: {1}.")
        self.banner.show_message(done.format(result.speaker, result.added), "good")
        notes = list(map(self._describe, result.doubts))
        if result.too_little_speech:
            poor = self.tr("There is too little speech to build the unrecorded words well: {0}")
            notes.insert(0, poor.format(first_few(result.built_words)))
        if result.missing_words:
            missing = self.tr("Not recorded, so never recognized: {0}")
            notes.insert(0, missing.format(", ".join(result.missing_words)))
        self.notes.setPlainText("\n".join(notes))
        self.notes.setVisible(bool(notes))
        self.close_button.setFocus()

    def _describe(self, doubt: "Doubt") -> str:
        causes = {
            "silent": self.tr("it is silent"),
            "short": self.tr("it is very short"),
            "long": self.tr("it holds far more speech than its text"),
            "clipped": self.tr("it is too loud, and clipped"),
            "mismatch": self.tr("it sounds unlike the other recordings of “{0}”"),
            "outside_book": self.tr("the phrasebook does not have “{0}”"),
            "relabelled": self.tr("its text was “{0}” before"),
        }
        return f"{doubt.recording.path.name}: {causes[doubt.kind].format(' '.join(doubt.words))}"
