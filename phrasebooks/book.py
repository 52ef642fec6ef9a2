"""A compiled phrasebook."""

import random
from collections.abc import Hashable, Sequence

from phrasebooks.commands import Command
from phrasebooks.graph import Graph
from phrasebooks.text import fold, split_words
from phrasebooks.walking import Walker


class Phrasebook:
    """What may be said, and what it means."""

    def __init__(
        self, name: str, language: str, graph: Graph, units: tuple[tuple[str, ...], ...] = ()
    ) -> None:
        self.name = name
        self.language = language
        self.graph = graph
        self.words = graph.words
        self.units = units
        self._walker = Walker(graph)

    def parse(self, words: Sequence[str]) -> tuple[Command, ...] | None:
        return None if self._walker.path([[words]]) is None else ()

    def meaning(self, words: Sequence[str]) -> Hashable:
        return tuple(map(fold, words))

    def spoken(self, text: str) -> tuple[str, ...]:
        spelled = {fold(word): word for word in self.words}
        return tuple(spelled.get(fold(word), word) for word in split_words(text))

    def sample(self, rng: random.Random) -> tuple[str, ...]:
        return self._walker.spell(self._walker.wander(rng))
