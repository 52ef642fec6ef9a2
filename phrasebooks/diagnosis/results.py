"""Why a phrase was refused, as plain data. The window and the command line put it into words."""

from dataclasses import asdict, dataclass
from typing import Literal

from phrasebooks.commands import Command

Words = tuple[str, ...]

BLANK = "…"  # in a correction: what was missing or impossible, for the speaker to fill

# Those that the diagnosis finds by itself. A book declares more.
MistakeKind = Literal[
    "callsign_missing",
    "heading_left_out",
    "flight_level_left_out",
    "leading_zero_dropped",
    "leading_zero_added",
    "unit_left_out",
    "value_missing",
    "value_out_of_range",
    "two_levels",
    "instruction_repeated",
    "wrong_order",
    "grouped_number",
    "digit_by_digit",
    "number_wording",
    "other",  # a word left out of a phrase of a list or JSGF
]
# The last two: the key was pressed after the speech began, or let go before it ended.
Part = Literal["whole", "callsign", "number", "beginning", "middle", "end", "late_key", "early_key"]


@dataclass(frozen=True)
class Span:
    """A run of words: equal on both sides, or missing, extra or changed in what was said."""

    said: Words
    correct: Words

    @property
    def same(self) -> bool:
        return self.said == self.correct


@dataclass(frozen=True)
class Mistake:
    """One fault of phraseology, with the words at fault and those that belong in their place."""

    kind: str  # a MistakeKind, or a kind that the book declares
    said: Words = ()
    correct: Words = ()
    rule: str = ""  # in the book's words


@dataclass(frozen=True)
class Unclear:
    """The part of a transmission that was not understood."""

    part: Part = "whole"
    start: float | None = None  # seconds from the start of the recording
    end: float | None = None


@dataclass(frozen=True)
class Diagnosis:
    """Why words are not the standard wording. Only "said_wrongly" is the speaker's fault.

    If it is `clear`, a pilot acts on `understood`, and `nearest` is the standard wording of those
    commands. Otherwise `nearest` may hold blanks. It never holds a value that nobody said.
    """

    outcome: Literal["said_wrongly", "not_taught", "not_understood"]
    said: Words = ()
    nearest: Words = ()
    difference: tuple[Span, ...] = ()  # joined, the spans give `said` and `nearest`
    mistakes: tuple[Mistake, ...] = ()
    unclear: Unclear | None = None  # for "not_understood"
    clear: bool = False
    understood: tuple[Command, ...] = ()
    callsigns: tuple[str, ...] = ()  # all who were spoken to, if that is known
    untaught: tuple[str, ...] = ()  # the names of its phrases that the book does not teach
    unknown: Words = ()  # its words that the book lacks

    @property
    def kinds(self) -> tuple[str, ...]:
        """The kinds of mistake to charge, each once."""
        return tuple(dict.fromkeys(mistake.kind for mistake in self.mistakes))

    def as_json(self) -> dict[str, object]:
        return {**asdict(self), "understood": [command.as_json() for command in self.understood]}
