"""A compiled phrasebook."""

import random
from collections import Counter
from collections.abc import Hashable, Sequence
from dataclasses import dataclass, field
from functools import cached_property

from phrasebooks.commands import Command
from phrasebooks.grammar.graph import Graph
from phrasebooks.grammar.walking import Walker
from phrasebooks.native.composing import Composer
from phrasebooks.native.meanings import Interpreter
from phrasebooks.native.outline import CALLSIGN, CORRECTION, Outline
from phrasebooks.numbers import Value
from phrasebooks.text import fold
from phrasebooks.typed import Typist


@dataclass(frozen=True, eq=False, repr=False)
class Phrasebook:
    """What may be said, and what it means. Plain lists and JSGF have an empty outline."""

    name: str
    language: str
    source: str  # the text that it was compiled from
    graph: Graph
    sizes: dict[str, int | None]  # phrases in each group, or under "" in a book without groups
    outline: Outline = field(default_factory=Outline)
    units: tuple[tuple[str, ...], ...] = ()  # fixed runs of words, to be enrolled as one
    interpreter: Interpreter | None = None

    @property
    def words(self) -> tuple[str, ...]:
        return self.graph.words

    @cached_property
    def types(self) -> frozenset[str]:
        """The types of command that it can give."""
        groups = self.outline.groups.values()
        return frozenset(kind for group in groups for kind in group.types) - {CALLSIGN, CORRECTION}

    def values(self, parameter: str) -> tuple[Value, ...]:
        """All that a list or number such as "airline", "fix", "unit" or "runway" can be."""
        known = self.outline.parameters.get(parameter)
        return known.values if known else ()

    def parse(self, words: Sequence[str]) -> tuple[Command, ...] | None:
        """The commands in these spoken words, or None if they are not in the book."""
        path = self._walker.path([[words]])
        if path is None:
            return None
        return self.interpreter.commands(path) if self.interpreter else ()

    def meaning(self, words: Sequence[str]) -> Hashable:
        """Equal for phrases that give the same commands, in whatever order and wording."""
        commands = self.parse(words) if self.interpreter else None
        if commands is None:
            return tuple(map(fold, words))
        return frozenset(Counter(commands).items())

    def spoken(self, text: str) -> tuple[str, ...]:
        """Typed text as words. Digits are read in the way that makes it a phrase of the book."""
        places = self._typist.wordings(text)
        path = self._walker.path(places)
        if path is not None:
            return self._walker.spell(path)
        return tuple(word for words in self._walker.best_effort(places) for word in words)

    def sample(self, rng: random.Random) -> tuple[str, ...]:
        """A random whole transmission, such as a controller might make."""
        if self.interpreter:
            return self._typist.respell(self._composer.sample(rng))
        return self._walker.spell(self._walker.wander(rng))

    def say(self, commands: Sequence[Command]) -> tuple[str, ...] | None:
        """The standard wording, callsign first; None if it is no transmission of this book."""
        callsigns = {command.callsign for command in commands} or {None}
        callsign = callsigns.pop()
        parts = [self.say_callsign(callsign) if callsign else (), *map(self.say_command, commands)]
        if callsigns or None in parts:
            return None
        words = tuple(word for part in parts for word in part or ())
        return words if self.parse(words) else None

    def say_callsign(self, callsign: str) -> tuple[str, ...] | None:
        words = self._composer.say_callsign(callsign)
        return words and self._typist.respell(words)

    def say_command(self, command: Command) -> tuple[str, ...] | None:
        """The standard wording of one instruction, without its callsign."""
        words = self._composer.say(command)
        return words and self._typist.respell(words)

    @cached_property
    def _walker(self) -> Walker:
        return Walker(self.graph)

    @cached_property
    def _typist(self) -> Typist:
        return Typist(self.words, self.language, self.outline)

    @cached_property
    def _composer(self) -> Composer:
        return Composer(self.outline)
