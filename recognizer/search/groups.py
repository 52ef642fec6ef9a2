"""The search's kernel: a tree of groups that grows and is cut as the input goes by.

A group is all the phrases that begin with the same words. It matches its last word in a corridor
of its own, rests in a pause after it, and branches into a group for each word that may follow.
A cell is cut when its cost so far, plus the least that the rest can cost, falls too far behind.
"""

import numpy as np

from recognizer.arrays import Floats, Ints
from recognizer.kernels import inner, kernel
from recognizer.search.network import Network
from recognizer.search.steps import ENTRY, NEVER, WARP
from recognizer.search.tree import (
    ALIVE,
    CELLS,
    CHILDREN,
    CUTS,
    DURATION,
    ENTRIES,
    FREE,
    FULL,
    GROUPS,
    LIVE,
    OUTRANKED,
    RESTING,
    ROWS,
    SKIP,
    STAY,
    STEP,
    THRESHOLD,
    VALUES,
    Corridors,
    TraceBuffer,
    Tree,
)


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
    """Run the beam search to the end. The phrases are then the resting groups at final nodes.

    `cost` and `ahead` are (input frames, template frames), `pause` is (input frames,) and
    `between` one longer; see `FreeLoop`. `meanings` is the N of N-best, `cutoff` the beam's width.
    The beam narrows while more than `max_groups` are alive.
    """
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


@inner
def new_group(tree: Tree, parent: int, arc: int, node: int, used: int, key: int, t: int) -> int:
    index = tree.counts[GROUPS]
    tree.counts[GROUPS] += 1
    group = tree.groups[index]
    group.parent, group.arc, group.node, group.used, group.meaning = parent, arc, node, used, key
    group.children, group.slot, group.born, group.last = -1, -1, t, t
    group.fate, group.rest = ALIVE, NEVER
    return index


@inner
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


@inner
def _price_entries(network: Network, ahead: Floats, entering: Floats) -> None:
    """The least that the rest of the input can cost if each word starts now."""
    for word in range(len(entering)):
        least = NEVER
        for template in range(network.first_template[word], network.first_template[word + 1]):
            least = min(least, ahead[network.first_frame[template]])
        entering[word] = least + ENTRY


@inner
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
            if group.rest + network.penalty[arc] + entering[word] > limit:
                counts[CUTS] += entering[word] < NEVER / 2
                continue
            if network.frames_needed[target] >= frames_left:
                continue
            if group.children < 0:
                group.children = counts[CHILDREN]
                counts[CHILDREN] += end - first
                for cell in range(group.children, counts[CHILDREN]):
                    children[cell] = -1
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
            corridors.offer[child.slot] = group.rest + network.penalty[arc] + ENTRY
            corridors.offer_entry[child.slot] = entry


@inner
def _rest(tree: Tree, t: int, pause: float) -> float:
    """Charge the resting groups a frame of pause. Returns the best of them."""
    for place in range(tree.counts[RESTING]):
        group = tree.groups[tree.resting[place]]
        group.rest += pause
        group.last = t
    return tree.groups[tree.resting[0]].rest if tree.counts[RESTING] else NEVER


@inner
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
    """Move every corridor on by input frame `t`. Returns the best outlook of any cell.

    `cost` and `ahead` are this frame's rows, (template frames,).
    """
    counts, tracing = tree.counts, len(log.limits) > 0
    best, kept = NEVER, 0
    for place in range(counts[LIVE]):
        index = corridors.live[place]
        group = tree.groups[index]
        slot, word = group.slot, network.word[group.arc]
        offer, alive = corridors.offer[slot], False
        corridors.offer[slot] = NEVER
        for lane in range(network.first_template[word + 1] - network.first_template[word]):
            template = network.first_template[word] + lane
            base, top = network.first_frame[template], network.first_frame[template + 1]
            low, high = corridors.low[slot, lane], corridors.high[slot, lane]
            entered = offer + ahead[base] <= limit
            if low == high and not entered:
                continue
            if tracing and not _has_room(log, counts, top - base):
                counts[FULL] = 1
                return best
            start, end = 0 if entered else low, min(top - base, high + 2) if high else 1
            totals, entries = corridors.cost[slot, lane], corridors.entry[slot, lane]
            entering = offer if entered else NEVER, corridors.offer_entry[slot]
            moves = log.moves[counts[VALUES] :]
            _recur(totals, entries, cost[base:top], low, high, start, end, entering, moves)
            low, high, outlook = _prune(totals, cost[base:top], ahead[base:top], start, end, limit)
            corridors.low[slot, lane], corridors.high[slot, lane] = low, high
            counts[CELLS] += end - start
            best, alive = min(best, outlook), alive or high > 0
            if tracing:
                _record(log, counts, totals, (t, np.int64(index), template, start, end, low, high))
            if high == top - base:
                _end_word(tree, index, template, totals[high - 1], entries[high - 1], t + 1)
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


@inner
def _recur(
    totals: Floats,
    entries: Ints,
    cost: Floats,
    low: int,
    high: int,
    start: int,
    end: int,
    entering: tuple[float, int],
    moves: Ints,
) -> None:
    """The recurrence, in place, for cells `start` to `end` of one template.

    The three arrays are (its frames,); of `totals` and `entries`, `low` to `high` hold the input
    frame before. `entering` is the cost and the entry offered to the first cell. `moves` is empty
    unless the search is traced.
    """
    step, step_entry = entering
    skip, skip_entry = NEVER, step_entry
    for i in range(start, end):
        stay, stay_entry = totals[i] if low <= i < high else NEVER, entries[i]
        if len(moves):
            move = STAY if stay <= skip else SKIP
            moves[i - start] = STEP if step <= min(stay, skip) + WARP else move
        total, entry = (stay, stay_entry) if stay <= skip else (skip, skip_entry)
        total, entry = (step, step_entry) if step <= total + WARP else (total + WARP, entry)
        skip, skip_entry = step if i else NEVER, step_entry
        step, step_entry = stay, stay_entry
        totals[i], entries[i] = total + cost[i], entry


@inner
def _prune(
    totals: Floats, cost: Floats, ahead: Floats, start: int, end: int, limit: float
) -> tuple[int, int, float]:
    """The beam: the corridor's new edges among cells `start` to `end`, and its best outlook."""
    low, high, best = 0, 0, NEVER
    for i in range(start, end):
        outlook = totals[i] - cost[i] + ahead[i]  # `ahead` holds this cell's cost too
        if outlook <= limit:
            low, high, best = low if high else i, i + 1, min(best, outlook)
    return low, high, best


@inner
def _end_word(tree: Tree, index: int, template: int, total: float, entry: int, end: int) -> None:
    """A corridor has reached its template's last frame: the group may rest from input `end` on."""
    group = tree.groups[index]
    if total < group.rest:
        if group.rest >= NEVER:
            tree.resting[tree.counts[RESTING]] = index
            tree.counts[RESTING] += 1
        group.rest = group.rest_end_cost = total
        group.rest_entry, group.rest_template, group.rest_end = entry, template, end


@inner
def _has_room(log: TraceBuffer, counts: Ints, cells: int) -> bool:
    return counts[ROWS] < len(log.rows) and counts[VALUES] + cells <= len(log.values)


@inner
def _record(log: TraceBuffer, counts: Ints, totals: Floats, row: tuple[int, ...]) -> None:
    """Add a row to the trace, with the totals of the cells that it says were computed."""
    for column in range(7):
        log.rows[counts[ROWS], column] = row[column]
    for i in range(row[3], row[4]):
        log.values[counts[VALUES]] = totals[i]
        counts[VALUES] += 1
    counts[ROWS] += 1
