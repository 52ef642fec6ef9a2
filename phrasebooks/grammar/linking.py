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
from phrasebooks.grammar.graph import Graph
from phrasebooks.text import fold

MAX_WORDS = 2000
MAX_GROUPS = 62  # one bit each
_ORDERED = 0x2545F4914F6CDD1D  # any large odd scale makes a key depend on what came first
_COLUMNS = ("word", "target", "forbids", "keeps", "sets", "meaning_scale", "meaning_shift")


@dataclass(frozen=True)
class LinkedGroup:
    """A group's automaton and its row of the follow table."""

    automaton: Automaton
    followers: tuple[int, ...] = ()
    may_end: bool = True
    reopens: bool = False  # a correction: after it, every group may be used again
    ordered: bool = False  # it changes the meaning of what was said before it


@dataclass(frozen=True)
class ArcMeanings:
    """For each arc: the group that it enters (or -1), and its exact code."""

    enters: list[int]
    codes: list[int]


def spellings(words: Iterable[str]) -> dict[str, str]:
    """How each folded word is printed: with ё if the book ever spells it so."""
    spelled: dict[str, str] = {}
    for word in set(words):
        folded = fold(word)
        spelled[folded] = max(word, spelled.get(folded, word))
    if len(spelled) > MAX_WORDS:
        raise InputError(
            Message(
                "{0} different words are past the limit of {1}",
                f"{len(spelled):,}",
                f"{MAX_WORDS:,}",
            )
        )
    return spelled


def link_words(automaton: Automaton, spelled: Mapping[str, str], budget: Budget) -> Graph:
    """The graph of a list or JSGF grammar, where each word sequence is a meaning of its own."""
    if not automaton.nodes[automaton.start].arcs:
        raise InputError("there are no phrases in it")
    table = _Table([automaton], spelled)
    for node in budget.watch([automaton.start, *table.numbers[0]]):
        final, arcs = automaton.nodes[node]
        for word, _, target in arcs:
            table.add_arc(word, table.numbers[0][target], 0, -1, 0, _ORDERED, table.salts[word])
        table.end_node(final)
    return table.graph()


def link_groups(
    blocks: Sequence[LinkedGroup],
    starters: Sequence[int],
    spelled: Mapping[str, str],
    budget: Budget,
) -> tuple[Graph, ArcMeanings]:
    """The graph of a book with groups. Keys add up, so the order of instructions drops out."""
    table = _Table([block.automaton for block in blocks], spelled)
    salts = [_salt(str(group)) for group in range(len(blocks))]
    meanings = ArcMeanings([], [])

    def add_arcs(group: int, node: int, entering: bool) -> None:
        block = blocks[group]
        bit = 1 << group if entering and not block.reopens else 0
        keeps = 0 if entering and block.reopens else -1
        scale = _ORDERED if entering and block.ordered else 1
        budget.spend(len(block.automaton.nodes[node].arcs))
        for word, own_code, target in block.automaton.nodes[node].arcs:
            code = own_code + entering * block.automaton.code
            shift = _signed(code * salts[group])
            table.add_arc(word, table.numbers[group][target], bit, keeps, bit, scale, shift)
            meanings.enters.append(group if entering else -1)
            meanings.codes.append(code)

    def enter(groups: Sequence[int]) -> None:
        for group in groups:
            add_arcs(group, blocks[group].automaton.start, entering=True)

    enter(starters)
    table.end_node(False)
    for group, block in enumerate(blocks):
        for node in table.numbers[group]:
            add_arcs(group, node, entering=False)
            final = block.automaton.nodes[node].final
            if final:
                enter(block.followers)
            table.end_node(final and block.may_end)
    return table.graph(), meanings


class _Table:
    """The graph's arrays while they grow. Node 0 is new; the automata's nodes follow in order."""

    def __init__(self, automata: Sequence[Automaton], spelled: Mapping[str, str]) -> None:
        self.numbers: list[dict[int, int]] = []
        words: set[str] = set()
        count = 1
        for automaton in automata:
            words.update(arc[0] for node in automaton.nodes for arc in node.arcs)
            entered = {arc[2] for node in automaton.nodes for arc in node.arcs}
            order = sorted(entered, reverse=True)
            self.numbers.append({node: count + i for i, node in enumerate(order)})
            count += len(order)
        self._index = {word: i for i, word in enumerate(sorted(words))}
        self._words = tuple(spelled[word] for word in self._index)
        self.salts = {word: _salt(word) for word in words}
        self._rows = array("q")
        self._first_arc = array("i", [0])
        self._final: list[bool] = []

    def add_arc(self, word: str, *columns: int) -> None:
        self._rows.append(self._index[word])
        self._rows.extend(columns)

    def end_node(self, final: bool) -> None:
        # Silence is no phrase, so the start is never final.
        self._final.append(final and bool(self._final))
        self._first_arc.append(len(self._rows) // len(_COLUMNS))

    def graph(self) -> Graph:
        rows = np.frombuffer(self._rows, np.int64).reshape(-1, len(_COLUMNS))
        columns: dict[str, NDArray[Any]] = {
            name: rows[:, i].astype(np.int32 if name in ("word", "target") else np.int64)
            for i, name in enumerate(_COLUMNS)
        }
        first_arc = np.array(self._first_arc, np.int32)
        return Graph(self._words, first_arc, np.array(self._final), **columns)


def _salt(text: str) -> int:
    digest = hashlib.blake2b(text.encode(), digest_size=8).digest()
    return int.from_bytes(digest, "little", signed=True) | 1


def _signed(number: int) -> int:
    return (number + 2**63) % 2**64 - 2**63
