"""One speaker: readiness for each phrasebook, the recorded words, and what was learned in use."""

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
from phrasebooks import load_phrasebook
from phrasebooks.errors import InputError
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
    enroll_wanted = Signal()

    def __init__(self, workspace: Workspace, picker: BookPicker) -> None:
        super().__init__(workspace)
        hint = self.tr("Words belong to the speaker: a second phrasebook asks only for new ones.")
        self.describe(hint, self.tr("Phrasebook"), self.tr("Readiness"))
        self._picker = picker
        self._job: Job | None = None
        self._coverages: dict[str, Coverage | None] = {}
        self.enroll_button = button(self.tr("Record &what is missing"), self._enroll, "primary")
        self.body.addLayout(row(self.enroll_button, None))
        self.list.currentItemChanged.connect(lambda: workspace.choose(book=self.key))
        self.list.itemActivated.connect(self._enroll)

    def show_speaker(self, speaker: str) -> None:
        if self._job is not None:
            self._job.cancel()
        work = partial(_coverages, self.workspace.store, speaker, list(self._picker.choices()))
        self._job = self.workspace.jobs.run(self, work, self._show)
        self.enroll_button.setEnabled(False)

    def follow_book(self) -> None:
        chosen = self.workspace.preferences.book
        for index in range(self.list.topLevelItemCount()):
            if (item := self.list.topLevelItem(index)) and item.data(0, KEY) == chosen:
                self.list.setCurrentItem(item)
        found = self._coverages.get(chosen)
        self.enroll_button.setEnabled(found is not None and not found.ready)

    def _show(self, coverages: dict[str, Coverage | None]) -> None:
        self._coverages = coverages
        captions, wording = self._picker.choices(), EnrollmentTexts()
        rows = [
            (book, captions.get(book, book), wording.status(found))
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
    again_wanted = Signal(str)

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        hint = self.tr("Hear any word, or record it again.")
        self.describe(hint, self.tr("Word"), self.tr("Times recorded"))
        self._examples: dict[str, int] = {}
        self.listen_button = button(self.tr("&Listen"), self._listen)
        self.again_button = button(
            self.tr("Record &again"), lambda: self.again_wanted.emit(self.key)
        )
        self.body.addLayout(row(self.listen_button, self.again_button, None))
        self.list.itemActivated.connect(self._listen)

    def show_speaker(self, speaker: str) -> None:
        takes = self.workspace.store.takes(speaker)
        # Later entries win: the shortest take of a word, and of those the latest.
        best_last = sorted(takes, key=lambda take: (take.origin != ADAPTED, -len(take.words)))
        self._examples = {word: take.id for take in best_last for word in take.words}
        counts = Counter(word for take in takes for word in take.words)
        self.fill(((word, word, str(counts[word])) for word in sorted(counts)), self.key)
        self.listen_button.setEnabled(bool(counts))
        self.again_button.setEnabled(bool(counts))

    def _listen(self) -> None:
        if self.key is not None:
            self.workspace.player.play(self.workspace.store.take_samples(self._examples[self.key]))


class Learned(Table):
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
