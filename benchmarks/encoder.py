"""Our encoder against the reference implementation in transformers."""

import numpy as np
import torch
import transformers
from safetensors.numpy import load_file

from benchmarks.run import model_home
from benchmarks.sets import SpeechSet
from benchmarks.tables import print_table
from recognizer import RATE
from recognizer.frontend.encoder import ENCODER_REPOSITORY, Encoder, log_mel
from training.model import model_path
from training.recordings.audio import Samples

WINDOW = 30 * RATE  # the reference takes no other length


def report(speech: SpeechSet) -> None:
    transformers.logging.set_verbosity_error()
    transformers.logging.disable_progress_bar()
    samples = np.resize(np.concatenate([test.samples for test in speech.tests()]), WINDOW)
    weights = load_file(model_path(model_home()))
    exact, rounded = (
        [log_mel(samples), *Encoder(weights, exact).layers(samples)] for exact in (True, False)
    )
    rows = [
        [f"layer {n}" if n else "log mel input", _error(exact[n], x), _error(rounded[n], x)]
        for n, x in enumerate(_reference(samples))
    ]
    title = (
        f"{ENCODER_REPOSITORY} on 30 s of {speech.name}: the relative error of our encoder "
        f"against transformers {transformers.__version__}, overall / in the worst frame."
    )
    print_table(title, ["Output", "In floating point", "In 8 bits, as it is used"], rows)


def _reference(samples: Samples) -> list[np.ndarray]:
    """The input, and the output of each layer: (frames, width)."""
    extractor = transformers.WhisperFeatureExtractor()
    features = extractor(samples, sampling_rate=RATE, return_tensors="pt").input_features
    outputs = [features[0].T]
    with torch.no_grad():
        encoder = transformers.WhisperModel.from_pretrained(ENCODER_REPOSITORY).encoder.eval()
        for layer in encoder.layers:
            layer.register_forward_hook(lambda _layer, _input, output: outputs.append(output[0]))
        encoder(features)
    return [output.squeeze(0).numpy() for output in outputs]


def _error(ours: np.ndarray, theirs: np.ndarray) -> str:
    errors, sizes = np.linalg.norm(ours - theirs, axis=1), np.linalg.norm(theirs, axis=1)
    return f"{np.linalg.norm(errors) / np.linalg.norm(sizes):.1e} / {(errors / sizes).max():.1e}"
