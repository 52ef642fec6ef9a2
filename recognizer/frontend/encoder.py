"""Whisper's speech encoder (Radford et al., 2022), in numpy."""

from collections.abc import Mapping
from functools import cache

import numpy as np

from recognizer.arrays import HOP, Floats, Ints

ENCODER_REPOSITORY = "openai/whisper-tiny"
LAYERS = 4
_PREFIX = "model.encoder."
_HEAD = 64  # dimensions of one attention head
_WINDOW, _BANDS = 400, 80
_USED_LAYERS = (2, 3)
_LEVEL = 0.1  # of the speech, root mean square
_CHUNK, _OVERLAP = 800, 60  # frames; attention costs the square of the length
_LEAD, _TAIL = 10, 30  # frames of silence around the speech


def wanted(name: str) -> bool:
    """Whether the encoder needs the tensor of this name."""
    layer = name.removeprefix(_PREFIX + "layers.").partition(".")[0]
    return name.startswith(_PREFIX) and not (layer.isdigit() and int(layer) >= LAYERS)


class Encoder:
    """Samples to a vector for each frame. It runs on the speech as it is, not padded to 30 s."""

    def __init__(self, weights: Mapping[str, np.ndarray]) -> None:
        self._weights = {
            name.removeprefix(_PREFIX): np.asarray(tensor, np.float32)
            for name, tensor in weights.items()
            if wanted(name)
        }

    def encode(self, samples: Floats, frames: Ints) -> Floats:
        """Features for these 10 ms frames of the recording, (frames, width)."""
        return self.encode_hops(level_hops(samples, frames))

    def encode_hops(self, hops: Floats) -> Floats:
        chunks = []
        for start in range(0, len(hops), _CHUNK):
            lead = min(start, _OVERLAP)
            encoded = self._encode_chunk(hops[start - lead : start + _CHUNK + _OVERLAP])
            chunks.append(encoded[lead : lead + _CHUNK])
        return np.concatenate(chunks)

    def _encode_chunk(self, hops: Floats) -> Floats:
        layers = self.layers(np.pad(hops, ((_LEAD, _TAIL), (0, 0))).ravel())
        coarse = np.hstack([standardize(layers[layer]) for layer in _USED_LAYERS])
        # The layers give a vector for each 20 ms; frames fall between them.
        place = (np.arange(len(hops), dtype=np.float32) + _LEAD + 0.5) / 2
        row, share = place.astype(int), (place % 1)[:, None]
        return coarse[row] * (1 - share) + coarse[row + 1] * share

    def layers(self, samples: Floats) -> list[Floats]:
        """The output of each layer, (steps of 20 ms, width), for at most 30 s of samples."""
        x = _gelu(self._convolve(log_mel(samples), "conv1", stride=1))
        x = _gelu(self._convolve(x, "conv2", stride=2))
        x += self._weights["embed_positions.weight"][: len(x)]
        outputs: list[Floats] = []
        for layer in (f"layers.{number}." for number in range(LAYERS)):
            x = x + self._attend(self._normalize(x, layer + "self_attn_layer_norm"), layer)
            inner = self._linear(self._normalize(x, layer + "final_layer_norm"), layer + "fc1")
            x += self._linear(_gelu(inner), layer + "fc2")
            outputs.append(x)
        return outputs

    def _linear(self, x: Floats, name: str) -> Floats:
        weight = self._weights[name + ".weight"]
        y = x @ weight.reshape(len(weight), -1).T
        y += self._weights.get(name + ".bias", 0)
        return y

    def _convolve(self, x: Floats, name: str, stride: int) -> Floats:
        windows = np.lib.stride_tricks.sliding_window_view(np.pad(x, ((1, 1), (0, 0))), 3, axis=0)
        return self._linear(windows[::stride].reshape(-1, 3 * x.shape[1]), name)

    def _normalize(self, x: Floats, name: str) -> Floats:
        return standardize(x) * self._weights[name + ".weight"] + self._weights[name + ".bias"]

    def _attend(self, x: Floats, layer: str) -> Floats:
        query, key, value = (
            self._linear(x, f"{layer}self_attn.{part}_proj")
            .reshape(len(x), -1, _HEAD)
            .transpose(1, 0, 2)
            for part in "qkv"
        )
        scores = (query * _HEAD**-0.5) @ key.transpose(0, 2, 1)
        scores -= scores.max(axis=2, keepdims=True)
        np.exp(np.maximum(scores, -60, out=scores), out=scores)  # denormals are slow
        mixed = scores @ value / scores.sum(axis=2, keepdims=True)
        return self._linear(mixed.transpose(1, 0, 2).reshape(x.shape), layer + "self_attn.out_proj")


def level_hops(samples: Floats, frames: Ints) -> Floats:
    """The samples of these frames, (frames, HOP), at the level that the encoder is given."""
    whole = np.pad(np.nan_to_num(samples, posinf=0, neginf=0), (0, HOP))
    hops = whole[: len(whole) // HOP * HOP].reshape(-1, HOP)[frames].astype(np.float32)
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


def _gelu(x: Floats) -> Floats:
    """The tanh form: numpy has no erf, and the two differ by under 0.001."""
    y = x * x
    y *= 0.0356774081
    y += 0.7978845608
    y *= x
    np.tanh(y, out=y)
    y += 1
    y *= x
    y *= 0.5
    return y
