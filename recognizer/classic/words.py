"""One word by itself against one stretch of input, by the 1-2-1 recurrence with no corridor."""

import numpy as np

from recognizer.arrays import Floats, Ints
from recognizer.kernels import kernel
from recognizer.search.steps import NEVER


@kernel
def word_distances(cost: Floats, first_frame: Ints) -> Floats:
    """S(M, N) / (M + N) of each template, for cost (input frames, template frames)."""
    distances = np.empty(len(first_frame) - 1)
    for template in range(len(distances)):
        first, length = first_frame[template], first_frame[template + 1] - first_frame[template]
        totals = np.full(length, NEVER)
        for t in range(len(cost)):
            diagonal, below = NEVER if t else 0.0, NEVER
            for i in range(length):
                local = cost[t, first + i]
                below = local + min(below, diagonal + local, totals[i])
                diagonal, totals[i] = totals[i], below
        distances[template] = totals[-1] / (length + len(cost))
    return distances
