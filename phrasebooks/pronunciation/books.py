"""The pronunciations of a phrasebook's words."""

import re

from phrasebooks.book import Phrasebook
from phrasebooks.pronunciation.words import Ways, is_listed, pronounce

LONGEST_ABBREVIATION = 4  # five capitals are the name of a fix


def lexicon(book: Phrasebook) -> dict[str, Ways]:
    """The ways to say each word that the recognizer listens for; () for a word that has none."""
    capitals = _in_capitals(book)
    return {word: _ways(word, book, capitals) for word in book.words}


def pronounce_in(book: Phrasebook, word: str) -> Ways:
    """The ways to say one word, which need not be in the book yet."""
    return _ways(word.lower(), book, _in_capitals(book))


def _ways(word: str, book: Phrasebook, capitals: set[str]) -> Ways:
    respellings = getattr(book, "respellings", {}).get(word, ())
    if word in capitals and not respellings and not is_listed(word, book.language):
        respellings = (" ".join(word), word)  # SAS and UPS: by letters or as a word
    return pronounce(word, book.language, respellings)


def _in_capitals(book: Phrasebook) -> set[str]:
    """The short words that the book writes in capitals only, unless that is how it writes most."""
    written = set(re.findall(r"[^\W\d_]+", book.source))
    capitals = {word.lower() for word in written if word.isupper()}
    capitals -= {word.lower() for word in written if not word.isupper()}
    capitals.intersection_update(book.words)
    if 2 * len(capitals) > len(book.words):
        return set()
    return {word for word in capitals if 1 < len(word) <= LONGEST_ABBREVIATION}
