"""Sounds for the enrollment tests. The speech is the synthetic demo speaker's."""

from functools import cache

import numpy as np

from training.enrollment.demo import DEMO_FILE
from training.enrollment.endpointer import Utterance
from training.enrollment.speaker_file import read_speaker_file
from training.recordings.audio import RATE


@cache
def demo_takes():
    return {take.text: take.samples for take in read_speaker_file(DEMO_FILE).takes}


def spoken(word):
    """Without the silence around it."""
    return np.trim_zeros(demo_takes()[word])


def silence(seconds):
    return np.zeros(int(seconds * RATE), np.float32)


def cough(seed=0):
    """A burst of breath through the resonances of a throat."""
    length = RATE // 3
    hz = np.fft.rfftfreq(length, 1 / RATE)
    throat = 1 / np.hypot(1, (hz - 500) / 100) + 0.6 / np.hypot(1, (hz - 1500) / 200)
    breath = np.fft.irfft(
        np.fft.rfft(np.random.default_rng(seed).normal(size=length)) * throat, length
    )
    breath *= np.exp(-3 * np.arange(length) / length)
    return 0.4 * breath / np.abs(breath).max()


def in_room(*sounds, noise=0.0005):
    """The sounds one after another, over a steady hiss."""
    joined = np.concatenate(sounds)
    hiss = noise * np.random.default_rng(0).normal(size=len(joined))
    return np.clip(joined + hiss, -1, 1).astype(np.float32)


def good_take(seed):
    """Passes every check that is made at once."""
    samples = 0.1 * np.random.default_rng(seed).normal(size=1600).astype(np.float32)
    return Utterance(samples, seconds=5.0, speech_db=-20.0, noise_db=-60.0)
