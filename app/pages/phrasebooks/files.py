"""The user's phrasebook files, and what checking a text finds. No Qt."""

import re
from dataclasses import dataclass, field
from pathlib import Path

from phrasebooks import InputError, Phrasebook, read_phrasebook
from phrasebooks.grammar.automaton import Budget, Pulse
from phrasebooks.native.lines import is_native
from phrasebooks.native.outline import Outline
from phrasebooks.native.reader import read_outline
from phrasebooks.statistics.summary import count_phrases
from training.enrollment.readiness import coverage
from training.home import own_phrasebooks, replacing, write_failure
from training.store import Store

# What no file may be called on one of the three platforms.
_ILLEGAL_NAME = re.compile(
    r'[<>:"/\\|?*\x00-\x1f]|^\.|[. ]$|^(con|prn|aux|nul|com\d|lpt\d)(\.|$)|.{80}', re.IGNORECASE
)


@dataclass(frozen=True)
class Findings:
    """Either a book or an error. The outline is there whenever its names could be read."""

    book: Phrasebook | None = None
    error: InputError | None = None
    outline: Outline | None = None
    phrases: int | None = None
    missing_words: dict[str, tuple[str, ...]] = field(default_factory=dict)  # by speaker


def check(text: str, name: str, store: Store, pulse: Pulse) -> Findings:
    try:
        book = read_phrasebook(text, name, pulse)
    except InputError as error:
        return Findings(error=error, outline=_outline(text, pulse))
    missing = {each.name: coverage(store, each.name, book).missing for each in store.speakers()}
    return Findings(book, None, book.outline, count_phrases(book), missing)


def _outline(text: str, pulse: Pulse) -> Outline | None:
    """A follow table that strands a group must stay on show, so that it can be mended there."""
    try:
        return read_outline(text, Budget(len(text), pulse)) if is_native(text) else Outline()
    except InputError:
        return None


def is_legal_name(name: str) -> bool:
    return bool(name) and not _ILLEGAL_NAME.search(name)


def is_taken(store: Store, name: str) -> bool:
    return any(path.stem.casefold() == name.casefold() for path in own_phrasebooks(store.home))


def free_name(store: Store, wanted: str) -> str:
    name, number = wanted, 1
    while is_taken(store, name):
        number += 1
        name = f"{wanted}-{number}"
    return name


def write_text(path: Path, text: str) -> None:
    with replacing(path) as draft:
        draft.write_text(text, encoding="utf-8", errors="replace")


def delete(path: Path) -> None:
    try:
        path.unlink(missing_ok=True)
    except OSError as error:
        raise write_failure(error, path) from error
