"""The forecast for one speaker and one phrasebook."""

from collections.abc import Callable, Iterable
from dataclasses import asdict, dataclass, replace
from itertools import compress
from typing import Literal

import numpy as np

from phrasebooks import Phrasebook
from phrasebooks.statistics.ngrams import ORDERS, NGrams, Usage, usage_of
from recognizer.templates.voice import Voice
from recognizer.wordwise.margins import Margins
from recognizer.wordwise.prediction import errors_left
from training.forecast import markov
from training.forecast.chain import build_chain
from training.forecast.markov import Chain, Floats

ASSUMED_LENGTH = 7  # words in a message, if the grammar loops and so sets no length
LONGEST_LENGTH = 60  # words; the most that the user may ask for
CURVE_WORDS = 20  # the plot by length runs at least so far
ENOUGH_TAKES = 3  # of a word; with fewer, the forecast warns
WEAK_WORDS = 10  # the most that are named


@dataclass(frozen=True)
class WeakWord:
    """A word that is worth recording, or recording again."""

    word: str
    reliability: float  # the share heard right, where the book uses it
    gain: float  # in phrase accuracy, were it always heard right
    takes: int
    confused_with: str | None
    built: bool = False  # never recorded, yet recognized by its phones


@dataclass(frozen=True)
class Caution:
    """Why the forecast is less sure than it could be."""

    kind: Literal["not_recorded", "few_takes", "only_alone"]
    words: tuple[str, ...]


@dataclass(frozen=True)
class Curves:
    """The chance that a message of 1, 2, 3… words is right throughout, by each model."""

    markov: tuple[float, ...]
    approximation: tuple[float, ...]
    laplace: tuple[float, ...]


@dataclass(frozen=True)
class WordErrors:
    """The predicted share of wrong words in word-by-word mode."""

    before: float
    after: dict[int, float]  # by the length of the n-grams


@dataclass(frozen=True)
class Forecast:
    """The share of phrases that a speaker can expect to be heard right, and what limits it."""

    phrase_accuracy: float  # the expected share of best guesses right, refusals aside
    length: float  # the mean words of a message
    length_from_book: bool
    by_length: Curves
    weak_words: tuple[WeakWord, ...]
    warnings: tuple[Caution, ...]
    word_by_word: WordErrors
    states: int
    lumped_states: int
    method: str
    built_words: tuple[str, ...] = ()  # their leads are predicted, not tried

    def as_json(self) -> dict[str, object]:
        return asdict(self)


def forecast(
    voice: Voice,
    book: Phrasebook,
    length: float | None = None,
    progress: Callable[[float], None] = lambda share: None,
) -> Forecast:
    """`length` is the mean words of a message; by default the book's own, if it sets one."""
    from recognizer.wordwise.likeness import predict_leads  # it brings in numba

    usage = usage_of(book)
    if length is None and _sets_no_length(book):
        length = ASSUMED_LENGTH
    mean_length = length or float(np.mean([len(phrase) for phrase in usage.phrases]))
    connected = max(map(len, usage.phrases)) > 1 and mean_length > 1
    predicted = predict_leads(voice, book, lambda share: progress(0.4 * share))
    margins = Margins(voice, book.words, connected, predicted)
    chain = build_chain(usage, margins, lambda share: progress(0.4 + 0.4 * share))
    lumped = markov.lump(chain)
    confusions = margins.confusions()

    def accuracy(chain: Chain) -> float:
        share = markov.at_mean_length(chain, length - 1) if length else markov.until_stop(chain)
        return min(share, 1.0)

    last = max(CURVE_WORDS, round(1.5 * mean_length)) - 1
    curves = (
        markov.by_length(lumped, last),
        markov.approximation(chain, last),
        markov.laplace(float(confusions.diagonal().mean()), last),
    )
    return Forecast(
        phrase_accuracy=round(accuracy(lumped), 4),
        length=round(mean_length, 1),
        length_from_book=length is None,
        by_length=Curves(*(tuple(curve.round(4).tolist()) for curve in curves)),
        weak_words=_weak_words(usage, chain, margins, confusions, accuracy),
        warnings=_warnings(book.words, margins, connected),
        word_by_word=_word_errors(Margins(voice, book.words, False, predicted), usage),
        states=chain.states,
        lumped_states=lumped.states,
        method=voice.method,
        built_words=tuple(compress(book.words, margins.built)),
    )


def _sets_no_length(book: Phrasebook) -> bool:
    """A grammar with a loop, such as any string of digits. Groups end by being used up."""
    return not book.types and None in book.sizes.values()


def _weak_words(
    usage: Usage,
    chain: Chain,
    margins: Margins,
    confusions: Floats,
    accuracy: Callable[[Chain], float],
) -> tuple[WeakWord, ...]:
    """Expected errors pick the candidates, and the model itself ranks them."""
    words, word_of = usage.graph.words, usage.graph.word
    flow = usage.visits[chain.source] * chain.chance
    uses = np.bincount(word_of, flow, len(words))
    errors = np.bincount(word_of, flow * (1 - chain.reliability), len(words))

    def gain(word: int) -> float:
        # "Go" gains nothing without "around", so a missing word is valued with the others recorded.
        own = word_of == word
        others = ~own & ~margins.known[word_of] & ~margins.known[word]
        before = np.where(others, 1, chain.reliability)
        without, mended = (
            replace(chain, reliability=r) for r in (before, np.where(own, 1, before))
        )
        return accuracy(mended) - accuracy(without)

    weak = []
    for word in np.argsort(-errors, kind="stable")[: 2 * WEAK_WORDS].tolist():
        if errors[word] > 0:
            rival = int(np.where(np.arange(len(words)) == word, -1, confusions[word]).argmax())
            weak.append(
                WeakWord(
                    words[word],
                    round(float(1 - errors[word] / uses[word]), 4),
                    round(gain(word), 4),
                    int(margins.takes[word]),
                    words[rival] if margins.known[word] else None,
                    bool(margins.built[word]),
                )
            )
    return tuple(sorted(weak, key=lambda word: -word.gain)[:WEAK_WORDS])


def _warnings(words: tuple[str, ...], margins: Margins, connected: bool) -> tuple[Caution, ...]:
    def those(mask: Iterable[object]) -> tuple[str, ...]:
        return tuple(compress(words, mask))

    alone = [connected and margins.only_alone(word) for word in range(len(words))]
    cautions = (
        Caution("not_recorded", those(~margins.known)),
        Caution("few_takes", those(margins.recorded & (margins.takes < ENOUGH_TAKES))),
        Caution("only_alone", those(alone)),
    )
    return tuple(caution for caution in cautions if caution.words)


def _word_errors(margins: Margins, usage: Usage) -> WordErrors:
    confusions = margins.confusions()
    errors = {n: errors_left(confusions, NGrams(usage, n), usage.phrases) for n in ORDERS}
    after = {order: round(left, 4) for order, (_, left) in errors.items()}
    return WordErrors(round(errors[max(ORDERS)][0], 4), after)
