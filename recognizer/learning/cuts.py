"""Words cut out of takes, and the plans for averaging them into templates."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from phrasebooks.pronunciation import Pronunciation
from recognizer.arrays import Floats, Ints
from recognizer.templates.building import LENGTH, SHORTEST
from recognizer.templates.phones import Saying

_LONGEST = 75  # template frames
_EVENING = 0.3  # an alignment jerks, so it is pulled this far towards an even pace


@dataclass(frozen=True)
class Cut:
    """One word in one take."""

    take: int
    word: str
    saying: Saying
    marks: Ints  # the frame of the take at which each state begins, and the word's end
    connected: bool

    @property
    def span(self) -> tuple[int, int]:
        return int(self.marks[0]), int(self.marks[-1])


@dataclass(frozen=True)
class Plan:
    """One template: its frame i is the mean of frame `frames[c, i]` of each cut c."""

    cuts: tuple[Cut, ...]
    frames: Ints
    states: Ints  # the state of the word that each of its frames lies in


def plan_templates(cuts: Iterable[Cut]) -> list[Plan]:
    """For each pronunciation of each word: one template said alone, one from connected speech."""
    kinds: dict[tuple[str, bool, Pronunciation], list[Cut]] = defaultdict(list)
    for cut in cuts:
        kinds[cut.word, cut.connected, cut.saying.phones].append(cut)
    # Whoever says only single words keeps all their detail. The built templates serve for haste.
    share = LENGTH if any(connected for _, connected, _ in kinds) else 1.0
    return [_plan(alike, share) for _, alike in sorted(kinds.items())]


def _plan(cuts: list[Cut], share: float) -> Plan:
    """Template frames are spaced evenly on the cuts' mean time axis, for `share` of it."""
    marks: Floats = np.array([cut.marks for cut in cuts], float)
    even = np.linspace(marks[:, 0], marks[:, -1], marks.shape[1], axis=1)
    marks += _EVENING * (even - marks)
    mean_time = (marks - marks[:, :1]).mean(axis=0)
    quick = np.sort(marks[:, -1] - marks[:, 0])[len(cuts) // 4]
    length = min(max(round(min(mean_time[-1] * share, 1.6 * quick)), SHORTEST), _LONGEST)
    moments = (np.arange(length) + 0.5) / length * mean_time[-1]
    frames = np.array([np.interp(moments, mean_time, row) for row in marks])
    return Plan(tuple(cuts), frames.astype(int), np.searchsorted(mean_time[1:], moments))
