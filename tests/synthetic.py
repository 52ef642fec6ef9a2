"""A quick synthetic voice: each letter is a vowel-like sound. It proves the plumbing only."""

import zlib

import numpy as np

from recognizer import RATE, Take

SOUND = 0.07  # seconds


def say(words, seed=0, pace=1.0, pause=0.02, silence=0.25):
    """The words with a little variation from `seed`, and quiet room noise around them."""
    words = words.split() if isinstance(words, str) else words
    rng = np.random.default_rng([seed, zlib.crc32(" ".join(words).encode())])
    parts = [np.zeros(int(silence * RATE))]
    for place, word in enumerate(words):
        parts.append(np.zeros(int(pause * RATE) if place else 0))
        parts.append(_word(word.replace("ё", "е"), rng, pace))
    speech = np.concatenate([*parts, parts[0]])
    return (speech + rng.normal(0, 2e-4, len(speech))).astype(np.float32)


def takes_for(words, phrases=(), each=2):
    said = [(word,) for word in words for _ in range(each)]
    said += [tuple(p.split() if isinstance(p, str) else p) for p in phrases]
    return [Take(say(words, seed=1000 + seed), words) for seed, words in enumerate(said)]


def _word(word, rng, pace):
    own = np.random.default_rng(zlib.crc32(word.encode()))
    sounds = 3 + min(len(word), 9) // 3
    formants = own.uniform([280, 900, 2300], [850, 2200, 3600], (sounds, 3))
    formants *= rng.normal(1, 0.015, formants.shape)
    length = int(sounds * SOUND * RATE / pace * rng.uniform(0.93, 1.07))
    time = np.linspace(0, 1, length)
    pitch = rng.uniform(125, 135) * (1.05 - 0.1 * time)
    harmonics = np.arange(1, 32)
    coarse = time[::80]
    tracks = [np.interp(coarse, np.linspace(0, 1, sounds), track) for track in formants.T]
    hertz = np.outer(pitch[::80], harmonics)
    gains = sum(1 / (1 + ((hertz - track[:, None]) / 90) ** 2) for track in tracks)
    phase = (2 * np.pi * np.cumsum(pitch) / RATE).astype(np.float32)
    waves = np.sin(np.outer(phase, harmonics.astype(np.float32)) + harmonics**2 % 7)
    voiced = (waves * np.repeat(gains, 80, axis=0)[:length]).sum(axis=1)
    return 0.08 * voiced * np.minimum(1, 8 * np.minimum(time, 1 - time))
