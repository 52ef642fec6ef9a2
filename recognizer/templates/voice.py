"""What is learned from one speaker's takes."""

from dataclasses import dataclass

import numpy as np

from recognizer.arrays import Floats
from recognizer.frontend.features import FEATURES
from recognizer.frontend.spectrum import BANDS
from recognizer.templates.bank import Space, Templates, join_templates
from recognizer.templates.codebook import Codebook
from recognizer.templates.packing import pack, unpack
from recognizer.templates.phones import EVERY, Effects, PhoneModel
from recognizer.templates.prior import Prior

VOICE_VERSION = 8  # raise it whenever the same takes would give another voice


@dataclass(frozen=True)
class Take:
    """One recording of a word or phrase."""

    samples: Floats
    words: tuple[str, ...]


@dataclass(frozen=True)
class Trial:
    """One spoken word of one take, matched against templates made without that take."""

    take: int
    word: str
    start: float  # seconds
    end: float
    costs: Floats  # of each word of the voice over this stretch
    left_out: bool  # False if the word has no other take, so that it met its own template
    suspect: bool  # it disagrees with the speaker's other takes
    doubt: float = 0.0  # how far it falls behind the speaker's best phones, in usual costs a frame


@dataclass(frozen=True)
class Voice:
    """A speaker's phones and recorded words. It serves any phrasebook."""

    method: str
    space: Space
    phones: PhoneModel
    recorded: Templates
    trials: tuple[Trial, ...] = ()
    codebook: Codebook | None = None  # the templates of `classic`

    @property
    def words(self) -> tuple[str, ...]:
        """Those that were recorded."""
        return self.recorded.layout.words

    @property
    def is_guest(self) -> bool:
        return not self.words

    def to_bytes(self) -> bytes:
        """With no pickle. It is a cache, not a format to keep."""
        return pack(self)

    @staticmethod
    def from_bytes(data: bytes) -> "Voice":
        return unpack(data, Voice)


def guest_voice(prior: Prior) -> Voice:
    """Anyone's voice: the prior alone. Its spectra are only for plots, and are never compared."""

    def with_spectra(values: Floats, constant: Floats | float) -> Floats:
        spectra = np.zeros((*values.shape[:-1], FEATURES), np.float32)
        spectra[..., :BANDS] = values[..., :dimensions] @ prior.to_spectrum[:-1]
        spectra[..., :BANDS] += constant * prior.to_spectrum[-1]
        return np.concatenate([spectra, values], axis=-1)

    dimensions, factors = prior.projection.shape[1], prior.effects.factors
    shared = (np.array(factors) == EVERY)[:, None, None]
    space = Space(
        whitening=np.zeros((FEATURES, 0), np.float32),
        projection=prior.projection,
        pauses=with_spectra(prior.pauses, 1),
        noise=np.zeros(BANDS, np.float32),
        bands=BANDS,
    )
    effects = Effects(factors, with_spectra(prior.effects.single, shared).astype(np.float16))
    return Voice("neural", space, (effects,), join_templates({}, space.width))
