"""One aircraft: what its pilot means to do, and how it moves through the air."""

import math
from dataclasses import dataclass

from phrasebooks.instructions import Level
from training.airspace.air import Wind, heading_for, true_airspeed
from training.airspace.geometry import CENTRE, Point, clamp, turn_to
from training.airspace.sector import Crossing, Runway
from training.traffic.performance import Envelope, Performance
from training.traffic.simulator import GROUND_PHASES, VISUAL_PHASES, Track

STANDARD_TURN = 3.0  # degrees a second
TIGHT_TURN = 6.0  # that of a light aircraft in the circuit
# The rate of turn times the speed in knots, at the 25 degrees of bank that airliners keep to.
BANKED_TURN = 509.0
ACCELERATION = 1.2  # knots a second
FEET_PER_HECTOPASCAL = 27.0


@dataclass(frozen=True)
class Vertical:
    """How the cleared level is to be reached. A new level replaces all of it."""

    rate: float | None = None  # feet a minute
    limit: str | None = None  # of the rate: OR_GREATER or OR_LESS
    expedite: bool = False
    expedite_until: float | None = None  # feet
    crossings: tuple[Crossing, ...] = ()  # in the order of their fixes
    wait: float = 0.0  # seconds until the pilot is ready for it
    meanwhile: float = 0.0  # the altitude flown to while waiting


@dataclass(frozen=True)
class Pace:
    """A speed that was asked for. With neither knots nor mach, the pilot chooses."""

    knots: float | None = None
    mach: float | None = None
    until: str | None = None  # a fix
    until_final: float | None = None  # miles; it overrides the pilot's own slowing down


@dataclass
class Intent:
    """The clearances as the pilot took them."""

    level: Level
    altimeter: float  # hectopascals
    pace: Pace = Pace()
    vertical: Vertical = Vertical()
    phase: str = "heading"
    turn: float = 0.0  # degrees still to turn, positive to the right
    orbiting: bool = False
    route: tuple[str, ...] = ()
    passed: str | None = None  # the last fix of the route so far
    procedure: str | None = None
    speed_limit: float = math.inf  # knots: the procedure's, where the aircraft now is
    keeps_limits: bool = True  # until the controller gives a speed, or frees it
    hold: str | None = None
    outbound: float = 0.0  # seconds left on the outbound leg of the hold
    identing: float = 0.0  # seconds left
    handed_off: bool = False
    # Arriving
    runway: Runway | None = None
    joins: str | None = None  # the leg for which it is making
    side: int | None = None  # of the circuit, if not the runway's own
    extension: float = 0.0  # miles added to the downwind leg
    number: int = 1  # in the order of landing, as just told
    follows: str | None = None  # the callsign that this puts before it
    may_intercept: bool = False  # the localizer, and stay level on it
    may_approach: bool = False
    may_land: bool = False
    touch_and_go: bool = False
    exit: str | None = None
    exit_side: int | None = None
    hurry: bool = False  # on to the runway, or off it
    # Departing
    may_taxi: bool = False
    may_line_up: bool = False
    conditional: bool = False  # told to line up behind an arrival, which is yet to be picked out
    behind: str | None = None  # that arrival's callsign
    may_take_off: bool = False
    departure: str = "heading"  # the phase after the climb-out
    departure_heading: tuple[float, str | None] | None = None  # with the side to turn to


@dataclass
class Aircraft:
    """An aircraft of the built-in simulator: its state, and its pilot's intent."""

    callsign: str
    type: str
    performance: Performance
    position: Point
    altitude: float
    heading: float
    speed: float  # indicated; on the ground, that of the wheels
    intent: Intent
    qnh: int  # the real pressure, whatever the altimeter is set to
    wind: Wind
    with_tower: bool  # the trainee is the tower, so it flies by eye and lands only when cleared
    climb_rate: float = 0.0
    reported: frozenset[str] = frozenset()  # what it has given notice of on this approach
    taxied: float = 0.0  # the share of the way to the holding point, or on to the runway
    stand: Point = CENTRE  # where the taxiing began
    _velocity: tuple[object, Point] = None, CENTRE  # the latest, with what it was worked out from
    _envelope: tuple[float, Envelope] | None = None  # likewise

    @property
    def on_ground(self) -> bool:
        return self.intent.phase in GROUND_PHASES

    @property
    def true_airspeed(self) -> float:
        return true_airspeed(self.speed, self.altitude)

    @property
    def velocity(self) -> Point:
        """Knots east and north, over the ground."""
        if self.on_ground:
            return CENTRE.moved(self.heading, self.speed)
        state = self.heading, self.speed, self.altitude
        if state != self._velocity[0]:
            self._velocity = state, self.wind.at(state[2]).moved(state[0], self.true_airspeed)
        return self._velocity[1]

    @property
    def ground_speed(self) -> float:
        return CENTRE.distance(self.velocity)

    @property
    def turn_rate(self) -> float:
        tight = self.performance.is_slow and self.intent.phase in VISUAL_PHASES
        return min(TIGHT_TURN if tight else STANDARD_TURN, BANKED_TURN / max(self.true_airspeed, 1))

    @property
    def turn_radius(self) -> float:
        return max(self.ground_speed, 1.0) / 3600 / math.radians(self.turn_rate)

    @property
    def cleared_altitude(self) -> float:
        return self.altitude_at(self.intent.level)

    def altitude_at(self, level: Level) -> float:
        """Where it really is when its altimeter shows that level."""
        if level.unit == "FL":
            return level.feet
        return level.feet + (self.qnh - self.intent.altimeter) * FEET_PER_HECTOPASCAL

    def turn_for(self, course: float) -> float:
        """Degrees to turn, to make good `course` in the wind."""
        drift = self.wind.at(self.altitude)
        return turn_to(self.heading, heading_for(course, self.true_airspeed, drift))

    def move(self, seconds: float, altitude: float, rate: float, speed: float) -> None:
        """Fly on, turning as intended and changing towards `altitude` and `speed`."""
        intent = self.intent
        if intent.turn:
            turned = clamp(intent.turn, self.turn_rate * seconds)
            intent.turn -= turned
            self.heading = (self.heading + turned) % 360
        intent.orbiting = intent.orbiting and intent.turn != 0

        climbed = clamp(altitude - self.altitude, rate * seconds / 60)
        self.altitude += climbed
        self.climb_rate = climbed / seconds * 60

        self.speed += clamp(speed - self.speed, ACCELERATION * seconds)
        (x, y), (east, north), hours = self.position, self.velocity, seconds / 3600
        self.position = Point(x + east * hours, y + north * hours)

    def track(self) -> Track:
        intent, velocity, feet = self.intent, self.velocity, round(self.altitude, -2)
        if self._envelope is None or self._envelope[0] != feet:
            self._envelope = feet, self.performance.envelope(feet)
        return Track(
            self.callsign,
            self.type,
            self.position,
            self.altitude,
            self.heading,
            self.speed,
            CENTRE.distance(velocity),
            self.climb_rate,
            self.cleared_altitude,
            "orbit" if intent.orbiting else intent.phase,
            intent.route,
            intent.runway.name if intent.runway else None,
            self.performance.wake,
            0.0 if self.on_ground else turn_to(self.heading, CENTRE.bearing(velocity)),
            self.with_tower and intent.phase in VISUAL_PHASES,
            intent.identing > 0,
            self.performance.maker,
            self._envelope[1],
        )
