"""Band power to features: the log spectrum and how it changes."""

from functools import cache

import numpy as np

from recognizer.arrays import Floats
from recognizer.frontend.spectrum import BANDS

FLOOR = np.float32(10**-3.2)  # what lies 32 dB under the speech differs from room to room
STREAMS = 5
FEATURES = STREAMS * BANDS
_REACH = 6  # hops on each side of a frame that its features look at
_CEPSTRA = 20


def features(power: Floats) -> Floats:
    """From (2·frames, BANDS) to (frames, STREAMS, BANDS).

    The streams are the log power, its slope, its curvature, its slow trend and its quick change.
    """
    logs = np.log(power)
    padded = np.concatenate([logs[[0] * _REACH], logs, logs[[-1] * _REACH]])
    windows = np.lib.stride_tricks.sliding_window_view(padded, 2 * _REACH + 2, axis=0)
    return _filters() @ windows[::2].transpose(0, 2, 1)


def with_noise(spectra: Floats, noise: Floats) -> tuple[Floats, Floats]:
    """Features as they would be with noise added.

    This is the first-order expansion of Moreno, Raj and Stern (1996). Also returns the share of
    each band that is still speech, (frames, BANDS).
    """
    share = np.exp(spectra[:, 0])
    total = share + noise
    share /= total
    heard = spectra * share[:, None]
    heard[:, 0] = np.log(total, out=total)
    return heard, share


def flat(spectra: Floats) -> Floats:
    return spectra.reshape(len(spectra), FEATURES)


@cache
def cepstral_basis() -> Floats:
    """Flat features to the cepstra of each stream, which leaves out the pitch's ripple."""
    cosines = np.cos(np.pi * np.outer(np.arange(BANDS) + 0.5, np.arange(_CEPSTRA)) / BANDS)
    return np.kron(np.eye(STREAMS), cosines * np.sqrt(2 / BANDS)).astype(np.float32)


@cache
def _filters() -> Floats:
    """Scaled so that the streams vary about alike, since the whitening is shrunk towards that."""

    def slope(reach: int) -> Floats:
        steps = np.arange(-reach, reach + 1.0)
        return steps / (steps @ steps)

    filters = [np.ones(1), 4 * slope(3), 12 * np.convolve(slope(3), slope(3)), 5 * slope(_REACH)]
    filters = [np.convolve(each, [0.5, 0.5]) for each in filters]  # the mean of a frame's two hops
    filters.append(np.array([-0.28, -0.42, 0.42, 0.28]))  # keeps the bursts that the mean blurs
    return np.array([np.pad(f, _REACH + 1 - len(f) // 2) for f in filters], np.float32)
