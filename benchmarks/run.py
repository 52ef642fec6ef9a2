"""What the parts of one run share: each voice is trained, and each test recognized, only once."""

import io
from collections.abc import Callable, Iterable, Sequence
from concurrent.futures import Executor
from contextlib import redirect_stdout
from dataclasses import dataclass, field
from functools import cache
from importlib import import_module
from pathlib import Path
from typing import Any, TypeVar

import platformdirs

from benchmarks.conditions import CONDITIONS
from benchmarks.sets import SpeechSet, train
from phrasebooks import Phrasebook
from recognizer import Recognition, Recognizer, Settings, Voice
from recognizer.frontend.encoder import Encoder
from training import model
from training.home import data_folder

Result = TypeVar("Result")

NEED_ENCODER = ("neural", "auto")


@dataclass(frozen=True)
class Outcome:
    said: tuple[str, ...]
    recognition: Recognition

    @property
    def right(self) -> bool:
        return self.recognition.words == self.said

    @property
    def accepted(self) -> bool:
        return self.recognition.status == "accepted"

    def among_first(self, count: int) -> bool:
        return any(phrase.words == self.said for phrase in self.recognition.alternatives[:count])


@dataclass
class BenchmarkRun:
    sets: Sequence[SpeechSet]
    methods: Sequence[str]
    pool: Executor
    _voices: dict[tuple[SpeechSet, str], bytes] = field(default_factory=dict)
    # By the voice itself, not the method: `auto` often ends with the voice of another method.
    _outcomes: dict[tuple[SpeechSet, bytes, str], list[Outcome]] = field(default_factory=dict)

    def each(self, work: Callable[..., Result], tasks: Iterable[Sequence[Any]]) -> list[Result]:
        """`work(*task)` for each task, in the worker processes."""
        futures = [self.pool.submit(work, *task) for task in tasks]
        return [future.result() for future in futures]

    def recognize_all(self, methods: Sequence[str]) -> None:
        """Do what `voice` and `outcomes` need for these methods, unless it is done."""
        if set(methods) & set(NEED_ENCODER):
            model_home()  # before the workers, so that only one process downloads
        pairs = [(speech, method) for speech in self.sets for method in methods]
        untrained = [pair for pair in pairs if pair not in self._voices]
        self._voices.update(zip(untrained, self.each(_train, untrained), strict=True))
        wanted = [(s, self._voices[s, m], condition) for s, m in pairs for condition in CONDITIONS]
        unheard = [task for task in dict.fromkeys(wanted) if task not in self._outcomes]
        self._outcomes.update(zip(unheard, self.each(_recognize, unheard), strict=True))

    def voice(self, speech: SpeechSet, method: str) -> Voice:
        return Voice.from_bytes(self._voices[speech, method])

    def outcomes(self, sets: Iterable[SpeechSet], method: str, condition: str) -> list[Outcome]:
        lists = (self._outcomes[s, self._voices[s, method], condition] for s in sets)
        return [outcome for outcomes in lists for outcome in outcomes]


def report(part: str, *arguments: Any) -> None:
    import_module(f"benchmarks.{part}").report(*arguments)


def captured(part: str, *arguments: Any) -> str:
    """What a part prints, for a worker to hand back."""
    with redirect_stdout(io.StringIO()) as printed:
        report(part, *arguments)
    return printed.getvalue().rstrip() + "\n"


@cache
def model_home() -> Path:
    """The program's own copy of the model if it has one; otherwise one kept for benchmarks."""
    if model.status().state == "ready":
        return data_folder()
    home = platformdirs.user_cache_path("atc-trainer")
    model.download(home)
    return home


@cache
def encoder_for(method: str) -> Encoder | None:
    return model.load_encoder(model_home()) if method in NEED_ENCODER else None


def open_recognizer(voice: Voice, book: Phrasebook) -> Recognizer:
    return Recognizer(voice, book, Settings(), encoder_for(voice.method))


def _train(speech: SpeechSet, method: str) -> bytes:
    return train(speech.enrollment(), method, encoder_for(method)).to_bytes()


def _recognize(speech: SpeechSet, voice: bytes, condition: str) -> list[Outcome]:
    recognizer = open_recognizer(Voice.from_bytes(voice), speech.book)
    return [Outcome(t.words, recognizer.recognize(t.samples)) for t in speech.tests(condition)]
