"""Dataclasses that hold arrays, as MessagePack."""

from typing import Any, TypeVar

import msgspec
import numpy as np

Packed = TypeVar("Packed")


def pack(value: object) -> bytes:
    return msgspec.msgpack.encode(value, enc_hook=_array_parts)


def unpack(data: bytes, kind: type[Packed]) -> Packed:
    """Raises ValueError if the data is damaged."""
    try:
        return msgspec.msgpack.decode(data, type=kind, dec_hook=_array_from)
    except msgspec.MsgspecError as error:
        raise ValueError(str(error)) from error


def _array_parts(array: np.ndarray) -> tuple[str, tuple[int, ...], bytes]:
    return array.dtype.str, array.shape, array.tobytes()


def _array_from(_: type, parts: Any) -> np.ndarray:
    dtype, shape, content = parts
    return np.frombuffer(content, dtype).reshape(shape).copy()
