"""`pronounce`: how the recognizer expects words to sound."""

from pathlib import Path

import click

from app.cli.common import book_argument, json_option, print_json
from phrasebooks.errors import InputError, Message


@click.command()
@book_argument
@click.argument("words", metavar="WORD...", nargs=-1, required=True)
@click.option(
    "--as",
    "respellings",
    multiple=True,
    metavar="RESPELLING",
    help="Try this respelling instead of the book's.",
)
@click.option(
    "--wav",
    type=click.Path(path_type=Path),
    metavar="OUT",
    help="Save the words, spoken by a synthetic voice, in this file.",
)
@json_option
def pronounce(
    book: str, words: tuple[str, ...], respellings: tuple[str, ...], wav: Path | None, as_json: bool
) -> None:
    """Print how each WORD is expected to sound in BOOK. It need not be in the book yet."""
    from phrasebooks import load_phrasebook
    from phrasebooks.pronunciation import pronounce_in, synthesize_ways

    loaded = load_phrasebook(book)
    found = {word: pronounce_in(loaded, word, respellings) for word in words}
    for word, ways in found.items():
        if as_json:
            print_json({"word": word, "pronunciations": ways})
        elif ways:
            click.echo(f"{word}: " + "  or  ".join(" ".join(way) for way in ways))
    if wav and (spoken := [way for ways in found.values() for way in ways]):
        import soundfile

        from training.home import replacing

        with replacing(wav) as draft, draft.open("wb") as file:
            soundfile.write(file, *synthesize_ways(spoken, loaded.language), format="WAV")
    if silent := [word for word, ways in found.items() if not ways]:
        raise InputError(Message("there is no pronunciation for {0}", ", ".join(silent)))
