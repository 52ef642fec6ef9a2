"""A book as a list of its phrases, and the list of what trainees said that it does not teach."""

from collections.abc import Sequence

from PySide6.QtCore import Qt, Signal, SignalInstance
from PySide6.QtWidgets import (
    QHeaderView,
    QLineEdit,
    QTableWidget,
    QTableWidgetItem,
    QVBoxLayout,
    QWidget,
)

from app.pages.phrasebooks.files import MOST_LISTED, ListedPhrase
from app.widgets import button, label, row
from phrasebooks.text import fold
from training.results.not_taught import UntaughtPhrase

ROW_PADDING = 10  # pixels
_TICKS = {True: Qt.CheckState.Checked, False: Qt.CheckState.Unchecked}


class _Table(QTableWidget):
    """Rows of plain text that wraps, chosen whole."""

    def __init__(self, name: str, captions: list[str], narrow: int) -> None:
        super().__init__(0, len(captions))
        self.setAccessibleName(name)
        self.setHorizontalHeaderLabels(captions)
        self.verticalHeader().hide()
        header = self.horizontalHeader()
        header.setDefaultAlignment(Qt.AlignmentFlag.AlignLeft)
        header.setHighlightSections(False)
        header.setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        header.setSectionResizeMode(narrow, QHeaderView.ResizeMode.ResizeToContents)
        header.sectionResized.connect(self.resizeRowsToContents)
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)
        self.setShowGrid(False)
        self.setTextElideMode(Qt.TextElideMode.ElideNone)
        self.setEditTriggers(self.EditTrigger.NoEditTriggers)
        self.setSelectionBehavior(self.SelectionBehavior.SelectRows)
        self.setSelectionMode(self.SelectionMode.SingleSelection)
        self.setVerticalScrollMode(self.ScrollMode.ScrollPerPixel)
        self.setTabKeyNavigation(False)

    def sizeHintForRow(self, line: int) -> int:
        """Padding from a style sheet would be left out when the text is measured, and cut it."""
        return super().sizeHintForRow(line) + ROW_PADDING

    def show_rows(self, rows: Sequence[Sequence[str]]) -> None:
        self.setRowCount(len(rows))
        for line, texts in enumerate(rows):
            for column, text in enumerate(texts):
                self.setItem(line, column, QTableWidgetItem(text))
        self.resizeRowsToContents()


class PhraseList(QWidget):
    """Each phrase with a tick for "taught here", an example and its rule."""

    ticked = Signal(str, bool)  # the name of a phrase, and whether it is to be taught
    chosen = Signal(str)  # an example to try
    phrase_wanted = Signal()
    name_wanted = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.phrases: Sequence[ListedPhrase] = ()
        self.listed: list[ListedPhrase] = []  # those that the search leaves
        self.search = QLineEdit(clearButtonEnabled=True)
        self.search.setAccessibleName(self.tr("Search the phrases"))
        self.search.setPlaceholderText(self.tr("Search the phrases"))
        self.search.textChanged.connect(self.refill)
        self.phrase_button = button(self.tr("Add a phrase…"), self.phrase_wanted.emit)
        self.name_button = button(self.tr("Add a name…"), self.name_wanted.emit)
        captions = [self.tr("Taught here"), self.tr("Example"), self.tr("Rule")]
        self.table = _Table(self.tr("Phrases"), captions, narrow=0)
        self.table.itemChanged.connect(self._tick)
        self.table.itemActivated.connect(self._try)
        self.hint = label(role="muted", wrap=True)
        self._why_empty = ""
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 10, 0, 0)
        layout.addLayout(row(self.search, self.phrase_button, self.name_button))
        layout.addWidget(self.hint)
        layout.addWidget(self.table, 1)

    def show_phrases(self, phrases: Sequence[ListedPhrase], why_empty: str = "") -> None:
        self.phrases, self._why_empty = phrases, why_empty
        for each in (self.phrase_button, self.name_button):
            each.setEnabled(any(phrase.name for phrase in phrases))
        self.refill()

    def refill(self) -> None:
        wanted = fold(self.search.text()).split()
        found = [each for each in self.phrases if all(word in each.searched for word in wanted)]
        self.listed = found[:MOST_LISTED]
        self.table.blockSignals(True)
        self.table.show_rows([("", each.example, each.rule) for each in self.listed])
        for line, phrase in enumerate(self.listed):
            if phrase.name and (tick := self.table.item(line, 0)):
                tick.setCheckState(_TICKS[phrase.taught])
                tick.setData(Qt.ItemDataRole.AccessibleTextRole, phrase.example)
        self.table.blockSignals(False)
        hint = "" if found else self._why_empty or self.tr("No phrase has these words.")
        if len(found) > MOST_LISTED:
            hint = self.tr("Only the first {0} are shown. Search for the others.")
        self.hint.setText(hint.format(MOST_LISTED))
        self.hint.setVisible(bool(hint))

    def _tick(self, item: QTableWidgetItem) -> None:
        self.ticked.emit(self.listed[item.row()].name, item.checkState() == _TICKS[True])

    def _try(self, item: QTableWidgetItem) -> None:
        self.chosen.emit(self.listed[item.row()].transmission)


class UntaughtList(QWidget):
    """What trainees said in exercises and drills that the open book does not teach."""

    phrase_wanted = Signal(object)  # an UntaughtPhrase, like the next two
    name_wanted = Signal(object)
    dismissed = Signal(object)

    def __init__(self) -> None:
        super().__init__()
        self.phrases: Sequence[UntaughtPhrase] = ()
        self.hint = label(role="muted", wrap=True)
        captions = [self.tr("Said"), self.tr("Times"), self.tr("By")]
        self.table = _Table(self.tr("Phrases that are not taught"), captions, narrow=1)
        self.add_button = button(self.tr("Add to the book…"), lambda: self._ask(self.phrase_wanted))
        self.name_button = button(self.tr("Add a name…"), lambda: self._ask(self.name_wanted))
        self.dismiss_button = button(self.tr("Remove from the list"), self._dismiss)
        self.table.itemActivated.connect(self.add_button.click)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 10, 0, 0)
        layout.addWidget(self.hint)
        layout.addWidget(self.table, 1)
        layout.addLayout(row(self.add_button, self.name_button, None, self.dismiss_button))
        self.show_phrases(())

    def show_phrases(self, phrases: Sequence[UntaughtPhrase]) -> None:
        self.phrases = phrases[:MOST_LISTED]
        self.table.show_rows(
            [
                (" ".join(each.words), str(len(each.transmissions)), ", ".join(each.trainees))
                for each in self.phrases
            ]
        )
        self.table.setCurrentCell(0, 0)
        for each in (self.add_button, self.name_button, self.dismiss_button):
            each.setEnabled(bool(phrases))
        self.hint.setText(
            self.tr("Trainees said these, and were neither obeyed nor charged.")
            if phrases
            else self.tr("When a trainee says what this book does not teach, it is listed here.")
        )

    def _ask(self, signal: SignalInstance) -> None:
        signal.emit(self.phrases[self.table.currentRow()])

    def _dismiss(self) -> None:
        self._ask(self.dismissed)
