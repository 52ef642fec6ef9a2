"""One phrase's distance matrix: input frames across, its words' templates end to end up."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from recognizer.arrays import Floats, Ints
from recognizer.inspection.cells import CellBlock, Stretch
from recognizer.search.distances import Distances

SKIPPED, KEPT, CUT = range(3)  # what the search did with a cell


class Points(NamedTuple):
    """Cells of a matrix."""

    frames: Ints
    heights: Ints  # frames of the phrase's template
    totals: Floats  # accumulated


@dataclass(frozen=True)
class CellReading:
    word: str
    local: float
    total: float | None  # None unless the search computed it, and a path leads there
    state: int


@dataclass(frozen=True, eq=False)
class Matrix:
    distances: Distances
    words: tuple[str, ...]
    templates: tuple[int, ...]
    borders: Ints  # (words + 1,): the height at which each word starts
    spans: tuple[tuple[int, int], ...]  # the input frames of each word that the path reaches
    path: Points
    corridor: Points  # every cell that the search computed for these words
    states: Ints  # of each of them: KEPT or CUT
    penalties: tuple[float, ...] = ()  # of each word's wording; they are in the totals
    diagonal: Ints | None = None  # `classic`: (input frames, 2), the nominal corridor's edges

    @property
    def shape(self) -> tuple[int, int]:
        return len(self.distances.cost), int(self.borders[-1])

    @cached_property
    def columns(self) -> Ints:
        """The speaker's template frame at each height."""
        first = self.distances.layout.first_frame
        return np.array([i for k in self.templates for i in range(first[k], first[k + 1])], int)

    def local(self, step: int = 1) -> Floats:
        """Every `step`th cell each way, as for the two that follow."""
        return self.distances.cost[::step].take(self.columns[::step], axis=1)

    def accumulated(self, step: int = 1) -> Floats:
        """NaN outside the corridor."""
        totals = self.corridor.totals
        return self._spread(np.where(np.isfinite(totals), totals, np.nan), np.nan, step)

    def state(self, step: int = 1) -> Ints:
        return self._spread(self.states, SKIPPED, step)

    def input_features(self) -> Floats:
        """(input frames, bands)"""
        return self.distances.inputs

    def template_features(self) -> Floats:
        """(heights, bands)"""
        spectra, added = self.distances.spectra[self.columns], self.distances.added
        return np.log(np.exp(spectra) + added) if np.any(added) else spectra

    def warped_features(self) -> Floats:
        """The template frame that the path sets against each input frame; NaN in a pause."""
        warped = np.full_like(self.input_features(), np.nan)
        warped[self.path.frames] = self.template_features()[self.path.heights]
        return warped

    def running_cost(self) -> Floats:
        """The path's cost after each input frame, pauses included."""
        own = np.full(self.shape[0], np.nan)
        own[self.path.frames] = self.path.totals
        running, total = [], 0.0
        for spoken, pause in zip(own.tolist(), self.distances.pause.tolist(), strict=True):
            total = total + pause if np.isnan(spoken) else spoken
            running.append(total)
        return np.array(running)

    def word_costs(self) -> list[float]:
        """What each word that the path reaches adds to it, its penalty included."""
        running = np.concatenate([[0], self.running_cost()])
        return [float(running[end] - running[start]) for start, end in self.spans]

    def word_at_height(self, height: int) -> int:
        return int(np.searchsorted(self.borders[1:-1], height, "right"))

    def word_at_frame(self, frame: int) -> int | None:
        return next((k for k, (start, end) in enumerate(self.spans) if start <= frame < end), None)

    def read(self, frame: int, height: int) -> CellReading:
        word = self.words[self.word_at_height(height)]
        local = float(self.distances.cost[frame, self.columns[height]])
        cells = np.flatnonzero((self.corridor.frames == frame) & (self.corridor.heights == height))
        if not len(cells):
            return CellReading(word, local, None, SKIPPED)
        total = float(self.corridor.totals[cells[0]])
        return CellReading(
            word, local, total if total < np.inf else None, int(self.states[cells[0]])
        )

    def _spread(self, values: np.ndarray, rest: float, step: int) -> np.ndarray:
        image = np.full([-(-side // step) for side in self.shape], rest, values.dtype)
        image[self.corridor.frames // step, self.corridor.heights // step] = values
        return image


def build_matrix(
    distances: Distances,
    words: Sequence[str],
    templates: Sequence[int],
    route: Sequence[Stretch],
    blocks: Sequence[CellBlock],
) -> Matrix:
    """`route` and `blocks` are those of the first words, as far as each of them got."""
    borders = np.cumsum([0, *np.diff(distances.layout.first_frame)[list(templates)]])
    kept = np.concatenate([np.zeros(0, bool), *(block.kept for block in blocks)])
    return Matrix(
        distances,
        tuple(words),
        tuple(templates),
        borders,
        _spans(route),
        _stacked(route, borders),
        _stacked(blocks, borders),
        np.where(kept, KEPT, CUT).astype(np.uint8),
    )


def _spans(route: Sequence[Stretch]) -> tuple[tuple[int, int], ...]:
    """A frame that `classic` shares between two words counts for the first."""
    ends = [int(stretch.frames[-1]) + 1 for stretch in route]
    return tuple(
        (min(max(int(stretch.frames[0]), before), end - 1), end)
        for stretch, before, end in zip(route, [0, *ends], ends, strict=False)
    )


def _stacked(parts: Sequence[Stretch] | Sequence[CellBlock], borders: Ints) -> Points:
    none = np.zeros(0, np.int32)
    return Points(
        np.concatenate([none, *(part.frames for part in parts)]),
        np.concatenate([none, *(parts[k].offsets + borders[k] for k in range(len(parts)))]),
        np.concatenate([np.zeros(0, np.float32), *(part.totals for part in parts)]),
    )
