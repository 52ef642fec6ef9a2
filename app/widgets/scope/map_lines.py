"""The coast and the other lines of a map, which may have a hundred thousand segments."""

from collections.abc import Iterator, Sequence

import numpy as np
from PySide6.QtCore import QLineF

from app.widgets.scope.projection import Projection
from training.airspace.geometry import Points
from training.airspace.sector import MapLayer

BATCH = 4000  # segments that are looked at in one go
INK = 12_000  # pixels of line that are drawn in one go
STROKE = 30  # what a segment costs to begin, in such pixels


def segments_by_kind(layers: Sequence[MapLayer]) -> dict[str, Points]:
    """Each as (segments, 2 ends, x and y), in miles."""
    lines: dict[str, list[Points]] = {}
    for layer in layers:
        lines.setdefault(layer.kind, []).extend(line for line in layer.lines if len(line) > 1)
    return {kind: _segments(each) for kind, each in lines.items() if each}


def visible_lines(segments: Points, view: Projection) -> Iterator[list[QLineF]]:
    """In portions that each take about a millisecond to draw."""
    size = np.array([view.width, view.height])
    for first in range(0, len(segments), BATCH):
        # On a grid of half pixels, what is too short to see has no length, and lines stay joined.
        start, end = (np.round(view.pixels(segments[first : first + BATCH]) * 2) / 2).swapaxes(0, 1)
        inside = ((np.maximum(start, end) >= 0) & (np.minimum(start, end) <= size)).all(axis=1)
        length = np.minimum(np.abs(end - start), size).max(axis=1)
        seen = inside & (length > 0)
        portion = np.cumsum(length[seen] + STROKE) // INK
        for rows in np.split(np.hstack([start, end])[seen], np.flatnonzero(np.diff(portion)) + 1):
            yield [QLineF(*row) for row in rows.tolist()]


def _segments(lines: list[Points]) -> Points:
    points = np.concatenate(lines)
    ends = np.cumsum([len(line) for line in lines])[:-1] - 1
    return np.delete(np.stack([points[:-1], points[1:]], axis=1), ends, axis=0)
