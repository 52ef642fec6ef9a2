"""One run, moment by moment: the timeline, the trainee's own voice, and the scope as it was."""

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QSplitter, QVBoxLayout, QWidget

from app.look.icons import icon
from app.services.inspected import stored_source
from app.widgets import button, row
from app.widgets.grade import GradeCard
from app.widgets.misheard import MisheardDialog
from app.widgets.page import Page
from app.widgets.radio_log import RadioLog
from app.widgets.scope.view import Scope
from phrasebooks import InputError
from training.results import (
    Debrief,
    audio_of,
    clock,
    load_debrief,
    mark_misrecognition,
    picture_at,
)
from training.results.records import Transmission
from training.store import Store


class DebriefView(QWidget):
    """A finished run: its grade, its timeline, and the scope at the chosen moment."""

    regraded = Signal()
    inspecting = Signal(int, int)  # the run, and the line of the timeline

    def __init__(self, page: Page) -> None:
        super().__init__()
        self._page, self._workspace = page, page.workspace
        self._store = page.workspace.store
        self.debrief: Debrief | None = None
        self.grade, self.timeline, self.scope = GradeCard(), RadioLog(), Scope(page.workspace)
        self.timeline.setAccessibleName(self.tr("Timeline"))
        self.timeline.currentRowChanged.connect(self._show_moment)
        self.timeline.activated.connect(self._listen)
        self.listen_button = button(self.tr("&Listen"), self._listen)
        self.listen_button.setIcon(icon("play"))
        self.mistake_button = button(self.tr("&Next mistake"), self._next_mistake)
        self.misheard_button = button(self.tr("I was &misheard…"), self._mark)
        self.inspect_button = button(self.tr("&Inspect"), self._inspect)
        self.buttons = row(self.mistake_button, self.listen_button, self.misheard_button)
        self.buttons.addWidget(self.inspect_button)
        self.buttons.addStretch(1)
        columns = QSplitter(childrenCollapsible=False, handleWidth=10)
        columns.addWidget(self.timeline)
        columns.addWidget(self.scope)
        columns.setSizes([440, 460])
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(10)
        layout.addWidget(self.grade)
        layout.addWidget(columns, 1)
        layout.addLayout(self.buttons)

    def show_run(self, store: Store, debrief: Debrief) -> None:
        """The demo's run lies in a store of its own, and cannot be marked or inspected."""
        self._store, self.debrief = store, debrief
        own = store is self._workspace.store
        self.misheard_button.setVisible(own)
        self.inspect_button.setVisible(own)
        self.grade.show_grade(debrief)
        self.scope.setVisible(debrief.sector is not None)
        if debrief.sector is not None:
            self.scope.show_sector(debrief.sector)
        self.timeline.show_entries(debrief.timeline, debrief.transmissions)
        self.mistake_button.setEnabled(bool(self.timeline.faults()))
        self.timeline.setCurrentRow(next(iter(self.timeline.faults()), 0))

    def clear(self) -> None:
        self.debrief = None
        self.timeline.show_entries([])

    def _spoken(self) -> Transmission | None:
        entry = self.timeline.selected
        return entry if isinstance(entry, Transmission) and not entry.typed else None

    def _show_moment(self) -> None:
        for each in (self.listen_button, self.misheard_button, self.inspect_button):
            each.setEnabled(self._spoken() is not None)
        entry = self.timeline.selected
        if entry is not None and (picture := picture_at(self._store, entry)):
            self.scope.show_picture(picture)
            self.scope.select(entry.callsign)
            self.scope.show_note(clock(entry.time))

    def _next_mistake(self) -> None:
        rows = self.timeline.faults()
        self.timeline.setCurrentRow(
            next((n for n in rows if n > self.timeline.currentRow()), rows[0])
        )

    def _listen(self) -> None:
        said = self._spoken()
        if said and (samples := audio_of(self._store, said)) is not None:
            self._workspace.player.play(samples)

    def _mark(self) -> None:
        said, store = self._spoken(), self._store
        assert said is not None and self.debrief is not None
        run = self.debrief.run

        def mark(said: Transmission, text: str) -> Transmission:
            try:
                book = stored_source(store, run, said).book
            except InputError:  # the book has gone, but the mark can still be made
                book = None
            return mark_misrecognition(store, said, text, book)

        dialog = MisheardDialog(self._page, run.trainee, said, mark)
        dialog.marked.connect(self._regrade)
        dialog.open()

    def _regrade(self) -> None:
        assert self.debrief is not None
        line = self.timeline.currentRow()
        self.show_run(self._store, load_debrief(self._store, self.debrief.run.id))
        self.timeline.setCurrentRow(line)
        self.regraded.emit()

    def _inspect(self) -> None:
        said = self._spoken()
        assert said is not None and self.debrief is not None
        try:
            source = stored_source(self._store, self.debrief.run, said)
        except InputError as error:
            self._page.banner.show_error(error)
            return
        self.inspecting.emit(self.debrief.run.id, self.timeline.currentRow())
        self._workspace.navigate("inspector", source)
