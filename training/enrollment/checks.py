"""What can be wrong with a microphone or with one take."""

from enum import StrEnum

import numpy as np

from training.enrollment.endpointer import Utterance
from training.recordings.audio import Samples

QUIETEST_DB = -42.0
DEAD_DB = -80.0
# The room is held to more than a take, so that a room that passes does not fail take after take.
ROOM_MARGIN_DB = 26.0
TAKE_MARGIN_DB = 20.0
CLIPPED_SHARE = 0.002  # of the samples, at the recording's very peak
FEWEST_CLIPPED = 8  # samples; the peaks of a short, clean sound can account for so many
SHORTEST_SHARE = 0.3  # of the expected length; even a very fast speaker needs more


class Fault(StrEnum):
    DEAD = "dead"
    QUIET = "quiet"
    SILENT = "silent"
    CLIPPED = "clipped"
    NOISY = "noisy"
    CUT_OFF = "cut_off"
    WRONG_WORD = "wrong_word"


def check_microphone(heard: Utterance) -> Fault | None:
    """Judge the microphone and the room by a sentence read aloud."""
    if heard.speech_db < DEAD_DB:
        return Fault.DEAD
    if is_clipped(heard.samples):
        return Fault.CLIPPED
    if not heard.seconds:
        return Fault.NOISY if heard.noise_db > QUIETEST_DB else Fault.QUIET
    if heard.speech_db < QUIETEST_DB:
        return Fault.QUIET
    return Fault.NOISY if heard.speech_db - heard.noise_db < ROOM_MARGIN_DB else None


def check_take(heard: Utterance, expected_seconds: float, words: int) -> Fault | None:
    """The faults that show at once. A wrong word shows only beside the speaker's other takes."""
    if not heard.seconds:
        return Fault.SILENT
    if is_clipped(heard.samples):
        return Fault.CLIPPED
    if heard.speech_db - heard.noise_db < TAKE_MARGIN_DB:
        return Fault.NOISY
    if heard.truncated or (words > 1 and heard.seconds < SHORTEST_SHARE * expected_seconds):
        return Fault.CUT_OFF
    return None


def is_clipped(samples: Samples) -> bool:
    """Whether the sound has a flat top, at full scale or wherever it was turned down to since."""
    levels = np.minimum(np.abs(samples), 1)  # resampling overshoots a flat top
    at_the_top = int(np.count_nonzero(levels > 0.98 * levels.max(initial=0)))
    return at_the_top > max(FEWEST_CLIPPED, CLIPPED_SHARE * len(samples))
