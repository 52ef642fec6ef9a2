"""Other speakers, rooms and microphones, simulated on synthetic speech."""

from functools import cache

import numpy as np
import soxr

from benchmarks.conditions import speech_level
from benchmarks.fitting.text import sentences
from benchmarks.synthesis import DEMO_VOICE, OTHER_VOICE, speak
from recognizer.arrays import RATE, Floats
from recognizer.learning.augmentation import through_microphone


def other_speaker(samples: Floats, speed: float) -> Floats:
    """Played faster or slower, which moves the pitch and the formants as a smaller throat would."""
    return soxr.resample(samples, RATE * speed, RATE)


def other_room(samples: Floats, talk: Floats, rng: np.random.Generator) -> Floats:
    """With some of: echo, another microphone, a narrow band, noise. `talk` is others' speech."""
    if rng.random() < 0.4:
        samples = with_echo(samples, rng.uniform(0.15, 0.5), rng.uniform(0, 10), rng)
    if rng.random() < 0.7:
        talkers = rng.choice([0, 1, 8])
        starts = rng.integers(len(talk), size=(talkers, 1))
        noise = talk.take(starts + np.arange(len(samples)), mode="wrap").sum(axis=0) / talk.std()
        noise = through_microphone(noise + rng.normal(0, 0.3, len(samples)), rng)
        samples = samples + noise * samples.std() / noise.std() * 10 ** (-rng.uniform(8, 30) / 20)
    for _ in range(2):
        samples = through_microphone(samples, rng)
    if rng.random() < 0.3:
        samples = band_passed(samples, rng.uniform(60, 350), rng.uniform(3300, 4000), order=6)
    return samples.astype(np.float32)


def in_a_room(samples: Floats, crowded: float, rng: np.random.Generator) -> Floats:
    """`crowded` is the chance that others talk."""
    level = speech_level(samples)
    if rng.random() < crowded:
        others = others_talk(len(samples), rng.choice([1, 1, 8]), rng)
        samples = samples + others * level * 10 ** (-rng.uniform(7, 20) / 20)
    if rng.random() < 0.25:
        samples = with_echo(samples, rng.uniform(0.15, 0.5), rng.uniform(0, 10), rng)
    hiss = rng.normal(0, level / rng.uniform(20, 500), len(samples))
    samples = through_microphone(samples + hiss, rng)
    if rng.random() < 0.25:
        samples = band_passed(samples, rng.uniform(60, 350), rng.uniform(3300, 4000), order=6)
    return samples.astype(np.float32)


@cache
def talk_of(voice: str) -> Floats:
    return np.concatenate([speak(text, voice, pace) for text, pace in sentences(30, 1)])


def others_talk(length: int, talkers: int, rng: np.random.Generator) -> Floats:
    """People of any size who talk all the while, at level 1."""
    total = np.zeros(length)
    for voice in rng.choice([DEMO_VOICE, OTHER_VOICE], talkers):
        talk = talk_of(voice)
        piece = talk.take(rng.integers(len(talk)) + np.arange(length * 4 // 3), mode="wrap")
        total += other_speaker(piece, 1.25 ** rng.uniform(-1, 1))[:length]
    total = through_microphone(through_microphone(total, rng), rng)
    if rng.random() < 0.4:
        total = with_echo(total, 0.3, 3, rng)
    return total / speech_level(total + 1e-6)


def with_echo(samples: Floats, rt60: float, direct_db: float, rng: np.random.Generator) -> Floats:
    """The echo dies away by 60 dB in `rt60` seconds, and is `direct_db` under the direct sound."""
    time = np.arange(int(rt60 * RATE)) / RATE
    response = rng.normal(size=len(time)) * 1000 ** (-time / rt60) * (time > 0.004)
    response *= 10 ** (-direct_db / 20) / np.linalg.norm(response)
    response[0] = 1
    size = 1 << (len(samples) + len(time)).bit_length()
    return np.fft.irfft(np.fft.rfft(samples, size) * np.fft.rfft(response, size))[: len(samples)]


def band_passed(samples: Floats, low: float, high: float, order: int = 2) -> Floats:
    size = 1 << len(samples).bit_length()
    hertz = np.fft.rfftfreq(size, 1 / RATE).clip(min=1)
    gain = 1 / np.hypot(1, (low / hertz) ** order) / np.hypot(1, (hertz / high) ** order)
    return np.fft.irfft(np.fft.rfft(samples, size) * gain)[: len(samples)]
