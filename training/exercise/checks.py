"""The sense check of each type of instruction: why a pilot would answer it with "unable"."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

from phrasebooks.instructions import Instruction, Level, Speed
from phrasebooks.instructions.table import ANY_AIRCRAFT
from training.airspace.air import indicated_at
from training.airspace.geometry import turn_to
from training.airspace.sector import Crossing, Sector
from training.results.records import Strip
from training.traffic.effects import crossing_of
from training.traffic.simulator import BEFORE_TAKE_OFF, CIRCUIT_LEGS, Track

AT_LEVEL = 300.0  # feet from a level within which an aircraft counts as being at it
ALONG_RUNWAY = 15.0  # degrees, which leaves room for the drift
AT_SPEED = 5.0  # knots, likewise
# The subjects of what an aircraft on the ground can follow, and what more a departure can note.
ON_THE_GROUND = ("ground", "frequency", "report", "information", "talk", "transponder", "altimeter")
AFTER_DEPARTURE = ("level", "rate", "steering", "speed")


@dataclass(frozen=True)
class Circumstances:
    """What a check knows of the aircraft that is addressed."""

    track: Track
    strip: Strip
    sector: Sector
    to_climb: float  # feet to the level that this transmission gives, or else to the cleared one
    said: Sequence[Instruction[Any]] = ()  # all of this transmission
    traffic: Sequence[Track] = ()

    def value_of(self, *types: str) -> Any:
        """What this transmission gives with one of these types, if anything."""
        return next((told.value for told in self.said if told.type in types and told.value), None)


# A check gives one of context.REASONS, or None if the instruction makes sense.
Check = Callable[[Instruction[Any], Circumstances], str | None]


def check(told: Instruction[Any], now: Circumstances) -> str | None:
    track = now.track
    if track.on_ground and told.subject not in ON_THE_GROUND:
        if track.has_landed:
            return "on_the_ground"
        if told.subject not in AFTER_DEPARTURE:
            return "not_airborne"
    return CHECKS[told.type](told, now)


def changes_level(told: Instruction[Level], track: Track, strip: Strip) -> bool:
    """Whether the level is off the aircraft's way, so that "maintain" is the wrong word for it."""
    on_its_way = (track.altitude, track.target_altitude, strip.level.feet)
    within = min(on_its_way) - 2 * AT_LEVEL <= told.value.feet <= max(on_its_way) + 2 * AT_LEVEL
    return not (within or track.on_ground)


def nothing_to_check(told: Instruction[Any], now: Circumstances) -> str | None:
    return None


def _level(told: Instruction[Level], now: Circumstances) -> str | None:
    envelope = now.track.envelope
    return "above_ceiling" if envelope and told.value.feet > envelope.ceiling else None


def _level_change(told: Instruction[Level], now: Circumstances) -> str | None:
    # A pilot who misheard may have flown through the level before the correction comes.
    misheard = abs(now.track.target_altitude - told.value.feet) > AT_LEVEL
    if not (told.value == now.strip.level and misheard):
        if told.type == "CLIMB" and now.to_climb < -AT_LEVEL:
            return "level_is_below"
        if told.type == "DESCEND" and now.to_climb > AT_LEVEL:
            return "level_is_above"
    rate = told.details.get("rate") if told.details.get("limit") != "OR_LESS" else None
    if rate and rate.feet_a_minute > _best_rate(now.track, now.to_climb):
        return "rate_too_high"
    by = told.details.get("by")
    return _level(told, now) or (_can_make(Crossing(by, told.value), now) if by else None)


def _best_rate(track: Track, to_climb: float) -> float:
    if track.envelope is None:
        return math.inf
    return track.envelope.climb if to_climb > 0 else track.envelope.descent


def _can_make(crossing: Crossing, now: Circumstances) -> str | None:
    track, fix = now.track, crossing.fix
    if fix not in now.sector.fixes:
        return "unknown_fix"
    route = track.route if track.phase == "route" else ()
    rerouted = any(told.subject == "steering" for told in now.said)
    if track.on_runway or track.on_ground:
        return None
    behind = abs(turn_to(track.heading, track.position.bearing(now.sector.fixes[fix]))) > 90
    if behind and fix not in route and not rerouted:
        return "fix_is_behind"
    feet = crossing.nearest(track.altitude) - track.altitude
    minutes = 60 * now.sector.miles_to(fix, track.position, route) / max(track.ground_speed, 1.0)
    return "cannot_make_it" if abs(feet) - AT_LEVEL > minutes * _best_rate(track, feet) else None


def _stop_level(told: Instruction[Level], now: Circumstances) -> str | None:
    """A level that has just been passed is regained. One past the cleared level is no stop."""
    track = now.track
    if reason := _not_going(told.qualifier, track.target_altitude - track.altitude):
        return reason
    onward = math.copysign(1, track.target_altitude - track.altitude)
    cleared = (track.target_altitude, now.strip.level.feet)
    beyond = all(onward * (told.value.feet - feet) > AT_LEVEL for feet in cleared)
    return "past_cleared_level" if beyond else None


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
    return _can_keep(knots, told, now)


def _mach(told: Instruction[int], now: Circumstances) -> str | None:
    return _can_keep(indicated_at(told.value / 100, now.track.altitude), told, now)


def _can_keep(knots: float, told: Instruction[Any], now: Circumstances) -> str | None:
    envelope, limit = now.track.envelope, told.details.get("limit")
    if "until" in told.details and told.details["until"] not in now.sector.fixes:
        return "unknown_fix"
    if envelope and knots > envelope.fastest + AT_SPEED and limit != "OR_LESS":
        return "too_fast"
    if envelope and knots < envelope.slowest - AT_SPEED and limit != "OR_GREATER":
        return "too_slow"
    return None


def _known_fix(told: Instruction[str | None], now: Circumstances) -> str | None:
    return "unknown_fix" if told.value and told.value not in now.sector.fixes else None


def _cross(told: Instruction[Level], now: Circumstances) -> str | None:
    return _level(told, now) or _can_make(crossing_of(told), now)


def _procedure(told: Instruction[str], now: Circumstances) -> str | None:
    return None if told.value in now.sector.procedures else "unknown_procedure"


def _own_navigation(told: Instruction[str | None], now: Circumstances) -> str | None:
    return _known_fix(told, now) if told.value or now.track.route else "no_route"


def _known_runway(told: Instruction[str | None], now: Circumstances) -> str | None:
    return "unknown_runway" if told.value and told.value not in now.sector.runways else None


def _keep_heading(told: Instruction[None], now: Circumstances) -> str | None:
    track = now.track
    if told.qualifier != "RUNWAY" or track.on_ground:
        return None
    turns = (turn_to(track.heading, runway.heading) for runway in now.sector.runways.values())
    return None if any(abs(turn) <= ALONG_RUNWAY for turn in turns) else "off_runway_heading"


def _contact(told: Instruction[float | None], now: Circumstances) -> str | None:
    """ "When vacated" is for an aircraft that has landed, and leaves the runway unaided."""
    return "not_on_the_runway" if "after" in told.details and not now.track.has_landed else None


def _intercept(told: Instruction[str | None], now: Circumstances) -> str | None:
    return _known_runway(told, now) if now.sector.runways else "not_on_approach"


def _on_approach(told: Instruction[str | None], now: Circumstances) -> str | None:
    if any(each.type == "JOIN" for each in now.said):
        return _known_runway(told, now)
    if now.track.runway is None:
        return _known_runway(told, now) or "not_on_approach"
    return None if told.value in (None, now.track.runway) else "unknown_runway"


def _go_around(told: Instruction[None], now: Circumstances) -> str | None:
    near_runway = now.track.runway and now.track.phase in ("base", "final", "upwind")
    return None if near_runway else "not_on_approach"


def _extend(told: Instruction[None], now: Circumstances) -> str | None:
    before_base = now.track.runway and now.track.phase in (
        "crosswind",
        "downwind",
        "orbit",
        "joining",
    )
    return None if before_base else "not_on_downwind"


def _join(told: Instruction[str | None], now: Circumstances) -> str | None:
    return _known_runway(told, now) if now.sector.runways else "unknown_runway"


def _departing(told: Instruction[str | None], now: Circumstances) -> str | None:
    if now.track.has_landed:
        return "on_the_ground"
    return _known_runway(told, now) if now.track.on_ground else "in_the_air"


def _taxi(told: Instruction[str | None], now: Circumstances) -> str | None:
    track = now.track
    if reason := _departing(told, now):
        return reason
    changes = told.value not in (None, track.runway)
    if track.phase not in BEFORE_TAKE_OFF or (track.on_runway and changes):
        return "on_the_runway"
    named = now.sector.runways[told.value or str(track.runway)].holding_point
    return "unknown_taxiway" if named and told.details.get("point", named) != named else None


def _enter_runway(told: Instruction[str | None], now: Circumstances) -> str | None:
    track = now.track
    if reason := _departing(told, now):
        return reason
    if told.value not in (None, now.value_of("TAXI") or track.runway):
        return "unknown_runway"
    if track.phase == "stopping" or (track.phase == "parked" and not now.value_of("TAXI")):
        return "not_at_the_runway"
    if "behind" in told.details:
        return "on_the_runway" if track.on_runway else _first_to_land(told.details["behind"], now)
    return None


def _first_to_land(called: str, now: Circumstances) -> str | None:
    """The aircraft of a condition must be the first to pass, and be called what it is."""
    runway = now.sector.runways[str(now.track.runway)]
    landing = [
        other
        for other in now.traffic
        if other.runway == runway.name and other.phase in CIRCUIT_LEGS[-2:]
    ]
    if not landing:
        # One that has just touched down is still "the landing aircraft" to those who watch it.
        landing = [t for t in now.traffic if t.runway == runway.name and t.phase == "landed"]
    first = min(landing, key=lambda t: sum(map(abs, runway.locate(t.position))), default=None)
    return None if first and _may_be_called(first, called) else "traffic_not_in_sight"


def _may_be_called(track: Track, name: str) -> bool:
    """By its maker, its type or its family: a B738 is a 737, and an A319 a 320."""
    family = track.type[:3] == name[:3] or {track.type, name} <= {"A318", "A319", "A320", "A321"}
    return name in (track.maker, ANY_AIRCRAFT) or family or not track.maker


def _stop(told: Instruction[str | None], now: Circumstances) -> str | None:
    track = now.track
    if not track.on_ground:
        return "in_the_air"
    committed = track.envelope and track.speed >= track.envelope.decision_speed
    if track.phase in ("take_off", "touching") and committed:
        return "too_fast_to_stop"
    return _known_runway(told, now)


def _vacate(told: Instruction[None], now: Circumstances) -> str | None:
    """An arrival may be told before it lands."""
    track, runway = now.track, now.sector.runways.get(now.track.runway or "")
    if runway is None or track.phase not in (
        "final",
        "landed",
        "stopping",
        "lining_up",
        "lined_up",
    ):
        return "not_on_the_runway"
    if "via" not in told.details or not runway.exits:
        return None
    name = told.details["via"].split()[0]
    if track.phase in BEFORE_TAKE_OFF and name == runway.holding_point:
        return None
    if name not in runway.exits:
        return "unknown_taxiway"
    return "exit_is_behind" if runway.exit_at(name) < -runway.locate(track.position)[0] else None


# Every type has an entry.
CHECKS: dict[str, Check] = {
    "CLIMB": _level_change,
    "DESCEND": _level_change,
    "MAINTAIN": _level,
    "STOP_LEVEL": _stop_level,
    "CROSS": _cross,
    "EXPEDITE": _expedite,
    "HEADING": nothing_to_check,
    "TURN_BY": nothing_to_check,
    "KEEP_HEADING": _keep_heading,
    "DIRECT": _known_fix,
    "OWN_NAVIGATION": _own_navigation,
    "PROCEDURE": _procedure,
    "HOLD": _known_fix,
    "SPEED": _speed,
    "MACH": _mach,
    "MINIMUM_SPEED": nothing_to_check,
    "KEEP_SPEED": nothing_to_check,
    "FREE_SPEED": nothing_to_check,
    "IDENTIFIED": nothing_to_check,
    "SERVICE_TERMINATED": nothing_to_check,
    "SQUAWK": nothing_to_check,
    "IDENT": nothing_to_check,
    "QNH": nothing_to_check,
    "CONTACT": _contact,
    "REPORT": _known_fix,
    "TRAFFIC": nothing_to_check,
    "EXPECT": _known_runway,
    "INTERCEPT": _intercept,
    "APPROACH": _known_runway,
    "CONTINUE": _on_approach,
    "GO_AROUND": _go_around,
    "LAND": _on_approach,
    "TOUCH_AND_GO": _on_approach,
    "JOIN": _join,
    "SEQUENCE": nothing_to_check,
    "EXTEND": _extend,
    "ORBIT": nothing_to_check,
    "TAXI": _taxi,
    "HOLD_POSITION": _stop,
    "LINE_UP": _enter_runway,
    "TAKE_OFF": _enter_runway,
    "CANCEL_TAKE_OFF": _stop,
    "STOP": _stop,
    "VACATE": _vacate,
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
