"""What an airband radio does to a voice."""

import numpy as np

from training.recordings.audio import RATE, Samples

BAND = (300.0, 3000.0)  # Hz
DRIVE = 2.0  # of the transmitter's limiter
PEAK = 0.6
CARRIER = 0.08  # seconds of hiss before the first word and after the last
SQUELCH = 0.04  # seconds of louder hiss as the carrier drops


def through_radio(speech: Samples, noise_db: float, rng: np.random.Generator) -> Samples:
    """`noise_db` is how far the hiss lies below the speech."""
    voice = _in_band(np.pad(speech, int(CARRIER * RATE)))
    voice = np.tanh(DRIVE * voice / max(np.abs(voice).max(), 1e-6))
    hiss = _in_band(rng.standard_normal(len(voice)))
    hiss *= voice.std() / hiss.std() * 10 ** (-noise_db / 20)
    hiss[-int(SQUELCH * RATE) :] *= 4
    received = _in_band(voice) + hiss
    return np.asarray(received * PEAK / max(np.abs(received).max(), 1e-6), np.float32)


def _in_band(sound: np.ndarray) -> np.ndarray:
    """The gain of two Butterworth filters, with no change of phase."""
    size = 1 << len(sound).bit_length()
    hertz = np.maximum(np.fft.rfftfreq(size, 1 / RATE), 1.0)
    gain = ((1 + (BAND[0] / hertz) ** 8) * (1 + (hertz / BAND[1]) ** 16)) ** -0.5
    return np.fft.irfft(np.fft.rfft(sound, size) * gain)[: len(sound)]
