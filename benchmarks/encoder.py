"""Our numpy encoder against the reference implementation in transformers."""

from functools import partial
from unittest.mock import patch

import numpy as np
import torch
import transformers

from benchmarks.run import encoder_for
from benchmarks.sets import SpeechSet
from benchmarks.tables import print_table
from recognizer import RATE
from recognizer.frontend.encoder import ENCODER_REPOSITORY, log_mel
from training.recordings.audio import Samples

WINDOW = 30 * RATE  # the reference takes no other length


def report(speech: SpeechSet) -> None:
    transformers.logging.set_verbosity_error()
    transformers.logging.disable_progress_bar()
    samples = np.resize(np.concatenate([test.samples for test in speech.tests()]), WINDOW)
    encoder = encoder_for("neural")
    assert encoder
    ours = [log_mel(samples), *encoder.layers(samples)]
    exact, approximate = _reference(samples, "none"), _reference(samples, "tanh")
    rows = [
        [f"layer {n}" if n else "log mel input", _error(x, exact[n]), _error(x, approximate[n])]
        for n, x in enumerate(ours)
    ]
    title = (
        f"{ENCODER_REPOSITORY} on 30 s of {speech.name}: the relative error of our encoder "
        f"against transformers {transformers.__version__}, overall / in the worst frame."
    )
    print_table(title, ["Output", "The reference", "The reference with our tanh GELU"], rows)


def _reference(samples: Samples, approximate: str) -> list[np.ndarray]:
    """The input, and the output of each layer: (frames, width)."""
    extractor = transformers.WhisperFeatureExtractor()
    features = extractor(samples, sampling_rate=RATE, return_tensors="pt").input_features
    outputs = [features[0].T]
    gelu = partial(torch.nn.functional.gelu, approximate=approximate)
    with patch("torch.nn.functional.gelu", gelu), torch.no_grad():
        encoder = transformers.WhisperModel.from_pretrained(ENCODER_REPOSITORY).encoder.eval()
        for layer in encoder.layers:
            layer.register_forward_hook(lambda _layer, _input, output: outputs.append(output[0]))
        encoder(features)
    return [output.squeeze(0).numpy() for output in outputs]


def _error(ours: np.ndarray, theirs: np.ndarray) -> str:
    errors, sizes = np.linalg.norm(ours - theirs, axis=1), np.linalg.norm(theirs, axis=1)
    return f"{np.linalg.norm(errors) / np.linalg.norm(sizes):.1e} / {(errors / sizes).max():.1e}"
