"""Choosing the real commands that teach the most in the least time."""

import heapq
import random
from collections import Counter
from collections.abc import Collection, Iterable, Iterator
from itertools import pairwise

from phrasebooks import Phrasebook
from phrasebooks.numbers import LANGUAGES
from training.enrollment.script.needs import usual_phones
from training.enrollment.script.prompts import (
    LONGEST_COMMAND,
    SECONDS_BETWEEN_PROMPTS,
    Words,
    speech_seconds,
)

SAMPLES = 1500  # transmissions to choose from; enough to meet each of a hundred airlines
# What the first, second, ... hearing of a thing is worth. Every phone counts alike, however rare
# in this book, because names that are added later may need it.
PHONE_WORTH = (6.0, 4.0, 3.0, 2.0, 1.0, 1.0, 0.5, 0.5)
PAIR_WORTH = (0.3, 0.1)
DIGIT_WORTH = (6.0, 6.0, 6.0, 1.0, 0.5, 0.5)  # in commands, which alone have the working pace
NEW_WORD_WORTH = 0.3
_WORTHS = {"phone": PHONE_WORTH, "pair": PAIR_WORTH, "digit": DIGIT_WORTH}

Unit = tuple[str, ...]  # ("word", w), ("digit", w), ("phone", p) or ("pair", p, q)


class CommandPool:
    """Transmissions sampled from a book, the same ones each time."""

    def __init__(self, book: Phrasebook) -> None:
        chance = random.Random(0)
        samples = [book.sample(chance) for _ in range(SAMPLES)]
        longest = max(LONGEST_COMMAND, min(map(len, samples)))
        self._commands = list(dict.fromkeys(s for s in samples if 0 < len(s) <= longest))
        self.frequency = Counter(word for sample in samples for word in sample)
        self._commonest = max(self.frequency.values(), default=1)
        self.phones = usual_phones(book)
        self.digits = {*LANGUAGES[book.language].digits("0123456789")[0], "nine"}

    def best_first(self, wanted: Collection[str], heard: Iterable[Words] = ()) -> Iterator[Words]:
        """Commands that hold a wanted word, each adding the most a second to those before it."""
        counts = Counter(
            unit for words in heard for unit in self._units(words) if unit[0] != "digit"
        )
        units = {c: Counter(self._units(c)) for c in self._commands if any(w in wanted for w in c)}

        def rank(words: Words) -> tuple[float, Words]:
            worth = sum(
                self._worth(unit, counts[unit] + n)
                for unit, times in units[words].items()
                for n in range(times)
            )
            return -round(worth / (speech_seconds(words) + SECONDS_BETWEEN_PROMPTS), 9), words

        # A command's worth only falls, so only the one on top has to be ranked anew.
        heap = sorted(map(rank, units))
        while heap:
            best = rank(heapq.heappop(heap)[1])
            if heap and best > heap[0]:
                heapq.heappush(heap, best)
            else:
                counts.update(units[best[1]])
                yield best[1]

    def _units(self, words: Words) -> list[Unit]:
        phones = [phone for word in words for phone in self.phones.get(word, ())]
        return [
            *(("word", word) for word in words),
            *(("digit", word) for word in words if word in self.digits),
            *(("phone", phone) for phone in phones),
            *(("pair", *pair) for pair in pairwise(phones)),
        ]

    def _worth(self, unit: Unit, heard: int) -> float:
        """What one more hearing of the unit is worth, after it was `heard` so many times."""
        if unit[0] != "word":
            return _nth(_WORTHS[unit[0]], heard)
        # A recorded word has templates of its own, which pay back as often as the word is used.
        use = float((self.frequency[unit[1]] / self._commonest) ** 0.5)
        return NEW_WORD_WORTH * (not heard) + 4 * use / (1 + heard)


def _nth(worths: tuple[float, ...], heard: int) -> float:
    return worths[heard] if heard < len(worths) else 0.0
