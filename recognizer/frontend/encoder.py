"""Whisper's speech encoder (Radford et al., 2022)."""

import threading
from collections.abc import Mapping
from functools import cache
from typing import TYPE_CHECKING

import numpy as np

from recognizer.arrays import HOP, Floats, Ints

if TYPE_CHECKING:
    from recognizer.frontend.encoder_network import EncoderNetwork

ENCODER_REPOSITORY = "openai/whisper-tiny"
LAYERS = 4
_PREFIX = "model.encoder."
_WINDOW, _BANDS = 400, 80
_USED_LAYERS = (2, 3)
_LEVEL = 0.1  # of the speech, root mean square
_CHUNK, _OVERLAP = 800, 60  # hops, even numbers; attention costs the square of the length
_LEAD, _TAIL = 10, 30  # hops of silence around the speech


def wanted(name: str) -> bool:
    """Whether the encoder needs the tensor of this name."""
    layer = name.removeprefix(_PREFIX + "layers.").partition(".")[0]
    return name.startswith(_PREFIX) and not (layer.isdigit() and int(layer) >= LAYERS)


class Encoder:
    """Samples to a vector for each frame. It runs on the speech as it is, not padded to 30 s.

    Several threads may use it at once. `exact` rounds nothing to 8 bits, and is slower.
    """

    def __init__(self, weights: Mapping[str, np.ndarray], exact: bool = False) -> None:
        self._weights = {
            name.removeprefix(_PREFIX): np.asarray(tensor, np.float32)
            for name, tensor in weights.items()
            if wanted(name)
        }
        self._exact = exact
        self._network: EncoderNetwork | None = None
        self._building = threading.Lock()

    def encode(self, hops: Floats) -> Floats:
        """(frames, width), of samples as `level_hops` gives them. Row k is hops 2k and 2k + 1."""
        chunks = []
        for start in range(0, len(hops), _CHUNK):
            lead = min(start, _OVERLAP)
            heard = hops[start - lead : start + _CHUNK + _OVERLAP]
            layers = self.layers(np.pad(heard, ((_LEAD, _TAIL), (0, 0))).ravel())
            first, count = (_LEAD + lead) // 2, (min(_CHUNK, len(hops) - start) + 1) // 2
            chunks.append(np.hstack([standardize(layers[n][first:][:count]) for n in _USED_LAYERS]))
        return np.concatenate(chunks)

    def layers(self, samples: Floats) -> list[Floats]:
        """The output of each layer, (steps of 20 ms, width), for at most 30 s of samples."""
        return self._built().run(log_mel(samples))

    def _built(self) -> "EncoderNetwork":
        """Built at the first use, so that those who use no model never load ONNX Runtime."""
        with self._building:
            if self._network is None:
                from recognizer.frontend.encoder_network import EncoderNetwork

                self._network = EncoderNetwork(self._weights, LAYERS, self._exact)
                self._weights = {}  # the network has its own, a quarter of the size
            return self._network


def level_hops(samples: Floats, frames: Ints) -> Floats:
    """The samples of these frames, (2·frames, HOP), at the level that the encoder is given."""
    whole = np.pad(np.nan_to_num(samples, posinf=0, neginf=0), (0, 2 * HOP))
    pairs = whole[: len(whole) // (2 * HOP) * 2 * HOP].reshape(-1, 2 * HOP)[frames]
    hops = pairs.reshape(-1, HOP).astype(np.float32)
    hops -= hops.mean()
    power = (hops * hops).mean(axis=1) + 1e-12
    return hops * (_LEVEL / np.sqrt(power[power > power.max() / 1000].mean()))


def standardize(x: Floats) -> Floats:
    """Each row with mean 0 and variance 1."""
    centred = x - x.mean(axis=1, keepdims=True)
    return centred / np.sqrt((centred * centred).mean(axis=1, keepdims=True) + 1e-5)


def log_mel(samples: Floats) -> Floats:
    """Whisper's own input: (frames, 80)."""
    padded = np.pad(samples, _WINDOW // 2, "reflect")
    frames = np.lib.stride_tricks.sliding_window_view(padded, _WINDOW)[::HOP][:-1]
    spectrum = np.fft.rfft(frames * np.hanning(_WINDOW + 1)[:-1].astype(np.float32))
    logs = np.log10(np.maximum((spectrum.real**2 + spectrum.imag**2) @ _slaney_bands(), 1e-10))
    return (np.maximum(logs, logs.max() - 8) + 4) / 4


@cache
def _slaney_bands() -> Floats:
    step = np.log(6.4) / 27
    mels = np.linspace(0, 15 + np.log(8) / step, _BANDS + 2)
    edges = np.where(mels < 15, mels * 200 / 3, 1000 * np.exp(step * (mels - 15)))
    hertz = np.linspace(0, 8000, _WINDOW // 2 + 1)
    bands = [np.interp(hertz, edges[k : k + 3], [0, 1, 0]) for k in range(_BANDS)]
    return (np.array(bands).T * 2 / (edges[2:] - edges[:-2])).astype(np.float32)
