"""The chosen speaker's recognizer for the chosen phrasebook, loaded off the GUI thread."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from typing import TYPE_CHECKING, Literal

from PySide6.QtCore import QObject, QTimer, Signal

from app.i18n.errors import explain
from app.services.background import Job, Jobs, Progress
from app.services.guest import GuestObstacle, check_guest
from app.services.preferences import Preferences
from phrasebooks.commands import Command
from recognizer.results import Recognition
from training.airspace.names import LocalNames
from training.enrollment.adaptation import own_voice
from training.enrollment.readiness import coverage
from training.recordings.audio import Samples
from training.store import Store

if TYPE_CHECKING:
    from phrasebooks import Phrasebook
    from phrasebooks.diagnosis import Diagnosis
    from recognizer import Recognizer
    from recognizer.wordwise import WordByWord

State = Literal["no_speaker", "loading", "ready", "failed"]
Sensible = Callable[[tuple[Command, ...]], bool]

# The preferences that a recognizer is built from.
INGREDIENTS = {"speaker", "guest", "book", "strictness", "word_by_word", "method", "alternatives"}


@dataclass(frozen=True, eq=False)
class Heard:
    """What was said in one press of the key, and what was made of it."""

    samples: Samples
    recognition: Recognition
    speaker: str  # "" for a guest who has given no name
    book: "Phrasebook"
    diagnosis: "Diagnosis | None" = None  # why it was refused


@dataclass(frozen=True)
class LoadedRecognizer:
    """A recognizer that is ready to use, with the speaker and the book that it was built for."""

    speaker: str
    book: "Phrasebook"
    recognizer: "Recognizer"
    wordwise: "WordByWord | None"  # in word-by-word mode
    warnings: tuple[str, ...]  # why `mel` or a guest stands in for what was asked for, as codes
    enrolled: bool = True  # if not, reading the script would make it better

    def hear(self, samples: Samples, sensible: Sensible | None) -> Heard:
        from recognizer.confidence.refusal import explain_refusal

        recognition = (self.wordwise or self.recognizer).recognize(samples, sensible)
        diagnosis = explain_refusal(recognition, self.book)
        return Heard(samples, recognition, self.speaker, self.book, diagnosis)


def _load(
    store: Store, chosen: Preferences, names: LocalNames, progress: Progress
) -> LoadedRecognizer:
    # Imported here, on the worker: numba alone takes longer to load than the window.
    from phrasebooks import load_phrasebook
    from recognizer import Settings
    from training.speakers import load_recognizer

    book = names.added_to(load_phrasebook(chosen.book))
    settings = Settings(strictness=chosen.strictness, alternatives=chosen.alternatives)
    warnings: list[str] = []
    voice = own_voice(store, chosen.speaking, book.language)
    if voice is None:
        check_guest(store, book.language)
    recognizer = load_recognizer(
        store, voice, book, chosen.method, settings, progress, warnings.append
    )
    recognizer.warm_up()
    wordwise = None
    if chosen.word_by_word:
        from recognizer.wordwise import WordByWord

        wordwise = WordByWord(recognizer, book)
    enrolled = voice is not None and coverage(store, voice, book).ready
    return LoadedRecognizer(chosen.speaking, book, recognizer, wordwise, tuple(warnings), enrolled)


class RecognizerLoader(QObject):
    """Keeps a recognizer for the present preferences, and runs it on a worker thread.

    It loads only while a page wants it, so enrolling does not retrain after every take.
    """

    changed = Signal()  # of `state` or `loaded`
    progressed = Signal(float)
    heard = Signal(object)  # each Heard

    def __init__(self, parent: QObject, store: Store, jobs: Jobs, chosen: Preferences) -> None:
        super().__init__(parent)
        self.loaded: LoadedRecognizer | None = None
        self.problem = ""  # why the state is "failed"
        self.needs_enrollment = False  # the problem is one that enrolling mends
        self._store, self._jobs, self._chosen = store, jobs, chosen
        self._wanted = False
        self._names = LocalNames()
        self._stale = True
        self._job: Job | None = None
        self._starter = QTimer(self, singleShot=True, interval=30)  # after the page is painted
        self._starter.timeout.connect(self._start)

    @property
    def state(self) -> State:
        if self.loaded is not None:
            return "ready"
        if not (self._chosen.speaker or self._chosen.guest):
            return "no_speaker"
        return "failed" if self.problem else "loading"

    @property
    def up_to_date(self) -> bool:
        """False while a "ready" recognizer only serves until its successor has loaded."""
        return not self._stale and self._job is None

    def set_wanted(self, wanted: bool) -> None:
        self._wanted = wanted
        self._starter.start()

    def use_names(self, names: LocalNames) -> None:
        """Those of the exercise that is being worked, which are heard as well as the book's."""
        if names != self._names:
            self._names = names
            self.reload(self._chosen)

    def reload(self, chosen: Preferences, *, keep: bool = False) -> None:
        """With `keep`, the present recognizer goes on working in the meantime."""
        if self._job is not None:
            self._job.cancel()
        self._chosen, self._stale, self._job, self.problem = chosen, True, None, ""
        if not keep:
            self.loaded = None
        self._starter.start()
        self.changed.emit()

    def recognize(
        self,
        owner: QObject,
        samples: Samples,
        done: Callable[[Heard], object],
        sensible: Sensible | None = None,
    ) -> Job:
        """Only in the state "ready". `sensible` is called on the worker thread."""
        loaded = self.loaded
        assert loaded is not None

        def deliver(transmission: Heard) -> None:
            self.heard.emit(transmission)
            done(transmission)

        return self._jobs.run(
            owner, lambda _: loaded.hear(samples, sensible), deliver, in_order=True
        )

    def _start(self) -> None:
        if self._wanted and self._stale and self.state != "no_speaker":
            self._stale = False
            work = partial(_load, self._store, self._chosen, self._names)
            self._job = self._jobs.run(self, work, self._finish, self._fail)
            self._job.progressed.connect(self.progressed)

    def _finish(self, loaded: LoadedRecognizer) -> None:
        self.loaded, self._job = loaded, None
        self.changed.emit()

    def _fail(self, error: Exception) -> None:
        self.loaded, self._job, self.problem = None, None, explain(error)
        self.needs_enrollment = isinstance(error, GuestObstacle)
        self.changed.emit()
