"""A trace's cells, found by group, and the paths that its recorded moves spell."""

from dataclasses import dataclass

import numpy as np

from recognizer.arrays import Floats, Ints, Mask
from recognizer.search.phrases import Trace
from recognizer.search.steps import NEVER
from recognizer.search.tree import CLIMB

FRAME, GROUP, TEMPLATE, FROM, TO, KEPT_FROM, KEPT_TO = range(7)  # the columns of `Trace.rows`


@dataclass(frozen=True)
class CellBlock:
    """Computed cells, in the order of time. All arrays have one entry for each."""

    groups: Ints
    templates: Ints
    frames: Ints  # of the input
    offsets: Ints  # frames within the template
    totals: Floats  # the accumulated cost; inf where no path leads
    kept: Mask  # False if it was cut off


@dataclass(frozen=True)
class Stretch:
    """A path's way through one word."""

    template: int
    frames: Ints
    offsets: Ints
    totals: Floats


class Cells:
    def __init__(self, trace: Trace) -> None:
        self.trace = trace
        # A minute of speech can leave millions of rows, so nothing here is wider than it must be.
        self._starts = np.zeros(len(trace.rows) + 1, np.uint32)
        np.subtract(trace.rows[:, TO], trace.rows[:, FROM], out=self._starts[1:], casting="unsafe")
        np.cumsum(self._starts, out=self._starts)
        self._rows = _ByGroup(trace.rows[:, GROUP], len(trace.groups))
        self._entries = _ByGroup(trace.entries["group"], len(trace.groups))

    def count(self, column: int, length: int) -> Ints:
        """The computed cells of each FRAME or each GROUP."""
        counts = np.zeros(length, np.uint32)
        np.add.at(counts, self.trace.rows[:, column], np.diff(self._starts))
        return counts.astype(np.int64)

    def lineage(self, group: int) -> list[int]:
        """The groups from a first word down to this one."""
        parents, groups = self.trace.groups["parent"], []
        while group:
            groups.append(int(group))
            group = parents[group]
        return groups[::-1]

    def in_word(self, group: int, template: int) -> CellBlock:
        return self._block(self._rows_of(group, template))

    def at_frame(self, frame: int) -> CellBlock:
        first, end = np.searchsorted(
            self.trace.rows[:, FRAME], np.array([frame, frame + 1], np.int32)
        )
        return self._block(np.arange(first, end))

    def at_last_frame(self, group: int) -> CellBlock:
        """The cells that a group had when it last had any."""
        rows = self._rows[group]
        frames = self.trace.rows[rows, FRAME]
        return self._block(rows[frames == frames.max(initial=0)])

    def route(self, group: int, template: int, frame: int, offset: int) -> list[Stretch]:
        """The best path into one cell, a stretch for each word, by the search's own moves."""
        trace, route = self.trace, []
        while True:
            rows = self._rows_of(group, template)
            origins = self._starts[rows] - trace.rows[rows, FROM]
            origin = dict(zip(trace.rows[rows, FRAME].tolist(), origins.tolist(), strict=True))
            steps = []
            while offset >= 0:
                cell = origin[frame] + offset
                steps.append((frame, offset, cell))
                move = int(trace.moves[cell])
                frame, offset = (frame, offset - 1) if move == CLIMB else (frame - 1, offset - move)
            frames, offsets, cells = np.array(steps[::-1]).T
            route.append(Stretch(template, frames, offsets, trace.values[cells]))
            group = int(trace.groups["parent"][group])
            if not group:
                return route[::-1]
            entries = trace.entries[self._entries[group]]
            entry = entries[entries["start"] == frame + 1][0]
            template, frame = int(entry["template"]), int(entry["end"]) - 1
            offset = self._last_offset(group, template, frame)

    def route_to_end(self, group: int) -> list[Stretch]:
        """The path of a whole phrase."""
        leaf = self.trace.groups[group]
        template, frame = int(leaf["rest_template"]), int(leaf["rest_end"]) - 1
        return self.route(group, template, frame, self._last_offset(group, template, frame))

    def _last_offset(self, group: int, template: int, frame: int) -> int:
        """In a frame at which a word ends, its corridor reaches the template's last frame."""
        rows = self.trace.rows[self._rows_of(group, template)]
        return int(rows[rows[:, FRAME] == frame][0, TO]) - 1

    def _rows_of(self, group: int, template: int) -> Ints:
        rows = self._rows[group]
        return rows[self.trace.rows[rows, TEMPLATE] == template]

    def _block(self, rows: Ints) -> CellBlock:
        sizes = self.trace.rows[rows, TO] - self.trace.rows[rows, FROM]
        table = np.repeat(self.trace.rows[rows], sizes, axis=0).T
        within = np.arange(sizes.sum()) - np.repeat(np.cumsum(sizes) - sizes, sizes)
        totals = self.trace.values[np.repeat(self._starts[rows], sizes) + within]
        offsets = table[FROM] + within
        return CellBlock(
            table[GROUP],
            table[TEMPLATE],
            table[FRAME],
            offsets,
            np.where(totals < NEVER / 2, totals, np.inf),
            (table[KEPT_FROM] <= offsets) & (offsets < table[KEPT_TO]),
        )


class _ByGroup:
    """The places at which each group stands in a column, in their order."""

    def __init__(self, column: Ints, groups: int) -> None:
        self._first = np.concatenate([[0], np.cumsum(np.bincount(column, minlength=groups))])
        self._order = np.argsort(column, kind="stable").astype(np.int32)

    def __getitem__(self, group: int) -> Ints:
        return self._order[self._first[group] : self._first[group + 1]]
