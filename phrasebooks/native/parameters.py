"""Reads the `list` and `number` statements."""

import re
from decimal import Decimal

from phrasebooks.errors import InputError
from phrasebooks.grammar.automaton import Budget
from phrasebooks.native.outline import Parameter
from phrasebooks.numbers.kinds import BOUNDS, DIGIT_STRINGS, KINDS, Value, digit_strings
from phrasebooks.text import fold, split_words

_NUMBER = r"([0-9]{1,6}(?:\.[0-9]{1,3})?)"
_RANGE = re.compile(rf"{_NUMBER}(?: ?(?:to|-|–|\.\.) ?{_NUMBER}(?: step {_NUMBER})?)?")
_RUNWAY = re.compile(r"([0-9]{1,2})([lcr])")
_STEPS_A_VALUE = 12  # about what one value costs to spell and to merge


def read_list(name: str, body: str, language: str, line: int) -> Parameter:
    """`speedbird = BAW, lufthansa = DLH`. A name without a code is its own code."""
    names: dict[Value, list[tuple[str, ...]]] = {}
    for entry in filter(str.strip, re.split("[,;]", body)):
        said, equals, code = entry.partition("=")
        words = split_words(said)
        code = code.strip() if equals else " ".join(words)
        if not words or not code or "=" in code:
            raise InputError(f"'{entry.strip()}' should be a name, or 'name = CODE'")
        names.setdefault(fold(code).upper(), []).append(words)
    if not names:
        raise InputError(f"the list <{name}> is empty")
    return Parameter(name, "list", tuple(names), language, line, names)


def read_numbers(name: str, body: str, language: str, line: int, budget: Budget) -> Parameter:
    """`flight-level 50 to 410 step 10, 450`."""
    kind, _, ranges = body.lower().partition(" ")
    if kind not in KINDS:
        raise InputError(f"'{kind}' is not a kind of number; the kinds are {', '.join(KINDS)}")
    if kind in DIGIT_STRINGS:
        if ranges:
            raise InputError(f"a {kind} takes no range")
        return Parameter(name, kind, digit_strings(*DIGIT_STRINGS[kind]), language, line)
    values: dict[Value, None] = {}
    for entry in filter(str.strip, re.split("[,;]", ranges)):
        more = _values(kind, entry.strip())
        budget.spend(_STEPS_A_VALUE * len(more))
        values.update(dict.fromkeys(more))
    if not values:
        raise InputError(f"<{name}> needs its values, such as '{kind} 100 to 200 step 10'")
    return Parameter(name, kind, tuple(values), language, line)


def _values(kind: str, entry: str) -> list[Value]:
    if kind == "runway" and (runway := _RUNWAY.fullmatch(entry)):
        return [f"{number:02}{runway[2].upper()}" for number in _numbers(kind, runway[1])]
    numbers = _numbers(kind, entry)
    if kind == "frequency":
        return [kilohertz / 1000 for kilohertz in numbers]
    return [f"{number:02}" for number in numbers] if kind == "runway" else list(numbers)


def _numbers(kind: str, entry: str) -> range:
    found = _RANGE.fullmatch(entry)
    if not found:
        raise InputError(f"'{entry}' should be a number, or a range such as '50 to 410 step 10'")
    scale, usual_step = (1000, "0.025") if kind == "frequency" else (1, "1")
    if scale == 1 and any("." in number for number in found.groups("")):
        raise InputError(f"a {kind} is a whole number, written without separators")
    texts = found[1], found[2] or found[1], found[3] or usual_step
    first, last, step = (int(Decimal(text) * scale) for text in texts)
    low, high = BOUNDS[kind]
    for text, number in zip(texts, (first, last), strict=False):
        if not low <= number <= high:
            least, most = low / scale, high / scale
            raise InputError(f"{kind} {text} cannot exist; it must be from {least:g} to {most:g}")
    if last < first or not step:
        raise InputError(f"the range '{entry}' must go upwards, by a step above zero")
    return range(first, last + 1, step)
