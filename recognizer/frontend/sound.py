"""A recording made ready for matching."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from recognizer.arrays import FRAME_RATE, Floats, Ints
from recognizer.frontend.encoder import Encoder
from recognizer.frontend.spectrum import (
    band_power,
    dead_frames,
    energy,
    noise_floor,
    passed_bands,
    speech_level,
)
from recognizer.frontend.voice_activity import has_speech

_MARGIN = 15  # frames kept on each side of anything that stands out from the background


@dataclass(frozen=True)
class Sound:
    """The frames that matter. The middle of a long pause is left out, which saves its cost."""

    power: Floats  # (frames, BANDS), scaled so that the speech has level 1
    noise: Floats  # (BANDS,)
    frames: Ints  # the number of each frame in the whole recording
    has_speech: bool
    encoded: Floats | None = None  # (frames, encoder's width)

    @cached_property
    def energy(self) -> Floats:
        return energy(self.power)

    @cached_property
    def bands(self) -> int:
        return passed_bands(self.power)

    def seconds(self, start: int, end: int) -> tuple[float, float]:
        """A stretch of these frames, as times in the recording."""
        return self.frames.item(start) / FRAME_RATE, (self.frames.item(end - 1) + 1) / FRAME_RATE


def prepare(samples: Floats, encoder: Encoder | None = None) -> Sound:
    power = band_power(samples)
    speech = has_speech(power)
    power /= speech_level(power)
    noise = noise_floor(power)
    power[dead_frames(power)] = noise
    frames = _worth_matching(power, noise)
    sound = Sound(power[frames], noise, frames, speech)
    return replace(sound, encoded=encoder.encode(samples, frames)) if encoder else sound


def _worth_matching(power: Floats, noise: Floats) -> Ints:
    above = energy(power) > min(0.1, max(0.003, 6 * float(energy(noise[None])[0])))
    near = np.convolve(above, np.ones(2 * _MARGIN + 1))[_MARGIN:-_MARGIN]
    return np.flatnonzero(near)
