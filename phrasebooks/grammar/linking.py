"""Joins automata into the graph that the search walks."""

import hashlib
from array import array
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from phrasebooks.errors import InputError, Message
from phrasebooks.grammar.automaton import Automaton, Budget
from phrasebooks.grammar.codes import penalty_of
from phrasebooks.grammar.graph import Graph
from phrasebooks.text import fold

MAX_WORDS = 2000
MAX_WORDS_WITH_NAMES = 5000  # once an exercise has added its own
MAX_GROUPS = 62  # one bit each
_ORDERED = 0x2545F4914F6CDD1D  # any large odd scale makes a key depend on what came first
_COLUMNS = ("word", "target", "forbids", "keeps", "sets", "meaning_scale", "meaning_shift")
_KEY = 2**64 - 1

# An arc: its word, its exact code, its penalty, and the columns after the word.
_Row = tuple[str, int, float, int, int, int, int, int, int]


@dataclass(frozen=True)
class LinkedGroup:
    """A group's automaton and its row of the follow table."""

    automaton: Automaton
    followers: tuple[int, ...] = ()
    may_end: bool = True
    once: bool = True  # it cannot come twice
    reopens: bool = False  # a correction: after it, every group may be used again
    ordered: bool = False  # it changes the meaning of what was said before it
    marked: bool = False  # its codes hold wordings too


@dataclass(frozen=True)
class ArcMeanings:
    """For each arc: the group that it enters (or -1), and its exact code."""

    enters: list[int]
    codes: list[int]


def spellings(words: Iterable[str], limit: int = MAX_WORDS) -> dict[str, str]:
    """How each folded word is printed: with ё if the book ever spells it so."""
    spelled: dict[str, str] = {}
    for word in set(words):
        folded = fold(word)
        spelled[folded] = max(word, spelled.get(folded, word))
    if len(spelled) > limit:
        raise InputError(
            Message(
                "{0} different words are past the limit of {1}",
                f"{len(spelled):,}",
                f"{limit:,}",
            )
        )
    return spelled


def link_words(automaton: Automaton, spelled: Mapping[str, str], budget: Budget) -> Graph:
    """The graph of a list or JSGF grammar, where each word sequence is a meaning of its own."""
    if not automaton.nodes[automaton.start].arcs:
        raise InputError("there are no phrases in it")
    table = _Table([automaton], spelled)
    salts = {word: _salt(word) for word in table.index}
    entered = sorted({arc[2] for node in automaton.nodes for arc in node.arcs}, reverse=True)
    numbers = {node: number for number, node in enumerate(entered, 1)}
    for node in budget.watch([automaton.start, *entered]):
        final, arcs = automaton.nodes[node]
        table.add_arcs(
            [(w, 0, 0.0, numbers[to], 0, -1, 0, _ORDERED, salts[w]) for w, _, to in arcs]
        )
        table.end_node(final)
    return table.graph()


def link_groups(
    groups: Sequence[LinkedGroup],
    starters: Sequence[int],
    spelled: Mapping[str, str],
    budget: Budget,
) -> tuple[Graph, ArcMeanings]:
    """The graph of a book with groups. Keys add up, so the order of instructions drops out.

    The last word of a sentence leads to a junction, from which the first words of the following
    groups leave. Groups with the same followers share a junction, so those words are there once.
    """
    junctions = {(tuple(starters), False): 0}
    exits = []
    for number, group in enumerate(groups):
        # A group that comes only once may as well follow itself: its own bit closes the way.
        followers = {*group.followers, *([number] if group.once and group.followers else [])}
        key = tuple(sorted(followers)), group.may_end
        exits.append(junctions.setdefault(key, len(junctions)))
    inner: list[tuple[int, int]] = []
    ways = []
    for number, group in enumerate(groups):
        ways.append(_Ways(group, number, exits[number], first_node=len(junctions) + len(inner)))
        inner += [(number, node) for node in ways[-1].numbers]
    table = _Table([group.automaton for group in groups], spelled)
    meanings = ArcMeanings([], [])

    def add(rows: list[_Row], enters: int) -> None:
        budget.spend(len(rows))
        table.add_arcs(rows)
        meanings.codes.extend([row[1] for row in rows])
        meanings.enters.extend([enters] * len(rows))

    for following, may_end in junctions:
        for number in following:
            add(ways[number].entries, number)
        table.end_node(may_end)
    for number, node in inner:
        add(ways[number].leaving(node), -1)
        table.end_node(False)
    return table.graph(), meanings


class _Ways:
    """The arcs of one group in the graph, with its penalties pushed towards its first word."""

    def __init__(self, group: LinkedGroup, number: int, junction: int, first_node: int) -> None:
        self._nodes, start = group.automaton.nodes, group.automaton.start
        self._junction, self._salt = junction, _salt(str(number))
        self._penalty = penalty_of if group.marked else lambda code: 0.0
        entered = {arc[2] for node in self._nodes for arc in node.arcs}
        going_on = sorted((node for node in entered if self._nodes[node].arcs), reverse=True)
        self.numbers = {node: first_node + i for i, node in enumerate(going_on)}
        # The least penalty still to pay, from each node, if the sentence goes on and in any case.
        self._onward: list[float] = []
        least: list[float] = []
        for final, arcs in self._nodes:
            costs = (self._penalty(code) + least[target] for _, code, target in arcs)
            self._onward.append(min(costs, default=0.0))
            least.append(min(0.0, self._onward[-1]) if final else self._onward[-1])
        bit = 1 << number if group.once else 0
        keeps, scale = 0 if group.reopens else -1, _ORDERED if group.ordered else 1
        self.entries = self._rows(start, group.automaton.code, 0.0, (bit, keeps, bit, scale))

    def leaving(self, node: int) -> list[_Row]:
        return self._rows(node, 0, self._onward[node], (0, -1, 0, 1))

    def _rows(
        self, node: int, base: int, paid: float, bits: tuple[int, int, int, int]
    ) -> list[_Row]:
        rows = []
        for word, own_code, target in self._nodes[node].arcs:
            code = base + own_code
            shift, penalty = _signed((code & _KEY) * self._salt), self._penalty(code) - paid
            if self._nodes[target].final:
                rows.append((word, code, penalty, self._junction, *bits, shift))
            if self._nodes[target].arcs:
                onward = penalty + self._onward[target]
                rows.append((word, code, onward, self.numbers[target], *bits, shift))
        return rows


class _Table:
    """The graph's arrays while they grow, node by node."""

    def __init__(self, automata: Sequence[Automaton], spelled: Mapping[str, str]) -> None:
        words = {arc[0] for each in automata for node in each.nodes for arc in node.arcs}
        self.index = {word: i for i, word in enumerate(sorted(words))}
        self._words = tuple(spelled[word] for word in self.index)
        self._rows = array("q")
        self._penalties = array("f")
        self._first_arc = array("i", [0])
        self._final: list[bool] = []

    def add_arcs(self, rows: list[_Row]) -> None:
        index = self.index
        self._rows.fromlist([cell for row in rows for cell in (index[row[0]], *row[3:])])
        self._penalties.fromlist([row[2] for row in rows])

    def end_node(self, final: bool) -> None:
        # Silence is no phrase, so the start is never final.
        self._final.append(final and bool(self._final))
        self._first_arc.append(len(self._penalties))

    def graph(self) -> Graph:
        rows = np.frombuffer(self._rows, np.int64).reshape(-1, len(_COLUMNS))
        columns: dict[str, NDArray[Any]] = {
            name: rows[:, i].astype(np.int32 if name in ("word", "target") else np.int64)
            for i, name in enumerate(_COLUMNS)
        }
        columns["penalty"] = np.array(self._penalties, np.float32).round(3) + np.float32(0)
        first_arc = np.array(self._first_arc, np.int32)
        return Graph(self._words, first_arc, np.array(self._final), **columns)


def _salt(text: str) -> int:
    digest = hashlib.blake2b(text.encode(), digest_size=8).digest()
    return int.from_bytes(digest, "little", signed=True) | 1


def _signed(number: int) -> int:
    return (number + 2**63) % 2**64 - 2**63
