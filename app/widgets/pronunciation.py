"""Seeing and hearing how the recognizer expects a name to sound."""

from PySide6.QtCore import QStringListModel, Qt
from PySide6.QtWidgets import QCompleter, QLineEdit, QVBoxLayout, QWidget

from app.look.theme import set_role
from app.services.workspace import Workspace
from app.widgets.basics import button, label, row
from phrasebooks import Phrasebook
from phrasebooks.pronunciation import Ways, pronounce_in, synthesize_ways
from training.recordings.audio import Samples, convert


def play_expected(workspace: Workspace, owner: QWidget, ways: Ways, language: str) -> None:
    """Say the pronunciations in a synthetic voice."""

    def render(_progress: object) -> Samples:
        samples, rate = synthesize_ways(ways, language)
        return convert(samples[:, None], rate)

    workspace.jobs.run(owner, render, workspace.player.play)


class PronunciationBox(QWidget):
    """A field for a name, its phones, and a button that says it. Give it a book with `set_book`."""

    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self._workspace = workspace
        self._book: Phrasebook | None = None
        self._ways: Ways = ()
        self._words = QStringListModel(self)
        completer = QCompleter(self._words, self)
        completer.setCaseSensitivity(Qt.CaseSensitivity.CaseInsensitive)
        self.name = QLineEdit(maxLength=60, placeholderText=self.tr("A name, or a respelling"))
        self.name.setAccessibleName(self.tr("Name to hear"))
        self.name.setCompleter(completer)
        self.name.textChanged.connect(self._show)
        self.name.returnPressed.connect(self._play)
        self.listen_button = button(self.tr("Hear it"), self._play)
        self.phones = label(role="muted", wrap=True)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addLayout(row(self.name, self.listen_button))
        layout.addWidget(self.phones)
        self._show()

    def set_book(self, book: Phrasebook | None) -> None:
        """None while the book has an error."""
        self._book = book
        self._words.setStringList(sorted(book.words) if book else [])
        self._show()

    def _show(self) -> None:
        typed = self.name.text().strip()
        self._ways = pronounce_in(self._book, typed) if self._book and typed else ()
        unreadable = bool(self._book and typed and not self._ways)
        if self._ways:
            text = ",  ".join(f"/{''.join(way)}/" for way in self._ways)
        elif unreadable:
            text = self.tr("This cannot be read aloud. Respell it in the phrasebook's language.")
        else:
            text = self.tr("Type a name to hear how it is expected to sound.")
        self.phones.setText(text)
        set_role(self.phones, "warning" if unreadable else "muted")
        self.listen_button.setEnabled(bool(self._ways))

    def _play(self) -> None:
        if self._book and self._ways:
            play_expected(self._workspace, self, self._ways, self._book.language)
