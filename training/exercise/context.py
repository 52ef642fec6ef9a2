"""What the traffic can sensibly be told.

The same judgement makes a pilot say "unable" and breaks the recognizer's near ties. It answers
only yes or no, so the recognizer cannot use it to replace a clearly heard phrase.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from typing import Any

from phrasebooks.commands import Command
from phrasebooks.instructions import LEVEL_TYPES, Instruction, fault_of
from training.airspace.sector import Sector
from training.exercise.checks import CHECKS, Circumstances
from training.results.records import Target
from training.traffic import effects

NO_ANSWER = ("no_callsign", "unknown_callsign", "handed_off")
REASONS = (
    *NO_ANSWER,
    "faulty_meaning",  # the book gives a type, unit or value that is not in the table
    "level_is_below",  # told to climb to it
    "level_is_above",
    "speed_is_lower",  # told to increase to it
    "speed_is_higher",
    "not_climbing",  # told to expedite
    "not_descending",
    "unknown_fix",
    "no_route",
    "unknown_runway",
    "not_on_downwind",
    "not_on_approach",
    "on_the_ground",
    "engine_cannot",
)
# The subjects of the instructions that an aircraft on the ground can follow.
ON_THE_GROUND = ("ground", "frequency", "report", "information", "talk")
REPAIRS = ("DISREGARD", "NEGATIVE", "SAY_AGAIN")


@dataclass(frozen=True)
class TrafficContext:
    """The traffic at one moment. It never changes, so another thread may ask it."""

    targets: dict[str, Target]
    sector: Sector
    can_fly: Callable[[Instruction[Any]], bool] = effects.can_fly
    last_addressed: str | None = None
    last_heard: str | None = None

    def __call__(self, commands: Sequence[Command]) -> bool:
        return self.objection(self.address(commands)) is None

    def address(self, commands: Sequence[Command]) -> tuple[Command, ...]:
        """A repair needs no callsign: it goes to the aircraft of the last exchange."""
        if not commands or commands[0].type not in REPAIRS:
            return tuple(commands)
        implied = self.last_heard if commands[0].type == "SAY_AGAIN" else self.last_addressed
        callsign = commands[-1].callsign or implied
        return tuple(replace(command, callsign=callsign) for command in commands)

    def objection(self, commands: Sequence[Command]) -> str | None:
        """One of REASONS, or None if the aircraft will obey."""
        callsign = commands[0].callsign if commands else None
        if callsign is None:
            return "no_callsign"
        target = self.targets.get(callsign)
        if target is None:
            return "unknown_callsign"
        if target.strip.handed_to:
            return "handed_off"
        if any(map(fault_of, commands)):
            return "faulty_meaning"
        instructions = [Instruction.of(command) for command in commands]
        track = target.track
        levels = [told.value.feet for told in instructions if told.type in LEVEL_TYPES]
        to_climb = (levels[-1] if levels else track.target_altitude) - track.altitude
        now = Circumstances(track, target.strip, self.sector, to_climb)
        for told in instructions:
            if not self.can_fly(told):
                return "engine_cannot"
            if track.phase == "landed" and told.subject not in ON_THE_GROUND:
                return "on_the_ground"
            if reason := CHECKS[told.type](told, now):
                return reason
        return None

    def mistake(self, callsign: str | None, reason: str) -> str | None:
        """The mistake that a refusal charges; None if the trainee could not have known."""
        if reason == "unknown_callsign" and callsign:
            return callsign_mistake(callsign, list(self.targets))
        return {
            "no_callsign": "callsign_missing",
            "handed_off": "wrong_callsign",
            "level_is_below": "climb_for_descend",
            "level_is_above": "climb_for_descend",
            "speed_is_lower": "reduce_for_increase",
            "speed_is_higher": "reduce_for_increase",
            "unknown_runway": "wrong_value",
        }.get(reason)


def callsign_mistake(said: str, present: Sequence[str]) -> str:
    transposed = any(sorted(said) == sorted(callsign) for callsign in present)
    return "transposed_callsign" if transposed else "wrong_callsign"
