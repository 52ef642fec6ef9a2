"""The best phrases of a grammar for one input, and on request the trace of how they were found."""

from dataclasses import dataclass

import numpy as np

from recognizer.arrays import Floats, Ints
from recognizer.search.groups import grow
from recognizer.search.loop import FreeLoop, Segment
from recognizer.search.network import Network
from recognizer.search.tree import (
    CELLS,
    CUTS,
    ENTRIES,
    FULL,
    GROUPS,
    RESTING,
    ROWS,
    VALUES,
    TraceBuffer,
    Tree,
    allocate,
)


@dataclass(frozen=True)
class Path:
    """A whole phrase."""

    arcs: tuple[int, ...]
    segments: tuple[Segment, ...]  # one for each arc
    cost: float  # pauses included
    group: int  # its leaf in the tree
    penalty: float = 0.0  # the part of the cost that is for its wording; no segment holds it


@dataclass(frozen=True)
class Trace:
    """What the kernel did. Group 0 is the root, with no word."""

    groups: np.ndarray  # of tree.GROUP
    entries: np.ndarray  # of tree.ENTRY_RECORD
    rows: Ints  # (rows, 7): frame, group, template, computed from, to, kept from, to
    values: Floats  # the accumulated cost of each computed cell, row after row
    moves: Ints  # likewise, how each was reached: tree.STAY and so on
    limits: Floats  # at each frame: the most that a cell's cost plus its least rest may be
    cutoff: float
    spans: Ints | None = None  # `classic`: the lengths of each group's shortest and longest phrase


@dataclass(frozen=True)
class Found:
    paths: tuple[Path, ...]  # best first, each with a different meaning key
    cells: int  # computed
    exhaustive: bool  # no phrase was lost to the cut-off
    cutoff: float
    trace: Trace | None = None


def search(
    network: Network,
    cost: Floats,
    pause: Floats,
    loop: FreeLoop,
    meanings: int,
    cutoff: float,
    max_groups: int,
    trace: bool = False,
) -> Found:
    """Every phrase within `cutoff` of the free loop is found, unless `max_groups` is passed."""
    size = 64 * len(cost) + 4096
    while True:
        tree, corridors = allocate(network, size, 2 * max_groups)
        log = new_log(len(cost), size, trace)
        grow(
            network, cost, pause, loop.ahead, loop.between, tree, corridors, log,
            meanings, float(cutoff), max_groups,
        )  # fmt: skip
        if not tree.counts[FULL]:
            break
        size *= 4
    return collect(network, tree, log, meanings, cutoff)


def new_log(frames: int, size: int, trace: bool) -> TraceBuffer:
    """Room that is never written to costs no memory."""
    frames, size = (frames, size) if trace else (0, 0)
    values, moves = np.empty(128 * size, np.float32), np.empty(128 * size, np.int8)
    return TraceBuffer(np.empty((16 * size, 7), np.int32), values, moves, np.empty(frames))


def collect(network: Network, tree: Tree, log: TraceBuffer, meanings: int, cutoff: float) -> Found:
    """The phrases of a tree that has been grown to the end of the input."""
    counts = tree.counts
    leaves = tree.resting[: counts[RESTING]].tolist()
    by_meaning = {int(tree.groups["meaning"][leaf]): leaf for leaf in leaves[::-1] if leaf}
    firsts = set(by_meaning.values())
    best = [leaf for leaf in leaves if leaf in firsts][:meanings]
    return Found(
        tuple(_path(tree, leaf, network.penalty) for leaf in best),
        int(counts[CELLS]),
        not counts[CUTS],
        cutoff,
        _trace(tree, log, cutoff) if len(log.limits) else None,
    )


def _trace(tree: Tree, log: TraceBuffer, cutoff: float) -> Trace:
    counts = tree.counts
    return Trace(
        tree.groups[: counts[GROUPS]],
        tree.entries[: counts[ENTRIES]],
        log.rows[: counts[ROWS]],
        log.values[: counts[VALUES]],
        log.moves[: counts[VALUES]],
        log.limits,
        cutoff,
    )


def _path(tree: Tree, leaf: int, penalty: Floats) -> Path:
    parents, arcs = tree.groups["parent"], tree.groups["arc"]
    *_, total, entry, template, end, end_cost = tree.groups[leaf].item()
    steps = []
    group = leaf
    while group:
        _, before, earlier, earlier_end, start, earlier_cost, paid = tree.entries[entry].item()
        start = min(start, end - 1)  # `classic` can climb a whole word within one frame
        arc = arcs.item(group)
        steps.append((arc, Segment(template, start, end, end_cost - paid - penalty.item(arc))))
        group, entry, template = parents[group], before, earlier
        end, end_cost = earlier_end, earlier_cost
    steps.reverse()
    taken, segments = zip(*steps, strict=True)
    return Path(taken, segments, total, leaf, sum(map(penalty.item, taken)))
