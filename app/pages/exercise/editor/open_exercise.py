"""The editor's state, without its widgets: the draft, and what the workers last made of it."""

from collections.abc import Mapping
from functools import partial
from pathlib import Path

from PySide6.QtCore import QObject, QTimer, Signal

from app.services.background import Job
from app.services.workspace import Workspace
from phrasebooks import InputError
from training.exercise.editing import placing
from training.exercise.editing.checking import CheckedText, TextFault, check_text
from training.exercise.editing.draft import Draft
from training.exercise.editing.preview import Preview, fly_uncontrolled
from training.exercise.editing.text import ExerciseText, Part
from training.results import clock
from training.traffic.plan import Flight

PAUSE_MS = 400  # in typing, after which the text is read again
KEEP_MS = 1000  # the most of unbroken typing that a crash can lose
COPY_LATER = 120  # seconds after its original, so that the two do not start as one


class OpenExercise(QObject):
    changed = Signal()  # the text, or which flight is selected
    read = Signal()  # `checked` is new
    flown = Signal()  # `preview` is
    failed = Signal(object)  # the draft could not be kept on disk

    def __init__(self, parent: QObject, workspace: Workspace, draft: Draft) -> None:
        super().__init__(parent)
        self.draft, self._jobs = draft, workspace.jobs
        self.checked = CheckedText(ExerciseText(""))
        self.sound: CheckedText | None = None  # the last one that had an exercise
        self.preview: Preview | None = None
        self.flights: dict[str, Flight] = {}  # a faulty one stays as it last was
        self._selected = 0
        self._job: Job | None = None
        self._pause = QTimer(self, singleShot=True, interval=PAUSE_MS)
        self._pause.timeout.connect(self.settle)
        self._keeping = QTimer(self, singleShot=True, interval=KEEP_MS)
        self._keeping.timeout.connect(self.keep)

    @property
    def path(self) -> Path:
        return self.draft.path

    @property
    def source(self) -> ExerciseText:
        return self.draft.now

    @property
    def callsigns(self) -> list[str]:
        return self.source.callsigns if self.source.has_sections else []

    @property
    def selected(self) -> Part:
        """A flight's place in the file; None only while there is no flight."""
        return min(self._selected, len(self.callsigns) - 1) if self.callsigns else None

    @property
    def faults(self) -> tuple[TextFault, ...]:
        """None are known while the text is ahead of its reading."""
        return self.checked.faults if self.checked.source == self.source else ()

    def select(self, flight: int) -> None:
        if flight >= 0 and flight != self.selected:
            self._selected = flight
            self.changed.emit()

    def change(self, edited: ExerciseText, typed_in: object = None) -> None:
        """`typed_in` names a field, whose letters are undone as one and read after a pause."""
        self.draft.change(edited, typed_in)
        if typed_in is None:
            self.settle()
        else:
            self._pause.start()
            if not self._keeping.isActive():
                self._keeping.start()
        self.changed.emit()

    def set(self, part: Part, settings: Mapping[str, str], key: str | None = None) -> None:
        self.change(self.source.with_settings(part, settings), key and (part, key))

    def undo(self) -> None:
        self.draft.undo()
        self.change(self.source)

    def redo(self) -> None:
        self.draft.redo()
        self.change(self.source)

    def rename_flight(self, callsign: str) -> None:
        if self.selected is not None:
            self.change(self.source.with_callsign(self.selected, callsign), (self.selected, ""))

    def add_flight(self, spot: placing.Spot, time: float) -> None:
        if self.sound and self.sound.exercise and self.source.has_sections:
            settings = placing.new_flight(self.sound.exercise, spot, time)
            self._selected = len(self.callsigns)
            self.change(self.source.with_flight(self._free_callsign(), settings))

    def copy_flight(self) -> None:
        if self.selected is None or not (self.sound and self.sound.exercise):
            return
        copied = self.source.with_copy(self.selected, self._free_callsign())
        original = self.flights.get(self.callsigns[self.selected])
        time = min(
            (original.time if original else 0) + COPY_LATER, self.sound.exercise.duration - 1
        )
        self._selected = len(self.callsigns)
        self.change(copied.with_settings(self._selected, {"time": clock(time)}))

    def remove_flight(self) -> None:
        if self.selected is not None:
            self.change(self.source.without_flight(self.selected))

    def move_flight(self, callsign: str, spot: placing.Spot) -> None:
        if callsign in self.callsigns and self.sound and self.sound.exercise:
            sector, flight = self.sound.exercise.sector, self.flights[callsign]
            self.set(self.callsigns.index(callsign), placing.moved_flight(flight, sector, spot))

    def turn_flight(self, callsign: str, heading: float) -> None:
        if callsign in self.callsigns:
            self.set(self.callsigns.index(callsign), {"heading": placing.heading_setting(heading)})

    def keep(self) -> bool:
        """Whether all that is unsaved is now safe on disk."""
        try:
            self.draft.keep()
        except InputError as error:
            self.failed.emit(error)
            return False
        return True

    def settle(self) -> None:
        self.stop()
        self.keep()
        self._job = self._jobs.run(self, partial(check_text, self.source, self.path), self._take)

    def stop(self) -> None:
        self._pause.stop()
        self._keeping.stop()
        if self._job is not None:
            self._job.cancel()

    def _free_callsign(self) -> str:
        assert self.sound and self.sound.book
        return placing.free_callsign(self.callsigns, self.sound.book)

    def _take(self, checked: CheckedText) -> None:
        self.checked, self.preview = checked, None
        if checked.exercise is not None:
            known = self.flights | {each.callsign: each for each in checked.exercise.flights}
            self.flights = {name: known[name] for name in checked.source.callsigns if name in known}
            self.sound = checked
            self._job = self._jobs.run(
                self, partial(fly_uncontrolled, checked.exercise), self._show
            )
        self.read.emit()

    def _show(self, preview: Preview) -> None:
        self.preview = preview
        self.flown.emit()
