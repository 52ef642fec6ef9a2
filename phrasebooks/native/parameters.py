"""Reads the statements that say what a list or a number can be."""

import re
from collections.abc import Iterable
from dataclasses import replace
from decimal import Decimal
from typing import NamedTuple

from phrasebooks.errors import InputError, Message
from phrasebooks.grammar.automaton import Budget
from phrasebooks.native.lines import Statement
from phrasebooks.native.outline import TYPED, Parameter
from phrasebooks.numbers import colloquial, spelling
from phrasebooks.numbers.grammar import RARE, NumberForm
from phrasebooks.numbers.kinds import BOUNDS, DIGIT_STRINGS, KINDS, Value, digit_strings
from phrasebooks.text import fold, has_symbols, split_words

_NUMBER = r"([0-9]{1,6}(?:\.[0-9]{1,3})?)"
_RANGE = re.compile(rf"{_NUMBER}(?: ?(?:to|-|–|\.\.) ?{_NUMBER}(?: step {_NUMBER})?)?")
_SIDE = re.compile(r"(?<=[0-9])[lcr]\b")
_MARK = re.compile(r"(?:~(\w+))?\s*(.*)")
_SHAPE = re.compile(r"[A9]( ?[A9])*")
_STEPS_A_VALUE = 12  # about what one value costs to spell and to merge


class ListEntry(NamedTuple):
    """One way to say a name."""

    words: tuple[str, ...]
    code: str
    mark: str | None = None


def read_entries(body: str, with_marks: bool) -> list[ListEntry]:
    """`speedbird = BAW, ~padding the tower = TOWER`. A name without a code is its own code."""
    entries = []
    for entry in _entries(body):
        mark, rest = _split_mark(entry) if with_marks else (None, entry)
        said, equals, code = rest.partition("=")
        words = split_words(said)
        if not words and has_symbols(said):
            continue  # `pronunciation_warnings` names it, and the rest of the book works
        code = code.strip() if equals else " ".join(words)
        if not words or not code or "=" in code:
            raise InputError(Message("'{0}' should be a name, or 'name = CODE'", entry))
        entries.append(ListEntry(words, fold(code).upper(), mark))
    return entries


def with_entries(parameter: Parameter, entries: Iterable[ListEntry]) -> Parameter:
    """The list with these names too. They take their words from any name that it had before."""
    new: dict[Value, list[tuple[str, ...]]] = {}
    marks: dict[tuple[str, ...], str] = {}
    for words, code, mark in entries:
        new.setdefault(code, []).append(words)
        marks |= {words: mark} if mark else {}
    taken = {tuple(map(fold, words)) for ways in new.values() for words in ways}
    old = {
        code: left
        for code, ways in parameter.names.items()
        if (left := [words for words in ways if tuple(map(fold, words)) not in taken])
    }
    names = {code: new.get(code, []) + old.get(code, []) for code in old | new}
    marks |= {w: mark for w, mark in parameter.marks.items() if tuple(map(fold, w)) not in taken}
    return replace(parameter, values=tuple(names), names=names, marks=marks)


def read_shapes(body: str) -> tuple[str, ...]:
    """`AAA, AA999`."""
    shapes = tuple(_entries(body.upper()))
    if not shapes or not all(_SHAPE.fullmatch(s) and len(s) <= spelling.LONGEST for s in shapes):
        raise InputError(
            Message(
                "a spelled name is up to {0} signs: A for a letter, 9 for a digit", spelling.LONGEST
            )
        )
    return shapes


def read_numbers(name: str, statement: Statement, language: str, budget: Budget) -> Parameter:
    """`flight-level 50 to 410 step 10, 450, ~rare 55 to 405 step 10, ~grouped_number`."""
    kind, _, ranges = re.sub("^([^ ,]*),", r"\1 ", statement.body.lower()).partition(" ")
    if kind not in KINDS:
        raise InputError(
            Message("'{0}' is not a kind of number; the kinds are {1}", kind, ", ".join(KINDS))
        )
    strings = digit_strings(*DIGIT_STRINGS[kind]) if kind in DIGIT_STRINGS else ()
    own: dict[Value, None] = dict.fromkeys(strings)
    forms = []
    for written in _entries(ranges):
        mark, entry = _split_mark(written)
        if typed := mark == TYPED and entry.startswith("~"):
            mark, entry = _split_mark(entry)
        if entry and kind in DIGIT_STRINGS:
            raise InputError(Message("a {0} takes no range", kind))
        more = _values(kind, entry) if entry else []
        budget.spend(_STEPS_A_VALUE * len(more))
        if mark == RARE:
            forms.append(NumberForm(RARE, tuple(value for value in more if value not in own)))
        elif mark in colloquial.FORMS:
            forms.append(NumberForm(mark, tuple(more), typed=typed))
        elif mark:
            known = ", ".join((RARE, *colloquial.FORMS))
            raise InputError(Message("a number cannot be marked '{0}', only {1}", mark, known))
        own.update(dict.fromkeys(more))
    if not own:
        raise InputError(
            Message("<{0}> needs its values, such as '{1} 100 to 200 step 10'", name, kind)
        )
    return Parameter(name, kind, tuple(own), language, statement.line, forms=tuple(forms))


def with_usual(parameter: Parameter, body: str) -> Parameter:
    """With the values that examples use. With none, its sentences are left out of them."""
    usual: list[Value] = []
    allowed = set(parameter.values)
    for entry in _entries(body):
        ranged = parameter.kind in BOUNDS
        values = _values(parameter.kind, entry.lower()) if ranged else [fold(entry).upper()]
        if not all(value in allowed or parameter.spells(value) for value in values):
            raise InputError(Message("<{0}> cannot be '{1}'", parameter.name, entry))
        usual += values
    return replace(parameter, usual=tuple(usual))


def _entries(body: str) -> list[str]:
    return [entry.strip() for entry in re.split("[,;]", body) if entry.strip()]


def _split_mark(entry: str) -> tuple[str | None, str]:
    found = _MARK.fullmatch(entry)
    return (found[1] and fold(found[1]), found[2]) if found else (None, entry)


def _values(kind: str, entry: str) -> list[Value]:
    if kind == "runway":
        sides = set(_SIDE.findall(entry))
        numbers = _numbers(kind, _SIDE.sub("", entry) if len(sides) == 1 else entry)
        return [f"{number:02}{''.join(sides).upper()}" for number in numbers]
    numbers = _numbers(kind, entry)
    return [kilohertz / 1000 for kilohertz in numbers] if kind == "frequency" else list(numbers)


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
