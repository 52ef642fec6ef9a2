"""`forecast`: how often a speaker will be understood, before they say a single phrase."""

from collections.abc import Iterator
from typing import TYPE_CHECKING

import click

from app.cli import common

if TYPE_CHECKING:
    from training.forecast import Forecast

WARNINGS = {
    "not_recorded": "neither recorded nor built, so counted as always wrong",
    "few_takes": "few takes, so the forecast is rough",
    "only_alone": "never recorded inside a phrase, so connected speech may do worse than forecast",
}
LENGTHS_SHOWN = (1, 3, 5, 7, 10, 15, 20)
WORDS_NAMED = 12


@click.command()
@common.speaker_option
@common.phrasebook_option
@common.method_option
@click.option(
    "--length",
    type=click.IntRange(1, 60),
    metavar="WORDS",
    help="The mean length of a message. By default the book's own, or 7 if it sets none.",
)
@common.json_option
def forecast(speaker: str, book: str, method: str, length: int | None, as_json: bool) -> None:
    """Forecast the share of phrases recognized right, and name the words worth recording."""
    from phrasebooks import load_phrasebook
    from training.forecast import forecast as make_forecast
    from training.speakers import load_voice
    from training.store import Store

    phrasebook = load_phrasebook(book)
    with Store.open() as store, common.voice_progress(speaker) as shown:
        voice = load_voice(store, speaker, method, shown, common.warn_of_fallback)
    result = make_forecast(voice, phrasebook, length)
    for warning in result.warnings:
        more = len(warning.words) - WORDS_NAMED
        named = ", ".join(warning.words[:WORDS_NAMED]) + (f" and {more} more" if more > 0 else "")
        common.warn(f"{WARNINGS[warning.kind]}: {named}")
    if as_json:
        common.print_json(result.as_json())
    else:
        click.echo("\n".join(_report(result)))


def _report(result: "Forecast") -> Iterator[str]:
    source = "as the book has them" if result.length_from_book else "assumed"
    yield f"Expected phrases right: {result.phrase_accuracy:.1%} ({result.method})"
    yield f"Mean words in a message: {result.length:g}, {source}"
    if result.built_words:
        yield f"Words built from their phones, and so only predicted: {len(result.built_words)}"
    yield "\nWords in the message  " + "".join(f"{words:>7}" for words in LENGTHS_SHOWN)
    for name, curve in (
        ("Markov", result.by_length.markov),
        ("Approximation", result.by_length.approximation),
        ("Laplace (no grammar)", result.by_length.laplace),
    ):
        yield f"{name:22}" + "".join(f"{curve[words - 1]:>7.1%}" for words in LENGTHS_SHOWN)
    errors = result.word_by_word
    left = ", ".join(f"{share:.1%} with {order}-grams" for order, share in errors.after.items())
    yield f"\nWrong words, word by word: {errors.before:.1%} before correction; {left}"
    if result.weak_words:
        yield f"\n{'Worth recording':16}{'Right':>7}{'Gain':>8}{'Takes':>7}  Sounds like"
    for weak in result.weak_words:
        figures = (
            f"{weak.reliability:>7.1%}{weak.gain:>+8.1%}{'built' if weak.built else weak.takes:>7}"
        )
        yield f"{weak.word:16}{figures}  {weak.confused_with or ''}".rstrip()
