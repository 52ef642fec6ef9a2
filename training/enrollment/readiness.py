"""Whether a speaker is ready for a phrasebook, and what would make them readier."""

import random
from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING

import numpy as np

from phrasebooks import Phrasebook
from phrasebooks.pronunciation import rivals
from phrasebooks.text import fold
from training.enrollment.adaptation import has_enrolled
from training.enrollment.reading import begun_steps
from training.enrollment.script import LONGEST_COMMAND, Words, find_needs
from training.store import Store, StoredTake

if TYPE_CHECKING:
    from recognizer import Voice

MOST_CONFUSIONS = 5
CONFUSED_SHARE = 0.2  # of a word's takes; one slip among a digit's twenty takes is no pattern


@dataclass(frozen=True)
class Coverage:
    """Which of a phrasebook's words can be recognized for a speaker, and how."""

    book: str
    words: int
    missing: tuple[str, ...]  # neither recorded nor possible to build
    built: tuple[str, ...]  # not recorded, but built from the speaker's phones
    enrolled: bool  # the speaker has said enough in the book's language to build words well
    prompts_left: int  # of a script that was begun and not finished

    @property
    def recorded(self) -> int:
        return self.words - len(self.missing) - len(self.built)

    @property
    def other_language(self) -> bool:
        """Nothing was said in the book's language, though a word such as QNH may be recorded."""
        return not self.built and not self.enrolled and 2 * len(self.missing) > self.words

    @property
    def ready(self) -> bool:
        return not self.missing and not self.prompts_left and (self.enrolled or not self.built)


@dataclass(frozen=True)
class Confusion:
    """A word that is often heard as a rival."""

    word: str
    rival: str
    share: float  # of the word's takes that sound more like the rival


@dataclass(frozen=True)
class Review:
    """What the check after the last prompt found."""

    doubtful: set[int]  # the ids of takes that do not sound like their words
    confusions: list[Confusion]


def coverage(store: Store, speaker: str, book: Phrasebook) -> Coverage:
    needs = find_needs(book, [take.words for take in store.takes(speaker)])
    left = sum(not step.done for step in begun_steps(store, speaker, book))
    enrolled = needs.enrolled and has_enrolled(store, speaker, book.language)
    return Coverage(book.name, len(book.words), needs.missing, needs.built, enrolled, left)


def review_takes(takes: Sequence[StoredTake], voice: "Voice", book: Phrasebook) -> Review:
    """Compare each take with the others, by the voice that was trained on these takes."""
    tried = {trial.take for trial in voice.trials}  # the others are too short for their words
    wrong = misread_takes(voice)
    doubtful = {take.id for n, take in enumerate(takes) if n in wrong or n not in tried}
    return Review(doubtful, confusions(voice, book))


def misread_takes(voice: "Voice") -> set[int]:
    """The indices of the takes that plainly hold a wrong word."""
    return {trial.take for trial in voice.trials if trial.suspect}


def confusions(voice: "Voice", book: Phrasebook) -> list[Confusion]:
    """Words heard as another that the book allows in the same place, the worst first."""
    column = {fold(word): index for index, word in enumerate(voice.words)}
    spelled = {fold(word): word for word in book.words}
    rivals_of = rivals(book.graph)
    lengths = Counter(trial.take for trial in voice.trials)
    connected = {trial.word for trial in voice.trials if lengths[trial.take] > 1}
    winners = defaultdict(list)
    for trial in voice.trials:
        word = spelled.get(fold(trial.word))
        as_used = lengths[trial.take] > 1 or trial.word not in connected
        if word and trial.left_out and as_used:
            field = [other for other in sorted(rivals_of[word]) if fold(other) in column]
            costs = [trial.costs[column[fold(other)]] for other in field]
            winners[word].append(field[int(np.argmin(costs))])
    found = [
        Confusion(word, rival, heard.count(rival) / len(heard))
        for word, heard in winners.items()
        for rival in sorted(set(heard) - {word})
    ]
    found.sort(key=lambda confusion: -confusion.share)
    return [confusion for confusion in found if confusion.share >= CONFUSED_SHARE][:MOST_CONFUSIONS]


def trial_phrases(book: Phrasebook, count: int = 3) -> list[Words]:
    """Transmissions to try a new voice on, drawn afresh each time and short enough to read."""
    chance = random.Random()
    samples = dict.fromkeys(filter(None, (book.sample(chance) for _ in range(20 * count))))
    return sorted(samples, key=lambda words: not 4 <= len(words) <= LONGEST_COMMAND)[:count]
