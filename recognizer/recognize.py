"""One speaker's recognizer for one phrasebook."""

from collections.abc import Callable, Hashable, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import islice

import numpy as np

from phrasebooks import Phrasebook
from phrasebooks.commands import Command
from phrasebooks.text import fold
from recognizer.arrays import RATE, Floats
from recognizer.confidence.evidence import Evidence
from recognizer.confidence.verdict import Verdict
from recognizer.frontend.encoder import Encoder
from recognizer.frontend.sound import Sound, prepare
from recognizer.results import Phrase, Recognition, WordMatch
from recognizer.search.distances import Distances, adapted_distances
from recognizer.search.loop import FreeLoop, Segment, free_loop
from recognizer.search.network import build_network
from recognizer.search.phrases import Found, Path, search
from recognizer.search.steps import NEVER, word_costs
from recognizer.settings import Settings
from recognizer.templates.voice import Voice

Sensible = Callable[[tuple[Command, ...]], bool]

CUTOFFS = (7, 22, 200)  # in units of a frame's usual cost
_MOST_KEYS = 32  # the search tells meanings apart by keys, and asks for no more past this many
_SENSELESS = 1.5  # near ties, charged to commands that do not suit the traffic
_SCRAP = 50  # frames; in so short a sound, a steady vowel can pass for the background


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
        self._judge = Verdict(voice, self.settings.strictness)
        self._commands = lru_cache(256)(book.parse if book.interpreter else lambda words: ())
        self._meaning = lru_cache(256)(book.meaning if book.interpreter else tuple)
        self._arc_words = [book.words[word] for word in book.graph.word.tolist()]
        spelling = {fold(word): word for word in book.words}
        spelled = [spelling.get(fold(word), word) for word in voice.words]
        self._template_words = [spelled[word] for word in voice.templates.layout.word_of]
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
            from recognizer.classic.matcher import analyse  # it builds on this module

            return analyse(self, self.voice.codebook, samples, sensible, trace)
        sound = prepare(samples, self.encoder)
        nothing = Recognition("no_speech", method=self.voice.method)
        if not sound.has_speech:
            return Analysis(nothing, sound)
        distances = adapted_distances(self.voice.templates, sound)
        loop = free_loop(distances.cost, distances.pause, distances.layout)
        # The verdict needs a rival, and the context a few to choose from.
        wanted = max(self.settings.alternatives, 5 if sensible else 2)
        found = self._search(distances, loop, wanted, trace)
        if not loop.pieces and len(sound.frames) > _SCRAP:
            return Analysis(nothing, sound, distances, loop, found)
        ranked = self.rank(found.paths, sensible, self._judge.tie * distances.usual)
        evidence = Evidence(distances, sound)
        heard = [self._template_words[piece.template] for piece in loop.pieces]
        recognition = replace(
            nothing,
            status="say_again",
            heard=self._matches(heard, loop.pieces, evidence, sound),
            heard_clearly=self._judge.is_clear(loop.pieces, evidence, sound),
        )
        if not ranked:
            return Analysis(recognition, sound, distances, loop, found)
        paths = tuple(path for _, path in ranked)
        rival = min([_least_unseen(found, loop, wanted), *(cost for cost, _ in ranked[1:])])
        reasons = self._judge.reasons(paths, max(0, rival - ranked[0][0]), evidence, loop, sound)
        paths = paths[: self.settings.alternatives]
        accepted = all(reason.passed for reason in reasons)
        recognition = replace(
            recognition,
            status="accepted" if accepted else "say_again",
            heard_clearly=recognition.heard_clearly
            and (accepted or self._judge.is_plainly_other(loop, paths[0], evidence)),
            confidence=min(reason.confidence for reason in reasons),
            alternatives=self._phrases(paths, evidence, sound),
            reasons=reasons,
        )
        return Analysis(recognition, sound, distances, loop, found, paths)

    def _search(self, distances: Distances, loop: FreeLoop, wanted: int, trace: bool) -> Found:
        """Widen the search until the best phrase is well inside the cut-off, and has its rivals."""
        settings = self.settings
        cutoffs = [cutoff * distances.usual for cutoff in CUTOFFS]
        cutoffs = cutoffs if settings.cutoff is None else [settings.cutoff]
        keys, groups = wanted, settings.max_groups
        while True:
            found = search(
                self.network, distances.cost, distances.pause, loop,
                keys, cutoffs[0], groups, trace,
            )  # fmt: skip
            meanings = {self._meaning(self.words_of(path)) for path in found.paths}
            inside = bool(found.paths) and found.paths[0].cost < loop.cost + cutoffs[0] / 2
            if len(meanings) < wanted and len(found.paths) == keys < _MOST_KEYS:
                keys *= 4  # what is corrected or disregarded makes many keys for one meaning
            elif (inside and len(meanings) >= wanted) or found.exhaustive or len(cutoffs) == 1:
                return found
            else:
                cutoffs = cutoffs[1:]
                if inside:  # only far rivals are still missing
                    groups = max(8 * keys, groups // 4)

    def rank(
        self, paths: Sequence[Path], sensible: Sensible | None, tie: float
    ) -> list[tuple[float, Path]]:
        """The best path of each meaning, by cost, with senseless commands a near tie behind."""
        best: dict[Hashable, tuple[float, Path]] = {}
        for path in paths:
            words = self.words_of(path)
            senseless = sensible is not None and not sensible(self._commands(words) or ())
            best.setdefault(self._meaning(words), (path.cost + _SENSELESS * tie * senseless, path))
        return sorted(best.values(), key=lambda ranked: ranked[0])

    def words_of(self, path: Path) -> tuple[str, ...]:
        return tuple([self._arc_words[arc] for arc in path.arcs])

    def _phrases(
        self, paths: Sequence[Path], evidence: Evidence, sound: Sound
    ) -> tuple[Phrase, ...]:
        """The words of all paths are judged in one go, which is quicker."""
        phrases = [self.words_of(path) for path in paths]
        words = [word for phrase in phrases for word in phrase]
        pieces = [piece for path in paths for piece in path.pieces]
        matches = iter(self._matches(words, pieces, evidence, sound))
        return tuple(
            Phrase(tuple(islice(matches, len(phrase))), path.cost, self._commands(phrase) or ())
            for path, phrase in zip(paths, phrases, strict=True)
        )

    def _matches(
        self, words: Sequence[str], pieces: Sequence[Segment], evidence: Evidence, sound: Sound
    ) -> tuple[WordMatch, ...]:
        confidences = self._judge.word_confidences(pieces, evidence).tolist()
        return tuple(
            WordMatch(word, *sound.seconds(piece.start, piece.end), piece.cost, confidence)
            for word, piece, confidence in zip(words, pieces, confidences, strict=True)
        )


def _least_unseen(found: Found, loop: FreeLoop, wanted: int) -> float:
    """The least that a meaning can cost if the search did not return it."""
    if len(found.paths) >= wanted:
        return found.paths[-1].cost
    return NEVER if found.exhaustive else loop.cost + found.cutoff
