"""Why a phrase was refused, as plain data. The window and the command line put it into words."""

from dataclasses import asdict, dataclass
from typing import Literal

Words = tuple[str, ...]

MistakeKind = Literal[
    "callsign_missing",
    "heading_left_out",
    "flight_level_left_out",
    "leading_zero_dropped",
    "leading_zero_added",
    "value_out_of_range",
    "two_levels",
    "instruction_repeated",
    "wrong_order",
    "grouped_number",
    "other",
]
Part = Literal["whole", "callsign", "number", "beginning", "middle", "end"]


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

    kind: MistakeKind
    said: Words = ()
    correct: Words = ()


@dataclass(frozen=True)
class Unclear:
    """The part of a transmission that was not understood."""

    part: Part = "whole"
    start: float | None = None  # seconds from the start of the recording
    end: float | None = None


@dataclass(frozen=True)
class Diagnosis:
    """Only "said_wrongly" is the speaker's fault; "not_understood" fills in `unclear` alone.

    `nearest` shows the form of a correct phrase. It may hold a callsign or a value that nobody
    said, so it is never obeyed.
    """

    outcome: Literal["said_wrongly", "not_understood"]
    said: Words = ()
    nearest: Words = ()
    difference: tuple[Span, ...] = ()  # joined, the spans give `said` and `nearest`
    mistakes: tuple[Mistake, ...] = ()
    unclear: Unclear | None = None

    def as_json(self) -> dict[str, object]:
        return asdict(self)
