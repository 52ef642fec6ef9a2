"""A command checked against the table, with its values typed."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, Generic, TypeVar

from phrasebooks.commands import Command
from phrasebooks.errors import InputError, Message
from phrasebooks.instructions.kinds import ValueKind
from phrasebooks.instructions.table import TYPES, InstructionType, Subject
from phrasebooks.numbers import Value

V = TypeVar("V", covariant=True)

UNIT_SUFFIX = "_unit"


@dataclass(frozen=True)
class Instruction(Generic[V]):
    """A command that fits its type: what pilots, checks and simulators work on.

    `value` and `details` are of the kinds in the table. A DESCEND is an `Instruction[Level]`, so
    `value.feet` is right in whatever unit it was said.
    """

    command: Command  # as it was said
    value: V
    details: Mapping[str, Any]

    @staticmethod
    def of(command: Command) -> "Instruction[Any]":
        """Raises InputError if the command does not fit the table."""
        row = TYPES.get(command.type)
        if row is None:
            raise InputError(Message("no aircraft knows the instruction {0}", command.type))
        _check_fields(command, row)
        value = None
        if row.value and command.value is not None:
            value = _read(command.type, row.value, command.value, command.unit)
        return Instruction(command, value, _read_details(command, row))

    @property
    def type(self) -> str:
        return self.command.type

    @property
    def qualifier(self) -> str | None:
        return self.command.qualifier

    @property
    def subject(self) -> Subject:
        return TYPES[self.type].subject


def fault_of(command: Command) -> InputError | None:
    """Why no aircraft could obey the command, whatever the traffic; None if it is well formed."""
    try:
        Instruction.of(command)
    except InputError as fault:
        return fault
    return None


def _check_fields(command: Command, row: InstructionType) -> None:
    given = {"value": command.value, "qualifier": command.qualifier, **dict(command.details)}
    for name in row.needs:
        if given.get(name) is None:
            raise InputError(Message("{0} needs the field '{1}'", command.type, name))
    extras = [] if row.value else [command.value, command.unit]
    if not (row.any_qualifier or command.qualifier in row.qualifiers):
        extras.append(command.qualifier)
    for extra in extras:
        if extra is not None:
            raise InputError(Message("{0} does not take '{1}'", command.type, extra))


def _read_details(command: Command, row: InstructionType) -> dict[str, object]:
    said, typed = dict(command.details), {}
    for name, value in said.items():
        kind = row.detail(name.removesuffix(UNIT_SUFFIX))
        if kind is None:
            raise InputError(Message("{0} does not take '{1}'", command.type, name))
        if not name.endswith(UNIT_SUFFIX):
            typed[name] = _read(command.type, kind, value, said.get(name + UNIT_SUFFIX))
    return typed


def _read(type_name: str, kind: ValueKind, value: Value, unit: Value | None) -> object:
    if unit is not None and unit not in kind.units:
        raise InputError(Message("{0} cannot be given in {1}", type_name, unit))
    unit = str(unit or next(iter(kind.units), ""))
    try:
        return kind.read(value, unit)
    except ValueError:
        said = f"{value} {unit}".strip()
        raise InputError(Message("{0} does not take '{1}'", type_name, said)) from None
