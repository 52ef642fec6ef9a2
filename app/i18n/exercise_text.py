"""The codes of an exercise, in the user's language."""

from PySide6.QtCore import QT_TRANSLATE_NOOP, QCoreApplication

from app.i18n import command_text, diagnosis_text
from app.i18n.errors import translate_message
from phrasebooks import Command
from phrasebooks.instructions import Level
from training.results.records import Event
from training.traffic.plan import Task

NAMES = {
    # What became of a transmission
    "accepted": QT_TRANSLATE_NOOP("Exercise", "Accepted"),
    "unable": QT_TRANSLATE_NOOP("Exercise", "Unable"),
    "no_answer": QT_TRANSLATE_NOOP("Exercise", "No answer"),
    "wrong_meaning": QT_TRANSLATE_NOOP("Exercise", "Not what was wanted"),
    "said_wrongly": QT_TRANSLATE_NOOP("Exercise", "Said wrongly"),
    "not_understood": QT_TRANSLATE_NOOP("Exercise", "Not understood"),
    "no_speech": QT_TRANSLATE_NOOP("Exercise", "No speech was heard"),
    "misrecognized": QT_TRANSLATE_NOOP("Exercise", "Marked as misheard"),
    # Why a pilot did not obey
    "no_callsign": QT_TRANSLATE_NOOP("Exercise", "No aircraft was addressed"),
    "unknown_callsign": QT_TRANSLATE_NOOP(
        "Exercise", "No aircraft on the frequency has that callsign"
    ),
    "handed_off": QT_TRANSLATE_NOOP("Exercise", "That aircraft has left the frequency"),
    "level_is_below": QT_TRANSLATE_NOOP("Exercise", "That level is below the aircraft"),
    "level_is_above": QT_TRANSLATE_NOOP("Exercise", "That level is above the aircraft"),
    "speed_is_lower": QT_TRANSLATE_NOOP("Exercise", "The aircraft is already faster than that"),
    "speed_is_higher": QT_TRANSLATE_NOOP("Exercise", "The aircraft is already slower than that"),
    "not_climbing": QT_TRANSLATE_NOOP("Exercise", "The aircraft is not climbing"),
    "not_descending": QT_TRANSLATE_NOOP("Exercise", "The aircraft is not descending"),
    "unknown_fix": QT_TRANSLATE_NOOP("Exercise", "That fix is not on this map"),
    "no_route": QT_TRANSLATE_NOOP("Exercise", "The aircraft has no route to resume"),
    "unknown_runway": QT_TRANSLATE_NOOP("Exercise", "That runway is not in use"),
    "not_on_downwind": QT_TRANSLATE_NOOP("Exercise", "The aircraft is not downwind"),
    "not_on_approach": QT_TRANSLATE_NOOP("Exercise", "The aircraft is not on an approach"),
    "on_the_ground": QT_TRANSLATE_NOOP("Exercise", "The aircraft has landed"),
    "engine_cannot": QT_TRANSLATE_NOOP("Exercise", "This simulator cannot fly that instruction"),
    # Mistakes, beside those of a diagnosis
    "wrong_callsign": QT_TRANSLATE_NOOP("Exercise", "The wrong callsign"),
    "transposed_callsign": QT_TRANSLATE_NOOP("Exercise", "The callsign's digits were swapped"),
    "left_for_right": QT_TRANSLATE_NOOP("Exercise", "Left and right were confused"),
    "climb_for_descend": QT_TRANSLATE_NOOP("Exercise", "Climb and descend were confused"),
    "reduce_for_increase": QT_TRANSLATE_NOOP("Exercise", "Reduce and increase were confused"),
    "wrong_value": QT_TRANSLATE_NOOP("Exercise", "The wrong value"),
    "wrong_instruction": QT_TRANSLATE_NOOP("Exercise", "The wrong instruction"),
    # Events
    "pilot": QT_TRANSLATE_NOOP("Exercise", "Pilot"),
    "separation_warning": QT_TRANSLATE_NOOP("Exercise", "Conflict ahead"),
    "separation_lost": QT_TRANSLATE_NOOP("Exercise", "Separation lost"),
    "wrong_readback": QT_TRANSLATE_NOOP("Exercise", "Wrong readback"),
    "readback_caught": QT_TRANSLATE_NOOP("Exercise", "Wrong readback caught"),
    "readback_missed": QT_TRANSLATE_NOOP("Exercise", "Wrong readback missed"),
    "task_done": QT_TRANSLATE_NOOP("Exercise", "Task done"),
    "landed": QT_TRANSLATE_NOOP("Exercise", "Landed"),
    "went_around": QT_TRANSLATE_NOOP("Exercise", "Went around"),
    "no_clearance": QT_TRANSLATE_NOOP("Exercise", "No clearance to land"),
    "unstable": QT_TRANSLATE_NOOP("Exercise", "Too high or too fast"),
    "runway_occupied": QT_TRANSLATE_NOOP("Exercise", "The runway was occupied"),
    "left": QT_TRANSLATE_NOOP("Exercise", "Left the sector without a handoff"),
    "runway_blocked": QT_TRANSLATE_NOOP("Exercise", "Runway blocked"),
    "runway_free": QT_TRANSLATE_NOOP("Exercise", "Runway free"),
    "remark": QT_TRANSLATE_NOOP("Exercise", "Simulator"),
    "engine_failed": QT_TRANSLATE_NOOP("Exercise", "The simulator stopped"),
    "finished": QT_TRANSLATE_NOOP("Exercise", "The exercise is over"),
    "excused": QT_TRANSLATE_NOOP("Exercise", "Not counted: the recognizer may be to blame"),
    # Tasks
    "level": QT_TRANSLATE_NOOP("Exercise", "Level"),
    "heading": QT_TRANSLATE_NOOP("Exercise", "Heading"),
    "speed": QT_TRANSLATE_NOOP("Exercise", "Speed"),
    "pass": QT_TRANSLATE_NOOP("Exercise", "Via"),
    "hold": QT_TRANSLATE_NOOP("Exercise", "Hold at"),
    "squawk": QT_TRANSLATE_NOOP("Exercise", "Squawk"),
    "qnh": QT_TRANSLATE_NOOP("Exercise", "QNH"),
    "identify": QT_TRANSLATE_NOOP("Exercise", "Identify"),
    "establish": QT_TRANSLATE_NOOP("Exercise", "Establish"),
    "land": QT_TRANSLATE_NOOP("Exercise", "Land"),
    "go_around": QT_TRANSLATE_NOOP("Exercise", "Go around"),
    "contact": QT_TRANSLATE_NOOP("Exercise", "Hand to"),
    "TOWER": QT_TRANSLATE_NOOP("Exercise", "Tower"),
    "APPROACH": QT_TRANSLATE_NOOP("Exercise", "Approach"),
    "RADAR": QT_TRANSLATE_NOOP("Exercise", "Radar"),
    "CONTROL": QT_TRANSLATE_NOOP("Exercise", "Control"),
    "GROUND": QT_TRANSLATE_NOOP("Exercise", "Ground"),
    # Exercises and results
    "easy": QT_TRANSLATE_NOOP("Exercise", "Easy"),
    "medium": QT_TRANSLATE_NOOP("Exercise", "Medium"),
    "hard": QT_TRANSLATE_NOOP("Exercise", "Hard"),
    "drill": QT_TRANSLATE_NOOP("Exercise", "Drill"),
    "results": QT_TRANSLATE_NOOP("Exercise", "Results"),
    "trainee": QT_TRANSLATE_NOOP("Exercise", "Trainee"),
    "runs": QT_TRANSLATE_NOOP("Exercise", "Runs"),
    "passed": QT_TRANSLATE_NOOP("Exercise", "Passed"),
    "not_passed": QT_TRANSLATE_NOOP("Exercise", "Not passed"),
    "last_score": QT_TRANSLATE_NOOP("Exercise", "Last score"),
    "recent_score": QT_TRANSLATE_NOOP("Exercise", "Mean of the last five"),
    "to_practise": QT_TRANSLATE_NOOP("Exercise", "To practise"),
    "correct": QT_TRANSLATE_NOOP("Exercise", "Said correctly"),
    "tasks_done": QT_TRANSLATE_NOOP("Exercise", "Tasks done"),
    "readbacks_caught": QT_TRANSLATE_NOOP("Exercise", "Readbacks caught"),
    "readbacks_missed": QT_TRANSLATE_NOOP("Exercise", "Readbacks missed"),
    "separation_losses": QT_TRANSLATE_NOOP("Exercise", "Losses of separation"),
    "words_per_minute": QT_TRANSLATE_NOOP("Exercise", "Words a minute"),
    "time": QT_TRANSLATE_NOOP("Exercise", "Time"),
    "event": QT_TRANSLATE_NOOP("Exercise", "Event"),
    "words": QT_TRANSLATE_NOOP("Exercise", "Words"),
}
# What a drill asks for, in words that are not the phrase. {0} is the callsign and {1} the value.
SITUATIONS = {
    "CLIMB": QT_TRANSLATE_NOOP("Exercise", "{0} must go up to {1}."),
    "DESCEND": QT_TRANSLATE_NOOP("Exercise", "{0} must come down to {1}."),
    "MAINTAIN": QT_TRANSLATE_NOOP("Exercise", "{0} must stay at {1}."),
    "EXPEDITE CLIMB": QT_TRANSLATE_NOOP("Exercise", "{0} is going up too slowly."),
    "EXPEDITE DESCEND": QT_TRANSLATE_NOOP("Exercise", "{0} is coming down too slowly."),
    "HEADING": QT_TRANSLATE_NOOP(
        "Exercise", "{0} must steer {1}, turning whichever way is shorter."
    ),
    "HEADING LEFT": QT_TRANSLATE_NOOP("Exercise", "{0} must come round to {1}, to the left."),
    "HEADING RIGHT": QT_TRANSLATE_NOOP("Exercise", "{0} must come round to {1}, to the right."),
    "TURN_BY LEFT": QT_TRANSLATE_NOOP("Exercise", "{0} must point {1} further to the left."),
    "TURN_BY RIGHT": QT_TRANSLATE_NOOP("Exercise", "{0} must point {1} further to the right."),
    "KEEP_HEADING": QT_TRANSLATE_NOOP("Exercise", "{0} must keep flying the way it points now."),
    "DIRECT": QT_TRANSLATE_NOOP("Exercise", "{0} may take the short way to {1}."),
    "HOLD": QT_TRANSLATE_NOOP("Exercise", "{0} must wait over {1}."),
    "OWN_NAVIGATION": QT_TRANSLATE_NOOP(
        "Exercise", "{0} needs no more vectors, and may find its own way."
    ),
    "SPEED REDUCE": QT_TRANSLATE_NOOP("Exercise", "{0} must slow down to {1}."),
    "SPEED INCREASE": QT_TRANSLATE_NOOP("Exercise", "{0} must speed up to {1}."),
    "IDENTIFIED": QT_TRANSLATE_NOOP("Exercise", "You have found {0} on the radar. Say so."),
    "SQUAWK": QT_TRANSLATE_NOOP("Exercise", "{0} must set {1} on its transponder."),
    "QNH": QT_TRANSLATE_NOOP("Exercise", "{0} needs the pressure, which is {1}."),
    "CONTACT": QT_TRANSLATE_NOOP("Exercise", "{0} must change to {2} on {1}."),
    "REPORT PASSING": QT_TRANSLATE_NOOP(
        "Exercise", "You want a call from {0} when it is over {1}."
    ),
    "REPORT ESTABLISHED": QT_TRANSLATE_NOOP(
        "Exercise", "You want a call from {0} when it is on the localizer."
    ),
    "REPORT BASE": QT_TRANSLATE_NOOP("Exercise", "You want a call from {0} on the base leg."),
    "REPORT FINAL": QT_TRANSLATE_NOOP("Exercise", "You want a call from {0} on final."),
    "APPROACH ILS": QT_TRANSLATE_NOOP("Exercise", "{0} may begin the ILS to runway {1}."),
    "EXTEND": QT_TRANSLATE_NOOP("Exercise", "{0} must not turn base yet."),
    "ORBIT LEFT": QT_TRANSLATE_NOOP("Exercise", "{0} must fly a circle to the left."),
    "ORBIT RIGHT": QT_TRANSLATE_NOOP("Exercise", "{0} must fly a circle to the right."),
    "CONTINUE": QT_TRANSLATE_NOOP(
        "Exercise", "{0} may keep coming, but cannot be cleared to land yet."
    ),
    "LAND": QT_TRANSLATE_NOOP("Exercise", "Runway {1} is free for {0}."),
    "GO_AROUND": QT_TRANSLATE_NOOP("Exercise", "The runway is blocked, and {0} is on short final."),
}


def name(code: str) -> str:
    """What has no name of its own, such as a runway, stays as it is."""
    if code in NAMES:
        return _translated(NAMES[code])
    if code in diagnosis_text.MISTAKES:
        return diagnosis_text.mistake_text(code)
    return command_text.command_text(Command(None, code))


def task_text(task: Task) -> str:
    if task.kind == "level":
        return _value(task.value, task.unit)
    value = f"{task.value:0>3}" if task.kind == "heading" else str(task.value or "")
    return f"{name(task.kind)} {name(value) if task.kind == 'contact' else value}".strip()


def level_words(level: Level) -> str:
    return _value(level.value, level.unit)


def event_text(event: Event) -> str:
    """Any event but a pilot's call."""
    remark = event.text and translate_message(event.message)
    detail = task_text(event.task) if event.task else remark or name(event.detail)
    facts = ", ".join(filter(None, (event.callsign, event.other, detail)))
    return f"{name(event.kind)}: {facts}" if facts else name(event.kind)


def situation_text(command: Command) -> str:
    """An instructor's own type of command is shown as it would be on a strip."""
    general = command.type if command.qualifier is None or command.type == "CONTACT" else ""
    template = SITUATIONS.get(f"{command.type} {command.qualifier}") or SITUATIONS.get(general)
    if template is None:
        return command_text.command_text(command)
    value = f"{command.value:0>3}" if command.type == "HEADING" else command.value
    unit = name(command.qualifier or "")
    return _translated(template).format(command.callsign, _value(value, command.unit), unit)


def _value(value: object, unit: str | None) -> str:
    if unit == "FL":
        return f"FL{value}"
    return f"{value}°" if unit == "DEG" else f"{value} {name(unit or '')}".strip()


def _translated(text: object) -> str:
    return QCoreApplication.translate("Exercise", str(text))
