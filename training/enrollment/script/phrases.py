"""Made-up phrases of two or three words, whose joints are easy to find (Velichko, 1991)."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from itertools import islice

from phrasebooks import Phrasebook
from training.enrollment.letters import LetterGroup, LetterGroups
from training.enrollment.script.cases import NON_FINAL, Case, contrast, word_cases, word_positions
from training.enrollment.script.prompts import Kind, Prompt, Words

CHOICE = 150  # words looked at for each place in a phrase, however large the book


class PromptWriter:
    """Knows the cases of a book's words: labels prompts with them, and makes up phrases."""

    def __init__(self, book: Phrasebook, letters: LetterGroups, frequency: Counter[str]) -> None:
        self._book, self._frequency = book, frequency
        self._positions = word_positions(book.graph)
        self._cases = {w: word_cases(w, at, letters) for w, at in self._positions.items()}
        self._starts = {word: letters.start(word) for word in book.words}
        self._ends = {word: letters.end(word) for word in book.words}
        common = set(sorted(book.words, key=lambda word: -frequency[word])[:CHOICE])
        self._fillers = [word for word in book.words if word in common]

    def prompt(self, kind: Kind, words: Words, served: Iterable[str]) -> Prompt:
        return Prompt(kind, words, tuple((w, self._cases[w]) for w in dict.fromkeys(served)))

    def phrases(self, unjoined: Sequence[str], new: Sequence[str]) -> Iterator[Prompt]:
        """Phrases that put each unjoined word before another, if the book does.

        New words that only end transmissions close these phrases.
        """
        unjoined = self._each_case_first(unjoined)
        waiting = dict.fromkeys(word for word in unjoined if self._positions[word] & NON_FINAL)
        closing = (Case.ENDS_PHRASES, Case.ENDS_PHRASES_AFTER_CLOSURE)
        closers = dict.fromkeys(word for word in new if self._cases[word][0] in closing)
        uses = Counter[str]()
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
            yield self.prompt("phrase", phrase, served)

    def _each_case_first(self, words: Sequence[str]) -> list[str]:
        """So that a script which is cut short still has a word for each case."""
        first = {case: word for word in reversed(words) for case in self._cases[word]}
        leaders = set(first.values())
        return sorted(words, key=lambda word: word not in leaders)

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
