"""Importing one file: it is read, the airport and a name are chosen, and the airspace is saved."""

from dataclasses import dataclass
from functools import partial
from pathlib import Path

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QComboBox, QDialog, QLineEdit, QVBoxLayout, QWidget

from app.pages.airspace.wording import report_text
from app.services.background import Progress
from app.services.workspace import Workspace
from app.widgets import Banner, Form, JobBar, button, confirm, label, row
from phrasebooks import InputError
from training.airspace.files.catalogue import check_new_name, save_airspace
from training.airspace.importing.reading import (
    ImportSource,
    build_airspace,
    open_source,
    usual_name,
)
from training.exercise.files.catalogue import misfits


@dataclass(frozen=True)
class ImportedAirspace:
    name: str
    report: str  # in the window's language
    misfits: list[InputError]  # of the exercises that were written for an airspace of this name


def _import(
    source: ImportSource, name: str, airport: str | None, exercises: Path, progress: Progress
) -> ImportedAirspace:
    airspace, report = build_airspace(source, name, airport, progress)
    text = report_text(report)
    progress(1)  # the last chance to be cancelled
    name = save_airspace(airspace, replace=True).stem
    return ImportedAirspace(name, text, misfits(name, exercises))


class AirspaceImportDialog(QDialog):
    imported = Signal(object)  # an ImportedAirspace

    def __init__(self, parent: QWidget, workspace: Workspace, path: Path) -> None:
        super().__init__(parent)
        self._jobs, self._path = workspace.jobs, path
        self._exercises = workspace.store.exercises_folder
        self._source: ImportSource | None = None
        self.setWindowTitle(self.tr("Import an airspace"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.airport = QComboBox(placeholderText=self.tr("Choose one"), maxVisibleItems=20)
        self.airport.setSizeAdjustPolicy(
            self.airport.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon
        )
        self.name = QLineEdit(maxLength=60)
        self.name.setMinimumWidth(420)
        self.banner, self.job_bar = Banner(), JobBar()
        self.import_button = button(self.tr("Import"), self._begin, "primary")
        self._lay_out()
        self.import_button.setDefault(True)
        self.airport.currentIndexChanged.connect(self._follow_airport)
        self.finished.connect(self.job_bar.cancel)
        self.job_bar.cancel_button.clicked.connect(self.reject)
        self._follow_airport()
        job = self._jobs.run(self, partial(open_source, path), self._offer, self.banner.show_error)
        self.job_bar.follow(job, self.tr("Reading…"))

    def _lay_out(self) -> None:
        form = Form()
        form.add(self.tr("Airport"), self.airport)
        form.add(self.tr("Name of the airspace"), self.name)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(20, 18, 20, 18)
        layout.setSpacing(12)
        layout.setSizeConstraint(layout.SizeConstraint.SetMinimumSize)
        layout.addWidget(label(self._path.name, "heading", wrap=True))
        layout.addLayout(form)
        layout.addWidget(self.job_bar)
        layout.addWidget(self.banner)
        layout.addLayout(row(None, self.import_button, button(self.tr("Close"), self.reject)))

    def _offer(self, source: ImportSource) -> None:
        self._source = source
        for code, description in source.airports.items():
            self.airport.addItem(f"{code}  {description}".strip(), code)
        if len(source.airports) > 1:
            self.banner.show_message(self.tr("This file has several airports. Which is yours?"))
            self.airport.setFocus()
        else:
            self.airport.setPlaceholderText(self.tr("The file names none"))
            self.airport.setCurrentIndex(len(source.airports) - 1)
            self.name.setFocus()
        self._follow_airport()

    def _follow_airport(self) -> None:
        several, chosen = self.airport.count() > 1, self.airport.currentData()
        self.airport.setEnabled(several)
        self.import_button.setEnabled(self._source is not None and (bool(chosen) or not several))
        if self._source and not self.name.isModified():
            self.name.setText(usual_name(self._source, chosen))

    def _begin(self) -> None:
        name = self.name.text().strip()
        if self._source is None or self.job_bar.busy or not self._may_take(name):
            return
        work = partial(_import, self._source, name, self.airport.currentData(), self._exercises)
        job = self._jobs.run(self, work, self._done, self.banner.show_error)
        self.job_bar.follow(job, self.tr("Importing…"))

    def _may_take(self, name: str) -> bool:
        self.banner.clear()
        try:
            taken = check_new_name(name, replace=True).exists()
        except InputError as error:
            self.banner.show_error(InputError(error.cause))
            self.name.setFocus()
            return False
        question = self.tr(
            "Replace the airspace “{0}”? Its exercises will use the new one. A copy is kept."
        )
        return not taken or confirm(self, question.format(name), self.tr("Replace"))

    def _done(self, imported: ImportedAirspace) -> None:
        self.accept()
        self.imported.emit(imported)
