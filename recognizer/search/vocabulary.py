"""One speaker's templates for the words of one book, ready to be compared with recordings."""

from dataclasses import dataclass

import numpy as np

from phrasebooks.pronunciation import bare, hesitation_words, inventory, language_of
from recognizer.arrays import Floats, Ints
from recognizer.frontend.features import FEATURES
from recognizer.frontend.sound import Sound
from recognizer.frontend.spectrum import BANDS
from recognizer.search.distances import (
    Distances,
    Observation,
    costs,
    fit_channel,
    observe,
    pause_costs,
    squared_distances,
    usual_cost,
)
from recognizer.search.fillers import Pauses, with_fillers
from recognizer.search.loop import free_loop
from recognizer.templates.bank import Space, Templates
from recognizer.templates.building import (
    Lexicon,
    hesitation_templates,
    phone_templates,
    word_templates,
)
from recognizer.templates.voice import Voice

MOST_CODES = 3000
_FEW_FRAMES = 600  # so few words are quick to match twice, and show the channel better than phones


@dataclass(frozen=True)
class CodedTemplates:
    """Templates spelled in a codebook, as in the paper, so that each distance is computed once."""

    templates: Templates
    rows: Floats  # of the codes
    centres: Floats  # their spectra, whitened
    codes: Ints | None  # of each template frame; None if each frame is a code of its own

    def distances(self, heard: Observation, pause: Floats) -> Distances:
        cost, spectra = costs(heard, self.rows, self.centres), self.templates.rows[:, :BANDS]
        if self.codes is not None:
            cost = cost.take(self.codes, axis=1, mode="clip")
        layout, usual = self.templates.layout, usual_cost(heard.space)
        return Distances(layout, cost, pause, heard.inputs, spectra, usual, heard.added)


@dataclass(frozen=True)
class Comparison:
    """One recording against one speaker's phones and words."""

    heard: Observation
    phones: Distances
    pauses: Pauses
    words: Distances


class Vocabulary:
    def __init__(self, voice: Voice, lexicon: Lexicon, most_codes: int | None = MOST_CODES) -> None:
        self.space = space = voice.space
        self.templates = word_templates(voice, lexicon)
        self.words = _coded(self.templates, space, most_codes or len(self.templates.rows))
        phones = phone_templates(voice.phones, _phones_of(self.templates), space.width)
        self.phones = _coded(phones, space, len(phones.rows))
        said = [word for each in _languages(self.templates) for word in hesitation_words(each)]
        hesitations = hesitation_templates(voice.phones, said, space.width)
        self.hesitations = _coded(hesitations, space, len(hesitations.rows))

    def hear(self, sound: Sound) -> Observation:
        """Match with no grammar, and take out the channel that this shows."""
        rough = self.words if 0 < len(self.templates.rows) <= _FEW_FRAMES else self.phones
        first = observe(self.space, sound)
        found = rough.distances(first, pause_costs(first))
        path = free_loop(found.cost, found.pause, found.layout).path
        path[sound.noises.strange] = -1
        return observe(self.space, sound, fit_channel(first, rough.templates.rows, path))

    def compare(self, sound: Sound) -> Comparison:
        heard = self.hear(sound)
        phones = self.phones.distances(heard, pause_costs(heard))
        hesitations = self.hesitations.distances(heard, phones.pause)
        pauses = with_fillers(phones, hesitations, sound.noises, self.space.encoded)
        return Comparison(heard, phones, pauses, self.words.distances(heard, pauses.cost))


def _coded(templates: Templates, space: Space, most: int) -> CodedTemplates:
    """A large book's frames are merged by a step of k-means; the second pass is exact anyway."""
    rows, quiet = templates.rows, np.zeros_like(space.noise)
    centres = space.whitened(rows, quiet)
    if len(rows) <= most:
        return CodedTemplates(templates, rows, centres, None)
    points = np.hstack([centres, rows[:, FEATURES:]])
    seeds = points[np.random.default_rng(0).choice(len(points), most, replace=False)]
    parts = np.array_split(points, 1 + len(points) // 500)
    nearest = np.concatenate([squared_distances(part, seeds).argmin(axis=1) for part in parts])
    _, codes, counts = np.unique(nearest, return_inverse=True, return_counts=True)
    sums = np.add.reduceat(rows[np.argsort(codes)], np.cumsum(counts) - counts)
    means = sums / counts[:, None].astype(np.float32)
    return CodedTemplates(templates, means, space.whitened(means, quiet), codes)


def _phones_of(templates: Templates) -> list[str]:
    """Those of the words, and the others of their language."""
    own = {bare(phone) for origin in templates.origins for phone in origin.phones}
    return sorted(own.union(*map(inventory, _languages(templates))))


def _languages(templates: Templates) -> list[str]:
    return sorted({language_of(word) or "en" for word in templates.layout.words} or {"en"})
