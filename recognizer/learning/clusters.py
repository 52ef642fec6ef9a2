"""K-means, for kinds of pause and for ways of saying a word."""

import numpy as np

from recognizer.arrays import Floats, Ints
from recognizer.search.distances import squared_distances

_PAUSE_KINDS = 4
_FEWEST_PAUSES = 25  # frames


def cluster(points: Floats, count: int, tries: int = 1) -> list[Ints]:
    """The indices of the points in each of at most `count` clusters. It repeats exactly."""
    rng = np.random.default_rng(0)
    results: list[tuple[float, list[Ints]]] = []
    for _ in range(tries):
        centres = points[rng.choice(len(points), count, replace=False)]
        for _ in range(6):
            distances = squared_distances(points, centres)
            nearest = distances.argmin(axis=1)
            members: list[Ints] = [np.flatnonzero(nearest == kind) for kind in np.unique(nearest)]
            centres = np.array([points[group].mean(axis=0) for group in members])
        results.append((distances.min(axis=1).sum(), members))
    return min(results, key=lambda result: result[0])[1]


def typical_pauses(rows: Floats, points: Floats) -> Floats:
    """The mean row of each kind of pause among `points`, or none if there are too few to tell."""
    if len(rows) < _FEWEST_PAUSES:
        return rows[:0]
    return np.array([rows[group].mean(axis=0) for group in cluster(points, _PAUSE_KINDS)])
