"""The cheapest edits that turn some words into a phrase of a word graph."""

import heapq
from dataclasses import dataclass, fields, replace
from functools import lru_cache
from itertools import count
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from phrasebooks.grammar.graph import START, Graph, State

Floats = NDArray[np.float64]

MOST_STEPS = 5000
MOST_LEFT_OUT = 50  # words in a row; each costs a pass over the whole graph


@dataclass(frozen=True, eq=False)
class Prices:
    """What each edit costs at each of the n said words, for each of the graph's words."""

    replace: Floats  # (n, words); 0 for the word itself
    insert: Floats  # (n + 1, words); before said word i
    delete: Floats  # (n,)
    reuse: float  # entering a group for the second time


class Edit(NamedTuple):
    said: int | None  # a place in the said words; None: the arc's word was not said
    arc: int | None  # None: the said word has no place in the phrase
    reuses: bool = False  # the arc enters a group that has been used


class _Step(NamedTuple):
    place: int
    state: State
    cost: float
    edit: Edit | None
    before: "_Step | None"


@lru_cache(maxsize=4)
def with_repeats(graph: Graph) -> Graph:
    """The graph with arcs, closed ones, by which a group would follow itself.

    The follow table has no need of them, but a search for mistakes has to find them.
    """
    nodes = len(graph.final)
    source = np.repeat(np.arange(nodes), np.diff(graph.first_arc))
    entries = np.flatnonzero(graph.sets)
    inner = (graph.sets == 0) & (graph.keeps != 0)
    group = np.zeros(nodes, np.int64)
    group[graph.target[entries]] = graph.sets[entries]
    while len(entries) and (group[graph.target[inner]] < group[source[inner]]).any():
        np.maximum.at(group, graph.target[inner], group[source[inner]])
    ends = np.union1d(source[entries], np.flatnonzero(graph.final))
    ways_in = graph.word[entries].astype(np.int64) * nodes + graph.target[entries]
    entries = entries[np.unique(ways_in, return_index=True)[1]]
    end, entry = np.nonzero(group[ends][:, None] == graph.sets[entries])
    sources = np.append(source, ends[end])
    order = np.argsort(sources, kind="stable")
    arcs = np.append(np.arange(len(source)), entries[entry])[order]
    names = {field.name for field in fields(graph)} - {"words", "first_arc", "final"}
    first_arc = np.searchsorted(sources[order], np.arange(nodes + 1)).astype(np.int32)
    return replace(graph, first_arc=first_arc, **{n: getattr(graph, n)[arcs] for n in names})


def cheapest_edits(graph: Graph, prices: Prices) -> list[Edit] | None:
    """A* over (place, state). None if the words are too far from any phrase to be worth it."""
    left = _costs_to_finish(graph, prices)
    ticket = count()
    queue = [(0.0, 0, next(ticket), _Step(0, START, 0.0, None, None))]
    seen: set[tuple[int, State]] = set()
    while queue and len(seen) < MOST_STEPS:
        step = heapq.heappop(queue)[-1]
        if step.place == len(prices.delete) and graph.final[step.state[0]]:
            return _edits(step)
        if (step.place, step.state) not in seen:
            seen.add((step.place, step.state))
            for after in _steps_after(step, graph, prices, left):
                estimate = round(after.cost + left[after.place, after.state[0]], 6)
                heapq.heappush(queue, (estimate, -after.place, next(ticket), after))
    return None


def _costs_to_finish(graph: Graph, prices: Prices) -> Floats:
    """(n + 1, nodes): the least that remains to pay, were every group free to be used again."""
    inner = np.flatnonzero(np.diff(graph.first_arc))
    starts = graph.first_arc[inner]
    word, target = graph.word.astype(np.intp), graph.target.astype(np.intp)

    def lower(costs: Floats, by_arc: Floats) -> bool:
        best = np.minimum.reduceat(by_arc, starts)
        better = best < costs[inner]
        costs[inner[better]] = best[better]
        return bool(better.any())

    places = len(prices.delete)
    left = np.empty((places + 1, len(graph.final)))
    left[places] = np.where(graph.final, 0, np.inf)
    for place in range(places, -1, -1):
        if place < places:
            left[place] = left[place + 1] + prices.delete[place]
            lower(left[place], prices.replace[place][word] + left[place + 1][target])
        insert = prices.insert[place][word]
        for _ in range(MOST_LEFT_OUT):
            if not lower(left[place], insert + left[place][target]):
                break
    return left


def _steps_after(step: _Step, graph: Graph, prices: Prices, left: Floats) -> list[_Step]:
    place, (node, used) = step.place, step.state
    arcs = slice(graph.first_arc[node], graph.first_arc[node + 1])
    word, target = graph.word[arcs], graph.target[arcs]
    reuses = (graph.forbids[arcs] & used) != 0
    steps = []
    ways: list[tuple[int | None, int, Floats]] = [(None, place, prices.insert[place])]
    if place < len(prices.delete):
        ways.append((place, place + 1, prices.replace[place]))
        cost = step.cost + prices.delete[place]
        steps.append(_Step(place + 1, step.state, cost, Edit(place, None), step))
    for said, reached, price in ways:
        costs = step.cost + price[word] + prices.reuse * reuses
        # The estimate misses only the price of reuse, so only the few best arcs are worth a try.
        for i in np.argsort(costs + left[reached, target], kind="stable")[:3].tolist():
            arc = int(arcs.start) + i
            state = int(target[i]), used & int(graph.keeps[arc]) | int(graph.sets[arc])
            steps.append(_Step(reached, state, costs[i], Edit(said, arc, bool(reuses[i])), step))
    return steps


def _edits(step: _Step) -> list[Edit]:
    edits = []
    while step.edit is not None and step.before is not None:
        edits.append(step.edit)
        step = step.before
    return edits[::-1]
