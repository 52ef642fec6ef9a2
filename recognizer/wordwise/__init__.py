"""Word-by-word mode: split at pauses, guess each piece, and let the language correct them."""

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from recognizer.wordwise.mode import WordByWord, WordwiseSettings

__all__ = ["WordByWord", "WordwiseSettings"]


def __getattr__(name: str) -> object:
    """The mode brings in numba, which a page that only shows a forecast need not wait for."""
    if name not in __all__:
        raise AttributeError(name)
    return getattr(import_module("recognizer.wordwise.mode"), name)
