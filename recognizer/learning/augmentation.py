"""Copies of the takes at other pitches, through other microphones and in noise.

The whitening learns from them which differences do not matter. The babble is the speaker's own
speech played backwards, so nothing has to be shipped.
"""

from collections.abc import Sequence
from functools import cache

import numpy as np

from recognizer.arrays import RATE, Floats
from recognizer.frontend.spectrum import BANDS, mel_triangles

_GAIN, _BEND = 1.5, 2.0  # dB, standard deviations
_NOISE_BELOW = (10, 25)  # dB under the speech
_TALKERS = 8
_PITCH = (90, 260)  # Hz


def other_microphone(rng: np.random.Generator, points: int = BANDS) -> Floats:
    """A random smooth response, as power at `points` places along the mel scale."""
    orders = np.arange(1, 7)
    bends = np.cos(np.outer(np.linspace(0, np.pi, points), orders)) / orders**0.7
    decibels = rng.normal(0, _GAIN) + bends @ rng.normal(0, _BEND, len(orders))
    return (10 ** (decibels / 10)).astype(np.float32)


def other_pitch(power: Floats, rng: np.random.Generator) -> Floats:
    """The ripple that a wandering pitch leaves in the low bands of the voiced frames."""
    combs = _combs()
    turns = rng.uniform(0, len(combs) - 1, 2 + len(power) // 30)
    pitch = np.interp(np.linspace(0, len(turns) - 1, len(power)), np.arange(len(turns)), turns)
    voicing = np.minimum(1, 5 * power[:, :10].mean(axis=1, keepdims=True))
    return power * combs[pitch.round().astype(int)] ** voicing


@cache
def _combs() -> Floats:
    """For each pitch, the gain that its harmonics give each band."""
    hertz, triangles = mel_triangles()
    combs = np.exp(np.cos(2 * np.pi * hertz / np.arange(*_PITCH)[:, None])) @ triangles
    combs /= triangles.sum(axis=0)
    return (combs / combs.mean(axis=1, keepdims=True)).astype(np.float32)


def noise_spectrum(rng: np.random.Generator) -> Floats:
    return other_microphone(rng) * 10 ** (-rng.uniform(*_NOISE_BELOW) / 10)


def add_noise(power: Floats, noise: Floats, speech: Floats, rng: np.random.Generator) -> Floats:
    """Add a mix of babble and hiss whose mean spectrum is `noise`."""
    babble = _babble(speech, len(power), rng) / speech.mean(axis=0)
    added = noise * (babble + rng.gamma(3, 1 / 3, power.shape)) / 2
    beats = 2 * np.sqrt(power * added) * rng.normal(0, 0.35, power.shape)
    return np.maximum(power + added + beats, 0.1 * np.maximum(power, added)).astype(np.float32)


def vary_samples(
    recordings: Sequence[Floats], noisy: bool, rng: np.random.Generator
) -> list[Floats]:
    """The same for the encoder, which takes samples."""
    speech = np.concatenate([samples / (samples.std() + 1e-9) for samples in recordings])
    copies = []
    for samples in recordings:
        copy = through_microphone(samples, rng)
        if noisy:
            babble = _babble(speech, len(copy), rng) * np.sqrt(_TALKERS)
            noise = through_microphone(babble + rng.normal(0, rng.uniform(0.2, 1), len(copy)), rng)
            level = copy.std() * 10 ** (-rng.uniform(*_NOISE_BELOW) / 20)
            copy += noise * level / (noise.std() + 1e-9)
        copies.append(copy.astype(np.float32))
    return copies


def _babble(speech: Floats, length: int, rng: np.random.Generator) -> Floats:
    places = rng.integers(len(speech), size=(_TALKERS, 1)) - np.arange(length)
    return speech[places % len(speech)].mean(axis=0)


def through_microphone(samples: Floats, rng: np.random.Generator) -> Floats:
    size = 1 << len(samples).bit_length()
    mels = np.log1p(np.fft.rfftfreq(size, 1 / RATE) / 700)
    response = np.interp(mels / mels[-1], np.linspace(0, 1, 200), other_microphone(rng, 200))
    return np.fft.irfft(np.fft.rfft(samples, size) * np.sqrt(response))[: len(samples)]
