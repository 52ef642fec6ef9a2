"""Spoken numbers, both ways, in English and Russian."""

from phrasebooks.numbers.grammar import read_number
from phrasebooks.numbers.kinds import KINDS, LANGUAGES, Value, say_number, wordings

__all__ = ["KINDS", "LANGUAGES", "Value", "read_number", "say_number", "wordings"]
