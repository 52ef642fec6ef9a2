"""What it costs to pass over a sound that is no word.

A suspect stretch may be a pause at about the price of the speaker's phones that fit it best. A word
that was really said fits better than that, since its template knows the phones' neighbours.
"""

from dataclasses import dataclass

import numpy as np

from phrasebooks.pronunciation import hesitation_phones
from recognizer.arrays import Floats, Mask
from recognizer.frontend.noises import Noises
from recognizer.search.distances import Distances
from recognizer.templates.phones import STATES

# Over the best phone, in usual costs a frame.
_NOISE, _DRONE, _HESITATION, _DISTANT = 0.03, -0.03, 0.03, 0.05
_SPEECHLIKE = 1.3  # what fits every phone worse than this is let off half of the excess


@dataclass(frozen=True)
class Pauses:
    cost: Floats  # of each frame as a pause
    filler: Mask  # where that is the price of a filler, not of silence
    hesitation: Mask  # where the filler is a vowel


def with_fillers(phones: Distances, noises: Noises) -> Pauses:
    """`phones` are the distances to each phone, with the cost of plain silence."""
    best, usual = phones.cost.min(axis=1), phones.usual
    best = np.minimum(best, (best + _SPEECHLIKE * usual) / 2)
    vowels = np.repeat([phone in hesitation_phones() for phone in phones.layout.words], STATES)
    hesitating = phones.cost[:, vowels].min(axis=1) + _HESITATION * usual
    droning = np.where(noises.drone, best + _DRONE * usual, np.inf)
    prices = [
        phones.pause,
        np.where(noises.held, np.minimum(hesitating, droning), np.inf),
        droning,
        np.where(noises.unvoiced, best + _NOISE * usual, np.inf),
        np.where(noises.distant, best + _DISTANT * usual, np.inf),
    ]
    kind = np.argmin(prices, axis=0)
    return Pauses(np.min(prices, axis=0).astype(np.float32), kind > 0, kind == 1)
