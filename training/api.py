"""Enrolling and recognizing from Python, with no Qt. These names stay; the rest may change."""

import warnings
from pathlib import Path

import numpy as np
from numpy.typing import ArrayLike

from phrasebooks import Phrasebook, load_phrasebook
from phrasebooks.commands import Command
from phrasebooks.errors import InputError
from recognizer import METHODS, Recognition, Settings
from training.home import find_book
from training.recordings.audio import convert, read_audio
from training.speakers import Enrollment, enroll_from_list, load_recognizer
from training.store import Store

__all__ = ["Command", "Enrollment", "InputError", "Listener", "Recognition", "enroll"]


def enroll(
    speaker: str, phrasebook: str | Path, recordings: str | Path, *, home: str | Path | None = None
) -> Enrollment:
    """As `atc-trainer enroll`: add the recordings of a list to a speaker, all or nothing."""
    book = _load_book(phrasebook, home)
    with Store.open(home) as store:
        return enroll_from_list(store, speaker, book, recordings)


class Listener:
    """Recognizes one speaker's transmissions; the speaker None is a guest. Make it only once."""

    def __init__(
        self,
        speaker: str | None,
        phrasebook: str | Path,
        *,
        method: str = "auto",
        strictness: float = 0.5,
        alternatives: int = 5,
        home: str | Path | None = None,
    ) -> None:
        if method not in METHODS:
            raise ValueError(f"method must be one of {', '.join(METHODS)}")
        if not 0 <= strictness <= 1 or alternatives < 1:
            raise ValueError("strictness must be from 0 to 1, and alternatives at least 1")
        if speaker is None and method not in ("auto", "neural"):
            raise ValueError(f"the method {method} needs a speaker's recordings")
        book = _load_book(phrasebook, home)
        settings = Settings(strictness=strictness, alternatives=alternatives)
        with Store.open(home) as store:
            self._recognizer = load_recognizer(store, speaker, book, method, settings, warn=_warn)
        self._recognizer.warm_up()
        self.missing_words = self._recognizer.missing_words
        self.built_words = self._recognizer.built_words

    def recognize_file(self, path: str | Path) -> Recognition:
        return self._recognizer.recognize(read_audio(path))

    def recognize(self, samples: ArrayLike, rate: int) -> Recognition:
        """Samples as (frames,) or (frames, channels): floats within ±1, or signed integers."""
        sound = np.asarray(samples)
        full_scale = -np.iinfo(sound.dtype).min if sound.dtype.kind == "i" else 1
        if sound.ndim not in (1, 2) or sound.dtype.kind not in "if":
            raise ValueError("samples must be floats or signed integers, in one or two dimensions")
        channels = (sound / full_scale).astype(np.float32)
        return self._recognizer.recognize(convert(np.c_[channels], rate))


def _load_book(name: str | Path, home: str | Path | None) -> Phrasebook:
    return load_phrasebook(find_book(name, None if home is None else Path(home)))


def _warn(code: str) -> None:
    stand_in = "listening as a guest" if code == "too_little_speech" else "using the mel method"
    warnings.warn(f"{stand_in}: {code.replace('_', ' ')}", stacklevel=5)
