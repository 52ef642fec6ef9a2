"""Results as a table for a spreadsheet, and as one HTML page that needs no other file."""

import csv
from collections.abc import Callable, Iterable, Sequence
from dataclasses import asdict
from html import escape
from pathlib import Path

from phrasebooks import Message
from training.home import replacing
from training.results.grading import PASS_MARK, excuse_of, is_excused
from training.results.progress import standings
from training.results.records import Event, Transmission
from training.results.runs import Debrief, Run
from training.results.timeline import Namer, clock, describe, in_english

COLUMNS = (
    *("run", "trainee", "started", "mode", "exercise", "title", "phrasebook", "seconds"),
    *("finished", "score", "passed", "judged", "correct", "mistakes", "not_understood"),
    *("misrecognized", "readbacks_caught", "readbacks_missed", "separation_losses"),
    *("tasks_done", "tasks", "excused", "words_per_minute", "not_standard", "not_taught"),
    *("unsafe", "penalty", "needless_go_arounds", "delay", "skipped", "unfinished"),
)
FORMULA_STARTS = ("=", "+", "-", "@")
STYLE = """
body { font: 15px/1.45 system-ui, sans-serif; max-width: 64em; margin: 2em auto; padding: 0 1em;
       color-scheme: light dark }
table { border-collapse: collapse; width: 100%; margin: .6em 0 1.2em }
th, td { text-align: left; padding: .3em .7em; border-bottom: 1px solid #8884; vertical-align: top }
h2 { margin-top: 2em } summary { cursor: pointer; padding: .2em 0 }
svg { width: 100%; max-width: 40em; font-size: 11px; fill: currentColor }
"""


def run_json(run: Run) -> dict[str, object]:
    """What `results --json` prints for a run."""
    fields = asdict(run)
    run_id, grade = fields.pop("id"), fields.pop("grade")
    return {"run": run_id, **fields, **grade}


def write_csv(runs: Iterable[Run], path: Path) -> None:
    """A row for each run. The byte-order mark tells spreadsheets that it is UTF-8."""
    with replacing(path) as draft, draft.open("w", encoding="utf-8-sig", newline="") as file:
        writer = csv.writer(file, quoting=csv.QUOTE_NONNUMERIC)
        writer.writerow(COLUMNS)
        for run in runs:
            fields = run_json(run)
            fields.update(mistakes=_counts(run.grade.mistakes), unsafe=_counts(run.grade.unsafe))
            writer.writerow(_cell(fields[column]) for column in COLUMNS)


def _counts(by_kind: dict[str, int]) -> str:
    return " ".join(f"{kind}:{count}" for kind, count in by_kind.items())


def _cell(value: object) -> object:
    if isinstance(value, bool):
        return int(value)
    if isinstance(value, str) and value.lstrip().startswith(FORMULA_STARTS):
        return f"'{value}"  # or the spreadsheet would run it
    return value


def write_html(
    debriefs: Sequence[Debrief],
    path: Path,
    name: Namer = in_english,
    translate: Callable[[Message], str] = str,
) -> None:
    """The class, and each trainee's progress and runs. `name` puts a code into words."""
    report = _Report(name, translate)
    runs = [debrief.run for debrief in debriefs]
    parts = [f"<h1>{report.text('results')}</h1>", report.class_table(runs)]
    for standing in standings(runs):
        own = [debrief for debrief in debriefs if debrief.run.trainee == standing.trainee]
        parts += [f"<h2>{escape(standing.trainee)}</h2>", _plot([each.run for each in own])]
        parts += [report.run(debrief) for debrief in reversed(own)]
    head = (
        '<meta charset="utf-8"><meta name="viewport" content="width=device-width">'
        f"<title>ATC Trainer</title><style>{STYLE}</style>"
    )
    with replacing(path) as draft:
        draft.write_text("\n".join(["<!DOCTYPE html>", head, *parts, ""]), encoding="utf-8")


class _Report:
    """The parts of the HTML page. Every value in them passes through `_table` or `escape`."""

    def __init__(self, name: Namer, translate: Callable[[Message], str]) -> None:
        self._name, self._translate = name, translate

    def text(self, code: str) -> str:
        return escape(self._name(code))

    def class_table(self, runs: Sequence[Run]) -> str:
        rows = [
            (
                *(each.trainee, each.runs, each.passed, each.last_score, each.recent_score),
                each.misrecognized,
                ", ".join(map(self._name, each.to_practise)),
            )
            for each in standings(runs)
        ]
        heads = ("trainee", "runs", "passed", "last_score", "recent_score")
        return self._table((*heads, "misrecognized", "to_practise"), rows)

    def run(self, debrief: Debrief) -> str:
        run, grade = debrief.run, debrief.run.grade
        verdict = self._name("passed" if grade.passed else "not_passed")
        title = run.title if run.mode == "traffic" else f"{self._name('drill')}: {run.title}"
        started = run.started[:16].replace("T", " ")
        summary = f"{started} UTC · {title} · {_shown(grade.score)} · {verdict}"
        if grade.misrecognized:
            summary += f" · {self._name('misrecognized')} ×{grade.misrecognized}"
        figures = {
            "correct": f"{grade.correct} / {grade.judged}",
            "tasks_done": f"{grade.tasks_done} / {grade.tasks}",
            "readbacks_caught": grade.readbacks_caught,
            "readbacks_missed": grade.readbacks_missed,
            "separation_losses": grade.separation_losses,
            "unsafe": ", ".join(f"{self._name(k)} ×{n}" for k, n in grade.unsafe.items()) or 0,
            "needless_go_arounds": grade.needless_go_arounds,
            "delay": clock(grade.delay),
            "not_standard": grade.not_standard,
            "not_taught": grade.not_taught,
            "not_understood": grade.not_understood,
            "misrecognized": grade.misrecognized,
            "words_per_minute": grade.words_per_minute,
        }
        lines = [(clock(entry.time), *self._line(entry, debrief)) for entry in debrief.timeline]
        return (
            f"<details><summary>{escape(summary)}</summary>"
            f"{self._table(figures, [figures.values()])}"
            f"{self._table(('time', 'event', 'words'), lines)}</details>"
        )

    def _line(self, entry: Transmission | Event, debrief: Debrief) -> tuple[str, str]:
        what, words = describe(entry, self._name, self._translate)
        if isinstance(entry, Event) and is_excused(entry, debrief.transmissions):
            what += f", {self._name(excuse_of(entry))}"
        return what, words

    def _table(self, heads: Iterable[str], rows: Iterable[Iterable[object]]) -> str:
        lines = ["".join(f"<th>{self.text(head)}</th>" for head in heads)]
        lines += ["".join(f"<td>{escape(_shown(cell))}</td>" for cell in row) for row in rows]
        return "<table>" + "\n".join(f"<tr>{line}</tr>" for line in lines) + "</table>"


def _shown(value: object) -> str:
    return "–" if value is None else str(value)


def _plot(runs: Sequence[Run]) -> str:
    """Scores in the order of the runs, against the pass mark."""
    scores = [run.grade.score for run in runs if run.grade.score is not None]
    if len(scores) < 2:
        return ""
    points = [(35 + 555 * n // (len(scores) - 1), 110 - score) for n, score in enumerate(scores)]
    grid = "".join(
        f'<path d="M30 {110 - mark}H600" stroke="#8886"/><text y="{114 - mark}">{mark}</text>'
        for mark in (0, PASS_MARK, 100)
    )
    dots = "".join(f'<circle cx="{x}" cy="{y}" r="3" fill="#2f7ed8"/>' for x, y in points)
    line = " ".join(f"{x},{y}" for x, y in points)
    return (
        f'<svg viewBox="0 0 600 120" role="img">{grid}{dots}'
        f'<polyline points="{line}" fill="none" stroke="#2f7ed8" stroke-width="2"/></svg>'
    )
