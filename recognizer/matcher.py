"""The `mel` and `neural` methods: a beam search over the grammar, and the verdict on it."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import islice

from phrasebooks import Phrasebook
from phrasebooks.text import fold
from recognizer.arrays import Floats
from recognizer.confidence.evidence import Evidence
from recognizer.confidence.verdict import Verdict
from recognizer.frontend.encoder import Encoder
from recognizer.frontend.sound import Sound, prepare
from recognizer.method import Analysis, Meanings, Sensible
from recognizer.results import Phrase, Recognition, WordMatch
from recognizer.search.distances import Distances, adapted_distances
from recognizer.search.loop import FreeLoop, Segment, free_loop
from recognizer.search.network import build_network
from recognizer.search.phrases import Found, Path, search
from recognizer.search.steps import NEVER
from recognizer.settings import Settings
from recognizer.templates.voice import Voice

CUTOFFS = (7, 22, 200)  # in units of a frame's usual cost
_MOST_KEYS = 32  # the search tells meanings apart by keys, and asks for no more past this many
_SCRAP = 50  # frames; in so short a sound, a steady vowel can pass for the background


class BeamMatcher:
    """Finds the N best meanings of a recording, and judges whether the first may be obeyed."""

    def __init__(
        self, voice: Voice, book: Phrasebook, settings: Settings, encoder: Encoder | None
    ) -> None:
        self.voice, self.settings, self.encoder = voice, settings, encoder
        self.network = build_network(book.graph, voice.templates.layout)
        self._verdict = Verdict(voice, settings.strictness)
        self._meanings = Meanings(book)
        spelling = {fold(word): word for word in book.words}
        spelled = [spelling.get(fold(word), word) for word in voice.words]
        self._template_words = [spelled[word] for word in voice.templates.layout.word_of]

    def analyse(self, samples: Floats, sensible: Sensible | None, trace: bool) -> Analysis:
        sound = prepare(samples, self.encoder)
        nothing = Recognition("no_speech", method=self.voice.method)
        if not sound.has_speech:
            return Analysis(nothing, sound)
        distances = adapted_distances(self.voice.templates, sound)
        loop = free_loop(distances.cost, distances.pause, distances.layout)
        # The verdict needs a rival, and the context a few to choose from.
        wanted = max(self.settings.alternatives, 5 if sensible else 2)
        found = self._search(distances, loop, wanted, trace)
        if not loop.segments and len(sound.frames) > _SCRAP:
            return Analysis(nothing, sound, distances, loop, found)
        ranked = self._meanings.rank(found.paths, sensible, self._verdict.tie * distances.usual)
        evidence = Evidence(distances, sound)
        heard = [self._template_words[segment.template] for segment in loop.segments]
        recognition = replace(
            nothing,
            status="say_again",
            heard=self._matches(heard, loop.segments, evidence, sound),
            heard_clearly=self._verdict.is_clear(loop.segments, evidence, sound),
        )
        if not ranked:
            return Analysis(recognition, sound, distances, loop, found)
        paths = tuple(path for _, path in ranked)
        rival = min([_least_unseen(found, loop, wanted), *(cost for cost, _ in ranked[1:])])
        reasons = self._verdict.reasons(paths, max(0, rival - ranked[0][0]), evidence, loop, sound)
        paths = paths[: self.settings.alternatives]
        accepted = all(reason.passed for reason in reasons)
        recognition = replace(
            recognition,
            status="accepted" if accepted else "say_again",
            heard_clearly=recognition.heard_clearly
            and (accepted or self._verdict.is_plainly_other(loop, paths[0], evidence)),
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
            meanings = {self._meanings.meaning(path) for path in found.paths}
            inside = bool(found.paths) and found.paths[0].cost < loop.cost + cutoffs[0] / 2
            if len(meanings) < wanted and len(found.paths) == keys < _MOST_KEYS:
                keys *= 4  # what is corrected or disregarded makes many keys for one meaning
            elif (inside and len(meanings) >= wanted) or found.exhaustive or len(cutoffs) == 1:
                return found
            else:
                cutoffs = cutoffs[1:]
                if inside:  # only far rivals are still missing
                    groups = max(8 * keys, groups // 4)

    def _phrases(
        self, paths: Sequence[Path], evidence: Evidence, sound: Sound
    ) -> tuple[Phrase, ...]:
        """The words of all paths are judged in one go, which is quicker."""
        phrases = [self._meanings.words(path) for path in paths]
        words = [word for phrase in phrases for word in phrase]
        segments = [segment for path in paths for segment in path.segments]
        matches = iter(self._matches(words, segments, evidence, sound))
        return tuple(
            Phrase(tuple(islice(matches, len(phrase))), path.cost, self._meanings.commands(path))
            for path, phrase in zip(paths, phrases, strict=True)
        )

    def _matches(
        self, words: Sequence[str], segments: Sequence[Segment], evidence: Evidence, sound: Sound
    ) -> tuple[WordMatch, ...]:
        confidences = self._verdict.word_confidences(segments, evidence).tolist()
        return tuple(
            WordMatch(word, *sound.seconds(segment.start, segment.end), segment.cost, confidence)
            for word, segment, confidence in zip(words, segments, confidences, strict=True)
        )


def _least_unseen(found: Found, loop: FreeLoop, wanted: int) -> float:
    """The least that a meaning can cost if the search did not return it."""
    if len(found.paths) >= wanted:
        return found.paths[-1].cost
    return NEVER if found.exhaustive else loop.cost + found.cutoff
