"""Number words, right and wrong, as far as a diagnosis has to know them."""

from collections.abc import Sequence
from functools import cache

from phrasebooks.diagnosis.results import Words
from phrasebooks.numbers import colloquial, english, russian
from phrasebooks.text import fold

_REPEATS = {"double": 2, "triple": 3}
_POINTS = frozenset({"decimal", "point", "запятая", "точка"})
_THOUSANDS = frozenset({"thousand", "тысяча", "тысячи", "тысяч"})


def value_of(word: str) -> int | None:
    """The number that a word names, in either language and any case."""
    return _values().get(fold(word))


def is_number(word: str) -> bool:
    return value_of(word) is not None


@cache
def _values() -> dict[str, int]:
    values = {word: digit for digit, word in enumerate(english.DIGITS)}
    values |= {word: 10 + i for i, word in enumerate(colloquial.TEENS)}
    values |= {word: 20 + 10 * i for i, word in enumerate(colloquial.TENS)}
    values |= {"nine": 9, "hundred": 100, "одна": 1, "две": 2} | dict.fromkeys(_THOUSANDS, 1000)
    for words in russian.CLASSES.values():
        for word, value in words.items():
            values[word] = values[russian.speed(value)[0][0]] = value
    return {fold(word): value for word, value in values.items()}


def split_numbers(words: Sequence[str]) -> list[Words]:
    """Each word alone, except that the words of a number stay together."""
    pieces: list[Words] = []
    in_number = False
    for word, following in zip(words, [*words[1:], ""], strict=False):
        links = word in _POINTS or (word == "and" and pieces[-1:] and pieces[-1][-1] == "hundred")
        goes_on = is_number(following) or following in _REPEATS
        numeric = is_number(word) or (word in _REPEATS and is_number(following))
        if in_number and (numeric or word == "oh" or (links and goes_on)):
            pieces[-1] += (word,)
        else:
            pieces.append((word,))
            in_number = numeric
    return pieces


def digits_of(piece: Words) -> str | None:
    """A number as it would be written, however it was said: "one twenty" is 120. Else None."""
    if not any(map(is_number, piece)):
        return None
    cut = next((n for n, word in enumerate(piece) if word in _POINTS), None)
    if cut is None:
        return _whole(tuple(word for word in piece if word != "and"))
    whole, fraction = digits_of(piece[:cut]), digits_of(piece[cut + 1 :])
    return f"{whole}.{fraction}" if whole and fraction and "." not in fraction else None


def _whole(words: Words) -> str:
    for names, size in ((_THOUSANDS, 1000), ({"hundred"}, 100)):
        for cut, word in enumerate(words):
            if word in names:
                head, rest = _whole(words[:cut]) or "1", _whole(words[cut + 1 :]) or "0"
                return str(int(head) * size + int(rest))
    groups: list[int] = []
    repeat = 1
    for word in words:
        value = value_of(word) or 0
        room = 0 if not groups or groups[-1] < 20 else 10 if groups[-1] % 100 else 100
        if 0 < value < room and not groups[-1] % 10 and not 10 <= groups[-1] % 100 < 20:
            groups[-1] += value  # twenty five, двести семьдесят
        elif word not in _REPEATS:
            groups += [value] * repeat
        repeat = _REPEATS.get(word, 1)
    return "".join(map(str, groups))
