"""`exercise`: list, check and copy exercise files."""

import sys
from pathlib import Path
from typing import TYPE_CHECKING

import click

from app.cli.common import json_option, print_json, warn
from phrasebooks.errors import InputError
from training.home import data_folder

if TYPE_CHECKING:
    from training.traffic.plan import Exercise


@click.group()
def exercise() -> None:
    """List, check and copy exercises."""


@exercise.command("list")
@json_option
def list_(as_json: bool) -> None:
    """The shipped exercises, and your own in the data folder."""
    from training.exercise.files.catalogue import list_exercises

    exercises, problems = list_exercises(_own_folder())
    for each in exercises:
        if as_json:
            print_json(_summary(each))
        else:
            click.echo(f"{each.name:22} {each.difficulty:7} {each.title}")
    for problem in problems:
        warn(str(problem))


@exercise.command()
@click.argument("names", metavar="EXERCISE...", nargs=-1, required=True)
@json_option
def check(names: tuple[str, ...], as_json: bool) -> None:
    """Read each exercise, a name or a path, and say what is wrong with it."""
    from app.bluesky.scenario import read_scenario
    from training.exercise.files.catalogue import load_exercise

    failed = False
    for name in names:
        try:
            loaded = load_exercise(name, _own_folder())
            for line, text in read_scenario(loaded.scenario).left_out if loaded.scenario else ():
                warn(f"{loaded.scenario}, line {line}: not traffic, so it is left out: {text}")
        except InputError as error:
            failed = True
            click.echo(f"Error: {error}", err=True)
            continue
        if as_json:
            print_json(_summary(loaded))
        else:
            click.echo(
                f"{name}: in order; flights {len(loaded.flights)}, tasks {len(loaded.tasks)}"
            )
    if failed:
        sys.exit(1)


@exercise.command()
@click.argument("name", metavar="EXERCISE")
@click.argument("new_name", metavar="NAME")
def copy(name: str, new_name: str) -> None:
    """Copy an exercise into the data folder, to change it there. Prints the new file's path."""
    from training.exercise.files.catalogue import copy_exercise

    click.echo(copy_exercise(name, new_name, _own_folder()))


def _own_folder() -> Path:
    return data_folder() / "exercises"


def _summary(loaded: "Exercise") -> dict[str, object]:
    return {
        "name": loaded.name,
        "title": loaded.title,
        "phrasebook": loaded.phrasebook,
        "difficulty": loaded.difficulty,
        "seconds": loaded.duration,
        "engine": loaded.engine,
        "flights": len(loaded.flights),
        "tasks": len(loaded.tasks),
    }
