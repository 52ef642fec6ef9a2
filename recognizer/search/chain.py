"""A known phrase matched against an input: forced alignment."""

from collections.abc import Sequence

import numpy as np

from recognizer.arrays import Floats, Ints
from recognizer.kernels import kernel
from recognizer.search.loop import Segment
from recognizer.search.steps import ENTRY, NEVER, WARP, warp
from recognizer.templates.bank import Layout

# A word's place in the phrase, one of its templates, and the input frames that it may use.
Choice = tuple[int, int, int, int]


def align_chain(
    choices: Sequence[Choice], cost: Floats, pause: Floats, first_frame: Ints
) -> tuple[float, tuple[Segment, ...]]:
    """The best path's cost, and a segment for each place; none if the input is too short.

    `choices` are in the order of their places.
    """
    total, words, costs = _chain(cost, pause, first_frame, np.array(choices, np.int64))
    if total > NEVER / 2:
        return np.inf, ()
    pairs = zip(words.tolist(), costs.tolist(), strict=True)
    return total, tuple(Segment(k, start, end, own) for (k, start, end), own in pairs)


def align_words(
    words: Sequence[int], cost: Floats, pause: Floats, layout: Layout
) -> tuple[float, tuple[Segment, ...]]:
    """Likewise, of words given by their numbers in the layout, with any of their templates."""
    choices = [
        (place, template, 0, len(cost))
        for place, word in enumerate(words)
        for template in layout.templates(word)
    ]
    return align_chain(choices, cost, pause, layout.first_frame)


def steps_of(segment: Segment, cost: Floats, first_frame: Ints) -> Ints:
    """The frame of its template that each input frame of the segment is matched with."""
    columns = slice(first_frame[segment.template], first_frame[segment.template + 1])
    return warp(np.ascontiguousarray(cost[segment.start : segment.end, columns]))


def frame_path(segments: Sequence[Segment], cost: Floats, first_frame: Ints) -> Ints:
    """The template frame of each input frame, or -1 in a pause."""
    path = np.full(len(cost), -1)
    for segment in segments:
        steps = steps_of(segment, cost, first_frame)
        path[segment.start : segment.end] = steps + first_frame[segment.template]
    return path


@kernel
def _chain(cost: Floats, pause: Floats, first: Ints, choices: Ints) -> tuple[float, Ints, Floats]:
    """Returns the total, (places, 3) with each word's template, start and end, and its cost."""
    frames, places = len(cost), choices[-1, 0] + 1
    # [k, t]: the cost of having said k words before frame t, and how the last of them was said.
    said = np.full((places + 1, frames + 1), NEVER)
    last = np.zeros((places + 1, frames + 1, 3), np.int64)
    said[0, 0] = 0
    rested = -1
    for place, template, start, end in choices:
        if rested < place:
            _rest(said[place], last[place], pause)
            rested = place
        own = cost[:, first[template] : first[template + 1]]
        _match(own, template, start, end, said[place], said[place + 1], last[place + 1])
    _rest(said[places], last[places], pause)
    words, costs, t = np.zeros((places, 3), np.int64), np.zeros(places), frames
    for place in range(places - 1, -1, -1):
        words[place] = last[place + 1, t]
        t = words[place, 1]
        costs[place] = said[place + 1, words[place, 2]] - said[place, t]
    return said[places, frames], words, costs


@kernel
def _rest(said: Floats, last: Ints, pause: Floats) -> None:
    for t in range(len(pause)):
        if said[t] + pause[t] < said[t + 1]:
            said[t + 1] = said[t] + pause[t]
            for part in range(3):
                last[t + 1, part] = last[t, part]


@kernel
def _match(
    cost: Floats, template: int, start: int, end: int, before: Floats, after: Floats, last: Ints
) -> None:
    """One template, (input frames, its frames), entered from `before` and left into `after`."""
    length = cost.shape[1]
    totals, starts = np.full(length, NEVER), np.zeros(length, np.int64)
    for t in range(start, end):
        for i in range(length - 1, -1, -1):
            total, since = totals[i] + WARP, starts[i]
            step, step_since = (totals[i - 1], starts[i - 1]) if i else (before[t] + ENTRY, t)
            if step <= total:
                total, since = step, step_since
            if i > 1 and totals[i - 2] + WARP < total:
                total, since = totals[i - 2] + WARP, starts[i - 2]
            totals[i], starts[i] = total + cost[t, i], since
        if totals[-1] < after[t + 1]:
            after[t + 1] = totals[-1]
            last[t + 1, 0], last[t + 1, 1], last[t + 1, 2] = template, starts[-1], t + 1
