"""Step 7's absolute threshold, and two tests beyond the paper that keep wrong commands out."""

from collections.abc import Sequence

import numpy as np

from recognizer.arrays import Floats
from recognizer.classic.codebook import Codebook
from recognizer.classic.words import word_distances
from recognizer.results import Reason
from recognizer.search.loop import Piece
from recognizer.search.phrases import Path
from recognizer.sound import Sound

# In units of the speaker's typical distance between two takes of one word.
_PHRASE, _WORD = 1.4, 1.7  # a step of the path
TIE = 4.0  # between two whole phrases
_RIVAL = 1.0  # a word's distance over that of the nearest other word


def word_confidences(pieces: Sequence[Piece], cost: Floats, codebook: Codebook) -> list[float]:
    """A word must be near its own template, and nearer to it than to any other."""
    confidences = []
    for piece in pieces:
        apart = word_distances(cost[piece.start : piece.end], codebook.layout.first_frame)
        own = apart[piece.template]
        rival = np.delete(apart, piece.template).min(initial=np.inf)
        ratio = max(own / codebook.typical / _WORD, own / max(rival, 1e-6) / _RIVAL)
        confidences.append(_confidence(ratio))
    return confidences


def reasons(
    best: Path, margin: float, cost: Floats, codebook: Codebook, sound: Sound, strictness: float
) -> tuple[Reason, ...]:
    """`margin` is the lead over the next meaning."""
    lengths = np.diff(codebook.layout.first_frame)
    steps = len(cost) + sum(int(lengths[piece.template]) for piece in best.pieces)
    whole = _confidence(best.cost / steps / codebook.typical / _PHRASE)
    words = word_confidences(best.pieces, cost, codebook)
    worst = best.pieces[int(np.argmin(words))]
    lead = margin / (margin + TIE * codebook.typical)
    bar = 0.2 + 0.6 * strictness
    return (
        Reason("absolute_threshold", whole, whole >= bar),
        Reason("worst_word", min(words), min(words) >= bar, *sound.seconds(worst.start, worst.end)),
        Reason("margin", lead, lead >= bar),
    )


def _confidence(ratio: float) -> float:
    """One half at the threshold."""
    return float(1 / (1 + min(ratio, 100) ** 10))
