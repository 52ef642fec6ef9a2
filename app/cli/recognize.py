"""`recognize` and `evaluate`: recordings in, words and figures out."""

import sys
from collections.abc import Callable
from typing import TYPE_CHECKING, Any

import click

from app.cli import common
from app.cli.common import print_json, progress_bar, recognition_json, warn
from app.cli.diagnosis import diagnosis_json, diagnosis_lines
from phrasebooks.errors import InputError
from recognizer.results import Recognition
from training.audio import Samples, read_audio

if TYPE_CHECKING:
    from phrasebooks import Phrasebook

Hear = Callable[[Samples], Recognition]

WORDWISE_OPTIONS = (
    click.option(
        "--word-by-word", is_flag=True, help="For words spoken with a pause after each one."
    ),
    click.option(
        "--correction",
        type=click.Choice(["sequence", "total"]),
        help="Word by word: the most probable sequences (default), or total probability.",
    ),
    click.option(
        "--ngram", type=click.IntRange(2, 4), help="Word by word: words in an n-gram (default 3)."
    ),
    click.option(
        "--columns",
        type=click.Choice(["scores", "confusions"]),
        help="Word by word: candidates from their scores (default), or the confusion matrix.",
    ),
    click.option(
        "--by-row", is_flag=True, help="Word by word: normalize each row, as Volozhin does."
    ),
)


def recognizer_options(command: Callable[..., None]) -> Callable[..., None]:
    """The options that `open_recognizer` takes."""
    for option in (
        *reversed(WORDWISE_OPTIONS),
        common.alternatives_option,
        common.strictness_option,
        common.method_option,
        common.phrasebook_option,
        common.speaker_option,
    ):
        command = option(command)
    return command


def open_recognizer(
    speaker: str,
    book: str,
    method: str,
    strictness: float,
    alternatives: int,
    word_by_word: bool,
    **wordwise: Any,
) -> tuple["Phrasebook", Hear]:
    """The book, and the function that recognizes one transmission."""
    from phrasebooks import load_phrasebook
    from recognizer import Settings
    from training.speakers import load_recognizer
    from training.store import Store

    wordwise = {name: value for name, value in wordwise.items() if value}
    if wordwise and not word_by_word:
        raise click.UsageError(f"--{next(iter(wordwise)).replace('_', '-')} needs --word-by-word")
    phrasebook = load_phrasebook(book)
    settings = Settings(strictness=strictness, alternatives=alternatives)
    with Store.open() as store, progress_bar(f"Preparing the voice of {speaker}") as progress:
        recognizer = load_recognizer(
            store, speaker, phrasebook, method, settings, progress, common.warn_of_fallback
        )
    if missing := recognizer.missing_words:
        warn(f"never recorded, so not recognized: {', '.join(missing)}")
    if not word_by_word:
        return phrasebook, recognizer.recognize
    from recognizer.wordwise import WordByWord, WordwiseSettings

    return phrasebook, WordByWord(recognizer, phrasebook, WordwiseSettings(**wordwise)).recognize


def error_json(error: InputError) -> dict[str, object]:
    nothing = recognition_json(Recognition("no_speech")) | diagnosis_json(None)
    return nothing | {"status": "error", "method": None, "error": error.cause}


@click.command()
@recognizer_options
@common.json_option
@click.argument("audio", nargs=-1, required=True)
def recognize(audio: tuple[str, ...], as_json: bool, **choices: Any) -> None:
    """Recognize recordings, each of one transmission: WAV, FLAC, OGG or MP3."""
    from recognizer.refusal import explain_refusal

    book, hear = open_recognizer(**choices)
    failed = False
    for path in audio:
        try:
            result = hear(read_audio(path))
        except InputError as error:
            failed = True
            click.echo(f"Error: {error}", err=True)
            if as_json:
                print_json({"file": path} | error_json(error))
            continue
        diagnosis = explain_refusal(result, book)
        if as_json:
            print_json({"file": path} | recognition_json(result) | diagnosis_json(diagnosis))
        else:
            lines = [f"{path}: {_describe(result)}", *diagnosis_lines(diagnosis)]
            click.echo("\n    ".join(lines))
    sys.exit(int(failed))


def _describe(result: Recognition) -> str:
    guess = f"{' '.join(result.words)} ({result.confidence:.0%})"
    if result.status == "no_speech":
        return "no speech"
    if result.status == "say_again":
        return f"say again; the best guess was: {guess}" if result.words else "say again"
    commands = (
        " ".join(str(part) for part in command.as_json().values() if part is not None)
        for command in result.commands
    )
    return "\n    ".join([guess, *commands])


@click.command()
@recognizer_options
@click.option("--details", is_flag=True, help="Before the totals, print each recording's result.")
@common.json_option
@click.argument("list_path", metavar="LIST.tsv")
def evaluate(list_path: str, details: bool, as_json: bool, **choices: Any) -> None:
    """Measure recognition on recordings whose words are known."""
    from training.evaluation import Evaluation
    from training.lists import read_list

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
                errors.append(InputError(str(error), list_path, recording.line))
            else:
                results.append((str(recording.path), said, evaluation.add(said, result), result))
    for problem in errors:
        click.echo(f"Error: {problem}", err=True)
    for path, said, right, result in results if details else ():
        if as_json:
            print_json({"file": path, "said": said, "right": right} | recognition_json(result))
        else:
            mark = "right" if right else f"WRONG, said: {' '.join(said)}"
            click.echo(f"{path}: {mark}\n    {_describe(result)}")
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
