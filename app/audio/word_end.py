"""Whether a speaker who has let go of the key is still in the middle of a word."""

import numpy as np

from training.recordings.audio import RATE, Samples

FRAME = RATE // 100
PAUSE = 15  # frames; the silence inside a word, as before the x of "six", is shorter
CLICK = 3  # frames of sound that a pause may hold: the key's own click
ABOVE_ROOM_DB = 8
BELOW_VOICE_DB = 28  # a final s is louder than this, and most of a room's echo is not


def word_has_ended(samples: Samples) -> bool:
    """Whether a transmission so far ends in a pause. One without speech does."""
    frames = samples[len(samples) % FRAME :].reshape(-1, FRAME)
    if not len(frames):
        return True
    levels = 10 * np.log10(frames.var(axis=1) + 1e-9)
    room, voice = np.percentile(levels, (5, 95))
    sounding = levels[-PAUSE:] > max(room + ABOVE_ROOM_DB, voice - BELOW_VOICE_DB)
    return bool(sounding.sum() <= CLICK and not sounding[-1])
