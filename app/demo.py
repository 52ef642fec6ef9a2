"""The demo: a synthetic voice works an approach exercise, through the real recognizer."""

import csv
import tempfile
from collections import deque
from collections.abc import Iterator
from dataclasses import replace

from phrasebooks import load_phrasebook
from training.enrollment.demo import DEMO_FILE, DEMO_SPEAKER, install_demo_speaker
from training.exercise.files.catalogue import load_exercise
from training.exercise.files.cues import Cue
from training.exercise.playing import Turn, play
from training.exercise.session import Session
from training.model import Progress
from training.results.records import Event
from training.speakers import load_recognizer
from training.store import Store

EXERCISE = "approach-en-medium"
SCRIPT = DEMO_FILE.with_name("transmissions") / "list.tsv"


def read_script() -> list[Cue]:
    """`text` is what was synthesized. The demo never reads it: it knows only what it hears."""
    with SCRIPT.open(encoding="utf-8", newline="") as file:
        rows = csv.DictReader(file, delimiter="\t")
        return [Cue(float(row["time"]), row["text"], SCRIPT.with_name(row["path"])) for row in rows]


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
        self.cues = deque(read_script())

    def close(self) -> None:
        self.store.close()
        self._folder.cleanup()

    def play(self) -> Iterator[Turn | Event]:
        """The whole exercise, as fast as it can be worked out."""
        return play(self.session, self.cues, self.recognizer)
