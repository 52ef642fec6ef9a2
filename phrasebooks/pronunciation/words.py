"""From a word's spelling to its pronunciations."""

import itertools
import re
import unicodedata
from collections.abc import Iterable, Sequence
from functools import lru_cache

from phrasebooks.pronunciation import espeak, russian
from phrasebooks.pronunciation.phones import Pronunciation, bare, language_data, normalize
from phrasebooks.text import fold

Ways = tuple[Pronunciation, ...]  # the most usual first

MOST_WAYS = 4  # of a word made of parts; each way is one more template to search
LONGEST_WORD = 60  # letters; espeak-ng cuts a much longer word short without saying so
LONGEST_SPELLED = 3  # letters beside a digit, as in PR511; more are a name, as in DEDIN1S
_PLAIN_LETTERS = str.maketrans(
    {"ß": "ss", "æ": "ae", "œ": "oe", "ø": "o", "ł": "l", "đ": "d", "ð": "th", "þ": "th", "ı": "i"}
    | {"’": "'", "\u2010": "-", "\u2011": "-"}
)
_LATIN = re.compile("[a-z]+(?:'[a-z]+)*'?")
_CYRILLIC = re.compile(f"[а-яё][а-яё{russian.ACUTE}]*")
_ROMAN = ("ɹ", "ˌoʊ")  # espeak-ng reads "iv" as "roman four"
_SEPARATORS = re.compile(r"[\s_.-]+")


def language_of(word: str) -> str | None:
    """The language, "en" or "ru", whose letters the word is written in; None if neither."""
    letters = "".join(filter(str.isalpha, _plain(word)))
    return "en" if _LATIN.fullmatch(letters) else "ru" if _CYRILLIC.fullmatch(letters) else None


def pronounce(word: str, language: str, respellings: Sequence[str] = ()) -> Ways:
    """The ways to say a word, the most usual first; none for symbols or another script.

    Respellings, such as "rance" for Reims, take the place of the word's own spelling. One may be
    several words or single letters, and in Russian may mark the stress: доро́га, дор+ога, дорОга.
    """
    texts = [russian.mark_stress(respelling) for respelling in respellings]
    respelled = _distinct(way for text in texts for way in _text(_plain(text), language))
    return respelled or _text(_plain(word), language)


def is_listed(word: str, language: str) -> bool:
    """Whether the language's lists say how the word sounds."""
    data = language_data(language)
    return word in data["words"] or word in data["abbreviations"] or word in _marked(language)


def _plain(text: str) -> str:
    """In lower case, with no accents on Latin letters."""
    text = unicodedata.normalize("NFKD", text.lower().translate(_PLAIN_LETTERS))
    return unicodedata.normalize("NFC", re.sub("(?<=[a-z])[\u0300-\u036f]+", "", text))


@lru_cache(maxsize=50_000)
def _text(text: str, language: str) -> Ways:
    """One word, or several joined by spaces or hyphens."""
    data = language_data(language)
    listed = data["words"].get(text) or _marked(language).get(text)
    if listed:
        return _distinct(way for entry in listed for way in _entry(entry, language))
    if text in data["abbreviations"]:
        return _letter_by_letter(text, language)
    parts = [part for part in _SEPARATORS.split(text) if part]
    if parts == [text]:
        return _word(text, language)
    if all(len(part) == 1 and part.isalpha() for part in parts):
        return _letter_by_letter("".join(parts), language)
    return in_sequence([_text(part, language) for part in parts])


def _word(word: str, language: str) -> Ways:
    """A word that no list has."""
    if len(word) > LONGEST_WORD:
        return ()
    if re.search("[0-9]", word):
        return _with_digits(word, language)
    if len(word) == 1 or not re.search(f"[aeiouy{russian.VOWEL_LETTERS}]", word):
        return _letter_by_letter(word, language)
    phones = _by_rule(word, language)
    if phones[:2] == _ROMAN and "r" not in word:
        return _letter_by_letter(word, language)
    return (phones,) if phones else ()


def _by_rule(word: str, language: str) -> Pronunciation:
    if language == "en":
        return normalize(espeak.transcribe(word, "en"), "en") if _LATIN.fullmatch(word) else ()
    if _LATIN.fullmatch(word):
        word = russian.from_latin(word)
    word = word.replace("'", "")
    return russian.transcribe(word) if _CYRILLIC.fullmatch(word) else ()


def _with_digits(word: str, language: str) -> Ways:
    """As on the radio: PR511 is "papa romeo five one one", and DEDIN1S "dedin one sierra"."""
    alphabet = language_data(language)["alphabet"]
    parts: list[str] = []
    for run in re.findall("[0-9]|[^0-9]+", word):
        spelled = len(run) <= LONGEST_SPELLED and all(letter in alphabet for letter in run)
        parts += [alphabet[letter] for letter in run] if spelled else [run]
    return in_sequence([_text(part, language) for part in parts])


def _letter_by_letter(letters: str, language: str) -> Ways:
    """By the letters' names. Where there are two sets of names, a speaker keeps to one."""
    names = [language_data(language)["letters"].get(letter) for letter in letters]
    if not all(names):
        return ()
    sets = range(max(map(len, names), default=0))
    spellings = (" ".join(name[min(n, len(name) - 1)] for name in names) for n in sets)
    return _distinct(way for spelling in spellings for way in _entry(spelling, language))


def _entry(entry: str, language: str) -> Ways:
    """An entry of the lists: words to be read by rule, and /phones between slashes/."""
    pieces = re.findall(r"/([^/]+)/|(\S+)", entry)
    return in_sequence(
        [(tuple(phones.split()) or _by_rule(word, language),) for phones, word in pieces]
    )


def in_sequence(parts: Sequence[Ways]) -> Ways:
    """The parts said one after another: all in their usual way, then all in the next, and so on."""
    if not parts or not all(parts):
        return ()
    in_step = ([ways[min(n, len(ways) - 1)] for ways in parts] for n in range(MOST_WAYS))
    mixed = itertools.islice(itertools.product(*parts), MOST_WAYS)
    choices = itertools.chain(in_step, mixed)
    return _distinct(tuple(itertools.chain(*choice)) for choice in choices)[:MOST_WAYS]


def _distinct(ways: Iterable[Pronunciation]) -> Ways:
    """Without those that differ from an earlier one in stress marks alone."""
    first: dict[Pronunciation, Pronunciation] = {}
    for way in ways:
        first.setdefault(tuple(map(bare, way)), way)
    return tuple(first.values())


@lru_cache
def _marked(language: str) -> dict[str, list[str]]:
    """The words that are listed with their stress or their ё, under their unmarked spelling."""
    marked: dict[str, list[str]] = {}
    for word in language_data(language).get("stress", "").split():
        marked.setdefault(fold(word.replace(russian.ACUTE, "")), []).append(word)
    return marked
