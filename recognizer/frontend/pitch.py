"""How periodic each frame is. A vowel has a pitch; a breath, a click or a cough has none."""

import numpy as np

from recognizer.arrays import HOP, RATE, Floats, Ints

_THINNED = 4  # samples are summed in fours: the pitch shows well under 2 kHz, and costs less there
_STEP = 2 * HOP // _THINNED
_WINDOW, _SIZE = 2 * _STEP, 256
_LAGS = np.arange(RATE // _THINNED // 400, RATE // _THINNED // 60)  # pitches of 400 to 60 Hz


def periodicity(samples: Floats, frames: Ints) -> Floats:
    """For these frames, the peak of the normalized autocorrelation: 1 for a steady vowel."""
    whole = np.nan_to_num(samples[: len(samples) // _THINNED * _THINNED], posinf=0, neginf=0)
    thin = np.zeros(len(whole) // _THINNED + 3 * _STEP, np.float32)
    thin[_STEP // 2 :][: len(whole) // _THINNED] = sum(whole[k::_THINNED] for k in range(_THINNED))
    # The difference takes out hum and rumble, which would pass for a pitch.
    windows = np.lib.stride_tricks.sliding_window_view(np.diff(thin), _WINDOW)[frames * _STEP]
    spectrum = np.fft.rfft(windows, _SIZE)
    echo = np.fft.irfft(spectrum.real**2 + spectrum.imag**2)
    overlap = (1 - _LAGS / _WINDOW).astype(np.float32)
    return (echo[:, _LAGS] / overlap).max(axis=1) / (echo[:, 0] + 1e-12)
