"""Writes an ONNX graph in memory and opens it in ONNX Runtime.

The `onnx` package could write it, but takes a second to import. The format is protocol buffers, and
the numbers of the fields below are those of onnx.proto.
"""

import os
from collections.abc import Sequence

import numpy as np

# ONNX Runtime reports to its maker over the network unless this is set before it is imported.
os.environ["ORT_DISABLE_TELEMETRY"] = "1"

import onnxruntime

FUSED = "com.microsoft"  # the domain of ONNX Runtime's own operators
_OPERATOR_SETS = {"": 17, FUSED: 1}
_FORMAT_VERSION = 8
_ELEMENT_TYPES = {"float32": 1, "uint8": 2, "int8": 3, "int64": 7}
_INTEGER, _INTEGERS = 2, 7  # types of attribute


class OnnxGraph:
    """A graph being written. A value in it is known by its name; arrays become constants."""

    def __init__(self) -> None:
        self._nodes: list[bytes] = []
        self._constants: list[bytes] = []

    def add(
        self,
        operator: str,
        *inputs: str | np.ndarray,
        domain: str = "",
        **settings: int | list[int],
    ) -> str:
        """Apply an operator, and return the name of its result."""
        names = [value if isinstance(value, str) else self._constant(value) for value in inputs]
        output = f"{operator}{len(self._nodes)}"
        attributes = [_attribute(name, value) for name, value in settings.items()]
        node = _field(1, *names) + _field(2, output) + _field(4, operator)
        self._nodes.append(node + _field(5, *attributes) + _field(7, domain))
        return output

    def open(self, inputs: Sequence[str], outputs: Sequence[str]) -> onnxruntime.InferenceSession:
        """A session with float32 inputs and outputs. It computes on the threads that call it."""
        graph = _field(1, *self._nodes) + _field(2, "graph") + _field(5, *self._constants)
        graph += _field(11, *map(_float_value, inputs)) + _field(12, *map(_float_value, outputs))
        sets = [_field(1, name) + _field(2, version) for name, version in _OPERATOR_SETS.items()]
        model = _field(1, _FORMAT_VERSION) + _field(7, graph) + _field(8, *sets)
        return open_session(model)

    def _constant(self, array: np.ndarray) -> str:
        name = f"constant{len(self._constants)}"
        layout = _field(1, *array.shape) + _field(2, _ELEMENT_TYPES[array.dtype.name])
        self._constants.append(layout + _field(8, name) + _field(9, array.tobytes()))
        return name


def open_session(model: bytes) -> onnxruntime.InferenceSession:
    """For any ONNX model. It computes on the threads that call it."""
    options = onnxruntime.SessionOptions()
    options.intra_op_num_threads = 1  # no pool of threads
    options.enable_mem_pattern = False  # it would keep a plan for each length of input
    options.log_severity_level = 3  # errors only
    onnxruntime.disable_telemetry_events()  # older Windows builds ignore the variable above
    return onnxruntime.InferenceSession(model, options, ["CPUExecutionProvider"])


def _attribute(name: str, value: int | list[int]) -> bytes:
    if isinstance(value, list):
        return _field(1, name) + _field(8, *value) + _field(20, _INTEGERS)
    return _field(1, name) + _field(3, value) + _field(20, _INTEGER)


def _float_value(name: str) -> bytes:
    tensor_type = _field(1, _ELEMENT_TYPES["float32"])
    return _field(1, name) + _field(2, _field(1, tensor_type))


def _field(number: int, *values: int | str | bytes) -> bytes:
    """A field of a message, once for each value. Integers must not be negative."""
    parts = []
    for value in values:
        if isinstance(value, int):
            parts += [_varint(number << 3), _varint(value)]
        else:
            content = value.encode() if isinstance(value, str) else value
            parts += [_varint(number << 3 | 2), _varint(len(content)), content]
    return b"".join(parts)


def _varint(value: int) -> bytes:
    """Seven bits to a byte, lowest first; the eighth says that more follow."""
    return bytes([value]) if value < 128 else bytes([value & 127 | 128]) + _varint(value >> 7)
