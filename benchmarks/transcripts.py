"""How much of what real controllers said the shipped books understand, as typed text."""

import sys
import zlib
from collections import Counter
from collections.abc import Iterable, Sequence
from pathlib import Path

from phrasebooks import Command, InputError, Phrasebook, load_phrasebook
from phrasebooks.text import read_text

POSITIONS = ("area", "approach", "tower")
STANDARD, LOOSE, WRONG = "standard", "not standard", "misunderstood"
LEFT = ("unknown word", "no phrase", "not taught")

_Row = tuple[str, Sequence[str]]  # the text, and its values as TYPE=value


def report(folder: Path | None) -> None:
    """`folder` has a file for each position, such as area.tsv, with the columns text and values."""
    if folder is None:
        print("Left out: give --transcripts FOLDER.\n")
        return
    heads = [
        "Rows",
        "Understood",
        "Half A",
        "Half B",
        *map(str.capitalize, (STANDARD, WRONG, *LEFT)),
    ]
    print(f"| Book | {' | '.join(heads)} |\n{'|---' * (len(heads) + 1)}|")
    for position in POSITIONS:
        book, halves = load_phrasebook(f"{position}-en"), (Counter[str](), Counter[str]())
        for text, values in labelled_rows(folder / f"{position}.tsv"):
            halves[zlib.crc32(text.encode()) % 2][outcome(book, text, values)] += 1
        whole = halves[0] + halves[1]
        cells = [_share(counts, STANDARD, LOOSE) for counts in (whole, *halves)]
        cells += [_share(whole, name) for name in (STANDARD, WRONG, *LEFT)]
        print(f"| {book.name} | {whole.total()} | {' | '.join(cells)} |")


def labelled_rows(path: Path) -> list[_Row]:
    rows = (line.partition("\t") for line in read_text(path).splitlines()[1:])
    return [(text, values.split()) for text, _, values in rows if values.strip()]


def outcome(book: Phrasebook, text: str, values: Iterable[str]) -> str:
    words = book.spoken(text)
    meant = book.understand(words)
    if meant is None:
        return "no phrase" if set(words) <= set(book.known_words) else "unknown word"
    if not meant.commands:
        return "not taught" if meant.wording == "not_taught" else "no phrase"
    if not all(any(_holds(command, value) for command in meant.commands) for value in values):
        return WRONG
    return STANDARD if meant.wording == "standard" else LOOSE


def _holds(command: Command, label: str) -> bool:
    kind, _, value = label.partition("=")
    return command.type == kind and _plain(str(command.value)) == _plain(value)


def _plain(value: str) -> float | str:
    """119 is 119.0, and runway 6 is 06."""
    return float(value) if value.replace(".", "", 1).isdigit() else value


def _share(counts: Counter[str], *names: str) -> str:
    return f"{sum(counts[name] for name in names) / max(1, counts.total()):.1%}"


if __name__ == "__main__":
    try:
        report(Path(sys.argv[1]) if sys.argv[1:] else None)
    except InputError as error:
        sys.exit(str(error))
