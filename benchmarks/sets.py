"""Sets of recordings. A set is one person's folder: enroll.tsv, test.tsv and a phrasebook."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import TypeVar

import numpy as np

from benchmarks.conditions import apply_condition
from phrasebooks import Phrasebook, load_phrasebook
from phrasebooks.errors import InputError
from recognizer import RATE, Take, Voice, train_voice
from recognizer.frontend.encoder import Encoder
from recognizer.templates.voice import guest_voice
from training.enrollment.letters import load_letter_groups
from training.model import load_prior
from training.recordings.audio import Samples, read_audio
from training.recordings.lists import AUDIO_SUFFIXES, Recording, read_list

Item = TypeVar("Item")

BOOK_FILES = ("grammar.jsgf", "phrasebook.book", "phrasebook.txt")
POOLED = "words-"  # sets named so are reported together
MAX_NOISE_SECONDS = 600
BABBLERS, BABBLE_SECONDS = 8, 20


@dataclass(frozen=True)
class SpeechSet:
    folder: Path
    limit: int | None = None  # use only this many tests, evenly spaced

    @property
    def name(self) -> str:
        return self.folder.name

    @property
    def book_path(self) -> Path:
        for name in BOOK_FILES:
            if (self.folder / name).exists():
                return self.folder / name
        raise InputError(f"a set needs one of {', '.join(BOOK_FILES)}", self.folder)

    @property
    def book(self) -> Phrasebook:
        return _load_book(self.book_path)

    @property
    def connected(self) -> bool:
        """Whether its tests are phrases, not single words."""
        return any(len(words) > 1 for words in self.said())

    @property
    def noise_path(self) -> Path | None:
        """The first recording in a folder `noise`, inside the set or beside it."""
        files = (sorted(place.glob("noise/*")) for place in (self.folder, self.folder.parent))
        audio = (file for some in files for file in some if file.suffix.lower() in AUDIO_SUFFIXES)
        return next(audio, None)

    @property
    def habits_path(self) -> Path | None:
        files = (place / "habits.py" for place in (self.folder, self.folder.parent))
        return next((file for file in files if file.exists()), None)

    def outside(self) -> list[Recording]:
        """The speaker's phrases that the book does not allow, if the set has an outside.tsv."""
        path = self.folder / "outside.tsv"
        return evenly(read_list(path), self.limit) if path.exists() else []

    def rows(self) -> list[tuple[int, Recording]]:
        """The tests, each with its place in the whole list."""
        return evenly(list(enumerate(read_list(self.folder / "test.tsv"))), self.limit)

    def said(self) -> list[tuple[str, ...]]:
        return [self.book.spoken(recording.text) for _, recording in self.rows()]

    def enrollment(self) -> list[Take]:
        rows = read_list(self.folder / "enroll.tsv")
        return [Take(read_audio(row.path), self.book.spoken(row.text)) for row in rows]

    def tests(self, condition: str = "clean") -> list[Take]:
        noise = self.noise()
        return [
            Take(apply_condition(condition, read_audio(recording.path), noise, row), words)
            for (row, recording), words in zip(self.rows(), self.said(), strict=True)
        ]

    def noise(self) -> Samples:
        """The recorded noise, or else a babble of the speaker's takes played backwards."""
        if path := self.noise_path:
            return read_audio(path, MAX_NOISE_SECONDS)
        backwards = np.concatenate([take.samples[::-1] for take in self.enrollment()])
        starts = np.random.default_rng(0).integers(len(backwards), size=(BABBLERS, 1))
        return backwards.take(starts + np.arange(BABBLE_SECONDS * RATE), mode="wrap").mean(axis=0)


def find_sets(folder: Path, limit: int | None = None) -> list[SpeechSet]:
    """The sets in a folder, or the folder itself if it is one."""
    folder = folder.resolve()
    lists = [*folder.glob("test.tsv")] or sorted(folder.glob("*/test.tsv"))
    if not lists:
        raise InputError("there is no test.tsv here, nor in any folder directly inside", folder)
    return [SpeechSet(path.parent, limit) for path in lists]


def pooled(sets: Iterable[SpeechSet]) -> dict[str, list[SpeechSet]]:
    """The sets under each name that the tables use."""
    groups: dict[str, list[SpeechSet]] = {}
    for speech in sets:
        name = f"{POOLED}*" if speech.name.startswith(POOLED) else speech.name
        groups.setdefault(name, []).append(speech)
    return groups


def train(takes: Sequence[Take], method: str = "mel", encoder: Encoder | None = None) -> Voice:
    """A voice as the program trains it. The method `guest` has no use for the takes."""
    prior = load_prior("en")
    if method == "guest" and prior:
        return guest_voice(prior)
    closures = load_letter_groups().closures({word for take in takes for word in take.words})
    return train_voice(takes, method, encoder, closures=closures, prior=prior)


def evenly(items: Sequence[Item], count: int | None) -> list[Item]:
    """At most `count` items, evenly spaced. None stands for all."""
    if count is None or count >= len(items):
        return list(items)
    return [items[(2 * place + 1) * len(items) // (2 * count)] for place in range(count)]


_load_book = cache(load_phrasebook)
