"""What an exercise needs from whatever moves its aircraft."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any, Protocol

from phrasebooks.errors import as_message
from phrasebooks.instructions import Instruction
from training.airspace.geometry import Point
from training.airspace.sector import UNNAMED, other_end
from training.traffic.performance import Envelope
from training.traffic.plan import Exercise

CIRCUIT_LEGS = ("upwind", "crosswind", "downwind", "base", "final")
# A departure's, in order. It is "climb_out" in the air until it has passed the end or turns.
BEFORE_TAKE_OFF = ("parked", "taxiing", "holding_point", "lining_up", "lined_up")
# "touching" begins a touch and go, "stopping" follows an abandoned take-off, and an arrival is
# "landed" until it has vacated.
ROLLING = ("take_off", "touching", "stopping", "landed")
GROUND_PHASES = (*BEFORE_TAKE_OFF, *ROLLING, "vacated")
RUNWAY_PHASES = ("lining_up", "lined_up", *ROLLING, "climb_out")
VISUAL_PHASES = ("climb_out", "joining", *CIRCUIT_LEGS)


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
    phase: str = "heading"  # or route, hold, orbit, or one of those above
    route: tuple[str, ...] = ()  # the fixes still ahead
    runway: str | None = None
    wake: str = "M"  # L, M, H, or J for super
    drift: float = 0.0  # degrees by which the wind sets it to the right of its heading
    visual: bool = False  # it is with the tower, and flies the circuit or the final by eye
    identing: bool = False
    maker: str = ""
    envelope: Envelope | None = None  # None if the simulator does not tell

    @property
    def course(self) -> float:
        """Its direction over the ground."""
        return (self.heading + self.drift) % 360

    @property
    def named_route(self) -> tuple[str, ...]:
        """The fixes ahead that can be spoken of."""
        return tuple(fix for fix in self.route if not fix.startswith(UNNAMED))

    @property
    def on_ground(self) -> bool:
        return self.phase in GROUND_PHASES

    @property
    def on_runway(self) -> bool:
        return self.phase in RUNWAY_PHASES

    @property
    def has_landed(self) -> bool:
        return self.phase in ("landed", "vacated")


def occupants(tracks: Iterable[Track], runway: str) -> list[Track]:
    """Those that hold the runway, in either direction."""
    names = (runway, other_end(runway))
    return [track for track in tracks if track.on_runway and track.runway in names]


@dataclass(frozen=True)
class Notice:
    """Something that happened to an aircraft during a step.

    `kind` is passed or holding (`detail` is the fix); downwind, base, final, established,
    intercepted (on the localizer, with no clearance for the approach),
    short_final, landed, touched, vacated, ready, lined_up, rolling, stopped, airborne or
    runway_occupied (the runway); went_around (why); or remark (a Message).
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
