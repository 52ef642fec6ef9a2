"""The pilots, aloud. Each call is rendered on a worker and then played."""

from collections import deque

from PySide6.QtCore import QObject, QTimer, Signal

from app.audio.player import Player, has_output
from app.services.background import Job
from app.services.workspace import Workspace
from phrasebooks import Phrasebook
from training.pilot_voices.cast import Cast
from training.recordings.audio import RATE, Samples
from training.results.records import Event

BACKLOG = 2  # calls; older ones are left to the log
GRACE = 5.0  # seconds: a device that has gone may never report the end of a call


class Voices(QObject):
    """One call at a time, and none between `set_muted(True)` and `set_muted(False)`."""

    unavailable = Signal()  # there is no sound
    unheard = Signal(object)  # the Event of a call that was taken, but will not be played

    def __init__(self, parent: QObject, workspace: Workspace) -> None:
        super().__init__(parent)
        self.on = False
        self.player = Player(self)
        self._workspace = workspace
        self._cast: Cast | None = None
        self._job: Job | None = None
        self._muted = False
        self._calls: deque[Event] = deque()  # the first stays while it is being rendered
        self._watchdog = QTimer(self, singleShot=True)
        self._watchdog.timeout.connect(self._fail)
        self.player.finished.connect(self._watchdog.stop)
        self.player.finished.connect(self._advance)
        self.player.failed.connect(self._fail)

    @property
    def speaking(self) -> bool:
        return self.player.playing

    @property
    def busy(self) -> bool:
        return self.speaking or bool(self._calls)

    def start(self, book: Phrasebook) -> None:
        self.stop()
        self.on, home = True, self._workspace.store.home
        if has_output():
            self._job = self._workspace.jobs.run(
                self, lambda _: Cast(book, home), self._begin, self._fail
            )
        else:
            self._fail()

    def stop(self) -> None:
        if self._job is not None:
            self._job.cancel()
        self.on, self._cast, self._job = False, None, None
        self._calls.clear()
        self.player.stop()

    def say(self, call: Event) -> None:
        if self.on:
            self._calls.append(call)
            self._keep_last(BACKLOG + 1)
            self._advance()

    def set_muted(self, muted: bool) -> None:
        """Muting cuts off the pilot who is speaking, and drops those who wait."""
        self._muted = muted
        if muted:
            self._keep_last(0)
            self.player.stop()
        self._advance()

    def _keep_last(self, count: int) -> None:
        while len(self._calls) > count:
            self.unheard.emit(self._calls.popleft())

    def _begin(self, cast: Cast) -> None:
        self._cast, self._job = cast, None
        self._advance()

    def _advance(self) -> None:
        cast = self._cast
        if cast and self._calls and not (self._job or self.speaking or self._muted):
            call = self._calls[0]
            self._job = self._workspace.jobs.run(
                self,
                lambda _: cast.say(call.text, call.callsign),
                lambda samples: self._play(call, samples),
                self._fail,
            )

    def _play(self, call: Event, samples: Samples) -> None:
        self._job = None
        if self._calls and self._calls[0] is call:
            self._watchdog.start(round(1000 * (len(samples) / RATE + GRACE)))
            self.player.play(samples)
        if self._calls and self._calls[0] is call:  # or it could not be played
            self._calls.popleft()
        self._advance()

    def _fail(self, _cause: object = None) -> None:
        if self.on:
            self._keep_last(0)
            self.stop()
            self.unavailable.emit()
