"""The phones of each language, and espeak-ng's output reduced to them."""

import re
import tomllib
from collections.abc import Iterable
from functools import cache
from importlib.resources import files
from typing import Any

Pronunciation = tuple[str, ...]  # IPA; a stressed vowel begins with one of STRESS_MARKS
PRIMARY = "ˈ"
STRESS_MARKS = PRIMARY + "ˌ"
LANGUAGES = ("en", "ru")


@cache
def language_data(language: str) -> dict[str, Any]:
    """The tables of resources/pronunciation, which explain themselves."""
    return tomllib.loads(
        (files("resources") / "pronunciation" / f"{language}.toml").read_text("utf-8")
    )


def bare(phone: str) -> str:
    """The phone without its stress mark."""
    return phone.lstrip(STRESS_MARKS)


@cache
def inventory(language: str) -> tuple[str, ...]:
    """Every phone that a pronunciation in the language can hold, without stress marks."""
    return tuple(espeak_names(language))


def phone_class(phone: str) -> str:
    """One of twelve broad classes, the same in both languages, such as "front vowel" or "nasal"."""
    return _classes()[bare(phone)]


@cache
def hesitation_phones() -> frozenset[str]:
    """Those that people hold while they think, in either language."""
    return frozenset(phone for each in LANGUAGES for phone in language_data(each)["hesitations"])


def hesitation_words(language: str) -> list[str]:
    return list(language_data(language)["hesitation_words"])


def is_vowel(phone: str) -> bool:
    return phone_class(phone).endswith(("vowel", "diphthong"))


@cache
def espeak_names(language: str) -> dict[str, str]:
    """What espeak-ng calls each phone in its input."""
    classes = language_data(language)["phones"].values()
    return {phone: name for members in classes for phone, name in members.items()}


def normalize(espeak_phones: Iterable[str], language: str) -> Pronunciation:
    """Phones of the inventory only: compounds are split, and rare variants merged."""
    phones = [phone for given in espeak_phones for phone in _split(given, language)]
    # A doubled consonant is said once.
    return tuple(
        phone
        for phone, before in zip(phones, ["", *phones], strict=False)
        if phone != before or is_vowel(phone)
    )


@cache
def _split(given: str, language: str) -> Pronunciation:
    if given.startswith("("):  # a switch of language, such as (en)
        return ()
    merged = language_data(language)["merged"]
    pieces = _pieces(language).findall(given)
    phones = [phone for piece in pieces for phone in merged.get(piece, piece).split()]
    vowel = next((i for i, phone in enumerate(phones) if is_vowel(phone)), None)
    if given[0] in STRESS_MARKS and vowel is not None:
        phones[vowel] = given[0] + phones[vowel]
    return tuple(phones)


@cache
def _pieces(language: str) -> re.Pattern[str]:
    known = [*inventory(language), *language_data(language)["merged"]]
    return re.compile("|".join(map(re.escape, sorted(known, key=len, reverse=True))))


@cache
def _classes() -> dict[str, str]:
    return {
        phone: name
        for language in LANGUAGES
        for name, members in language_data(language)["phones"].items()
        for phone in members
    }
