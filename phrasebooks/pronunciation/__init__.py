"""How words sound: their phones, from espeak-ng and the lists in resources/pronunciation."""

from phrasebooks.pronunciation.books import lexicon, pronounce_in, rivals
from phrasebooks.pronunciation.checks import pronunciation_warnings
from phrasebooks.pronunciation.phones import (
    Pronunciation,
    bare,
    hesitation_phones,
    hesitation_words,
    inventory,
    phone_class,
)
from phrasebooks.pronunciation.speech import synthesize, synthesize_ways
from phrasebooks.pronunciation.words import Ways, language_of, pronounce

__all__ = [
    "Pronunciation",
    "Ways",
    "bare",
    "hesitation_phones",
    "hesitation_words",
    "inventory",
    "language_of",
    "lexicon",
    "phone_class",
    "pronounce",
    "pronounce_in",
    "pronunciation_warnings",
    "rivals",
    "synthesize",
    "synthesize_ways",
]
