"""Templates built from the phone model, for words that need never have been recorded."""

from collections.abc import Mapping, Sequence
from itertools import chain

import numpy as np

from phrasebooks.pronunciation import Pronunciation, language_of, pronounce
from phrasebooks.text import fold
from recognizer.arrays import Floats, Ints
from recognizer.kernels import inner
from recognizer.templates.bank import Origin, Template, Templates, join_templates
from recognizer.templates.phones import (
    ANY,
    PAUSE,
    STATES,
    Factors,
    PhoneModel,
    Saying,
    dwell_of,
    factors_of,
    own_factors,
    unnamed_phones,
)
from recognizer.templates.voice import Voice

Lexicon = Mapping[str, Sequence[Pronunciation]]

LENGTH = 0.75  # of a word's duration: staying on a frame is always possible, hurrying is not
SHORTEST = 4  # template frames; a shorter word would fit in between any two others
_EDGES = ((PAUSE, PAUSE), (ANY, PAUSE), (ANY, ANY))
_PAUSE_SHARE = 0.25  # of a word's edge, while its neighbours are not known


def ways_to_say(word: str) -> Sequence[Pronunciation]:
    """For a word of a take, which comes with no book."""
    language = language_of(word) or "en"
    return pronounce(word, language) or [unnamed_phones(word)]


def word_templates(voice: Voice, lexicon: Lexicon) -> Templates:
    """For each word: its recorded templates, and one built for each pronunciation."""
    number = {fold(word): index for index, word in enumerate(voice.words)}
    sayings = [Saying(fold(word), way) for word, ways in lexicon.items() for way in ways]
    built = iter(build(voice.phones, sayings))
    words: dict[str, list[Template]] = {}
    for word, ways in lexicon.items():
        words[word] = voice.recorded.of(number[fold(word)]) if fold(word) in number else []
        words[word] += [(next(built), Origin(way)) for way in ways]
    return join_templates(words, voice.space.width)


def phone_templates(model: PhoneModel, phones: Sequence[str], width: int) -> Templates:
    """Each phone by itself, as a word of three frames."""
    rows = states(model, [own_factors(phone) for phone in phones])[..., :-1]
    words = {phone: [(own, Origin((phone,)))] for phone, own in zip(phones, rows, strict=True)}
    return join_templates(words, width)


def hesitation_templates(model: PhoneModel, words: Sequence[str], width: int) -> Templates:
    """ "Uh" and its like: between pauses, and run together with any words."""
    ways = {word: ways_to_say(word)[-1] for word in words}
    templates = {
        word: [
            (rows, Origin(way)) for rows in build(model, [Saying(word, way, *e) for e in _EDGES])
        ]
        for word, way in ways.items()
    }
    return join_templates(templates, width)


def build(model: PhoneModel, sayings: Sequence[Saying]) -> list[Floats]:
    """The rows of each word: each of its states, for as long as it lasts."""
    return [_timed(own) for own in word_states(model, sayings)]


def word_states(model: PhoneModel, sayings: Sequence[Saying]) -> list[Floats]:
    """(states, columns) of each word. An unknown neighbour may well be a pause."""
    rows = states(model, [factors for saying in sayings for factors in factors_of(saying)])
    if not all(saying.before and saying.after for saying in sayings):
        paused = [Saying(s.word, s.phones, s.before or PAUSE, s.after or PAUSE) for s in sayings]
        rows *= 1 - _PAUSE_SHARE
        rows += _PAUSE_SHARE * states(model, [f for saying in paused for f in factors_of(saying)])
    ends = np.cumsum([STATES * len(saying.phones) for saying in sayings])
    return np.split(rows.reshape(-1, rows.shape[2]), ends)[:-1]


def states(model: PhoneModel, phones: Sequence[Factors]) -> Floats:
    """(phones, STATES, columns), of phones given by their factors."""
    columns = max(effects.values.shape[2] for effects in model)
    total = np.zeros((len(phones), STATES, columns), np.float32)
    owners = np.repeat(np.arange(len(phones)), [len(factors) for factors in phones])
    for effects in model:
        number = effects.numbers.get
        factors = np.array([number(factor, -1) for factor in chain(*phones)], np.int64)
        _add_effects(total, owners, factors, effects.single)
    return total


def _timed(own: Floats) -> Floats:
    ends = np.cumsum(dwell_of(own[:, -1]))
    length = max(SHORTEST, round(LENGTH * float(ends[-1])))
    return own[np.searchsorted(ends, (np.arange(length) + 0.5) * (ends[-1] / length)), :-1]


@inner
def _add_effects(total: Floats, owners: Ints, factors: Ints, values: Floats) -> None:
    """Add `values[factors[k]]` to the last columns of `total[owners[k]]`, unless it is -1."""
    skipped = total.shape[2] - values.shape[2]
    for k in range(len(factors)):
        if factors[k] >= 0:
            for state in range(STATES):
                into, effect = total[owners[k], state, skipped:], values[factors[k], state]
                for column in range(len(effect)):
                    into[column] += effect[column]
