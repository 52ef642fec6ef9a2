"""Splits a book's text into statements."""

import re
from collections.abc import Iterable, Iterator
from difflib import get_close_matches
from itertools import islice
from typing import NamedTuple

from phrasebooks.errors import InputError, Message
from phrasebooks.grammar.syntax import rule_name
from phrasebooks.text import tidy

VERSION = 2  # the newest; the earlier ones are read too
NAME = re.compile(r"[\w-]{1,60}")

_HEADER = re.compile(r"phrasebook[\s:]*(?:version\s*|v)?(\d{1,6})", re.IGNORECASE)
_OPENING = re.compile(
    r"(language|list|number|part|group|after)\b.*[:,]"
    r"|(position|teach|skip|phrase|rule|also|mistake|spelled|usual|sounds)\b.*:",
    re.IGNORECASE,
)
_TELLTALE = re.compile(
    r"^[^\S\n]*(phrasebook[^\S\n]*:?[^\S\n]*\d|group[^\S\n]+\S+:[^\S\n]*$|after[^\S\n]+start:)",
    re.IGNORECASE | re.MULTILINE,
)


class Statement(NamedTuple):
    """`keyword subject: body`. A sentence type has only a body."""

    keyword: str
    subject: str
    body: str
    line: int
    last_line: int


def is_native(text: str) -> bool:
    """Also true of a book that lost its first line, which must not pass for a plain list."""
    return bool(_TELLTALE.search(text))


def version_of(text: str) -> int:
    header, line, _ = next(_joined_lines(text), ("", 1, 1))
    version = _HEADER.fullmatch(header)
    if not version:
        raise InputError("the first line must be 'phrasebook 1' or 'phrasebook 2'", line=line)
    if not 1 <= int(version[1]) <= VERSION:
        cause = Message("this program reads versions 1 and 2 of the format, not {0}", version[1])
        raise InputError(cause, line=line)
    return int(version[1])


def statements(text: str) -> Iterator[Statement]:
    version_of(text)
    written = text.split("\n")
    for content, first, last in islice(_joined_lines(text), 1, None):
        head, colon, body = content.partition(":")
        if colon:
            keyword, subject = [*head.split(None, 1), "", ""][:2]
            if keyword.lower() == "sounds":  # here an accent marks the stress, and is kept
                lines = (line.partition("#")[0] for line in written[first - 1 : last])
                body = " ".join(" ".join(lines).partition(":")[2].split()) or body
            yield Statement(keyword.lower() or ":", subject.strip(), body.strip(), first, last)
        else:
            yield Statement("", "", content, first, last)


def names_in(text: str) -> list[str]:
    return re.findall(r"[^\s,;]+", rule_name(text))


def check_name(text: str, taken: bool) -> None:
    if not NAME.fullmatch(text):
        raise InputError("a name is one word of letters, digits and hyphens, before the colon")
    if taken:
        raise InputError(Message("the name '{0}' is already in use", text))


def hint(name: str, known: Iterable[str]) -> str:
    close = get_close_matches(name[:60], sorted(known)[:1000], n=1)
    return Message("; did you mean '{0}'?", close[0]) if close else ""


def _joined_lines(text: str) -> Iterator[tuple[str, int, int]]:
    """Lines without comments. One that ends in a comma or a bar goes on in the next."""
    pending: list[str] = []
    first = last = 0
    for number, line in enumerate(tidy(text).split("\n"), 1):
        content = " ".join(line.partition("#")[0].split()).rstrip(". ")
        if not content:
            continue
        if pending and _OPENING.match(content):
            yield " ".join(pending), first, last
            pending = []
        first, last = first if pending else number, number
        pending.append(content)
        if not content.endswith((",", "|")):
            yield " ".join(pending), first, last
            pending = []
    if pending:
        yield " ".join(pending), first, last
