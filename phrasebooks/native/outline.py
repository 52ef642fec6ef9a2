"""What a book in our own format says, as plain data."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from phrasebooks.grammar.patterns import Pattern, Reference
from phrasebooks.numbers import Value, wordings

START, END = "start", "end"  # the first row and the last column of the follow table

# Types that act on the transmission itself.
CALLSIGN, CORRECTION, DISREGARD = "CALLSIGN", "CORRECTION", "DISREGARD"
REPAIRS = frozenset({CORRECTION, DISREGARD, "SAY_AGAIN", "NEGATIVE"})
UNITS = ("FL", "FT", "M", "DEG", "KT", "KMH", "HPA", "MMHG", "MHZ")


@dataclass(frozen=True)
class Parameter:
    """A list of names (kind "list") or a kind of number, with all the values that it may have."""

    name: str
    kind: str
    values: tuple[Value, ...]
    language: str
    line: int
    names: Mapping[Value, list[tuple[str, ...]]] = field(default_factory=dict)

    def wordings(self, value: Value) -> list[tuple[str, ...]]:
        """Every way to say one of its values, the standard one first."""
        if self.kind == "list":
            return self.names[value]
        return wordings(self.kind, value, self.language)


@dataclass(frozen=True)
class Meaning:
    """A command with gaps: a Reference stands for the value spoken for that parameter."""

    type: str
    value: Reference | Value | None = None
    unit: Reference | Value | None = None
    qualifier: Reference | Value | None = None

    @property
    def fields(self) -> tuple[Reference | Value | None, ...]:
        return self.value, self.unit, self.qualifier


@dataclass(frozen=True)
class Sentence:
    """A sentence type. A greeting has no meanings; most others have one."""

    pattern: Pattern
    meanings: tuple[Meaning, ...]
    line: int


@dataclass(frozen=True)
class Group:
    name: str
    sentences: list[Sentence]
    line: int

    @property
    def types(self) -> frozenset[str]:
        return frozenset(m.type for sentence in self.sentences for m in sentence.meanings)


@dataclass(frozen=True)
class Outline:
    """Empty for plain lists and JSGF."""

    language: str = "en"
    parameters: dict[str, Parameter] = field(default_factory=dict)
    parts: dict[str, Pattern] = field(default_factory=dict)  # each after those that it uses
    groups: dict[str, Group] = field(default_factory=dict)
    follows: dict[str, tuple[str, ...]] = field(default_factory=dict)  # START or a group: next ones


def reachable(follows: Mapping[str, tuple[str, ...]], first: str) -> set[str]:
    """All that can come after `first`, at once or later."""
    found: set[str] = set()
    waiting = [first]
    while waiting:
        new = set(follows.get(waiting.pop(), ())) - found
        found |= new
        waiting.extend(new)
    return found
