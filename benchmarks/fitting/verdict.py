"""`python -m benchmarks.fitting.verdict`: fit the verdict's weights on synthetic speakers.

No recording of a real person takes part. It needs the speech model, and about ten minutes.
"""

import sys
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

import numpy as np
from scipy.optimize import minimize

from benchmarks.fitting import mishaps
from benchmarks.fitting.rooms import talk_of
from benchmarks.fitting.speakers import SyntheticSpeaker, speakers
from benchmarks.fitting.tables import write_tables
from benchmarks.sets import train
from benchmarks.synthesis import OTHER_VOICE
from phrasebooks.pronunciation import lexicon
from recognizer import Recognizer, Take, Voice
from recognizer.arrays import Floats
from recognizer.confidence import weights
from recognizer.confidence.evidence import SIGNS
from recognizer.confidence.verdict import kind_of
from recognizer.frontend.encoder import Encoder
from recognizer.search.vocabulary import Vocabulary
from recognizer.templates.voice import guest_voice
from training import model

# How often each thing happens to a transmission. These shares are the verdict's idea of a class.
SHARES = {
    "nothing": 0.35,
    "cropped": 0.08,
    "with_breath": 0.06,
    "with_key_click": 0.05,
    "with_drawl": 0.07,
    "cut_off": 0.1,
    "false_start": 0.08,
    "outside": 0.16,  # one of its words is not in the book
    "no_phrase": 0.05,
}
READINGS = 10  # of each test phrase, each on another day
RIDGE = 2.0  # on the weights of signs scaled to a deviation of 1


@dataclass(frozen=True)
class Labelled:
    right: bool  # the best phrase means what was said
    signs: Mapping[str, Floats]


def main() -> None:
    encoder = model.load_encoder() or sys.exit("Run `atc-trainer model download` first.")
    cases: dict[str, list[Labelled]] = {}
    for speaker in speakers():
        for kind, case in try_speaker(speaker, encoder):
            cases.setdefault(kind, []).append(case)
    write({kind: fit(own) for kind, own in cases.items()})


def try_speaker(speaker: SyntheticSpeaker, encoder: Encoder) -> Iterator[tuple[str, Labelled]]:
    voices = [train(speaker.enrollment, method, encoder) for method in ("mel", "neural")]
    if prior := model.load_prior(speaker.book.language):
        voices.append(guest_voice(prior))
    tests = list(_transmissions(speaker))
    lots = {lacked for _, lacked in tests if lacked}
    for voice in voices:
        whole = Recognizer(voice, speaker.book, encoder=encoder)
        lacking = {words: _without(voice, speaker, words, encoder) for words in lots}
        for take, lacked in tests:
            analysis = (lacking[lacked] if lacked else whole).analyse(take.samples)
            if analysis.signs:
                meant, heard = map(speaker.book.meaning, (take.words, analysis.recognition.words))
                signs = {test: own.rows for test, own in analysis.signs.items()}
                yield kind_of(voice), Labelled(bool(take.words) and meant == heard, signs)


def _transmissions(speaker: SyntheticSpeaker) -> Iterator[tuple[Take, frozenset[str]]]:
    """Each with the words that the recognizer must do without."""
    rng = np.random.default_rng(list(speaker.name.encode()))
    talk = talk_of(OTHER_VOICE)
    said = sorted({word for take in speaker.tests for word in take.words})
    lots = [frozenset(said[start::10]) for start in range(0, 9, 2)]
    for take in speaker.tests * READINGS:
        mishap = rng.choice(list(SHARES), p=list(SHARES.values()))
        samples, words, lacked = take.samples, take.words, frozenset[str]()
        if mishap == "no_phrase":
            samples, words = mishaps.no_phrase(talk, rng), ()
        elif mishap == "outside":
            lacked = min(lots, key=lambda lot: len(lot.intersection(words)) or len(words) + 1)
        elif mishap != "nothing":
            samples = getattr(mishaps, mishap)(samples, rng)
        if mishap == "cut_off" and len(words) > 1:  # what is missing cannot be known
            words = ()
        # A recording that is cropped or cut off has no silence to spare at its ends.
        margin = 0 if mishap in ("cropped", "cut_off", "with_key_click") else 0.5
        samples = mishaps.another_day(samples, margin, rng)
        yield Take(samples.astype(np.float32), words), lacked


def _without(
    voice: Voice, speaker: SyntheticSpeaker, words: frozenset[str], encoder: Encoder
) -> Recognizer:
    rest = {word: ways for word, ways in lexicon(speaker.book).items() if word not in words}
    return Recognizer(voice, speaker.book, None, encoder, Vocabulary(voice, rest))


def fit(cases: Sequence[Labelled]) -> dict[str, list[float]]:
    """The likeliest weights, given that a phrase is right only if it passes on every row.

    No weight of a sign is negative, so none can excuse another by chance.
    """
    tables, owners = zip(*(_table(cases, test) for test in SIGNS), strict=True)
    scales = [np.r_[1, table[:, 1:].std(axis=0) + 1e-3] for table in tables]
    tables = tuple(table / scale for table, scale in zip(tables, scales, strict=True))
    borders = np.cumsum([len(scale) for scale in scales])[:-1]
    is_sign = np.concatenate([np.arange(len(scale)) > 0 for scale in scales])
    right = np.array([case.right for case in cases])

    def loss(flat: Floats) -> tuple[float, Floats]:
        doubts = [table @ own for table, own in zip(tables, np.split(flat, borders), strict=True)]
        pairs = list(zip(doubts, owners, strict=True))
        surprise = sum(np.bincount(o, np.logaddexp(0, d), len(cases)) for d, o in pairs) + 1e-9
        total = np.where(right, surprise, -np.log(-np.expm1(-surprise))).sum()
        slope = np.where(right, 1, -1 / np.expm1(np.minimum(surprise, 50)))
        pulls = [slope[o] * np.exp(-np.logaddexp(0, -d)) for d, o in pairs]
        gradient = np.concatenate([pull @ table for pull, table in zip(pulls, tables, strict=True)])
        return total + RIDGE / 2 * (flat @ (flat * is_sign)), gradient + RIDGE * flat * is_sign

    bounds = [(0, None) if sign else (None, None) for sign in is_sign]
    best = minimize(loss, np.where(is_sign, 0.3, -5.0), jac=True, bounds=bounds).x
    parts = zip(SIGNS, np.split(best, borders), scales, strict=True)
    return {test: (own / scale).round(2).tolist() for test, own, scale in parts}


def _table(cases: Sequence[Labelled], test: str) -> tuple[Floats, np.ndarray]:
    """All rows of a test, with a constant in front, and the case that each belongs to."""
    rows = np.concatenate([case.signs[test] for case in cases])
    owners = np.repeat(np.arange(len(cases)), [len(case.signs[test]) for case in cases])
    return np.c_[np.ones(len(rows)), rows], owners


def write(fitted: Mapping[str, Mapping[str, list[float]]]) -> None:
    about = "For each kind of voice and each test: a constant, and a weight for each of its SIGNS."
    write_tables(weights, "verdict", about, {"WEIGHTS: dict[str, dict[str, list[float]]]": fitted})


if __name__ == "__main__":
    main()
