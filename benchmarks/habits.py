"""What people and rooms do to a transmission, and whether confidence is a probability.

The conditions come with the speech: `CONDITIONS` of a habits.py in its folder maps each name to
f(samples, another person's speech, seed).
"""

import runpy
from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import cache
from pathlib import Path

import numpy as np

from benchmarks.conditions import CONDITIONS
from benchmarks.run import BenchmarkRun, Outcome, is_charged, open_recognizer
from benchmarks.sets import SpeechSet, evenly
from benchmarks.tables import percent, print_table
from phrasebooks.errors import InputError
from recognizer import Voice
from training.recordings.audio import Samples

METHODS = ("auto", "mel")
USUAL = (
    *("breaths", "uh", "cough"),
    *("neighbour-10", "reverb-0.3", "laptop", "telephone"),
    *("late-200", "early-200", "false-start"),
)
BINS = (0, 0.1, 0.3, 0.5, 0.7, 0.9, 0.97, 1)  # of confidence
_OTHERS_PHRASES = 5

Judged = tuple[Outcome, bool]  # and whether it was charged as said wrongly


def report(run: BenchmarkRun, wanted: Sequence[str], tests: int, picture: Path) -> None:
    """Each habit is tried on `tests` phrases of each set. With none `wanted`, the usual ones."""
    methods = [method for method in METHODS if method in run.methods] or list(run.methods[:1])
    sets = [speech for speech in run.sets if speech.connected] or list(run.sets)
    habits = _chosen(sets[0].habits_path, wanted)
    run.recognize_all(methods, sets)
    judged: dict[tuple[str, str], list[Judged]] = {
        (method, condition): [
            _judged(speech, outcome)
            for speech in sets
            for outcome in run.outcomes([speech], method, condition)
        ]
        for method in methods
        for condition in CONDITIONS
    }
    tasks = []
    for place, speech in enumerate(sets):
        voices = {m: run.voice(speech, m) for m in methods if run.serves(speech, m)}
        few = replace(speech, limit=min(tests, speech.limit or tests))
        tasks.append((few, sets[place - 1], voices, habits))
    for found in run.each(_hear, tasks):
        for case, some in found.items():
            judged.setdefault(case, []).extend(some)
    print(f"Pooled over {', '.join(speech.name for speech in sets)}.\n")
    _print_conditions(judged, methods)
    by_method = {
        m: [o for (own, _), some in judged.items() if own == m for o, _ in some] for m in methods
    }
    _print_reliability(by_method, picture)


def _chosen(path: Path | None, wanted: Sequence[str]) -> list[str]:
    if path is None:
        print("The speech comes with no habits.py, so there are only the three conditions.\n")
        return []
    known = _load_habits(path)
    if list(wanted) == ["all"]:
        return [name for name in known if name not in CONDITIONS]
    if unknown := [name for name in wanted if name not in known]:
        raise InputError(f"it has no condition {unknown[0]}", path)
    return [name for name in wanted or USUAL if name in known and name not in CONDITIONS]


@cache
def _load_habits(path: Path) -> dict[str, Callable[[Samples, Samples, int], Samples]]:
    habits = runpy.run_path(str(path)).get("CONDITIONS")
    if not isinstance(habits, dict):
        raise InputError("it has no dictionary CONDITIONS", path)
    return habits


def _hear(
    speech: SpeechSet, neighbour: SpeechSet, voices: dict[str, Voice], habits: Sequence[str]
) -> dict[tuple[str, str], list[Judged]]:
    if not habits or speech.habits_path is None:
        return {}
    other = np.concatenate(
        [take.samples for take in evenly(neighbour.enrollment(), _OTHERS_PHRASES)]
    )
    if neighbour.folder == speech.folder:  # there is nobody else
        other = other[::-1]
    recognizers = {method: open_recognizer(voice, speech.book) for method, voice in voices.items()}
    tests, found = speech.tests(), dict[tuple[str, str], list[Judged]]()
    for habit in habits:
        change = _load_habits(speech.habits_path)[habit]
        for (row, _), test in zip(speech.rows(), tests, strict=True):
            samples = change(test.samples.copy(), other, row).astype(np.float32)
            for method, recognizer in recognizers.items():
                outcome = Outcome(test.words, recognizer.recognize(samples))
                found.setdefault((method, habit), []).append(_judged(speech, outcome))
    return found


def _judged(speech: SpeechSet, outcome: Outcome) -> Judged:
    return outcome, is_charged(outcome.recognition, speech.book)


def _print_conditions(judged: dict[tuple[str, str], list[Judged]], methods: Sequence[str]) -> None:
    rows = []
    for (method, condition), some in sorted(judged.items(), key=lambda c: methods.index(c[0][0])):
        outcomes = [outcome for outcome, _ in some]
        shares = (
            [o.accepted and o.right for o in outcomes],
            [o.accepted and not o.right for o in outcomes],
            [charged for _, charged in some],
            [not o.accepted for o in outcomes if o.right],
        )
        rows.append([method, condition, len(some), *map(percent, shares)])
    columns = ["Obeyed rightly", "Wrong but accepted", "Charged as said wrongly"]
    title = "Real phrases, each said rightly and then changed by the condition: % of all."
    print_table(title, ["Method", "Condition", "Tests", *columns, "Refused, % of the right"], rows)


def reliability(
    confidences: Sequence[float], rights: Sequence[bool]
) -> list[tuple[int, float, float]]:
    """For each bin of confidence that is not empty: its size, its mean, and the share right."""
    stated, right = np.array(confidences), np.array(rights)
    bins = np.digitize(stated, BINS[1:-1])
    members = (bins == number for number in np.unique(bins))
    return [
        (int(own.sum()), float(stated[own].mean()), float(right[own].mean())) for own in members
    ]


def _print_reliability(outcomes: dict[str, list[Outcome]], path: Path) -> None:
    from matplotlib.figure import Figure

    figure = Figure(figsize=(5, 4.6), layout="constrained")
    panel, rows = figure.subplots(), []
    panel.plot([0, 1], [0, 1], ":", color="grey", label="a true probability")
    for (method, own), mark in zip(outcomes.items(), "os", strict=False):
        heard = [outcome for outcome in own if outcome.recognition.words]
        bins = reliability([o.recognition.confidence for o in heard], [o.right for o in heard])
        panel.plot(
            [b[1] for b in bins], [b[2] for b in bins], f"{mark}-", label=method, clip_on=False
        )
        rows += [
            [method, size, f"{100 * mean:.1f}", f"{100 * right:.1f}"] for size, mean, right in bins
        ]
    panel.set(xlabel="Confidence", ylabel="Share of phrases right", xlim=(0, 1), ylim=(0, 1))
    panel.set_title("Real speech, all conditions pooled")
    panel.grid(alpha=0.3)
    panel.legend(loc="lower right")
    path.parent.mkdir(parents=True, exist_ok=True)
    figure.savefig(path, dpi=110)
    title = f"Confidence against the share right, over all those conditions; drawn in {path}."
    print_table(title, ["Method", "Phrases", "Mean confidence, %", "Right, %"], rows)
