"""The free loop: the speaker's words in any order, with no grammar.

It runs backwards, so it also tells the search the least that the rest of the input can cost.
"""

from dataclasses import dataclass

import numpy as np

from recognizer.arrays import Floats, Ints
from recognizer.kernels import kernel
from recognizer.search.steps import ENTRY, NEVER, WARP
from recognizer.templates.bank import Layout


@dataclass(frozen=True)
class Segment:
    """One template matched against input frames `start` to `end`."""

    template: int
    start: int
    end: int
    cost: float


@dataclass(frozen=True)
class FreeLoop:
    ahead: Floats  # (input frames, template frames): the cost from this cell to the end
    between: Floats  # (input frames + 1,): likewise from between two words, before this frame
    pause: Floats  # (input frames,): the cost of a pause, as it was given
    path: Ints  # the template frame of each input frame, or -1 in a pause
    segments: tuple[Segment, ...]

    @property
    def cost(self) -> float:
        return float(self.between[0])


def free_loop(cost: Floats, pause: Floats, layout: Layout) -> FreeLoop:
    ahead = np.empty_like(cost)
    between = np.zeros(len(cost) + 1, np.float32)
    _accumulate(cost, pause, layout.first_frame, ahead, between)
    path, words = _follow(pause, layout.first_frame, ahead, between)
    segments = [Segment(k, a, b, float(between[a] - between[b])) for k, a, b in words.tolist()]
    return FreeLoop(ahead, between, pause, path, tuple(segments))


@kernel
def _accumulate(cost: Floats, pause: Floats, first: Ints, ahead: Floats, between: Floats) -> None:
    frames, width = cost.shape
    price = np.float32(WARP)
    later = np.full(width, NEVER, np.float32)
    for t in range(frames - 1, -1, -1):
        row, local = ahead[t], cost[t]
        # One sweep over all templates, so that it vectorizes; their ends are put right after.
        for i in range(width - 2):
            row[i] = local[i] + min(later[i + 1], min(later[i], later[i + 2]) + price)
        best = between[t + 1] + pause[t]
        for template in range(len(first) - 1):
            last = first[template + 1] - 1
            row[last] = local[last] + min(between[t + 1], later[last] + price)
            row[last - 1] = local[last - 1] + min(later[last], later[last - 1] + price)
            best = min(best, row[first[template]] + np.float32(ENTRY))
        between[t] = best
        later = row


@kernel
def _follow(pause: Floats, first: Ints, ahead: Floats, between: Floats) -> tuple[Ints, Ints]:
    frames = len(ahead)
    path = np.full(frames, -1, np.int64)
    words = np.empty((frames, 3), np.int64)
    count = t = 0
    while t < frames:
        template = np.argmin(ahead[t][first[:-1]])
        i, last = np.int64(first[template]), first[template + 1] - 1
        if between[t + 1] + pause[t] <= ahead[t, i] + ENTRY:
            t += 1
            continue
        start = t
        while True:
            path[t] = i
            t += 1
            if t == frames or (i == last and between[t] <= ahead[t, i] + WARP):
                break
            step, best = 0, ahead[t, i] + WARP
            if i + 1 <= last and ahead[t, i + 1] <= best:
                step, best = 1, ahead[t, i + 1]
            if i + 2 <= last and ahead[t, i + 2] + WARP < best:
                step = 2
            i += step
        words[count, 0], words[count, 1], words[count, 2] = template, start, t
        count += 1
    return path, words[:count]
