"""`python -m benchmarks.fitting.prior`: fit the English prior on two synthetic voices.

No recording of a real person takes part. It needs the speech model, and about ten minutes.
"""

import sys
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from benchmarks.fitting.rooms import other_room, other_speaker
from benchmarks.fitting.text import sentences
from benchmarks.synthesis import DEMO_VOICE, OTHER_VOICE, speak
from recognizer.arrays import HOP, Floats, Ints
from recognizer.frontend.encoder import Encoder, level_hops
from recognizer.frontend.features import FLOOR
from recognizer.frontend.sound import prepare
from recognizer.learning.alignment import align_takes
from recognizer.learning.clusters import cluster
from recognizer.learning.corpus import frames_of, running_sums, state_means
from recognizer.learning.discriminants import most_telling, whiten
from recognizer.learning.regression import regress
from recognizer.templates.building import states
from recognizer.templates.packing import pack
from recognizer.templates.phones import STATES, Effects, Factors, factors_of, log_dwell
from recognizer.templates.prior import Prior
from training import model

VOICES = (DEMO_VOICE, OTHER_VOICE)
SENTENCES = 480  # of each voice
COPIES = 4  # of each sentence, varied, beside the clean one
FASTEST = 1.22
FACTORS, DIMENSIONS, PAUSES = 6000, 64, 8
SHRINK = 0.3


@dataclass(frozen=True)
class Rendition:
    """One copy of a sentence."""

    encoded: Floats  # (frames, encoder's width)
    first: Ints  # the first frame of each state
    dwell: Ints


@dataclass(frozen=True)
class AlignedSentence:
    phones: list[Factors]
    readings: list[Rendition]  # the first is clean
    log_power: Floats  # of the clean one


def main() -> None:
    encoder = model.load_encoder() or sys.exit("Run `atc-trainer model download` first.")
    corpus = [each for seed, voice in enumerate(VOICES) for each in read(voice, seed, encoder)]
    path = Path(str(model.prior_file("en")))
    path.write_bytes(pack(fit_prior(corpus, "en")))
    print(f"{path}: {path.stat().st_size / 1e6:.1f} MB")


def read(voice: str, seed: int, encoder: Encoder) -> Iterator[AlignedSentence]:
    texts = sentences(SENTENCES, seed)
    recordings = [speak(text, voice, pace) for text, pace in texts]
    return aligned([text.split() for text, _ in texts], recordings, seed, encoder)


def aligned(
    said: Sequence[Sequence[str]], recordings: Sequence[Floats], seed: int, encoder: Encoder
) -> Iterator[AlignedSentence]:
    rng, talk = np.random.default_rng(seed), np.concatenate(recordings[:100])
    sounds = [prepare(samples) for samples in recordings]
    cuts, _ = align_takes(said, sounds, lambda share: None)
    for take in sorted({cut.take for cut in cuts}):
        own, sound = [cut for cut in cuts if cut.take == take], sounds[take]
        marks = [cut.marks for cut in own]
        clean = level_hops(recordings[take], sound.frames).ravel()
        readings = [_reading(clean, marks, encoder)]
        for speed in FASTEST ** rng.uniform(-1, 1, COPIES):
            varied = other_room(other_speaker(clean, speed), talk, rng)
            readings.append(_reading(varied, [each / speed for each in marks], encoder))
        phones = [factors for cut in own for factors in factors_of(cut.saying)]
        yield AlignedSentence(phones, readings, np.log(sound.power + FLOOR))


def _reading(samples: Floats, marks: Sequence[Floats], encoder: Encoder) -> Rendition:
    frames = len(samples) // (2 * HOP)
    encoded = encoder.encode(level_hops(samples, np.arange(frames))).astype(np.float16)
    whole = [np.minimum(np.round(each).astype(int), frames) for each in marks]
    first = np.concatenate([each[:-1] for each in whole])
    return Rendition(encoded, first, np.concatenate([np.diff(each) for each in whole]))


def fit_prior(corpus: Sequence[AlignedSentence], language: str) -> Prior:
    phones = [factors for sentence in corpus for factors in sentence.phones]
    effects = Effects(*regress(phones, np.concatenate(list(map(_targets, corpus))), FACTORS))
    projection = _discriminants(corpus, effects)
    values = np.dstack([effects.values[..., :-1] @ projection, effects.values[..., -1:]])
    readings = [reading for sentence in corpus for reading in sentence.readings]
    quiet = np.concatenate([_pause_frames(reading) @ projection for reading in readings])
    pauses = np.array([quiet[group].mean(axis=0) for group in cluster(quiet, PAUSES)])
    points = np.concatenate([sentence.readings[0].encoded @ projection for sentence in corpus])
    log_power = np.concatenate([sentence.log_power for sentence in corpus])
    to_spectrum = np.linalg.lstsq(np.c_[points, np.ones(len(points))], log_power)[0]
    kept = Effects(effects.factors, values.astype(np.float16))
    return Prior(language, projection, kept, pauses, to_spectrum.astype(np.float32))


def _targets(sentence: AlignedSentence) -> Floats:
    means = [state_means(running_sums(r.encoded), r.first, r.dwell) for r in sentence.readings]
    dwell = log_dwell(sentence.readings[0].dwell).reshape(-1, STATES)
    return np.dstack([np.mean(means, axis=0), dwell]).astype(np.float32)


def _discriminants(corpus: Sequence[AlignedSentence], effects: Effects) -> Floats:
    width = effects.values.shape[2] - 1
    scatter, count, all_means = np.zeros((width, width)), 0, []
    for sentence in corpus:
        means = states((effects,), sentence.phones)[..., :-1].reshape(-1, width)
        all_means.append(means)
        for reading in sentence.readings:
            frames, owners = frames_of(reading.first, reading.dwell)
            misfit = reading.encoded[frames] - means[owners]
            scatter += misfit.T @ misfit
            count += len(frames)
    return most_telling(whiten(scatter / count, SHRINK), np.concatenate(all_means), DIMENSIONS)


def _pause_frames(reading: Rendition) -> Floats:
    return np.delete(reading.encoded, frames_of(reading.first, reading.dwell)[0], axis=0)


if __name__ == "__main__":
    main()
