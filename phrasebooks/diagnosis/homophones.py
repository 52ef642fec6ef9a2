"""The diagnosis of words that were heard, and so have no spelling of the speaker's own."""

from collections.abc import Sequence
from itertools import islice, product

from phrasebooks.book import Phrasebook
from phrasebooks.diagnosis.language import word_lists
from phrasebooks.diagnosis.mistakes import diagnose
from phrasebooks.diagnosis.results import Diagnosis
from phrasebooks.numbers import LANGUAGES

MOST_SPELLINGS = 256
MOST_DIAGNOSED = 8  # of them, when the book understands none
HOMOPHONES = tuple(
    frozenset(same) for language in LANGUAGES for same in word_lists(language)["homophones"]
)


def diagnose_heard(words: Sequence[str], book: Phrasebook) -> Diagnosis | None:
    """The diagnosis with the homophones spelled in the speaker's favour; None if none is wrong."""
    ways = list(islice(product(*(_spellings(word, book) for word in words)), MOST_SPELLINGS))
    understood = [way for way in ways if book.understand(way)]
    return min((diagnose(way, book) for way in understood or ways[:MOST_DIAGNOSED]), key=_faults)


def _spellings(word: str, book: Phrasebook) -> list[str]:
    alike = (sorted(same) for same in HOMOPHONES if word in same)
    return [word, *(w for same in alike for w in same if w != word and w in book.words)]


def _faults(diagnosis: Diagnosis | None) -> tuple[bool, int, int]:
    if diagnosis is None:
        return False, -1, 0
    differing = sum(len(s.said) + len(s.correct) for s in diagnosis.difference if not s.same)
    return not (diagnosis.mistakes or diagnosis.untaught), len(diagnosis.mistakes), differing
