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
from recognizer.search.loop import free_loop
from recognizer.templates.phones import STATES

# Over the best phone, in usual costs a frame. Chosen on real speech with simulated habits.
_NOISE, _DRONE, _HESITATION, _ROOM = 0.06, -0.03, 0.03, 0.12
# An "uh" is looked for where it falls no more than this behind the best phones.
_SPOTTING, _MEL_SPOTTING = 0.3, 0.15
_MEL = 0.08  # more, where there is no encoder: words then stand out less from their phones
# The room is cheaper by the log odds for it, up to where they are sure.
_PER_ODDS, _SURE = 0.06, 4.0
_SPEECHLIKE = 1.3  # what fits every phone worse than this is let off half of the excess


@dataclass(frozen=True)
class Pauses:
    cost: Floats  # of each frame as a pause
    filler: Mask  # where that is the price of a filler, not of silence
    hesitation: Mask  # where the filler is a vowel


def with_fillers(
    phones: Distances, hesitations: Distances, noises: Noises, encoded: bool
) -> Pauses:
    """`phones` are the distances to each phone, with the cost of plain silence."""
    best, usual = phones.cost.min(axis=1), phones.usual
    extra = 0 if encoded else _MEL * usual
    best = np.minimum(best, (best + _SPEECHLIKE * usual) / 2) + extra
    room = best + (_ROOM - _PER_ODDS * noises.background.clip(-_SURE, _SURE)) * usual
    vowels = np.repeat([phone in hesitation_phones() for phone in phones.layout.words], STATES)
    hesitating = phones.cost[:, vowels].min(axis=1) + _HESITATION * usual
    droning = np.where(noises.drone, best + _DRONE * usual, np.inf)
    held = np.where(noises.held, np.minimum(hesitating, droning), np.inf)
    spotted = _spotted(hesitations, phones, _SPOTTING if encoded else _MEL_SPOTTING)
    prices = [
        phones.pause,
        np.minimum(held, spotted + extra),
        droning,
        np.where(noises.unvoiced, best + _NOISE * usual, np.inf),
        np.where(noises.background > -_SURE, room, np.inf),
    ]
    kind = np.argmin(prices, axis=0)
    return Pauses(np.min(prices, axis=0).astype(np.float32), kind > 0, kind == 1)


def _spotted(hesitations: Distances, phones: Distances, behind: float) -> Floats:
    """Each frame's cost where a whole "uh" fits about as well as any phones; elsewhere infinite."""
    others = np.minimum(phones.cost.min(axis=1) + np.float32(behind * phones.usual), phones.pause)
    path = free_loop(hesitations.cost, others, hesitations.layout).path
    return np.where(path >= 0, hesitations.cost[np.arange(len(path)), path], np.inf)
