"""What a pilot makes of words that are not the standard wording of this book."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from operator import itemgetter
from typing import Literal

from phrasebooks.commands import Command
from phrasebooks.grammar.automaton import Budget
from phrasebooks.grammar.codes import wording_of
from phrasebooks.grammar.walking import Walker
from phrasebooks.native.compiler import compile_outline
from phrasebooks.native.marks import heard_outline
from phrasebooks.native.meanings import Interpretation
from phrasebooks.native.outline import NOT_TAUGHT, OWN_MARKS, UNHEARD, Mark, Outline

WRONG_ORDER = "wrong_order"  # each sentence is standard, but the follow table does not allow them
# A reading with other commands has to be less likely by a whole mistake, or neither is taken.
CLEAR_LEAD = 2.0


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


class Listener:
    """The graph of all that a book with marks understands, and what the paths through it mean."""

    def __init__(self, written: Outline, budget: Budget) -> None:
        self.graph, self._interpreter, _, _ = compile_outline(heard_outline(written), budget)
        self.heard_graph = self.graph.cheaper_than(UNHEARD / 2)
        self.walker = Walker(self.graph)
        self._marks = written.marks
        self._mark_names, self._phrase_names = list(written.marks), list(written.phrases)

    def fit(self, wordings: Sequence[Sequence[Sequence[str]]]) -> tuple[str, ...] | None:
        """The likeliest phrase that is made of one wording from each place."""
        readings = self._readings(wordings)
        return self.walker.spell(readings[0][1]) if readings else None

    def understand(self, words: Sequence[str]) -> Understanding | None:
        readings = self._readings([[words]])
        if not readings:
            return None
        least, arcs, meant = readings[0]
        rivals = (other for penalty, _, other in readings if penalty < least + CLEAR_LEAD)
        if any(Counter(other.commands) != Counter(meant.commands) for other in rivals):
            return None
        return self._judge(arcs, meant)

    def _readings(
        self, wordings: Sequence[Sequence[Sequence[str]]]
    ) -> list[tuple[float, list[int], Interpretation]]:
        """The likeliest first. That a wording is not listened for makes it no less likely."""
        readings = [
            (round(penalty, 1) % UNHEARD, arcs, meant)
            for penalty, arcs in self.walker.readings(wordings)
            if (meant := self._interpreter.interpret(arcs)) is not None
        ]
        return sorted(readings, key=itemgetter(0))

    def _judge(self, arcs: list[int], meant: Interpretation) -> Understanding | None:
        found = list(self._marked(arcs))
        if untaught := tuple(own.phrase for own in found if own.kind == NOT_TAUGHT):
            return Understanding("not_taught", (), meant.callsigns, untaught=untaught)
        if not meant.commands:
            return None
        deviations = tuple(own for own in found if own.kind not in OWN_MARKS)
        if not deviations:
            rule = self._marks.get(WRONG_ORDER, Mark(0)).rule
            deviations = (Deviation(WRONG_ORDER, rule, self.walker.spell(arcs)),)
        return Understanding("not_standard", meant.commands, meant.callsigns, deviations)

    def _marked(self, arcs: list[int]) -> Iterator[Deviation]:
        for sentence in self._interpreter.sentences(arcs):
            phrase, marks = wording_of(sentence.code)
            said = self.walker.spell(arcs[sentence.start : sentence.end])
            for kind in (self._mark_names[mark] for mark in marks):
                yield Deviation(kind, self._marks[kind].rule, said, self._phrase_names[phrase])
