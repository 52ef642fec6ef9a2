"""Sound to words: features, templates, the search and its verdict. No files, no database."""

from importlib import import_module
from typing import TYPE_CHECKING

from recognizer.arrays import RATE
from recognizer.results import Recognition
from recognizer.settings import METHODS, Settings
from recognizer.templates.voice import VOICE_VERSION, Take, Voice

if TYPE_CHECKING:
    from recognizer.recognize import Recognizer
    from recognizer.train import train_voice

__all__ = [
    "METHODS",
    "RATE",
    "VOICE_VERSION",
    "Recognition",
    "Recognizer",
    "Settings",
    "Take",
    "Voice",
    "train_voice",
]

# These bring in numba, which the window and most commands should not wait for.
_LAZY = {"Recognizer": "recognizer.recognize", "train_voice": "recognizer.train"}


def __getattr__(name: str) -> object:
    if name not in _LAZY:
        raise AttributeError(name)
    return getattr(import_module(_LAZY[name]), name)
