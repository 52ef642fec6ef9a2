"""The frames of all takes in one array, clean and in varied copies."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass

import numpy as np

from recognizer.arrays import Floats, Ints
from recognizer.distances import MASKING
from recognizer.encoder import Encoder
from recognizer.features import FLOOR, cepstral_basis, features, flat
from recognizer.learning.cuts import Cut, Plan
from recognizer.learning.variation import add_noise, noise_spectrum, other_microphone, vary_samples
from recognizer.sound import Sound
from recognizer.spectrum import BANDS, energy
from recognizer.voice import Take

_ENCODED_BASIS = 192  # principal components that the encoder's whitening starts from


@dataclass(frozen=True)
class Copy:
    cepstra: Floats  # (frames, cepstra)
    noise: Floats  # (BANDS,): the mean of what was added


@dataclass(frozen=True)
class EncodedCorpus:
    basis: Floats  # (encoder's width, components)
    copies: Floats  # (copies, frames, components); the first is clean


@dataclass(frozen=True)
class Corpus:
    sounds: Sequence[Sound]
    spectra: Floats  # (frames, STREAMS, BANDS)
    copies: tuple[Copy, ...]  # the first is clean
    encoded: EncodedCorpus | None = None

    @property
    def starts(self) -> Ints:
        return np.cumsum([0] + [len(sound.power) for sound in self.sounds])

    def rows(self, plans: Iterable[Plan]) -> list[Ints]:
        """Where the frames of each plan are."""
        starts = self.starts
        return [plan.frames + starts[[[cut.take] for cut in plan.cuts]] for plan in plans]

    def pause_rows(self, cuts: Iterable[Cut]) -> Ints:
        """The quiet frames that belong to no word, in the takes that have cuts."""
        starts = self.starts
        free = np.zeros(starts[-1], bool)
        spans = [(cut.take, *cut.span) for cut in cuts]
        for take in {take for take, _, _ in spans}:
            free[starts[take] : starts[take + 1]] = energy(self.sounds[take].power) < 0.1
        for take, start, end in spans:
            free[starts[take] + start : starts[take] + end] = False
        return np.flatnonzero(free)


def build_corpus(sounds: Sequence[Sound], gains: Sequence[Floats], copies: int) -> Corpus:
    """`gains` are taken out, so that all takes seem to come from one microphone."""
    rng = np.random.default_rng(0)
    powers = [sound.power / np.exp(gain) for sound, gain in zip(sounds, gains, strict=True)]
    speech = np.concatenate(powers)
    spectra = np.concatenate([features(power + FLOOR) for power in powers])
    silence = np.zeros(BANDS, np.float32)
    made = [Copy(flat(spectra) @ cepstral_basis(), silence)]
    for number in range(copies):
        varied = [power * other_microphone(rng) for power in powers]
        noise = noise_spectrum(rng) if number % 2 else silence
        if number % 2:
            varied = [add_noise(p, noise, speech, rng) + noise * (MASKING - 1) for p in varied]
        cepstra = [flat(features(power + FLOOR)) @ cepstral_basis() for power in varied]
        made.append(Copy(np.concatenate(cepstra), noise * MASKING))
    return Corpus(sounds, spectra, tuple(made))


def encode_corpus(
    takes: Sequence[Take], sounds: Sequence[Sound], encoder: Encoder, step: Callable[[], None]
) -> EncodedCorpus:
    """`sounds` are encoded already; `step` is called after each take's noisy copy."""
    clean = np.concatenate([sound.encoded for sound in sounds if sound.encoded is not None])
    centred = clean[::2] - clean.mean(axis=0)
    basis = np.linalg.eigh(centred.T @ centred)[1][:, -_ENCODED_BASIS:]
    copies = vary_samples([take.samples for take in takes], True, np.random.default_rng(0))
    varied = []
    for samples, sound in zip(copies, sounds, strict=True):
        varied.append(encoder.encode(samples, sound.frames) @ basis)
        step()
    return EncodedCorpus(basis, np.stack([clean @ basis, np.concatenate(varied)]))
