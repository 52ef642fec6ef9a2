"""Builds the grammar tables of an outline."""

from bisect import bisect_left
from collections import ChainMap
from collections.abc import Iterator
from typing import NamedTuple

from phrasebooks.errors import InputError, Message
from phrasebooks.grammar.automaton import (
    AmbiguityError,
    Automaton,
    Budget,
    Coded,
    Rules,
    from_patterns,
    from_phrases,
)
from phrasebooks.grammar.graph import Graph
from phrasebooks.grammar.linking import LinkedGroup, link_groups, spellings
from phrasebooks.grammar.patterns import Pattern, Words, walk
from phrasebooks.native.checks import check_outline
from phrasebooks.native.meanings import BASE, Interpreter, parameters_of
from phrasebooks.native.outline import (
    CALLSIGN,
    CORRECTION,
    DISREGARD,
    END,
    START,
    Group,
    Meaning,
    Outline,
    Parameter,
)
from phrasebooks.numbers.grammar import number_automaton
from phrasebooks.numbers.russian import WORDS_WITH_YO
from phrasebooks.text import fold


class Tables(NamedTuple):
    graph: Graph
    interpreter: Interpreter
    sizes: dict[str, int | None]  # the number of phrases in each group
    units: tuple[tuple[str, ...], ...]


def compile_outline(outline: Outline, budget: Budget) -> Tables:
    check_outline(outline, budget)
    runs = list(_runs(outline))
    spellings(word for run in runs for word in run.words)  # refuses too many before any work
    numbers: dict[tuple[Meaning, ...], int] = {(): 0}
    for group in outline.groups.values():
        for sentence in group.sentences:
            numbers.setdefault(sentence.meanings, len(numbers))
    unheeded = {name: Coded(parameter_automaton(p), 0) for name, p in outline.parameters.items()}
    automata = {
        name: _group_automaton(group, outline.parts, unheeded, numbers, budget)
        for name, group in outline.groups.items()
    }
    heard = {arc[0] for a in automata.values() for node in a.nodes for arc in node.arcs}
    written = (word for run in runs for word in run.words)
    spelled = spellings(word for word in (*heard, *written, *WORDS_WITH_YO) if fold(word) in heard)
    place = {name: i for i, name in enumerate(outline.groups)}
    blocks = [
        LinkedGroup(
            automata[name],
            followers=tuple(place[other] for other in outline.follows[name] if other != END),
            may_end=END in outline.follows[name],
            reopens=CORRECTION in group.types,
            ordered=bool(group.types & {CALLSIGN, CORRECTION, DISREGARD}),
        )
        for name, group in outline.groups.items()
    ]
    graph, arcs = link_groups(blocks, [place[g] for g in outline.follows[START]], spelled, budget)
    joined = (tuple(map(fold, run.words)) for run in runs if run.joined)
    units = (tuple(spelled[word] for word in unit) for unit in joined if heard.issuperset(unit))
    return Tables(
        graph,
        Interpreter(arcs, list(numbers), outline.parameters),
        {name: automaton.count() for name, automaton in automata.items()},
        tuple(dict.fromkeys(units)),
    )


def parameter_automaton(parameter: Parameter) -> Automaton:
    if parameter.kind != "list":
        return number_automaton(parameter.kind, parameter.values, parameter.language)
    try:
        return from_phrases(
            (tuple(map(fold, words)), code)
            for code, value in enumerate(parameter.values, 1)
            for words in parameter.wordings(value)
        )
    except AmbiguityError as error:
        cause = Message(
            "'{0}' has two codes in the list <{1}>", " ".join(error.words), parameter.name
        )
        raise InputError(cause, line=parameter.line) from None


def _runs(outline: Outline) -> Iterator[Words]:
    """All the fixed words that the book spells out."""
    patterns = [s.pattern for group in outline.groups.values() for s in group.sentences]
    for pattern in (*outline.parts.values(), *patterns):
        yield from (run for run in walk(pattern) if isinstance(run, Words))
    for parameter in outline.parameters.values():
        yield from (Words(words) for ways in parameter.names.values() for words in ways)


def _group_automaton(
    group: Group,
    parts: dict[str, Pattern],
    unheeded: dict[str, Coded],
    numbers: dict[tuple[Meaning, ...], int],
    budget: Budget,
) -> Automaton:
    """A parameter counts towards the code only in sentences whose meaning takes it."""
    patterns = []
    for sentence in group.sentences:
        heeded = {
            name: Coded(unheeded[name].automaton, BASE**place)
            for place, name in enumerate(parameters_of(sentence.meanings), 1)
        }
        rules: Rules = ChainMap(heeded, unheeded, parts)  # type: ignore[arg-type]
        patterns.append((sentence.pattern, rules, numbers[sentence.meanings]))
    try:
        return from_patterns(patterns, budget)
    except AmbiguityError:
        index, words = _first_ambiguity(patterns, budget)
        cause = Message("in the group '{0}', '{1}' has two meanings", group.name, " ".join(words))
        raise InputError(cause, line=group.sentences[index].line) from None
    except InputError as error:
        raise InputError(error.cause, line=group.line) from None


def _first_ambiguity(
    patterns: list[tuple[Pattern, Rules, int]], budget: Budget
) -> tuple[int, tuple[str, ...]]:
    """The first sentence that clashes with itself or an earlier one, and the words in question."""
    clashes: dict[int, tuple[str, ...]] = {}

    def clashes_up_to(index: int) -> bool:
        budget.renew()
        try:
            from_patterns(patterns[: index + 1], budget)
        except AmbiguityError as error:
            clashes[index] = error.words
        return index in clashes

    index = bisect_left(range(len(patterns)), True, key=clashes_up_to)
    return index, clashes[index]
