"""The word-by-word recognizer."""

from collections import Counter
from collections.abc import Hashable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Literal

import numpy as np

from phrasebooks import Phrasebook
from phrasebooks.statistics.ngrams import Floats as Matrix
from phrasebooks.statistics.ngrams import NGrams, usage_of
from phrasebooks.text import fold
from recognizer.arrays import Floats
from recognizer.confidence.verdict import bar
from recognizer.method import Sensible
from recognizer.recognize import Recognizer
from recognizer.results import Recognition, WordMatch
from recognizer.wordwise import correction
from recognizer.wordwise.correction import Column, ColumnChoice, Slips
from recognizer.wordwise.guesses import Examiner, Guess
from recognizer.wordwise.likeness import predict_leads
from recognizer.wordwise.margins import Margins
from recognizer.wordwise.pieces import CLEAR_FIT, CLEAR_LEAD, Piece, WordSplitter

SLIPS = Slips(spurious=0.02, missed=0.002)
FEWEST_READINGS = 8
TAILS = 8  # a column falls off as a power of the cost, so no word is quite impossible
SENSELESS = 2.0  # near ties, charged to commands that do not suit the traffic


@dataclass(frozen=True)
class WordwiseSettings:
    correction: Literal["sequence", "total"] = "sequence"  # most probable, or total probability
    ngram: int = 3
    columns: Literal["scores", "confusions"] = "scores"  # the latter uses only the best answer
    by_row: bool = False  # normalize each row of a step, as the paper does


class WordByWord:
    """Takes its strictness and its number of alternatives from the recognizer's settings."""

    def __init__(
        self, recognizer: Recognizer, book: Phrasebook, settings: WordwiseSettings | None = None
    ) -> None:
        self._recognizer, self._book = recognizer, book
        self._settings = settings or WordwiseSettings()
        self._ngrams = NGrams(usage_of(book), self._settings.ngram)
        # Of a hundred airlines that are as likely, a hint names those that examples use.
        self._used = Counter(book.words[n] for phrase in usage_of(book).phrases for n in phrase)
        self._splitter = WordSplitter(recognizer, book)
        self._tie = self._splitter.tie
        self._number = {fold(word): index for index, word in enumerate(book.words)}
        trials = recognizer.voice.trials
        lengths = Counter(trial.take for trial in trials)
        self._known_alone = {fold(t.word) for t in trials if lengths[t.take] == 1 and not t.suspect}

    def recognize(self, samples: Floats, sensible: Sensible | None = None) -> Recognition:
        """`sensible` says whether commands suit the traffic; it breaks near ties, no more."""
        pieces = self._splitter.split(samples)
        examiner = Examiner(self._book, pieces, self._tie)
        strings = self._corrected(pieces)
        guesses = [guess for guess in map(examiner.guess, strings) if guess is not None]
        guesses.sort(key=lambda guess: not examiner.faithful(guess))  # what was said comes first
        heard = self._heard(pieces, [*(guess.choices for guess in guesses), *strings])
        result = Recognition(
            "say_again" if heard else "no_speech",
            heard=heard,
            heard_clearly=bool(heard)
            and all(map(self._clear, pieces))
            and not self._excused(guesses),
            method=self._recognizer.voice.method,
        )
        if not guesses or not heard:
            return result
        ranked, margin = self._ranked([*guesses, *examiner.neighbours(guesses[0])], sensible)
        settings = self._recognizer.settings
        reasons = examiner.reasons(ranked[0], margin, bar=bar(settings.strictness))
        return replace(
            result,
            status="accepted" if all(reason.passed for reason in reasons) else "say_again",
            confidence=min(reason.confidence for reason in reasons),
            alternatives=tuple(guess.phrase for guess in ranked[: settings.alternatives]),
            reasons=reasons,
        )

    def next_words(self, words: Sequence[str]) -> list[tuple[str, float]]:
        """The known words that may follow these, likeliest first, with their probabilities.

        After a slip, the hint goes on from as many of the last words as fit together.
        """
        context = (*self._ngrams.start, *(self._number.get(fold(word)) for word in words))
        missing = set(self._recognizer.missing_words)
        for first in range(len(context)):
            known = tuple(word for word in context[first:] if word is not None)
            if len(known) == len(context) - first and (row := self._ngrams.follows(known)).any():
                likely = zip(self._book.words, row.tolist(), strict=False)
                offered = [(word, p) for word, p in likely if p and word not in missing]
                return sorted(offered, key=lambda pair: (-pair[1], -self._used[pair[0]]))
        return []

    def _clear(self, piece: Piece) -> bool:
        return not piece.noise and piece.fit >= CLEAR_FIT and piece.lead >= CLEAR_LEAD * self._tie

    def _excused(self, guesses: Sequence[Guess]) -> bool:
        """The speaker may have said a right word whose sound, said alone, is not known."""
        return any(
            match.cost > self._tie
            and match.confidence > 0
            and fold(match.word) not in self._known_alone
            for guess in guesses[:1]
            for match in guess.phrase.matches
        )

    def _heard(
        self, pieces: Sequence[Piece], strings: Sequence[Sequence[ColumnChoice]]
    ) -> tuple[WordMatch, ...]:
        """The best word of each piece. The corrected strings only spell the homophones."""
        heard = []
        for place, piece in enumerate(pieces):
            chosen = (string[place].word for string in strings)
            equal = (self._book.words[w] for w in chosen if w is not None and not piece.costs[w])
            if not piece.noise:
                heard.append(
                    WordMatch(next(equal, piece.word), piece.start, piece.end, 0, piece.fit)
                )
        return tuple(heard)

    def _corrected(self, pieces: Sequence[Piece]) -> list[tuple[ColumnChoice, ...]]:
        """The strings that the language prefers, and then the one that was heard."""
        columns = [self._column(piece) for piece in pieces]
        network = correction.build_network(columns, self._ngrams, SLIPS, self._settings.by_row)
        if self._settings.correction == "total":
            readings = [found] if (found := correction.total_probability(network)) else []
        else:
            count = max(FEWEST_READINGS, self._recognizer.settings.alternatives)
            readings = correction.most_probable(network, count)
        strings = [reading.choices for reading in readings]
        if all(piece.noise or fold(piece.word) in self._number for piece in pieces):
            words = [None if piece.noise else self._number[fold(piece.word)] for piece in pieces]
            strings.append(tuple(ColumnChoice(None, word) for word in [*words, None]))
        return strings

    def _column(self, piece: Piece) -> Column:
        behind = (piece.costs - min(piece.costs[-1], 0.0)) / self._tie
        column = (1 + behind / TAILS) ** -TAILS
        answer = self._number.get(fold(piece.word))
        if self._settings.columns == "confusions" and answer is not None:
            column[:-1] = column[answer] * self._confusions[:, answer]
        return np.asarray(column / column.sum())

    @cached_property
    def _confusions(self) -> Matrix:
        voice, book = self._recognizer.voice, self._book
        return Margins(voice, book.words, False, predict_leads(voice, book)).confusions()

    def _ranked(self, guesses: list[Guess], sensible: Sensible | None) -> tuple[list[Guess], float]:
        """One guess for each meaning, and by how much the first one sounds better than the rest."""
        first: dict[Hashable, Guess] = {}
        costs: dict[Hashable, float] = {}
        senseless = set()
        for guess in guesses:
            first.setdefault(guess.meaning, guess)
            if sensible is not None and not sensible(guess.phrase.commands):
                senseless.add(guess.meaning)
            cost = guess.phrase.cost + SENSELESS * self._tie * (guess.meaning in senseless)
            costs[guess.meaning] = min(cost, costs.get(guess.meaning, cost))
        best = guesses[0].meaning
        if best in senseless:
            best = min(costs, key=costs.__getitem__)
        rivals = [meaning for meaning in first if meaning != best]
        margin = min((costs[meaning] for meaning in rivals), default=np.inf) - costs[best]
        return [first[meaning] for meaning in [best, *rivals]], margin
