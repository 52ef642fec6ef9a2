"""The layers of Whisper's encoder as an ONNX Runtime session, built in memory from the weights.

Most matrix products take 8-bit integers, which halves the time. It moves the features by a few
percent of their spread.
"""

from collections.abc import Callable, Mapping
from functools import cache

import numpy as np

from recognizer.arrays import Floats
from recognizer.frontend.onnx_graph import FUSED, OnnxGraph

_HEAD = 64  # dimensions of one attention head


class EncoderNetwork:
    """Log mel frames to the output of each layer."""

    def __init__(self, weights: Mapping[str, Floats], layers: int, exact: bool = False) -> None:
        self._positions = weights["embed_positions.weight"]
        graph = _WhisperGraph(weights, exact)
        outputs = [graph.embed("mel", "positions")]
        for number in range(layers):
            outputs.append(graph.layer(outputs[-1], number))
        self._session = graph.open(["mel", "positions"], outputs[1:])

    def run(self, mel: Floats) -> list[Floats]:
        """From (frames, bands) to (steps of two frames, width) for each layer."""
        steps = (len(mel) + 1) // 2
        inputs = {"mel": mel[None].astype(np.float32), "positions": self._positions[:steps]}
        return [output[0] for output in self._session.run(None, inputs)]


class _WhisperGraph(OnnxGraph):
    """Whisper's parts. Their values are (1, steps, width)."""

    def __init__(self, weights: Mapping[str, Floats], exact: bool) -> None:
        super().__init__()
        self._weights = weights
        self._exact = exact

    def embed(self, mel: str, positions: str) -> str:
        weight, bias = self._affine("conv1")
        x = self._gelu(self._float_product(self._windows(mel, stride=1), weight, bias))
        x = self._gelu(self._after_gelu(self._windows(x, stride=2), "conv2"))
        return self.add("Add", x, positions)

    def layer(self, x: str, number: int) -> str:
        # Rounding in the first layer's attention would do more harm than all the rest together.
        product = self._float_product if number == 0 else self._product
        layer = f"layers.{number}."
        x = self.add("Add", x, self._attend(x, layer + "self_attn", product))
        normal = self.add("LayerNormalization", x, *self._affine(layer + "final_layer_norm"))
        inner = self._gelu(self._product(normal, *self._affine(layer + "fc1")))
        return self.add("Add", x, self._after_gelu(inner, layer + "fc2"))

    def _attend(self, x: str, name: str, product: Callable[[str, Floats, Floats], str]) -> str:
        gain, shift = self._affine(name + "_layer_norm")
        parts = [self._affine(f"{name}.{part}_proj") for part in "qkv"]
        # Inputs with large weights get more of the 8 bits.
        balance = np.sqrt(np.linalg.norm(np.vstack([weight for weight, _ in parts]), axis=0))
        normal = self.add("LayerNormalization", x, gain * balance, shift * balance)
        projected = [product(normal, weight / balance, bias) for weight, bias in parts]
        heads = len(gain) // _HEAD
        mixed = self.add("MultiHeadAttention", *projected, num_heads=heads, domain=FUSED)
        return product(mixed, *self._affine(name + ".out_proj"))

    def _after_gelu(self, x: str, name: str) -> str:
        """A few steps have huge values here, so each step is divided by its own peak first."""
        weight, bias = self._affine(name)
        peak = self.add("Max", self.add("ReduceMax", x, axes=[2]), np.array(1, np.float32))
        y = self._product(self.add("Div", x, peak), weight, np.zeros_like(bias))
        return self.add("Add", self.add("Mul", y, peak), bias)

    def _product(self, x: str, weight: Floats, bias: Floats) -> str:
        if self._exact:
            return self._float_product(x, weight, bias)
        return _integer_product(self, x, weight, bias, unsigned=signed_products_overflow())

    def _float_product(self, x: str, weight: Floats, bias: Floats) -> str:
        return self.add("Add", self.add("MatMul", x, weight.T), bias)

    def _gelu(self, x: str) -> str:
        return self.add("Gelu", x, domain=FUSED)

    def _windows(self, x: str, stride: int) -> str:
        """Each step beside its two neighbours, which makes a convolution a matrix product."""
        padded = self.add("Pad", x, np.array([0, 1, 0, 0, 1, 0], np.int64))
        spans = (0, -2), (1, -1), (2, np.iinfo(np.int32).max)
        slices = (np.array([[start], [end], [1], [stride]], np.int64) for start, end in spans)
        return self.add("Concat", *(self.add("Slice", padded, *s) for s in slices), axis=2)

    def _affine(self, name: str) -> tuple[Floats, Floats]:
        weight = self._weights[name + ".weight"]
        if weight.ndim == 3:  # a convolution's, to be in the order of `_windows`
            weight = weight.transpose(0, 2, 1).reshape(len(weight), -1)
        return weight, self._weights.get(name + ".bias", np.zeros(len(weight), np.float32))


def _integer_product(graph: OnnxGraph, x: str, weight: Floats, bias: Floats, unsigned: bool) -> str:
    """x @ weight.T + bias, with one scale for all of x and one for each row of the weight."""
    scale = np.abs(weight).max(axis=1) / 127 + 1e-12
    zero = np.array(128, np.uint8) if unsigned else np.array(0, np.int8)
    whole = (np.rint(weight.T / scale) + zero).astype(zero.dtype)
    return graph.add("DynamicQuantizeMatMul", x, whole, scale, zero, bias, domain=FUSED)


@cache
def signed_products_overflow() -> bool:
    """x86 without VNNI adds pairs of products in 16 bits. Unsigned weights are safe, but slower."""
    ones = np.ones((64, 64), np.float32)
    graph = OnnxGraph()
    product = _integer_product(graph, "x", ones, np.zeros(64, np.float32), unsigned=False)
    (sums,) = graph.open(["x"], [product]).run(None, {"x": ones})
    return not np.allclose(sums, 64, rtol=0.01)
