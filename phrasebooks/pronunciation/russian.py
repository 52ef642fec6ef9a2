"""Russian words as phones.

espeak-ng finds the stress and the consonants. It ignores stress marks, and its vowels vary for no
reason that can be heard, so the vowels are set here from the letters and the stress.
"""

import re

from phrasebooks.pronunciation import espeak
from phrasebooks.pronunciation.phones import (
    PRIMARY,
    Pronunciation,
    is_vowel,
    language_data,
    normalize,
)

ACUTE = "\u0301"
VOWEL_LETTERS = "аеёиоуыэюя"
_STRESSED = dict(zip(VOWEL_LETTERS, "aeoiouɨeua", strict=True))
_SOFT_WITHOUT_MARK = ("j", "tʃ", "ɕ")
_OTHER_STRESS_MARKS = re.compile(
    rf"\+([{VOWEL_LETTERS}{VOWEL_LETTERS.upper()}])|(?<=[а-яё])([{VOWEL_LETTERS.upper()}])"
)


def mark_stress(respelling: str) -> str:
    """With an acute in place of the marks that a keyboard can type: дор+ога and дорОга."""
    return _OTHER_STRESS_MARKS.sub(lambda found: (found[1] or found[2]) + ACUTE, respelling)


def from_latin(word: str) -> str:
    """A name in Latin letters as a Russian speaker reads it off a chart."""
    table = language_data("ru")["latin"]
    return re.sub("|".join(sorted(table, key=len, reverse=True)), lambda m: table[m[0]], word)


def transcribe(word: str) -> Pronunciation:
    """The phones of a word in lower-case Cyrillic; an acute after a vowel sets the stress."""
    plain = word.replace(ACUTE, "")
    phones = _softened(normalize(espeak.transcribe(plain, "ru"), "ru"), plain)
    letters = re.findall(f"[{VOWEL_LETTERS}]{ACUTE}?", word)
    places = [i for i, phone in enumerate(phones) if is_vowel(phone)]
    if len(letters) != len(places):  # it read the word as an abbreviation
        return tuple(phones)
    marked = [n for n, letter in enumerate(letters) if ACUTE in letter]
    found = [n for n, i in enumerate(places) if phones[i].startswith(PRIMARY)]
    stress = (marked or found or [0])[-1]
    for n, (i, letter) in enumerate(zip(places, letters, strict=True)):
        before = phones[i - 1] if i else ""
        phones[i] = _vowel(letter[0], before, stress - n, final=i == len(phones) - 1)
    return tuple(phones)


def _softened(given: Pronunciation, word: str) -> list[str]:
    """With ль, нь and рь soft, which espeak-ng often leaves hard."""
    phones = list(given)
    for letter, phone in ("лl", "нn", "рr"):
        written = re.findall(f"{letter}+ь?", word)
        places = [i for i, other in enumerate(phones) if other[0] == phone]
        if len(written) == len(places):
            for i, letters in zip(places, written, strict=True):
                phones[i] = phone + "ʲ" if letters.endswith("ь") else phones[i]
    return phones


def _vowel(letter: str, before: str, to_stress: int, final: bool) -> str:
    """The vowel after the phone `before`, `to_stress` syllables ahead of the stressed one."""
    vowel = _STRESSED[letter]
    soft = before.endswith("ʲ") or before in _SOFT_WITHOUT_MARK
    soft |= before == "x" and letter in "еи"
    hard = bool(before) and not soft and not is_vowel(before)
    if vowel == "i" and hard:
        vowel = "ɨ"
    if to_stress == 0:
        return PRIMARY + vowel
    if vowel in "uɨ":
        return vowel
    if letter == "э":
        return vowel
    if vowel in "ei":
        return "ɨ" if hard else "ɪ"
    if soft:
        return "ə" if final else "ɪ"
    return "ɐ" if to_stress == 1 or not hard else "ə"
