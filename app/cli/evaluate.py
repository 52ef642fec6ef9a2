"""`evaluate`: how well recordings whose words are known are recognized."""

import sys
from typing import Any

import click

from app.cli.common import json_option, print_json, progress_bar, recognition_json
from app.cli.recognize import describe, open_recognizer, recognizer_options
from phrasebooks.errors import InputError
from training.recordings.audio import read_audio


@click.command()
@recognizer_options
@click.option("--details", is_flag=True, help="Before the totals, print each recording's result.")
@json_option
@click.argument("list_path", metavar="LIST.tsv")
def evaluate(list_path: str, details: bool, as_json: bool, **choices: Any) -> None:
    """Measure recognition on recordings whose words are known."""
    from training.evaluation import Evaluation
    from training.recordings.lists import read_list

    recordings = read_list(list_path)
    book, hear = open_recognizer(**choices)
    evaluation = Evaluation(book)
    results, errors = [], []
    with progress_bar("Recognizing") as progress:
        for done, recording in enumerate(recordings):
            progress(done / len(recordings))
            said = book.spoken(recording.text)
            try:
                result = hear(read_audio(recording.path))
            except InputError as error:
                named = InputError(error.cause, recording.path)
                errors.append(InputError(named.message, list_path, recording.line))
            else:
                results.append((str(recording.path), said, evaluation.add(said, result), result))
    for problem in errors:
        click.echo(f"Error: {problem}", err=True)
    for path, said, right, result in results if details else ():
        if as_json:
            print_json({"file": path, "said": said, "right": right} | recognition_json(result))
        else:
            mark = "right" if right else f"WRONG, said: {' '.join(said)}"
            click.echo(f"{path}: {mark}\n    {describe(result)}")
    summary = evaluation.summary(choices["alternatives"]) | {"unreadable": len(errors)}
    summary["method"] = results[0][-1].method if results else None
    if as_json:
        print_json(summary)
    elif results:
        click.echo("\n".join(f"{label:22}{value}" for label, value in _report(summary)))
    sys.exit(int(bool(errors)))


def _report(summary: dict[str, Any]) -> list[tuple[str, str]]:
    verdicts = (
        "{accepted_right:.1%} accepted right, {accepted_wrong:.1%} accepted wrong, "
        "{refused:.1%} refused, of {count}"
    )
    word_errors = "{substitutions} changed, {deletions} missed, {insertions} added, of {words}"
    lines = [
        ("Method", summary["method"]),
        ("Whole phrases right", "{phrase_accuracy:.1%}, {right} of {count}".format(**summary)),
        ("Among the first", ", ".join(f"{k}: {share:.1%}" for k, share in summary["top"].items())),
        *(
            (unit.capitalize(), verdicts.format(**summary[unit]))
            for unit in ("phrases", "commands")
            if summary[unit]
        ),
        (
            "Word errors",
            f"{summary['word_error_rate']:.1%}: {word_errors.format(**summary['word_errors'])}",
        ),
    ]
    for place, confusion in enumerate(summary["confusions"]):
        said, heard = (confusion[side] or "(nothing)" for side in ("said", "heard"))
        label = "" if place else "Commonest confusions"
        lines.append((label, f"{confusion['count']} x {said} heard as {heard}"))
    if summary["outside_book"]:
        lines.append(("Not in the phrasebook", f"{summary['outside_book']}, counted as not right"))
    if summary["unreadable"]:
        lines.append(("Unreadable", f"{summary['unreadable']}, not counted"))
    return lines
