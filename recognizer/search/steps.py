"""The step rule, and one word matched against one stretch of input.

Each input frame is charged once, while the template stays, steps on, or skips one frame. A word
is entered at its first template frame and left from its last.
"""

import numpy as np

from recognizer.arrays import Floats, Ints
from recognizer.kernels import kernel
from recognizer.templates.bank import Layout

# numba's cache does not see changes in other files: clear it after changing these.
WARP = 4.0  # the price of staying or skipping
ENTRY = 25.0  # the price of starting a word, against short words read into noise
NEVER = 1e30  # a finite infinity, so that the kernels may use fast arithmetic


def word_costs(cost: Floats, pause: Floats, layout: Layout) -> Floats:
    """The cost of each word as the only one in this input, with a pause allowed on each side."""
    by_template = alone(cost, pause, layout.first_frame)
    by_word = np.minimum.reduceat(by_template, layout.first_template[:-1])
    # A word too long to fit is as bad as the worst frames allow, but not infinitely so.
    return np.minimum(by_word, cost.max(axis=1).sum() + WARP * len(cost) + ENTRY)


@kernel
def accumulate(cost: Floats) -> Floats:
    frames, length = cost.shape
    total = np.full((frames, length), NEVER)
    total[0, 0] = cost[0, 0]
    for t in range(1, frames):
        for i in range(length):
            best = total[t - 1, i] + WARP
            if i > 0:
                best = min(best, total[t - 1, i - 1])
            if i > 1:
                best = min(best, total[t - 1, i - 2] + WARP)
            total[t, i] = best + cost[t, i]
    return total


@kernel
def warp(cost: Floats) -> Ints:
    """The template frame of each input frame on the best path through cost (input, template)."""
    total = accumulate(cost)
    path = np.empty(len(total), np.int64)
    path[-1] = total.shape[1] - 1
    for t in range(len(total) - 2, -1, -1):
        i = path[t + 1]
        path[t], best = i, total[t, i] + WARP
        if i > 0 and total[t, i - 1] <= best:
            path[t], best = i - 1, total[t, i - 1]
        if i > 1 and total[t, i - 2] + WARP < best:
            path[t] = i - 2
    return path


@kernel
def alone(cost: Floats, pause: Floats, first: Ints) -> Floats:
    """As `word_costs`, for each template."""
    price = np.float32(WARP)
    old, new = np.full(cost.shape[1], NEVER, np.float32), np.empty(cost.shape[1], np.float32)
    after = np.full(len(first) - 1, NEVER)
    entry = np.float32(ENTRY)
    for t in range(len(cost)):
        local = cost[t]
        # One sweep over all templates, so that it vectorizes; their starts are put right after.
        for i in range(len(local) - 2):
            new[i + 2] = local[i + 2] + min(old[i + 1], min(old[i + 2], old[i]) + price)
        for template in range(len(after)):
            i = first[template]
            new[i] = local[i] + min(entry, old[i] + price)
            new[i + 1] = local[i + 1] + min(old[i], old[i + 1] + price)
            after[template] = min(after[template] + pause[t], new[first[template + 1] - 1])
        entry += pause[t]
        old, new = new, old
    return after
