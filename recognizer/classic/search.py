"""Steps 1 to 7 of the paper: the tree of groups, each in a fixed corridor along its diagonal.

The tree, the trace and the answer have the same form as those of `recognizer.search`. Every word
has one template here, so a word's number is its template's too.
"""

import math
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from recognizer.arrays import Floats, Ints
from recognizer.classic.lengths import extremes, lengths_to_end
from recognizer.kernels import kernel
from recognizer.search.groups import new_group
from recognizer.search.network import Network
from recognizer.search.phrases import Found, collect, new_log
from recognizer.search.steps import NEVER
from recognizer.search.tree import (
    CELLS,
    CLIMB,
    CUTS,
    DURATION,
    ENTRIES,
    FREE,
    FULL,
    GROUPS,
    LIVE,
    RESTING,
    ROWS,
    STAY,
    STEP,
    THRESHOLD,
    VALUES,
    Corridors,
    TraceBuffer,
    Tree,
    allocate,
)
from recognizer.settings import Settings

CUTOFF = 600.0
_WAITING = 16  # groups may wait for their first cell, for each that `max_groups` allows


class Shape(NamedTuple):
    """What fixes the corridors."""

    frames: int  # of the input: N
    width: int
    shortest: int  # the lengths M that the duration cut-off lets through
    longest: int
    lengths: Ints  # see `lengths_to_end`
    before: Ints  # (groups,): template frames before each group's last word
    spans: Ints  # (groups, 2): the length of its shortest phrase, and of its longest
    ending: Ints  # (groups,): the entry that records its word's latest end


def duration_limits(frames: int, settings: Settings) -> tuple[int, int]:
    """Step 2: the least and greatest length of a phrase that may match this many frames."""
    shortest, longest = round(settings.shortest * frames, 6), round(settings.longest * frames, 6)
    return math.ceil(shortest), math.floor(longest)


@kernel
def corridor_edges(t: int, frames: int, shortest: int, longest: int, width: int) -> tuple[int, int]:
    """Step 4: the corridor at input frame t is low <= template frame < high."""
    low, high = (t + 1) * shortest // frames - 1, (t + 1) * longest // frames
    return low - (width - 1) // 2, high + width // 2


def search(
    network: Network,
    cost: Floats,
    settings: Settings,
    trace: bool = False,
    lengths: Ints | None = None,
) -> Found:
    """The phrases with the smallest S(M, N), for cost (input frames, template frames).

    With the `lengths` of a larger grammar's nodes, a part of it keeps the corridors it has there.
    """
    cutoff = CUTOFF if settings.cutoff is None else float(settings.cutoff)
    limits = duration_limits(len(cost), settings)
    if lengths is None:
        lengths = lengths_to_end(network, limits[1])
    size = 256 * len(cost) + 4096
    while True:
        tree, corridors = allocate(network, size, _WAITING * settings.max_groups)
        before, ending = np.empty((2, size), np.int32)
        spans = np.zeros((size, 2), np.int32)
        shape = Shape(len(cost), settings.corridor, *limits, lengths, before, spans, ending)
        log = new_log(len(cost), size, trace)
        _grow(network, cost, shape, tree, corridors, log, cutoff, settings.max_groups)
        if not tree.counts[FULL]:
            break
        size *= 4
    wanted = max(2, settings.alternatives)  # the verdict needs a rival
    found = collect(network, tree, log, wanted, cutoff)
    spans = spans[: tree.counts[GROUPS]]
    return replace(found, trace=found.trace and replace(found.trace, spans=spans))


@kernel
def _grow(
    network: Network,
    cost: Floats,
    shape: Shape,
    tree: Tree,
    corridors: Corridors,
    log: TraceBuffer,
    cutoff: float,
    max_groups: int,
) -> None:
    counts = tree.counts
    counts[FREE] = len(corridors.free)
    new_group(tree, -1, -1, 0, 0, 0, 0)
    _end_word(shape, tree, 0, -1, -1, -1, 0.0)
    _branch(network, shape, tree, corridors, 0, 0, 0)  # steps 1 to 3
    corridors.offer[:], corridors.offer_entry[:] = 0.0, 0  # S(0, 0)
    tree.groups[0].rest = NEVER
    reach = cutoff
    for t in range(len(cost)):
        first_row = counts[ROWS]
        best = _advance(network, shape, tree, corridors, log, t, cost[t], reach)
        if counts[FULL]:
            return
        limit = min(best + reach, NEVER / 2)
        if len(log.limits):
            log.limits[t] = limit
        busy = _cut(shape, tree, corridors, log, first_row, limit)
        reach = min(reach, 1e6) * 0.9 if busy > max_groups else min(cutoff, reach * 1.05)
    _finish(network, shape, tree, corridors)


@kernel
def _advance(
    network: Network,
    shape: Shape,
    tree: Tree,
    corridors: Corridors,
    log: TraceBuffer,
    t: int,
    cost: Floats,
    reach: float,
) -> float:
    """One input frame of every corridor, parents first. Returns the best cell."""
    counts, totals, entries = tree.counts, corridors.cost, corridors.entry
    tracing = len(log.limits) > 0
    best, place = NEVER, 0
    while place < counts[LIVE] and not counts[FULL]:  # branching adds to it
        index = corridors.live[place]
        place += 1
        group = tree.groups[index]
        slot, word, before = group.slot, network.word[group.arc], shape.before[index]
        base = network.first_frame[word]
        length = network.first_frame[word + 1] - base
        low, high = corridors.low[slot, 0], corridors.high[slot, 0]
        shortest, longest = shape.spans[index, 0], shape.spans[index, 1]
        trailing, leading = corridor_edges(t, shape.frames, shortest, longest, shape.width)
        below, below_entry = tree.groups[group.parent].rest, shape.ending[group.parent]
        diagonal, diagonal_entry = corridors.offer[slot], corridors.offer_entry[slot]
        start = max(0 if min(below, diagonal) < NEVER else low, trailing - before)
        if start:
            below = NEVER
            diagonal = totals[slot, 0, start - 1] if low < start <= high else NEVER
            diagonal_entry = entries[slot, 0, min(start, length) - 1]
        if tracing and (counts[ROWS] == len(log.rows) or counts[VALUES] + length > len(log.values)):
            counts[FULL] = 1
            break
        i = start
        # Past the last frame's cells there is only the climb, which stops where it would be cut.
        while i < min(length, leading - before) and (
            i < high or min(below, diagonal) <= min(best + reach, NEVER / 2)
        ):
            local = cost[base + i]
            left, left_entry = totals[slot, 0, i] if low <= i < high else NEVER, entries[slot, 0, i]
            total, entry, move = diagonal + local, diagonal_entry, STEP
            if left < total:
                total, entry, move = left, left_entry, STAY
            if below < total:
                total, entry, move = below, below_entry, CLIMB
            below, below_entry, diagonal, diagonal_entry = total + local, entry, left, left_entry
            totals[slot, 0, i], entries[slot, 0, i] = below, entry
            best = min(best, below)
            if tracing:
                log.values[counts[VALUES]], log.moves[counts[VALUES]] = below, move
                counts[VALUES] += 1
            i += 1
        corridors.low[slot, 0], corridors.high[slot, 0] = (start, i) if i > start else (0, 0)
        group.rest = NEVER
        if i == start:
            continue
        counts[CELLS] += i - start
        group.last = t
        if tracing:
            for column, value in enumerate((t, index + 0, word + 0, start, i, 0, 0)):
                log.rows[counts[ROWS], column] = value
            counts[ROWS] += 1
        if i == length and below <= min(best + reach, NEVER / 2):
            _end_word(shape, tree, index, below_entry, word, t, below)
            if group.children < 0:
                _branch(network, shape, tree, corridors, index, before + length, t)  # step 6
    return best


@kernel
def _end_word(
    shape: Shape, tree: Tree, index: int, entry: int, word: int, t: int, total: float
) -> None:
    """Note the last cell of a group's word, for the words that go on from it."""
    if tree.counts[ENTRIES] == len(tree.entries):
        tree.counts[FULL] = 1
        return
    group, record = tree.groups[index], tree.entries[tree.counts[ENTRIES]]
    group.rest = group.rest_end_cost = record.end_cost = record.start_cost = total
    group.rest_end = record.end = record.start = t + 1
    group.rest_template = record.template = word
    group.rest_entry = record.before = entry
    record.group, shape.ending[index] = index, tree.counts[ENTRIES]
    tree.counts[ENTRIES] += 1


@kernel
def _branch(
    network: Network, shape: Shape, tree: Tree, corridors: Corridors, index: int, said: int, t: int
) -> None:
    """A group for each word that may follow, with a corridor if a phrase of it can fit."""
    counts, group = tree.counts, tree.groups[index]
    group.children = counts[GROUPS]
    for arc in range(network.first_arc[group.node], network.first_arc[group.node + 1]):
        word, target = network.word[arc], network.target[arc]
        if word < 0 or group.used & network.forbids[arc]:
            continue
        if counts[GROUPS] == len(tree.groups):
            counts[FULL] = 1
            return
        used = group.used & network.keeps[arc] | network.sets[arc]
        key = group.meaning * network.meaning_scale[arc] + network.meaning_shift[arc]
        new = new_group(tree, index, arc, target, used, key, t)
        child = tree.groups[new]
        total = said + network.first_frame[word + 1] - network.first_frame[word]
        least, most = extremes(shape.lengths[target], shape.shortest - total, shape.longest - total)
        if least > most:
            child.fate = DURATION
            continue
        shape.before[new], shape.spans[new, 0], shape.spans[new, 1] = (
            said,
            total + least,
            total + most,
        )
        if not counts[FREE]:
            child.fate = THRESHOLD
            counts[CUTS] += 1
            continue
        counts[FREE] -= 1
        child.slot = slot = corridors.free[counts[FREE]]
        corridors.low[slot, 0] = corridors.high[slot, 0] = 0
        corridors.offer[slot] = NEVER
        corridors.live[counts[LIVE]] = new
        counts[LIVE] += 1


@kernel
def _cut(
    shape: Shape, tree: Tree, corridors: Corridors, log: TraceBuffer, row: int, limit: float
) -> int:
    """Step 5: trim the corridors' edges, and drop the groups with nothing left to go on from.

    Returns the number of groups that still have cells.
    """
    counts, totals = tree.counts, corridors.cost
    kept = busy = 0
    for place in range(counts[LIVE]):
        index = corridors.live[place]
        group = tree.groups[index]
        slot, parent = group.slot, tree.groups[group.parent]
        start, end = low, high = corridors.low[slot, 0], corridors.high[slot, 0]
        while low < high and totals[slot, 0, low] > limit:
            low += 1
        while low < high and totals[slot, 0, high - 1] > limit:
            high -= 1
        counts[CUTS] += end - start > high - low
        if low == high:
            low = high = 0
        corridors.low[slot, 0], corridors.high[slot, 0] = low, high
        if len(log.limits) and end > start:
            log.rows[row, 5], log.rows[row, 6] = low, high
            row += 1
        if group.rest > limit:
            group.rest = NEVER
        corridors.offer[slot], corridors.offer_entry[slot] = parent.rest, shape.ending[group.parent]
        busy += high > 0
        # The corridor of a group reaches back into its parent's word, so it lives as long.
        if high or parent.slot >= 0:
            corridors.live[kept] = index
            kept += 1
        else:
            corridors.free[counts[FREE]] = slot
            counts[FREE] += 1
            group.slot, group.fate = -1, THRESHOLD
    counts[LIVE] = kept
    return busy


@kernel
def _finish(network: Network, shape: Shape, tree: Tree, corridors: Corridors) -> None:
    """Step 7: the whole phrases of a fit length, the smallest S(M, N) first."""
    ends = np.full(tree.counts[LIVE], NEVER)
    for place in range(len(ends)):
        index = corridors.live[place]
        group = tree.groups[index]
        word = network.word[group.arc]
        length = shape.before[index] + network.first_frame[word + 1] - network.first_frame[word]
        if network.final[group.node] and length >= shape.shortest:
            ends[place] = group.rest
        elif group.rest < NEVER:
            group.rest, group.fate = NEVER, DURATION
        if not corridors.high[group.slot, 0]:
            group.fate = THRESHOLD
    tree.counts[RESTING] = (ends < NEVER).sum()
    tree.resting[: len(ends)] = corridors.live[np.argsort(ends, kind="mergesort")]
