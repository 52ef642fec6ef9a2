"""A phrasebook and a speaker's margins, as the Markov chain of the forecast."""

from collections.abc import Callable
from functools import cache

import numpy as np

from phrasebooks.grammar.graph import Graph
from phrasebooks.statistics.ngrams import Usage
from recognizer.wordwise.margins import Margins
from training.forecast.markov import Chain, Indices


def build_chain(usage: Usage, margins: Margins, progress: Callable[[float], None]) -> Chain:
    """A state for each node of the book's graph, and a transition for each arc.

    A word's rivals are those that could stand in its place and be followed by the same word. The
    search hears the whole phrase, so a rival that leads nowhere does it no harm.
    """
    graph = usage.graph
    onward = _next_words(graph)
    reliability = np.empty(len(graph.word))

    @cache
    def chance_right(word: int, rivals: tuple[int, ...]) -> float:
        return margins.chance_right(word, np.array(rivals, np.intp))

    for node in range(len(graph.final)):
        progress(node / len(graph.final))
        arcs = range(graph.first_arc[node], graph.first_arc[node + 1])
        ways = [(int(graph.word[arc]), onward[graph.target[arc]]) for arc in arcs]
        rivals = {
            own: tuple(word for word, other in ways if own & other) for own in {w[1] for w in ways}
        }
        reliability[arcs] = [chance_right(word, rivals[own]) for word, own in ways]
    target: Indices = graph.target.astype(np.intp)
    return Chain(usage.source, target, usage.chance, reliability, usage.stop)


def _next_words(graph: Graph) -> list[int]:
    """For each node, a bit for each word that may follow, and one for the end of the phrase."""
    return [
        sum(2 << word for word in set(words.tolist())) + int(final)
        for words, final in zip(
            np.split(graph.word, graph.first_arc[1:-1]), graph.final, strict=True
        )
    ]
