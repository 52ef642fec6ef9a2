"""What can be wrong with an outline whose names are all known."""

from collections.abc import Mapping

from phrasebooks.errors import InputError, Message
from phrasebooks.grammar.automaton import Budget
from phrasebooks.grammar.patterns import Choice, Pattern, Reference, Repeat, Words
from phrasebooks.native.outline import CORRECTION, END, START, Group, Outline, reachable

# How often one phrase can hold each parameter (1, or 2 for more), and whether it can be wordless.
_Usage = tuple[dict[str, int], bool]


def check_outline(outline: Outline, budget: Budget) -> None:
    usages: dict[str, _Usage] = {name: ({name: 1}, False) for name in outline.parameters}
    for name, part in outline.parts.items():
        usages[name] = _usage(part, usages, budget)
    for group in outline.groups.values():
        _check_group(group, usages, budget)
    _check_follow_table(outline)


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
        for field in (field for meaning in sentence.meanings for field in meaning.fields):
            if isinstance(field, Reference) and counts.get(field.name) != 1:
                cause = (
                    Message(
                        "the meaning takes the list or number <{0}>, which the sentence says "
                        "twice; define a second one",
                        field.name,
                    )
                    if field.name in counts
                    else Message(
                        "the meaning takes the list or number <{0}>, "
                        "which the sentence says nowhere",
                        field.name,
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


def _check_follow_table(outline: Outline) -> None:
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
