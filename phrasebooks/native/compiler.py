"""Builds the grammar tables of an outline."""

from bisect import bisect_left
from collections import ChainMap
from collections.abc import Iterator, Mapping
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
    wordless,
)
from phrasebooks.grammar.codes import mark_code, phrase_code
from phrasebooks.grammar.graph import Graph
from phrasebooks.grammar.linking import LinkedGroup, link_groups, spellings
from phrasebooks.grammar.patterns import Pattern, Words, walk
from phrasebooks.native.checks import check_follow_table
from phrasebooks.native.marks import SIGN
from phrasebooks.native.meanings import BASE, Interpreter, parameters_of
from phrasebooks.native.outline import (
    CALLSIGN,
    DISREGARD,
    END,
    GIVE_REASON,
    REOPENING,
    START,
    TYPED,
    Group,
    Meaning,
    Outline,
    Parameter,
)
from phrasebooks.numbers import spelling
from phrasebooks.numbers.grammar import RARE, number_automaton
from phrasebooks.numbers.russian import WORDS_WITH_YO
from phrasebooks.text import fold


class Tables(NamedTuple):
    """A compiled outline."""

    graph: Graph
    interpreter: Interpreter
    sizes: dict[str, int | None]  # the number of phrases in each group
    units: tuple[tuple[str, ...], ...]


def compile_outline(outline: Outline, budget: Budget) -> Tables:
    """An outline with marks gives a graph with penalties, whose codes hold the wording too."""
    check_follow_table(outline)
    runs = list(_runs(outline))
    written = [word for run in runs for word in run.words]
    spellings(written, outline.most_words)  # refuses too many before any work
    coder = _Coder(outline)
    automata = {
        name: _group_automaton(group, coder.patterns(group), budget)
        for name, group in outline.groups.items()
    }
    heard = {arc[0] for a in automata.values() for node in a.nodes for arc in node.arcs}
    said = (word for word in {*heard, *written, *WORDS_WITH_YO} if fold(word) in heard)
    spelled = spellings(said, outline.most_words)
    place = {name: i for i, name in enumerate(outline.groups)}
    linked = [
        LinkedGroup(
            automata[name],
            followers=tuple(place[other] for other in outline.follows[name] if other != END),
            may_end=END in outline.follows[name],
            once=_comes_once(group, outline),
            reopens=bool(group.types & REOPENING),
            ordered=bool(group.types & {CALLSIGN, DISREGARD, *REOPENING}),
            marked=bool(outline.marks),
        )
        for name, group in outline.groups.items()
    ]
    graph, arcs = link_groups(linked, [place[g] for g in outline.follows[START]], spelled, budget)
    joined = (tuple(map(fold, run.words)) for run in runs if run.joined)
    units = (tuple(spelled[word] for word in unit) for unit in joined if heard.issuperset(unit))
    return Tables(
        graph,
        Interpreter(arcs, list(coder.meanings), outline.parameters, bool(outline.marks)),
        {name: automaton.count() for name, automaton in automata.items()},
        tuple(dict.fromkeys(units)),
    )


def _comes_once(group: Group, outline: Outline) -> bool:
    """Each instruction may have its reason, and padding is heard as often as it is said."""
    if group.types & {GIVE_REASON, *REOPENING}:
        return False
    return bool(group.types) or not outline.marks


def parameter_automaton(parameter: Parameter, marks: Mapping[str, int] | None = None) -> Automaton:
    """`marks` has the code of each mark, if they are to count."""
    marks = marks or {}
    if parameter.kind != "list":
        forms = tuple(
            form._replace(code=marks[form.name] + form.typed * marks[TYPED])
            for form in parameter.forms
        )
        return number_automaton(parameter.kind, parameter.values, parameter.language, forms)
    codes = {
        value: spelling.to_code(str(value)) if parameter.spells(value) else number
        for number, value in enumerate(parameter.values, 1)
    }
    try:
        names = from_phrases(
            (tuple(map(fold, words)), code + marks.get(parameter.marks.get(words, ""), 0))
            for value, code in codes.items()
            for words in parameter.wordings(value)
        )
        if not parameter.shapes:
            return names
        rare = marks.get(RARE, 0)
        return spelling.with_spelled(names, parameter.shapes, parameter.language, rare)
    except AmbiguityError as error:
        cause = Message(
            "'{0}' has two codes in the list <{1}>", " ".join(error.words), parameter.name
        )
        raise InputError(cause, line=parameter.line) from None


def _runs(outline: Outline) -> Iterator[Words]:
    """All the fixed words that the book spells out."""
    for pattern in (*outline.parts.values(), *(s.pattern for s in outline.sentences)):
        yield from (run for run in walk(pattern) if isinstance(run, Words))
    for parameter in outline.parameters.values():
        yield from (Words(words) for ways in parameter.names.values() for words in ways)


class _Coder:
    """Gives each sentence its code, and each name in it the codes that it adds."""

    def __init__(self, outline: Outline) -> None:
        self.meanings: dict[tuple[Meaning, ...], int] = {(): 0}
        self._outline = outline
        self._phrases = {name: phrase_code(n) for n, name in enumerate(outline.phrases)}
        marks = {
            name: mark_code(number, mark.penalty)
            for number, (name, mark) in enumerate(outline.marks.items())
        }
        self._automata = {n: parameter_automaton(p, marks) for n, p in outline.parameters.items()}
        self._placed: dict[tuple[str, int], Coded] = {}
        self._rules: dict[str, Pattern | Coded] = {
            **{SIGN + name: Coded(wordless(code)) for name, code in marks.items()},
            **{name: self._parameter(name, 0) for name in outline.parameters},
            **outline.parts,
        }

    def patterns(self, group: Group) -> list[tuple[Pattern, Rules, int]]:
        """A parameter counts towards the meaning only in sentences whose meaning takes it."""
        patterns: list[tuple[Pattern, Rules, int]] = []
        for sentence in group.sentences:
            heeded: dict[str, Pattern | Coded] = {
                name: self._parameter(name, BASE**place)
                for place, name in enumerate(parameters_of(sentence.meanings), 1)
            }
            code = self.meanings.setdefault(sentence.meanings, len(self.meanings))
            if self._outline.marks:
                code += self._phrases[sentence.phrase]
            patterns.append((sentence.pattern, ChainMap(heeded, self._rules), code))
        return patterns

    def _parameter(self, name: str, factor: int) -> Coded:
        if not self._outline.marks:
            return Coded(self._automata[name], factor)
        if (name, factor) not in self._placed:
            self._placed[name, factor] = Coded(self._automata[name].scaled(factor))
        return self._placed[name, factor]


def _group_automaton(
    group: Group, patterns: list[tuple[Pattern, Rules, int]], budget: Budget
) -> Automaton:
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
