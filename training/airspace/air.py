"""The air: its wind, and how an indicated speed becomes a true one in the standard atmosphere."""

import math
from dataclasses import dataclass
from functools import cached_property, lru_cache
from itertools import pairwise
from typing import NamedTuple

from training.airspace.geometry import CENTRE, Point, clamp

SPEED_OF_SOUND = 661.47  # knots, at sea level
TROPOPAUSE = 36_089.0  # feet
COOLING = 6.87559e-6  # of the temperature at sea level, for each foot up to the tropopause
REMEMBERED = 1024  # speeds, since a step asks for the same ones many times


class WindLayer(NamedTuple):
    feet: float
    direction: int  # that it blows from
    knots: float


@dataclass(frozen=True)
class Wind:
    """The same everywhere at one height. It changes evenly between layers, and not beyond them."""

    layers: tuple[WindLayer, ...] = ()  # from the surface up

    @property
    def surface(self) -> WindLayer:
        return self.layers[0] if self.layers else WindLayer(0, 0, 0)

    def at(self, feet: float) -> Point:
        """The knots by which it carries an aircraft east and north."""
        for (bottom, low), (top, high) in pairwise(self._drifts):
            if feet < top:
                share = max(0.0, (feet - bottom) / (top - bottom))
                return Point(low.x + share * (high.x - low.x), low.y + share * (high.y - low.y))
        return self._drifts[-1][1] if self.layers else CENTRE

    @cached_property
    def _drifts(self) -> list[tuple[float, Point]]:
        return [(feet, CENTRE.moved(origin + 180, knots)) for feet, origin, knots in self.layers]


def heading_for(course: float, true_airspeed: float, drift: Point) -> float:
    """The heading that keeps an aircraft on `course` over the ground."""
    angle = math.radians(course)
    to_the_right = drift.x * math.cos(angle) - drift.y * math.sin(angle)
    return course - math.degrees(math.asin(clamp(to_the_right / max(true_airspeed, 1.0), 0.9)))


def mach_of(indicated: float, feet: float) -> float:
    impact = _impact_pressure(indicated / SPEED_OF_SOUND)
    return _mach_from(impact / _pressure(feet))


@lru_cache(maxsize=REMEMBERED)
def indicated_at(mach: float, feet: float) -> float:
    return SPEED_OF_SOUND * _mach_from(_impact_pressure(mach) * _pressure(feet))


@lru_cache(maxsize=REMEMBERED)
def true_airspeed(indicated: float, feet: float) -> float:
    return mach_of(indicated, feet) * SPEED_OF_SOUND * math.sqrt(_temperature(feet))


def _temperature(feet: float) -> float:
    """As a share of that at sea level, like `_pressure`."""
    return 1 - COOLING * min(feet, TROPOPAUSE)


def _pressure(feet: float) -> float:
    return math.pow(_temperature(feet), 5.25588) * math.exp(min(0.0, TROPOPAUSE - feet) / 20_806)


def _impact_pressure(mach: float) -> float:
    """What the pitot tube feels, over the static pressure."""
    return math.pow(1 + 0.2 * mach * mach, 3.5) - 1


def _mach_from(impact_pressure: float) -> float:
    return math.sqrt(5 * (math.pow(impact_pressure + 1, 1 / 3.5) - 1))
