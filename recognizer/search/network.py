"""A phrasebook's graph joined to one speaker's templates."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from phrasebooks.grammar.graph import Graph
from phrasebooks.text import fold
from recognizer.arrays import Floats, Ints, Mask
from recognizer.kernels import kernel
from recognizer.templates.bank import Layout

UNREACHABLE = 1 << 30


class Network(NamedTuple):
    """The arrays of `Graph` and `Layout`, as the kernels take them."""

    first_arc: Ints
    final: Mask
    word: Ints  # of each arc, among the layout's words; -1 if it has no template
    target: Ints
    forbids: Ints
    keeps: Ints
    sets: Ints
    meaning_scale: Ints
    meaning_shift: Ints
    penalty: Floats  # of each arc, as a cost
    first_template: Ints
    first_frame: Ints
    frames_needed: Ints  # from each node to the end of a phrase, at the fastest


def build_network(graph: Graph, layout: Layout, nat: float = 0.0) -> Network:
    """`nat` is the cost of a wording that is e times less likely."""
    known = {fold(word): index for index, word in enumerate(layout.words)}
    word = np.array([known.get(fold(word), -1) for word in graph.words], np.int32)[graph.word]
    fastest = np.minimum.reduceat(np.diff(layout.first_frame) // 2 + 1, layout.first_template[:-1])
    arc_frames = np.append(fastest, UNREACHABLE)[word]  # the last serves word -1
    return Network(
        graph.first_arc,
        graph.final,
        word,
        graph.target,
        graph.forbids,
        graph.keeps,
        graph.sets,
        graph.meaning_scale,
        graph.meaning_shift,
        (graph.penalty * nat).astype(np.float32),
        layout.first_template,
        layout.first_frame,
        frames_to_end(graph.first_arc, graph.target, graph.final, arc_frames),
    )


def chain(words: Sequence[str]) -> Graph:
    """The graph of one phrase, for aligning a recording whose words are known."""
    count = len(words)
    zeros = np.zeros(count, np.int64)
    return Graph(
        words=tuple(words),
        first_arc=np.minimum(np.arange(count + 2, dtype=np.int32), count),
        final=np.arange(count + 1) == count,
        word=np.arange(count, dtype=np.int32),
        target=np.arange(1, count + 1, dtype=np.int32),
        forbids=zeros,
        keeps=zeros,
        sets=zeros,
        meaning_scale=zeros,
        meaning_shift=zeros,
        penalty=np.zeros(count, np.float32),
    )


@kernel
def frames_to_end(first_arc: Ints, target: Ints, final: Mask, arc_frames: Ints) -> Ints:
    """The shortest way from each node to a final one. Sweeps alternate until nothing changes."""
    needed = np.where(final, 0, UNREACHABLE)
    order = np.arange(len(final))
    changed = True
    while changed:
        changed = False
        order = order[::-1].copy()
        for node in order:
            for arc in range(first_arc[node], first_arc[node + 1]):
                if needed[target[arc]] + arc_frames[arc] < needed[node]:
                    needed[node] = needed[target[arc]] + arc_frames[arc]
                    changed = True
    return needed
