"""The diagnosis of words that were heard, and so have no spelling of the speaker's own."""

from collections.abc import Sequence
from itertools import islice, product

from phrasebooks.book import Phrasebook
from phrasebooks.diagnosis.language import word_lists
from phrasebooks.diagnosis.mistakes import diagnose
from phrasebooks.diagnosis.results import Diagnosis
from phrasebooks.numbers import LANGUAGES

MOST_SPELLINGS = 256
HOMOPHONES = tuple(
    frozenset(same) for language in LANGUAGES for same in word_lists(language)["homophones"]
)


def diagnose_heard(words: Sequence[str], book: Phrasebook) -> Diagnosis | None:
    """The diagnosis with the homophones spelled in the speaker's favour; None if none is wrong."""
    ways = [_spellings(word, book) for word in words]
    if any(book.parse(way) is not None for way in islice(product(*ways), MOST_SPELLINGS)):
        return None
    best = diagnose(words, book)
    for place, spellings in enumerate(ways):
        for spelling in spellings[1:]:
            respelled = [*words[:place], spelling, *words[place + 1 :]]
            other = diagnose(respelled, book)
            if _faults(other) < _faults(best):
                words, best = respelled, other
    return best


def _spellings(word: str, book: Phrasebook) -> list[str]:
    alike = (sorted(same) for same in HOMOPHONES if word in same)
    return [word, *(w for same in alike for w in same if w != word and w in book.words)]


def _faults(diagnosis: Diagnosis | None) -> tuple[bool, int, int]:
    if diagnosis is None:
        return False, 0, 0
    differing = sum(len(s.said) + len(s.correct) for s in diagnosis.difference if not s.same)
    return not diagnosis.nearest, differing, len(diagnosis.mistakes)
