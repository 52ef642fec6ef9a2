"""The demo: a synthetic voice works an approach exercise, through the real recognizer."""

import csv
import tempfile
from collections import deque
from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path

from phrasebooks import load_phrasebook
from recognizer.results import Recognition
from training.enrollment.demo import DEMO_FILE, DEMO_SPEAKER, install_demo_speaker
from training.exercise.files.catalogue import load_exercise
from training.exercise.session import Session
from training.model import Progress
from training.recordings.audio import RATE, read_audio
from training.results.records import Event, Transmission
from training.speakers import load_recognizer
from training.store import Store

EXERCISE = "approach-en-medium"
SCRIPT = DEMO_FILE.with_name("transmissions") / "list.tsv"


@dataclass(frozen=True)
class Cue:
    time: float  # seconds into the exercise at which the key goes down
    path: Path
    text: str  # what was synthesized. The demo never reads it: it knows only what it hears


@dataclass(frozen=True)
class Turn:
    """One recording, and what became of it."""

    path: Path
    recognition: Recognition
    said: Transmission


def read_cues() -> list[Cue]:
    with SCRIPT.open(encoding="utf-8", newline="") as file:
        rows = csv.DictReader(file, delimiter="\t")
        return [Cue(float(row["time"]), SCRIPT.with_name(row["path"]), row["text"]) for row in rows]


class Demo:
    """It has a store of its own, which `close` removes, so the class's results never see it."""

    def __init__(self, progress: Progress | None = None) -> None:
        self._folder = tempfile.TemporaryDirectory(prefix="atc-trainer-demo-")
        self.store = Store.open(self._folder.name)
        try:
            exercise = replace(load_exercise(EXERCISE), wrong_readbacks=0.0, seed=1)
            self.book = exercise.names.added_to(load_phrasebook(exercise.phrasebook))
            install_demo_speaker(self.store)
            self.recognizer = load_recognizer(
                self.store, DEMO_SPEAKER, self.book, "mel", progress=progress
            )
            self.recognizer.warm_up()
            if progress is not None:
                progress(1)  # the last chance to be cancelled
            self.session = Session(self.store, DEMO_SPEAKER, exercise, self.book)
        except BaseException:
            self.close()
            raise
        self.cues = deque(read_cues())

    def close(self) -> None:
        self.store.close()
        self._folder.cleanup()

    def play(self) -> Iterator[Turn | Event]:
        """The whole exercise, as fast as it can be worked out."""
        session = self.session
        while self.cues:
            cue = self.cues.popleft()
            yield from session.tick(max(0.0, cue.time - session.time))
            samples = read_audio(cue.path)
            session.set_microphone_open(True)
            yield from session.tick(len(samples) / RATE)
            recognition = self.recognizer.recognize(samples, session.context())
            session.set_microphone_open(False)
            yield Turn(cue.path, recognition, session.transmit(recognition, samples))
        yield from session.tick(session.exercise.duration)
