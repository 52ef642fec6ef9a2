"""A new exercise in an airspace: with generated traffic, or empty, to be filled in the editor."""

import random
from functools import partial
from pathlib import Path

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QComboBox, QDialog, QLineEdit, QSpinBox, QVBoxLayout, QWidget

from app.i18n.exercise_text import name, position_text
from app.services.background import Progress
from app.services.workspace import Workspace
from app.widgets import Banner, Form, JobBar, button, label, row
from phrasebooks import InputError
from training.airspace.files.catalogue import airspace_files, load_airspace
from training.airspace.published import RANGES, Airspace
from training.exercise.editing.own_files import empty_exercise, free_name, free_path
from training.exercise.files.catalogue import save_exercise
from training.generating.traffic import MOST_FLIGHTS, TrafficOrder, generate
from training.traffic.plan import DIFFICULTIES

LANGUAGES = {"en": "English", "ru": "Русский"}  # of the shipped phrasebooks
LARGEST_SEED = 999_999_999


def _choice(captions: dict[str, str]) -> QComboBox:
    made = QComboBox()
    for value, caption in captions.items():
        made.addItem(caption, value)
    return made


def _generate(order: TrafficOrder, path: Path, progress: Progress) -> Path:
    text = generate(order, progress)
    progress(1)  # the last chance to be cancelled
    return save_exercise(text, path.stem, path.parent)


class NewExerciseDialog(QDialog):
    generated = Signal(object)  # the Path of the exercise that was saved
    begun = Signal(object)  # the Draft of an empty one

    def __init__(
        self, parent: QWidget, workspace: Workspace, airspace: str, with_traffic: bool
    ) -> None:
        super().__init__(parent)
        self._workspace, self._with_traffic = workspace, with_traffic
        self._folder = workspace.store.exercises_folder
        self.setWindowTitle(
            self.tr("Generate an exercise") if with_traffic else self.tr("New exercise")
        )
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setMinimumWidth(560)
        self.name, self.runway = QLineEdit(maxLength=60), QComboBox()
        self.airspace = _choice({each: each for each in airspace_files()})
        self.airspace.setCurrentText(airspace)
        self.position = _choice({each: position_text(each) for each in RANGES})
        self.language = _choice(LANGUAGES)
        self.language.setCurrentIndex(int(Path(workspace.preferences.book).stem.endswith("-ru")))
        self.difficulty = _choice({each: name(each) for each in DIFFICULTIES})
        self.banner, self.job_bar = Banner(), JobBar()
        verb = self.tr("Generate") if with_traffic else self.tr("Open in the editor")
        self.go_button = button(verb, self._go, "primary")
        self._lay_out()
        self.go_button.setDefault(True)
        self.airspace.currentIndexChanged.connect(self._load_airspace)
        self.position.currentIndexChanged.connect(self._suggest_name)
        self.finished.connect(self.job_bar.cancel)
        self._load_airspace()

    def _lay_out(self) -> None:
        form = Form()
        form.add(self.tr("Airspace"), self.airspace)
        form.add(self.tr("Position"), self.position)
        form.add(self.tr("Runway in use"), self.runway)
        form.add(self.tr("Language on the radio"), self.language)
        form.add(self.tr("Difficulty"), self.difficulty)
        if self._with_traffic:
            self._ask_about_traffic(form)
        form.add(self.tr("Name of the exercise"), self.name)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(20, 18, 20, 18)
        layout.setSpacing(12)
        layout.setSizeConstraint(layout.SizeConstraint.SetMinimumSize)
        layout.addLayout(form)
        layout.addWidget(self.job_bar)
        layout.addWidget(self.banner)
        layout.addLayout(row(None, self.go_button, button(self.tr("Close"), self.reject)))

    def _ask_about_traffic(self, form: Form) -> None:
        self.flights = QSpinBox(minimum=1, maximum=MOST_FLIGHTS, value=TrafficOrder.flights)
        self.seed = QSpinBox(maximum=LARGEST_SEED, value=random.randrange(1, 10_000))
        self.mix = _choice(
            {"": self.tr("As is usual for the position"), "own": self.tr("In these parts")}
        )
        self.parts = [QSpinBox(maximum=99, value=value) for value in (2, 2, 1)]
        self.mix.currentIndexChanged.connect(self._follow_mix)
        self._follow_mix()
        form.add(self.tr("Flights"), self.flights)
        form.add(self.tr("Mix"), self.mix)
        kinds = self.tr("Arrivals"), self.tr("Departures"), self.tr("Overflights")
        line: list[QWidget] = []
        for kind, part in zip(kinds, self.parts, strict=True):
            part.setAccessibleName(kind)
            line += [label(kind), part]
        form.add("", *line)
        form.add(
            self.tr("Seed"),
            self.seed,
            label(self.tr("The same seed gives the same traffic"), "muted"),
        )

    def _follow_mix(self) -> None:
        for part in self.parts:
            part.setEnabled(bool(self.mix.currentData()))

    def _suggest_name(self) -> None:
        if not self.name.isModified():
            stem = f"{self.airspace.currentText()}-{self.position.currentData()}"
            self.name.setText(free_name(stem, self._folder))

    def _load_airspace(self) -> None:
        chosen = self.airspace.currentText()
        self.runway.clear()
        self.banner.clear()
        self._suggest_name()
        self._workspace.jobs.run(
            self, lambda _: load_airspace(chosen), self._offer_runways, self.banner.show_error
        )

    def _offer_runways(self, airspace: Airspace) -> None:
        if airspace.name == self.airspace.currentText():
            self.runway.clear()
            self.runway.addItems(list(airspace.runways))

    def _go(self) -> None:
        if self.job_bar.busy:
            return
        self.banner.clear()
        try:
            path = free_path(self.name.text().strip(), self._folder)
        except InputError as error:
            self.banner.show_error(error)
            self.name.setFocus()
            return
        if self._with_traffic:
            work = partial(_generate, self._order(), path)
            job = self._workspace.jobs.run(self, work, self._done, self.banner.show_error)
            self.job_bar.follow(job, self.tr("Planning the traffic…"))
            return
        book = f"{self.position.currentData()}-{self.language.currentData()}"
        airspace, runway = self.airspace.currentText(), self.runway.currentText()
        self.accept()
        self.begun.emit(empty_exercise(path, airspace, book, runway, self.difficulty.currentData()))

    def _order(self) -> TrafficOrder:
        arrivals, departures, overflights = (part.value() for part in self.parts)
        return TrafficOrder(
            airspace=self.airspace.currentText(),
            position=self.position.currentData(),
            flights=self.flights.value(),
            seed=self.seed.value(),
            difficulty=self.difficulty.currentData(),
            mix=(arrivals, departures, overflights) if self.mix.currentData() else None,
            language=self.language.currentData(),
            runway=self.runway.currentText() or None,
        )

    def _done(self, path: Path) -> None:
        self.accept()
        self.generated.emit(path)
