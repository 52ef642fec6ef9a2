"""One speaker's recognizer for one phrasebook."""

from collections.abc import Callable, Hashable, Sequence
from dataclasses import dataclass, replace

import numpy as np

from phrasebooks import Phrasebook
from phrasebooks.commands import Command
from phrasebooks.text import fold
from recognizer.arrays import RATE, Floats
from recognizer.distances import Distances, adapted_distances
from recognizer.encoder import Encoder
from recognizer.results import Phrase, Recognition, WordMatch
from recognizer.search.loop import FreeLoop, Piece, free_loop
from recognizer.search.network import build_network
from recognizer.search.phrases import Found, Path, search
from recognizer.search.steps import word_costs
from recognizer.settings import Settings
from recognizer.sound import Sound, prepare
from recognizer.verdict import TIE, Judge
from recognizer.voice import Voice

Sensible = Callable[[tuple[Command, ...]], bool]

CUTOFF = 250.0
_WIDER = 4  # times the cut-off, for a second try


@dataclass(frozen=True)
class Analysis:
    """A recognition with all that led to it. There is no search where there is no speech."""

    recognition: Recognition
    sound: Sound
    distances: Distances | None = None
    loop: FreeLoop | None = None
    found: Found | None = None
    paths: tuple[Path, ...] = ()  # one for each alternative


class Recognizer:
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
        self.network = build_network(book.graph, voice.templates.layout)
        self._judge = Judge(voice, self.settings.strictness)
        self._spelling = {fold(word): word for word in book.words}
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
        if self.voice.codebook:
            from recognizer.classic.engine import analyse  # it builds on this module

            return analyse(self, self.voice.codebook, samples, sensible, trace)
        sound = prepare(samples, self.encoder)
        nothing = Recognition("no_speech", method=self.voice.method)
        if not sound.has_speech:
            return Analysis(nothing, sound)
        distances = adapted_distances(self.voice.templates, sound)
        loop = free_loop(distances.cost, distances.pause, distances.layout)
        found = self._search(distances, loop, trace)
        ranked = self._rank(found.paths, sensible)
        heard = self._matches(self._loop_words(loop), loop.pieces, distances, sound)
        recognition = replace(nothing, status="say_again" if heard else "no_speech", heard=heard)
        paths = tuple(path for _, path in ranked[: self.settings.alternatives])
        if ranked:
            margin = ranked[1][0] - ranked[0][0] if len(ranked) > 1 else CUTOFF
            reasons = self._judge.reasons(paths[0], margin, loop, distances, sound)
            recognition = replace(
                recognition,
                status="accepted" if all(r.passed for r in reasons) else recognition.status,
                confidence=min(reason.confidence for reason in reasons),
                alternatives=tuple(self._phrase(path, distances, sound) for path in paths),
                heard_clearly=bool(heard) and min(match.confidence for match in heard) > 0.9,
                reasons=reasons,
            )
        return Analysis(recognition, sound, distances, loop, found, paths)

    def _search(self, distances: Distances, loop: FreeLoop, trace: bool) -> Found:
        settings = self.settings
        meanings = max(2, settings.alternatives)  # the verdict needs a rival
        cutoffs = [CUTOFF, CUTOFF * _WIDER] if settings.cutoff is None else [settings.cutoff]
        for cutoff in cutoffs:
            found = search(
                self.network, distances.cost, distances.pause, loop,
                meanings, cutoff, settings.max_groups, trace,
            )  # fmt: skip
            if found.exhaustive or (found.paths and found.paths[0].cost < loop.cost + cutoff / 2):
                break
        return found

    def _rank(self, paths: Sequence[Path], sensible: Sensible | None) -> list[tuple[float, Path]]:
        """The best path of each meaning, by cost, with senseless commands a near tie behind."""
        best: dict[Hashable, tuple[float, Path]] = {}
        for path in paths:
            words = self._words(path)
            senseless = sensible and not sensible(self.book.parse(words) or ())
            best.setdefault(
                self.book.meaning(words), (path.cost + 1.5 * TIE * bool(senseless), path)
            )
        return sorted(best.values(), key=lambda ranked: ranked[0])

    def _words(self, path: Path) -> list[str]:
        graph = self.book.graph
        return [graph.words[graph.word[arc]] for arc in path.arcs]

    def _loop_words(self, loop: FreeLoop) -> list[str]:
        word_of = self.voice.templates.layout.word_of
        words = [self.voice.words[word_of[piece.template]] for piece in loop.pieces]
        return [self._spelling.get(fold(word), word) for word in words]

    def _phrase(self, path: Path, distances: Distances, sound: Sound) -> Phrase:
        words = self._words(path)
        matches = self._matches(words, path.pieces, distances, sound)
        return Phrase(matches, path.cost, self.book.parse(words) or ())

    def _matches(
        self, words: Sequence[str], pieces: Sequence[Piece], distances: Distances, sound: Sound
    ) -> tuple[WordMatch, ...]:
        confidences = self._judge.word_confidences(pieces, distances)
        return tuple(
            WordMatch(word, *sound.seconds(piece.start, piece.end), piece.cost, float(confidence))
            for word, piece, confidence in zip(words, pieces, confidences, strict=True)
        )
