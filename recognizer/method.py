"""What the methods share: their interface, their answer, and ranking paths by meaning."""

from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import Protocol

from phrasebooks import Phrasebook
from phrasebooks.commands import Command
from phrasebooks.grammar.graph import Graph
from phrasebooks.wording.understanding import Understanding
from recognizer.arrays import Floats
from recognizer.confidence.evidence import Signs
from recognizer.frontend.sound import Sound
from recognizer.results import Phrase, Recognition, WordMatch
from recognizer.search.distances import Distances
from recognizer.search.loop import FreeLoop
from recognizer.search.network import Network
from recognizer.search.phrases import Found, Path
from recognizer.templates.bank import Origin

Sensible = Callable[[tuple[Command, ...]], bool]  # whether commands suit the traffic

_SENSELESS = 1.5  # near ties: enough to settle one, too little to overturn clear speech


@dataclass(frozen=True)
class Analysis:
    """A recognition with all that led to it. There is no search where there is no speech."""

    recognition: Recognition
    sound: Sound
    distances: Distances | None = None
    loop: FreeLoop | None = None
    found: Found | None = None
    paths: tuple[Path, ...] = ()  # one for each alternative
    origins: tuple[Origin, ...] = ()  # of the templates in `distances`
    network: Network | None = None  # the one that was searched, if it is not the method's own
    signs: Mapping[str, Signs] | None = None  # against the best phrase, by test


class Method(Protocol):
    """One way to match a recording against a book with a speaker's templates."""

    graph: Graph  # the one that it searches
    network: Network
    words: tuple[str, ...]  # those that have templates

    def analyse(self, samples: Floats, sensible: Sensible | None, trace: bool) -> Analysis: ...


class Meanings:
    """Reads the search's paths through one of a book's graphs as words and commands."""

    def __init__(self, book: Phrasebook, graph: Graph) -> None:
        self._arc_words = [graph.words[word] for word in graph.word.tolist()]
        self._understand = lru_cache(256)(book.understand if book.interpreter else _as_it_stands)
        self._meaning = lru_cache(256)(book.meaning if book.interpreter else tuple)

    def words(self, path: Path) -> tuple[str, ...]:
        return tuple([self._arc_words[arc] for arc in path.arcs])

    def meaning(self, path: Path) -> Hashable:
        return self._meaning(self.words(path))

    def phrase(self, path: Path, matches: tuple[WordMatch, ...], cost: float) -> Phrase:
        understood = self._understand(self.words(path))
        if understood is None:  # it contradicts itself, or has two meanings
            return Phrase(matches, cost, wording="not_standard")
        return Phrase(matches, cost, understood.commands, understood.wording)

    def rank(
        self, scored: Iterable[tuple[float, Path]], sensible: Sensible | None, tie: float
    ) -> list[tuple[float, Path]]:
        """The best path of each meaning, by cost, with senseless commands a near tie behind."""
        best: dict[Hashable, tuple[float, Path]] = {}
        for cost, path in sorted(scored, key=lambda each: each[0]):
            senseless = sensible is not None and not sensible(self.phrase(path, (), 0).commands)
            best.setdefault(self.meaning(path), (cost + _SENSELESS * tie * senseless, path))
        return sorted(best.values(), key=lambda ranked: ranked[0])


def _as_it_stands(words: Sequence[str]) -> Understanding | None:
    return Understanding("standard")
