"""Whether the best phrase is what was said. Each test gives one half at its default threshold."""

from collections.abc import Sequence

import numpy as np

from phrasebooks.diagnosis.homophones import HOMOPHONES
from recognizer.arrays import Floats, Ints
from recognizer.confidence.evidence import BLANDNESS, EXCESS, MISFIT, RIVALRY, STALL, Evidence
from recognizer.frontend.sound import Sound
from recognizer.frontend.voice_activity import runs
from recognizer.results import Reason
from recognizer.search.loop import FreeLoop, Segment
from recognizer.search.phrases import Path
from recognizer.templates.voice import Voice

# In units of a frame's usual cost, which the whitening sets from the speaker's own takes.
_TIE = 0.75  # between two phrases that differ in one short word
_BEHIND_LOOP = 2.5  # over two neighbouring words
_BLAND = -0.3  # a phrase's mean; babble comes out above it
_SHARPER = 1.6  # with the encoder, all differences come out about this much larger

_SHORT_WORD = 10  # frames
# A word's threshold lies this far above half of the speaker's own high doubts.
_DOUBT, _ENCODED_DOUBT = 0.55, 0.25
_USUAL_DOUBT = 0.5  # with too few takes to tell; a template of one take fits loosely
_SOFTNESS = 0.15  # of doubt, over which the confidence falls
_STALL = 9  # loud frames on one template frame
_UNEXPLAINED = 7  # loud frames in one pause
_LOUD = 0.25  # of the speech's level

# Before a mistake is charged to the speaker:
_CLEAR = 0.7  # the confidence in every word
_PLAIN = 0.9  # in each word that the book's phrase lacks
_PLAIN_LEAD = 3.0  # of such a word over any other, in usual costs

Stretch = tuple[int, int] | None


def bar(strictness: float) -> float:
    """The confidence that every test must reach."""
    return 0.2 + 0.6 * strictness


def doubts(signs: Floats) -> Floats:
    """The four signs count alike: each differs by about 1 between a right word and a wrong one."""
    per_frame = signs[:, [MISFIT, BLANDNESS, RIVALRY]].sum(axis=1) / 0.43
    return (per_frame + np.log(0.45 + 2 * signs[:, EXCESS]) / 1.3) / 4


class Verdict:
    """The verdict's tests, calibrated on the speaker's takes, each left out in its turn."""

    def __init__(self, voice: Voice, words: Sequence[str], strictness: float) -> None:
        self._bar = bar(strictness)
        sharpness = _SHARPER if voice.space.encoded else 1.0
        self.tie, self._bland = _TIE * sharpness, _BLAND * sharpness
        fair = [trial for trial in voice.trials if trial.left_out and not trial.suspect]
        own = np.array([trial.doubt for trial in fair])
        high = float(np.percentile(own, 90)) if len(fair) >= 10 else _USUAL_DOUBT
        slack = _ENCODED_DOUBT if voice.space.encoded else _DOUBT
        self._threshold = slack + high / 2

    def word_confidences(self, segments: Sequence[Segment], evidence: Evidence) -> Floats:
        thresholds = self._threshold
        signs = evidence.weigh(segments)
        stalled = (signs[:, STALL] - _STALL) / 1.5
        return _falling(np.maximum((doubts(signs) - thresholds) / _SOFTNESS, stalled))

    def is_clear(self, segments: Sequence[Segment], evidence: Evidence, sound: Sound) -> bool:
        """Whether these are beyond doubt the words that were said, and all of them."""
        if not segments:
            return False
        worst_word = float(self.word_confidences(segments, evidence).min())
        complete, _ = _unexplained_speech(segments, sound)
        return min(worst_word, complete, _speech(segments, evidence, self._bland)) > _CLEAR

    def is_plainly_other(self, loop: FreeLoop, best: Path, evidence: Evidence) -> bool:
        """Whether the free loop differs from the book's best phrase by more than a mishearing."""
        if _behind_loop(best, loop, evidence.usual)[0] > 1 - _CLEAR:
            return False
        other = _unmatched(loop.segments, best.segments, evidence.word_of)
        leads = -evidence.weigh(other)[:, RIVALRY] * [
            segment.end - segment.start for segment in other
        ]
        twins = np.array(
            [
                any(evidence.words[evidence.word_of[s.template]] in h for h in HOMOPHONES)
                for s in other
            ],
            bool,
        )
        sure = self.word_confidences(other, evidence) > _PLAIN
        return bool((sure & (twins | (leads > _PLAIN_LEAD))).all())

    def reasons(
        self, paths: Sequence[Path], margin: float, evidence: Evidence, loop: FreeLoop, sound: Sound
    ) -> tuple[Reason, ...]:
        """The tests of the first of `paths`."""
        segments = paths[0].segments
        words = self.word_confidences(segments, evidence)
        worst = segments[int(words.argmin())]
        tests = {
            "worst_word": (float(words.min()), (worst.start, worst.end)),
            "speech": (_speech(segments, evidence, self._bland), None),
            "unexplained_speech": _unexplained_speech(segments, sound),
            "margin": _lead(paths, margin / evidence.usual / self.tie, evidence.word_of),
            "free_loop": _behind_loop(paths[0], loop, evidence.usual),
        }
        return tuple(
            Reason(test, value, value >= self._bar, *(sound.seconds(*part) if part else ()))
            for test, (value, part) in tests.items()
        )


def _speech(segments: Sequence[Segment], evidence: Evidence, bland: float) -> float:
    """That this is the speaker talking at all. A room full of voices fits every word alike."""
    lengths = [segment.end - segment.start for segment in segments]
    blandness = evidence.weigh(segments)[:, BLANDNESS] @ lengths / sum(lengths)
    return float(_falling((blandness - bland) / 0.05))


def _unexplained_speech(segments: Sequence[Segment], sound: Sound) -> tuple[float, Stretch]:
    """The longest loud sound that was passed over as a pause."""
    loud = sound.energy > _LOUD
    for segment in segments:
        loud[segment.start : segment.end] = False
    longest = max(runs(loud, gap=2), key=lambda run: run[1] - run[0], default=None)
    frames = int(loud[slice(*longest)].sum()) if longest else 0
    return 1 / (1 + (frames / _UNEXPLAINED) ** 3), longest


def _behind_loop(path: Path, loop: FreeLoop, usual: float) -> tuple[float, Stretch]:
    """Where the book bent the words most. It is judged locally, so that length is no fault."""
    segments = path.segments
    ends = [0, *(segment.end for segment in segments[:-1]), len(loop.pause)]
    paused = np.concatenate([[0], np.cumsum(loop.pause)])
    behind = [
        segment.cost + paused[segment.start] - paused[start] + paused[end] - paused[segment.end]
        - (loop.between[start] - loop.between[end])
        for segment, start, end in zip(segments, ends, ends[1:], strict=False)
    ]  # fmt: skip
    most = max(0.0, float(np.convolve(behind, [1, 1]).max())) / usual
    worst = int(np.argmax(behind))
    return 1 / (1 + (most / _BEHIND_LOOP) ** 3), (ends[worst], ends[worst + 1])


def _lead(paths: Sequence[Path], margin: float, word_of: Ints) -> tuple[float, Stretch]:
    """`margin` is in ties. Chance differences grow with the root of the length in dispute."""
    if len(paths) < 2:
        return margin / (margin + 1), None
    best, rival = paths[0].segments, paths[1].segments
    disputed = [*_unmatched(best, rival, word_of), *_unmatched(rival, best, word_of)] or best
    frames = np.clip(max(segment.end - segment.start for segment in disputed), 3, 25)
    tie = float(np.sqrt(frames / _SHORT_WORD))
    return margin / (margin + tie), (min(p.start for p in disputed), max(p.end for p in disputed))


def _unmatched(ours: Sequence[Segment], theirs: Sequence[Segment], word_of: Ints) -> list[Segment]:
    """Those of our words that they do not have at that time."""
    return [
        segment
        for segment in ours
        if not any(
            other.start <= (segment.start + segment.end) // 2 < other.end
            and word_of[other.template] == word_of[segment.template]
            for other in theirs
        )
    ]


def _falling(x: Floats | np.floating) -> Floats:
    return 1 / (1 + np.exp(np.minimum(x, 30)))
