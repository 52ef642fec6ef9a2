"""Step 7's absolute threshold, and three tests beyond the paper that keep wrong commands out."""

from collections.abc import Sequence

import numpy as np

from recognizer.arrays import Floats
from recognizer.classic.words import word_distances
from recognizer.confidence import verdict
from recognizer.frontend.sound import Sound
from recognizer.results import Reason
from recognizer.search.chain import align_words
from recognizer.search.loop import Segment, free_loop
from recognizer.search.phrases import Path
from recognizer.templates.bank import Layout
from recognizer.templates.codebook import Codebook

# In units of the speaker's typical distance between two takes of one word.
_PHRASE, _WORD = 1.3, 1.6  # a step of the path
TIE = 4.0  # between two whole phrases
_LOOP = 1.5  # between the phrase and the speaker's words in any order
_RIVAL = 0.95  # a word's distance over that of the nearest other word
_NO_PAUSE = 1e4  # dearer than any frame of a word


def word_confidences(segments: Sequence[Segment], cost: Floats, codebook: Codebook) -> list[float]:
    """A word must be near its own template, and nearer to it than to any other."""
    confidences = []
    for segment in segments:
        apart = word_distances(cost[segment.start : segment.end], codebook.layout.first_frame)
        own = apart[segment.template]
        rival = np.delete(apart, segment.template).min(initial=np.inf)
        ratio = max(own / codebook.typical / _WORD, own / max(rival, 1e-6) / _RIVAL)
        confidences.append(_confidence(ratio))
    return confidences


def reasons(
    best: Path, margin: float, cost: Floats, codebook: Codebook, sound: Sound, strictness: float
) -> tuple[Reason, ...]:
    """`margin` is the lead over the next meaning."""
    lengths = np.diff(codebook.layout.first_frame)
    steps = len(cost) + sum(int(lengths[segment.template]) for segment in best.segments)
    whole = _confidence(best.cost / steps / codebook.typical / _PHRASE)
    words = word_confidences(best.segments, cost, codebook)
    worst = best.segments[int(np.argmin(words))]
    lead = margin / (margin + TIE * codebook.typical)
    free = _LOOP / (_LOOP + _behind_free_loop(best, cost, codebook.layout) / codebook.typical)
    bar = verdict.bar(strictness)
    return (
        Reason("absolute_threshold", whole, whole >= bar),
        Reason("worst_word", min(words), min(words) >= bar, *sound.seconds(worst.start, worst.end)),
        Reason("margin", lead, lead >= bar),
        Reason("free_loop", free, free >= bar),
    )


def _behind_free_loop(best: Path, cost: Floats, layout: Layout) -> float:
    """The 1-2-1 sum likes to drop a word. A step rule that charges each frame once shows it up."""
    no_pause = np.full(len(cost), _NO_PAUSE, np.float32)
    forced, _ = align_words([segment.template for segment in best.segments], cost, no_pause, layout)
    return float(np.clip(forced - free_loop(cost, no_pause, layout).cost, 0, _NO_PAUSE))


def _confidence(ratio: float) -> float:
    """One half at the threshold."""
    return float(1 / (1 + min(ratio, 100) ** 10))
