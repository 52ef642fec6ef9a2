"""`listen`: a microphone in, commands out, for a simulator of somebody else's."""

import os
from contextlib import closing
from datetime import UTC, datetime
from typing import Any

import click

from app.cli.common import print_json, recognition_json
from app.cli.diagnosis import diagnosis_json
from app.cli.recognize import open_recognizer, recognizer_options
from phrasebooks.errors import InputError

PAUSE, WORD_BY_WORD_PAUSE = 0.8, 2.0


@click.command()
@recognizer_options
@click.option(
    "--microphone", metavar="NAME", help="Part of its name. By default, the system's microphone."
)
@click.option(
    "--pause",
    type=click.FloatRange(0.3, 10),
    metavar="SECONDS",
    help=f"The silence that ends a transmission: {PAUSE}, or {WORD_BY_WORD_PAUSE} word by word.",
)
@click.option("--count", type=click.IntRange(1), metavar="N", help="Stop after N transmissions.")
@click.option("--json", is_flag=True, expose_value=False, help="Changes nothing: it always is.")
def listen(microphone: str | None, pause: float | None, count: int | None, **choices: Any) -> None:
    """Listen hands free, and print a line of JSON for each transmission."""
    os.environ.setdefault("QT_LOGGING_RULES", "qt.multimedia.*=false")
    from app.audio.hands_free import microphone_names, transmissions
    from recognizer.confidence.refusal import explain_refusal

    device = find_microphone(microphone, microphone_names()) if microphone else ""
    book, recognize = open_recognizer(**choices)
    pause = pause or (WORD_BY_WORD_PAUSE if choices.get("word_by_word") else PAUSE)
    printed = 0
    with closing(transmissions(device, pause, lambda text: click.echo(text, err=True))) as stream:
        for samples in stream:
            result = recognize(samples)
            if result.status == "no_speech":
                continue
            time = datetime.now(UTC).isoformat(timespec="milliseconds")
            diagnosis = diagnosis_json(explain_refusal(result, book))
            print_json({"time": time} | recognition_json(result) | diagnosis)
            printed += 1
            if printed == count:
                break


def find_microphone(wanted: str, names: dict[str, str]) -> str:
    """The id of the one device that has this id or name, or this in its name."""
    exact = [key for key, name in names.items() if wanted in (key, name)]
    found = exact or [key for key, name in names.items() if wanted.casefold() in name.casefold()]
    if len(found) != 1:
        known = "; ".join(names.values()) or "none"
        problem = "more than one microphone is" if found else "no microphone is"
        raise InputError(f'{problem} called "{wanted}"; those connected are: {known}')
    return found[0]
