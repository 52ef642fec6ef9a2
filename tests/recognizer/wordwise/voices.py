"""Voices that consist of trials alone, with margins that a test chooses. None builds words."""

from types import SimpleNamespace

import numpy as np

from recognizer.templates.voice import Trial


def voice_with(words, close=(), takes=4, left_out=True, in_phrases=True):
    """Each word leads the others by about 1000, and the other of a `close` pair by about 100."""
    random = np.random.default_rng(0)
    trials = []
    for take in range(takes):
        for index, word in enumerate(words):
            leads = [100 if {word, other} in map(set, close) else 1000 for other in words]
            costs = leads + random.normal(0, 100, len(words))
            costs[index] = 0
            number = take if in_phrases else len(trials)
            trials.append(Trial(number, word, 0.0, 0.5, costs, left_out, False))
    return SimpleNamespace(words=tuple(words), trials=tuple(trials), method="classic")
