"""Corrected strings that are phrases of the book, and whether the best one may be obeyed.

The language may choose between words that sound alike. It may never overrule the sound.
"""

from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from phrasebooks import Phrasebook
from phrasebooks.diagnosis import diagnose
from phrasebooks.diagnosis.numerals import is_number
from recognizer.results import Phrase, Reason, WordMatch
from recognizer.wordwise.correction import ColumnChoice
from recognizer.wordwise.pieces import FAR, Piece

RIVALS = 4  # words tried in the place of each word, to find the margin


@dataclass(frozen=True)
class Guess:
    choices: tuple[ColumnChoice, ...]  # one for each piece, and one for the end
    phrase: Phrase
    meaning: Hashable


class Examiner:
    """Weighs guesses at one transmission. `tie` is the difference in cost that decides nothing."""

    def __init__(self, book: Phrasebook, pieces: Sequence[Piece], tie: float) -> None:
        self._book, self._pieces, self._tie = book, pieces, tie

    def guess(self, choices: Sequence[ColumnChoice]) -> Guess | None:
        """None if these choices make no phrase of the book."""
        words = [self._book.words[w] for choice in choices for w in choice if w is not None]
        commands = self._book.parse(words)
        if commands is None:
            return None
        matches = tuple(self._matches(choices))
        skipped = sum(piece.costs[-1] for piece, word in self._chosen(choices) if word is None)
        cost = float(sum(match.cost for match in matches) + skipped)
        return Guess(tuple(choices), Phrase(matches, cost, commands), self._book.meaning(words))

    def neighbours(self, guess: Guess) -> Iterator[Guess]:
        """Phrases one word away. The k best may miss one that is rare but sounds as good."""
        for place, (piece, word) in enumerate(self._chosen(guess.choices)):
            for other in np.argsort(piece.costs[:-1])[: RIVALS + 1].tolist():
                if word not in (None, other) and np.isfinite(piece.costs[other]):
                    choices = list(guess.choices)
                    choices[place] = choices[place]._replace(word=other)
                    if found := self.guess(choices):
                        yield found

    def faithful(self, guess: Guess) -> bool:
        """No word was overruled, dropped or invented."""
        return all(choice.restored is None for choice in guess.choices) and all(
            piece.noise if word is None else piece.costs[word] <= self._tie
            for piece, word in self._chosen(guess.choices)
        )

    def reasons(self, guess: Guess, margin: float, bar: float) -> tuple[Reason, ...]:
        tests: dict[str, list[tuple[float, float, float]]] = {
            "worst_word": [],
            "overruled_word": [],
            "unexplained_speech": [],
            "restored_word": [],
        }
        for piece, word in self._chosen(guess.choices):
            when = piece.start, piece.end
            if word is None:
                tests["unexplained_speech"].append((float(piece.noise), *when))
            else:
                tests["worst_word"].append((piece.fit, *when))
                tests["overruled_word"].append((self._nearness(piece.costs[word]), *when))
        for place, choice in enumerate(guess.choices):
            if choice.restored is not None:
                sure = self._surely_masked(guess, place)
                tests["restored_word"].append((float(sure), *self._gap(place)))
        worst = {test: min(scores) for test, scores in tests.items() if scores}
        ahead = 1 - self._nearness(margin)
        return (
            *(Reason(test, low, low >= bar, *when) for test, (low, *when) in worst.items()),
            Reason("margin", ahead, ahead >= bar),
        )

    def _surely_masked(self, guess: Guess, place: int) -> bool:
        """A restored word is obeyed only if a noise covers its place and it can be nothing else.

        A number is never obeyed, and neither is a word that trainees are known to leave out.
        """
        beside = self._chosen(guess.choices)[max(place - 1, 0) : place + 1]
        if not any(piece.noise and word is None for piece, word in beside):
            return False
        index = sum(word is not None for choice in guess.choices[:place] for word in choice)
        words = guess.phrase.words
        before, after = words[:index], words[index + 1 :]
        diagnosis = diagnose(before + after, self._book)
        if is_number(words[index]) or (
            diagnosis and set(diagnosis.kinds) - {"other", "word_left_out"}
        ):
            return False
        others = ((*before, word, *after) for word in self._book.words)
        legal = (other for other in others if self._book.parse(other) is not None)
        return all(self._book.meaning(other) == guess.meaning for other in legal)

    def _matches(self, choices: Sequence[ColumnChoice]) -> Iterator[WordMatch]:
        for place, (restored, word) in enumerate(choices):
            if restored is not None:
                yield WordMatch(self._book.words[restored], *self._gap(place), FAR * self._tie)
            if word is not None:
                piece = self._pieces[place]
                cost = float(piece.costs[word])
                match = WordMatch(self._book.words[word], piece.start, piece.end, cost)
                yield replace(match, confidence=min(piece.fit, self._nearness(cost)))

    def _chosen(self, choices: Sequence[ColumnChoice]) -> list[tuple[Piece, int | None]]:
        return [(piece, choice.word) for piece, choice in zip(self._pieces, choices, strict=False)]

    def _gap(self, place: int) -> tuple[float, float]:
        """The pause before this piece."""
        start = self._pieces[place - 1].end if place else 0.0
        return start, self._pieces[place].start if place < len(self._pieces) else start

    def _nearness(self, behind: float) -> float:
        """1 for a dead heat, a half for a near tie, 0 for no contest."""
        return float(self._tie / (self._tie + max(behind, 0.0)))
