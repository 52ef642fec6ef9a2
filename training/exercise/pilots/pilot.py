"""One pilot, and what the pilot has made of the instructions so far."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from math import inf
from typing import Any

from phrasebooks import Command
from phrasebooks.instructions import Instruction, Level
from training.results.records import Strip

Instructions = Sequence[Instruction[Any]]


@dataclass
class Slip:
    """A wrong readback."""

    meant: Instruction[Any]
    heard_at: float | None = None  # None until it has gone out on the radio
    missed: bool = False
    taken: bool = False  # the instruction was for another aircraft


@dataclass(frozen=True)
class Cockpit:
    """What a pilot has made of the instructions so far, rightly or not."""

    cleared: Strip  # the strip as the pilot would have written it
    altimeter: float | None = None  # hectopascals
    reports: frozenset[tuple[str, str]] = frozenset()  # notices to call: kind, and fix or ""
    level_reports: tuple[tuple[str, Level], ...] = ()  # each of LEVEL_REPORTS, with its level


@dataclass(frozen=True)
class Obeyed:
    """A transmission that changed something, with what is needed to take it back."""

    transmission: int  # its id
    told: Instructions
    heard: Instructions
    strip: Strip  # as it was before, like `cockpit`
    cockpit: Cockpit
    disregarded: "Obeyed | None" = None  # the one before, if this one cancelled it


@dataclass
class Pilot:
    """One flight on the scope: the controller's strip for it, and what its pilot knows."""

    strip: Strip
    cockpit: Cockpit
    last_said: str = ""
    slip: Slip | None = None
    last_obeyed: Obeyed | None = None
    attentive: bool = False  # after a missed call or a request, so the next gets through
    back_at: float | None = None  # when it will be back from a wrong frequency
    radio_failed: bool = False
    emergency: bool = False
    threat: str | None = None  # the aircraft that an advisory takes it away from
    unbidden_at: float = -inf  # when it last left its level with no clearance

    @property
    def on_frequency(self) -> bool:
        return not (self.strip.handed_to or self.radio_failed)

    @property
    def last_told(self) -> list[Command]:
        """The instructions that "negative" would be about."""
        if self.slip and not self.slip.taken:
            return [self.slip.meant.command]
        return [each.command for each in self.last_obeyed.told] if self.last_obeyed else []

    def squawk(self, code: str | None) -> None:
        self.strip, self.last_obeyed = replace(self.strip, squawk=code), None
        self.cockpit = replace(self.cockpit, cleared=replace(self.cockpit.cleared, squawk=code))
