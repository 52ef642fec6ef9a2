"""Synthetic speech from espeak-ng, rendered to a buffer."""

import re
from collections.abc import Mapping, Sequence

import numpy as np
from numpy.typing import NDArray

from phrasebooks.pronunciation import espeak
from phrasebooks.pronunciation.phones import Pronunciation, bare, espeak_names
from phrasebooks.pronunciation.words import is_listed, language_of, pronounce

Speech = tuple[NDArray[np.float32], int]  # mono samples from -1 to 1, and their rate in Hz

RATE = 175  # words a minute; espeak-ng takes 80 to 450
PITCH = 50  # from 0 to 99
_CAREFUL_RATE = 130
_STRESS_NAMES = {"ˈ": "'", "ˌ": ","}
_WORD = re.compile(r"[^\W_]+(?:['-][^\W_]+)*")


def synthesize(
    text: str,
    language: str,
    *,
    variant: str = "",
    rate: int = RATE,
    pitch: int = PITCH,
    respellings: Mapping[str, Sequence[str]] | None = None,
) -> Speech:
    """The text spoken. Names, abbreviations and listed words sound as `pronounce` gives them.

    `variant` is one of espeak-ng's voice variants, such as "m1" to "m8" and "f1" to "f5".
    """

    def said(found: re.Match[str]) -> str:
        word = found[0].lower()
        respelled = (respellings or {}).get(word, ())
        plain = word.isalpha() and language_of(word) == language and not is_listed(word, language)
        if word.isdigit() or (plain and not respelled):
            return word
        ways = pronounce(word, language, respelled)
        return _phone_input(ways[0], language) if ways else ""

    text = re.sub(r"[\[\]\x00-\x1f]", " ", text)  # espeak-ng would take these for commands
    return espeak.render(_WORD.sub(said, text), language, variant, rate, pitch)


def synthesize_ways(ways: Sequence[Pronunciation], language: str) -> Speech:
    """Each of the ways that `pronounce` gave for a word, with pauses between them."""
    text = ". ".join(_phone_input(phones, language) for phones in ways)
    return espeak.render(text, language, "", _CAREFUL_RATE, PITCH)


def _phone_input(phones: Pronunciation, language: str) -> str:
    names = espeak_names(language)
    # A bar keeps two names from being read as a third, such as t and S as tS.
    return "[[" + "|".join(_STRESS_NAMES.get(p[0], "") + names[bare(p)] for p in phones) + "]]"
