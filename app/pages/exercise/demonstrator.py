"""In the demo, this takes the console's place: it plays each recording and has it recognized."""

from typing import TYPE_CHECKING

from PySide6.QtCore import Signal

from app.look.theme import set_role
from app.services.background import Job
from app.services.workspace import Workspace
from app.widgets import Card, Symbol, label, row
from recognizer.results import Recognition
from training.recordings.audio import RATE, Samples, read_audio

if TYPE_CHECKING:
    from app.demo import Demo


class Demonstrator(Card):
    said = Signal(object)  # a Transmission

    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self._workspace = workspace
        self.demo: Demo | None = None
        self._samples: Samples | None = None  # while the key is down
        self._release_at = 0.0
        self._job: Job | None = None
        self._symbol, self._status = Symbol("talk", 26), label()
        self._status.setMinimumWidth(140)
        about = self.tr(
            "The controller is a synthetic voice. Its recordings go through the recognizer as you "
            "watch, and one of them holds a mistake. Nothing here is added to the results."
        )
        line = row(self._symbol, self._status)
        line.addWidget(label(about, "muted", wrap=True), 1)
        self.body.setContentsMargins(14, 8, 14, 8)
        self.body.addLayout(line)

    @property
    def on_air(self) -> bool:
        return self._samples is not None

    def begin(self, demo: "Demo") -> None:
        self.demo = demo
        self._key(None)

    def end(self) -> None:
        if self._job is not None:
            self._job.cancel()
        self.demo = self._job = None
        self._key(None)
        self._workspace.player.stop()

    def allow(self, seconds: float, frequency_free: bool) -> float:
        """Act on a cue that is due, and say how much of `seconds` may pass before the next."""
        assert self.demo is not None
        now, cues = self.demo.session.time, self.demo.cues
        if self._samples is not None:
            if now >= self._release_at and self._job is None:
                self._recognize(self.demo, self._samples)
            return min(seconds, max(0.0, self._release_at - now))
        if not cues:
            return seconds
        if now >= cues[0].time and frequency_free:
            samples = read_audio(str(cues.popleft().path))
            self._release_at = now + len(samples) / RATE
            self._key(samples)
            self._workspace.player.play(samples)
            return 0.0
        return min(seconds, max(0.0, cues[0].time - now))

    def _recognize(self, demo: "Demo", samples: Samples) -> None:
        traffic = demo.session.context()

        def pass_on(recognition: Recognition) -> None:
            self.said.emit(demo.session.transmit(recognition, samples))

        self._job = self._workspace.jobs.run(
            self, lambda _: demo.recognizer.recognize(samples, traffic), pass_on, in_order=True
        )
        self._job.ended.connect(self._recognized)

    def _recognized(self) -> None:
        if self.sender() is self._job:
            self._job = None
            self._key(None)

    def _key(self, samples: Samples | None) -> None:
        self._samples = samples
        self._status.setText(self.tr("Transmitting…") if self.on_air else self.tr("Demo"))
        set_role(self._status, "error" if self.on_air else "heading")
        self._symbol.set_icon("talk", "error" if self.on_air else "muted")
