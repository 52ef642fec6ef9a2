"""A speaker's word templates, laid end to end in one array."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise

import numpy as np

from recognizer.arrays import Floats, Ints
from recognizer.frontend.features import FLOOR, flat, with_noise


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

    def frames(self, template: int) -> slice:
        return slice(int(self.first_frame[template]), int(self.first_frame[template + 1]))


def lay_out(lengths: dict[str, list[int]]) -> Layout:
    """From the length of each template of each word."""
    counts = [len(templates) for templates in lengths.values()]
    frames = [length for templates in lengths.values() for length in templates]
    return Layout(
        tuple(lengths),
        np.cumsum([0, *counts], dtype=np.int32),
        np.cumsum([0, *frames], dtype=np.int32),
    )


@dataclass(frozen=True)
class Encoded:
    """The same template frames in the encoder's features."""

    projection: Floats  # (encoder's width, dimensions)
    frames: Floats  # (template frames, dimensions)
    pauses: Floats  # (kinds of pause, dimensions)


@dataclass(frozen=True)
class InNoise:
    """The templates as they would be with some noise added."""

    spectra: Floats
    speech_share: Floats  # (template frames, BANDS)
    centres: Floats  # the spectra, whitened
    pauses: Floats  # whitened too; the first is the steady background


@dataclass(frozen=True)
class Templates:
    layout: Layout
    # Kept as spectra, so that they can be moved into each transmission's noise.
    spectra: Floats  # (template frames, STREAMS, BANDS)
    pauses: Floats  # (kinds of pause, STREAMS, BANDS): the room, breaths, clicks
    noise: Floats  # (BANDS,): the background that the spectra hold already
    bands: int  # how many of them the takes fill
    whitening: Floats  # (STREAMS·BANDS, dimensions): takes of one word differ by 1 in each
    sources: Floats  # (templates, 3): a typical take of each, and its start and end in seconds
    support: Floats  # (templates,): its cuts, with those from connected speech counted higher
    encoded: Encoded | None = None

    def in_noise(self, added: Floats) -> InNoise:
        return self._add_noise(added) if added.any() else self._as_enrolled

    @cached_property
    def _as_enrolled(self) -> InNoise:
        return self._add_noise(np.zeros_like(self.noise))

    def _add_noise(self, added: Floats) -> InNoise:
        spectra, share = with_noise(self.spectra, added)
        steady = np.zeros_like(spectra[:1])
        steady[0, 0] = np.log(self.noise + FLOOR + added)
        pauses = np.concatenate([steady, with_noise(self.pauses, added)[0]])
        return InNoise(
            spectra, share, flat(spectra) @ self.whitening, flat(pauses) @ self.whitening
        )

    def only(self, words: Iterable[str]) -> "Templates":
        """The templates of these words alone."""
        layout = self.layout
        chosen = {
            word: range(*layout.first_template[layout.words.index(word) :][:2]) for word in words
        }
        templates = [template for span in chosen.values() for template in span]
        rows = np.concatenate([np.arange(*layout.first_frame[t : t + 2]) for t in templates])
        lengths = np.diff(layout.first_frame)
        kept = lay_out({word: list(lengths[span]) for word, span in chosen.items()})
        return self._part(kept, templates, rows)

    @cached_property
    def halved(self) -> "Templates":
        """Every other frame of each word's best founded template, for a quick, rough match."""
        first = self.layout.first_frame
        chosen = [
            a + int(self.support[a:b].argmax()) for a, b in pairwise(self.layout.first_template)
        ]
        rows = [np.arange(first[t], first[t + 1] + 1, 2).clip(max=first[t + 1] - 1) for t in chosen]
        halves = lay_out({word: [len(r)] for word, r in zip(self.layout.words, rows, strict=True)})
        return self._part(halves, chosen, np.concatenate(rows))

    def _part(self, layout: Layout, templates: list[int], rows: Ints) -> "Templates":
        return replace(
            self,
            layout=layout,
            spectra=self.spectra[rows],
            sources=self.sources[templates],
            support=self.support[templates],
            encoded=self.encoded and replace(self.encoded, frames=self.encoded.frames[rows]),
        )
