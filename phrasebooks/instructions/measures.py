"""Quantities that are spoken in several units. Each keeps its spoken unit, and converts itself.

The working units are feet, knots, hectopascals, feet a minute and nautical miles.
"""

from typing import NamedTuple

# Working units in one spoken unit. A foot is 0.3048 m and a nautical mile 1,852 m by definition.
FEET = {"FL": 100.0, "FT": 1.0, "M": 1 / 0.3048}
KNOTS = {"KT": 1.0, "KMH": 1 / 1.852, "MPS": 3.6 / 1.852}
HECTOPASCALS = {"HPA": 1.0, "MMHG": 1013.25 / 760}
FEET_A_MINUTE = {"FPM": 1.0, "MPS": 60 / 0.3048}
MILES = {"NM": 1.0, "KM": 1 / 1.852}


class Level(NamedTuple):
    """A flight level, an altitude or a difference in height."""

    value: int
    unit: str = "FL"

    @property
    def feet(self) -> float:
        return self.value * FEET[self.unit]

    def __str__(self) -> str:
        return f"FL{self.value}" if self.unit == "FL" else f"{self.value} {self.unit.lower()}"


class Speed(NamedTuple):
    """An indicated airspeed, or the speed of the wind."""

    value: int
    unit: str = "KT"

    @property
    def knots(self) -> float:
        return self.value * KNOTS[self.unit]


class Pressure(NamedTuple):
    """An altimeter setting."""

    value: int
    unit: str = "HPA"

    @property
    def hectopascals(self) -> float:
        return self.value * HECTOPASCALS[self.unit]


class VerticalRate(NamedTuple):
    """A rate of climb or descent, without a sign."""

    value: int
    unit: str = "FPM"

    @property
    def feet_a_minute(self) -> float:
        return self.value * FEET_A_MINUTE[self.unit]


class Distance(NamedTuple):
    value: int
    unit: str = "NM"

    @property
    def miles(self) -> float:
        return self.value * MILES[self.unit]
