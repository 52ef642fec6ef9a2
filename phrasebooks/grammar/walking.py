"""Following words through a graph."""

import random
from collections import deque
from collections.abc import Iterable, Sequence
from functools import partial, reduce
from itertools import chain
from operator import itemgetter
from typing import NamedTuple, TypeAlias

from phrasebooks.grammar.graph import START, Graph, State
from phrasebooks.text import fold

# Arcs taken so far, newest first, as nested pairs: paths share their beginnings at no cost.
_Trail: TypeAlias = "tuple[int, _Trail] | None"
_Paths: TypeAlias = dict[tuple[State, int], tuple[float, _Trail]]  # by state and meaning key
_MAX_PATHS = 500  # only a book whose groups say the same words has more than a few
_LONG_WALK = 30


class WeighedPath(NamedTuple):
    """One way in which words go through a graph."""

    penalty: float
    arcs: list[int]


def _arcs(trail: _Trail) -> list[int]:
    arcs = []
    while trail:
        arc, trail = trail
        arcs.append(arc)
    return arcs[::-1]


class Walker:
    """Follows words, or a choice of wordings at each place, through one graph."""

    def __init__(self, graph: Graph) -> None:
        self._graph = graph
        self._arcs: dict[int, dict[str, list[tuple[int, ...]]]] = {}

    def path(self, wordings: Iterable[Sequence[Sequence[str]]]) -> list[int] | None:
        """The arcs of a whole phrase made of one wording from each place; earlier ones win."""
        trails: dict[State, _Trail] = {START: None}
        for place in wordings:
            reached: dict[State, _Trail] = {}
            for words in place:
                for state, trail in self._advance(trails, words).items():
                    reached.setdefault(state, trail)
            if not reached:
                return None
            trails = reached
        for (node, _), trail in trails.items():
            if self._graph.final[node]:
                return _arcs(trail)
        return None

    def readings(
        self, wordings: Iterable[Sequence[Sequence[str]]], twice: bool = False
    ) -> list[WeighedPath]:
        """Each meaning that these places can have, by its likeliest arcs; the likeliest first.

        With `twice`, a group may come again.
        """
        weigh = partial(self._weigh, twice=twice)
        paths: _Paths = {(START, 0): (0.0, None)}
        for place in wordings:
            reached: _Paths = {}
            for words in place:
                for end, (penalty, trail) in reduce(weigh, words, paths).items():
                    if end not in reached or penalty < reached[end][0]:
                        reached[end] = penalty, trail
            paths = reached
        whole = (path for ((node, _), _), path in paths.items() if self._graph.final[node])
        return sorted((WeighedPath(cost, _arcs(trail)) for cost, trail in whole), key=itemgetter(0))

    def best_effort(self, wordings: Iterable[Sequence[Sequence[str]]]) -> list[Sequence[str]]:
        """A wording from each place of a wrong phrase: the one expected after the words before."""
        chosen = []
        trails: dict[State, _Trail] = {START: None}
        for place in wordings:
            expected = ((words, self._advance(trails, words)) for words in place)
            # After a mistake, pick up the thread wherever the book has these words.
            elsewhere = (
                (words, self._advance(self._after(words[0]), words[1:])) for words in place
            )
            fitting = (way for way in chain(expected, elsewhere) if way[1])
            words, trails = next(fitting, (place[0], trails))
            chosen.append(words)
        return chosen

    def choices(self, words: Sequence[str]) -> list[int]:
        """How many different words could have stood in the place of each of these."""
        counts = []
        trails: dict[State, _Trail] = {START: None}
        for word in words:
            open_words = {
                other
                for node, used in trails
                for other, arcs in self._leaving(node).items()
                if any(not used & forbids for _, _, forbids, _, _ in arcs)
            }
            counts.append(len(open_words))
            trails = self._advance(trails, [word])
        return counts

    def reach(self, states: Iterable[State], words: Sequence[str]) -> list[State]:
        """Where these words lead from any of the states."""
        return list(self._advance(dict.fromkeys(states), words))

    def can_end(self, states: Iterable[State]) -> bool:
        return any(self._graph.final[node] for node, _ in states)

    def spell(self, arcs: Iterable[int]) -> tuple[str, ...]:
        return tuple(self._graph.words[self._graph.word[arc]] for arc in arcs)

    def wander(self, rng: random.Random) -> list[int]:
        """The arcs of a random phrase of a graph without groups."""
        graph, node = self._graph, 0
        arcs: list[int] = []
        while len(arcs) < _LONG_WALK:
            choices = range(graph.first_arc[node], graph.first_arc[node + 1])
            if graph.final[node] and (not choices or rng.random() < 0.3):
                return arcs
            arcs.append(rng.choice(choices))
            node = graph.target[arcs[-1]]
        return arcs + self._way_out(int(node))

    def _way_out(self, start: int) -> list[int]:
        came_by: dict[int, tuple[int, int]] = {}
        queue = deque([start])
        while not self._graph.final[node := queue.popleft()]:
            for arc, (target, _) in self._graph.steps((node, 0)):
                if target not in came_by:
                    came_by[target] = arc, node
                    queue.append(target)
        arcs = []
        while node != start:
            arc, node = came_by[node]
            arcs.append(arc)
        return arcs[::-1]

    def _after(self, word: str) -> dict[State, _Trail]:
        if word not in self._graph.words:
            return {}
        targets = self._graph.target[self._graph.word == self._graph.words.index(word)]
        return {(node, 0): None for node in targets[:_MAX_PATHS].tolist()}

    def _advance(self, trails: dict[State, _Trail], words: Sequence[str]) -> dict[State, _Trail]:
        for word in map(fold, words):
            reached: dict[State, _Trail] = {}
            for (node, used), trail in trails.items():
                for arc, target, forbids, keeps, sets in self._leaving(node).get(word, ()):
                    if not used & forbids and len(reached) < _MAX_PATHS:
                        reached.setdefault((target, used & keeps | sets), (arc, trail))
            trails = reached
        return trails

    def _weigh(self, paths: "_Paths", word: str, twice: bool) -> "_Paths":
        graph = self._graph
        reached: _Paths = {}
        for ((node, used), key), (paid, trail) in paths.items():
            for arc, target, forbids, keeps, sets in self._leaving(node).get(fold(word), ()):
                if (twice or not used & forbids) and len(reached) < _MAX_PATHS:
                    key_now = key * int(graph.meaning_scale[arc]) + int(graph.meaning_shift[arc])
                    end = (target, used & keeps | sets), key_now % 2**64
                    penalty = round(paid + float(graph.penalty[arc]), 3)
                    if end not in reached or penalty < reached[end][0]:
                        reached[end] = penalty, (arc, trail)
        return reached

    def _leaving(self, node: int) -> dict[str, list[tuple[int, ...]]]:
        if node not in self._arcs:
            graph = self._graph
            by_word: dict[str, list[tuple[int, ...]]] = {}
            for arc in range(graph.first_arc[node], graph.first_arc[node + 1]):
                columns = (graph.target, graph.forbids, graph.keeps, graph.sets)
                row = (arc, *(int(column[arc]) for column in columns))
                by_word.setdefault(fold(graph.words[graph.word[arc]]), []).append(row)
            self._arcs[node] = by_word
        return self._arcs[node]
