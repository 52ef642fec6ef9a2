"""What a pilot might take a value or a callsign for."""

from dataclasses import replace
from typing import Any

from phrasebooks.commands import Command
from phrasebooks.instructions import TYPES, Instruction, kinds

LEVEL_STEPS = {"FL": 10, "FT": 1000, "M": 300}  # from one usable level to the next


def near_misses(told: Instruction[Any]) -> list[Command]:
    """The command with one digit wrong, or two swapped. Some of these may be impossible values."""
    kind, said = TYPES[told.type].value, told.value
    values: list[int | str] = []
    if told.subject == "information":  # it is not read back
        return []
    if kind is kinds.LEVEL:
        values = [said.value - LEVEL_STEPS[said.unit], said.value + LEVEL_STEPS[said.unit]]
    elif kind is kinds.SPEED or kind is kinds.PRESSURE:
        values = [said.value - 10, said.value + 10]
    elif kind is kinds.HEADING:
        values = [said - 10, said + 10]
    elif kind is kinds.SQUAWK:
        a, b, c, d = said
        values = [a + c + b + d, a + b + d + c]
    return [replace(told.command, value=value) for value in values if value != said]


def is_similar(one: str, other: str) -> bool:
    """Two callsigns with their signs in another order, one sign apart, or with one number."""
    if one == other or len(one) != len(other):
        return False
    differences = sum(a != b for a, b in zip(one, other, strict=True))
    return sorted(one) == sorted(other) or differences == 1 or one[3:] == other[3:]
