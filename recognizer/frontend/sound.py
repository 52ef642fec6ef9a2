"""A recording made ready for matching."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from recognizer.arrays import FRAME_RATE, Floats, Ints
from recognizer.frontend.detectors import edge_inputs, log_odds, surroundings
from recognizer.frontend.encoder import Encoder, level_hops
from recognizer.frontend.noises import Noises, find_noises
from recognizer.frontend.pitch import periodicity
from recognizer.frontend.spectrum import (
    BANDS,
    band_power,
    dead_frames,
    energy,
    noise_floor,
    passed_bands,
    speech_level,
)
from recognizer.frontend.voice_activity import has_speech, speech_stretches

_BEYOND = 3  # frames added at an end that cuts through speech
_AUDIBLE, _LOUD_EDGE = 0.008, 0.03  # of the speech's level
_MARGIN = 7  # frames kept on each side of anything that stands out from the background


@dataclass(frozen=True)
class Sound:
    """The frames that matter. The middle of a long pause is left out, which saves its cost."""

    hops: Floats  # (2·frames, BANDS): power, scaled so that the speech has level 1
    noise: Floats  # (BANDS,)
    frames: Ints  # the number of each frame in the whole recording
    has_speech: bool
    periodicity: Floats  # (frames,)
    encoded: Floats | None = None  # (frames, encoder's width)
    beyond: tuple[int, int] = (0, 0)  # how many frames at each end were not recorded

    @cached_property
    def power(self) -> Floats:
        """(frames, BANDS)"""
        return (self.hops[0::2] + self.hops[1::2]) / 2

    @cached_property
    def energy(self) -> Floats:
        return energy(self.power)

    @cached_property
    def bands(self) -> int:
        return passed_bands(self.hops)

    @cached_property
    def audible(self) -> float:
        """The energy from which a frame stands out from the background."""
        return max(_AUDIBLE, 3 * float(energy(self.noise[None])[0]))

    @cached_property
    def noises(self) -> Noises:
        background = log_odds("background", self.surroundings)
        return find_noises(self.power, self.periodicity, self.energy > self.audible, background)

    @cached_property
    def surroundings(self) -> Floats:
        return surroundings(self.power, self.periodicity)

    @cached_property
    def edges(self) -> dict[str, Floats]:
        """What the networks are told of the recording's start and of its end."""
        hops = self.hops[2 * self.recorded.start : 2 * self.recorded.stop]
        around = self.surroundings[self.recorded]
        return {
            edge: edge_inputs(hops[::step], self.noise, around[::step][0])
            for edge, step in (("start", 1), ("end", -1))
        }

    def seconds(self, start: int, end: int) -> tuple[float, float]:
        """A stretch of these frames, as times in the recording."""
        return self.frames.item(start) / FRAME_RATE, (self.frames.item(end - 1) + 1) / FRAME_RATE

    def continued(self) -> "Sound":
        """With frames that stand for what was not recorded, where it begins or ends loud."""
        loud = self.energy[[0, -1]] > max(_LOUD_EDGE, self.audible)
        lead, tail = (_BEYOND * loud).tolist()
        if not lead and not tail:
            return self
        places = np.arange(-lead, len(self.frames) + tail).clip(0, len(self.frames) - 1)
        hops = np.pad(self.hops, ((2 * lead, 2 * tail), (0, 0)), "edge")
        return replace(self.part(places), hops=hops, beyond=(lead, tail))

    @property
    def recorded(self) -> slice:
        return slice(self.beyond[0], len(self.frames) - self.beyond[1])

    def spoken(self, pause: int = 15) -> Ints:
        """The frames that hold speech, by their loudness. A gap of under `pause` hops is speech."""
        stretches = speech_stretches(self.hops, pause)
        return np.concatenate([np.arange(start // 2, (end + 1) // 2) for start, end in stretches])

    def part(self, frames: Ints) -> "Sound":
        hops = self.hops.reshape(-1, 2, BANDS)[frames].reshape(-1, BANDS)
        encoded = None if self.encoded is None else self.encoded[frames]
        kept = self.frames[frames], self.has_speech, self.periodicity[frames]
        return Sound(hops, self.noise, *kept, encoded)


def prepare(samples: Floats, encoder: Encoder | None = None) -> Sound:
    power = band_power(samples)
    speech = has_speech(power)
    power /= speech_level(power)
    noise = noise_floor(power)
    power[dead_frames(power)] = noise
    if len(power) % 2:
        power = np.concatenate([power, power[-1:]])
    frames = np.arange(len(power) // 2)
    whole = Sound(power, noise, frames, speech, np.zeros(len(frames)))
    sound = whole.part(_worth_matching(whole))
    sound = replace(sound, periodicity=periodicity(samples, sound.frames))
    if encoder is None:
        return sound
    return replace(sound, encoded=encoder.encode(level_hops(samples, sound.frames)))


def _worth_matching(sound: Sound) -> Ints:
    above = sound.energy > min(0.1, max(0.003, 6 * float(energy(sound.noise[None])[0])))
    near = np.convolve(above, np.ones(2 * _MARGIN + 1))[_MARGIN:-_MARGIN]
    return np.flatnonzero(near)
