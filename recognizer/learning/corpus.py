"""The frames of all takes in one array, clean and in varied copies."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

import numpy as np

from recognizer.arrays import Floats, Ints, Progress
from recognizer.frontend.encoder import Encoder, level_hops
from recognizer.frontend.features import FLOOR, cepstral_basis, features, flat
from recognizer.frontend.sound import Sound
from recognizer.frontend.spectrum import BANDS
from recognizer.learning.augmentation import (
    add_noise,
    noise_spectrum,
    other_microphone,
    other_pitch,
    vary_samples,
)
from recognizer.learning.cuts import Cut, Plan
from recognizer.search.distances import MASKING
from recognizer.templates.voice import Take

_ENCODED_BASIS = 192  # principal components that the encoder's whitening starts from
_ENCODED_COPIES = (True, False)  # whether each is noisy
_QUIET = 0.02  # of the speech's level
_RUN = 450  # frames encoded together, like a transmission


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

    def rows(self, plans: Iterable[Plan]) -> list[Ints]:
        """Where the frames of each plan are."""
        starts = _starts(self.sounds)
        return [plan.frames + starts[[[cut.take] for cut in plan.cuts]] for plan in plans]

    def pause_rows(self, cuts: Iterable[Cut]) -> Ints:
        """The quiet frames that belong to no word, in the takes that have cuts."""
        starts = _starts(self.sounds)
        free = np.zeros(starts[-1], bool)
        spans = [(cut.take, *cut.span) for cut in cuts]
        for take in {take for take, _, _ in spans}:
            free[starts[take] : starts[take + 1]] = self.sounds[take].energy < _QUIET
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
        varied = [other_pitch(power, rng) * other_microphone(rng) for power in powers]
        noise = noise_spectrum(rng) if number % 2 else silence
        if number % 2:
            varied = [add_noise(p, noise, speech, rng) + noise * (MASKING - 1) for p in varied]
        cepstra = [flat(features(power + FLOOR)) @ cepstral_basis() for power in varied]
        made.append(Copy(np.concatenate(cepstra), noise * MASKING))
    return Corpus(sounds, spectra, tuple(made))


def encode_corpus(
    takes: Sequence[Take],
    sounds: Sequence[Sound],
    cuts: Sequence[Cut],
    encoder: Encoder,
    progress: Progress,
) -> EncodedCorpus:
    """`sounds` are encoded already. The copies run the takes together in a random order.

    The encoder hears a word differently alone than amid others, and by its place in the recording.
    """
    rng = np.random.default_rng(0)
    clean = np.concatenate([sound.encoded for sound in sounds if sound.encoded is not None])
    copies = [clean]
    for number, noisy in enumerate(_ENCODED_COPIES):
        varied = vary_samples([take.samples for take in takes], noisy, rng)
        hops = np.concatenate(
            [level_hops(each, sound.frames) for each, sound in zip(varied, sounds, strict=True)]
        )
        order = _shuffled_speech(sounds, cuts, rng)
        runs = np.array_split(order, 1 + len(order) // _RUN)
        copies.append(clean.copy())
        for done, rows in enumerate(runs):
            copies[-1][rows] = encoder.encode_hops(hops[rows])
            progress((number + done / len(runs)) / len(_ENCODED_COPIES))
    sample = np.concatenate([copy[::4] for copy in copies])
    sample -= sample.mean(axis=0)
    basis = np.linalg.eigh(sample.T @ sample)[1][:, -_ENCODED_BASIS:]
    return EncodedCorpus(basis, np.stack([copy @ basis for copy in copies]))


def _shuffled_speech(
    sounds: Sequence[Sound], cuts: Sequence[Cut], rng: np.random.Generator
) -> Ints:
    """The rows of each take's speech, with none, a little or much of the pause around it."""
    starts = _starts(sounds)
    spans: dict[int, list[int]] = {}
    for cut in cuts:
        spans.setdefault(cut.take, []).extend(cut.span)
    segments = []
    for take in rng.permutation(list(spans)):
        margin = rng.choice([0, 2, 15])
        rows = starts[take] + np.arange(min(spans[take]) - margin, max(spans[take]) + margin + 1)
        segments.append(rows[(rows >= starts[take]) & (rows < starts[take + 1])])
    return np.concatenate(segments)


def _starts(sounds: Sequence[Sound]) -> Ints:
    return np.cumsum([0] + [len(sound.power) for sound in sounds])
