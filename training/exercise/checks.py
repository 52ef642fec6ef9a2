"""The sense check of each type of instruction: why a pilot would answer it with "unable"."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from phrasebooks.instructions import Instruction, Level, Speed
from training.airspace.sector import Sector
from training.results.records import Strip
from training.traffic.simulator import Track

AT_LEVEL = 300.0  # feet from a level within which an aircraft counts as being at it
AT_SPEED = 5.0  # knots, likewise


@dataclass(frozen=True)
class Circumstances:
    """What a check knows of the aircraft that is addressed."""

    track: Track
    strip: Strip
    sector: Sector
    to_climb: float  # feet to the level that this transmission gives, or else to the cleared one


# A check gives one of context.REASONS, or None if the instruction makes sense.
Check = Callable[[Instruction[Any], Circumstances], str | None]


def nothing_to_check(told: Instruction[Any], now: Circumstances) -> str | None:
    return None


def _level_change(told: Instruction[Level], now: Circumstances) -> str | None:
    # A pilot who misheard may have flown through the level before the correction comes.
    misheard = abs(now.track.target_altitude - told.value.feet) > AT_LEVEL
    if told.value == now.strip.level and misheard:
        return None
    if told.type == "CLIMB":
        return "level_is_below" if now.to_climb < -AT_LEVEL else None
    return "level_is_above" if now.to_climb > AT_LEVEL else None


def _stop_level(told: Instruction[Level], now: Circumstances) -> str | None:
    return _not_going(told.qualifier, now.track.target_altitude - now.track.altitude)


def _expedite(told: Instruction[None], now: Circumstances) -> str | None:
    return _not_going(told.qualifier, now.to_climb)


def _not_going(direction: str | None, to_climb: float) -> str | None:
    """With no direction, either will do."""
    if direction == "CLIMB":
        return "not_climbing" if to_climb < 1 else None
    moving = to_climb <= -1 or (direction is None and to_climb >= 1)
    return None if moving else "not_descending"


def _speed(told: Instruction[Speed], now: Circumstances) -> str | None:
    knots = told.value.knots
    if round(knots) == now.strip.speed:  # said again, perhaps to a pilot who misheard
        return None
    if told.qualifier == "INCREASE" and knots < now.track.speed - AT_SPEED:
        return "speed_is_lower"
    if told.qualifier == "REDUCE" and knots > now.track.speed + AT_SPEED:
        return "speed_is_higher"
    return None


def _known_fix(told: Instruction[str | None], now: Circumstances) -> str | None:
    return "unknown_fix" if told.value and told.value not in now.sector.fixes else None


def _cross(told: Instruction[Level], now: Circumstances) -> str | None:
    return None if told.details["fix"] in now.sector.fixes else "unknown_fix"


def _own_navigation(told: Instruction[str | None], now: Circumstances) -> str | None:
    return _known_fix(told, now) if told.value or now.track.route else "no_route"


def _known_runway(told: Instruction[str | None], now: Circumstances) -> str | None:
    return "unknown_runway" if told.value and told.value not in now.sector.runways else None


def _on_approach(told: Instruction[str | None], now: Circumstances) -> str | None:
    if now.track.runway is None:
        return _known_runway(told, now) or "not_on_approach"
    return None if told.value in (None, now.track.runway) else "unknown_runway"


def _go_around(told: Instruction[None], now: Circumstances) -> str | None:
    near_runway = now.track.runway and now.track.phase in ("base", "final", "upwind")
    return None if near_runway else "not_on_approach"


def _extend(told: Instruction[None], now: Circumstances) -> str | None:
    before_base = now.track.runway and now.track.phase in ("crosswind", "downwind", "orbit")
    return None if before_base else "not_on_downwind"


# Every type has an entry.
CHECKS: dict[str, Check] = {
    "CLIMB": _level_change,
    "DESCEND": _level_change,
    "MAINTAIN": nothing_to_check,
    "STOP_LEVEL": _stop_level,
    "CROSS": _cross,
    "EXPEDITE": _expedite,
    "HEADING": nothing_to_check,
    "TURN_BY": nothing_to_check,
    "KEEP_HEADING": nothing_to_check,
    "DIRECT": _known_fix,
    "OWN_NAVIGATION": _own_navigation,
    "PROCEDURE": nothing_to_check,
    "HOLD": _known_fix,
    "SPEED": _speed,
    "MACH": nothing_to_check,
    "MINIMUM_SPEED": nothing_to_check,
    "FREE_SPEED": nothing_to_check,
    "IDENTIFIED": nothing_to_check,
    "SERVICE_TERMINATED": nothing_to_check,
    "SQUAWK": nothing_to_check,
    "IDENT": nothing_to_check,
    "QNH": nothing_to_check,
    "CONTACT": nothing_to_check,
    "REPORT": _known_fix,
    "TRAFFIC": nothing_to_check,
    "EXPECT": _known_runway,
    "APPROACH": _known_runway,
    "CONTINUE": _on_approach,
    "GO_AROUND": _go_around,
    "LAND": _on_approach,
    "TOUCH_AND_GO": _on_approach,
    "JOIN": _known_runway,
    "SEQUENCE": nothing_to_check,
    "EXTEND": _extend,
    "ORBIT": nothing_to_check,
    "TAXI": _known_runway,
    "HOLD_POSITION": _known_runway,
    "LINE_UP": _known_runway,
    "TAKE_OFF": _known_runway,
    "CANCEL_TAKE_OFF": nothing_to_check,
    "STOP": nothing_to_check,
    "VACATE": nothing_to_check,
    "WIND": nothing_to_check,
    "CAUTION": nothing_to_check,
    "ROGER": nothing_to_check,
    "STANDBY": nothing_to_check,
    "PASS_MESSAGE": nothing_to_check,
    "REMARK": nothing_to_check,
    "AFFIRM": nothing_to_check,
    "NEGATIVE": nothing_to_check,
    "UNABLE": nothing_to_check,
    "APPROVED": nothing_to_check,
    "CORRECT": nothing_to_check,
    "CONFIRM": nothing_to_check,
    "SAY_AGAIN": nothing_to_check,
    "RADIO_CHECK": nothing_to_check,
    "DISREGARD": nothing_to_check,
}
