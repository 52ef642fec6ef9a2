"""The kinds of number, the values that each can have, and their wordings."""

from functools import cache
from itertools import product
from typing import Protocol, TypeAlias

from phrasebooks.numbers import english, russian

Value: TypeAlias = int | float | str
Wordings: TypeAlias = list[tuple[str, ...]]


class _Language(Protocol):
    DECIMAL: str
    SIDES: dict[str, str]
    ALPHABET: str  # the words for A to Z

    def digits(self, text: str) -> Wordings: ...
    def group(self, text: str) -> Wordings: ...
    def pairs(self, text: str) -> Wordings: ...
    def plain(self, number: int) -> Wordings: ...
    def flight_level(self, level: int) -> Wordings: ...
    def altitude(self, height: int) -> Wordings: ...
    def speed(self, number: int) -> Wordings: ...
    def to_altitude(self, height: int) -> Wordings: ...
    def clock(self, hour: int) -> Wordings: ...
    def miles(self, number: int) -> Wordings: ...
    def pressure(self, hectopascals: int) -> Wordings: ...
    def squawk(self, code: str) -> Wordings: ...
    def agreeing(self, words: tuple[str, ...]) -> tuple[str, ...]: ...


LANGUAGES: dict[str, _Language] = {"en": english, "ru": russian}

# The lowest and highest value that can exist. Frequencies are counted in kHz.
BOUNDS = {
    "plain": (0, 9999),
    "flight-level": (1, 999),
    "altitude": (0, 60_000),
    "to-altitude": (0, 60_000),  # in Russian, as it follows «до»
    "heading": (1, 360),
    "speed": (1, 2000),
    "miles": (0, 999),
    "clock": (1, 12),
    "pressure": (500, 1100),
    "frequency": (100_000, 399_975),
    "runway": (1, 36),
}
# Strings of digits, which take no range: the digits that they use, and their lengths.
DIGIT_STRINGS = {
    "squawk": ("01234567", (4,)),
    "squawk-digits": ("01234567", (4,)),  # the squawk of format 1, which has no "seven thousand"
    "flight-number": ("0123456789", (1, 2, 3, 4)),
}
KINDS = (*BOUNDS, *DIGIT_STRINGS)

_RUNWAY_SIDES = ("", "L", "C", "R")


def say_number(kind: str, value: Value, language: str) -> tuple[str, ...]:
    """The standard wording: say_number("heading", 90, "en") is zero niner zero."""
    return wordings(kind, value, language)[0]


def wordings(kind: str, value: Value, language: str) -> Wordings:
    """Every right way to say the value, the standard one first."""
    speech = LANGUAGES[language]
    if kind == "squawk":
        return speech.squawk(str(value))
    if kind in DIGIT_STRINGS:
        text = str(value)
        return speech.pairs(text) if len(text) == 4 else speech.group(text)
    if kind == "heading":
        return speech.group(f"{int(value):03}")
    if kind == "runway":
        number, side = str(value)[:2], str(value)[2:]
        return [speech.group(number)[0] + ((speech.SIDES[side],) if side else ())]
    if kind == "frequency":
        whole, kilohertz = divmod(to_code(kind, value), 1000)
        head = megahertz_words(whole, language)
        return [head + tail for tail in kilohertz_wordings(kilohertz, language)]
    ways = {
        "plain": speech.plain,
        "flight-level": speech.flight_level,
        "altitude": speech.altitude,
        "to-altitude": speech.to_altitude,
        "speed": speech.speed,
        "miles": speech.miles,
        "clock": speech.clock,
        "pressure": speech.pressure,
    }
    return ways[kind](int(value))


def megahertz_words(whole: int, language: str) -> tuple[str, ...]:
    return (*LANGUAGES[language].plain(whole)[0], LANGUAGES[language].DECIMAL)


def kilohertz_wordings(kilohertz: int, language: str) -> Wordings:
    return [LANGUAGES[language].group(text)[0] for text in kilohertz_digits(kilohertz)]


def kilohertz_digits(kilohertz: int) -> list[str]:
    """What follows the decimal point: three digits, or one if the last two are zero.

    The other ways to leave out or keep the zeros at the end are accepted, and come after it.
    """
    text = f"{kilohertz:03}"
    texts = [text[:length] for length in range(max(1, len(text.rstrip("0"))), 4)]
    return texts if len(texts[0]) == 1 else texts[::-1]


@cache
def digit_strings(digits: str, lengths: tuple[int, ...]) -> tuple[str, ...]:
    return tuple("".join(text) for length in lengths for text in product(digits, repeat=length))


def to_code(kind: str, value: Value) -> int:
    """A positive whole number for the value. It adds up by digits, so endings can be shared."""
    if kind in DIGIT_STRINGS:
        return sum((int(digit) + 1) * 11**place for place, digit in enumerate(str(value)))
    if kind == "frequency":
        return round(float(value) * 1000)
    if kind == "runway":
        return int(str(value)[:2]) * len(_RUNWAY_SIDES) + _RUNWAY_SIDES.index(str(value)[2:])
    return int(value) + 1


def from_code(kind: str, code: int) -> Value:
    if kind in DIGIT_STRINGS:
        return "".join(str(code // 11**place % 11 - 1) for place in range(4) if code >= 11**place)
    if kind == "frequency":
        return code / 1000
    if kind == "runway":
        number, side = divmod(code, len(_RUNWAY_SIDES))
        return f"{number:02}{_RUNWAY_SIDES[side]}"
    return code - 1
