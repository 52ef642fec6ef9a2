"""What the parts of one run share: each voice is trained, and each test recognized, only once."""

import io
from collections.abc import Callable, Iterable, Sequence
from concurrent.futures import Executor
from contextlib import redirect_stdout
from dataclasses import dataclass, field
from functools import cache
from importlib import import_module
from itertools import product
from pathlib import Path
from typing import Any, TypeVar

import numpy as np
import platformdirs

from benchmarks.conditions import CONDITIONS
from benchmarks.sets import SpeechSet, train
from phrasebooks import Phrasebook
from recognizer import Recognition, Recognizer, Settings, Voice
from recognizer.arrays import Floats
from recognizer.confidence.refusal import explain_refusal
from recognizer.frontend.encoder import Encoder
from training import model
from training.home import data_folder

Result = TypeVar("Result")

NEED_ENCODER = ("neural", "auto", "guest")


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

    def serves(self, speech: SpeechSet, method: str) -> bool:
        """A guest needs a prior for the language."""
        return method != "guest" or model.prior_file(speech.book.language).is_file()

    def train_all(self, methods: Sequence[str], sets: Sequence[SpeechSet]) -> None:
        """Do what `voice` needs for these methods, unless it is done."""
        if set(methods) & set(NEED_ENCODER):
            model_home()  # before the workers, so that only one process downloads
        pairs = [(s, m) for s in sets for m in methods if self.serves(s, m)]
        untrained = [pair for pair in pairs if pair not in self._voices]
        self._voices.update(zip(untrained, self.each(_train, untrained), strict=True))

    def recognize_all(self, methods: Sequence[str], sets: Sequence[SpeechSet]) -> None:
        """Likewise for `outcomes`. All voices hear a recording in turn, which is encoded once."""
        self.train_all(methods, sets)
        tasks = []
        for speech, condition in product(sets, CONDITIONS):
            voices = {self._voices[speech, m]: 0 for m in methods if self.serves(speech, m)}
            if unheard := [v for v in voices if (speech, v, condition) not in self._outcomes]:
                tasks.append((speech, unheard, condition))
        for (speech, unheard, condition), heard in zip(
            tasks, self.each(_recognize, tasks), strict=True
        ):
            for voice, outcomes in zip(unheard, heard, strict=True):
                self._outcomes[speech, voice, condition] = outcomes

    def voice(self, speech: SpeechSet, method: str) -> Voice:
        return Voice.from_bytes(self._voices[speech, method])

    def outcomes(self, sets: Iterable[SpeechSet], method: str, condition: str) -> list[Outcome]:
        served = (speech for speech in sets if self.serves(speech, method))
        lists = (self._outcomes[s, self._voices[s, method], condition] for s in served)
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


class SharedEncoder(Encoder):
    """Encodes a recording once for all who hear it in turn. Never use it to measure time."""

    def __init__(self, encoder: Encoder) -> None:
        self._encoder, self._last = encoder, (b"", np.zeros(0, np.float32))

    def encode(self, hops: Floats) -> Floats:
        if hops.tobytes() != self._last[0] or not hops.size:
            self._last = hops.tobytes(), self._encoder.encode(hops)
        return self._last[1].copy()


def encoder_for(method: str) -> Encoder | None:
    return _shared_encoder() if method in NEED_ENCODER else None


@cache
def _shared_encoder() -> Encoder | None:
    encoder = model.load_encoder(model_home())
    return SharedEncoder(encoder) if encoder else None


def is_charged(recognition: Recognition, book: Phrasebook) -> bool:
    """Whether the speaker would be told that they said it wrongly."""
    diagnosis = explain_refusal(recognition, book)
    return diagnosis is not None and diagnosis.outcome == "said_wrongly"


def open_recognizer(voice: Voice, book: Phrasebook) -> Recognizer:
    return Recognizer(voice, book, Settings(), encoder_for(voice.method))


def _train(speech: SpeechSet, method: str) -> bytes:
    return train(speech.enrollment(), method, encoder_for(method)).to_bytes()


def _recognize(speech: SpeechSet, voices: list[bytes], condition: str) -> list[list[Outcome]]:
    recognizers = [open_recognizer(Voice.from_bytes(voice), speech.book) for voice in voices]
    by_test = [
        [Outcome(test.words, recognizer.recognize(test.samples)) for recognizer in recognizers]
        for test in speech.tests(condition)
    ]
    return list(map(list, zip(*by_test, strict=True)))
