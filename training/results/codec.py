"""Records as JSON and back. A field added later needs a default, so that old rows still read."""

import json
from dataclasses import is_dataclass
from functools import cache
from types import NoneType, UnionType
from typing import Any, TypeVar, Union, get_args, get_origin, get_type_hints

T = TypeVar("T")

_field_types = cache(get_type_hints)


def encode(record: object) -> str:
    return json.dumps(record, default=vars, separators=(",", ":"))


def decode(kind: type[T], text: str) -> T:
    record: T = _build(kind, json.loads(text))
    return record


def _build(kind: Any, value: Any) -> Any:
    if not isinstance(value, list | dict):
        return value
    origin, arguments = get_origin(kind), get_args(kind)
    if origin in (Union, UnionType):
        return _build(next(each for each in arguments if each is not NoneType), value)
    if isinstance(value, list):
        if origin is tuple:  # ours hold one type each
            return tuple(_build(arguments[0], item) for item in value)
        return kind(*value)  # a named tuple of plain values
    if is_dataclass(kind) and isinstance(kind, type):
        types = _field_types(kind)
        return kind(**{name: _build(types[name], value[name]) for name in value if name in types})
    return {key: _build(arguments[1], item) for key, item in value.items()}
