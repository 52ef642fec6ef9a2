"""What a book's numbers can be, and what no controller's number can be."""

import re
from collections.abc import Iterator
from functools import lru_cache

from phrasebooks import Command, Phrasebook
from phrasebooks.diagnosis.numerals import value_of
from phrasebooks.diagnosis.results import MistakeKind, Words
from phrasebooks.instructions import TYPES, kinds
from phrasebooks.native.outline import Parameter
from phrasebooks.numbers import Value
from phrasebooks.numbers.kinds import DIGIT_STRINGS

_PRESSURES = (range(650, 821), range(850, 1101), range(2750, 3151))  # mm, hPa and inches
# What might be said somewhere, by unit or else by kind. A book that lacks such a value is narrow,
# and that is not the speaker's mistake.
_POSSIBLE = {
    "FL": (range(10, 661, 5),),
    "FT": (range(100, 60_001, 10),),
    "M": (range(30, 18_001, 10),),
    "DEG": (range(1, 361),),
    "KT": (range(50, 451),),
    "KMH": (range(90, 901),),
    "HPA": _PRESSURES,
    "MMHG": _PRESSURES,
    kinds.RUNWAY.name: (range(1, 37),),
    kinds.CLOCK.name: (range(1, 13),),
    kinds.SQUAWK.name: (),  # a book has every code that there is
}
_FREQUENCY = re.compile(r"(11[89]|12[0-9]|13[0-6]|2[2-9][0-9]|3[0-9][0-9])\.?[0-9]{0,3}")


def is_impossible(digits: str, command: Command) -> bool:
    """Whether this number could never be the value of such a command."""
    row = TYPES.get(command.type)
    if row is None or row.value is None:
        return False
    if row.value is kinds.FREQUENCY:
        return not _FREQUENCY.fullmatch(digits)
    possible = _POSSIBLE.get(command.unit or next(iter(row.value.units), row.value.name))
    if possible is None:
        return False
    return "." in digits or not any(int(digits) in values for values in possible)


def is_value_of(digits: str, command: Command) -> bool:
    written = re.match(r"[0-9]+(\.[0-9]+)?", str(command.value))
    return written is not None and float(written[0]) == float(digits)


def rewordings(digits: str, book: Phrasebook) -> list[Words]:
    """The standard ways to say this same number, in any of its roles."""
    ways = []
    for parameter, values in _numbers(book):
        value = values.get(digits if parameter.kind in DIGIT_STRINGS else float(digits))
        ways += [] if value is None else parameter.wordings(value)[:1]
    return list(dict.fromkeys(ways))


def kind_of_rewording(said: Words, digits: str, correct: str, language: str) -> MistakeKind:
    if "." not in digits and len(digits) != len(correct):
        return "leading_zero_dropped" if len(digits) < len(correct) else "leading_zero_added"
    if all(value_of(word) in range(10) for word in said):
        return "digit_by_digit" if len(said) > 1 else "number_wording"
    return "grouped_number" if language == "en" and "." not in digits else "number_wording"


def stand_ins(book: Phrasebook, skip: int) -> Iterator[Words]:
    """A few values of each of the book's numbers, to try in the place of a blank."""
    for parameter, _ in _numbers(book):
        values = parameter.usual or parameter.values
        for step in range(3):
            place = len(values) // 2 + skip + 7 * step
            yield parameter.wordings(values[place % len(values)])[0]


@lru_cache(maxsize=4)
def _numbers(book: Phrasebook) -> list[tuple[Parameter, dict[str | float, Value]]]:
    """Each with its values by what they are written as. A code's leading zeros are its own."""

    def by_digits(own: Parameter) -> dict[str | float, Value]:
        if own.kind in DIGIT_STRINGS:
            return {str(value): value for value in own.values}
        return {float(value): value for value in own.values if str(value)[-1].isdigit()}

    return [(p, by_digits(p)) for p in book.written.parameters.values() if p.kind != "list"]
