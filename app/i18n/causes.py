"""Translates the English sentences of code that knows no Qt: causes of errors, simulator remarks.

The catalogue lists each as a template, such as "the rule <{0}> is not defined". A sentence is
matched against these and filled in again, so the code that wrote it needs no translation calls.
"""

import re
from functools import cache
from pathlib import Path
from string import Formatter
from xml.etree import ElementTree

from PySide6.QtCore import QCoreApplication

from app.i18n.language import TRANSLATIONS
from phrasebooks.errors import InputError

CONTEXT = "Causes"
LONGEST = 1000  # characters; matching a longer sentence could be slow
QUOTES = {"''", '""', "<>", "[]"}


def translate_cause(sentence: str) -> str:
    """A value may be a sentence in its turn, unless it is quoted: then it is the user's text."""
    for template, pattern in _patterns() if len(sentence) <= LONGEST else ():
        if found := pattern.fullmatch(sentence):
            values = (
                value if _is_quoted(sentence, *found.span(group)) else translate_cause(value)
                for group, value in enumerate(found.groups(), 1)
            )
            return QCoreApplication.translate(CONTEXT, template).format(*values)
    return sentence


def translate_error(error: InputError) -> str:
    """What `str(error)` says, in the window's language."""
    inner = error.__cause__
    if isinstance(inner, InputError) and error.cause == str(inner):
        cause = translate_error(inner)
    else:
        cause = translate_cause(error.cause)
    line = error.line and translate_cause(f"line {error.line}")
    place = ", ".join(part for part in (error.file, line) if part)
    return f"{place}: {cause}" if place else cause


def _is_quoted(sentence: str, start: int, end: int) -> bool:
    return sentence[start - 1 : start] + sentence[end : end + 1] in QUOTES


@cache
def _patterns() -> list[tuple[str, re.Pattern[str]]]:
    """The longest first, as a short template may also fit a longer one's sentence."""
    catalogue = next(Path(TRANSLATIONS).glob("*.ts"))  # all have the same English
    sources = ElementTree.parse(catalogue).iterfind(f"context[name='{CONTEXT}']/message/source")
    templates = sorted((source.text or "" for source in sources), key=len, reverse=True)
    return [(template, _pattern(template)) for template in templates]


def _pattern(template: str) -> re.Pattern[str]:
    parts = Formatter().parse(template)
    return re.compile("".join(re.escape(text) + ("(.*?)" if n else "") for text, n, _, _ in parts))
