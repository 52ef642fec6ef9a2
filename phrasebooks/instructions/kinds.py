"""The kinds of value that a field of an instruction can hold."""

import re
from collections.abc import Callable
from dataclasses import dataclass

from phrasebooks.instructions import measures
from phrasebooks.instructions.measures import Distance, Level, Pressure, Speed, VerticalRate
from phrasebooks.numbers import Value


@dataclass(frozen=True)
class ValueKind:
    """How a spoken value and its unit become a typed value."""

    name: str
    read: Callable[[Value, str], object]  # raises ValueError if there is no such value
    units: tuple[str, ...] = ()  # the first is meant when none is given
    choices: tuple[str, ...] = ()  # all its values, if they are a few fixed codes


def _whole(value: Value, lowest: float, highest: float, factor: float = 1.0) -> int:
    """The limits are in working units, of which the spoken unit holds `factor`."""
    number = float(value)
    if not (number.is_integer() and lowest <= number * factor <= highest):
        raise ValueError(value)
    return int(number)


def _count(name: str, lowest: int, highest: int, *units: str) -> ValueKind:
    return ValueKind(name, lambda value, _: _whole(value, lowest, highest), units)


def _measure(
    name: str, make: Callable[[int, str], object], factors: dict[str, float], low: int, high: int
) -> ValueKind:
    def read(value: Value, unit: str) -> object:
        return make(_whole(value, low, high, factors[unit]), unit)

    return ValueKind(name, read, tuple(factors))


def _name(name: str) -> ValueKind:
    return ValueKind(name, lambda value, _: str(value))


def _squawk(value: Value, _: str) -> str:
    code = f"{value:0>4}"
    if not re.fullmatch("[0-7]{4}", code):
        raise ValueError(value)
    return code


def one_of(*choices: str) -> ValueKind:
    """A detail that is one of a few codes."""
    return ValueKind("choice", lambda value, _: choices[choices.index(str(value))], (), choices)


# The limits only catch a value in the wrong unit, such as FL3000 or QNH 757 hPa.
LEVEL = _measure("level", Level, measures.FEET, 0, 99_900)
SPEED = _measure("speed", Speed, measures.KNOTS, 1, 2000)
WIND_SPEED = _measure("wind_speed", Speed, measures.KNOTS, 0, 250)
PRESSURE = _measure("pressure", Pressure, measures.HECTOPASCALS, 850, 1100)
RATE = _measure("rate", VerticalRate, measures.FEET_A_MINUTE, 1, 20_000)
DISTANCE = _measure("distance", Distance, measures.MILES, 0, 999)
HEIGHT = _measure("height", Level, {"FT": 1.0, "M": measures.FEET["M"]}, 0, 99_900)
HEADING = _count("heading", 0, 360, "DEG")
ANGLE = _count("angle", 1, 360, "DEG")
MACH = _count("mach", 1, 99)  # hundredths: Mach 0.78 is 78
CLOCK = _count("clock", 1, 12)
NUMBER = _count("number", 0, 99)
FREQUENCY = ValueKind("frequency", lambda value, _: float(value), ("MHZ",))
SQUAWK = ValueKind("squawk", _squawk)
RUNWAY = ValueKind("runway", lambda value, _: f"{value:0>2}" if type(value) is int else str(value))
FIX = _name("fix")
PROCEDURE = _name("procedure")
STATION = _name("station")
AIRCRAFT_TYPE = _name("aircraft_type")
TAXIWAYS = _name("taxiways")  # one or more, or a holding point: "A", "A B2"

UNITS = tuple(
    dict.fromkeys(
        unit
        for kind in (LEVEL, HEADING, SPEED, PRESSURE, FREQUENCY, RATE, DISTANCE)
        for unit in kind.units
    )
)
