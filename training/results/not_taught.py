"""What trainees have said that their phrasebook does not teach, for the instructor to look over."""

from dataclasses import dataclass

from phrasebooks import Phrasebook
from phrasebooks.diagnosis.numerals import digits_of, split_numbers
from phrasebooks.diagnosis.repairs import airline_names
from phrasebooks.diagnosis.results import Words
from phrasebooks.numbers import LANGUAGES
from training.results.codec import decode
from training.results.records import Transmission
from training.store import Store
from training.store import runs as rows

MOST_READ = 1000  # the latest transmissions
SHORTEST_REGISTRATION = 3  # letters
_DISMISSED = "not_taught_dismissed"  # a setting. It holds ids, so that no words outlive a speaker


@dataclass(frozen=True)
class UntaughtPhrase:
    """All the transmissions that had the same words after their callsigns."""

    words: Words
    transmissions: tuple[int, ...]  # their ids
    trainees: tuple[str, ...]
    phrases: tuple[str, ...]  # the book's own that would have to be ticked; none if it lacks it


def untaught_phrases(store: Store, book: Phrasebook) -> list[UntaughtPhrase]:
    """Those of any run in the book's language which this book does not teach. Commonest first."""
    dismissed, airlines = set(store.setting(_DISMISSED) or ()), airline_names(book)
    by_words: dict[Words, list[tuple[rows.Row, Words]]] = {}
    for row in rows.latest_not_taught(store, MOST_READ):
        words = decode(Transmission, row["record"]).words
        if row["id"] not in dismissed and _is_russian(words) == (book.language == "ru"):
            own = _after_callsign(words, airlines, book.language)
            by_words.setdefault(own, []).append((row, words))
    found = []
    for words, uses in by_words.items():
        meant = book.understand(book.spoken(" ".join(uses[0][1])))
        if words and (meant is None or meant.wording == "not_taught"):
            ids = tuple(row["id"] for row, _ in uses)
            trainees = tuple(dict.fromkeys(row["trainee"] for row, _ in uses))
            found.append(UntaughtPhrase(words, ids, trainees, meant.untaught if meant else ()))
    return sorted(found, key=lambda phrase: -len(phrase.transmissions))


def dismiss(store: Store, phrase: UntaughtPhrase) -> None:
    """It is listed again if it is said again."""
    with store.writing():
        ids = [*(store.setting(_DISMISSED) or ()), *phrase.transmissions]
        store.set_setting(_DISMISSED, sorted(ids)[-MOST_READ:])


def _is_russian(words: Words) -> bool:
    return 2 * sum(not word.isascii() for word in words) > len(words)


def _after_callsign(words: Words, airlines: list[Words], language: str) -> Words:
    """An airline that the book lacks stays, since it may be what has to be added."""
    alphabet = LANGUAGES[language].ALPHABET.split()
    start = max((len(name) for name in airlines if words[: len(name)] == name), default=0)
    number = next(iter(split_numbers(words[start:])), ())
    start += len(number) if start and digits_of(number) else 0
    end = next((n for n in range(start, len(words)) if words[n] not in alphabet), len(words))
    return words[end:] if start or end >= SHORTEST_REGISTRATION else words
