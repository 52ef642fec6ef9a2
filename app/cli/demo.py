"""`demo`: the synthetic demo speaker works an exercise."""

import sys
from contextlib import closing
from typing import TYPE_CHECKING

import click

from app.cli.common import json_option, print_json, progress_bar, recognition_json
from app.cli.diagnosis import diagnosis_json, diagnosis_lines

if TYPE_CHECKING:
    from app.demo import Turn
    from training.results import Grade
    from training.results.records import Event


@click.command()
@click.option("--headless", is_flag=True, help="Print the radio log instead of opening the window.")
@json_option
def demo(headless: bool, as_json: bool) -> None:
    """Watch a synthetic voice work an approach exercise. No microphone is needed."""
    from app.setup.system import has_display

    if not (headless or as_json):
        if has_display():
            from app.shell.desktop import main

            sys.exit(main("exercise", "demo"))
        click.echo("There is no display for the window, so here is the demo without one.", err=True)
    _print_demo(as_json)


def _print_demo(as_json: bool) -> None:
    from app.demo import Demo, Turn

    click.echo("The controller's voice is synthetic. Learning it from its recordings…", err=True)
    with progress_bar("Preparing the demo speaker") as progress:
        played = Demo(progress)
    with closing(played):
        for step in played.play():
            if not as_json:
                click.echo(_turn_text(step) if isinstance(step, Turn) else _event_text(step))
            elif isinstance(step, Turn):
                print_json(_turn_json(step))
        click.echo(_grade_text(played.session.finish().run.grade), err=as_json)


def _turn_json(turn: "Turn") -> dict[str, object]:
    said = turn.said
    return {
        "file": str(turn.path),
        **recognition_json(turn.recognition),
        **diagnosis_json(said.diagnosis),
        "time": said.time,
        "outcome": said.outcome,
        "result": said.result,
        "mistakes": list(said.mistakes),
    }


def _turn_text(turn: "Turn") -> str:
    from training.results import describe

    said = turn.said
    verdict, words = describe(said)
    notes = diagnosis_lines(said.diagnosis) or ([] if said.outcome == "accepted" else [verdict])
    return "\n".join(
        [_line(said.time, "Controller", words), *(_line(None, "", note) for note in notes)]
    )


def _event_text(event: "Event") -> str:
    from training.results import describe

    return _line(event.time, *describe(event))


def _line(time: float | None, who: str, text: str) -> str:
    from training.results import clock

    return f"{'' if time is None else clock(time):>5}  {who:<10}  {text}".rstrip()


def _grade_text(grade: "Grade") -> str:
    return (
        f"\nScore {grade.score}: {grade.correct} of {grade.judged} transmissions right, "
        f"{grade.tasks_done} of {grade.tasks} tasks done, "
        f"{grade.separation_losses} losses of separation."
    )
