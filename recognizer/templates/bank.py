"""Word templates, laid end to end in one array, and the space in which they are compared."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from phrasebooks.pronunciation import Pronunciation
from recognizer.arrays import Floats, Ints
from recognizer.frontend.features import FEATURES, FLOOR, STREAMS, flat, with_noise
from recognizer.frontend.spectrum import BANDS


@dataclass(frozen=True)
class Layout:
    """Which template frames belong to which word. A word's templates are neighbours."""

    words: tuple[str, ...]
    first_template: Ints  # (words + 1,)
    first_frame: Ints  # (templates + 1,)

    @cached_property
    def word_of(self) -> Ints:
        """The word of each template."""
        return np.repeat(np.arange(len(self.words)), np.diff(self.first_template))

    def templates(self, word: int) -> range:
        return range(self.first_template[word], self.first_template[word + 1])

    def frames(self, template: int) -> slice:
        return slice(int(self.first_frame[template]), int(self.first_frame[template + 1]))


def lay_out(lengths: Mapping[str, Sequence[int]]) -> Layout:
    """From the length of each template of each word."""
    counts = [len(templates) for templates in lengths.values()]
    frames = [length for templates in lengths.values() for length in templates]
    return Layout(
        tuple(lengths),
        np.cumsum([0, *counts], dtype=np.int32),
        np.cumsum([0, *frames], dtype=np.int32),
    )


@dataclass(frozen=True)
class Space:
    """How one speaker's frames are compared.

    A frame is a row: FEATURES columns of spectra, and then the encoder's features, projected. The
    spectra are whitened only when they are compared, after each transmission's noise is added.
    """

    whitening: Floats  # (FEATURES, dimensions): takes of one word differ by 1 in each
    projection: Floats  # (encoder's width, dimensions); empty without the encoder
    pauses: Floats  # rows, one for each kind of pause: the room, breaths, clicks
    noise: Floats  # (BANDS,): the background that the spectra hold already
    bands: int  # how many of them the takes fill

    @property
    def encoded(self) -> bool:
        return self.projection.size > 0

    @property
    def width(self) -> int:
        """Of a row."""
        return FEATURES + self.projection.shape[1]

    def whitened(self, rows: Floats, added: Floats) -> Floats:
        """The spectra of these rows as they would be with some noise added."""
        spectra = with_noise(spectra_of(rows), added)[0] if added.any() else spectra_of(rows)
        return flat(spectra) @ self.whitening

    def pause_centres(self, added: Floats) -> Floats:
        """Likewise of the pauses, the first being the steady background."""
        steady = np.log(self.noise + FLOOR + added) @ self.whitening[:BANDS]
        return np.vstack([steady, self.whitened(self.pauses, added)])


def spectra_of(rows: Floats) -> Floats:
    """(rows, STREAMS, BANDS)"""
    return rows[:, :FEATURES].reshape(len(rows), STREAMS, BANDS)


@dataclass(frozen=True)
class Origin:
    """Where a template came from."""

    phones: Pronunciation
    # If it was recorded: a typical take, and the word's start and end in it, in seconds.
    source: tuple[int, float, float] | None = None
    only_alone: bool = False  # it was recorded by a speaker who never ran words together


Template = tuple[Floats, Origin]  # its rows


@dataclass(frozen=True)
class Templates:
    layout: Layout
    rows: Floats  # (template frames, `Space.width`)
    origins: tuple[Origin, ...]

    def of(self, word: int) -> list[Template]:
        layout = self.layout
        return [(self.rows[layout.frames(k)], self.origins[k]) for k in layout.templates(word)]


def join_templates(words: Mapping[str, Iterable[Template]], width: int) -> Templates:
    """A word with no template is left out."""
    kept = {word: own for word, templates in words.items() if (own := list(templates))}
    rows = [rows for own in kept.values() for rows, _ in own]
    return Templates(
        lay_out({word: [len(rows) for rows, _ in own] for word, own in kept.items()}),
        np.concatenate([np.empty((0, width)), *rows], dtype=np.float32),
        tuple(origin for own in kept.values() for _, origin in own),
    )
