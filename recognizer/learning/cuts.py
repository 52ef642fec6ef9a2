"""Words cut out of takes, and the plans for averaging them into templates."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

import numpy as np

from recognizer.arrays import Floats, Ints
from recognizer.frontend.sound import Sound
from recognizer.frontend.voice_activity import speech_stretches
from recognizer.search.loop import Segment
from recognizer.templates.bank import Layout
from recognizer.templates.voice import Take

_LENGTH = 0.7  # of the takes' mean length: staying on a frame is always possible, hurrying is not
_LONGEST = 150  # template frames
_SHORTEST = 8  # or the neighbours of a short word swallow a little more of it in each round
_FIRST_STEPS = 20  # marks in a first cut
_EVENING = 0.3  # an alignment jerks, so it is pulled this far towards an even pace


@dataclass(frozen=True)
class Cut:
    """One word in one take. `marks` are frames of the take, alike in all cuts of that word."""

    take: int
    word: str
    marks: Floats  # from the word's start to its end
    connected: bool

    @property
    def span(self) -> tuple[int, int]:
        return round(self.marks[0]), round(self.marks[-1])


@dataclass(frozen=True)
class Plan:
    """One template: its frame i is the mean of frame `frames[c, i]` of each cut c."""

    word: str
    cuts: tuple[Cut, ...]
    frames: Ints


def first_cuts(takes: Sequence[Take], sounds: Sequence[Sound]) -> list[Cut]:
    """A guess to start from. A word with no take of its own gets its share of each phrase."""
    alone = {take.words[0] for take in takes if len(take.words) == 1}
    cuts = []
    for index, (take, sound) in enumerate(zip(takes, sounds, strict=True)):
        stretches = speech_stretches(sound.power, pause=15)
        speech = np.concatenate([np.arange(*stretch) for stretch in stretches])
        shares = np.cumsum([0] + [len(word) + 3 for word in take.words])
        borders = shares / shares[-1] * len(speech)
        for place, word in enumerate(take.words):
            if len(take.words) == 1 or word not in alone:
                steps = np.linspace(borders[place], borders[place + 1], _FIRST_STEPS)
                marks = np.interp(steps, np.arange(len(speech) + 1), [*speech, speech[-1] + 1])
                cuts.append(Cut(index, word, marks, len(take.words) > 1))
    return cuts


def aligned_cuts(take: int, segments: Sequence[Segment], path: Ints, layout: Layout) -> list[Cut]:
    """Cuts marked where the alignment passes each template frame."""
    cuts = []
    for segment in segments:
        frames = layout.frames(segment.template)
        steps = path[segment.start : segment.end] - frames.start
        dwell = np.bincount(steps, minlength=frames.stop - frames.start)
        marks = segment.start + np.cumsum([0, *(dwell + _EVENING * (dwell.mean() - dwell))])
        word = layout.words[layout.word_of[segment.template]]
        cuts.append(Cut(take, word, marks, len(segments) > 1))
    return cuts


def plan_templates(cuts: Iterable[Cut], by_kind: bool) -> list[Plan]:
    """A template for each word; with `by_kind`, one said alone and one from connected speech."""
    kinds: dict[tuple[str, bool], list[Cut]] = defaultdict(list)
    for cut in cuts:
        kinds[cut.word, by_kind and cut.connected].append(cut)
    return [_plan(word, alike) for (word, _), alike in sorted(kinds.items())]


def _plan(word: str, cuts: list[Cut]) -> Plan:
    """Template frames are spaced evenly on the cuts' mean time axis."""
    marks = np.array([cut.marks for cut in cuts])
    mean_time = (marks - marks[:, :1]).mean(axis=0)
    quick = np.percentile(marks[:, -1] - marks[:, 0], 25)
    shortest = np.clip(1.5 * mean_time[-1], 3, _SHORTEST)
    length = int(np.clip(min(mean_time[-1] * _LENGTH, 1.6 * quick), shortest, _LONGEST))
    moments = (np.arange(length) + 0.5) / length * mean_time[-1]
    frames = np.array([np.interp(moments, mean_time, row) for row in marks])
    return Plan(word, tuple(cuts), frames.astype(int))
