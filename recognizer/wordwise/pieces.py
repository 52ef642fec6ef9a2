"""A recording split at its pauses, and each piece matched against all the speaker's words."""

from collections import defaultdict
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import pairwise

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from numpy.typing import NDArray

from phrasebooks import Phrasebook, read_phrasebook
from phrasebooks.diagnosis.homophones import HOMOPHONES
from phrasebooks.pronunciation import bare
from phrasebooks.text import fold
from recognizer.arrays import RATE, Floats
from recognizer.frontend.voice_activity import find_speech
from recognizer.method import Analysis
from recognizer.recognize import Recognizer
from recognizer.results import Recognition
from recognizer.templates.bank import Templates
from recognizer.wordwise.margins import typical_lead

NEAR_TIE = 0.03  # of the speaker's typical lead
FAR = 10  # near ties: the cost of what is all but ruled out
NO_LEAD, CLEAR_LEAD = 4, 8  # near ties
NO_FIT, CLEAR_FIT = 0.2, 0.7
FAINT = 0.3  # of the loudest piece's level, about 10 dB down
TAIL = RATE // 5  # of a pause, kept with the word before it

_WINDOW, _STEP = RATE // 25, RATE // 100
_PITCH_LAGS = slice(RATE // 400, RATE // 70)


@dataclass(frozen=True, eq=False)
class Piece:
    """Costs count from that of the speaker's best word, be it in the book or not."""

    start: float  # seconds
    end: float
    word: str  # that best word
    costs: NDArray[np.float64]  # of each word of the book, and then of the empty element
    lead: float  # of the best word over the next best that sounds different
    fit: float  # 0 to 1: the confidence that it is one word, and sounds like the best one
    noise: bool  # it is no speech at all


class WordSplitter:
    def __init__(self, recognizer: Recognizer, book: Phrasebook) -> None:
        voice, words = recognizer.voice, book.words
        self._units = {tuple(map(fold, unit)) for unit in book.units}
        # With a book of single words, the verdict on connected speech judges each piece too.
        self._words = recognizer.vocabulary.templates.layout.words
        any_word = read_phrasebook("\n".join(self._words), "any word")
        settings = replace(recognizer.settings, alternatives=2)
        self._single = Recognizer(
            voice, any_word, settings, recognizer.encoder, recognizer.vocabulary
        )
        self._place = {fold(word): index for index, word in enumerate(self._words)}
        self._columns = np.array([self._place.get(fold(word), -1) for word in words])
        self._homophones = _homophones(recognizer.vocabulary.templates)
        # The hint hears a transmission again and again as it grows, and then the verdict does.
        self._remembered = lru_cache(maxsize=32)(self._words_in)
        self.tie = NEAR_TIE * typical_lead(voice)

    def split(self, samples: Floats) -> list[Piece]:
        """The pieces cover all of the recording, so a word too quiet to be found is not lost."""
        stretches = find_speech(samples)
        if not stretches:
            return []
        cuts = [end + min(TAIL, (start - end) // 2) for (_, end), (start, _) in pairwise(stretches)]
        levels = [float(samples[start:end].std()) for start, end in stretches]
        pieces = []
        for (start, end), level in zip(pairwise([0, *cuts, len(samples)]), levels, strict=True):
            sound = samples[start:end].astype(np.float32).tobytes()
            pieces += self._remembered(sound, start / RATE, level < FAINT * max(levels))
        return pieces

    def _words_in(self, sound: bytes, offset: float, faint: bool) -> list[Piece]:
        """One piece, unless words were clearly run together, or belong so like "flight level"."""
        samples = np.frombuffer(sound, np.float32).copy()
        analysis = self._single.analyse(samples)
        alone, several = analysis.recognition, self._holds_several(analysis)
        unit = tuple(fold(match.word) for match in alone.heard) in self._units
        if len(alone.heard) < 2 or (alone.status == "accepted" and not several):
            return [self._piece(samples, offset, alone, faint)]
        if not (alone.heard_clearly or unit):
            piece = self._piece(samples, offset, alone, faint)
            return [replace(piece, fit=0.0) if several else piece]
        cuts = [round((a.end + b.start) / 2 * RATE) for a, b in pairwise(alone.heard)]
        pieces = []
        for match, (start, end) in zip(
            alone.heard, pairwise([0, *cuts, len(samples)]), strict=True
        ):
            costs, _ = self._single.word_costs(samples[start:end])
            piece = self._ranked(costs, offset + match.start, offset + match.end, match.confidence)
            agree = self._place[fold(match.word)] in self._homophones[self._place[fold(piece.word)]]
            pieces.append(piece if agree else replace(piece, fit=0.0))
        return pieces

    def _holds_several(self, analysis: Analysis) -> bool:
        """Whether words in a row fit far better than any one, which would lose a digit, say."""
        if not analysis.paths or not analysis.loop:
            return False
        return analysis.paths[0].cost - analysis.loop.cost > CLEAR_LEAD * self.tie

    def _piece(self, samples: Floats, offset: float, alone: Recognition, faint: bool) -> Piece:
        costs, no_word = self._single.word_costs(samples)
        # The margin is left to the verdict on the phrase, where the language has had its say.
        fit = min((r.confidence for r in alone.reasons if r.test != "margin"), default=0.0)
        times = [(m.start, m.end) for m in alone.matches] or [(0.0, len(samples) / RATE)]
        piece = self._ranked(costs, offset + times[0][0], offset + times[-1][1], fit)
        # A loud voiced sound is speech however badly it fits: it may be a digit, or a wrong word.
        # Lack of voice is not enough either, for a creaky "six" has hardly any.
        background = faint and no_word < costs.min() - self.tie
        shapeless = fit < NO_FIT or piece.lead < NO_LEAD * self.tie
        if background or (shapeless and not voiced(samples)):
            only_empty = np.append(np.full(len(self._columns), np.inf), 0)
            return replace(piece, costs=only_empty, noise=True)
        return piece

    def _ranked(self, costs: Floats, start: float, end: float, fit: float) -> Piece:
        behind = np.append(costs - costs.min(), np.inf)  # the last stands for missing words
        best = int(costs.argmin())
        same_sound = self._homophones[best]
        behind[same_sound] = 0
        empty = FAR * self.tie * (2 * fit - 1)
        return Piece(
            round(start, 2),
            round(end, 2),
            self._words[best],
            np.append(behind[self._columns], empty),
            float(np.delete(behind, same_sound).min()),
            fit,
            noise=False,
        )


def _homophones(templates: Templates) -> list[list[int]]:
    """For each word: itself, and those that are listed or can be pronounced the same."""
    layout = templates.layout
    groups: dict[object, set[int]] = defaultdict(set)
    for index, word in enumerate(layout.words):
        origins = (templates.origins[template] for template in layout.templates(index))
        sounds = [tuple(map(bare, origin.phones)) for origin in origins]
        for key in [*sounds, *(k for k, group in enumerate(HOMOPHONES) if fold(word) in group)]:
            groups[key].add(index)
    alike: list[set[int]] = [set() for _ in layout.words]
    for group in groups.values():
        for index in group:
            alike[index] |= group
    return [sorted(group) for group in alike]


def voiced(samples: Floats) -> bool:
    """A vowel has a pitch. A click, a breath or a dry cough has none."""
    if len(samples) < _WINDOW:
        return False
    frames = sliding_window_view(samples, _WINDOW)[::_STEP]
    frames = frames - frames.mean(axis=1, keepdims=True)
    power = np.square(frames).sum(axis=1)
    frames = frames[power > power.max() / 1000]
    echo = np.fft.irfft(np.abs(np.fft.rfft(frames, 2 * _WINDOW)) ** 2)
    return int((echo[:, _PITCH_LAGS].max(axis=1) > 0.4 * echo[:, 0]).sum()) >= 3
