"""What the traffic can sensibly be told.

The same judgement makes a pilot say "unable" and breaks the recognizer's near ties. It only ever
answers yes or no, so it cannot bend what was clearly said into something more sensible.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from phrasebooks.commands import Command
from training.airspace.sector import Sector
from training.results.records import Target
from training.traffic.clearances import LEVEL_TYPES, level_of, number

NO_ANSWER = ("no_callsign", "unknown_callsign", "handed_off")
REASONS = (
    *NO_ANSWER,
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
AT_LEVEL = 300.0  # feet
AT_SPEED = 5.0  # knots
REPAIRS = ("DISREGARD", "NEGATIVE", "SAY_AGAIN")


@dataclass(frozen=True)
class TrafficContext:
    """The traffic at one moment. It never changes, so another thread may ask it."""

    targets: dict[str, Target]
    sector: Sector
    unsupported: frozenset[str] = frozenset()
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
        levels = [level_of(each).feet for each in commands if each.type in LEVEL_TYPES]
        to_climb = (levels[-1] if levels else target.track.target_altitude) - target.track.altitude
        for command in commands:
            on_approach = command.type == "REPORT" and command.value is None
            if ("APPROACH" if on_approach else command.type) in self.unsupported:
                return "engine_cannot"
            if target.track.phase == "landed" and command.type not in ("CONTACT", *REPAIRS):
                return "on_the_ground"
            reason = _against_change(command, target, to_climb)
            if reason := reason or _against_path(command, target, self.sector):
                return reason
        return None

    def mistake(self, callsign: str | None, reason: str) -> str | None:
        """What a refusal charges. An "unable" that rests on judgement or the engine is free."""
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


def _against_change(command: Command, target: Target, to_climb: float) -> str | None:
    """Objections to a change of level or speed."""
    track, strip = target.track, target.strip
    if command.type in ("CLIMB", "DESCEND"):
        level = level_of(command)
        # A pilot who misheard may have flown through the level before the correction comes.
        if level == strip.level and abs(track.target_altitude - level.feet) > AT_LEVEL:
            return None
        if command.type == "CLIMB" and to_climb < -AT_LEVEL:
            return "level_is_below"
        if command.type == "DESCEND" and to_climb > AT_LEVEL:
            return "level_is_above"
    elif command.type == "SPEED" and number(command) != strip.speed:
        if command.qualifier == "INCREASE" and number(command) < track.speed - AT_SPEED:
            return "speed_is_lower"
        if command.qualifier == "REDUCE" and number(command) > track.speed + AT_SPEED:
            return "speed_is_higher"
    elif command.type == "EXPEDITE":
        if command.qualifier == "CLIMB" and to_climb < 1:
            return "not_climbing"
        if command.qualifier != "CLIMB" and to_climb > -1:
            return "not_descending"
    return None


def _against_path(command: Command, target: Target, sector: Sector) -> str | None:
    track = target.track
    match command.type:
        case "DIRECT" | "HOLD" | "REPORT" if command.value and command.value not in sector.fixes:
            return "unknown_fix"
        case "OWN_NAVIGATION" if not track.route:
            return "no_route"
        case "APPROACH" | "LAND" if str(command.value) not in sector.runways:
            return "unknown_runway"
        case "LAND" if track.runway not in (None, str(command.value)):
            return "unknown_runway"
        case "LAND" | "CONTINUE" | "GO_AROUND" if track.runway is None:
            return "not_on_approach"
        case "GO_AROUND" if track.phase not in ("base", "final", "upwind"):
            return "not_on_approach"
        case "EXTEND" if track.phase not in ("crosswind", "downwind", "orbit") or not track.runway:
            return "not_on_downwind"
    return None
