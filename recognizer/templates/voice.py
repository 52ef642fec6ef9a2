"""What is learned from one speaker's takes."""

import io
import json
from dataclasses import dataclass, fields, is_dataclass
from typing import Any

import numpy as np

from recognizer.arrays import Floats
from recognizer.templates.bank import Encoded, Layout, Templates
from recognizer.templates.codebook import Codebook

VOICE_VERSION = 6  # raise it whenever the same takes would give another voice


@dataclass(frozen=True)
class Take:
    """One recording of a word or phrase."""

    samples: Floats
    words: tuple[str, ...]


@dataclass(frozen=True)
class Trial:
    """One spoken word of one take, matched against templates made without that take."""

    take: int
    word: str
    start: float  # seconds
    end: float
    costs: Floats  # of each word of the voice over this stretch
    left_out: bool  # False if the word has no other take, so that it met its own template
    suspect: bool  # it disagrees with the speaker's other takes
    doubt: float = 0.0  # as the verdict measures it


@dataclass(frozen=True)
class Voice:
    method: str
    templates: Templates
    trials: tuple[Trial, ...]
    codebook: Codebook | None = None  # the templates of `classic`

    @property
    def words(self) -> tuple[str, ...]:
        return self.templates.layout.words

    def to_bytes(self) -> bytes:
        """Arrays and JSON in a zip file, with no pickle. It is a cache, not a format to keep."""
        arrays: list[np.ndarray] = []
        outline = json.dumps(_pack(self, arrays)).encode()
        buffer = io.BytesIO()
        np.savez(buffer, *arrays, outline=np.frombuffer(outline, np.uint8))
        return buffer.getvalue()

    @staticmethod
    def from_bytes(data: bytes) -> "Voice":
        with np.load(io.BytesIO(data), allow_pickle=False) as arrays:
            return _unpack(json.loads(arrays["outline"].tobytes()), arrays)


_STORED = {kind.__name__: kind for kind in (Voice, Trial, Templates, Layout, Encoded, Codebook)}


def _pack(value: Any, arrays: list[np.ndarray]) -> Any:
    if isinstance(value, Trial):  # there are many, and a zip member for each is slow to open
        return {"kind": "Trial", **vars(value), "costs": {"list": value.costs.tolist()}}
    if is_dataclass(value):
        parts = {field.name: _pack(getattr(value, field.name), arrays) for field in fields(value)}
        return {"kind": type(value).__name__, **parts}
    if isinstance(value, np.ndarray):
        arrays.append(value)
        return {"array": f"arr_{len(arrays) - 1}"}
    return [_pack(item, arrays) for item in value] if isinstance(value, tuple) else value


def _unpack(value: Any, arrays: Any) -> Any:
    if isinstance(value, list):
        return tuple(_unpack(item, arrays) for item in value)
    if not isinstance(value, dict):
        return value
    if "kind" not in value:
        return arrays[value["array"]] if "array" in value else np.array(value["list"])
    kind = _STORED[value.pop("kind")]
    return kind(**{name: _unpack(part, arrays) for name, part in value.items()})
