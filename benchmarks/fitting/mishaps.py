"""What goes wrong in a transmission, simulated on synthetic speech."""

import numpy as np

from benchmarks.conditions import speech_level
from benchmarks.fitting.rooms import band_passed, in_a_room, other_speaker
from benchmarks.sounds import KINDS, non_speech
from benchmarks.synthesis import DEMO_VOICE, OTHER_VOICE, speak
from recognizer.arrays import HOP, RATE, Floats

Chance = np.random.Generator


def another_day(samples: Floats, margin: float, rng: Chance) -> Floats:
    """A synthetic voice never changes, as a person's does."""
    samples = other_speaker(samples, 1 + rng.normal(0, 0.025))
    return in_a_room(np.pad(samples, (rng.uniform(0, margin, 2) * RATE).astype(int)), 0.3, rng)


def cropped(samples: Floats, rng: Chance) -> Floats:
    """Whole, but with no silence around it."""
    start, end = span(samples)
    start = max(start + rng.integers(-2 * HOP, 4 * HOP), 0)
    return samples[start : end + rng.integers(-HOP, 8 * HOP)]


def cut_off(samples: Floats, rng: Chance) -> Floats:
    """The key was pressed late, or let go early."""
    start, end = span(samples)
    lost = min(int(rng.uniform(0.1, 0.45) * RATE), (end - start) // 2)
    return samples[start + lost :] if rng.random() < 0.5 else samples[: end - lost]


def false_start(samples: Floats, rng: Chance) -> Floats:
    """The beginning, a break, and then all of it."""
    start, _ = span(samples)
    stub = other_speaker(samples[: start + int(rng.uniform(0.08, 0.22) * RATE)], 1.02)
    stub[-HOP:] *= np.linspace(1, 0, HOP)
    return np.concatenate([stub, np.zeros(int(rng.uniform(0.1, 0.4) * RATE)), samples[start:]])


def with_breath(samples: Floats, rng: Chance) -> Floats:
    """A puff of noise from a click to a long breath."""
    length = int(rng.choice([0.03, 0.25, 0.5]) * RATE)
    envelope = np.hanning(length) if rng.random() < 0.5 else np.geomspace(1, 0.05, length)
    puff = band_passed(rng.normal(size=length), rng.uniform(100, 900), rng.uniform(1500, 6000))
    puff *= envelope * speech_level(samples) / puff.std() * 10 ** (rng.uniform(-15, 5) / 20)
    return _with_sound(samples, puff, rng)


def with_key_click(samples: Floats, rng: Chance) -> Floats:
    """At the very start of the recording, at its very end, or at both."""
    samples = np.pad(samples, rng.integers(RATE // 3, size=2))
    for step in ((1,), (-1,), (1, -1))[rng.integers(3)]:
        add_key_click(samples[::step], rng)
    return samples


def add_key_click(samples: Floats, rng: Chance) -> None:
    """To the first of these samples, in place."""
    length = rng.integers(HOP, 6 * HOP)
    click = band_passed(rng.normal(size=length), rng.uniform(50, 900), rng.uniform(500, 7000))
    click *= np.geomspace(1, 0.1, length)[:: rng.choice([1, -1])] / click.std()
    samples[:length] += click * speech_level(samples) * 10 ** (rng.uniform(-15, 6) / 20)


def with_drawl(samples: Floats, rng: Chance) -> Floats:
    """ "Uh" or "um", by the same voice or another."""
    text, voice = rng.choice(["uh", "um", "ah", "er"]), rng.choice([DEMO_VOICE, OTHER_VOICE])
    sound = cropped(speak(str(text), str(voice), rng.choice([0.45, 0.6, 0.9])), rng)
    sound *= speech_level(samples) / speech_level(sound) * 10 ** (rng.uniform(-8, 0) / 20)
    return _with_sound(samples, sound, rng)


def _with_sound(samples: Floats, sound: Floats, rng: Chance) -> Floats:
    """Before the speech, after it, or in its quietest place."""
    start, end = span(samples)
    first, last = start + (end - start) // 4, end - (end - start) // 4
    power = np.convolve(samples[first:last] ** 2, np.ones(800), "same")
    quietest = first + 400 + power[400:-400].argmin()
    at = rng.choice([0, len(samples), quietest if end - start > RATE else 0])
    return np.insert(samples, at, np.pad(sound, rng.integers(RATE // 5, size=2)))


def no_phrase(talk: Floats, rng: Chance) -> Floats:
    """Other talk, forwards or backwards, or no speech at all."""
    if rng.random() < 0.3:
        clips = non_speech(KINDS[rng.integers(len(KINDS))], talk)
        return clips[rng.integers(len(clips))]
    start = rng.integers(len(talk) - 3 * RATE)
    return talk[start : start + int(rng.uniform(0.4, 3) * RATE)][:: rng.choice([1, -1])].copy()


def span(samples: Floats) -> tuple[int, int]:
    """From the first sound to the last that is within 25 dB of the loudest."""
    power = np.square(samples[: len(samples) // HOP * HOP].reshape(-1, HOP)).mean(axis=1)
    loud = np.flatnonzero(power > power.max() / 300)
    return int(loud[0]) * HOP, int(loud[-1] + 1) * HOP
