"""The phone model: how each phone sounds among its neighbours, as a sum of effects.

A phone has three states. Each of its factors (its class, the phone itself, its neighbours, its
stress, its word) adds an effect to each state. A factor that was never heard adds nothing, so a
new word still gets a fair sound from the factors that it shares with others.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from phrasebooks.pronunciation import Pronunciation, bare, phone_class
from recognizer.arrays import Floats, Ints

STATES = 3
PAUSE = "#"  # as a neighbour
ANY = ""  # a neighbour that is not known
UNNAMED = "?"  # begins the phones that stand in for a word with no pronunciation
EVERY = "a"  # the factor that all phones share

# The ridge penalty of a factor, by its first letter: how many phones it takes to believe half of
# its effect. Chosen on `commands-grid`, `digits-accent` and `names-english`.
PENALTIES = {
    "a": 0.35,  # the phone and its classes
    "s": 1.5,  # stress, and the place in the word
    "w": 3.0,  # the word
    "n": 4.5,  # a neighbour
    "p": 6.0,  # a neighbour paired with the phone
}
_JOINED = 3  # frames; words that lie closer than this are run together
_DWELL_OFFSET = 1.5  # frames, added before the logarithm: a state may be skipped

Factors = tuple[str, ...]


class Saying(NamedTuple):
    """One pronunciation of a folded word, between two neighbours: each a phone, PAUSE or ANY."""

    word: str
    phones: Pronunciation
    before: str = ANY
    after: str = ANY


@dataclass(frozen=True)
class Effects:
    """What each factor adds to the last columns of a state. The very last is its log dwell."""

    factors: Factors
    values: Floats  # (factors, STATES, columns), in half precision

    @cached_property
    def numbers(self) -> dict[str, int]:
        return {factor: number for number, factor in enumerate(self.factors)}

    @cached_property
    def single(self) -> Floats:
        """`values` in single precision, to compute with."""
        return self.values.astype(np.float32)


PhoneModel = tuple[Effects, ...]  # they add up: the speaker's own, and the prior's


def in_context(
    words: Sequence[tuple[str, Pronunciation]], spans: Sequence[tuple[int, int]]
) -> list[Saying]:
    """Each word of a phrase between its neighbours, given the frames that each one takes."""
    joined = [False, *(b[0] - a[1] < _JOINED for a, b in pairwise(spans)), False]
    return [
        Saying(
            word,
            phones,
            bare(words[place - 1][1][-1]) if joined[place] else PAUSE,
            bare(words[place + 1][1][0]) if joined[place + 1] else PAUSE,
        )
        for place, (word, phones) in enumerate(words)
    ]


def log_dwell(frames: Ints) -> Floats:
    return np.log(frames + _DWELL_OFFSET)


def dwell_of(logs: Floats) -> Floats:
    """The frames that a state lasts."""
    return np.maximum(np.exp(logs) - _DWELL_OFFSET, 0.2)


def unnamed_phones(word: str) -> Pronunciation:
    """For a word that has no pronunciation, but was recorded."""
    return tuple(f"{UNNAMED}{word}{place}" for place in range(min(max(len(word), 4), 8)))


@lru_cache(4096)
def own_factors(phone: str) -> Factors:
    """Those of the phone alone. The first letter joins near phones, such as t and tʃ."""
    name = bare(phone)
    return EVERY, f"a class {_class_of(name)}", f"a letter {name[0]}", f"a {name}"


def factors_of(saying: Saying) -> list[Factors]:
    """Of each phone of the word."""
    word, phones, before, after = saying
    around = [before, *map(bare, phones), after]
    length = min(len(phones), 8)
    pauses = ["s first"] * (before == PAUSE) + ["s last"] * (after == PAUSE)
    pauses += ["s alone"] * (len(pauses) == 2)
    return [
        (
            *_inner_factors(phone, place == 0, place == len(phones) - 1),
            *_neighbour_factors(around[place + 1], "<", around[place]),
            *_neighbour_factors(around[place + 1], ">", around[place + 2]),
            *pauses,
            f"s length {length}",
            f"w {word} {place} {around[place + 1]}",
        )
        for place, phone in enumerate(phones)
    ]


@lru_cache(4096)
def _inner_factors(phone: str, first: bool, last: bool) -> Factors:
    name = bare(phone)
    kind, stress = _class_of(name), phone.removesuffix(name)
    factors = [*own_factors(phone)]
    if kind.endswith(("vowel", "diphthong")):
        factors += [f"s {stress}", f"s {stress} {kind}", f"s {stress} {name}"]
    for edge in ["begins"] * first + ["ends"] * last:
        factors += [f"n {edge}", f"n {kind} {edge}", f"p {name} {edge}"]
    return tuple(factors)


@lru_cache(65536)
def _neighbour_factors(phone: str, side: str, neighbour: str) -> Factors:
    if neighbour == ANY:
        return ()
    kind, its_kind = _class_of(phone), _class_of(neighbour)
    return (
        f"n {side} {its_kind}",
        f"n {side} {neighbour}",
        f"n {kind} {side} {its_kind}",
        f"p {phone} {side} {its_kind}",
        f"p {phone} {side} {neighbour}",
    )


def _class_of(phone: str) -> str:
    return "pause" if phone == PAUSE else "unnamed" if phone[0] == UNNAMED else phone_class(phone)
