"""What goes wrong in a transmission, simulated on synthetic speech."""

import numpy as np

from benchmarks.conditions import speech_level
from benchmarks.fitting.rooms import band_passed, other_room, other_speaker
from benchmarks.sounds import KINDS, non_speech
from recognizer.arrays import HOP, RATE, Floats

Chance = np.random.Generator


def another_day(samples: Floats, margin: float, talk: Floats, rng: Chance) -> Floats:
    """A synthetic voice never changes, as a person's does. `talk` is someone else's speech."""
    samples = other_speaker(samples, rng.uniform(0.92, 1.08))
    samples = np.pad(samples, (rng.uniform(0, margin, 2) * RATE).astype(int))
    samples = samples + rng.normal(0, speech_level(samples) / rng.uniform(30, 500), len(samples))
    return other_room(samples, talk, rng) if rng.random() < 0.75 else samples


def cropped(samples: Floats, rng: Chance) -> Floats:
    """Whole, but with no silence around it."""
    start, end = _span(samples)
    return samples[start + rng.integers(2 * HOP) : end - rng.integers(3 * HOP)]


def cut_off(samples: Floats, rng: Chance) -> Floats:
    """The key was pressed late, or let go early."""
    start, end = _span(samples)
    lost = min(int(rng.uniform(0.1, 0.45) * RATE), (end - start) // 2)
    return samples[start + lost :] if rng.random() < 0.5 else samples[: end - lost]


def false_start(samples: Floats, rng: Chance) -> Floats:
    """The beginning, a break, and then all of it."""
    start, _ = _span(samples)
    stub = other_speaker(samples[: start + int(rng.uniform(0.08, 0.22) * RATE)], 1.02)
    stub[-HOP:] *= np.linspace(1, 0, HOP)
    return np.concatenate([stub, np.zeros(int(rng.uniform(0.1, 0.4) * RATE)), samples[start:]])


def with_breath(samples: Floats, rng: Chance) -> Floats:
    """A puff of noise before or after the speech, from a click to a long breath."""
    length = int(rng.choice([0.03, 0.25, 0.5]) * RATE)
    envelope = np.hanning(length) if rng.random() < 0.5 else np.geomspace(1, 0.05, length)
    puff = band_passed(rng.normal(size=length), rng.uniform(100, 900), rng.uniform(1500, 6000))
    puff *= envelope * speech_level(samples) / puff.std() * 10 ** (rng.uniform(-15, 5) / 20)
    return np.concatenate([puff, samples] if rng.random() < 0.5 else [samples, puff])


def no_phrase(talk: Floats, rng: Chance) -> Floats:
    """Other talk, forwards or backwards, or no speech at all."""
    if rng.random() < 0.3:
        clips = non_speech(KINDS[rng.integers(len(KINDS))], talk)
        return clips[rng.integers(len(clips))]
    start = rng.integers(len(talk) - 3 * RATE)
    return talk[start : start + int(rng.uniform(0.4, 3) * RATE)][:: rng.choice([1, -1])].copy()


def _span(samples: Floats) -> tuple[int, int]:
    """From the first sound to the last that is within 25 dB of the loudest."""
    power = np.square(samples[: len(samples) // HOP * HOP].reshape(-1, HOP)).mean(axis=1)
    loud = np.flatnonzero(power > power.max() / 300)
    return int(loud[0]) * HOP, int(loud[-1] + 1) * HOP
