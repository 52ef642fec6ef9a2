"""The forms that add a phrase or a name to a book."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QCheckBox, QComboBox, QDialog, QLineEdit, QVBoxLayout, QWidget

from app.services.background import Jobs
from app.widgets import Banner, Form, button, label, row
from phrasebooks import Phrasebook
from phrasebooks.teaching import NewPhrase, with_name, with_phrase

LONGEST_FIELD = 300  # characters


class _AddForm(QDialog):
    """It stays open, with the cause in its banner, until the book takes the addition."""

    added = Signal(str)  # the book's new text

    def __init__(self, parent: QWidget, jobs: Jobs, book: Phrasebook, title: str) -> None:
        super().__init__(parent)
        self._jobs, self._book = jobs, book
        self.setWindowTitle(title)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setMinimumWidth(640)
        self.form, self.advice, self.banner = Form(), label(role="muted", wrap=True), Banner()
        self.add_button = button(self.tr("Add"), self._add, "primary")
        self.add_button.setDefault(True)
        layout = QVBoxLayout(self)
        layout.setSpacing(12)
        layout.addLayout(self.form)
        layout.addWidget(self.advice)
        layout.addWidget(self.banner)
        layout.addLayout(row(None, button(self.tr("Cancel"), self.reject), self.add_button))

    def _field(self, caption: str, hint: str, text: str = "") -> QLineEdit:
        field = QLineEdit(text, maxLength=LONGEST_FIELD, placeholderText=hint)
        self.form.add(caption, field)
        return field

    def _addition(self) -> Callable[[], str]:
        """What makes the new text, on a worker thread."""
        raise NotImplementedError

    def _add(self) -> None:
        addition = self._addition()
        self.add_button.setEnabled(False)
        self._jobs.run(self, lambda _: addition(), self._done, self._failed)

    def _done(self, text: str) -> None:
        if self.isVisible():  # it may have been cancelled meanwhile
            self.accept()
            self.added.emit(text)

    def _failed(self, error: Exception) -> None:
        self.banner.show_error(error)
        self.add_button.setEnabled(True)


class PhraseForm(_AddForm):
    def __init__(self, parent: QWidget, jobs: Jobs, book: Phrasebook, words: str = "") -> None:
        super().__init__(parent, jobs, book, self.tr("Add a phrase"))
        self.words = self._field(self.tr("&Words"), self.tr("Without the callsign"), words)
        self.same_as = self._field(
            self.tr("&Means the same as"), self.tr("A phrase of this book, or nothing")
        )
        self.rule = self._field(self.tr("&Rule"), self.tr("Shown in the list; may be left empty"))
        self.corrected = QCheckBox(self.tr("It is not standard: obey it, and correct the trainee"))
        self.corrected.setEnabled(False)
        self.form.add("", self.corrected)
        self.same_as.textChanged.connect(lambda text: self.corrected.setEnabled(bool(text.strip())))
        self.advice.setText(
            self.tr(
                "Write both with the same value, and the phrase takes any other value too. "
                "To a phrase that means nothing else, the pilot only says “roger”."
            )
        )

    def _addition(self) -> Callable[[], str]:
        texts = self.words.text(), self.same_as.text(), self.rule.text()
        return partial(with_phrase, self._book, NewPhrase(*texts, not self.corrected.isChecked()))


class NameForm(_AddForm):
    def __init__(self, parent: QWidget, jobs: Jobs, book: Phrasebook, words: str = "") -> None:
        super().__init__(parent, jobs, book, self.tr("Add a name"))
        captions = {
            "fix": self.tr("Fix"),
            "airline": self.tr("Airline"),
            "station": self.tr("Station"),
            "unit": self.tr("Unit"),
            "aircraft": self.tr("Aircraft type"),
        }
        lists = [name for name, own in book.written.parameters.items() if own.kind == "list"]
        self.kind = QComboBox()
        # A book with lists of its own naming offers those.
        for name in [name for name in captions if name in lists] or lists:
            self.kind.addItem(captions.get(name, name), name)
        self.form.add(self.tr("&Kind"), self.kind)
        self.said = self._field(self.tr("&Said as"), self.tr("In words"), words)
        self.code = self._field(self.tr("&Code"), self.tr("Such as BAW; if empty, the name itself"))
        self.advice.setText(
            self.tr("The callsigns, fixes, stations and runways of an exercise need not be added.")
        )
        self.add_button.setEnabled(bool(lists))

    def _addition(self) -> Callable[[], str]:
        texts = self.kind.currentData(), self.said.text(), self.code.text()
        return partial(with_name, self._book, *texts)
