"""`python -m benchmarks.fitting.detectors`: fit the networks that find a neighbour and a cut.

No recording of a real person takes part.
"""

from collections.abc import Iterator, Sequence
from itertools import chain

import numpy as np
from scipy.optimize import minimize

from benchmarks.fitting.mishaps import Chance, add_key_click, cropped, span
from benchmarks.fitting.rooms import in_a_room, other_speaker
from benchmarks.fitting.speakers import speakers
from benchmarks.fitting.tables import write_tables
from recognizer.arrays import HOP, RATE, Floats, Mask
from recognizer.frontend import weights
from recognizer.frontend.sound import prepare
from recognizer.frontend.voice_activity import runs

RECORDINGS = 200  # of each speaker
UNITS, RIDGE = 12, 6.0
MARGINS = {"cut": (-0.45, -0.08), "cropped": (-0.01, 0.04), "pause": (0.04, 0.45)}  # seconds

Example = tuple[str, Floats, Mask]  # a network, rows of its inputs, and the answers


def main() -> None:
    rng = np.random.default_rng(0)
    examples: dict[str, list[tuple[Floats, Mask]]] = {}
    for speaker in speakers():
        recordings = [take.samples for take in speaker.tests]
        for network, *pair in chain(_backgrounds(recordings, rng), _edges(recordings, rng)):
            examples.setdefault(network, []).append((*pair,))
    networks = {
        network: [
            layer.astype(float).round(2).tolist()
            for layer in fit(*map(np.concatenate, zip(*own, strict=True)))
        ]
        for network, own in examples.items()
    }
    about = (
        "For each network: the hidden layer with a row for each input, and the output's weights."
    )
    write_tables(weights, "detectors", about, {"NETWORKS: dict[str, list[list]]": networks})


def _backgrounds(recordings: Sequence[Floats], rng: Chance) -> Iterator[Example]:
    """Some audible frames of each recording, and in which of them the speaker is silent."""
    for _ in range(RECORDINGS):
        alone = _transmission(recordings, rng)
        alone = (
            cropped(alone, rng)
            if rng.random() < 0.25
            else np.pad(alone, rng.integers(RATE, size=2))
        )
        sound = prepare(in_a_room(alone, 0.55, rng))
        frames = np.flatnonzero(sound.energy > sound.audible)[::3]
        yield "background", sound.surroundings[frames], ~_speaking(alone)[sound.frames[frames]]


def _edges(recordings: Sequence[Floats], rng: Chance) -> Iterator[Example]:
    """Each end of each recording is cut off, cropped tightly, or left with a pause."""
    for _ in range(3 * RECORDINGS):
        alone = np.pad(_transmission(recordings, rng), RATE // 2)
        start, end = span(alone)
        kinds = rng.choice(list(MARGINS), 2, p=[0.3, 0.12, 0.58])
        lead, tail = (max(int(rng.uniform(*MARGINS[k]) * RATE), (start - end) // 3) for k in kinds)
        lead -= (kinds[0] == "cropped") * 3 * HOP  # a person may begin more abruptly than piper
        samples = in_a_room(alone, 0.3, rng)[start - lead : end + tail]
        for kind, step in zip(kinds, (1, -1), strict=True):
            if kind == "pause" and rng.random() < 0.2:
                add_key_click(samples[::step], rng)
        for kind, (edge, inputs) in zip(
            kinds, prepare(samples).continued().edges.items(), strict=True
        ):
            yield edge, inputs[None], np.array([kind == "cut"])


def _transmission(recordings: Sequence[Floats], rng: Chance) -> Floats:
    """With a person's pauses, and a level that wanders and sinks towards the end."""
    parts, wanted = [], rng.uniform(0.3, 5) * RATE
    while sum(map(len, parts)) < wanted:
        parts += [recordings[rng.integers(len(recordings))], np.zeros(rng.integers(0.7 * RATE))]
    samples = other_speaker(np.concatenate(parts), rng.uniform(0.9, 1.1))
    turns = rng.normal(0, rng.uniform(0, 3.5), 2 + len(samples) // 5000)
    time = np.linspace(0, 1, len(samples))
    decibels = np.interp(time, np.linspace(0, 1, len(turns)), turns) - rng.uniform(0, 9) * time**2
    return samples * 10 ** (decibels / 20)


def _speaking(samples: Floats) -> Mask:
    """For each frame of speech that has no background."""
    whole = np.pad(samples, (0, -len(samples) % (2 * HOP)))
    power = np.square(whole.reshape(-1, 2 * HOP)).mean(axis=1)
    speaking = np.zeros(len(power), bool)
    for start, end in runs(power > power.max() / 1000, gap=5):
        speaking[start:end] = power[start:end].max() > power.max() / 200
    return speaking


def fit(inputs: Floats, targets: Mask) -> tuple[Floats, Floats]:
    """One hidden layer, by maximum likelihood. The last input is the constant."""
    scaling = np.diag(np.r_[1 / inputs[:, :-1].std(axis=0), 1]).astype(np.float32)
    scaling[-1, :-1] = -inputs[:, :-1].mean(axis=0) * scaling.diagonal()[:-1]
    scaled, size = inputs @ scaling, inputs.shape[1] * UNITS

    def loss(flat: Floats) -> tuple[float, Floats]:
        hidden, output = np.split(flat.astype(np.float32), [size])
        units = np.tanh(scaled @ hidden.reshape(-1, UNITS))
        odds = units @ output[:-1] + output[-1]
        error = 1 / (1 + np.exp(-odds)) - targets
        inward = scaled.T @ (np.outer(error, output[:-1]) * (1 - units**2))
        surprise = (np.logaddexp(0, odds) - targets * odds).sum(dtype=float)
        gradient = np.r_[inward.ravel(), error @ units, error.sum()]
        return surprise + RIDGE / 2 * flat @ flat, gradient + RIDGE * flat

    start = np.random.default_rng(0).normal(0, 0.2, size + UNITS + 1)
    best = minimize(loss, start, jac=True, method="L-BFGS-B", options={"maxiter": 300}).x
    return scaling @ best[:size].reshape(-1, UNITS), best[size:]


if __name__ == "__main__":
    main()
