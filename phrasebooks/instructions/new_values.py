"""A value said by itself, after "correction" or "negative", and the instruction that it is for."""

from dataclasses import replace

from phrasebooks.commands import Command
from phrasebooks.instructions import kinds
from phrasebooks.instructions.table import TYPES

_NEGATIVE = TYPES["NEGATIVE"]


def takes_value(command: Command, new: Command) -> bool:
    """A level in one unit may replace a level in another."""
    levels = {command.unit, new.unit} <= {*kinds.LEVEL.units}
    return (levels or command.unit == new.unit) and command.type not in ("TURN_BY", "WIND")


def may_be_about_detail(command: Command, new: Command) -> bool:
    """As in "… until passing flight level 100, correction, flight level 90"."""
    row = TYPES.get(command.type)
    said = [row.detail(name) for name, _ in command.details] if row else []
    rivals = [kinds.LEVEL] if new.unit == "FL" else [kinds.LEVEL, kinds.HEIGHT, kinds.RATE]
    return new.unit in kinds.LEVEL.units and any(kind in rivals for kind in said)


def negative_with(new: Command) -> Command | None:
    """The command for "negative" and this value; None if no readback holds such a value."""
    for name, kind in _NEGATIVE.details.items():
        if new.value is not None and new.unit and new.unit in kind.units:
            unit = () if new.unit == kind.units[0] else ((f"{name}_unit", new.unit),)
            return replace(
                new, type="NEGATIVE", value=None, unit=None, details=((name, new.value), *unit)
            )
    return None


def value_in(negative: Command) -> Command | None:
    """The reverse of `negative_with`."""
    said = dict(negative.details) if negative.type == "NEGATIVE" else {}
    for name, kind in _NEGATIVE.details.items():
        if name in said:
            unit = str(said.get(f"{name}_unit", kind.units[0]))
            return Command(negative.callsign, "NEW_VALUE", said[name], unit)
    return None
