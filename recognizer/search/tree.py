"""The arrays in which the search keeps its groups, their corridors and its trace."""

from typing import NamedTuple

import numpy as np

from recognizer.arrays import Floats, Ints
from recognizer.search.network import Network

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
