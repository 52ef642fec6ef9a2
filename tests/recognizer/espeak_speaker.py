"""A synthetic speaker who says real words, in espeak-ng's voice. It proves the plumbing only."""

import random
from functools import cache

import numpy as np
import soxr

from benchmarks.sets import train
from phrasebooks import load_phrasebook
from phrasebooks.pronunciation import synthesize
from recognizer import RATE, Recognizer, Take

BOOK = load_phrasebook("approach-en")
NEVER_SAID = {"standby", "unable", "eighty", "reims"}


def say(text, rate=165, pitch=50, silence=0.25):
    samples, own_rate = synthesize(text, "en", rate=rate, pitch=pitch)
    samples = np.trim_zeros(samples)
    samples = np.pad(soxr.resample(samples, own_rate, RATE), int(silence * RATE))
    return (samples + np.random.default_rng(0).normal(0, 3e-4, len(samples))).astype(np.float32)


@cache
def voice(encoder=None):
    chance = random.Random(0)
    phrases = [words for _ in range(32) if not NEVER_SAID & set(words := BOOK.sample(chance))]
    return train(
        [
            Take(say(" ".join(words), chance.randint(150, 185), chance.randint(35, 65)), words)
            for words in phrases
        ],
        "neural" if encoder else "mel",
        encoder,
    )


@cache
def recognizer(encoder=None):
    return Recognizer(voice(encoder), BOOK, encoder=encoder)
