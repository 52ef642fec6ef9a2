"""The grade of a run, worked out from its log alone. docs/grading.md states these rules."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field

from training.results.records import Event, Transmission, tasks_done
from training.traffic.plan import Task

# The mistakes that need a situation to be seen; a diagnosis names those of wording.
MISTAKES = (
    "wrong_callsign",
    "transposed_callsign",
    "left_for_right",
    "climb_for_descend",
    "reduce_for_increase",
    "wrong_value",
    "wrong_instruction",
    "qnh_left_out",
)
WEIGHTS = {"phraseology": 30, "tasks": 30, "separation": 20, "readbacks": 15, "rate": 5}
PASS_MARK = 70
TASKS_TO_PASS = 0.7  # or a few right phrases and an early end would pass
LOSS_PENALTY = 0.5
NOT_STANDARD_CREDIT = 0.5  # for wording that a pilot obeyed all the same
GOOD_RATE, WORST_RATE = 110, 210  # words a minute
EXCUSED_AFTER_SAY_AGAIN = 30.0  # seconds
EXCUSED_AFTER_MISRECOGNITION = 180.0


@dataclass(frozen=True)
class Grade:
    """The score of a run, and the counts that it comes from."""

    score: int | None  # 0 to 100; None if nothing was said that could be judged
    passed: bool
    parts: dict[str, float]  # 0 to 1, for those keys of WEIGHTS that had something to judge
    judged: int  # transmissions
    correct: int
    mistakes: dict[str, int]  # by kind, the commonest first
    not_understood: int
    misrecognized: int
    readbacks_caught: int
    readbacks_missed: int
    separation_losses: int
    tasks_done: int
    tasks: int
    excused: int  # losses, missed readbacks and tasks that are put down to the machine
    words_per_minute: int | None
    not_standard: int = 0  # of those judged
    not_taught: int = 0
    unsafe: dict[str, int] = field(default_factory=dict)  # by kind, the commonest first


def is_excused(event: Event, transmissions: Sequence[Transmission]) -> bool:
    """The recognizer may have caused this loss of separation or missed readback."""
    if event.kind not in ("readback_missed", "separation_lost"):
        return False
    start = event.time - EXCUSED_AFTER_SAY_AGAIN if event.since is None else event.since
    for said in transmissions:
        # Words that the trainer does not know may have been a right repair of the readback.
        unknown = said.outcome == "not_taught" and event.kind == "readback_missed"
        failed = said.misrecognized or said.outcome == "not_understood" or unknown
        if failed and start <= said.time <= event.time:
            return True
        misled = {command.callsign for command in said.obeyed if said.misrecognized}
        involved = event.kind == "separation_lost" and misled & {event.callsign, event.other}
        if involved and 0 <= event.time - said.time <= EXCUSED_AFTER_MISRECOGNITION:
            return True
    return False


def grade_run(
    transmissions: Sequence[Transmission],
    events: Sequence[Event] = (),
    tasks: Sequence[Task] = (),
    traffic: bool = True,
    complete: bool = True,
) -> Grade:
    """`traffic` is False for a drill, which has no separation to keep.

    `complete` is False if the log may lack events, so that the run cannot pass.
    """
    judged = [said for said in transmissions if said.judged]
    correct = sum(not said.charged for said in judged)
    counted = Counter(event.kind for event in events if not is_excused(event, transmissions))
    caught, missed = counted["readback_caught"], counted["readback_missed"]
    losses, done = counted["separation_lost"], tasks_done(events).total()
    broken_off = counted["engine_failed"] > 0
    lost_tasks = len(tasks) - done if broken_off else _tasks_sent_away(transmissions, events, tasks)
    rate = _words_per_minute(judged)

    shares = {
        "phraseology": _share(sum(map(_credit, judged)), len(judged)),
        "tasks": _share(done, len(tasks) - lost_tasks),
        "separation": max(0.0, 1 - LOSS_PENALTY * losses) if traffic else None,
        "readbacks": _share(caught, caught + missed),
        "rate": rate and min(1.0, max(0.0, (WORST_RATE - rate) / (WORST_RATE - GOOD_RATE))),
    }
    parts = {part: share for part, share in shares.items() if share is not None}
    points = sum(WEIGHTS[part] * share for part, share in parts.items())
    score = round(100 * points / sum(WEIGHTS[part] for part in parts)) if judged else None
    safe_and_done = not (losses or broken_off) and parts.get("tasks", 1) >= TASKS_TO_PASS
    return Grade(
        score=score,
        passed=score is not None and score >= PASS_MARK and safe_and_done and complete,
        parts=parts,
        judged=len(judged),
        correct=correct,
        mistakes=dict(Counter(kind for said in judged for kind in said.charged).most_common()),
        not_understood=sum(said.outcome == "not_understood" for said in transmissions),
        misrecognized=sum(said.misrecognized for said in transmissions),
        readbacks_caught=caught,
        readbacks_missed=missed,
        separation_losses=losses,
        tasks_done=done,
        tasks=len(tasks) - lost_tasks,
        excused=len(events) - counted.total() + lost_tasks,
        words_per_minute=rate,
        not_standard=sum(said.not_standard and not said.misrecognized for said in judged),
        not_taught=sum(said.outcome == "not_taught" for said in transmissions),
    )


def _credit(said: Transmission) -> float:
    if not said.charged:
        return 1.0
    only_wording = said.diagnosis is not None and said.mistakes == said.diagnosis.kinds
    obeyable = said.not_standard and said.outcome != "said_wrongly"
    return NOT_STANDARD_CREDIT if obeyable and only_wording else 0.0


def _share(part: float, whole: int) -> float | None:
    return part / whole if whole else None


def _words_per_minute(transmissions: Sequence[Transmission]) -> int | None:
    spoken = [(len(said.words), said.seconds) for said in transmissions if said.seconds]
    if not spoken:
        return None
    return round(60 * sum(words for words, _ in spoken) / sum(seconds for _, seconds in spoken))


def _tasks_sent_away(
    transmissions: Sequence[Transmission], events: Sequence[Event], tasks: Sequence[Task]
) -> int:
    """Tasks left undone because a misrecognition took their aircraft off the frequency."""
    taken_back = {(event.callsign, event.since) for event in events if event.kind == "taken_back"}
    gone = {
        command.callsign
        for said in transmissions
        if said.misrecognized
        for command in said.obeyed
        if command.type == "CONTACT" and (command.callsign, said.time) not in taken_back
    }
    undone = Counter(tasks) - tasks_done(events)
    return sum(count for task, count in undone.items() if task.callsign in gone)
