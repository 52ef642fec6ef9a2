"""The encoder on small random weights, against a slow reference that works frame by frame."""

import math

import numpy as np
import pytest

from recognizer.arrays import HOP, RATE
from recognizer.frontend.encoder import LAYERS, Encoder, log_mel, wanted

WIDTH, HEAD, INNER, BANDS, WINDOW = 128, 64, 48, 80, 400
PREFIX = "model.encoder."


@pytest.fixture(scope="module")
def weights():
    shapes = {"conv1": (WIDTH, BANDS, 3), "conv2": (WIDTH, WIDTH, 3)}
    for layer in (f"layers.{number}." for number in range(LAYERS)):
        shapes |= {
            f"{layer}self_attn.{part}_proj": (WIDTH, WIDTH) for part in ("q", "k", "v", "out")
        }
        shapes |= {f"{layer}fc1": (INNER, WIDTH), f"{layer}fc2": (WIDTH, INNER)}
        shapes |= {f"{layer}{part}_layer_norm": (WIDTH,) for part in ("self_attn", "final")}
    rng = np.random.default_rng(0)
    tensors = {"embed_positions.weight": rng.normal(0, 0.5, (1500, WIDTH))}
    for name, shape in shapes.items():
        tensors[f"{name}.weight"] = rng.normal(0, math.prod(shape[1:]) ** -0.5, shape)
        if not name.endswith("k_proj"):  # as in the published model
            tensors[f"{name}.bias"] = rng.normal(0, 0.2, shape[0])
    return tensors


@pytest.fixture(scope="module")
def encoder(weights):
    return Encoder({PREFIX + name: tensor for name, tensor in weights.items()})


def sound(frames):
    time = np.arange(frames * HOP) / RATE
    hiss = np.random.default_rng(frames).normal(0, 0.01, len(time))
    return (0.2 * np.sin(2 * np.pi * (300 + 900 * np.sin(9 * time)) * time) + hiss).astype("f4")


def plain_log_mel(samples):
    def hertz(mel):  # Slaney's scale: even up to 1 kHz, then 27 steps to 6.4 kHz
        return 200 * mel / 3 if mel < 15 else 1000 * 6.4 ** ((mel - 15) / 27)

    top = 15 + 27 * math.log(8, 6.4)
    edges = [hertz(top * edge / (BANDS + 1)) for edge in range(BANDS + 2)]
    bins = np.arange(WINDOW // 2 + 1) * RATE / WINDOW
    filters = []
    for low, middle, high in zip(edges, edges[1:], edges[2:], strict=False):
        triangle = np.minimum((bins - low) / (middle - low), (high - bins) / (high - middle))
        filters.append(triangle.clip(min=0) * 2 / (high - low))
    padded = np.pad(samples.astype(float), WINDOW // 2, "reflect")
    window = np.sin(np.pi * np.arange(WINDOW) / WINDOW) ** 2
    frames = [padded[HOP * frame :][:WINDOW] * window for frame in range(len(samples) // HOP)]
    logs = np.log10([np.dot(filters, abs(np.fft.rfft(frame)) ** 2) for frame in frames])
    return (logs.clip(min=logs.max() - 8) + 4) / 4


def plain_layers(weights, samples):
    gelu = np.vectorize(lambda x: x * (1 + math.erf(x / math.sqrt(2))) / 2)

    def linear(name, x):
        return weights[f"{name}.weight"] @ x + weights.get(f"{name}.bias", 0)

    def normal(name, x):
        standard = (x - x.mean()) / math.sqrt(x.var() + 1e-5)
        return standard * weights[f"{name}.weight"] + weights[f"{name}.bias"]

    def convolve(name, rows, stride):
        padded, kernel = [0 * rows[0], *rows, 0 * rows[0]], weights[f"{name}.weight"]
        return [
            gelu(sum(kernel[:, :, k] @ padded[t + k] for k in range(3)) + weights[f"{name}.bias"])
            for t in range(0, len(rows), stride)
        ]

    def attend(name, rows):
        queries, keys, values = ([linear(f"{name}.{p}_proj", x) for x in rows] for p in "qkv")
        for query in queries:
            heads = []
            for head in (slice(start, start + HEAD) for start in range(0, WIDTH, HEAD)):
                shares = np.exp([query[head] @ key[head] / math.sqrt(HEAD) for key in keys])
                heads.append(np.average([value[head] for value in values], 0, shares))
            yield linear(f"{name}.out_proj", np.concatenate(heads))

    rows = convolve("conv2", convolve("conv1", list(plain_log_mel(samples)), 1), 2)
    rows = [x + weights["embed_positions.weight"][place] for place, x in enumerate(rows)]
    for layer in (f"layers.{number}." for number in range(LAYERS)):
        normalized = [normal(layer + "self_attn_layer_norm", x) for x in rows]
        rows = np.add(rows, list(attend(layer + "self_attn", normalized)))
        inner = [gelu(linear(layer + "fc1", normal(layer + "final_layer_norm", x))) for x in rows]
        rows = rows + [linear(layer + "fc2", x) for x in inner]
        yield rows


def test_the_input_is_whispers_log_mel():
    np.testing.assert_allclose(log_mel(sound(30)), plain_log_mel(sound(30)), atol=1e-4)


@pytest.mark.parametrize("frames", [24, 25])
def test_each_layer_equals_the_plain_reference(weights, encoder, frames):
    layers = zip(encoder.layers(sound(frames)), plain_layers(weights, sound(frames)), strict=True)
    for ours, plain in layers:
        np.testing.assert_allclose(ours, plain, atol=0.01)  # ours approximates erf by tanh


@pytest.mark.parametrize("frames", [1, 37, 3100])
def test_there_is_a_vector_for_each_frame_also_past_whispers_30_seconds(encoder, frames):
    encoded = encoder.encode(sound(frames), np.arange(frames))
    assert len(encoded) == frames
    assert np.isfinite(encoded).all()


def test_level_and_offset_do_not_matter(encoder):
    samples, frames = sound(40), np.r_[3:15, 22:38]
    quiet = encoder.encode(samples / 30 + 0.1, frames)
    np.testing.assert_allclose(quiet, encoder.encode(samples, frames), atol=0.01)


def test_only_the_layers_in_use_are_read():
    assert wanted(f"{PREFIX}conv1.weight")
    assert wanted(f"{PREFIX}layers.{LAYERS - 1}.fc1.bias")
    assert not wanted(f"{PREFIX}layers.{LAYERS}.fc1.bias")
    assert not wanted("model.decoder.layers.0.fc1.bias")
