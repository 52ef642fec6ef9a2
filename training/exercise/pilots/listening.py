"""What a pilot makes of an instruction or a question that was heard."""

from dataclasses import replace
from typing import Any

from phrasebooks.commands import Command
from phrasebooks.instructions import Instruction, Level
from phrasebooks.instructions.table import LEVEL_REPORTS
from training.airspace.geometry import turn_to
from training.exercise.checks import AT_LEVEL
from training.exercise.pilots.pilot import Cockpit, Instructions, Pilot
from training.exercise.strips import annotate
from training.results.records import Strip
from training.traffic.simulator import Track

NEAR = 100.0  # feet from a level, within which a pilot calls it
READINGS = ("LEVEL", "HEADING", "SPEED")  # what a pilot reports at once


def having_heard(cockpit: Cockpit, heard: Instructions, track: Track) -> Cockpit:
    altimeter, reports, levels = cockpit.altimeter, cockpit.reports, cockpit.level_reports
    cleared = annotate(cockpit.cleared, heard, track)
    for each in heard:
        if each.subject == "altimeter":
            altimeter = each.value.hectopascals
        elif each.subject == "report" and each.qualifier in LEVEL_REPORTS:
            levels += ((str(each.qualifier), each.details.get("level", cleared.level)),)
        elif each.subject == "report":
            reports |= {("passed", each.value) if each.value else (str(each.qualifier).lower(), "")}
    return Cockpit(cleared, altimeter, reports, tuple(dict.fromkeys(levels)))


def is_due(report: str, level: Level, cockpit: Cockpit, track: Track) -> bool:
    """One of LEVEL_REPORTS. The cleared level is where the pilot's own altimeter shows it."""
    feet = track.target_altitude if level == cockpit.cleared.level else level.feet
    above = track.altitude - feet
    if report == "LEAVING":
        return AT_LEVEL > abs(above) > NEAR and above * track.climb_rate > 0
    return abs(above) <= NEAR


def as_question(command: Command) -> Command:
    """ "Report heading" is answered like "confirm heading"."""
    at_once = command.type == "REPORT" and command.qualifier in READINGS
    return replace(command, type="CONFIRM") if at_once else command


def answer_to(asked: Instruction[Any], pilot: Pilot, track: Track) -> Command | None:
    """For a question, the command whose readback answers it: with the pilot's own value."""
    if asked.type != "CONFIRM":
        return asked.command if asked.type == "RADIO_CHECK" else None
    cleared = pilot.cockpit.cleared
    own: dict[str, dict[str, int | str]] = {
        "LEVEL": {"level": cleared.level.value, "level_unit": cleared.level.unit},
        "HEADING": {"heading": cleared.heading or round(track.heading) % 360 or 360},
        "SPEED": {"speed": cleared.speed or max(1, round(track.speed))},
        "SQUAWK": {"squawk": cleared.squawk or "2000"},  # the code of a flight that was given none
    }
    return replace(asked.command, details=tuple(own[str(asked.qualifier)].items()))


def without_long_way_round(told: Instruction[Any], strip: Strip, track: Track) -> Instruction[Any]:
    """A heading that is repeated after the pilot has turned past it does not ask for a circle."""
    repeated = told.type == "HEADING" and told.value == strip.heading
    if repeated and abs(turn_to(track.heading, told.value, told.qualifier)) > 320:
        return Instruction.of(replace(told.command, qualifier=None))
    return told
