"""The pronunciations of a phrasebook's words."""

import re
from collections.abc import Sequence
from functools import lru_cache

import numpy as np

from phrasebooks.book import Phrasebook
from phrasebooks.grammar.graph import Graph
from phrasebooks.pronunciation.words import Ways, in_sequence, is_listed, pronounce
from phrasebooks.text import fold

LONGEST_ABBREVIATION = 4  # five capitals are the name of a fix


def lexicon(book: Phrasebook) -> dict[str, Ways]:
    """The ways to say each word that the recognizer listens for; () for a word that has none."""
    capitals = _in_capitals(book)
    return {word: _ways(word, book, capitals) for word in (*book.words, *book.heard_words)}


def pronounce_in(book: Phrasebook, name: str, respellings: Sequence[str] = ()) -> Ways:
    """The ways to say a name of one or more words, which need not be in the book yet."""
    if respellings:
        return pronounce(name, book.language, respellings)
    capitals, spelled = _in_capitals(book), {fold(word): word for word in book.heard_words}
    return in_sequence(
        [
            _ways(spelled[fold(word)], book, capitals)
            if fold(word) in spelled
            else pronounce(word, book.language, [word])  # which reads its stress marks
            for word in name.split()
        ]
    )


def rivals(graph: Graph) -> dict[str, set[str]]:
    """For each word, itself and the words that can be said in its place."""
    found = {word: {word} for word in graph.words}
    for choice in {frozenset(words.tolist()) for words in np.split(graph.word, graph.first_arc)}:
        words = {graph.words[index] for index in choice}
        for word in words:
            found[word] |= words
    return found


def _ways(word: str, book: Phrasebook, capitals: set[str]) -> Ways:
    respellings = book.respellings.get(word, ())
    if word in capitals and not respellings and not is_listed(word, book.language):
        respellings = (" ".join(word), word)  # SAS and UPS: by letters or as a word
    return pronounce(word, book.language, respellings)


@lru_cache(maxsize=4)
def _in_capitals(book: Phrasebook) -> set[str]:
    """The short words that the book writes in capitals only, unless that is how it writes most."""
    written = set(re.findall(r"[^\W\d_]+", book.source))
    capitals = {word.lower() for word in written if word.isupper()}
    capitals -= {word.lower() for word in written if not word.isupper()}
    capitals.intersection_update(book.words)
    if 2 * len(capitals) > len(book.words):
        return set()
    return {word for word in capitals if 1 < len(word) <= LONGEST_ABBREVIATION}
