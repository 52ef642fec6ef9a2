"""What a type of aircraft can do. The types themselves are in resources/aircraft.types."""

from dataclasses import dataclass
from typing import NamedTuple

from training.airspace.air import indicated_at

WAKES = {"light": "L", "medium": "M", "heavy": "H", "super": "J"}
RATE_STEP = 10_000.0  # feet between the altitudes for which a type's rates are given
EXPEDITED = 1.5  # times the usual rate: the best that an aircraft can do
SPEED_LIMIT, SPEED_LIMIT_BELOW = 250.0, 10_000.0  # knots, feet
DECISION = 0.9  # of the take-off speed, beyond which a take-off goes on
FLAPS_BELOW = 20_000.0  # feet


class Envelope(NamedTuple):
    """What an aircraft can be asked for at its present altitude."""

    slowest: int  # knots, indicated
    fastest: int
    ceiling: int  # feet
    climb: int  # feet a minute, at best
    descent: int
    decision_speed: int  # beyond which a take-off cannot be abandoned


@dataclass(frozen=True)
class Performance:
    """Speeds are indicated, in knots. The defaults are those of a medium jet."""

    wake: str = "M"
    maker: str = ""  # as in "follow the Airbus"
    take_off_speed: float = 145
    approach_speed: float = 140
    clean_speed: float = 210  # the slowest without flaps
    cruise_speed: float = 290
    top_speed: float = 350
    cruise_mach: float | None = 0.78  # None for a type that is flown by knots alone
    top_mach: float | None = 0.82
    ceiling: float = 39_800
    climb: tuple[float, ...] = (2400, 2000, 1500, 1000, 500)  # feet a minute, each RATE_STEP
    descent: tuple[float, ...] = (1800, 1800, 2200, 2400)

    @property
    def is_slow(self) -> bool:
        """It flies the small, low circuit of light aircraft."""
        return self.approach_speed < 100

    @property
    def decision_speed(self) -> float:
        return DECISION * self.take_off_speed

    @property
    def circuit_speed(self) -> float:
        return max(min(180.0, self.clean_speed), self.approach_speed)

    def rate(self, feet: float, climbing: bool) -> float:
        """The usual rate of climb or descent at that altitude, without a sign."""
        rates = self.climb if climbing else self.descent
        step, share = divmod(max(feet, 0.0) / RATE_STEP, 1)
        below, above = (rates[min(int(step) + n, len(rates) - 1)] for n in (0, 1))
        return below + share * (above - below)

    def normal_speed(self, feet: float) -> float:
        """What a pilot flies when left to choose."""
        limit = SPEED_LIMIT if feet < SPEED_LIMIT_BELOW else self.cruise_speed
        return _lower_of(min(self.cruise_speed, limit), self.cruise_mach, feet)

    def fastest(self, feet: float) -> float:
        return _lower_of(self.top_speed, self.top_mach, feet)

    def slowest(self, feet: float) -> float:
        return self.approach_speed if feet < FLAPS_BELOW else self.clean_speed

    def final_speed(self, to_go: float) -> float:
        """The most that a pilot chooses on final, so many miles from the threshold."""
        if self.is_slow:
            return self.approach_speed if to_go < 1.5 else self.cruise_speed
        added = 0 if to_go < 4 else 20 if to_go < 7 else 40
        return self.approach_speed + added if to_go < 12 else self.top_speed

    def envelope(self, feet: float) -> Envelope:
        return Envelope(
            round(self.slowest(feet)),
            round(self.fastest(feet)),
            round(self.ceiling),
            round(EXPEDITED * self.rate(feet, True)),
            round(EXPEDITED * self.rate(feet, False)),
            round(self.decision_speed),
        )


MEDIUM_JET = Performance()


def _lower_of(knots: float, mach: float | None, feet: float) -> float:
    return min(knots, indicated_at(mach, feet)) if mach else knots
