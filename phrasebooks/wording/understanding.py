"""What a pilot makes of words that are not the standard wording of this book."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise
from operator import attrgetter
from typing import Literal, NamedTuple

from phrasebooks.commands import Command
from phrasebooks.grammar.automaton import Budget
from phrasebooks.grammar.codes import wording_of
from phrasebooks.grammar.patterns import Words, walk
from phrasebooks.grammar.walking import Walker
from phrasebooks.native.compiler import compile_outline
from phrasebooks.native.marks import heard_outline
from phrasebooks.native.meanings import Interpretation
from phrasebooks.native.outline import (
    END,
    NOT_TAUGHT,
    OWN_MARKS,
    START,
    TYPED,
    UNHEARD,
    Mark,
    Outline,
)
from phrasebooks.text import fold
from phrasebooks.wording.misspellings import MISSPELLED, Speller

WRONG_ORDER = "wrong_order"  # each sentence is standard, but the follow table does not allow them
SAID_TWICE = "said_twice"  # understood only by a book that declares this kind of mistake
# A reading with other commands has to be less likely by a whole mistake, or neither is taken.
CLEAR_LEAD = 2.0

_Places = Sequence[Sequence[Sequence[str]]]  # the wordings that may stand at each place


@dataclass(frozen=True)
class Deviation:
    """One way in which a sentence that was understood differs from the standard wording."""

    kind: str  # a kind of mistake that the book declares
    rule: str
    said: tuple[str, ...]  # the whole sentence
    phrase: str = ""  # its name among the book's phrases


@dataclass(frozen=True)
class Understanding:
    """What a transmission means, and whether it was worded as the book teaches."""

    wording: Literal["standard", "not_standard", "not_taught"]
    commands: tuple[Command, ...] = ()  # those to obey, so none if it is not taught
    callsigns: tuple[str, ...] = ()  # all who were spoken to, with a command or without
    deviations: tuple[Deviation, ...] = ()
    untaught: tuple[str, ...] = ()  # the names of its phrases that the book does not teach


class _Meant(NamedTuple):
    """A path whose meaning stands."""

    penalty: float
    arcs: list[int]
    meant: Interpretation
    twice: bool  # a group comes twice in it


class Understander:
    """The graph of all that a book with marks understands, and what the paths through it mean."""

    def __init__(self, written: Outline, budget: Budget) -> None:
        heard = heard_outline(written)
        self.graph, self._interpreter, _, _ = compile_outline(heard, budget)
        self._groups, self._follows = list(heard.groups), written.follows
        self.heard_graph = self.graph.cheaper_than(UNHEARD / 2)
        self.walker = Walker(self.graph)
        self._marks = written.marks
        patterns = (*written.parts.values(), *(own.pattern for own in written.sentences))
        runs = (run for pattern in patterns for run in walk(pattern) if isinstance(run, Words))
        fixed = [word for run in runs for word in run.words if MISSPELLED in written.marks]
        self._speller = Speller(fixed, self.graph.words)
        self._mark_names, self._phrase_names = list(written.marks), list(written.phrases)

    def fit(self, wordings: _Places) -> tuple[str, ...] | None:
        """The likeliest phrase that is made of one wording from each place, slips and all."""
        mended, slips = self._mend(wordings)
        readings = self._readings(mended)
        if not readings:
            return None
        backwards = self.walker.spell(readings[0].arcs)[::-1]
        return tuple(slips.pop(fold(word), word) for word in backwards)[::-1]

    def understand(self, words: Sequence[str]) -> Understanding | None:
        readings = self._readings(self._mend([[(word,)] for word in words])[0])
        if not readings:
            return None
        best = readings[0]
        rivals = (other.meant for other in readings if other.penalty < best.penalty + CLEAR_LEAD)
        if any(Counter(other.commands) != Counter(best.meant.commands) for other in rivals):
            return None
        return self._judge(words, best)

    def _mend(self, wordings: _Places) -> tuple[_Places, dict[str, str]]:
        """With the words that slips may stand for, and the slip that each came from."""
        mended = []
        slips: dict[str, str] = {}
        for place, ways in enumerate(wordings, 1):
            typed = ways[0][0]
            meant = self._speller.meant(typed, last=place == len(wordings))
            mended.append([*ways, *((word,) for word in meant)])
            slips |= dict.fromkeys(meant, typed)
        return mended, slips

    def _readings(self, wordings: _Places) -> list[_Meant]:
        """The likeliest first. That a wording is not listened for makes it no less likely."""
        for twice in (False, True)[: 1 + (SAID_TWICE in self._marks)]:
            readings = [
                _Meant(round(penalty, 1) % UNHEARD, arcs, meant, twice)
                for penalty, arcs in self.walker.readings(wordings, twice)
                if (meant := self._interpreter.interpret(arcs, twice)) is not None
            ]
            if readings:
                break
        return sorted(readings, key=attrgetter("penalty"))

    def _judge(self, words: Sequence[str], reading: _Meant) -> Understanding | None:
        meant, found = reading.meant, list(self._marked(words, reading.arcs))
        if untaught := tuple(own.phrase for own in found if own.kind == NOT_TAUGHT):
            return Understanding("not_taught", (), meant.callsigns, untaught=untaught)
        deviations = tuple(own for own in found if own.kind not in OWN_MARKS)
        typed = any(own.kind == TYPED for own in found)
        if typed and not (deviations or reading.twice) and self._in_order(reading.arcs):
            return Understanding("standard", meant.commands, meant.callsigns)
        if not meant.commands:
            return None
        if reading.twice or not deviations:
            kind = SAID_TWICE if reading.twice else WRONG_ORDER
            deviations += (Deviation(kind, self._marks.get(kind, Mark(0)).rule, tuple(words)),)
        return Understanding("not_standard", meant.commands, meant.callsigns, deviations)

    def _in_order(self, arcs: list[int]) -> bool:
        """Whether the follow table that the book teaches allows its sentences."""
        groups = (self._groups[own.group] for own in self._interpreter.sentences(arcs))
        return all(b in self._follows.get(a, ()) for a, b in pairwise((START, *groups, END)))

    def _marked(self, words: Sequence[str], arcs: list[int]) -> Iterator[Deviation]:
        spelled = self.walker.spell(arcs)
        typed = tuple(s if fold(s) == fold(w) else w for s, w in zip(spelled, words, strict=True))
        for sentence in self._interpreter.sentences(arcs):
            phrase, marks = wording_of(sentence.code)
            said, right = (own[sentence.start : sentence.end] for own in (typed, spelled))
            for kind in [self._mark_names[mark] for mark in marks] + [MISSPELLED] * (said != right):
                yield Deviation(kind, self._marks[kind].rule, said, self._phrase_names[phrase])
