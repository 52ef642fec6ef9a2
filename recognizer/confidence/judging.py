"""From the ranked phrases of one recording to the answer."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from phrasebooks.diagnosis.homophones import HOMOPHONES
from recognizer.confidence.evidence import Evidence, Signs
from recognizer.confidence.verdict import Verdict
from recognizer.results import Edge, Phrase, Recognition, WordMatch
from recognizer.search.loop import FreeLoop, Segment
from recognizer.search.phrases import Path
from recognizer.search.rescoring import Rescored
from recognizer.search.steps import word_costs
from recognizer.search.vocabulary import Comparison

# In usual costs. Before words outside the grammar are charged, they must fit this much better than
# the book's phrase, and each this much better than any other word.
_PLAINLY_OTHER, _PLAIN_LEAD = 2.5, 2.0
_ROOM = 4  # frames
_WHOLE = 0.9  # below this chance of being whole, a refusal is put down to the key


@dataclass(frozen=True)
class Ranked:
    """One meaning's best phrase."""

    phrase: Phrase  # whose matches are yet to be made
    words: tuple[str, ...]
    rescored: Rescored


class Judge:
    """Weighs the phrases that were found in one recording."""

    def __init__(
        self, verdict: Verdict, compared: Comparison, loop: FreeLoop, doubt: float
    ) -> None:
        self._verdict, self._compared, self._loop = verdict, compared, loop
        self._evidence, self._sound = Evidence(compared, doubt), compared.heard.sound

    def tests(self, ranked: Sequence[Ranked], lead: float) -> dict[str, Signs]:
        """The signs against the first phrase. `lead` is its cost's over any other meaning's."""
        evidence, best = self._evidence, ranked[0].rescored
        words = evidence.words(best)
        return {
            "worst_word": words,
            "margin": evidence.margin(
                best, words, ranked[1].rescored if ranked[1:] else None, lead
            ),
            "free_loop": evidence.behind_loop(best.path.segments, self._loop),
            "unexplained_speech": evidence.unexplained(best.segments),
            "whole_recording": evidence.edges(best.segments),
        }

    def answer(self, ranked: Sequence[Ranked], tests: dict[str, Signs], method: str) -> Recognition:
        verdict, best = self._verdict, ranked[0]
        standard = best.phrase.wording == "standard"
        # Wording that is not standard is a mistake, so it must be surer even to be obeyed.
        charged = best.phrase.wording == "not_standard"
        needed = verdict.to_charge if charged else verdict.to_obey
        confidence, reasons = verdict.reasons(tests, self._sound, needed)
        signs = [tests["worst_word"], *(self._evidence.words(r.rescored) for r in ranked[1:])]
        return Recognition(
            "accepted" if standard and confidence >= needed else "say_again",
            confidence,
            tuple(
                replace(each.phrase, matches=self._matches(each.words, each.rescored, own))
                for each, own in zip(ranked, signs, strict=True)
            ),
            reasons=reasons,
            method=method,
            doubtful=confidence < verdict.to_charge,
            hesitations=self._evidence.hesitations(best.rescored.segments),
            cut=None if confidence >= needed else self._cut(tests["whole_recording"]),
        )

    def heard(self, best: Rescored | None, sure: bool) -> tuple[tuple[WordMatch, ...], bool]:
        """The free loop's words, and whether they are beyond doubt what was said."""
        found, segments = self._compared.words, self._loop.segments
        if not segments:
            return (), False
        evidence, layout = self._evidence, found.layout
        path = Path((), segments, self._loop.cost, 0)
        loop = Rescored(path, path.cost, segments, found.cost, layout.first_frame)
        words = [layout.words[layout.word_of[each.template]] for each in loop.path.segments]
        matches = self._matches(words, loop, signs := evidence.words(loop))
        if sure:  # nothing will be made of them
            return matches, all(match.confidence >= self._verdict.to_charge for match in matches)
        tests = {
            "worst_word": signs,
            "unexplained_speech": evidence.unexplained(loop.segments),
            "whole_recording": evidence.edges(loop.segments),
        }
        confidence, _ = self._verdict.reasons(tests, self._sound, 0)
        whole = self._cut(tests["whole_recording"]) is None and self._has_room(segments)
        clear = whole and confidence >= self._verdict.to_charge
        return matches, clear and self._plainly_other(best)

    def _has_room(self, segments: Sequence[Segment]) -> bool:
        """With no pause at an edge, the key may have taken a whole word and left no trace."""
        recorded = self._sound.recorded
        return min(segments[0].start - recorded.start, recorded.stop - segments[-1].end) >= _ROOM

    def _cut(self, edges: Signs) -> Edge | None:
        """Of a phrase that was refused: the end of the recording that has speech right up to it."""
        start, end = self._verdict.chances("whole_recording", edges)
        return None if min(start, end) > _WHOLE else "start" if start < end else "end"

    def _plainly_other(self, best: Rescored | None) -> bool:
        """Whether the free loop differs from the book's best phrase by more than a mishearing."""
        ours = best.path.segments if best else ()
        if ours and self._evidence.behind_loop(ours, self._loop).rows[0, 0] < np.log1p(
            _PLAINLY_OTHER
        ):
            return False
        return all(map(self._plain, self._evidence.unmatched(self._loop.segments, ours)))

    def _plain(self, segment: Segment) -> bool:
        found, frames = self._compared.words, slice(segment.start, segment.end)
        costs = word_costs(found.cost[frames], found.pause[frames], found.layout)
        words, own = found.layout.words, found.layout.word_of[segment.template]
        twins = next((group for group in HOMOPHONES if words[own] in group), {words[own]})
        rival = min(
            (c for w, c in zip(words, costs, strict=True) if w not in twins), default=np.inf
        )
        return bool(rival - costs[own] > _PLAIN_LEAD * found.usual)

    def _matches(self, words: Sequence[str], said: Rescored, signs: Signs) -> tuple[WordMatch, ...]:
        chances = self._verdict.chances("worst_word", signs).tolist()
        return tuple(
            WordMatch(word, *self._sound.seconds(segment.start, segment.end), segment.cost, chance)
            for word, segment, chance in zip(words, said.path.segments, chances, strict=True)
        )
