"""The three ways in which each test recording is heard. Enrollment is always clean."""

import numpy as np

from recognizer.arrays import HOP, RATE
from training.recordings.audio import Samples

CONDITIONS = ("clean", "noisy", "other-headset")
NOISE_DB = 15  # below the speech
PASS_BAND = (300, 3400)  # hertz
HEADSET_GAIN = 0.3


def apply_condition(condition: str, samples: Samples, noise: Samples, row: int) -> Samples:
    """`row` is the recording's place in its list, from 0. It seeds the stretch of noise."""
    if condition == "noisy":
        return add_noise(samples, noise, row)
    return through_headset(samples) if condition == "other-headset" else samples


def add_noise(samples: Samples, noise: Samples, seed: int) -> Samples:
    offset = np.random.default_rng(seed).integers(len(noise))
    stretch = noise.take(offset + np.arange(len(samples)), mode="wrap")
    mixed = samples + stretch / stretch.std() * speech_level(samples) * 10 ** (-NOISE_DB / 20)
    return (mixed / max(1.0, np.abs(mixed).max())).astype(np.float32)


def through_headset(samples: Samples) -> Samples:
    """A quieter microphone with a telephone's band: the gains of second-order Butterworth edges."""
    hertz = np.fft.rfftfreq(len(samples), 1 / RATE).clip(min=1e-3)
    low, high = PASS_BAND
    response = HEADSET_GAIN / np.hypot(1, (low / hertz) ** 2) / np.hypot(1, (hertz / high) ** 2)
    return np.fft.irfft(response * np.fft.rfft(samples), len(samples)).astype(np.float32)


def speech_level(samples: Samples) -> float:
    """The root mean square of the frames within 30 dB of the loudest, so pauses do not count."""
    frames = samples[: len(samples) - len(samples) % HOP].reshape(-1, HOP)
    power = np.square(frames).mean(axis=1)
    spoken = power[power > power.max(initial=0) / 1000]
    return float(np.sqrt(spoken.mean())) if len(spoken) else 0.0
