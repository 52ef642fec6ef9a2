"""The `classic` method, from samples to a verdict."""

import numpy as np

from phrasebooks import Phrasebook
from recognizer.arrays import Floats
from recognizer.classic.features import city_block, six_features, speech_only
from recognizer.classic.search import CUTOFF, search
from recognizer.classic.verdict import TIE, reasons, word_confidences
from recognizer.frontend.sound import Sound, prepare
from recognizer.method import Analysis, Meanings, Sensible
from recognizer.results import Phrase, Recognition, WordMatch
from recognizer.search.distances import Distances
from recognizer.search.network import build_network
from recognizer.search.phrases import Path
from recognizer.settings import Settings
from recognizer.templates.bank import Origin
from recognizer.templates.codebook import Codebook


class ClassicMatcher:
    """Matches six features a frame against one recorded template for each word."""

    def __init__(self, codebook: Codebook, book: Phrasebook, settings: Settings) -> None:
        self._codebook, self._settings = codebook, settings
        self.graph, self.words = book.graph, codebook.layout.words
        self._meanings = Meanings(book, book.graph)
        sources = codebook.sources.tolist()
        self._origins = tuple(Origin((), (int(take), start, end)) for take, start, end in sources)
        self.network = build_network(book.graph, codebook.layout)

    def analyse(self, samples: Floats, sensible: Sensible | None, trace: bool) -> Analysis:
        codebook, settings = self._codebook, self._settings
        sound = prepare(samples)
        if not sound.has_speech:
            return Analysis(Recognition("no_speech", method="classic"), sound)
        sound = speech_only(sound)
        distances = code_distances(codebook, sound)
        found = search(self.network, distances.cost, settings, trace)
        scored = [(path.cost, path) for path in found.paths]
        ranked = self._meanings.rank(scored, sensible, TIE * codebook.typical)
        paths = tuple(path for _, path in ranked[: settings.alternatives])
        recognition = Recognition("say_again", method="classic")
        if ranked:
            # With no rival left, the lead is at least what cut the rivals off.
            alone = min(CUTOFF, CUTOFF if settings.cutoff is None else settings.cutoff)
            margin = ranked[1][0] - ranked[0][0] if len(ranked) > 1 else alone
            tests = reasons(paths[0], margin, distances.cost, codebook, sound, settings.strictness)
            recognition = Recognition(
                "accepted" if all(test.passed for test in tests) else "say_again",
                min(test.confidence for test in tests),
                tuple(self._phrase(path, distances.cost, sound) for path in paths),
                reasons=tests,
                method="classic",
            )
        return Analysis(recognition, sound, distances, None, found, paths, self._origins)

    def _phrase(self, path: Path, cost: Floats, sound: Sound) -> Phrase:
        words = self._meanings.words(path)
        confidences = word_confidences(path.segments, cost, self._codebook)
        matches = tuple(
            WordMatch(word, *sound.seconds(segment.start, segment.end), segment.cost, confidence)
            for word, segment, confidence in zip(words, path.segments, confidences, strict=True)
        )
        return self._meanings.phrase(path, matches, path.cost)


def code_distances(codebook: Codebook, sound: Sound) -> Distances:
    """A frame's distance to each code is computed once, and looked up for the template frames."""
    inputs = six_features(sound.power)
    cost = city_block(inputs, codebook.vectors).take(codebook.codes, axis=1)
    return Distances(
        layout=codebook.layout,
        cost=cost,
        pause=np.zeros(len(cost), np.float32),  # no path has a pause
        inputs=inputs,
        spectra=codebook.vectors[codebook.codes],
    )
