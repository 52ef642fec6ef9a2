"""The encoder on small random weights, against a slow reference that works frame by frame."""

import math
import os
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest

from recognizer.arrays import HOP, RATE
from recognizer.frontend import encoder_network
from recognizer.frontend.encoder import LAYERS, Encoder, level_hops, log_mel, standardize, wanted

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


def encoder_of(weights, exact=False):
    return Encoder({PREFIX + name: tensor for name, tensor in weights.items()}, exact)


@pytest.fixture(scope="module")
def encoder(weights):
    return encoder_of(weights)


@pytest.fixture(scope="module")
def exact(weights):
    return encoder_of(weights, exact=True)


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
def test_each_layer_equals_the_plain_reference(weights, exact, frames):
    layers = zip(exact.layers(sound(frames)), plain_layers(weights, sound(frames)), strict=True)
    for ours, plain in layers:
        np.testing.assert_allclose(ours, plain, atol=0.001)


def test_eight_bits_change_each_layer_little(encoder, exact):
    for ours, full in zip(encoder.layers(sound(90)), exact.layers(sound(90)), strict=True):
        assert 0 < (ours - full).std() < 0.03 * full.std()


def test_processors_that_need_unsigned_weights_get_the_same_features(weights, encoder, monkeypatch):
    usual = encoder.layers(sound(40))
    monkeypatch.setattr(encoder_network, "signed_products_overflow", lambda: True)
    np.testing.assert_allclose(encoder_of(weights).layers(sound(40)), usual, atol=1e-4)


def test_threads_at_once_get_exactly_what_one_gets(weights, encoder):
    clips = [sound(frames) for frames in (90, 31, 60, 90) * 3]
    with ThreadPoolExecutor(3) as pool:
        together = list(pool.map(encoder_of(weights).layers, clips))
    for clip, layers in zip(clips, together, strict=True):
        np.testing.assert_array_equal(layers, encoder.layers(clip))


def test_the_features_are_the_last_two_layers(encoder):
    hops = level_hops(sound(42), np.arange(21))
    layers = encoder.layers(np.pad(hops, ((10, 30), (0, 0))).ravel())
    wanted = np.hstack([standardize(x)[5:26] for x in layers[2:]])
    np.testing.assert_array_equal(encoder.encode(hops), wanted)


def test_onnx_runtime_is_loaded_only_when_needed_and_with_its_telemetry_off():
    script = """
import os, sys
import recognizer.frontend.encoder
assert "onnxruntime" not in sys.modules
class Watch:
    def find_spec(self, name, *_):
        if name == "onnxruntime":
            print(os.environ.get("ORT_DISABLE_TELEMETRY"), flush=True)
            os._exit(0)
sys.meta_path.insert(0, Watch())
import recognizer.frontend.encoder_network
"""
    environment = {**os.environ, "ORT_DISABLE_TELEMETRY": "0"}
    assert subprocess.check_output([sys.executable, "-c", script], env=environment).strip() == b"1"


@pytest.mark.parametrize("frames", [1, 19, 401, 1550])
def test_there_is_a_vector_for_each_frame_also_past_whispers_30_seconds(encoder, frames):
    encoded = encoder.encode(level_hops(sound(2 * frames), np.arange(frames)))
    assert len(encoded) == frames
    assert np.isfinite(encoded).all()


def test_level_and_offset_do_not_matter(exact):
    samples, frames = sound(40), np.r_[2:8, 11:19]
    quiet = exact.encode(level_hops(samples / 30 + 0.1, frames))
    np.testing.assert_allclose(quiet, exact.encode(level_hops(samples, frames)), atol=0.01)


def test_only_the_layers_in_use_are_read():
    assert wanted(f"{PREFIX}conv1.weight")
    assert wanted(f"{PREFIX}layers.{LAYERS - 1}.fc1.bias")
    assert not wanted(f"{PREFIX}layers.{LAYERS}.fc1.bias")
    assert not wanted("model.decoder.layers.0.fc1.bias")
