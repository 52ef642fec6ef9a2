"""Finds, in a stream of samples, where the reading of one prompt starts and ends."""

from collections import deque
from dataclasses import dataclass
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from training.recordings.audio import RATE, Samples

HOP = RATE // 100  # all counts of frames below are in hundredths of a second
WINDOW = 4 * HOP  # two periods of the deepest voice, and a little more
SILENCE_DB = -90.0
MARGIN = 25  # kept on both sides of the speech, for weak consonants
GAP = 22  # sounds closer than this belong together, as the burst of a final t does
VOICED_RUN = 3  # every word has a vowel this long; a cough, a click or a breath has none
WAIT_FOR_SPEECH = 800
WAIT_FOR_THE_REST = 250  # the pause allowed while much of the prompt is still unsaid
_PITCH_LAGS = slice(RATE // 400, RATE // 60)


@dataclass(frozen=True)
class Utterance:
    """What was heard for one prompt. `seconds` is 0 if nobody spoke."""

    samples: Samples
    seconds: float  # of speech, without pauses
    speech_db: float  # below full scale
    noise_db: float
    truncated: bool = False  # speech was under way when listening began or had to end


class Endpointer:
    """Call `expect` for each prompt, then `feed` until it returns the utterance."""

    def __init__(self) -> None:
        self.speech_db = SILENCE_DB  # the speaker's usual level, once known: others are quieter
        self._room: deque[float] = deque(maxlen=1000)  # recent levels, across prompts
        self._paces: deque[float] = deque([1.0], maxlen=9)  # spoken over expected length
        self._hoarse = False  # the last prompt got sound but no vowel: it may have been the word
        self.expect(1.0, words=1)

    def expect(self, seconds: float, words: int) -> None:
        """Start afresh on a prompt that takes about this long to say."""
        self._expected = seconds * 100
        self._words = words
        self._samples: Samples = np.zeros(0, np.float32)
        self._levels: list[float] = []
        self._voiced: list[bool] = []

    def feed(self, samples: Samples) -> Utterance | None:
        self._samples = np.concatenate([self._samples, np.nan_to_num(samples)], dtype=np.float32)
        while (start := len(self._levels) * HOP) + WINDOW <= len(self._samples):
            window = self._samples[start : start + WINDOW]
            window = window - window.mean()
            self._levels.append(level_db(window[: 2 * HOP]))
            self._voiced.append(_is_voiced(window))
            self._room.append(self._levels[-1])
            if len(self._levels) % 5 == 0 and (utterance := self._finished()):
                return utterance
        return None

    def _finished(self) -> Utterance | None:
        levels, now = np.array(self._levels), len(self._levels)
        noise = float(np.percentile(self._room, 15))
        speech, sounding = self._stretches(levels, noise)
        if not speech:
            if now < WAIT_FOR_SPEECH + (100 if sounding else 0):
                return None
            self._hoarse = levels.max() > noise + 25
            return Utterance(self._samples, 0.0, float(levels.max()), noise)
        start, end = speech[0][0], speech[-1][1]
        spoken = sum(last - first for first, last in speech)
        endless = now - start > min(3 * self._expected + 600, 5000)
        waited = now - end - self._pause_allowed(speech, spoken)
        # A sound that has just begun may yet turn out to be the next word.
        if not endless and waited < (50 if sounding else 0):
            return None
        self._hoarse = False
        if self._words > 1:
            self._paces.append(spoken / self._expected)
        samples = self._samples[max(start - MARGIN, 0) * HOP : (end + MARGIN) * HOP]
        loud = float(np.percentile(levels[start:end], 90))
        truncated = (endless and waited < 0) or (start == 0 and levels[0] > loud - 12)
        return Utterance(samples, spoken / 100, loud, noise, bool(truncated))

    def _stretches(
        self, levels: NDArray[np.float64], noise: float
    ) -> tuple[list[tuple[int, int]], bool]:
        """The stretches of sound that hold a vowel, and whether any sound is going on now."""
        voiced = np.array(self._voiced) | self._hoarse
        voice = max(self.speech_db, levels[voiced].max(initial=SILENCE_DB))
        vowels = voiced & (levels > max(noise + 10, voice - 16, -62))
        loud = np.flatnonzero(levels > max(noise + 9, voice - 32, -68))
        speech = []
        for run in np.split(loud, np.flatnonzero(np.diff(loud) > GAP) + 1) if len(loud) else ():
            first, last = int(run[0]), int(run[-1]) + 1
            if np.convolve(vowels[first:last], np.ones(VOICED_RUN)).max() >= VOICED_RUN:
                speech.append((first, last))
        return speech, bool(len(loud) and loud[-1] >= len(levels) - 5)

    def _pause_allowed(self, speech: list[tuple[int, int]], spoken: int) -> int:
        if self._words == 1:
            return 50
        # The less of the prompt seems to have been said, the likelier this is a hesitation.
        share = spoken / (self._expected * np.median(self._paces))
        usual = 75 if self._words <= 3 else 115
        patience = int(np.interp(share, (0.85, 1.0), (WAIT_FOR_THE_REST, usual)))
        # Whoever has paused once in a phrase will do it again.
        longest = max((after[0] - before[1] for before, after in pairwise(speech)), default=0)
        return min(max(patience, 2 * longest + 20), WAIT_FOR_THE_REST)


def level_db(samples: Samples) -> float:
    """Mean power in decibels below full scale."""
    power = float(np.mean(np.square(samples))) if len(samples) else 0.0
    return max(10 * float(np.log10(power + 1e-12)), SILENCE_DB)


def _is_voiced(window: Samples) -> bool:
    """Whether the sound repeats at the pitch of a voice."""
    spectrum = np.abs(np.fft.rfft(window, 2 * WINDOW))
    spectrum[: 2 * WINDOW * 70 // RATE] = 0  # rumble
    spectrum[2 * WINDOW * 3000 // RATE :] = 0  # hiss
    # A power below 2 flattens the spectrum, so that one ringing resonance is not taken for pitch.
    correlation = np.fft.irfft(spectrum**1.5)[:WINDOW]
    overlap = 1 - np.arange(WINDOW) / WINDOW
    return bool((correlation / overlap)[_PITCH_LAGS].max() > 0.36 * correlation[0] > 0)
