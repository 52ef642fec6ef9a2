"""The search's kernel: a tree of groups that grows and is cut as the input goes by.

A group is all the phrases that begin with the same words. It matches its last word in a corridor
of its own, rests in a pause after it, and branches into a group for each word that may follow.
A cell is cut when its cost so far, plus the least that the rest can cost, falls too far behind.
"""

from typing import NamedTuple

import numpy as np

from recognizer.arrays import Floats, Ints
from recognizer.search.network import Network
from recognizer.search.steps import ENTRY, NEVER, WARP, kernel

# Why a group last lost what it had. The first stands for a group that is alive at the end.
FATES = ("alive", "threshold", "duration", "outranked")
ALIVE, THRESHOLD, DURATION, OUTRANKED = range(4)
# How a cell was reached: from the input frame before, 0 to 2 template frames back, or from the
# template frame before at the same input frame, which only `classic` does.
STAY, STEP, SKIP, CLIMB = range(4)

GROUP = np.dtype(
    [
        ("parent", "i4"),
        ("arc", "i4"),
        ("node", "i4"),
        ("used", "i8"),
        ("meaning", "i8"),
        ("children", "i4"),  # where its row of `Tree.children` starts; -1 before it branches
        ("slot", "i4"),  # its place in `Corridors`; -1 while it has no corridor
        ("born", "i4"),
        ("last", "i4"),  # the last frame at which it had a cell or a rest
        ("fate", "i4"),
        ("rest", "f8"),  # the cost of having said its words by now
        ("rest_entry", "i4"),  # how that word was entered, and where it ended
        ("rest_template", "i4"),
        ("rest_end", "i4"),
        ("rest_end_cost", "f8"),
    ],
    align=True,
)
# An entry: a resting group starts a word. It records where the word before it ended.
ENTRY_RECORD = np.dtype(
    [
        ("group", "i4"),
        ("before", "i4"),
        ("template", "i4"),
        ("end", "i4"),
        ("start", "i4"),
        ("end_cost", "f8"),
        ("start_cost", "f8"),
    ],
    align=True,
)
# Places in `Tree.counts`. Up to VALUES, how much of the array of that name is filled. Then the
# cells computed, whether an array ran out, and how often a phrase was lost between two words.
GROUPS, CHILDREN, ENTRIES, RESTING, LIVE, FREE, ROWS, VALUES, CELLS, FULL, CUTS = range(11)


class Tree(NamedTuple):
    groups: np.ndarray  # of GROUP
    children: Ints  # for each arc out of a group that has branched: its group, or -1
    entries: np.ndarray  # of ENTRY_RECORD
    resting: Ints  # the groups between two words
    counts: Ints  # by GROUPS, CHILDREN and so on


class Corridors(NamedTuple):
    """A slot for each live group, with a lane for each template of its word."""

    live: Ints  # the groups that hold a slot
    free: Ints  # the slots that none holds
    cost: Floats  # (slots, lanes, template frames)
    entry: Ints  # likewise: the entry that each cell's best path came in by
    low: Ints  # (slots, lanes): the corridor is low <= frame < high
    high: Ints
    offer: Floats  # (slots,): the cost of entering at this frame
    offer_entry: Ints


class TraceBuffer(NamedTuple):
    """The trace. With empty arrays nothing is written."""

    rows: Ints  # (rows, 7): frame, group, template, computed from, to, kept from, to
    values: Floats  # the accumulated cost of each computed cell, row after row
    moves: Ints  # likewise, how each was reached
    limits: Floats  # (input frames,): the threshold


def allocate(network: Network, size: int, slots: int) -> tuple[Tree, Corridors]:
    lanes = int(np.diff(network.first_template).max())
    length = int(np.diff(network.first_frame).max())
    tree = Tree(
        np.empty(size, GROUP),
        np.empty(size * 8, np.int32),
        np.empty(size, ENTRY_RECORD),
        np.empty(size, np.int32),
        np.zeros(CUTS + 1, np.int64),
    )
    corridors = Corridors(
        np.empty(slots, np.int32),
        np.arange(slots, dtype=np.int32),
        np.empty((slots, lanes, length)),
        np.empty((slots, lanes, length), np.int32),
        np.empty((slots, lanes), np.int32),
        np.empty((slots, lanes), np.int32),
        np.empty(slots),
        np.empty(slots, np.int32),
    )
    return tree, corridors


@kernel
def grow(
    network: Network,
    cost: Floats,
    pause: Floats,
    ahead: Floats,
    between: Floats,
    tree: Tree,
    corridors: Corridors,
    log: TraceBuffer,
    meanings: int,
    cutoff: float,
    max_groups: int,
) -> None:
    """Run to the end of the input. The phrases are then the resting groups at final nodes."""
    counts = tree.counts
    counts[FREE] = len(corridors.free)
    root = tree.groups[new_group(tree, -1, -1, 0, 0, 0, 0)]
    root.rest, root.rest_entry, root.rest_template, root.rest_end = 0.0, -1, -1, 0
    tree.resting[0], counts[RESTING] = 0, 1
    entering = np.empty(len(network.first_template) - 1)
    best, reach = np.float64(between[0]), cutoff
    for t in range(len(cost)):
        limit = min(best + reach, NEVER / 2)
        if len(log.limits):
            log.limits[t] = limit
        _rank(network, tree, len(cost) - t, limit - between[t], meanings)
        _price_entries(network, ahead[t], entering)
        _branch(network, tree, corridors, t, len(cost) - t, limit, entering)
        if counts[FULL]:
            return
        best = _rest(tree, t, pause[t]) + between[t + 1]
        best = min(best, _advance(network, tree, corridors, log, t, cost[t], ahead[t], limit))
        reach = reach * 0.9 if counts[LIVE] > max_groups else min(cutoff, reach * 1.05)
    _rank(network, tree, 0, NEVER / 2, meanings)


@kernel
def new_group(tree: Tree, parent: int, arc: int, node: int, used: int, key: int, t: int) -> int:
    index = tree.counts[GROUPS]
    tree.counts[GROUPS] += 1
    group = tree.groups[index]
    group.parent, group.arc, group.node, group.used, group.meaning = parent, arc, node, used, key
    group.children, group.slot, group.born, group.last = -1, -1, t, t
    group.fate, group.rest = ALIVE, NEVER
    return index


@kernel
def _rank(network: Network, tree: Tree, frames_left: int, limit: float, meanings: int) -> None:
    """Sort the resting groups, and keep the best few different meanings in each state."""
    groups, resting = tree.groups, tree.resting
    count = tree.counts[RESTING]
    for place in range(1, count):  # nearly in order already, from the frame before
        index = resting[place]
        while place and groups[resting[place - 1]].rest > groups[index].rest:
            resting[place] = resting[place - 1]
            place -= 1
        resting[place] = index
    kept = 0
    for place in range(count):
        group = groups[resting[place]]
        fate = ALIVE
        if network.frames_needed[group.node] > frames_left:
            fate = DURATION
        elif group.rest > limit:
            fate = THRESHOLD
            tree.counts[CUTS] += 1
        else:
            better = 0
            for other in range(kept):
                rival = groups[resting[other]]
                if rival.node == group.node and rival.used == group.used:
                    better += meanings if rival.meaning == group.meaning else 1
            if better >= meanings:
                fate = OUTRANKED
        group.fate = fate
        if fate == ALIVE:
            resting[kept] = resting[place]
            kept += 1
        else:
            group.rest = NEVER
    tree.counts[RESTING] = kept


@kernel
def _price_entries(network: Network, ahead: Floats, entering: Floats) -> None:
    """The least that the rest of the input can cost if each word starts now."""
    for word in range(len(entering)):
        least = NEVER
        for template in range(network.first_template[word], network.first_template[word + 1]):
            least = min(least, ahead[network.first_frame[template]])
        entering[word] = least + ENTRY


@kernel
def _branch(
    network: Network,
    tree: Tree,
    corridors: Corridors,
    t: int,
    frames_left: int,
    limit: float,
    entering: Floats,
) -> None:
    """Offer each resting group's cost to the groups of the words that may follow it."""
    groups, children, counts = tree.groups, tree.children, tree.counts
    for place in range(counts[RESTING]):
        index = tree.resting[place]
        group = groups[index]
        first, end = network.first_arc[group.node], network.first_arc[group.node + 1]
        room = min(len(groups) - counts[GROUPS], len(children) - counts[CHILDREN])
        if room < end - first or counts[ENTRIES] == len(tree.entries):
            counts[FULL] = 1
            return
        entry = -1
        for arc in range(first, end):
            word, target = network.word[arc], network.target[arc]
            if word < 0 or group.used & network.forbids[arc]:
                continue
            if group.rest + entering[word] > limit:
                counts[CUTS] += entering[word] < NEVER / 2
                continue
            if network.frames_needed[target] >= frames_left:
                continue
            if group.children < 0:
                group.children = counts[CHILDREN]
                counts[CHILDREN] += end - first
                children[group.children : counts[CHILDREN]] = -1
            cell = group.children + arc - first
            if children[cell] < 0:
                if not counts[FREE]:
                    counts[CUTS] += 1
                    continue
                used = group.used & network.keeps[arc] | network.sets[arc]
                key = group.meaning * network.meaning_scale[arc] + network.meaning_shift[arc]
                children[cell] = new_group(tree, index, arc, target, used, key, t)
            child = groups[children[cell]]
            if child.slot < 0:
                if not counts[FREE]:
                    child.fate = THRESHOLD
                    continue
                counts[FREE] -= 1
                child.slot = corridors.free[counts[FREE]]
                for lane in range(corridors.low.shape[1]):
                    corridors.low[child.slot, lane] = corridors.high[child.slot, lane] = 0
                corridors.live[counts[LIVE]] = children[cell]
                counts[LIVE] += 1
            if entry < 0:
                entry = counts[ENTRIES]
                counts[ENTRIES] += 1
                record = tree.entries[entry]
                record.before, record.template = group.rest_entry, group.rest_template
                record.end, record.end_cost = group.rest_end, group.rest_end_cost
                record.group, record.start, record.start_cost = index, t, group.rest
            corridors.offer[child.slot] = group.rest + ENTRY
            corridors.offer_entry[child.slot] = entry


@kernel
def _rest(tree: Tree, t: int, pause: float) -> float:
    """Charge the resting groups a frame of pause. Returns the best of them."""
    for place in range(tree.counts[RESTING]):
        group = tree.groups[tree.resting[place]]
        group.rest += pause
        group.last = t
    return tree.groups[tree.resting[0]].rest if tree.counts[RESTING] else NEVER


@kernel
def _advance(
    network: Network,
    tree: Tree,
    corridors: Corridors,
    log: TraceBuffer,
    t: int,
    cost: Floats,
    ahead: Floats,
    limit: float,
) -> float:
    """Move every corridor on by one input frame. Returns the best outlook of any cell."""
    counts, totals, entries = tree.counts, corridors.cost, corridors.entry
    tracing = len(log.limits) > 0
    best, kept = NEVER, 0
    for place in range(counts[LIVE]):
        index = corridors.live[place]
        group = tree.groups[index]
        slot, word = group.slot, network.word[group.arc]
        offer, alive = corridors.offer[slot], False
        corridors.offer[slot] = NEVER
        for lane in range(network.first_template[word + 1] - network.first_template[word]):
            template = network.first_template[word] + lane
            base = network.first_frame[template]
            length = network.first_frame[template + 1] - base
            low, high = corridors.low[slot, lane], corridors.high[slot, lane]
            entered = offer + ahead[base] <= limit
            if low == high and not entered:
                continue
            start, end = 0 if entered else low, min(length, high + 2) if high else 1
            if tracing and (
                counts[ROWS] == len(log.rows) or counts[VALUES] + length > len(log.values)
            ):
                counts[FULL] = 1
                return best
            step, step_entry = (offer, corridors.offer_entry[slot]) if entered else (NEVER, 0)
            skip, skip_entry = NEVER, 0
            new_low, new_high = 0, 0
            for i in range(start, end):
                stay = totals[slot, lane, i] if low <= i < high else NEVER
                stay_entry = entries[slot, lane, i]
                if tracing:
                    move = STAY if stay <= skip else SKIP
                    move = STEP if step <= min(stay, skip) + WARP else move
                    log.moves[counts[VALUES] + i - start] = move
                total, entry = (stay, stay_entry) if stay <= skip else (skip, skip_entry)
                total, entry = (step, step_entry) if step <= total + WARP else (total + WARP, entry)
                skip, skip_entry = step if i else NEVER, step_entry
                step, step_entry = stay, stay_entry
                outlook = total + ahead[base + i]
                total += cost[base + i]
                if tracing:
                    log.values[counts[VALUES] + i - start] = total
                totals[slot, lane, i], entries[slot, lane, i] = total, entry
                if outlook <= limit:
                    new_low, new_high = new_low if new_high else i, i + 1
                    best = min(best, outlook)
            counts[CELLS] += end - start
            corridors.low[slot, lane], corridors.high[slot, lane] = new_low, new_high
            alive |= new_high > 0
            if tracing:
                # numba loops only over a tuple of one type; adding 0 widens `index` to it.
                for column, value in enumerate(
                    (t, index + 0, template, start, end, new_low, new_high)
                ):
                    log.rows[counts[ROWS], column] = value
                counts[ROWS] += 1
                counts[VALUES] += end - start
            if new_high == length and totals[slot, lane, length - 1] < group.rest:
                if group.rest >= NEVER:
                    tree.resting[counts[RESTING]] = index
                    counts[RESTING] += 1
                group.rest = group.rest_end_cost = totals[slot, lane, length - 1]
                group.rest_entry, group.rest_template = entries[slot, lane, length - 1], template
                group.rest_end = t + 1
        group.last = t
        if alive:
            corridors.live[kept] = index
            kept += 1
        else:
            corridors.free[counts[FREE]] = slot
            counts[FREE] += 1
            group.slot, group.fate = -1, THRESHOLD
    counts[LIVE] = kept
    return best
