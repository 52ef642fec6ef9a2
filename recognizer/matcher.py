"""The `mel` and `neural` methods: a beam search over the grammar, and the verdict on it."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import islice

from phrasebooks import Phrasebook
from recognizer.arrays import Floats
from recognizer.confidence.evidence import Evidence
from recognizer.confidence.verdict import Verdict
from recognizer.frontend.encoder import Encoder
from recognizer.frontend.sound import Sound, prepare
from recognizer.method import Analysis, Meanings, Sensible
from recognizer.results import Phrase, Recognition, WordMatch
from recognizer.search.distances import Distances, usual_cost
from recognizer.search.loop import FreeLoop, Segment, free_loop
from recognizer.search.network import Network, build_network
from recognizer.search.phrases import Found, Path, search
from recognizer.search.rescoring import Rescorer
from recognizer.search.steps import NEVER
from recognizer.search.vocabulary import Vocabulary
from recognizer.settings import Settings
from recognizer.templates.voice import Voice

CUTOFFS = (8, 24, 100)  # in units of a frame's usual cost
NAT = 0.3  # likewise: the price of a wording that is e times less likely
_RESCORED = 5  # meanings, at the least
_MOST_KEYS = 32  # the search tells meanings apart by keys, and asks for no more past this many
_SCRAP = 25  # frames; in so short a sound, a steady vowel can pass for the background


class BeamMatcher:
    """Finds the N best meanings of a recording, and judges whether the first may be obeyed."""

    def __init__(
        self,
        voice: Voice,
        vocabulary: Vocabulary,
        book: Phrasebook,
        settings: Settings,
        encoder: Encoder | None,
    ) -> None:
        self.voice, self.vocabulary, self.settings, self.encoder = (
            voice,
            vocabulary,
            settings,
            encoder,
        )
        self.graph, self.words = book.heard_graph, self.vocabulary.templates.layout.words
        layout = self.vocabulary.templates.layout
        self.network = build_network(self.graph, layout, NAT * usual_cost(voice.space))
        self._rescorer = Rescorer(voice.phones, vocabulary.templates)
        self._verdict = Verdict(voice, self.words, settings.strictness)
        self._meanings = Meanings(book, self.graph)

    def analyse(self, samples: Floats, sensible: Sensible | None, trace: bool) -> Analysis:
        sound = prepare(samples, self.encoder)
        nothing = Recognition("no_speech", method=self.voice.method)
        if not sound.has_speech:
            return Analysis(nothing, sound)
        if not self.words:
            return Analysis(replace(nothing, status="say_again"), sound)
        sound = sound.continued()
        compared = self.vocabulary.compare(sound)
        observed, distances = compared.heard, compared.words
        origins, network = self.vocabulary.templates.origins, self.network
        loop = free_loop(distances.cost, distances.pause, distances.layout)
        wanted = max(self.settings.alternatives, _RESCORED)
        found = self._search(network, distances, loop, wanted, trace)
        if not loop.segments and len(sound.frames) > _SCRAP:
            return Analysis(nothing, sound, distances, loop, found, origins=origins)
        scored = zip(
            self._rescorer.rescore(found.paths, observed, distances.pause), found.paths, strict=True
        )
        ranked = self._meanings.rank(scored, sensible, self._verdict.tie * distances.usual)
        evidence = Evidence(distances, sound)
        heard = [evidence.words[evidence.word_of[segment.template]] for segment in loop.segments]
        recognition = replace(
            nothing,
            status="say_again",
            heard=self._matches(heard, loop.segments, evidence, sound),
            heard_clearly=self._verdict.is_clear(loop.segments, evidence, sound),
        )
        if not ranked:
            return Analysis(recognition, sound, distances, loop, found, origins=origins)
        paths = tuple(path for _, path in ranked)
        rival = min(
            [
                _least_unseen(found, loop, wanted) + ranked[0][0] - found.paths[0].cost,
                *(cost for cost, _ in ranked[1:]),
            ]
        )
        reasons = self._verdict.reasons(paths, max(0, rival - ranked[0][0]), evidence, loop, sound)
        paths = paths[: self.settings.alternatives]
        alternatives = self._phrases(paths, [cost for cost, _ in ranked], evidence, sound)
        accepted = all(reason.passed for reason in reasons)
        recognition = replace(
            recognition,
            status="accepted"
            if accepted and alternatives[0].wording == "standard"
            else "say_again",
            heard_clearly=recognition.heard_clearly
            and (accepted or self._verdict.is_plainly_other(loop, paths[0], evidence)),
            confidence=min(reason.confidence for reason in reasons),
            alternatives=alternatives,
            reasons=reasons,
        )
        return Analysis(recognition, sound, distances, loop, found, paths, origins)

    def _search(
        self, network: Network, distances: Distances, loop: FreeLoop, wanted: int, trace: bool
    ) -> Found:
        """Widen the search until the best phrase is well inside the cut-off, and has its rivals."""
        settings = self.settings
        cutoffs = [cutoff * distances.usual for cutoff in CUTOFFS]
        cutoffs = cutoffs if settings.cutoff is None else [settings.cutoff]
        keys, groups, kept = wanted, settings.max_groups, None
        while True:
            found = search(
                network, distances.cost, distances.pause, loop,
                keys, cutoffs[0], groups, trace,
            )  # fmt: skip
            if kept and not (found.paths and found.paths[0].cost < kept.paths[0].cost + 1):
                return kept  # the far rivals crowded the best phrase out
            meanings = {self._meanings.meaning(path) for path in found.paths}
            if len(meanings) < wanted and len(found.paths) == keys < _MOST_KEYS:
                keys *= 4  # what is corrected or disregarded makes many keys for one meaning
            elif len(meanings) >= wanted or found.exhaustive or len(cutoffs) == 1:
                return found
            else:
                cutoffs = cutoffs[1:]
                if found.paths:  # only far rivals are still missing
                    kept, groups = found, max(8 * keys, groups // 4)

    def _phrases(
        self, paths: Sequence[Path], totals: Sequence[float], evidence: Evidence, sound: Sound
    ) -> tuple[Phrase, ...]:
        """The words of all paths are judged in one go, which is quicker."""
        phrases = [self._meanings.words(path) for path in paths]
        words = [word for phrase in phrases for word in phrase]
        segments = [segment for path in paths for segment in path.segments]
        matches = iter(self._matches(words, segments, evidence, sound))
        return tuple(
            self._meanings.phrase(path, tuple(islice(matches, len(phrase))), cost)
            for path, phrase, cost in zip(paths, phrases, totals, strict=False)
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
