"""What the methods share: their interface, their answer, and ranking paths by meaning."""

from collections.abc import Callable, Hashable, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import Protocol

from phrasebooks import Phrasebook
from phrasebooks.commands import Command
from recognizer.arrays import Floats
from recognizer.frontend.sound import Sound
from recognizer.results import Recognition
from recognizer.search.distances import Distances
from recognizer.search.loop import FreeLoop
from recognizer.search.network import Network
from recognizer.search.phrases import Found, Path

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


class Method(Protocol):
    """One way to match a recording against a book with a speaker's templates."""

    network: Network

    def analyse(self, samples: Floats, sensible: Sensible | None, trace: bool) -> Analysis: ...


class Meanings:
    """Reads the search's paths as words and commands of one book."""

    def __init__(self, book: Phrasebook) -> None:
        self._arc_words = [book.words[word] for word in book.graph.word.tolist()]
        self._parse = lru_cache(256)(book.parse if book.interpreter else lambda words: ())
        self._meaning = lru_cache(256)(book.meaning if book.interpreter else tuple)

    def words(self, path: Path) -> tuple[str, ...]:
        return tuple([self._arc_words[arc] for arc in path.arcs])

    def commands(self, path: Path) -> tuple[Command, ...]:
        return self._parse(self.words(path)) or ()

    def meaning(self, path: Path) -> Hashable:
        return self._meaning(self.words(path))

    def rank(
        self, paths: Sequence[Path], sensible: Sensible | None, tie: float
    ) -> list[tuple[float, Path]]:
        """The best path of each meaning, by cost, with senseless commands a near tie behind."""
        best: dict[Hashable, tuple[float, Path]] = {}
        for path in paths:
            senseless = sensible is not None and not sensible(self.commands(path))
            best.setdefault(self.meaning(path), (path.cost + _SENSELESS * tie * senseless, path))
        return sorted(best.values(), key=lambda ranked: ranked[0])
