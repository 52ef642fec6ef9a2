"""A neural voice of the Piper project: one ONNX model from phones to sound."""

import json
import re
from collections.abc import Mapping, Sequence
from pathlib import Path

import numpy as np

from phrasebooks.pronunciation import pronounce
from training.recordings.audio import Samples

START, BLANK, END = "^", "_", "$"  # a blank follows each sign


class PiperVoice:
    """It is given our own pronunciations, so names sound as the recognizer expects them."""

    def __init__(self, model: Path) -> None:
        from recognizer.frontend.onnx_graph import open_session  # slow, and seldom needed

        self._settings = json.loads(Path(f"{model}.json").read_text(encoding="utf-8"))
        self._session = open_session(model.read_bytes())

    def say(
        self, text: str, language: str, respellings: Mapping[str, Sequence[str]], pitch: float
    ) -> tuple[Samples, int]:
        """Samples and their rate. `pitch` is a factor, which leaves the pace as it is."""

        def phones(word: re.Match[str]) -> str:
            ways = pronounce(word[0], language, respellings.get(word[0], ()))
            return "".join(ways[0]) if ways else ""

        numbers, inference = self._settings["phoneme_id_map"], self._settings["inference"]
        signs = re.sub(r"[^\s,]+", phones, text.lower())
        known = [sign for sign in f"{START}{signs}." if sign in numbers]
        ids = [number for sign in BLANK.join([*known, END]) for number in numbers[sign]]
        scales = inference["noise_scale"], inference["length_scale"] * pitch, inference["noise_w"]
        inputs = {
            "input": np.array([ids], np.int64),
            "input_lengths": np.array([len(ids)], np.int64),
            "scales": np.array(scales, np.float32),
        }
        sound = self._session.run(None, inputs)[0]
        return sound.ravel(), round(self._settings["audio"]["sample_rate"] * pitch)
