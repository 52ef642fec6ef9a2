"""Synthetic sounds that are no words: silence, hiss, tones, and a hesitation."""

import numpy as np

from benchmarks.conditions import speech_level
from recognizer import RATE
from training.recordings.audio import Samples

KINDS = ("babble", "silence", "hiss", "tones")
CLIPS = ((0.5, 0.1), (1, 0.01), (2, 0.1), (3, 0.03), (4, 0.003), (5, 0.1))  # seconds, level
AH_FORMANTS = ((730, 90), (1090, 110), (2440, 170))  # hertz and width; Peterson and Barney, 1952
AH_SECONDS, AH_PAUSE = 0.35, 0.08


def non_speech(kind: str, noise: Samples) -> list[Samples]:
    """Clips of several lengths and levels: each steady, and as a burst in a quiet room."""
    rng = np.random.default_rng(0)
    clips = []
    for seconds, level in CLIPS:
        time = np.arange(int(seconds * RATE)) / RATE
        pitches = rng.uniform(200, 2000, (rng.integers(1, 3), 1))
        sound = {
            "babble": np.resize(np.roll(noise, rng.integers(len(noise))), len(time)) / noise.std(),
            "silence": np.zeros(len(time)),
            "hiss": rng.normal(size=len(time)),
            "tones": np.sin(2 * np.pi * pitches * time).sum(axis=0),
        }[kind] * level
        burst = np.pad(sound, RATE // 2)
        clips += [sound, burst + rng.normal(0, level / 300, len(burst))]
    return [clip.astype(np.float32) for clip in clips]


def with_hesitation(samples: Samples, at: float, seed: int) -> Samples:
    """A drawn-out "ah" at `at` seconds, a little quieter than the speech, between short pauses."""
    rng = np.random.default_rng(seed)
    time = np.arange(int(AH_SECONDS * RATE)) / RATE
    pitch = rng.uniform(100, 200)
    harmonics = np.arange(1, int(4000 / pitch))[:, None]
    hertz = harmonics * pitch
    gains = 1 / harmonics
    for centre, width in AH_FORMANTS:
        gains = gains * centre**2 / np.hypot(centre**2 - hertz**2, width * hertz)
    ah = (gains * np.sin(2 * np.pi * hertz * (time - 0.1 * time**2))).sum(axis=0)
    ah *= np.minimum(1, np.minimum(time, AH_SECONDS - time) / 0.05)
    level = speech_level(samples)
    ah = np.pad(ah * 0.7 * level / ah.std(), int(AH_PAUSE * RATE))
    ah += rng.normal(0, level / 300, len(ah))
    return np.insert(samples, int(at * RATE), ah)
