"""What a speaker reads: each word alone, short made-up phrases, then some real commands."""

import random
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import islice
from typing import Literal

from phrasebooks import Phrasebook
from phrasebooks.text import fold
from training.enrollment.cases import NON_FINAL, Case, contrast, word_cases, word_positions
from training.enrollment.letters import LetterGroup, LetterGroups, load_letter_groups

Words = tuple[str, ...]
Kind = Literal["word", "phrase", "command"]

SECONDS_BETWEEN_PROMPTS = 1.0
TIME_LIMITS = (285, 385)  # seconds: under five minutes if it can be done, or else under seven
FEWEST_COMMANDS, MOST_COMMANDS = 10, 24
CHOICE = 150  # words looked at for each place in a phrase, however large the book
LONGEST_COMMAND = 12  # words; a longer one is hard to read in one breath


@dataclass(frozen=True)
class Prompt:
    """One thing to read. `serves` says why: the words it is there for, each with its cases."""

    kind: Kind
    words: Words
    serves: tuple[tuple[str, tuple[Case, ...]], ...] = ()

    @property
    def text(self) -> str:
        return " ".join(self.words)

    @property
    def seconds(self) -> float:
        """About how long the speech lasts."""
        return 0.3 + 0.07 * sum(map(len, self.words))

    def as_json(self) -> dict[str, object]:
        why = [{"word": word, "cases": [int(c) for c in cases]} for word, cases in self.serves]
        return {"kind": self.kind, "text": self.text, "why": why}


def reading_seconds(prompts: Iterable[Prompt]) -> float:
    return sum(prompt.seconds + SECONDS_BETWEEN_PROMPTS for prompt in prompts)


def make_script(
    book: Phrasebook, recorded: Sequence[Words] = (), letters: LetterGroups | None = None
) -> list[Prompt]:
    """The prompts for what the `recorded` takes lack; none, if they hold all the book's words."""
    known = {fold(word) for take in recorded for word in take}
    new = [word for word in book.words if fold(word) not in known]
    if not new:
        return []
    writer = _Writer(book, letters or load_letter_groups())
    words = [writer.prompt("word", (word,), [word]) for word in new]
    joined = {fold(word) for take in recorded for word in take[:-1]}
    unjoined = [word for word in book.words if fold(word) not in joined]
    commands = writer.commands(new)
    scripts = [words + writer.phrases(unjoined, new) + commands]
    if reading_seconds(words) > TIME_LIMITS[-1]:
        return scripts[0]  # no saving would make it fit
    # Short of time, a word that commands repeat needs no made-up phrase; then, once will do.
    for enough in (2, 1):
        for count in range(len(commands), min(FEWEST_COMMANDS, len(commands)) - 1, -1):
            heard = Counter(word for command in commands[:count] for word in command.words[:-1])
            left = [word for word in unjoined if heard[word] < enough]
            scripts.append(words + writer.phrases(left, new) + commands[:count])
    for limit in TIME_LIMITS:
        for script in scripts:
            if reading_seconds(script) <= limit:
                return script
    return min(scripts, key=reading_seconds)


def more_takes(
    book: Phrasebook, words: Sequence[str], letters: LetterGroups | None = None
) -> list[Prompt]:
    """Further prompts for words that are easily confused: alone, and in real commands."""
    writer = _Writer(book, letters or load_letter_groups())
    return [writer.prompt("word", (word,), [word]) for word in words] + writer.commands(words)


class _Writer:
    def __init__(self, book: Phrasebook, letters: LetterGroups) -> None:
        self._book = book
        self._positions = word_positions(book.graph)
        self._cases = {w: word_cases(w, at, letters) for w, at in self._positions.items()}
        self._starts = {word: letters.start(word) for word in book.words}
        self._ends = {word: letters.end(word) for word in book.words}
        chance = random.Random(0)
        samples = [book.sample(chance) for _ in range(600)]
        longest = max(LONGEST_COMMAND, min(map(len, samples)))
        self._pool = list(dict.fromkeys(s for s in samples if 0 < len(s) <= longest))
        self._frequency = Counter(word for sample in samples for word in sample)
        common = set(sorted(book.words, key=lambda word: -self._frequency[word])[:CHOICE])
        self._fillers = [word for word in book.words if word in common]

    def prompt(self, kind: Kind, words: Words, served: Iterable[str]) -> Prompt:
        return Prompt(kind, words, tuple((w, self._cases[w]) for w in dict.fromkeys(served)))

    def commands(self, new: Sequence[str]) -> list[Prompt]:
        """Real transmissions, the most useful first.

        A word is worth most the first time that it is heard, and stays worth hearing as far as
        it is common: so the digits come again and again.
        """
        wanted, heard = set(new), Counter[str]()
        pool = [words for words in self._pool if wanted.intersection(words)]
        commonest = max(self._frequency.values(), default=1)

        def worth(words: Words) -> float:
            gain = sum(
                (0.5 * (not heard[word]) + (self._frequency[word] / commonest) ** 0.5)
                / (1 + heard[word] / 2)
                for word in sorted(wanted.intersection(words))
            )
            return float(gain) / reading_seconds([Prompt("command", words)])

        chosen: list[Prompt] = []
        while pool and len(chosen) < min(MOST_COMMANDS, 2 * len(new)):
            best = max(pool, key=worth)
            pool.remove(best)
            heard.update(best)
            chosen.append(self.prompt("command", best, [w for w in best if w in wanted]))
        return chosen

    def phrases(self, unjoined: Sequence[str], new: Sequence[str]) -> list[Prompt]:
        """Made-up phrases that put each unjoined word before another, if the book does."""
        waiting = dict.fromkeys(word for word in unjoined if self._positions[word] & NON_FINAL)
        closing = (Case.ENDS_PHRASES, Case.ENDS_PHRASES_AFTER_CLOSURE)
        closers = dict.fromkeys(word for word in new if self._cases[word][0] in closing)
        uses = Counter[str]()
        prompts = []
        while waiting:
            phrase = self._opening(waiting, uses)
            if len(phrase) == 1 and (second := self._partner(phrase, waiting)):
                phrase += (second,)
            if len(phrase) < 3:
                phrase += (self._partner(phrase, closers) or self._filler(phrase, uses),)
            served = [word for word in phrase[:-1] if word in waiting]
            served += [word for word in phrase[-1:] if word in closers]
            for word in served:
                waiting.pop(word, None)
                closers.pop(word, None)
            uses.update(phrase)
            prompts.append(self.prompt("phrase", phrase, served))
        return prompts

    def _opening(self, waiting: dict[str, None], uses: Counter[str]) -> Words:
        """The next waiting word: with its fixed run, or after a vowel if its start is weak."""
        for run in self._book.units:
            if 2 <= len(run) <= 3 and all(word in waiting for word in run[:-1]):
                return tuple(run)
        word = next(iter(waiting))
        if Case.WEAK_START in self._cases[word]:
            vowel_ends = [
                w for w in self._fillers if self._ends[w] is LetterGroup.STABLE and w != word
            ]
            if vowel_ends:
                return (min(vowel_ends, key=lambda w: (w not in waiting, uses[w])), word)
        return (word,)

    def _joint(self, phrase: Words, word: str) -> int:
        return 0 if word in phrase else contrast(self._ends[phrase[-1]], self._starts[word])

    def _partner(self, phrase: Words, candidates: Iterable[str]) -> str | None:
        """The candidate that makes the clearest joint with the phrase, if any is clear."""
        best = max(
            islice(candidates, CHOICE), key=lambda word: self._joint(phrase, word), default=None
        )
        return best if best and self._joint(phrase, best) else None

    def _filler(self, phrase: Words, uses: Counter[str]) -> str:
        """A last word with a clear joint. Common words gain most from one more take."""

        def merit(word: str) -> tuple[bool, bool, float]:
            gain = self._frequency[word] / (1 + uses[word]) ** 2 / (3 + len(word))
            return self._joint(phrase, word) > 0, word not in phrase, gain

        return max(self._fillers, key=merit)
