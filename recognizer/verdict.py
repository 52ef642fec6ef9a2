"""Whether the best phrase is what was said."""

from collections.abc import Sequence

import numpy as np

from recognizer.arrays import Floats
from recognizer.distances import Distances
from recognizer.results import Reason
from recognizer.search.loop import FreeLoop, Piece
from recognizer.search.phrases import Path
from recognizer.sound import Sound
from recognizer.spectrum import energy
from recognizer.voice import Voice

TIE = 20.0


def misfits(pieces: Sequence[Piece], found: Distances) -> Floats:
    """How much worse each word fits than the speaker's best frames in any order, a frame."""
    best = np.concatenate([[0], np.cumsum(np.minimum(found.cost.min(axis=1), found.pause))])
    return np.array([(p.cost - best[p.end] + best[p.start]) / (p.end - p.start) for p in pieces])


class Judge:
    def __init__(self, voice: Voice, strictness: float) -> None:
        fair = [trial.misfit for trial in voice.trials if trial.left_out and not trial.suspect]
        self._typical = float(np.median(fair)) if len(fair) >= 5 else 6.0
        self.bar = 0.2 + 0.6 * strictness

    def word_confidences(self, pieces: Sequence[Piece], found: Distances) -> Floats:
        return 1 / (1 + (misfits(pieces, found) / self._typical / 3) ** 6)

    def reasons(
        self, best: Path, margin: float, loop: FreeLoop, found: Distances, sound: Sound
    ) -> tuple[Reason, ...]:
        words = self.word_confidences(best.pieces, found)
        worst = best.pieces[int(words.argmin())]
        loud = energy(sound.power) > 0.3
        for piece in best.pieces:
            loud[piece.start : piece.end] = False
        scores = {
            "margin": margin / (margin + TIE),
            "free_loop": 100 / (100 + max(0.0, best.cost - loop.cost)),
            "unexplained_speech": 10 / (10 + int(loud.sum())),
        }
        low = float(words.min())
        return (
            Reason("worst_word", low, low >= self.bar, *sound.seconds(worst.start, worst.end)),
            *(Reason(test, score, score >= self.bar) for test, score in scores.items()),
        )
