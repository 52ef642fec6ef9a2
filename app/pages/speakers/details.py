"""One speaker: readiness for each book, how each word is known, and what was learned in use."""

from collections import Counter
from collections.abc import Iterable
from functools import partial

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QHeaderView, QTreeWidget, QTreeWidgetItem, QVBoxLayout, QWidget

from app.look.icons import icon
from app.pages.speakers.wording import EnrollmentTexts
from app.services.background import Job, Progress
from app.services.workspace import Workspace
from app.widgets import BookPicker, button, confirm, label, row
from app.widgets.pronunciation import play_expected
from phrasebooks import Phrasebook, load_phrasebook
from phrasebooks.errors import InputError
from phrasebooks.pronunciation import Ways, pronounce_in
from training.enrollment.adaptation import ADAPTED, MOST_ADAPTED, adapted_takes, undo_adaptation
from training.enrollment.readiness import Coverage, coverage
from training.store import Store

KEY = Qt.ItemDataRole.UserRole


class Table(QWidget):
    """A hint, a list with columns, and a row of buttons under it."""

    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self.workspace = workspace
        self.list = QTreeWidget()
        self.list.setRootIsDecorated(False)
        self.list.header().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        self.body = QVBoxLayout(self)
        self.body.setContentsMargins(0, 10, 0, 0)
        self._hint = label(role="muted", wrap=True)
        self.body.addWidget(self._hint)
        self.body.addWidget(self.list, 1)

    def describe(self, hint: str, *columns: str) -> None:
        self._hint.setText(hint)
        self.list.setAccessibleName(hint)
        self.list.setHeaderLabels(columns)

    @property
    def key(self) -> str | None:
        item = self.list.currentItem()
        return item.data(0, KEY) if item else None

    def fill(self, rows: Iterable[tuple[str, ...]], chosen: str | None) -> None:
        """Each row is a key, then its cells."""
        self.list.blockSignals(True)
        self.list.clear()
        for key, *cells in rows:
            item = QTreeWidgetItem(self.list, cells)
            item.setData(0, KEY, key)
            if key == chosen or self.list.currentItem() is None:
                self.list.setCurrentItem(item)
        self.list.blockSignals(False)


class Books(Table):
    """The speaker's readiness for each phrasebook."""

    enroll_wanted = Signal()
    every_word_wanted = Signal()

    def __init__(self, workspace: Workspace, picker: BookPicker) -> None:
        super().__init__(workspace)
        hint = self.tr(
            "A speaker reads once for each language. Words that were not recorded are built from "
            "their spelling, in the speaker's own voice, so a new name or phrasebook needs nothing."
        )
        self.describe(hint, self.tr("Phrasebook"), self.tr("Readiness"), self.tr("Words"))
        for column in (0, 1):
            self.list.header().setSectionResizeMode(column, QHeaderView.ResizeMode.ResizeToContents)
        self._picker = picker
        self._job: Job | None = None
        self._coverages: dict[str, Coverage | None] = {}
        self.enroll_button = button(self.tr("Record &what is missing"), self._enroll, "primary")
        self.every_word_button = button(self.tr("Record e&very word"), self.every_word_wanted.emit)
        self.every_word_button.setToolTip(
            self.tr("Seldom needed. It can help with a strong accent, and can be left at any time.")
        )
        self.body.addLayout(row(self.enroll_button, self.every_word_button, None))
        self.list.currentItemChanged.connect(lambda: workspace.choose(book=self.key))
        self.list.itemActivated.connect(self._enroll)

    def show_speaker(self, speaker: str) -> None:
        if self._job is not None:
            self._job.cancel()
        work = partial(_coverages, self.workspace.store, speaker, list(self._picker.choices()))
        self._job = self.workspace.jobs.run(self, work, self._show)
        self.enroll_button.setEnabled(False)
        self.every_word_button.setEnabled(False)

    def follow_book(self) -> None:
        chosen = self.workspace.preferences.book
        for index in range(self.list.topLevelItemCount()):
            if (item := self.list.topLevelItem(index)) and item.data(0, KEY) == chosen:
                self.list.setCurrentItem(item)
        found = self._coverages.get(chosen)
        self.enroll_button.setEnabled(found is not None and not found.ready)
        self.every_word_button.setEnabled(found is not None and found.recorded < found.words)

    def _show(self, coverages: dict[str, Coverage | None]) -> None:
        self._coverages = coverages
        captions, wording = self._picker.choices(), EnrollmentTexts()
        rows = [
            (book, captions.get(book, book), wording.status(found), wording.words(found))
            for book, found in coverages.items()
        ]
        self.fill(rows, self.workspace.preferences.book)
        for index, found in enumerate(coverages.values()):
            if found and found.ready and (item := self.list.topLevelItem(index)):
                item.setIcon(1, icon("good"))
        self.follow_book()

    def _enroll(self) -> None:
        if self.enroll_button.isEnabled():
            self.enroll_wanted.emit()


def _coverages(
    store: Store, speaker: str, books: list[str], progress: Progress
) -> dict[str, Coverage | None]:
    """None for a book that cannot be read."""
    found: dict[str, Coverage | None] = dict.fromkeys(books)
    for index, book in enumerate(books):
        progress(index / len(books))
        try:
            found[book] = coverage(store, speaker, load_phrasebook(book))
        except InputError:
            continue
    return found


class WordTable(Table):
    """The speaker's recorded words, with the chosen phrasebook's other words among them."""

    again_wanted = Signal(str)

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        hint = self.tr(
            "Hear any word, or record it. A built word is played in a synthetic voice, "
            "as it is expected to sound; record it if it is often misheard."
        )
        self.describe(hint, self.tr("Word"), self.tr("How it is known"))
        self._job: Job | None = None
        self._book: Phrasebook | None = None
        self._examples: dict[str, int] = {}  # a take of each recorded word
        self._known: dict[str, str] = {}
        self.listen_button = button(self.tr("&Listen"), self._listen)
        self.again_button = button("", lambda: self.again_wanted.emit(self.key))
        self.body.addLayout(row(self.listen_button, self.again_button, None))
        self.list.itemActivated.connect(self._listen)
        self.list.currentItemChanged.connect(self._follow_word)

    def show_speaker(self, speaker: str) -> None:
        store, name = self.workspace.store, self.workspace.preferences.book
        takes = store.takes(speaker)
        # Later entries win: the shortest take of a word, and of those the latest.
        best_last = sorted(takes, key=lambda take: (take.origin != ADAPTED, -len(take.words)))
        self._examples = {word: take.id for take in best_last for word in take.words}
        counts = Counter(word for take in takes for word in take.words)
        self._known = {w: self.tr("Recorded %n time(s)", "", n) for w, n in counts.items()}
        self._show_words()

        def load(_progress: Progress) -> tuple[Phrasebook, Coverage]:
            book = load_phrasebook(name)
            return book, coverage(store, speaker, book)

        if self._job is not None:
            self._job.cancel()
        # The Phrasebooks tab says when a book cannot be read.
        self._job = self.workspace.jobs.run(self, load, self._add_unrecorded, lambda _: None)

    def _add_unrecorded(self, loaded: tuple[Phrasebook, Coverage]) -> None:
        self._book, found = loaded
        self._known |= dict.fromkeys(found.built, self.tr("Built from its spelling"))
        self._known |= dict.fromkeys(found.missing, self.tr("Not recognized until it is recorded"))
        self._show_words()

    def _show_words(self) -> None:
        self.fill(((word, word, self._known[word]) for word in sorted(self._known)), self.key)
        self._follow_word()

    def _follow_word(self) -> None:
        recorded = self.key in self._examples
        self.listen_button.setEnabled(recorded or bool(self._expected()))
        self.again_button.setEnabled(self.key is not None)
        self.again_button.setText(self.tr("Record &again") if recorded else self.tr("Re&cord it"))

    def _expected(self) -> Ways:
        return pronounce_in(self._book, self.key) if self._book and self.key else ()

    def _listen(self) -> None:
        if self.key in self._examples:
            self.workspace.player.play(self.workspace.store.take_samples(self._examples[self.key]))
        elif self._book and (ways := self._expected()):
            play_expected(self.workspace, self, ways, self._book.language)


class Learned(Table):
    """The transmissions that adaptation has kept, and undo."""

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        hint = self.tr(
            "Transmissions that were confirmed or corrected on the Talk page improve recognition. "
            "The latest {0} are kept."
        )
        self.describe(hint.format(MOST_ADAPTED), self.tr("Transmission"))
        self._speaker = ""
        self.undo_button = button(self.tr("&Undo the latest"), lambda: self._undo(1))
        self.undo_all_button = button(self.tr("Undo &all"), self._undo_all)
        self.body.addLayout(row(self.undo_button, self.undo_all_button, None))
        self.list.itemActivated.connect(self._listen)

    def show_speaker(self, speaker: str) -> None:
        self._speaker = speaker
        takes = adapted_takes(self.workspace.store, speaker)
        self.fill(((str(take.id), take.text) for take in reversed(takes)), None)
        self.undo_button.setEnabled(bool(takes))
        self.undo_all_button.setEnabled(bool(takes))

    def _listen(self) -> None:
        if self.key is not None:
            self.workspace.player.play(self.workspace.store.take_samples(int(self.key)))

    def _undo_all(self) -> None:
        question = self.tr("Forget all that was learned from {0} since the enrollment?")
        if confirm(self, question.format(self._speaker), self.tr("Forget")):
            self._undo(None)

    def _undo(self, count: int | None) -> None:
        undo_adaptation(self.workspace.store, self._speaker, count)
        self.workspace.speakers_changed.emit()
