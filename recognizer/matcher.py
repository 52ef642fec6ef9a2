"""The `mel` and `neural` methods: a beam search over the grammar, a second pass, and a verdict."""

from dataclasses import replace

from phrasebooks import Phrasebook
from recognizer.arrays import Floats
from recognizer.confidence.judging import Judge, Ranked
from recognizer.confidence.verdict import Verdict, usual_doubt
from recognizer.frontend.encoder import Encoder
from recognizer.frontend.sound import prepare
from recognizer.method import Analysis, Meanings, Sensible
from recognizer.results import Recognition
from recognizer.search.distances import Distances, usual_cost
from recognizer.search.loop import FreeLoop, free_loop
from recognizer.search.network import Network, build_network
from recognizer.search.phrases import Found, search
from recognizer.search.rescoring import Rescorer
from recognizer.search.steps import NEVER
from recognizer.search.vocabulary import Comparison, Vocabulary
from recognizer.settings import Settings
from recognizer.templates.voice import Voice

# In units of a frame's usual cost.
CUTOFFS = (8, 24, 100)
NAT = 0.3  # the price of a wording that is e times less likely
_TIE = 1.0  # between two phrases that differ in one short word

_BENEFIT = 2.5  # of the doubt: how many times dearer a mistake is made before it is charged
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
        self.voice, self.vocabulary = voice, vocabulary
        self.settings, self.encoder = settings, encoder
        layout = vocabulary.templates.layout
        self.graph, self.words = book.heard_graph, layout.words
        self.network = build_network(self.graph, layout, NAT * usual_cost(voice.space))
        self._wanted = max(settings.alternatives, _RESCORED)
        self._rescorer = Rescorer(voice.phones, vocabulary.templates)
        self._verdict, self._doubt = Verdict(voice, settings.strictness), usual_doubt(voice)
        self._meanings = Meanings(book, self.graph)

    def analyse(self, samples: Floats, sensible: Sensible | None, trace: bool) -> Analysis:
        sound = prepare(samples, self.encoder)
        if not sound.has_speech:
            return Analysis(Recognition("no_speech", method=self.voice.method), sound)
        if not self.words:
            return Analysis(Recognition("say_again", method=self.voice.method), sound)
        compared = self.vocabulary.compare(sound.continued())
        loop = free_loop(compared.words.cost, compared.words.pause, compared.words.layout)
        analysis = self._decide(self.network, compared, loop, sensible, trace)
        first = analysis.recognition
        if not first.sure or first.wording != "not_standard":
            return analysis
        # A mumbled "turn" is not one that was left out. If the standard wording is near, it wins.
        lenient = self.network._replace(penalty=self.network.penalty * _BENEFIT)
        second = self._decide(lenient, compared, loop, sensible, trace)
        best = second.recognition.alternatives[:1]
        if not best or best[0].wording != "standard" or best[0].commands != first.understood:
            return analysis
        return replace(second, network=lenient)

    def _decide(
        self,
        network: Network,
        compared: Comparison,
        loop: FreeLoop,
        sensible: Sensible | None,
        trace: bool,
    ) -> Analysis:
        sound, method = compared.heard.sound, self.voice.method
        found = self._search(network, compared.words, loop, trace)
        analysis = Analysis(
            Recognition("no_speech", method=method), sound, compared.words, loop, found,
            origins=self.vocabulary.templates.origins,
        )  # fmt: skip
        # A mumbled word may pass for a hesitation, so that gets a hearing.
        if not (loop.segments or compared.pauses.hesitation.any() or len(sound.frames) <= _SCRAP):
            return analysis
        judge = Judge(self._verdict, compared, loop, self._doubt)
        ranked, lead = self._rank(found, compared, sensible)
        recognition = Recognition("say_again", method=method)
        if ranked:
            signs, ranked = judge.tests(ranked, lead), ranked[: self.settings.alternatives]
            paths = tuple(each.rescored.path for each in ranked)
            analysis = replace(analysis, paths=paths, signs=signs)
            recognition = judge.answer(ranked, signs, method)
        heard, clear = judge.heard(ranked[0].rescored if ranked else None, recognition.sure)
        return replace(analysis, recognition=replace(recognition, heard=heard, heard_clearly=clear))

    def _search(self, network: Network, distances: Distances, loop: FreeLoop, trace: bool) -> Found:
        """Widen the search until the best phrase has its rivals."""
        settings, wanted = self.settings, self._wanted
        cutoffs = [cutoff * distances.usual for cutoff in CUTOFFS]
        cutoffs = cutoffs if settings.cutoff is None else [settings.cutoff]
        keys, groups, kept = wanted, settings.max_groups, None
        while True:
            found = search(
                network, distances.cost, distances.pause, loop, keys, cutoffs[0], groups, trace
            )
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

    def _rank(
        self, found: Found, compared: Comparison, sensible: Sensible | None
    ) -> tuple[list[Ranked], float]:
        """The best phrase of each meaning, and the lead of the first over all others."""
        meanings = self._meanings
        rescored = {each.path.group: each for each in self._rescorer.rescore(found.paths, compared)}
        scored = [(each.cost, each.path) for each in rescored.values()]
        order = meanings.rank(scored, sensible, _TIE * compared.words.usual)
        if not order:
            return [], 0.0
        ranked = [
            Ranked(meanings.phrase(path, (), cost), meanings.words(path), rescored[path.group])
            for cost, path in order
        ]
        if len(order) > 1:
            return ranked, order[1][0] - order[0][0]
        if len(found.paths) >= self._wanted:  # any other meaning lies behind them all
            return ranked, found.paths[-1].cost - found.paths[0].cost
        return ranked, NEVER if found.exhaustive else found.cutoff / 2
