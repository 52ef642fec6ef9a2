"""What an exercise needs from whatever moves its aircraft."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, Protocol

from phrasebooks.errors import as_message
from phrasebooks.instructions import Instruction
from training.airspace.geometry import Point
from training.traffic.plan import Exercise

CIRCUIT_LEGS = ("upwind", "crosswind", "downwind", "base", "final")


@dataclass(frozen=True)
class Track:
    """One aircraft at one moment."""

    callsign: str
    type: str
    position: Point
    altitude: float  # feet
    heading: float
    speed: float  # knots, indicated
    ground_speed: float
    climb_rate: float  # feet a minute
    target_altitude: float  # where the pilot will level off, rightly or not
    phase: str = "heading"  # or route, hold, orbit, landed, or one of CIRCUIT_LEGS
    route: tuple[str, ...] = ()  # the fixes still ahead
    runway: str | None = None


@dataclass(frozen=True)
class Notice:
    """Something that happened to an aircraft during a step.

    `kind` is passed or holding (`detail` is the fix); base, final, established, short_final,
    landed or runway_occupied (the runway); went_around (why); or remark (a Message).
    """

    callsign: str
    kind: str
    detail: str = ""


class SimulatorError(Exception):
    """The simulator has stopped and cannot go on."""

    def __init__(self, cause: str) -> None:
        self.message = as_message(cause)
        super().__init__(cause)


class Simulator(Protocol):
    """Any method but `close` may raise SimulatorError."""

    @property
    def exercise(self) -> Exercise:
        """The exercise as it will be flown: fixes may be added, and tasks left out."""

    @property
    def exhausted(self) -> bool:
        """No more aircraft will appear."""

    def can_fly(self, told: Instruction[Any]) -> bool:
        """Whatever the traffic; any thread may ask."""

    def step(self, seconds: float) -> list[Notice] | None:
        """None while an outside simulator is still at it; the next call takes up the same step."""

    def tracks(self) -> tuple[Track, ...]: ...

    def obey(self, callsign: str, instructions: Sequence[Instruction[Any]]) -> None:
        """Fly one transmission. Instructions that do not concern flying are passed over."""

    def undo(self, callsign: str) -> None:
        """Go back to what the aircraft was doing before the last `obey`."""

    def close(self) -> None: ...
