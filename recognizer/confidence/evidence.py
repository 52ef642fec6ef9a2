"""How well each word of a phrase explains its stretch of the input."""

from collections.abc import Sequence

import numpy as np

from recognizer.arrays import Floats, Ints
from recognizer.frontend.sound import Sound
from recognizer.kernels import kernel
from recognizer.search.distances import Distances
from recognizer.search.loop import Segment
from recognizer.search.steps import NEVER, alone, warp

# What `Evidence.weigh` says of a word. Lower is better; costs are in units of the usual one.
MISFIT = 0  # its mean cost a frame, over the usual one
BLANDNESS = 1  # its loud frames against the speaker's tenth-best: noise fits everything alike
EXCESS = 2  # its whole cost over that of the speaker's best frames, taken in any order
RIVALRY = 3  # its cost a frame over that of the best other word
STALL = 4  # the most loud frames spent on one template frame, as hiss or "ah" must

_SAMPLED = 128  # template frames from which the tenth-best is estimated
_LOUD = 0.3


class Evidence:
    def __init__(self, found: Distances, sound: Sound) -> None:
        self.usual = found.usual
        self._found = found
        self.word_of = found.layout.word_of
        self.words = found.layout.words
        self._best = found.cost.min(axis=1)
        self._weight = np.sqrt(np.minimum(sound.energy, _LOUD)) + np.float32(1e-6)
        sample = np.sort(found.cost[:, :: 1 + found.cost.shape[1] // _SAMPLED], axis=1)
        # With few words, a tenth of the frames would all lie within the word itself.
        share = max(0.1, min(0.6, 1 / len(found.layout.words)))
        self._ordinary = sample[:, int(share * sample.shape[1])].copy()
        self._known: dict[tuple[int, int, int], Floats] = {}

    def weigh(self, segments: Sequence[Segment]) -> Floats:
        """(segments, 5). Rival phrases share most of their words, which are weighed once."""
        found = self._found
        for key in {(p.template, p.start, p.end) for p in segments} - self._known.keys():
            frames = slice(*key[1:])
            self._known[key] = _weigh(
                found.cost[frames], found.pause[frames], found.layout.first_frame, self.word_of,
                key[0], self._best[frames], self._ordinary[frames], self._weight[frames],
                found.usual,
            )  # fmt: skip
        return np.array([self._known[p.template, p.start, p.end] for p in segments]).reshape(-1, 5)


@kernel
def _weigh(
    cost: Floats,
    pause: Floats,
    first: Ints,
    word_of: Ints,
    template: int,
    best: Floats,
    ordinary: Floats,
    weight: Floats,
    usual: float,
) -> Floats:
    own_cost = cost[:, first[template] : first[template + 1]].copy()
    path = warp(own_cost)
    dwell = np.zeros(own_cost.shape[1])
    stall = np.zeros(own_cost.shape[1])
    loud = weight.max() / 2
    for t in range(len(cost)):
        dwell[path[t]] += 1
        stall[path[t]] += weight[t] > loud
    # Each template frame counts once, or a steady sound would hide on the one frame that it fits.
    total = shares = bland = weights = excess = 0.0
    for t in range(len(cost)):
        own, share = own_cost[t, path[t]], 1 / dwell[path[t]]
        total += own * share
        shares += share
        bland += (own - ordinary[t]) * weight[t] * share
        weights += weight[t] * share
        excess += own - best[t]
    costs = alone(cost, pause, first)
    rival = NEVER
    for other in range(len(costs)):
        if word_of[other] != word_of[template]:
            rival = min(rival, costs[other])
    # With no rival short enough to fit, that says nothing either way.
    rivalry = (costs[template] - rival) / len(cost) if rival < NEVER / 2 else -0.2 * usual
    signs = np.array([total / shares - usual, bland / weights, excess, rivalry, 0.0]) / usual
    signs[STALL] = stall.max()
    return signs
