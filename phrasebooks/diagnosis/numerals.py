"""Number words, right and wrong, as far as a diagnosis has to know them."""

from collections.abc import Sequence
from functools import cache
from itertools import groupby

from phrasebooks.diagnosis.results import Words
from phrasebooks.numbers import english, russian
from phrasebooks.text import fold

_TEENS = "ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen"
_TENS = "twenty thirty forty fifty sixty seventy eighty ninety"
_GROUPED = {word: 10 + i for i, word in enumerate(_TEENS.split())}
_GROUPED |= {word: 20 + 10 * i for i, word in enumerate(_TENS.split())}
_REPEATS = {"double": 2, "triple": 3}


def value_of(word: str) -> int | None:
    """The number that a word names, in either language and any case."""
    return _values().get(fold(word))


def is_number(word: str) -> bool:
    return value_of(word) is not None


@cache
def _values() -> dict[str, int]:
    values = {word: digit for digit, word in enumerate(english.DIGITS)}
    values |= _GROUPED | {"nine": 9, "hundred": 100, "thousand": 1000}
    for words in russian.CLASSES.values():
        for word, value in words.items():
            values[word] = values[russian.speed(value)[0][0]] = value
    values |= {"одна": 1, "две": 2} | dict.fromkeys(("тысяча", "тысячи", "тысяч"), 1000)
    return {fold(word): value for word, value in values.items()}


def split_numbers(words: Sequence[str]) -> list[Words]:
    """Each word alone, except that the words of a number stay together."""
    pieces: list[Words] = []
    for numeric, run in groupby(words, lambda word: is_number(word) or word in _REPEATS):
        together = tuple(run)
        pieces += [together] if numeric else [(word,) for word in together]
    return pieces


def ungrouped(number: Words) -> Words:
    """An English number in its standard wording: "one twenty" is one two zero."""
    if len(number) < 2 and not _GROUPED.keys() & set(number):
        return number
    if "thousand" in number[:-1]:
        cut = number.index("thousand") + 1
        return ungrouped(number[:cut]) + ungrouped(number[cut:])
    if number[-1] == "hundred" and len(head := ungrouped(number[:-1])) == 2:
        tens, units = (value_of(word) or 0 for word in head)
        return english.altitude(1000 * tens + 100 * units)[0]
    words: list[str] = []
    repeat = 1
    for word, following in zip(number, [*number[1:], ""], strict=True):
        units_follow = 0 < (value_of(following) or 0) < 10
        if word in _GROUPED:
            digits = english.plain(_GROUPED[word])[0]
            words += digits[:1] if _GROUPED[word] >= 20 and units_follow else digits
        elif word == "hundred" and following:
            words += [english.DIGITS[0]] * units_follow
        elif word not in _REPEATS or not following:
            words += [word] * repeat
        repeat = _REPEATS.get(word, 1)
    return tuple(words)
