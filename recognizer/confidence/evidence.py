"""The signs that a phrase is not what was said. Costs are in units of a frame's usual cost.

Each sign grows with the doubt. The speaker's phones in any order are the model of speech outside
the book: a word that was really said fits about as well as they do, and its neighbour does not.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from recognizer.arrays import Floats, Mask
from recognizer.confidence.words import BREAK, WINDOW, restart_signs, word_signs
from recognizer.frontend.detectors import log_odds
from recognizer.frontend.voice_activity import runs
from recognizer.search.loop import FreeLoop, Segment
from recognizer.search.rescoring import Rescored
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
        "false_start",  # it fits the start of the next word better than it fits itself
        "short_repeat",  # it is the next word too, but shorter, and a pause follows
        "lone_pause",  # likewise, and the other words have no such pause
        "broken_off",  # likewise, and it stops while it is loud
        "others_fit",  # how well the other words do; in a bad room all fit worse
        "others_ahead_of_phones",  # likewise, and the words of the speaker's own trials
        "stands_out",  # its worst phone, over that of any other word
    ),
    "margin": (
        "closeness",  # of the next meaning, as a logarithm
        "nearness",  # the same, plain
        "search_closeness",  # before the second pass
        "spurious",  # the next meaning has fewer words
        "misfit",  # of the whole phrase: the worse, the less a lead is worth
        "behind_phones",  # of the words in dispute
    ),
    "free_loop": ("behind_loop",),
    "unexplained_speech": (
        "longest",  # loud stretch that was passed over as silence
        "loudness",  # of all that was
        "joined",  # the same of any filler that touches a word, as no cough or breath does
        "drawl",  # how much worse a hesitation fits than free phones: it may be a word
    ),
    "whole_recording": (
        "cut",  # the log odds, by the levels at the edge
        "cut_phrase",  # single words are often cropped as tightly as if they were cut
        "phrase",
        "word_runs_over",
    ),
}
_LOUD = 0.25  # of the speech's level
_PRIOR = 10  # frames for which the speaker's trials count beside a phrase's other words
_SURE = 5.0  # log odds past which nothing is gained
_FAR = 6.0  # likewise, a lead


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
        heard = np.zeros(len(phones), np.float32)
        heard[sound.recorded] = 1
        loudness = np.sqrt(np.minimum(sound.energy, _LOUD)) * heard + np.float32(1e-6)
        middling = np.sort(phones[:, 1::3], axis=1)[:, phones.shape[1] // 6]
        self._frames = np.column_stack([phones.min(axis=1), middling, loudness, heard])
        # The chance that each frame is not a neighbour's.
        self._own = 1 / (1 + np.exp(sound.noises.background.clip(-20, 20)))

    def words(self, phrase: Rescored) -> Signs:
        spans = np.array([(each.template, each.start, each.end) for each in phrase.segments])
        own = word_signs(phrase.distances, phrase.first_frame, spans, self._frames, self.usual)
        words = self._word_of[[each.template for each in phrase.path.segments]]
        restarts = restart_signs(self._sound.energy, spans, words)
        lengths = spans[:, 2] - spans[:, 1]
        # The mean of the first two signs over the other words, drawn towards what is usual.
        sums = lengths @ own[:, :2] - lengths[:, None] * own[:, :2] + [0, _PRIOR * self._doubt]
        others = sums / (lengths.sum() - lengths + _PRIOR)[:, None]
        runner_up = np.sort(own[:, 2])[-2:][0]
        rows = np.column_stack([own, restarts, -others, np.maximum(own[:, 2] - runner_up, 0)])
        return Signs(rows, [(start, end) for _, start, end in spans.tolist()])

    def margin(self, best: Rescored, words: Signs, rival: Rescored | None, lead: float) -> Signs:
        """`words` are the signs of `best`. The search may not have reached the next meaning."""
        lead = min(lead / self.usual, _FAR)
        ours, theirs = best.path.segments, (rival or best).path.segments
        own = self.unmatched(ours, theirs)
        searched = (rival.path.cost - best.path.cost) / self.usual if rival else lead
        row = [
            -np.log(lead + 0.05),
            -lead,
            -min(max(searched, -2), 2),
            len(ours) > len(theirs),
            words.rows[:, 0].mean(),
            words.rows[[ours.index(each) for each in own or ours], 1].mean(),
        ]
        disputed = [*own, *self.unmatched(theirs, ours)] or ours
        stretch = min(each.start for each in disputed), max(each.end for each in disputed)
        return Signs(np.array([row]), [stretch if rival else None])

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
        level, passed = self._sound.energy, self._passed(segments)
        stray = passed & (level > _LOUD) & ~self._pauses.filler
        longest = _longest_run(stray)
        frames = stray[slice(*longest)].sum() if longest else 0
        joined = np.zeros(len(passed), bool)
        for start, end in runs(level > self._sound.audible, gap=BREAK):
            joined[start:end] = not passed[start:end].all()
        drawl = self._pauses.hesitation
        misfit = np.maximum(self._pauses.cost - self._frames[:, 0], 0) / self.usual
        sound = np.minimum(level, 1) * passed * self._own
        row = np.sqrt(
            [
                frames,
                sound @ ~self._pauses.filler,
                sound @ (joined & ~drawl),
                sound @ (misfit * drawl),
            ]
        )
        return Signs(np.array([row]), [longest or _longest_run(sound > _LOUD / 4)])

    def edges(self, segments: Sequence[Segment]) -> Signs:
        """For the recording's start and its end: whether it cuts through a word."""
        sound, phrase = self._sound, np.full(2, len(segments) > 1)
        places = [(0, segments[0].end), (segments[-1].start, len(sound.frames))]
        runs_over = [segments[0].start == 0, segments[-1].end == len(sound.frames)]
        cut = np.clip([log_odds(*edge) for edge in sound.edges.items()], -_SURE, _SURE)
        rows = [cut, cut * phrase, phrase, np.maximum(cut, 0) * phrase * runs_over]
        return Signs(np.column_stack(rows), places)

    def hesitations(self, segments: Sequence[Segment]) -> int:
        held = runs(self._passed(segments) & self._pauses.hesitation, gap=4)
        return sum(end - start >= 2 * WINDOW for start, end in held)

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

    def _passed(self, segments: Sequence[Segment]) -> Mask:
        passed = self._frames[:, 3] == 1
        for segment in segments:
            passed[segment.start : segment.end] = False
        return passed


def _longest_run(frames: Mask) -> Stretch:
    return max(runs(frames, gap=2), key=lambda run: run[1] - run[0], default=None)
