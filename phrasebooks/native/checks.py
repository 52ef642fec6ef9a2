"""What can be wrong with an outline."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace

from phrasebooks.errors import InputError, Message
from phrasebooks.grammar.automaton import Budget
from phrasebooks.grammar.patterns import Choice, Pattern, Reference, Repeat, Words, references
from phrasebooks.instructions import fault_of
from phrasebooks.native.lines import hint
from phrasebooks.native.marks import SIGN
from phrasebooks.native.meanings import fill, parameters_of
from phrasebooks.native.outline import (
    CORRECTION,
    END,
    NO_COMMANDS,
    START,
    Group,
    Meaning,
    Outline,
    Parameter,
    reachable,
)
from phrasebooks.numbers import Value, spelling

# How often one phrase can hold each parameter (1, or 2 for more), and whether it can be wordless.
_Usage = tuple[dict[str, int], bool]
_NAMES_TRIED = 20


def check_references(outline: Outline) -> None:
    known = {*outline.parameters, *outline.parts}
    marks = [(mark, p.line) for p in outline.parameters.values() for mark in p.marks.values()]
    marks += [(form.name, p.line) for p in outline.parameters.values() for form in p.forms]
    for pattern in (*outline.parts.values(), *(s.pattern for s in outline.sentences)):
        for use in references(pattern):
            if use.name.startswith(SIGN) and outline.marks:
                marks.append((use.name.removeprefix(SIGN), use.line))
            elif use.name not in known:
                raise InputError(unknown_name(use.name, known), line=use.line)
    for mark, line in marks:
        if mark not in outline.marks:
            cause = Message("there is no kind of mistake '{0}'{1}", mark, hint(mark, outline.marks))
            raise InputError(cause, line=line)


def unknown_name(name: str, known: Iterable[str]) -> Message:
    return Message("there is no list, number or part <{0}>{1}", name, hint(name, known))


def check_groups(outline: Outline, budget: Budget) -> None:
    usages: dict[str, _Usage] = {name: ({name: 1}, False) for name in outline.parameters}
    usages |= {SIGN + mark: ({}, True) for mark in outline.marks}
    for name, part in outline.parts.items():
        usages[name] = _usage(part, usages, budget)
    for group in outline.groups.values():
        _check_group(group, usages, budget)


def _check_group(group: Group, usages: Mapping[str, _Usage], budget: Budget) -> None:
    if not group.sentences:
        raise InputError(Message("the group '{0}' has no sentences", group.name), line=group.line)
    corrects = CORRECTION in group.types
    for sentence in group.sentences:
        counts, wordless = _usage(sentence.pattern, usages, budget)
        if wordless:
            raise InputError("a sentence needs a word that is not optional", line=sentence.line)
        if corrects and [meaning.type for meaning in sentence.meanings] != [CORRECTION]:
            cause = Message("a group that holds a {0} can hold nothing else", CORRECTION)
            raise InputError(cause, line=sentence.line)
        needed = parameters_of(replace(meaning, details=()) for meaning in sentence.meanings)
        for name in parameters_of(sentence.meanings):
            if counts.get(name, sentence.also and name not in needed) != 1:
                cause = (
                    Message(
                        "the meaning takes the list or number <{0}>, which the sentence says "
                        "twice; define a second one",
                        name,
                    )
                    if name in counts
                    else Message(
                        "the meaning takes the list or number <{0}>, "
                        "which the sentence says nowhere",
                        name,
                    )
                )
                raise InputError(cause, line=sentence.line)


def _usage(pattern: Pattern, usages: Mapping[str, _Usage], budget: Budget) -> _Usage:
    if isinstance(pattern, Words):
        return {}, not pattern.words
    if isinstance(pattern, Reference):
        return usages[pattern.name]
    assert not isinstance(pattern, Repeat), "only JSGF repeats"
    choice = isinstance(pattern, Choice)
    inner = [_usage(part, usages, budget) for part in pattern.parts]
    counts: dict[str, int] = {}
    for part_counts, _ in inner:
        budget.spend(len(part_counts))
        for name, count in part_counts.items():
            before = counts.get(name, 0)
            counts[name] = max(before, count) if choice else min(2, before + count)
    return counts, (any if choice else all)(wordless for _, wordless in inner)


def check_follow_table(outline: Outline) -> None:
    reached = reachable(outline.follows, START)
    for name, group in outline.groups.items():
        if name not in reached:
            cause = Message(
                "the group '{0}' can never be reached; list it in an 'after' line", name
            )
            raise InputError(cause, line=group.line)
    for name, group in outline.groups.items():
        if END not in reachable(outline.follows, name):
            cause = Message("a transmission can never end after the group '{0}'", name)
            raise InputError(
                Message("{0}; add 'after {1}: {2}'", cause, name, END), line=group.line
            )


def misfits(outline: Outline) -> list[InputError]:
    """A warning for each line whose meaning no aircraft could obey."""
    faults: dict[Meaning, InputError | None] = {}
    warnings = {}
    for sentence in outline.sentences:
        for meaning in sentence.meanings:
            if meaning not in faults:
                faults[meaning] = next(_faults(meaning, outline), None)
            if fault := faults[meaning]:
                warnings[sentence.line, fault.cause] = InputError(fault.cause, line=sentence.line)
    return sorted(warnings.values(), key=lambda warning: warning.line or 0)


def _faults(meaning: Meaning, outline: Outline) -> Iterator[InputError]:
    if meaning.type in NO_COMMANDS:
        return
    trials = {name: _trials(outline.parameters[name]) for name in meaning.parameters}
    for turn in range(max(map(len, trials.values()), default=1)):
        command = fill(meaning, {name: own[turn % len(own)] for name, own in trials.items()})
        if command and (fault := fault_of(command)):
            yield fault


def _trials(parameter: Parameter) -> list[Value]:
    """The values that are worth trying: the ends of a range, and the first names of a list."""
    if parameter.kind != "list":
        return [min(parameter.values), max(parameter.values)]
    spelled = ["".join(signs[-1] for signs in spelling.signs_of(s)) for s in parameter.shapes]
    return [*parameter.values[:_NAMES_TRIED], *spelled[:1]]
