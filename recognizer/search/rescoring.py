"""The second pass: each of the N best phrases, built anew with its words run together.

The search cannot know a word's neighbours, yet they change its edges most. Here they are known.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from phrasebooks.text import fold
from recognizer.arrays import Floats, Ints
from recognizer.search.chain import align_chain
from recognizer.search.distances import costs
from recognizer.search.loop import Segment
from recognizer.search.phrases import Path
from recognizer.search.vocabulary import Comparison
from recognizer.templates.bank import Templates
from recognizer.templates.building import build
from recognizer.templates.phones import PAUSE, PhoneModel, Saying, in_context

WEIGHT = 0.7  # of this pass; the rest is the search's, which has the recorded templates
_REACH = 8  # frames by which a word may move
_REMEMBERED = 2000  # words between their neighbours


@dataclass(frozen=True)
class Rescored:
    """A path of the search, and how the second pass aligned it."""

    path: Path
    cost: float  # by both passes together
    segments: tuple[Segment, ...]  # whose templates are those of the next two
    distances: Floats  # (input frames, template frames)
    first_frame: Ints


class Rescorer:
    def __init__(self, model: PhoneModel, templates: Templates) -> None:
        self._templates = templates
        words = [fold(templates.layout.words[word]) for word in templates.layout.word_of]
        self._said = [
            (w, origin.phones) for w, origin in zip(words, templates.origins, strict=True)
        ]
        self._built = lru_cache(_REMEMBERED)(lambda saying: build(model, [saying])[0])

    def rescore(self, paths: Sequence[Path], compared: Comparison) -> list[Rescored]:
        if not paths:
            return []
        phrases = [self._candidates(path.segments) for path in paths]
        wanted = {key: 0 for phrase in phrases for word in phrase for key in word}
        number = {key: index for index, key in enumerate(wanted)}
        rows = [self._rows(key) for key in number]
        first = np.cumsum([0, *map(len, rows)], dtype=np.int32)
        cost = costs(compared.heard, np.concatenate(rows))
        aligned = []
        for path, phrase in zip(paths, phrases, strict=True):
            choices = [
                (place, number[key], max(at.start - _REACH, 0), min(at.end + _REACH, len(cost)))
                for place, (word, at) in enumerate(zip(phrase, path.segments, strict=True))
                for key in word
            ]
            total, segments = align_chain(choices, cost, compared.pauses.cost, first)
            aligned.append((path, WEIGHT * (total + path.penalty - path.cost), segments))
        # A phrase said faster than its built words allow is charged as the worst of the others.
        worst = max((change for _, change, segments in aligned if segments), default=0.0)
        searched = compared.words.cost, compared.words.layout.first_frame
        return [
            Rescored(path, path.cost + change, segments, cost, first)
            if segments
            else Rescored(path, path.cost + worst, path.segments, *searched)
            for path, change, segments in aligned
        ]

    def _candidates(self, segments: Sequence[Segment]) -> list[list[Saying | int]]:
        """For each word. One between pauses, or only ever recorded so, may keep its template."""
        origins = self._templates.origins
        words = [self._said[each.template] for each in segments]
        sayings = in_context(words, [(each.start, each.end) for each in segments])
        return [
            [saying, segment.template]
            if saying.before == saying.after == PAUSE or origins[segment.template].only_alone
            else [saying]
            for saying, segment in zip(sayings, segments, strict=True)
        ]

    def _rows(self, key: Saying | int) -> Floats:
        if isinstance(key, Saying):
            return self._built(key)
        return self._templates.rows[self._templates.layout.frames(key)]
