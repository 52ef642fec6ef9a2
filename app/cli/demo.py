"""`demo`: the synthetic demo speaker works an exercise."""

import sys
from contextlib import closing
from typing import TYPE_CHECKING

import click

from app.cli.common import json_option, print_json, progress_bar, recognition_json
from app.cli.diagnosis import diagnosis_json
from app.cli.radio import grade_text, step_text

if TYPE_CHECKING:
    from training.exercise.playing import Turn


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
    from app.demo import Demo
    from training.exercise.playing import Turn

    click.echo("The controller's voice is synthetic. Learning it from its recordings…", err=True)
    with progress_bar("Preparing the demo speaker") as progress:
        played = Demo(progress)
    with closing(played):
        for step in played.play():
            if not as_json:
                click.echo(step_text(step))
            elif isinstance(step, Turn):
                print_json(_turn_json(step))
        click.echo(grade_text(played.session.finish().run.grade), err=as_json)


def _turn_json(turn: "Turn") -> dict[str, object]:
    said = turn.said
    assert turn.recognition is not None
    return {
        "file": str(turn.cue.path),
        **recognition_json(turn.recognition),
        **diagnosis_json(said.diagnosis),
        "time": said.time,
        "outcome": said.outcome,
        "result": said.result,
        "mistakes": list(said.mistakes),
    }
