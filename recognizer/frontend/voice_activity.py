"""Where the speech is in a recording that may or may not have silence around it."""

import numpy as np

from recognizer.arrays import HOP, RATE, Floats, Mask
from recognizer.frontend.spectrum import (
    band_power,
    dead_frames,
    noise_floor,
    smoothed,
    speech_level,
)

_SHORTEST = 5  # hops; a click is shorter


def find_speech(samples: Floats, pause: float = 0.25) -> list[tuple[int, int]]:
    """(start, end) in samples of each stretch of speech, split at pauses of `pause` seconds."""
    power = band_power(samples)
    if not has_speech(power):
        return []
    # Each band counts by how far it stands above its own noise, or hiss would fill the pauses.
    power /= speech_level(power)
    power /= noise_floor(power) + 0.01
    stretches = speech_stretches(power, round(pause * RATE / HOP))
    return [(start * HOP, end * HOP) for start, end in stretches]


def has_speech(power: Floats) -> bool:
    """Speech rises and falls. Silence, hiss, hum and a steady tone do not."""
    alive = power[~dead_frames(power)]
    if len(alive) < _SHORTEST + 3 or alive.max() < 1e-7:
        return False
    smooth = np.log10(smoothed(alive[1:-1]) + alive.max() * 1e-4)
    return bool((10 * smooth.std(axis=0)).max() > 3.5)


def speech_stretches(power: Floats, pause: int) -> list[tuple[int, int]]:
    """(start, end) in hops. With no silence to be found, all of it is speech."""
    decibels = smoothed(10 * np.log10(power.mean(axis=1)))
    top, background = decibels.max(), np.percentile(decibels[~dead_frames(power)], 10)
    loud = decibels > max(top - 35, min(background + 8, top - 22), min(background + 4, top - 10))
    found = [
        (start, end)
        for start, end in runs(loud, pause)
        if end - start >= _SHORTEST and decibels[start:end].max() > top - 18
    ]
    return found or [(0, len(power))]


def runs(mask: Mask, gap: int = 1) -> list[tuple[int, int]]:
    """(start, end) of each run of True. Runs fewer than `gap` apart are joined."""
    marked = np.flatnonzero(mask)
    if not len(marked):
        return []
    breaks = np.flatnonzero(marked[1:] - marked[:-1] > gap)
    starts, lasts = marked[breaks + 1].tolist(), marked[breaks].tolist()
    pairs = zip([marked.item(0), *starts], [*lasts, marked.item(-1)], strict=True)
    return [(start, last + 1) for start, last in pairs]
