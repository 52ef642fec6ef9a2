"""Small networks that read levels: where only the room is heard, and whether the key cut a word.

No one threshold tells, since a speaker's own last word is often as faint as a neighbour. So each
sees the levels nearby beside those of the whole recording, which show whether anyone else talks.
`python -m benchmarks.fitting.detectors` fits them.
"""

from functools import cache

import numpy as np

from recognizer.arrays import Floats
from recognizer.frontend.spectrum import BANDS, energy, plain_energy
from recognizer.frontend.weights import NETWORKS
from recognizer.kernels import kernel

_FAINTEST = -3.5  # in tens of decibels under the loud frames
# Windows, as frames before and after. The first is the frame itself.
_PEAKS = np.array([(0, 0), (2, 2), (5, 5), (12, 12), (8, 0), (0, 8)])
_QUANTILES = np.array([0.05, 0.25, 0.5])
_STEPS = np.array([0, 1, 2, 4, 6, 9, 13, 18, 25, 35])  # hops from an edge, ever coarser
_REGISTERS = np.array([0, 6, 14, 24, BANDS])  # bands that are read together


def log_odds(network: str, inputs: Floats) -> Floats:
    """For each row of inputs. The networks are "background", "start" and "end"."""
    hidden, output = _layers(network)
    return np.tanh(inputs @ hidden) @ output[:-1] + output[-1]


@cache
def _layers(network: str) -> list[Floats]:
    return [np.array(layer, np.float32) for layer in NETWORKS[network]]


def edge_inputs(hops: Floats, noise: Floats, around: Floats) -> Floats:
    """Of the edge at which `hops` begin. `around` are the `surroundings` of its frame."""
    near = hops.take(np.arange(_STEPS[-1]), axis=0, mode="clip")
    steps = np.add.reduceat(near, _STEPS[:-1]) / np.diff(_STEPS)[:, None]
    registers = np.add.reduceat(np.vstack([steps, noise]), _REGISTERS[:-1], axis=1)
    levels = np.log10(registers / np.diff(_REGISTERS) + 10**_FAINTEST)
    return np.concatenate([levels.ravel(), around]).astype(np.float32)


def surroundings(power: Floats, periodicity: Floats) -> Floats:
    """(frames, inputs of the background's network), of power that is (frames, BANDS)."""
    pitched = np.convolve(periodicity, np.ones(7) / 7)[3:-3]
    columns = [_levels(plain_energy(power)), _levels(energy(power)), pitched, np.ones(len(power))]
    return np.column_stack(columns).astype(np.float32)


@kernel
def _levels(energies: Floats) -> Floats:
    """For each frame: the peak in each window, the mean nearby, and the recording's quantiles."""
    frames = len(energies)
    level = np.maximum(np.log10(energies * energies.sum() / (energies**2).sum()), _FAINTEST)
    found = np.empty((frames, len(_PEAKS) + 2 + len(_QUANTILES)), np.float32)
    for t in range(frames):
        for k in range(len(_PEAKS)):
            found[t, k] = level[max(t - _PEAKS[k, 0], 0) : t + _PEAKS[k, 1] + 1].max()
        found[t, len(_PEAKS)] = level[max(t - 5, 0) : t + 6].mean()
    found[:, len(_PEAKS) + 1] = np.sort(level)[int(0.15 * frames)]
    syllables = np.sort(found[:, 2])
    for k in range(len(_QUANTILES)):
        found[:, len(_PEAKS) + 2 + k] = syllables[int(_QUANTILES[k] * frames)]
    return found
