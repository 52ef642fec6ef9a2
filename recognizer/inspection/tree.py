"""The tree of groups laid out in lanes over time. It is far too large to show whole."""

from collections.abc import Iterator, Sequence

import numpy as np

from recognizer.inspection.inspection import OUTCOMES, Inspection

_CANDIDATES = 1200


def lay_out_tree(
    inspection: Inspection,
    wanted: Sequence[int],
    lanes: int,
    window: tuple[float, float],
    letter: float,
) -> dict[int, int]:
    """A lane for as many groups as fit between the frames of `window`, each near its parent.

    The `wanted` groups and their ancestors come first, and then those that cost the most cells.
    A group takes the room of its word, at `letter` frames a letter, if its life is shorter.
    """
    groups = inspection.trace.groups
    born, last, parents = groups["born"], groups["last"], groups["parent"]
    taken = np.zeros((lanes, inspection.frames), bool)
    middle = lanes // 2
    lane_of: dict[int, int] = {}
    for group in _by_interest(inspection, wanted, window):
        parent = int(parents[group])
        in_view = parent and last[parent] >= window[0]
        if group in lane_of or (in_view and parent not in lane_of):
            continue
        start = int(born[group])
        end = max(last[group] + 2 * letter, start + (len(inspection.word(group)) + 2) * letter)
        free = np.flatnonzero(~taken[:, max(0, int(start - letter)) : int(end) + 1].any(axis=1))
        if len(free):
            apart = np.abs(free - lane_of.get(parent, middle)) + 0.6 * np.abs(free - middle)
            lane_of[group] = int(free[apart.argmin()])
            taken[lane_of[group], start : int(end) + 1] = True
    return lane_of


def _by_interest(
    inspection: Inspection, wanted: Sequence[int], window: tuple[float, float]
) -> Iterator[int]:
    groups = inspection.trace.groups
    visible = (groups["last"] >= window[0]) & (groups["born"] <= window[1])
    lineages = [group for leaf in wanted for group in inspection.cells.lineage(leaf)]
    yield from (group for group in lineages if visible[group])
    unfit = np.flatnonzero(visible & (inspection.outcomes == OUTCOMES.index("duration")))
    parents = groups["parent"][unfit]
    for group in [0, *inspection.cells.lineage(wanted[0])]:  # they cost nothing, yet tell much
        yield from unfit[parents == group][:1].tolist()
    others = np.flatnonzero(visible[1:]) + 1
    for group in others[np.argsort(-inspection.cells_by_group[others])[:_CANDIDATES]].tolist():
        parent = int(groups["parent"][group])
        if parent and visible[parent]:
            yield parent
        yield group
