"""How a phrasebook is used: the chance of each word after the one to three words before it."""

import random
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import TYPE_CHECKING

import numpy as np
from numpy.typing import NDArray

from phrasebooks.grammar.graph import START, Graph, State

if TYPE_CHECKING:
    from phrasebooks import Phrasebook

Floats = NDArray[np.float64]
Context = tuple[int, ...]

ORDERS = (2, 3, 4)
SAMPLES = 400
BEGINNING = -1  # stands in a context where the phrase has not started yet


@dataclass(frozen=True, eq=False)
class Usage:
    """The book's graph as a random walk that takes each turn as often as its samples do.

    Every arc keeps some chance, so a rare phrase is unlikely but never impossible. The walk does
    not remember which groups it has used, so it admits a little more than the book.
    """

    graph: Graph
    source: NDArray[np.intp]  # (arcs,): the node that each arc leaves
    chance: Floats  # (arcs,): that the walk takes this arc from that node
    stop: Floats  # (nodes,): that it ends here
    visits: Floats  # (nodes,): how often a phrase passes through, never 0
    phrases: tuple[tuple[int, ...], ...]  # the samples, as word numbers


@lru_cache(maxsize=4)
def usage_of(book: "Phrasebook") -> Usage:
    draw = random.Random(0)
    return count_usage(book.graph, [book.sample(draw) for _ in range(SAMPLES)])


def count_usage(graph: Graph, samples: Iterable[Sequence[str]]) -> Usage:
    """Count the arcs that the samples take. One imaginary visit to each node fills the gaps."""
    nodes = len(graph.final)
    number = {word: index for index, word in enumerate(graph.words)}
    phrases = tuple(tuple(number[word] for word in sample) for sample in samples)
    source = np.repeat(np.arange(nodes), np.diff(graph.first_arc))
    taken, ended = np.zeros(len(source)), np.zeros(nodes)
    for phrase in phrases:
        if arcs := _path(graph, phrase):
            np.add.at(taken, arcs, 1)
            ended[graph.target[arcs[-1]]] += 1
    # Words between the same two nodes (the ten digits) differ only by the luck of the draw.
    _, bundle, size = np.unique(
        source * nodes + graph.target, return_inverse=True, return_counts=True
    )
    taken = (np.bincount(bundle, taken) / size)[bundle]
    ways = np.maximum(np.diff(graph.first_arc) + graph.final, 1)
    passes = np.bincount(source, taken, nodes) + ended
    chance = (taken + 1 / ways[source]) / (passes[source] + 1)
    stop = (ended + graph.final / ways) / (passes + 1)
    return Usage(graph, source, chance, stop, (passes + 0.1) / max(len(phrases), 1), phrases)


def _path(graph: Graph, phrase: Sequence[int]) -> list[int]:
    """The arcs that spell a phrase; none if the graph does not admit it."""
    paths: dict[State, list[int]] = {START: []}
    for word in phrase:
        paths = {
            reached: [*arcs, arc]
            for state, arcs in paths.items()
            for arc, reached in steps_by_word(graph, state, word)
        }
    return next((arcs for (node, _), arcs in paths.items() if graph.final[node]), [])


def steps_by_word(graph: Graph, state: State, word: int) -> list[tuple[int, State]]:
    """Those of `graph.steps(state)` that spell this word, without a look at all the others."""
    node, used = state
    first = int(graph.first_arc[node])
    arcs = first + (graph.word[first : graph.first_arc[node + 1]] == word).nonzero()[0]
    return [
        (arc, (int(graph.target[arc]), used & int(graph.keeps[arc]) | int(graph.sets[arc])))
        for arc in arcs.tolist()
        if not used & int(graph.forbids[arc])
    ]


class NGrams:
    """N-grams of 2 to 4 words. Each is worked out from the walk when it is first asked for."""

    def __init__(self, usage: Usage, order: int) -> None:
        if order not in ORDERS:
            raise ValueError(f"an n-gram has 2 to 4 words, not {order}")
        self.order = order
        self.start: Context = (BEGINNING,)
        self._usage = usage
        by_word = np.argsort(usage.graph.word, kind="stable")
        counts = np.bincount(usage.graph.word, minlength=len(usage.graph.words))
        self._arcs_of = np.split(by_word, np.cumsum(counts)[:-1])
        self._remembered = lru_cache(maxsize=8192)(self._follows)

    def after(self, context: Context, word: int) -> Context:
        return (*context, word)[1 - self.order :]

    def follows(self, context: Context) -> Floats:
        """The probability of each word next, and then that of the phrase ending.

        All are 0 after words that never stand together. A context may be longer than the order.
        """
        return self._remembered(context)

    def _follows(self, context: Context) -> Floats:
        usage, graph = self._usage, self._usage.graph
        at = usage.visits
        for word in context:
            if word == BEGINNING:
                at = np.eye(1, len(at))[0]
            else:
                arcs = self._arcs_of[word]
                flow = at[usage.source[arcs]] * usage.chance[arcs]
                at = np.bincount(graph.target[arcs], flow, len(at)).astype(np.float64)
        words = np.bincount(graph.word, at[usage.source] * usage.chance, len(graph.words))
        weights = np.append(words, at @ usage.stop)
        total = weights.sum()
        return np.asarray(weights / total if total else weights)
