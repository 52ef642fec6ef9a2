"""The signs that a phrase is not what was said. Costs are in units of a frame's usual cost.

Each sign grows with the doubt. The speaker's phones in any order are the model of speech outside
the book: a word that was really said fits about as well as they do, and its neighbour does not.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from recognizer.arrays import Floats, Ints, Mask
from recognizer.frontend.voice_activity import runs
from recognizer.kernels import kernel
from recognizer.search.loop import FreeLoop, Segment
from recognizer.search.rescoring import Rescored
from recognizer.search.steps import accumulate, warp
from recognizer.search.vocabulary import Comparison

Stretch = tuple[int, int] | None  # input frames

# The signs of each test, by name.
SIGNS = {
    "worst_word": (
        "misfit",  # the word's mean cost a frame
        "behind_phones",  # likewise, over the best phone at each frame
        "worst_phone",  # likewise, in its worst 80 ms
        "blandness",  # its loud frames against the middling phone: noise fits everything alike
        "hurry",  # it is far shorter than the speaker would say it
        "stall",  # loud frames spent on one frame of its template
        "unheard",  # frames of it that lie outside the recording
        "filler",  # the share of it that may be a breath or a hesitation
        "false_start",  # it fits the start of the next word better than it fits itself
        "length",  # the longer a word, the less its mean may stray
        "short_repeat",  # it is the next word too, but shorter, and a pause follows
        "others_fit",  # how well the other words do; in a bad room all fit worse
        "others_ahead_of_phones",  # likewise
        "speaker_ahead_of_phones",  # the same of the speaker's own trials
    ),
    "margin": ("closeness", "nearness", "search_closeness", "disputed"),
    "free_loop": ("behind_loop",),
    "unexplained_speech": ("longest", "loudness", "distant"),
    "whole_recording": ("loud_edge", "loud_edge_of_phrase", "stray", "rise"),
}
_LOUD = 0.25  # of the speech's level
_WINDOW = 4  # frames
_LONGEST_STUB, _BREAK = 15, 3  # frames: a false start, and the pause after it
_PRIOR = 10  # frames
_EDGE = 10  # frames in which the remains of a word that was cut off may lie
_FAR = 6.0  # a lead past which nothing is gained


@dataclass(frozen=True)
class Signs:
    """For one test: a row of signs for each thing that may be wrong, and where each lies."""

    rows: Floats
    stretches: Sequence[Stretch]


class Evidence:
    """What one recording says for and against phrases. `doubt` is the speaker's usual one."""

    def __init__(self, compared: Comparison, doubt: float) -> None:
        sound, phones = compared.heard.sound, compared.phones.cost
        self._sound, self._pauses, self._doubt = sound, compared.pauses, doubt
        self.usual = compared.words.usual
        self._word_of = compared.words.layout.word_of
        unheard = np.ones(len(phones), np.float32)
        unheard[sound.recorded] = 0
        loudness = np.sqrt(np.minimum(sound.energy, _LOUD)) * (1 - unheard) + np.float32(1e-6)
        middling = np.sort(phones[:, 1::3], axis=1)[:, phones.shape[1] // 6]
        suspect = sound.noises.unvoiced | sound.noises.drone
        self._frames = np.column_stack([phones.min(axis=1), middling, loudness, unheard, suspect])

    def words(self, phrase: Rescored) -> Signs:
        spans = np.array([(each.template, each.start, each.end) for each in phrase.segments])
        own = _weigh(phrase.distances, phrase.first_frame, spans, self._frames, self.usual)
        lengths = spans[:, 2] - spans[:, 1]
        # The mean of the first two signs over the other words, drawn towards what is usual.
        sums = lengths @ own[:, :2] - lengths[:, None] * own[:, :2] + [0, _PRIOR * self._doubt]
        others = sums / (lengths.sum() - lengths + _PRIOR)[:, None]
        speaker = np.full(len(own), self._doubt)
        rows = np.column_stack(
            [own, np.log(lengths / 15), self._short_repeats(phrase), -others, -speaker]
        )
        return Signs(rows, [(start, end) for _, start, end in spans.tolist()])

    def margin(self, best: Rescored, rival: Rescored | None, lead: float) -> Signs:
        """`lead` is over the next meaning, which the search may not have reached."""
        lead = min(lead / self.usual, _FAR)
        searched, stretch, frames = lead, None, 15
        if rival:
            ours, theirs = best.path.segments, rival.path.segments
            disputed = [*self.unmatched(ours, theirs), *self.unmatched(theirs, ours)] or ours
            stretch = min(each.start for each in disputed), max(each.end for each in disputed)
            frames = min(max(each.end - each.start for each in disputed), 30)
            searched = (rival.path.cost - best.path.cost) / self.usual
        row = [-np.log(lead + 0.05), -lead, -min(max(searched, -2), 2), np.log(frames / 15)]
        return Signs(np.array([row]), [stretch])

    def behind_loop(self, segments: Sequence[Segment], loop: FreeLoop) -> Signs:
        """How much better other words of the book fit, in the worst two neighbouring places.

        It is judged locally, so that a phrase's length is no fault.
        """
        ends = np.array([0, *(segment.end for segment in segments[:-1]), len(loop.pause)])
        paused = np.concatenate([[0], np.cumsum(loop.pause)])
        spoken = [each.cost - paused[each.end] + paused[each.start] for each in segments]
        behind = spoken + np.diff(paused[ends]) + np.diff(loop.between[ends])
        most, worst = max(0.0, np.convolve(behind, [1, 1]).max() / self.usual), behind.argmax()
        return Signs(np.array([[np.log1p(most)]]), [(int(ends[worst]), int(ends[worst + 1]))])

    def unexplained(self, segments: Sequence[Segment]) -> Signs:
        """Loud sound that was passed over, as silence or as a filler."""
        passed = self._passed(segments)
        loud = passed & (self._sound.energy > _LOUD)
        stray = loud & ~self._pauses.filler
        longest = max(runs(stray, gap=2), key=lambda run: run[1] - run[0], default=None)
        frames = stray[slice(*longest)].sum() if longest else 0
        loudness = np.minimum(self._sound.energy, 1) @ (passed & ~self._pauses.filler)
        distant = passed & self._sound.noises.distant & (self._sound.energy > _LOUD / 4)
        distant &= ~self._sound.noises.unvoiced
        row = [np.sqrt(frames), np.sqrt(loudness), np.sqrt(distant.sum())]
        return Signs(np.array([row]), [longest])

    def edges(self, segments: Sequence[Segment]) -> Signs:
        """For the recording's start and its end: how loud it is, and what no word holds there."""
        sound, passed = self._sound, self._passed(segments)[self._sound.recorded]
        level, phrase = sound.energy[sound.recorded], len(segments) > 1
        loud = np.clip(1 + np.log10(sound.edge_energy) / 1.5, 0, 1.2) * (np.array(sound.beyond) > 0)
        rows = [
            [own, own * phrase, *_remains(level[::step], passed[::step], sound.audible / 2)]
            for own, step in zip(loud, (1, -1), strict=True)
        ]
        return Signs(
            np.array(rows), [(0, segments[0].end), (segments[-1].start, len(sound.frames))]
        )

    def hesitations(self, segments: Sequence[Segment]) -> int:
        held = runs(self._passed(segments) & self._pauses.hesitation, gap=4)
        return sum(end - start >= 2 * _WINDOW for start, end in held)

    def unmatched(self, ours: Sequence[Segment], theirs: Sequence[Segment]) -> list[Segment]:
        """Those of our words that they do not have at that time."""
        return [
            segment
            for segment in ours
            if not any(
                other.start <= (segment.start + segment.end) // 2 < other.end
                and self._word_of[other.template] == self._word_of[segment.template]
                for other in theirs
            )
        ]

    def _short_repeats(self, phrase: Rescored) -> list[float]:
        words = self._word_of[[each.template for each in phrase.path.segments]]
        said = [
            (self._sound.energy[s.start : s.end] > _LOUD / 8).sum() + 1 for s in phrase.segments
        ]
        return [
            max(0.0, np.log(said[k + 1] / said[k]))
            if words[k] == words[k + 1] and after.start - own.end >= _BREAK
            else 0.0
            for k, (own, after) in enumerate(pairwise(phrase.segments))
        ] + [0.0]

    def _passed(self, segments: Sequence[Segment]) -> Mask:
        passed = self._frames[:, 3] == 0
        for segment in segments:
            passed[segment.start : segment.end] = False
        return passed


def _remains(level: Floats, passed: Mask, audible: float) -> tuple[float, float]:
    """Of the frames from an edge inwards, up to the nearest word.

    How much sound lies right at the edge, and by how many tens of decibels it stands over the gap
    behind it. A whole word's tail fades towards the edge; another word's start rises.
    """
    free = level[: min(int(np.append(passed, False).argmin()), _EDGE)]
    if not len(free) or free[0] < audible:
        return 0.0, 0.0
    touching = free[: int(np.append(free > audible, False).argmin())]
    rise = np.log10(free[:2].mean() / max(float(level[: len(free) + 3].min()), audible / 2))
    return float(np.sqrt(np.sqrt(touching).sum())), float(np.clip(rise, 0, 1))


@kernel
def _weigh(cost: Floats, first: Ints, spans: Ints, frames: Floats, usual: float) -> Floats:
    """The first nine signs of each word, given as its template, start and end.

    `frames` has for each input frame: the cost of the best phone and of the middling one, its
    loudness, whether it lies outside the recording, and whether it may be a filler.
    """
    signs = np.zeros((len(spans), 9))
    for word in range(len(spans)):
        template, start, end = spans[word]
        own = cost[start:end, first[template] : first[template + 1]].copy()
        _fit(own, frames[start:end], usual, signs[word])
        if word + 1 < len(spans) and end - start <= _LONGEST_STUB:
            following, resumed, _ = spans[word + 1]
            if resumed - end >= _BREAK:
                beginning = first[following] + (first[following + 1] - first[following]) * 3 // 4
                stub = accumulate(cost[start:end, first[following] : beginning].copy())[-1].min()
                gain = (accumulate(own)[-1, -1] - stub) / usual / (end - start)
                signs[word, 8] = min(max(gain + 0.05, 0.0), 0.3)
    return signs


@kernel
def _fit(cost: Floats, frames: Floats, usual: float, signs: Floats) -> None:
    """The first eight signs of one word, from its distances, (input frames, template frames)."""
    path = warp(cost)
    dwell, stall = np.zeros(cost.shape[1]), np.zeros(cost.shape[1])
    loud = frames[:, 2].max() / 2
    for t in range(len(cost)):
        dwell[path[t]] += 1
        stall[path[t]] += frames[t, 2] > loud
    # Each template frame counts once, or a steady sound would hide on the one frame that it fits.
    behind, shares, weights = np.zeros(len(cost)), 1e-6, 0.0
    for t in range(len(cost)):
        best, middling, loudness, unheard, suspect = frames[t]
        own, share = cost[t, path[t]] / usual, (1 - unheard) / dwell[path[t]]
        behind[t] = own - best / usual
        signs[0] += (own - 1) * share
        signs[1] += behind[t] * share
        signs[3] += (own - middling / usual) * loudness / dwell[path[t]]
        signs[6] += unheard
        signs[7] += suspect / len(cost)
        shares += share
        weights += loudness / dwell[path[t]]
    signs[:2] /= shares
    signs[2] = max([behind[t : t + _WINDOW].sum() for t in range(max(len(cost) - _WINDOW, 0) + 1)])
    signs[2] /= _WINDOW
    signs[3] /= weights
    signs[4] = max(np.log(cost.shape[1] / len(cost)), 0.0)
    signs[5] = np.log(max(stall.max() / 2, 1.0))
