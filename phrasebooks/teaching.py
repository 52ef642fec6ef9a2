"""What an instructor adds to a book through a form: a tick, a name or a phrase.

Each is a few lines at the end of the book's text, which is otherwise left as it was written.
"""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from typing import Any

from phrasebooks.book import Phrasebook
from phrasebooks.commands import Command
from phrasebooks.diagnosis.numerals import digits_of, split_numbers
from phrasebooks.diagnosis.results import Words
from phrasebooks.diagnosis.wording import replaced
from phrasebooks.errors import InputError, Message
from phrasebooks.grammar.patterns import Reference
from phrasebooks.loading import read_phrasebook
from phrasebooks.native.lines import statements, version_of
from phrasebooks.native.outline import CALLSIGN, END, START, Meaning, Parameter
from phrasebooks.numbers import Value
from phrasebooks.text import fold, split_words

OWN_GROUP = "own-phrases"
OWN_MISTAKE = "other_words"
LONGEST = 20  # words of a phrase


@dataclass(frozen=True)
class NewPhrase:
    """A phrase as an instructor describes it, with no callsign."""

    words: str
    same_as: str = ""  # a phrase of the book; without one the pilot only acknowledges it
    rule: str = ""
    standard: bool = True  # if not, it is obeyed and corrected to `same_as`


def with_taught(text: str, phrases: Iterable[str], taught: bool) -> str:
    """Earlier ticks of this form give way, so that they do not pile up."""
    for phrase in phrases:
        earlier = re.compile(rf"^(teach|skip): {re.escape(phrase)}$\n?", re.MULTILINE)
        text = _with_lines(earlier.sub("", text), [f"{'teach' if taught else 'skip'}: {phrase}"])
    return text


def with_name(book: Phrasebook, list_name: str, said: str, code: str) -> str:
    """The book's text with one more airline, fix, station or other name."""
    words, code = split_words(said), code.strip().upper()
    if not words or any(sign.isdigit() for sign in said):
        raise InputError("write the name in words, as it is said on the radio")
    if list_name == "airline" and not re.fullmatch("[A-Z]{3}", code):
        raise InputError("an airline's code is three Latin letters, such as BAW")
    if not re.fullmatch(r"[\w-]{0,20}", code):
        raise InputError("a code is one word of letters and digits")
    known = book.written.parameters[list_name].names
    for owner, ways in known.items():
        if any(_folded(way) == _folded(words) for way in ways):
            raise InputError(Message("the book has this name already, for {0}", owner))
    entry = " ".join(words) + (f" = {code}" if code else "")
    return _compiled(book, [f"list {list_name}: {entry}"]).source


def with_phrase(book: Phrasebook, new: NewPhrase) -> str:
    """The book's text with the phrase. A value that both wordings hold may then be any other."""
    callsign, words = any_callsign(book), book.spoken(new.words)
    if not 0 < len(words) <= LONGEST:
        raise InputError(Message("a phrase has from 1 to {0} words", LONGEST))
    before = book.understand(callsign + words)
    # One that is only typed may be added, so that it is heard too, but not as a mere remark.
    instructs = before and before.wording == "standard" and before.commands
    if book.parse(callsign + words) is not None or (instructs and not new.same_as.strip()):
        raise InputError("the book has this phrase already")
    # A phrase with no example is only listened for, and has no tick.
    if before and before.untaught and all(map(book.example, before.untaught)):
        raise InputError("the book knows this phrase; tick it in the list to teach it")
    if new.same_as.strip():
        commands, lines = _as_other_wording(book, callsign, words, new)
    else:
        commands, lines = None, _as_remark(book, words, new)
    grown = _compiled(book, lines)
    meant = grown.understand(callsign + words)
    if meant is None or (commands and _as_text(commands) != _as_text(meant.commands)):
        raise InputError("the book would take these words for something else; choose others")
    return grown.source


def example_commands(book: Phrasebook) -> list[Command]:
    """What the examples of its taught phrases mean, each for the same aircraft."""
    callsign = any_callsign(book)
    examples = (book.example(name) for name, phrase in book.phrases.items() if phrase.taught)
    commands = (command for words in examples for command in book.parse(callsign + words) or ())
    return list(dict.fromkeys(commands))


def _as_remark(book: Phrasebook, words: Words, new: NewPhrase) -> list[str]:
    groups = book.written.groups
    lines = [f"group {OWN_GROUP}:", *_heading(book, words, new), f"    {' '.join(words)} -> REMARK"]
    rows = (row for row in statements(book.source) if row.keyword == "after")
    if OWN_GROUP not in groups and any(START in split_words(row.subject) for row in rows):
        # A follow table that is the book's own has no place for a new group yet.
        before = [name for name, group in groups.items() if CALLSIGN in group.types] or [START]
        lines += [f"after {', '.join(before)}: {OWN_GROUP}", f"after {OWN_GROUP}: {END}"]
    return lines


def _as_other_wording(
    book: Phrasebook, callsign: Words, words: Words, new: NewPhrase
) -> tuple[tuple[Command, ...], list[str]]:
    standard = book.spoken(" ".join([*callsign, new.same_as]))
    commands = book.parse(standard)
    if not commands:
        raise InputError("what it means has to be a standard phrase of this book, with no callsign")
    meanings = []
    for command in commands:
        words, meaning = _generalized(words, command, book)
        meanings.append(meaning)
    # A variant is accepted, but the book's own wording stays the model answer.
    lines = [f"group {next(_meanings_like(commands[0], book))[0]}:", *_heading(book, words, new)]
    mark = "~variant" if new.standard else f"~{OWN_MISTAKE}"
    if not (new.standard or OWN_MISTAKE in book.written.marks):
        rule = {"en": "Use the standard words", "ru": "Пользуйтесь стандартными словами"}
        lines.insert(0, f"mistake {OWN_MISTAKE}: {rule[book.language]}")
    return commands, [*lines, f"    {mark} {' '.join(words)} -> {'; '.join(meanings)}"]


def _generalized(words: Words, command: Command, book: Phrasebook) -> tuple[Words, str]:
    """The words with a list or number in the place of each value, and their meaning as text."""
    fields = [command.type]
    for name, value in _fields(command).items():
        written = str(value)
        for parameter in _parameters_for(name, command, book) if name != "unit" else ():
            if general := _with_reference(words, parameter, value):
                words, written = general, f"<{parameter.name}>"
                break
        fields.append(f"{name}={written}")
    return words, " ".join(fields)


def _with_reference(words: Words, parameter: Parameter, value: Value) -> Words | None:
    if value not in parameter.values:
        return None
    ways = parameter.wordings(value)
    if parameter.kind != "list":  # a whole number, however it was typed
        pieces = split_numbers(words)
        same = [piece for piece in pieces if digits_of(piece) == digits_of(ways[0])]
        ways = same if digits_of(ways[0]) else ways
    references = (replaced(words, way, (f"<{parameter.name}>",)) for way in ways)
    return next(filter(None, references), None)


def _parameters_for(field: str, command: Command, book: Phrasebook) -> Iterator[Parameter]:
    for _, meaning in _meanings_like(command, book):
        content = _fields(meaning).get(field)
        if isinstance(content, Reference):
            yield book.outline.parameters[content.name]


def _meanings_like(command: Command, book: Phrasebook) -> Iterator[tuple[str, Meaning]]:
    """Those of its type and unit, each with its group."""
    for name, group in book.outline.groups.items():
        for meaning in (meaning for sentence in group.sentences for meaning in sentence.meanings):
            any_unit = isinstance(meaning.unit, Reference)
            if meaning.type == command.type and (any_unit or meaning.unit == command.unit):
                yield name, meaning


def _fields(command: Command | Meaning) -> dict[str, Any]:
    own = {"value": command.value, "unit": command.unit, "qualifier": command.qualifier}
    given = (own | dict(command.details)).items()
    return {name: value for name, value in given if value is not None}


def _heading(book: Phrasebook, words: Words, new: NewPhrase) -> list[str]:
    name = "-".join(split_words(fold(" ".join(words)).replace("'", "")))[:50]
    while name in book.phrases:
        name += "-2"
    # A hash would begin a comment, and a comma at the end would join the next line.
    rule = " ".join(new.rule.replace("#", "№").split()).rstrip(",|. ")
    return [f"phrase {name}:", *([f"    rule: {rule}"] if rule else [])]


def any_callsign(book: Phrasebook) -> Words:
    callsigns = (f"{code}{end}" for code in book.values("airline")[:1] for end in ("121", "1"))
    return next(filter(None, map(book.say_callsign, callsigns)), ())


def _compiled(book: Phrasebook, lines: list[str]) -> Phrasebook:
    try:
        return read_phrasebook(_with_lines(book.source, lines), book.name)
    except InputError as error:  # its line is one that the instructor has never seen
        raise InputError(error.cause) from error


def _with_lines(text: str, lines: list[str]) -> str:
    """These lines need format 2, which reads all that format 1 has."""
    if version_of(text) == 1:
        text = re.sub(r"(?im)^(\s*phrasebook\D*)0*1", r"\g<1>2", text, count=1)
    return "\n".join([text.rstrip("\n"), *lines, ""])


def _as_text(commands: Iterable[Command]) -> list[Command]:
    """A book reads a fixed code or runway as a number, which means the same."""
    return [replace(command, value=str(command.value)) for command in commands]


def _folded(words: Words) -> Words:
    return tuple(map(fold, words))
