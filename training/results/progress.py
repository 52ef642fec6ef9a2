"""The class at a glance."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from statistics import fmean

from training.results.runs import Run

RECENT = 5  # runs


@dataclass(frozen=True)
class Standing:
    trainee: str
    runs: int
    passed: int
    seconds: float
    last_started: str
    last_score: int | None
    recent_score: int | None  # the mean of the last five
    to_practise: tuple[str, ...]  # the three commonest kinds of mistake or unsafe act in those
    misrecognized: int = 0  # transmissions that the trainee marked so, in all runs


def standings(runs: Sequence[Run]) -> list[Standing]:
    """One for each trainee, by name, from runs that come oldest first."""
    by_trainee: dict[str, list[Run]] = {}
    for run in runs:
        by_trainee.setdefault(run.trainee, []).append(run)
    return [_standing(by_trainee[name]) for name in sorted(by_trainee, key=str.casefold)]


def _standing(runs: list[Run]) -> Standing:
    recent = [run.grade for run in runs if run.grade.score is not None][-RECENT:]
    scores = [grade.score or 0 for grade in recent]
    mistakes: Counter[str] = Counter()
    for grade in recent:
        mistakes.update(grade.unsafe)
        mistakes.update(grade.mistakes)
    return Standing(
        trainee=runs[-1].trainee,
        runs=len(runs),
        misrecognized=sum(run.grade.misrecognized for run in runs),
        passed=sum(run.grade.passed for run in runs),
        seconds=sum(run.seconds for run in runs),
        last_started=runs[-1].started,
        last_score=scores[-1] if scores else None,
        recent_score=round(fmean(scores)) if scores else None,
        to_practise=tuple(kind for kind, _ in mistakes.most_common(3)),
    )
