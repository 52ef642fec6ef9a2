"""Stretches of a recording that may be no words: breaths, coughs, held vowels, other voices.

Each is found by its kind of sound alone, whoever speaks. They are only suspects: the search still
takes one for a word if a word fits it.
"""

from dataclasses import dataclass

import numpy as np

from recognizer.arrays import Floats, Mask
from recognizer.frontend.spectrum import BANDS, energy
from recognizer.frontend.voice_activity import runs

_PITCHED = 0.5  # periodicity
_BREATH = 7  # frames without a pitch; few consonants last so long
_CLICK = 4  # frames, between two silences
_COUGH_TAIL = 10  # frames; a cough ends in a little voice, quieter than its burst
_HELD = 9  # frames of one vowel
# How far the spectrum's shape strays, in decibels: within a hesitation, and within a mere drone.
_STEADY, _DRONE = 2.2, 1.2
_EDGE = 2  # frames in which a held vowel sets in and dies away
_SHAPES = np.cos(np.pi * np.outer(np.arange(BANDS) + 0.5, np.arange(1, 9)) / BANDS) * 2 / BANDS


@dataclass(frozen=True)
class Noises:
    """Of each frame of a sound."""

    unvoiced: Mask  # a breath, a click, a cough
    held: Mask  # a vowel that is held
    drone: Mask  # a sound that changes less than any speech does
    background: Floats  # the log odds that the speaker is silent, and only the room is heard

    @property
    def strange(self) -> Mask:
        """All that says nothing of the speaker's voice or microphone."""
        return self.unvoiced | self.drone | (self.background > 0)


def find_noises(power: Floats, periodicity: Floats, audible: Mask, background: Floats) -> Noises:
    """`power` is (frames, BANDS), with the speech at level 1; the others are (frames,)."""
    level = energy(power)
    strays = _strays(power / level[:, None], audible)
    pitched = _moving(periodicity > _PITCHED, _HELD) > _HELD // 2
    return Noises(
        _unvoiced(level, periodicity, audible),
        _windows((strays < _STEADY) & pitched, len(audible)),
        _windows(strays < _DRONE, len(audible)),
        np.where(audible, background, -np.inf),
    )


def _unvoiced(level: Floats, periodicity: Floats, audible: Mask) -> Mask:
    found = np.zeros_like(audible)
    for start, end in runs(audible & (periodicity < _PITCHED)):
        before, after = audible[max(start - 2, 0) : start], audible[end : end + 2]
        if end - start >= _BREATH:
            tail = slice(end, end + _COUGH_TAIL)
            fading = audible[tail] & (level[tail] < level[start:end].max() / 2)
            found[start : end + int(np.append(fading, False).argmin())] = True
        elif end - start <= _CLICK and not before.any() and not after.any():
            found[start:end] = True
    return _widened(found, 1)


def _strays(power: Floats, audible: Mask) -> Floats:
    """For each window of _HELD frames: how far the spectrum's shape strays from its mean there."""
    shapes = 10 * np.log10(power + 0.01) @ _SHAPES
    sums = np.cumsum(np.vstack([shapes[:1] * 0, shapes]), axis=0)
    means = (sums[_HELD:] - sums[:-_HELD]) / _HELD
    variances = _moving((shapes**2).sum(axis=1), _HELD) / _HELD - (means**2).sum(axis=1)
    return np.where(_moving(audible, _HELD) == _HELD, np.sqrt(variances.clip(min=0)), np.inf)


def _moving(values: np.ndarray, length: int) -> np.ndarray:
    """The sum of each whole window."""
    sums = np.concatenate([[0], np.cumsum(values)])
    return sums[length:] - sums[:-length]


def _windows(chosen: Mask, frames: int) -> Mask:
    """The frames of the chosen windows, and their edges."""
    if not chosen.any():
        return np.zeros(frames, bool)
    return _widened(np.convolve(chosen, np.ones(_HELD)) > 0, _EDGE)


def _widened(mask: Mask, reach: int) -> Mask:
    return np.convolve(mask, np.ones(2 * reach + 1))[reach:-reach] > 0
