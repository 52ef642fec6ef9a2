"""Reads the `list` and `number` statements."""

import re
from decimal import Decimal

from phrasebooks.errors import InputError, Message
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
            raise InputError(Message("'{0}' should be a name, or 'name = CODE'", entry.strip()))
        names.setdefault(fold(code).upper(), []).append(words)
    if not names:
        raise InputError(Message("the list <{0}> is empty", name))
    return Parameter(name, "list", tuple(names), language, line, names)


def read_numbers(name: str, body: str, language: str, line: int, budget: Budget) -> Parameter:
    """`flight-level 50 to 410 step 10, 450`."""
    kind, _, ranges = body.lower().partition(" ")
    if kind not in KINDS:
        raise InputError(
            Message("'{0}' is not a kind of number; the kinds are {1}", kind, ", ".join(KINDS))
        )
    if kind in DIGIT_STRINGS:
        if ranges:
            raise InputError(Message("a {0} takes no range", kind))
        return Parameter(name, kind, digit_strings(*DIGIT_STRINGS[kind]), language, line)
    values: dict[Value, None] = {}
    for entry in filter(str.strip, re.split("[,;]", ranges)):
        more = _values(kind, entry.strip())
        budget.spend(_STEPS_A_VALUE * len(more))
        values.update(dict.fromkeys(more))
    if not values:
        raise InputError(
            Message("<{0}> needs its values, such as '{1} 100 to 200 step 10'", name, kind)
        )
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
        raise InputError(
            Message("'{0}' should be a number, or a range such as '50 to 410 step 10'", entry)
        )
    scale, usual_step = (1000, "0.025") if kind == "frequency" else (1, "1")
    if scale == 1 and any("." in number for number in found.groups("")):
        raise InputError(Message("a {0} is a whole number, written without separators", kind))
    texts = found[1], found[2] or found[1], found[3] or usual_step
    first, last, step = (int(Decimal(text) * scale) for text in texts)
    low, high = BOUNDS[kind]
    for text, number in zip(texts, (first, last), strict=False):
        if not low <= number <= high:
            least, most = low / scale, high / scale
            raise InputError(
                Message(
                    "{0} {1} cannot exist; it must be from {2} to {3}",
                    kind,
                    text,
                    f"{least:g}",
                    f"{most:g}",
                )
            )
    if last < first or not step:
        raise InputError(Message("the range '{0}' must go upwards, by a step above zero", entry))
    return range(first, last + 1, step)
