"""The eleven cases: what a word needs, given its places in the book and its edge sounds."""

from enum import Flag, IntEnum, auto

import numpy as np

from phrasebooks.graph import Graph
from training.enrollment.letters import Group, LetterGroups


class Position(Flag):
    ALONE = auto()
    FIRST = auto()
    MIDDLE = auto()
    LAST = auto()


NON_FINAL = Position.FIRST | Position.MIDDLE


class Case(IntEnum):
    """Numbered as in the table of docs/enrollment.md."""

    WHOLE_PHRASE = 1
    ENDS_PHRASES = 2
    ENDS_PHRASES_AFTER_CLOSURE = 3
    STABLE_END = 4
    PLOSIVE_END = 5
    WEAK_END = 6
    VOICED_END = 7
    VOICELESS_END = 8
    PLOSIVE_START = 9
    WEAK_START = 10
    OTHER_START = 11


_END_CASES = {
    Group.PLOSIVE: Case.PLOSIVE_END,
    Group.WEAK: Case.WEAK_END,
    Group.VOICED: Case.VOICED_END,
    Group.VOICELESS: Case.VOICELESS_END,
}
_START_CASES = {Group.PLOSIVE: Case.PLOSIVE_START, Group.WEAK: Case.WEAK_START}

# After a word that ends in the key: the starts that make a clear joint, best first.
_CLEAR_AFTER = {
    Group.STABLE: (Group.PLOSIVE, Group.VOICELESS, Group.WEAK),
    Group.PLOSIVE: (Group.STABLE, Group.VOICED),
    Group.WEAK: (Group.STABLE,),
    Group.VOICED: (Group.PLOSIVE, Group.VOICELESS),
    Group.VOICELESS: (Group.STABLE, Group.VOICED, Group.PLOSIVE),
}


def contrast(end: Group, start: Group) -> int:
    """How reliably a joint can be cut: 0 if the sounds run together, 1 fairly, 2 best."""
    clear = _CLEAR_AFTER.get(end, ())
    return 0 if start not in clear else 2 if start is clear[0] else 1


def word_positions(graph: Graph) -> dict[str, Position]:
    """Where each word can stand in a transmission."""
    arcs_from = np.diff(graph.first_arc)
    from_start = np.arange(len(graph.word)) < graph.first_arc[1]
    from_inside = ~from_start | (graph.target == 0).any()
    ends, goes_on = graph.final[graph.target], arcs_from[graph.target] > 0
    positions = dict.fromkeys(graph.words, Position(0))
    for position, arcs in (
        (Position.ALONE, from_start & ends),
        (Position.FIRST, from_start & goes_on),
        (Position.MIDDLE, from_inside & goes_on),
        (Position.LAST, from_inside & ends),
    ):
        for index in np.unique(graph.word[arcs]):
            positions[graph.words[index]] |= position
    return positions


def word_cases(word: str, position: Position, letters: LetterGroups) -> tuple[Case, ...]:
    """One case for the word's end, and one more for its start if it can stand in the middle."""
    start = letters.start(word)
    if not position & NON_FINAL:
        if not position & Position.LAST:
            return (Case.WHOLE_PHRASE,)
        return (Case.ENDS_PHRASES_AFTER_CLOSURE if start is Group.PLOSIVE else Case.ENDS_PHRASES,)
    end_case = _END_CASES.get(letters.end(word), Case.STABLE_END)
    if not position & Position.MIDDLE:
        return (end_case,)
    return (end_case, _START_CASES.get(start, Case.OTHER_START))
