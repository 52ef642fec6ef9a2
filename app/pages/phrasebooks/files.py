"""The user's phrasebook files, and what checking a text finds. No Qt."""

import random
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import islice
from pathlib import Path

from phrasebooks import InputError, Phrasebook, read_phrasebook
from phrasebooks.grammar.automaton import Budget, Pulse
from phrasebooks.grammar.plain_list import list_phrases
from phrasebooks.jsgf.reader import is_jsgf
from phrasebooks.native.lines import is_native
from phrasebooks.native.outline import Outline
from phrasebooks.native.reader import read_outline
from phrasebooks.pronunciation import pronunciation_warnings
from phrasebooks.statistics.summary import count_phrases
from phrasebooks.teaching import any_callsign
from phrasebooks.text import fold
from training.enrollment.readiness import Coverage, coverage
from training.home import own_phrasebooks, replacing, write_failure
from training.results.not_taught import UntaughtPhrase, untaught_phrases
from training.store import Store

MOST_LISTED = 300  # rows at a time; more would hold up the window
MOST_EXAMPLES = 3000

# What no file may be called on one of the three platforms.
_ILLEGAL_NAME = re.compile(
    r'[<>:"/\\|?*\x00-\x1f]|^\.|[. ]$|^(con|prn|aux|nul|com\d|lpt\d)(\.|$)|.{80}', re.IGNORECASE
)


@dataclass(frozen=True)
class ListedPhrase:
    """A row of the list of phrases. Those of a plain list or JSGF have no name, and no tick."""

    name: str
    example: str
    transmission: str  # the example as it would be tried, after a callsign
    rule: str = ""
    taught: bool = True

    @property
    def searched(self) -> str:
        return fold(f"{self.name} {self.example} {self.rule}")


@dataclass(frozen=True)
class Findings:
    """Either a book or an error. The outline is there whenever its names could be read."""

    book: Phrasebook | None = None
    error: InputError | None = None
    outline: Outline | None = None
    phrases: int | None = None
    coverages: dict[str, Coverage] = field(default_factory=dict)  # by speaker
    listed: Sequence[ListedPhrase] = ()
    untaught: Sequence[UntaughtPhrase] = ()
    warnings: Sequence[InputError] = ()  # the book works in spite of these


def check(text: str, name: str, store: Store, pulse: Pulse) -> Findings:
    try:
        book = read_phrasebook(text, name, pulse)
    except InputError as error:
        outline = _outline(text, pulse)
        # A tick that has spoiled the book must stay on show too. Names stand in for examples.
        known = outline.phrases.values() if outline else ()
        named = [ListedPhrase(each.name, each.name, "", each.rule, each.taught) for each in known]
        return Findings(error=error, outline=outline, listed=named)
    coverages = {each.name: coverage(store, each.name, book) for each in store.speakers()}
    listed, untaught = list(_listed(book, pulse)), untaught_phrases(store, book)
    phrases, warnings = count_phrases(book), [*book.warnings, *pronunciation_warnings(book)]
    return Findings(book, None, book.written, phrases, coverages, listed, untaught, warnings)


def _listed(book: Phrasebook, pulse: Pulse) -> Iterator[ListedPhrase]:
    if not book.phrases:
        yield from (ListedPhrase("", line, line) for line in _lines(book))
    callsign = any_callsign(book)
    for phrase in islice(book.phrases.values(), MOST_EXAMPLES):
        pulse()
        if words := book.example(phrase.name):
            example = " ".join(words)
            whole = " ".join(callsign + words) if book.understand(callsign + words) else example
            yield ListedPhrase(phrase.name, example, whole, phrase.rule, phrase.taught)


def _lines(book: Phrasebook) -> list[str]:
    """All of a plain list, and samples of JSGF."""
    if not is_jsgf(book.source):
        return [" ".join(words) for words in list_phrases(book.source, Budget(len(book.source)))]
    rng = random.Random(0)
    return sorted({" ".join(book.sample(rng)) for _ in range(MOST_LISTED)})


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
