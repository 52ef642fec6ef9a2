"""Our numpy encoder against the reference implementation in transformers."""

from collections.abc import Sequence

import numpy as np

from benchmarks.run import encoder_for
from benchmarks.sets import SpeechSet
from benchmarks.tables import print_table
from recognizer import RATE
from recognizer.encoder import ENCODER_REPOSITORY, log_mel

WINDOW = 30 * RATE  # the reference takes no other length


def report(speech: SpeechSet) -> None:
    import torch
    import transformers

    transformers.logging.set_verbosity_error()
    transformers.logging.disable_progress_bar()
    samples = np.resize(np.concatenate([test.samples for test in speech.tests()]), WINDOW)
    extractor = transformers.WhisperFeatureExtractor()
    features = extractor(samples, sampling_rate=RATE, return_tensors="pt").input_features
    reference = transformers.WhisperModel.from_pretrained(ENCODER_REPOSITORY).encoder.eval()
    outputs = []
    for layer in reference.layers:
        layer.register_forward_hook(lambda _layer, _input, output: outputs.append(output[0]))
    with torch.no_grad():
        reference(features)

    encoder = encoder_for("neural")
    assert encoder
    rows = [["log mel input", *_differences(log_mel(samples), features[0].numpy().T)]]
    for number, ours in enumerate(encoder.layers(samples)):
        theirs = outputs[number].numpy().reshape(ours.shape)
        rows.append([f"layer {number + 1}", *_differences(ours, theirs)])
    title = (
        f"{ENCODER_REPOSITORY} on 30 s of {speech.name}: "
        f"our encoder against transformers {transformers.__version__}."
    )
    print_table(title, ["Output", "Relative error", "In the worst frame"], rows)


def _differences(ours: np.ndarray, theirs: np.ndarray) -> Sequence[str]:
    errors, sizes = np.linalg.norm(ours - theirs, axis=1), np.linalg.norm(theirs, axis=1)
    return f"{np.linalg.norm(errors) / np.linalg.norm(sizes):.1e}", f"{(errors / sizes).max():.1e}"
