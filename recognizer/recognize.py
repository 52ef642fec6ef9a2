"""One speaker's recognizer for one phrasebook."""

import numpy as np

from phrasebooks import Phrasebook
from phrasebooks.text import fold
from recognizer.arrays import RATE, Floats
from recognizer.classic.matcher import ClassicMatcher
from recognizer.frontend.encoder import Encoder
from recognizer.frontend.sound import prepare
from recognizer.matcher import BeamMatcher
from recognizer.method import Analysis, Method, Sensible
from recognizer.results import Recognition
from recognizer.search.distances import adapted_distances
from recognizer.search.steps import word_costs
from recognizer.settings import Settings
from recognizer.templates.voice import Voice


class Recognizer:
    """Turns recordings into phrases of one book, by the method that the voice was trained for."""

    def __init__(
        self,
        voice: Voice,
        book: Phrasebook,
        settings: Settings | None = None,
        encoder: Encoder | None = None,
    ) -> None:
        if voice.templates.encoded and not encoder:
            raise ValueError("this voice needs the encoder that it was trained with")
        self.voice = voice
        self.book = book
        self.settings = settings or Settings()
        self.encoder = encoder if voice.templates.encoded else None
        self._method: Method = (
            ClassicMatcher(voice.codebook, book, self.settings)
            if voice.codebook
            else BeamMatcher(voice, book, self.settings, self.encoder)
        )
        self.network = self._method.network
        recorded = set(map(fold, voice.words))
        self.missing_words = tuple(word for word in book.words if fold(word) not in recorded)

    def warm_up(self) -> None:
        """Load the kernels now, so that the first phrase does not wait for them."""
        hiss = np.random.default_rng(0).normal(0, 0.1, RATE) * np.hanning(RATE) ** 4
        self.recognize(hiss.astype(np.float32))

    def recognize(self, samples: Floats, sensible: Sensible | None = None) -> Recognition:
        """`sensible` says whether commands suit the traffic; it breaks near ties, no more."""
        return self.analyse(samples, sensible).recognition

    def word_costs(self, samples: Floats) -> tuple[Floats, float]:
        """For a piece that holds one word: the cost of each word of the voice, and of none."""
        found = adapted_distances(self.voice.templates, prepare(samples, self.encoder))
        return word_costs(found.cost, found.pause, found.layout), float(found.pause.sum())

    def analyse(
        self, samples: Floats, sensible: Sensible | None = None, trace: bool = False
    ) -> Analysis:
        return self._method.analyse(samples, sensible, trace)
