"""The frames of all takes in one array, clean and in varied copies."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from recognizer.arrays import HOP, Floats, Ints, Progress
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
from recognizer.learning.cuts import Cut
from recognizer.search.distances import MASKING
from recognizer.templates.phones import STATES
from recognizer.templates.prior import Prior
from recognizer.templates.voice import Take

_ENCODED_BASIS = 192  # principal components that the encoder's whitening starts from
_ENCODED_COPIES = (True, False)  # whether each is noisy
_QUIET = 0.02  # of the speech's level
_RUN = 225  # frames encoded together, like a transmission


@dataclass(frozen=True)
class Copy:
    cepstra: Floats  # (frames, cepstra)
    noise: Floats  # (BANDS,): the mean of what was added


@dataclass(frozen=True)
class EncodedCorpus:
    basis: Floats  # (encoder's width, components)
    copies: Floats  # (copies, frames, components); the first is clean
    in_prior: Floats  # (frames, the prior's dimensions): the mean of the copies; empty without one


@dataclass(frozen=True)
class Corpus:
    sounds: Sequence[Sound]
    spectra: Floats  # (frames, FEATURES)
    copies: tuple[Copy, ...]  # the first is clean
    encoded: EncodedCorpus | None = None

    @cached_property
    def starts(self) -> Ints:
        """Where the frames of each take begin."""
        return _starts(self.sounds)

    @cached_property
    def noise(self) -> Floats:
        noises = [sound.noise for sound in self.sounds]
        return np.percentile(noises, 25, axis=0).astype(np.float32)

    def state_spans(self, cuts: Iterable[Cut]) -> tuple[Ints, Ints]:
        """The first frame of each state of these words, and how many frames it has."""
        marks = [cut.marks + self.starts[cut.take] for cut in cuts]
        first = np.concatenate([own[:-1] for own in marks])
        return first, np.concatenate([own[1:] for own in marks]) - first

    def pause_frames(self, cuts: Iterable[Cut]) -> Ints:
        """The quiet frames that belong to no word, in the takes that have cuts."""
        starts = self.starts
        free = np.zeros(starts[-1], bool)
        spans = [(cut.take, *cut.span) for cut in cuts]
        for take in {take for take, _, _ in spans}:
            sound = self.sounds[take]
            free[starts[take] : starts[take + 1]] = sound.energy < _QUIET
            # Or the pause learns the words' faint tails, and takes more of them in each round.
            free[starts[take] + sound.spoken()] = False
        for take, start, end in spans:
            free[starts[take] + start : starts[take] + end] = False
        return np.flatnonzero(free)


def running_sums(frames: Floats) -> Floats:
    return np.concatenate([np.zeros((1, frames.shape[1])), frames.cumsum(axis=0, dtype=float)])


def state_means(sums: Floats, first: Ints, dwell: Ints) -> Floats:
    """(phones, STATES, columns), from `running_sums`. A skipped state lies between two frames."""
    low = np.maximum(first - (dwell == 0), 0)
    high = np.minimum(first + np.maximum(dwell, 1), len(sums) - 1)
    means = (sums[high] - sums[low]).astype(np.float32) / (high - low).astype(np.float32)[:, None]
    return means.reshape(-1, STATES, sums.shape[1])


def frames_of(first: Ints, dwell: Ints) -> tuple[Ints, Ints]:
    """Every frame that lies in one of these states, and which state that is."""
    owners = np.repeat(np.arange(len(first)), dwell)
    return np.arange(len(owners)) + (first - np.cumsum(dwell) + dwell)[owners], owners


def build_corpus(sounds: Sequence[Sound], gains: Sequence[Floats], copies: int) -> Corpus:
    """`gains` are taken out, so that all takes seem to come from one microphone."""
    rng = np.random.default_rng(0)
    powers = [sound.hops / np.exp(gain) for sound, gain in zip(sounds, gains, strict=True)]
    speech = np.concatenate(powers)
    spectra = np.concatenate([flat(features(power + FLOOR)) for power in powers])
    silence = np.zeros(BANDS, np.float32)
    made = [Copy(spectra @ cepstral_basis(), silence)]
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
    prior: Prior | None,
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
        hops = [level_hops(each, sound.frames) for each, sound in zip(varied, sounds, strict=True)]
        samples = np.concatenate(hops).reshape(-1, 2 * HOP)
        order = _shuffled_speech(sounds, cuts, rng)
        runs = np.array_split(order, 1 + len(order) // _RUN)
        copies.append(clean.copy())
        for done, frames in enumerate(runs):
            copies[-1][frames] = encoder.encode(samples[frames].reshape(-1, HOP))
            progress((number + done / len(runs)) / len(_ENCODED_COPIES))
    sample = np.concatenate([copy[::2] for copy in copies])
    sample -= sample.mean(axis=0)
    basis = np.linalg.eigh(sample.T @ sample)[1][:, -_ENCODED_BASIS:]
    fits = prior is not None and len(prior.projection) == clean.shape[1]
    in_prior = np.mean(copies, axis=0) @ prior.projection if prior and fits else clean[:, :0]
    return EncodedCorpus(basis, np.stack([copy @ basis for copy in copies]), in_prior)


def _shuffled_speech(
    sounds: Sequence[Sound], cuts: Sequence[Cut], rng: np.random.Generator
) -> Ints:
    """The frames of each take's speech, with none, a little or much of the pause around it."""
    starts = _starts(sounds)
    spans: dict[int, list[int]] = {}
    for cut in cuts:
        spans.setdefault(cut.take, []).extend(cut.span)
    segments = []
    for take in rng.permutation(list(spans)):
        margin = rng.choice([0, 1, 7])
        rows = starts[take] + np.arange(min(spans[take]) - margin, max(spans[take]) + margin + 1)
        segments.append(rows[(rows >= starts[take]) & (rows < starts[take + 1])])
    return np.concatenate(segments)


def _starts(sounds: Sequence[Sound]) -> Ints:
    return np.cumsum([0] + [len(sound.frames) for sound in sounds])
