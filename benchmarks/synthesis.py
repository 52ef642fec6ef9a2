"""Synthetic speech from piper, cached on disk because synthesis is slow.

The cache is the folder in ATC_TRAINER_SYNTHESIS, or else the user's cache folder.
"""

import hashlib
import json
import os
import random
from functools import cache
from pathlib import Path
from typing import Any

import numpy as np
import platformdirs
import soundfile
import soxr
from numpy.typing import NDArray

RATE = 16000
DEMO_VOICE = "en_US-ljspeech-medium"
OTHER_VOICE = "en_US-john-medium"
UNHEARD_VOICE = "en_GB-cori-high"  # the prior was fitted on the two above
PACES = (0.8, 1.15)
SPELLED = {"ils": "I.L.S"}  # piper would read it as one syllable


def speak(text: str, voice: str = DEMO_VOICE, pace: float = 1.0, take: int = 0) -> NDArray[Any]:
    """The text as 16 kHz samples. A higher `pace` is faster; another `take` is another reading."""
    path = spoken_file(text, voice, pace, take)
    return np.asarray(soundfile.read(path, dtype="float32")[0])


def spoken_file(text: str, voice: str = DEMO_VOICE, pace: float = 1.0, take: int = 0) -> Path:
    """The same speech as a FLAC file in the cache."""
    key = hashlib.sha256(f"{text}|{pace:.3f}|{take}".encode()).hexdigest()[:24]
    path = _cache_folder() / voice / f"{key}.flac"
    if not path.exists():
        path.parent.mkdir(parents=True, exist_ok=True)
        partial = path.with_suffix(f".{os.getpid()}.part")
        soundfile.write(partial, _synthesize(text, voice, pace), RATE, format="FLAC")
        partial.replace(path)
    return path


def paced_transmissions(book: Any, count: int, seed: int = 0) -> list[tuple[str, float]]:
    """Sampled transmissions, each with the pace at which to say it."""
    phrases, paces = random.Random(seed), random.Random(seed)
    return [(" ".join(book.sample(phrases)), round(paces.uniform(*PACES), 2)) for _ in range(count)]


def _cache_folder() -> Path:
    default = platformdirs.user_cache_path("atc-trainer") / "synthesis"
    return Path(os.environ.get("ATC_TRAINER_SYNTHESIS") or default)


def _synthesize(text: str, voice: str, pace: float) -> NDArray[Any]:
    from piper import SynthesisConfig

    speaker = _load(voice)
    config = SynthesisConfig(length_scale=1 / pace, normalize_audio=False)
    spelled = " ".join(SPELLED.get(word, word) for word in text.split())
    chunks = speaker.synthesize(f"{spelled}.", config)
    samples = np.concatenate([chunk.audio_float_array for chunk in chunks])
    samples = soxr.resample(samples, speaker.config.sample_rate, RATE)
    # A recording starts before the speech and ends after it; piper's output does not.
    return np.pad(samples * (0.5 / np.abs(samples).max()), RATE // 5)


@cache
def _load(voice: str) -> Any:
    os.environ.setdefault("ORT_DISABLE_TELEMETRY", "1")  # read when onnxruntime is imported
    import onnxruntime
    from huggingface_hub import hf_hub_download
    from piper import PiperConfig, PiperVoice

    locale, name, quality = voice.split("-")
    stem = f"{locale[:2]}/{locale}/{name}/{quality}/{voice}"
    model = hf_hub_download("rhasspy/piper-voices", f"{stem}.onnx")
    config = Path(hf_hub_download("rhasspy/piper-voices", f"{stem}.onnx.json"))
    options = onnxruntime.SessionOptions()
    options.intra_op_num_threads = options.inter_op_num_threads = 1
    return PiperVoice(
        config=PiperConfig.from_dict(json.loads(config.read_text(encoding="utf-8"))),
        session=onnxruntime.InferenceSession(model, options, ["CPUExecutionProvider"]),
    )
