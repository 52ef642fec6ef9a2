"""The strip text, readback and drill situation of each type, from resources/instructions.toml."""

import re
import tomllib
from collections.abc import Callable
from functools import cache
from importlib.resources import files
from typing import Any, Literal

from phrasebooks.commands import Command

_OPTIONAL = re.compile(r"\[([^\]]*)\]")
_FIELD = re.compile(r"\{(\w+)(?::(\w+))?\}")


@cache
def instruction_texts() -> dict[str, Any]:
    return tomllib.loads((files("resources") / "instructions.toml").read_text("utf-8"))


def template_for(
    command: Command, use: Literal["strip", "readback", "drill"], language: str
) -> str | None:
    """The text for the command's type and qualifier, else for its type; None if there is none."""
    types = instruction_texts()["types"]
    for key in (f"{command.type} {command.qualifier}", command.type):
        if use in types.get(key, {}):
            return str(types[key][use][language])
    return None


def fill(template: str, command: Command, put: Callable[[str, str], str]) -> str:
    """`put(field, form)` gives the words for a field of the command."""
    fields = {"callsign": command.callsign, "value": command.value, "qualifier": command.qualifier}
    given = {name for name, value in (*fields.items(), *command.details) if value is not None}

    def optional(part: re.Match[str]) -> str:
        return part[1] if all(name in given for name, _ in _FIELD.findall(part[1])) else ""

    def field(found: re.Match[str]) -> str:
        name, form = found[1], found[2] or ""
        return put(name, form) if name in given and form != "unsaid" else ""

    text = _FIELD.sub(field, _OPTIONAL.sub(optional, template))
    return re.sub(r" (?=[.,])", "", " ".join(text.split()))
