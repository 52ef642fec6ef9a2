"""Six features a frame, and the codebook that templates are spelled in."""

import numpy as np

from recognizer.arrays import Floats, Ints
from recognizer.frontend.sound import Sound

FEATURES = 6
MAX_CODES = 255
_FLOOR = 10**-2.5
_PAUSE = 12  # hops; anything shorter is a closure, and belongs to the speech
_ROUNDS = 8


def speech_only(sound: Sound) -> Sound:
    """With the pauses left out: the method has no template for a pause."""
    return sound.part(sound.spoken(_PAUSE))


def six_features(power: Floats) -> Floats:
    """(frames, FEATURES): the level in decibels of six bands, evenly spaced in mel."""
    bands = [band.mean(axis=1) for band in np.array_split(power, FEATURES, axis=1)]
    return (10 * np.log10(np.column_stack(bands) + _FLOOR)).astype(np.float32)


def city_block(frames: Floats, vectors: Floats) -> Floats:
    """(frames, vectors): the L1 distance of each pair."""
    total = np.zeros((len(frames), len(vectors)), np.float32)
    for feature in range(FEATURES):
        total += np.abs(frames[:, feature, None] - vectors[:, feature])
    return total


def quantize(frames: Floats) -> tuple[Floats, Ints]:
    """A codebook by k-medians, which suits the L1 distance, and the code of each frame."""
    vectors = np.random.default_rng(0).permutation(np.unique(frames, axis=0))[:MAX_CODES]
    for _ in range(_ROUNDS):
        codes = city_block(frames, vectors).argmin(axis=1)
        vectors = np.array([np.median(frames[codes == code], axis=0) for code in np.unique(codes)])
    return vectors, city_block(frames, vectors).argmin(axis=1).astype(np.uint8)
