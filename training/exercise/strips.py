"""What each type of instruction writes on a flight's strip, and when a task counts as done."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Any

from phrasebooks.instructions import Instruction, Level, Speed
from training.airspace.geometry import turn_to
from training.exercise.checks import AT_LEVEL, AT_SPEED
from training.results.records import Strip
from training.traffic.effects import crossing_of, in_flying_order, level_after, signed
from training.traffic.plan import SAME_PRESSURE, SAME_SPEED, Task
from training.traffic.simulator import BEFORE_TAKE_OFF, CIRCUIT_LEGS, Notice, Track

Mark = Callable[[Instruction[Any], Strip, Track], Strip]

AT_HEADING = 3.0  # degrees
# The tasks that are done by something that happens once, and the notice that tells of it.
TASK_NOTICES = {
    "pass": "passed",
    "hold": "holding",
    "establish": "established",
    "land": "landed",
    "take_off": "airborne",
    "touch_and_go": "touched",
}


def annotate(strip: Strip, instructions: Sequence[Instruction[Any]], track: Track) -> Strip:
    """The strip with these instructions written on it."""
    for told in in_flying_order(instructions):
        strip = MARKS[told.type](told, strip, track)
    return strip


def after(notice: Notice, strip: Strip) -> Strip:
    """The strip without a clearance that has been used up, or has lapsed."""
    lapses = notice.kind in ("went_around", "airborne", "stopped", "ready")
    return replace(strip, clearance=None) if lapses else strip


def is_done(
    task: Task, strip: Strip, track: Track, altimeter: float | None, notices: Sequence[Notice]
) -> bool:
    """Judged by what the aircraft does, so a wrong readback that stands leaves a task undone."""
    match task.kind:
        case "level":
            feet = Level(int(task.value or 0), task.unit or "FL").feet
            # Once handed off, it will get there out of our sight.
            there = abs(track.altitude - feet) <= AT_LEVEL or bool(strip.handed_to)
            return there and abs(track.target_altitude - feet) <= AT_LEVEL
        case "heading" if strip.heading and strip.heading == task.value:
            return abs(turn_to(track.heading, strip.heading)) <= AT_HEADING
        case "speed" if strip.speed and abs(strip.speed - int(task.value or 0)) <= SAME_SPEED:
            return abs(track.speed - strip.speed) <= AT_SPEED
        case "squawk":
            return strip.squawk == task.value
        case "qnh" if altimeter:
            return abs(altimeter - int(task.value or 0)) <= SAME_PRESSURE
        case "identify":
            return strip.identified
        case "go_around":
            return strip.clearance == "GO_AROUND"
        case "contact":
            return strip.handed_to == task.value
    return any(
        notice.kind == TASK_NOTICES.get(task.kind) and task.value in (None, notice.detail)
        for notice in notices
    )


def no_mark(told: Instruction[Any], strip: Strip, track: Track) -> Strip:
    return strip


def _level(told: Instruction[Level], strip: Strip, track: Track) -> Strip:
    return replace(strip, level=told.value)


def _cross(told: Instruction[Level], strip: Strip, track: Track) -> Strip:
    return replace(strip, level=level_after(crossing_of(told), track.altitude, strip.level))


def _heading(told: Instruction[int], strip: Strip, track: Track) -> Strip:
    return _on_heading(_off_approach(strip, track), told.value)


def _turn_by(told: Instruction[int], strip: Strip, track: Track) -> Strip:
    return _on_heading(
        _off_approach(strip, track), track.heading + signed(told.value, told.qualifier)
    )


def _keep_heading(told: Instruction[None], strip: Strip, track: Track) -> Strip:
    if track.on_ground:  # where it points now is not the way that it will take off
        return replace(strip, heading=None, fix=None)
    return _on_heading(_off_approach(strip, track), track.heading)


def _on_heading(strip: Strip, heading: float) -> Strip:
    return replace(strip, heading=round(heading) % 360 or 360, fix=None)


def _off_approach(strip: Strip, track: Track) -> Strip:
    """A vector off the final or the circuit ends the clearance to approach or land."""
    ends = track.phase in CIRCUIT_LEGS and strip.clearance != "GO_AROUND"
    return replace(strip, clearance=None) if ends else strip


def _fix(told: Instruction[str | None], strip: Strip, track: Track) -> Strip:
    return replace(_off_approach(strip, track), heading=None, fix=told.value)


def _speed(told: Instruction[Speed], strip: Strip, track: Track) -> Strip:
    return replace(strip, speed=round(told.value.knots), mach=None)


def _mach(told: Instruction[int], strip: Strip, track: Track) -> Strip:
    return replace(strip, speed=None, mach=told.value)


def _keep_speed(told: Instruction[None], strip: Strip, track: Track) -> Strip:
    return replace(strip, speed=round(track.speed) or None, mach=None)


def _no_speed(told: Instruction[Any], strip: Strip, track: Track) -> Strip:
    return replace(strip, speed=None, mach=None)


def _clearance(told: Instruction[Any], strip: Strip, track: Track) -> Strip:
    return replace(strip, clearance=told.type)


def _approach(told: Instruction[Any], strip: Strip, track: Track) -> Strip:
    """ "Continue approach" does not withdraw a clearance to land."""
    cleared = strip.clearance in ("LAND", "TOUCH_AND_GO")
    return strip if cleared else _clearance(told, strip, track)


def _intercept(told: Instruction[Any], strip: Strip, track: Track) -> Strip:
    """It takes no clearance away."""
    return strip if strip.clearance in ("APPROACH", "CONTINUE") else _approach(told, strip, track)


def _join(told: Instruction[Any], strip: Strip, track: Track) -> Strip:
    return replace(strip, heading=None, fix=None, clearance=told.type)


def _hold_position(told: Instruction[Any], strip: Strip, track: Track) -> Strip:
    return strip if track.has_landed else _clearance(told, strip, track)


def _vacate(told: Instruction[Any], strip: Strip, track: Track) -> Strip:
    """It takes a departure's clearance away, and leaves an arrival's."""
    return replace(strip, clearance=None) if track.phase in BEFORE_TAKE_OFF else strip


def _squawk(told: Instruction[str], strip: Strip, track: Track) -> Strip:
    return replace(strip, squawk=told.value)


def _identified(told: Instruction[None], strip: Strip, track: Track) -> Strip:
    return replace(strip, identified=told.type == "IDENTIFIED")


def _handed_to(told: Instruction[float | None], strip: Strip, track: Track) -> Strip:
    return replace(
        strip, handed_to=str(told.qualifier or told.value or told.details.get("station", "?"))
    )


# Every type has an entry.
MARKS: dict[str, Mark] = {
    "CLIMB": _level,
    "DESCEND": _level,
    "MAINTAIN": _level,
    "STOP_LEVEL": _level,
    "CROSS": _cross,
    "EXPEDITE": no_mark,
    "HEADING": _heading,
    "TURN_BY": _turn_by,
    "KEEP_HEADING": _keep_heading,
    "DIRECT": _fix,
    "OWN_NAVIGATION": _fix,
    "PROCEDURE": _fix,
    "HOLD": _fix,
    "SPEED": _speed,
    "MACH": _mach,
    "MINIMUM_SPEED": _no_speed,
    "KEEP_SPEED": _keep_speed,
    "FREE_SPEED": _no_speed,
    "IDENTIFIED": _identified,
    "SERVICE_TERMINATED": _identified,
    "SQUAWK": _squawk,
    "IDENT": no_mark,
    "QNH": no_mark,
    "CONTACT": _handed_to,
    "REPORT": no_mark,
    "TRAFFIC": no_mark,
    "EXPECT": no_mark,
    "INTERCEPT": _intercept,
    "APPROACH": _approach,
    "CONTINUE": _approach,
    "GO_AROUND": _clearance,
    "LAND": _clearance,
    "TOUCH_AND_GO": _clearance,
    "JOIN": _join,
    "SEQUENCE": no_mark,
    "EXTEND": no_mark,
    "ORBIT": no_mark,
    "TAXI": _clearance,
    "HOLD_POSITION": _hold_position,
    "LINE_UP": _clearance,
    "TAKE_OFF": _clearance,
    "CANCEL_TAKE_OFF": _hold_position,
    "STOP": _hold_position,
    "VACATE": _vacate,
    "WIND": no_mark,
    "CAUTION": no_mark,
    "ROGER": no_mark,
    "STANDBY": no_mark,
    "PASS_MESSAGE": no_mark,
    "REMARK": no_mark,
    "AFFIRM": no_mark,
    "NEGATIVE": no_mark,
    "UNABLE": no_mark,
    "APPROVED": no_mark,
    "CORRECT": no_mark,
    "CONFIRM": no_mark,
    "SAY_AGAIN": no_mark,
    "RADIO_CHECK": no_mark,
    "DISREGARD": no_mark,
}
