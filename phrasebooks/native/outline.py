"""What a book in our own format says, as plain data."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import NamedTuple, TypeAlias

from phrasebooks.grammar.linking import MAX_WORDS
from phrasebooks.grammar.patterns import Pattern, Reference
from phrasebooks.numbers import Value, spelling, wordings
from phrasebooks.numbers.grammar import RARE, NumberForm

START, END = "start", "end"  # the first row and the last column of the follow table
POSITIONS = ("tower", "landing", "circuit", "approach", "area")
SHARED = 0  # the line of all that comes from the shared library

# Types that act on the transmission itself.
CALLSIGN, CORRECTION, DISREGARD = "CALLSIGN", "CORRECTION", "DISREGARD"
BREAK_BREAK, I_SAY_AGAIN = "BREAK_BREAK", "I_SAY_AGAIN"
GIVE_REASON, NEW_VALUE = "GIVE_REASON", "NEW_VALUE"
REOPENING = frozenset({CORRECTION, BREAK_BREAK, I_SAY_AGAIN})  # every group may come again
NO_COMMANDS = REOPENING | {CALLSIGN, GIVE_REASON, NEW_VALUE}
REPAIRS = frozenset({CORRECTION, DISREGARD, "SAY_AGAIN", "NEGATIVE"})

VARIANT, NOT_TAUGHT, TYPED = "variant", "not_taught", "typed"
UNHEARD = 1000.0  # the penalty of wording that is understood only when it is typed


class Mark(NamedTuple):
    """What `~name` says of the wording that it stands in."""

    penalty: float  # about -ln of how likely the wording is
    rule: str = ""  # the rule that it breaks, if it is a mistake


# The marks that no book has to declare. Rare wording and variants are standard, but a variant is
# never taught. The penalties are a judgement: one time in 4, and one in 50.
OWN_MARKS = {RARE: Mark(1.5), VARIANT: Mark(0.0), NOT_TAUGHT: Mark(4.0), TYPED: Mark(UNHEARD)}


@dataclass(frozen=True)
class Parameter:
    """A list of names (kind "list") or a kind of number, with all the values that it may have."""

    name: str
    kind: str
    values: tuple[Value, ...]
    language: str
    line: int
    names: Mapping[Value, list[tuple[str, ...]]] = field(default_factory=dict)
    marks: Mapping[tuple[str, ...], str] = field(default_factory=dict)  # of some of the names
    shapes: tuple[str, ...] = ()  # the list also holds all that is spelled so, such as AA999
    forms: tuple[NumberForm, ...] = ()  # the number's other wordings
    usual: tuple[Value, ...] | None = None  # the values for examples, if the book chooses them

    def wordings(self, value: Value) -> list[tuple[str, ...]]:
        """Every way to say one of its values, the standard one first."""
        if self.kind == "list":
            return self.names.get(value) or [spelling.spell(str(value), self.language)]
        return wordings(self.kind, value, self.language)

    def spells(self, value: Value) -> bool:
        return spelling.shape_of(str(value)) in self.shapes


@dataclass(frozen=True)
class Joined:
    """Several parameters whose values, one after another, make one name: TANGO and 1A."""

    parts: tuple[Reference, ...]


Field: TypeAlias = Reference | Joined | Value | None


@dataclass(frozen=True)
class Meaning:
    """A command with gaps: a Reference stands for the value spoken for that parameter."""

    type: str
    value: Field = None
    unit: Field = None
    qualifier: Field = None
    details: tuple[tuple[str, Field], ...] = ()

    @property
    def fields(self) -> tuple[Field, ...]:
        return self.value, self.unit, self.qualifier, *(content for _, content in self.details)

    @property
    def parameters(self) -> Iterator[str]:
        for content in self.fields:
            parts = content.parts if isinstance(content, Joined) else (content,)
            yield from (part.name for part in parts if isinstance(part, Reference))


@dataclass(frozen=True)
class Sentence:
    """A sentence type. A greeting has no meanings; most others have one."""

    pattern: Pattern
    meanings: tuple[Meaning, ...]
    line: int
    phrase: str = ""  # the name of the phrase that it is a wording of
    also: bool = False  # it has the meanings of another sentence, and may leave out their details


@dataclass(frozen=True)
class BookPhrase:
    """What an instructor teaches or not: the sentences of one instruction, and their rule."""

    name: str
    group: str
    line: int
    rule: str = ""
    positions: tuple[str, ...] = POSITIONS
    taught: bool = True


@dataclass(frozen=True)
class Group:
    """Sentences of which a transmission holds at most one."""

    name: str
    sentences: list[Sentence]
    line: int

    @property
    def types(self) -> frozenset[str]:
        return frozenset(m.type for sentence in self.sentences for m in sentence.meanings)


Follows: TypeAlias = dict[str, tuple[str, ...]]  # START or a group: what may come next


@dataclass(frozen=True)
class Outline:
    """A book's statements, with those of the library. Empty for plain lists and JSGF."""

    language: str = "en"
    parameters: dict[str, Parameter] = field(default_factory=dict)
    parts: dict[str, Pattern] = field(default_factory=dict)  # each after those that it uses
    groups: dict[str, Group] = field(default_factory=dict)
    follows: Follows = field(default_factory=dict)
    phrases: dict[str, BookPhrase] = field(default_factory=dict)
    marks: dict[str, Mark] = field(default_factory=dict)  # empty in format 1
    respellings: dict[str, tuple[str, ...]] = field(default_factory=dict)
    position: str | None = None
    heard_follows: Follows = field(default_factory=dict)  # `follows`, and the library's table
    most_words: int = MAX_WORDS

    @property
    def sentences(self) -> list[Sentence]:
        return [sentence for group in self.groups.values() for sentence in group.sentences]


def reachable(follows: Mapping[str, tuple[str, ...]], first: str) -> set[str]:
    """All that can come after `first`, at once or later."""
    found: set[str] = set()
    waiting = [first]
    while waiting:
        new = set(follows.get(waiting.pop(), ())) - found
        found |= new
        waiting.extend(new)
    return found
