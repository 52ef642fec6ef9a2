"""Reads a sentence type: its pattern, and its meanings after the arrow."""

import re

from phrasebooks.errors import InputError, Message
from phrasebooks.grammar.codes import MAX_PARAMETERS
from phrasebooks.grammar.patterns import Pattern, Reference
from phrasebooks.grammar.syntax import parse_pattern, rule_name
from phrasebooks.instructions import UNITS
from phrasebooks.native.lines import NAME
from phrasebooks.native.meanings import parameters_of
from phrasebooks.native.outline import Field, Joined, Meaning, Sentence
from phrasebooks.numbers import Value

_ARROW = re.compile("[-–—]>|→")
_FIELD = re.compile(r"(?:(\w+)=)?(?:(<[\w-]+>(?:\+<[\w-]+>)*)|([\w.-]+))")
_OWN_FIELDS = ("value", "unit", "qualifier")
_UNITS = {1: ("FL", "FT", "M", "DEG", "KT", "KMH", "HPA", "MMHG", "MHZ"), 2: UNITS}
_MAX_MEANINGS = 16


def read_pattern(text: str, line: int, version: int) -> Pattern:
    return parse_pattern(text, "native" if version == 1 else "marked", line)


def read_sentence(text: str, line: int, version: int) -> Sentence:
    said, *meant = _ARROW.split(text, maxsplit=1)
    pattern = read_pattern(said, line, version)
    commands = meant[0].split(";") if meant else []
    if len(commands) > _MAX_MEANINGS:
        raise InputError(Message("one sentence is past the limit of {0} commands", _MAX_MEANINGS))
    meanings = tuple(_meaning(command, version) for command in commands)
    if version > 1 and len(parameters_of(meanings)) > MAX_PARAMETERS:
        cause = Message("one meaning is past the limit of {0} lists and numbers", MAX_PARAMETERS)
        raise InputError(cause)
    return Sentence(pattern, meanings, line)


def _meaning(text: str, version: int) -> Meaning:
    """`TYPE [value] [UNIT] [qualifier]`, and fields by name, as in `limit=<limit>`."""
    kind, *rest = text.replace("><", "> <").split() or [""]
    if not NAME.fullmatch(kind):
        raise InputError("a meaning starts with a command type, as in '-> CLIMB <level> FL'")
    fields: dict[str, Field] = {}
    for token in rest:
        found = _FIELD.fullmatch(token)
        if not found:
            raise InputError(Message("'{0}' cannot be part of a meaning", token))
        content = _references(found[2]) if found[2] else _constant(found[3])
        usual = "value" if not isinstance(content, str) and not fields else "qualifier"
        field = (found[1] or ("unit" if content in _UNITS[version] else usual)).lower()
        if field in fields:
            raise InputError(
                Message("'{0}' is one {1} too many; a command has only one", token, field)
            )
        fields[field] = content
    own = [fields.pop(name, None) for name in _OWN_FIELDS]
    return Meaning(kind.upper(), own[0], own[1], own[2], tuple(fields.items()))


def _references(text: str) -> Reference | Joined:
    # No line, so that equal meanings on different lines are equal.
    parts = tuple(Reference(rule_name(name[1:-1]), 0) for name in text.split("+"))
    return Joined(parts) if len(parts) > 1 else parts[0]


def _constant(text: str) -> Value:
    if re.fullmatch(r"0|[1-9][0-9]{0,8}", text):
        return int(text)
    return float(text) if re.fullmatch(r"[0-9]{1,9}\.[0-9]+", text) else text.upper()
