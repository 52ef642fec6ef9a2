"""The controller's record of each flight, and when its tasks count as done."""

from collections.abc import Sequence
from dataclasses import replace

from phrasebooks.commands import Command
from phrasebooks.instructions import Level
from training.airspace.geometry import turn_to
from training.exercise.context import AT_LEVEL, AT_SPEED
from training.results.records import Strip
from training.traffic.clearances import level_of, number, signed
from training.traffic.plan import Task
from training.traffic.simulator import Notice, Track

AT_HEADING = 3.0  # degrees
TASK_NOTICES = {"pass": "passed", "hold": "holding", "establish": "established", "land": "landed"}


def annotate(strip: Strip, command: Command, track: Track) -> Strip:
    """The strip with one more instruction written on it."""
    match command.type:
        case "CLIMB" | "DESCEND" | "MAINTAIN":
            return replace(strip, level=level_of(command))
        case "HEADING":
            return _on_heading(strip, number(command))
        case "TURN_BY":
            return _on_heading(strip, track.heading + signed(command, number(command)))
        case "KEEP_HEADING":
            return _on_heading(strip, track.heading)
        case "DIRECT" | "HOLD":
            return replace(strip, heading=None, fix=str(command.value))
        case "OWN_NAVIGATION":
            return replace(strip, heading=None, fix=None)
        case "SPEED":
            return replace(strip, speed=number(command))
        case "APPROACH" | "CONTINUE" | "LAND" | "GO_AROUND":
            return replace(strip, clearance=command.type)
        case "IDENTIFIED":
            return replace(strip, identified=True)
        case "CONTACT":
            return replace(strip, handed_to=command.qualifier or str(command.value))
    return strip


def _on_heading(strip: Strip, heading: float) -> Strip:
    return replace(strip, heading=round(heading) % 360 or 360, fix=None)


def is_done(
    task: Task, strip: Strip, track: Track, altimeter: int | None, notices: Sequence[Notice]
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
        case "speed" if strip.speed and strip.speed == task.value:
            return abs(track.speed - strip.speed) <= AT_SPEED
        case "squawk":
            return strip.squawk == task.value
        case "qnh":
            return altimeter == task.value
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
