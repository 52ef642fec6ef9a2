"""The eleven cases: what a word needs, given its places in the book and its edge sounds."""

from enum import Flag, IntEnum, auto

import numpy as np

from phrasebooks.grammar.graph import Graph
from training.enrollment.letters import LetterGroup, LetterGroups


class WordPlace(Flag):
    ALONE = auto()
    FIRST = auto()
    MIDDLE = auto()
    LAST = auto()


NON_FINAL = WordPlace.FIRST | WordPlace.MIDDLE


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
    LetterGroup.PLOSIVE: Case.PLOSIVE_END,
    LetterGroup.WEAK: Case.WEAK_END,
    LetterGroup.VOICED: Case.VOICED_END,
    LetterGroup.VOICELESS: Case.VOICELESS_END,
}
_START_CASES = {LetterGroup.PLOSIVE: Case.PLOSIVE_START, LetterGroup.WEAK: Case.WEAK_START}

# After a word that ends in the key: the starts that make a clear joint, best first.
_CLEAR_AFTER = {
    LetterGroup.STABLE: (LetterGroup.PLOSIVE, LetterGroup.VOICELESS, LetterGroup.WEAK),
    LetterGroup.PLOSIVE: (LetterGroup.STABLE, LetterGroup.VOICED),
    LetterGroup.WEAK: (LetterGroup.STABLE,),
    LetterGroup.VOICED: (LetterGroup.PLOSIVE, LetterGroup.VOICELESS),
    LetterGroup.VOICELESS: (LetterGroup.STABLE, LetterGroup.VOICED, LetterGroup.PLOSIVE),
}


def contrast(end: LetterGroup, start: LetterGroup) -> int:
    """How reliably a joint can be cut: 0 if the sounds run together, 1 fairly, 2 best."""
    clear = _CLEAR_AFTER.get(end, ())
    return 0 if start not in clear else 2 if start is clear[0] else 1


def word_positions(graph: Graph) -> dict[str, WordPlace]:
    """Where each word can stand in a transmission."""
    arcs_from = np.diff(graph.first_arc)
    from_start = np.arange(len(graph.word)) < graph.first_arc[1]
    from_inside = ~from_start | (graph.target == 0).any()
    ends, goes_on = graph.final[graph.target], arcs_from[graph.target] > 0
    positions = dict.fromkeys(graph.words, WordPlace(0))
    for position, arcs in (
        (WordPlace.ALONE, from_start & ends),
        (WordPlace.FIRST, from_start & goes_on),
        (WordPlace.MIDDLE, from_inside & goes_on),
        (WordPlace.LAST, from_inside & ends),
    ):
        for index in np.unique(graph.word[arcs]):
            positions[graph.words[index]] |= position
    return positions


def word_cases(word: str, position: WordPlace, letters: LetterGroups) -> tuple[Case, ...]:
    """One case for the word's end, and one more for its start if it can stand in the middle."""
    start = letters.start(word)
    if not position & NON_FINAL:
        if not position & WordPlace.LAST:
            return (Case.WHOLE_PHRASE,)
        return (
            Case.ENDS_PHRASES_AFTER_CLOSURE if start is LetterGroup.PLOSIVE else Case.ENDS_PHRASES,
        )
    end_case = _END_CASES.get(letters.end(word), Case.STABLE_END)
    if not position & WordPlace.MIDDLE:
        return (end_case,)
    return (end_case, _START_CASES.get(start, Case.OTHER_START))
