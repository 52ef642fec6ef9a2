"""Correcting a string of guesses with the language (Volozhin, 1967).

A column holds, for one piece of the recording, the probability of each word and then that of the
empty element (a cough). Both methods walk the same network, whose states are n-gram contexts.
"""

import heapq
import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple, Protocol

import numpy as np
from numpy.typing import NDArray

Context = tuple[int, ...]
Column = NDArray[np.float64]

CANDIDATES = 6  # words of a column tried after each context
MISSED_WORDS = 30  # tried before each column; a callsign can be followed by that many verbs
CONTEXTS = 24  # carried from one column to the next
FAINTEST = 1e-8  # a move this much less likely than the best of its column is dropped


class Language(Protocol):
    @property
    def start(self) -> Context: ...

    def after(self, context: Context, word: int) -> Context: ...

    def follows(self, context: Context) -> NDArray[np.float64]:
        """The probability of each word next, and then that of the phrase ending."""


@dataclass(frozen=True)
class Slips:
    """How often splitting at pauses goes wrong."""

    spurious: float = 0.0  # a piece is no word
    missed: float = 0.0  # a word has no piece


class ColumnChoice(NamedTuple):
    """What one column turned out to be. The end of the phrase is a last column with no word."""

    restored: int | None  # a word with no piece, put in before this column
    word: int | None  # None: the empty element


class Move(NamedTuple):
    source: Context
    choice: ColumnChoice
    target: Context
    weight: float


Network = list[list[Move]]


@dataclass(frozen=True)
class CorrectedString:
    """A choice for each column, and the probability of them all."""

    choices: tuple[ColumnChoice, ...]
    probability: float

    @property
    def words(self) -> tuple[int, ...]:
        return tuple(word for choice in self.choices for word in choice if word is not None)

    @property
    def length(self) -> float:
        """The length of the path through the network, in the paper's decimal logarithms."""
        return -math.log10(self.probability)


def build_network(
    columns: Sequence[Column], language: Language, slips: Slips, by_row: bool = False
) -> Network:
    """Each step's transitions: the language's times the column's. Empty if no path gets through.

    The paper normalizes each row (`by_row`). That forgives a context whose few successors all fit
    badly, so by default a step is normalized as a whole and such a context loses weight.
    """
    network: Network = []
    mass = {language.start: 1.0}
    for column in [*columns, None]:
        moves: list[Move] = []
        for context in mass:
            row = list(_row(context, column, language, slips))
            moves += _scaled(row, sum(m.weight for m in row)) if by_row else row
        if not moves:
            return []
        moves = _pruned(moves, mass)
        if not by_row:
            moves = _scaled(moves, sum(mass[m.source] * m.weight for m in moves))
        network.append(moves)
        mass = _carry(moves, mass)
    return network


def total_probability(network: Network) -> CorrectedString | None:
    """Sum over all pasts, and take the best of each column. The words may not fit together."""
    if not network:
        return None
    mass = {network[0][0].source: 1.0}
    choices = []
    probability = 1.0
    for moves in network:
        restored: dict[int | None, float] = defaultdict(float)
        words: dict[int | None, float] = defaultdict(float)
        for move in moves:
            restored[move.choice.restored] += mass[move.source] * move.weight
            words[move.choice.word] += mass[move.source] * move.weight
        word = max(words, key=words.__getitem__)
        choices.append(ColumnChoice(max(restored, key=restored.__getitem__), word))
        probability *= words[word] / sum(words.values())
        mass = _carry(moves, mass)
    return CorrectedString(tuple(choices), probability)


def most_probable(network: Network, count: int) -> list[CorrectedString]:
    """The `count` shortest paths with different words, best first."""
    if not network:
        return []
    paths = {network[0][0].source: [CorrectedString((), 1.0)]}
    for moves in network:
        arrivals: dict[Context, list[CorrectedString]] = defaultdict(list)
        for move in moves:
            arrivals[move.target] += [
                CorrectedString((*path.choices, move.choice), path.probability * move.weight)
                for path in paths[move.source]
            ]
        paths = {context: _best(readings, count) for context, readings in arrivals.items()}
    return _best([path for readings in paths.values() for path in readings], count)


def _best(readings: list[CorrectedString], count: int) -> list[CorrectedString]:
    different: dict[tuple[int, ...], CorrectedString] = {}
    for reading in sorted(readings, key=lambda reading: -reading.probability):
        different.setdefault(reading.words, reading)
        if len(different) == count:
            break
    return list(different.values())


def _row(
    context: Context, column: Column | None, language: Language, slips: Slips
) -> Iterator[Move]:
    """Every way out of a context: a word, a cough or the end, with or without a missed word."""
    if column is not None and (cough := slips.spurious * column[-1]) > 0:
        yield Move(context, ColumnChoice(None, None), context, cough)
    openings: list[tuple[int | None, Context, float]] = [(None, context, 1.0)]
    for word, chance in _strongest(slips.missed * language.follows(context)[:-1], MISSED_WORDS):
        openings.append((word, language.after(context, word), chance))
    for restored, before, chance in openings:
        follows = language.follows(before)
        if column is not None:
            for word, weight in _strongest(chance * follows[:-1] * column[:-1], CANDIDATES):
                yield Move(
                    context, ColumnChoice(restored, word), language.after(before, word), weight
                )
        elif follows[-1] > 0:
            yield Move(context, ColumnChoice(restored, None), (), chance * float(follows[-1]))


def _strongest(weights: NDArray[np.float64], count: int) -> list[tuple[int, float]]:
    possible = weights.nonzero()[0]
    if len(possible) > count:
        possible = possible[np.argpartition(-weights[possible], count)[:count]]
    return list(zip(possible.tolist(), weights[possible].tolist(), strict=True))


def _scaled(moves: list[Move], total: float) -> list[Move]:
    return [Move(m.source, m.choice, m.target, m.weight / total) for m in moves]


def _pruned(moves: list[Move], mass: dict[Context, float]) -> list[Move]:
    floor = FAINTEST * max(mass[move.source] * move.weight for move in moves)
    moves = [move for move in moves if mass[move.source] * move.weight >= floor]
    arriving = _carry(moves, mass)
    kept = set(heapq.nlargest(CONTEXTS, arriving, key=arriving.__getitem__))
    return [move for move in moves if move.target in kept]


def _carry(moves: list[Move], mass: dict[Context, float]) -> dict[Context, float]:
    arriving: dict[Context, float] = defaultdict(float)
    for move in moves:
        arriving[move.target] += mass[move.source] * move.weight
    return dict(arriving)
