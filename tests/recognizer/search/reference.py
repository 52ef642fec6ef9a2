"""The step rule of `mel`, written slowly and plainly, and random inputs to try it on."""

from dataclasses import dataclass
from functools import cache
from math import inf

import numpy as np

from recognizer.search.steps import ENTRY, WARP
from recognizer.templates.bank import Layout, lay_out

PRICES = {0: WARP, 1: 0.0, 2: WARP}  # by how many template frames an input frame moves on


@dataclass(frozen=True)
class Problem:
    layout: Layout
    cost: np.ndarray  # (input frames, template frames)
    pause: np.ndarray

    def templates(self, word):
        index = self.layout.words.index(word)
        return range(self.layout.first_template[index], self.layout.first_template[index + 1])


def random_problem(words, frames, seed, longest=5, said=()):
    """One to three templates a word. The input lies close to the words `said`, if any."""
    rng = np.random.default_rng(seed)
    lengths = {word: rng.integers(2, longest + 1, rng.integers(1, 4)).tolist() for word in words}
    layout = lay_out(lengths)
    planted = [np.r_[layout.frames(layout.first_template[words.index(word)])] for word in said]
    path = np.concatenate([np.zeros(0, int), *planted])
    frames = max(frames, len(path))
    # Costs on the scale of the prices, so that every kind of move is sometimes the best.
    scale = rng.choice([2 * WARP, ENTRY]) if not said else 4 * ENTRY
    cost = rng.uniform(0.2 * scale, scale, (frames, layout.first_frame[-1]))
    cost[np.arange(len(path)), path] /= 50
    pause = rng.uniform(0.4 * scale, 1.4 * scale, frames)
    return Problem(layout, cost.astype(np.float32), pause.astype(np.float32))


def ends(cost):
    """The cost of each beginning of the input (1 frame, 2, ...) against one whole template."""
    rows = cost.tolist()
    cells = {0: rows[0][0]}
    found = [cells.get(len(rows[0]) - 1, inf)]
    for row in rows[1:]:
        reached = {}
        for frame, total in cells.items():
            for move, price in PRICES.items():
                if frame + move < len(row):
                    offer = total + price + row[frame + move]
                    reached[frame + move] = min(offer, reached.get(frame + move, inf))
        cells = reached
        found.append(cells.get(len(row) - 1, inf))
    return found


def segment_cost(problem, template, start, end):
    return ENTRY + ends(problem.cost[start:end, problem.layout.frames(template)])[-1]


class Matcher:
    """Matches each phrase by itself: pause, word, pause, ..., with nothing cut."""

    def __init__(self, problem):
        self._problem = problem
        self._frames = len(problem.cost)
        self._spans = cache(self._word_spans)
        self._totals = cache(self._totals_after)

    def phrase_cost(self, words):
        return float(self._totals(tuple(words))[-1])

    def loop_cost(self):
        """The best of all word sequences, the empty one included."""
        spans = np.min([self._spans(word) for word in self._problem.layout.words], axis=0)
        totals = [0.0]
        for end in range(1, self._frames + 1):
            by_word = min(totals[start] + spans[start, end] for start in range(end))
            totals.append(min(by_word, totals[-1] + float(self._problem.pause[end - 1])))
        return totals[-1]

    def _totals_after(self, words):
        """The cost of these words and any pauses over the first 0, 1, 2, ... frames."""
        if words:
            totals = (self._totals(words[:-1])[:, None] + self._spans(words[-1])).min(axis=0)
        else:
            totals = np.array([0.0] + [inf] * self._frames)
        for frame, pause in enumerate(self._problem.pause.tolist()):
            totals[frame + 1] = min(totals[frame + 1], totals[frame] + pause)
        return totals

    def _word_spans(self, word):
        """The cost of the word over each stretch of the input: (start, end)."""
        spans = np.full((self._frames + 1, self._frames + 1), inf)
        for template in self._problem.templates(word):
            cost = self._problem.cost[:, self._problem.layout.frames(template)]
            for start in range(self._frames):
                offers = ENTRY + np.array(ends(cost[start:]))
                spans[start, start + 1 :] = np.minimum(spans[start, start + 1 :], offers)
        return spans


def segments_and_pauses(problem, segments):
    """What a path costs by the reference, given only where its words lie."""
    paused = np.ones(len(problem.cost), bool)
    for segment in segments:
        paused[segment.start : segment.end] = False
    words = sum(segment_cost(problem, p.template, p.start, p.end) for p in segments)
    return words + float(problem.pause[paused].sum())
