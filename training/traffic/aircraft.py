"""One aircraft: what its pilot means to do, and how fast it can turn, climb and slow down."""

import math
from dataclasses import dataclass

from phrasebooks.instructions import Level
from training.airspace.geometry import Point, clamp
from training.airspace.sector import Runway
from training.traffic.simulator import Track

STANDARD_TURN = 3.0  # degrees a second
# The rate of turn times the speed in knots, at the 25 degrees of bank that airliners keep to.
BANKED_TURN = 509.0
CLIMB_RATE = 2000.0  # feet a minute
DESCENT_RATE = 1800.0
EXPEDITED = 1.5  # times the usual rate
ACCELERATION = 1.2  # knots a second
SPEED_GAIN = 0.017 / 1000  # true over indicated airspeed, for each foot of height
FEET_PER_HECTOPASCAL = 27.0


@dataclass
class Intent:
    """The clearances as the pilot took them."""

    level: Level
    speed: float
    altimeter: float  # hectopascals
    phase: str = "heading"
    turn: float = 0.0  # degrees still to turn, positive to the right
    orbiting: bool = False
    expedite: bool = False
    route: tuple[str, ...] = ()
    hold: str | None = None
    outbound: float = 0.0  # seconds left on the outbound leg of the hold
    runway: Runway | None = None
    extension: float = 0.0  # miles added to the downwind leg
    may_approach: bool = False
    may_land: bool = False
    handed_off: bool = False


@dataclass
class Aircraft:
    """An aircraft of the built-in simulator: its state, and its pilot's intent."""

    callsign: str
    type: str
    position: Point
    altitude: float
    heading: float
    speed: float
    intent: Intent
    qnh: int  # the real pressure, whatever the altimeter is set to
    climb_rate: float = 0.0
    reported: frozenset[str] = frozenset()  # what it has given notice of on this approach

    @property
    def ground_speed(self) -> float:
        return self.speed * (1 + SPEED_GAIN * self.altitude)

    @property
    def turn_rate(self) -> float:
        return min(STANDARD_TURN, BANKED_TURN / max(self.ground_speed, 1.0))

    @property
    def turn_radius(self) -> float:
        return self.ground_speed / 3600 / math.radians(self.turn_rate)

    @property
    def cleared_altitude(self) -> float:
        """Where it really is when its altimeter shows the cleared level."""
        level = self.intent.level
        if level.unit == "FL":
            return level.feet
        return level.feet + (self.qnh - self.intent.altimeter) * FEET_PER_HECTOPASCAL

    def move(self, seconds: float, altitude: float, speed: float) -> None:
        """Fly on, turning as intended and changing towards `altitude` and `speed`."""
        intent = self.intent
        turned = clamp(intent.turn, self.turn_rate * seconds)
        intent.turn -= turned
        intent.orbiting = intent.orbiting and intent.turn != 0
        self.heading = (self.heading + turned) % 360

        rate = CLIMB_RATE if altitude > self.altitude else DESCENT_RATE
        rate *= EXPEDITED if intent.expedite else 1
        climbed = clamp(altitude - self.altitude, rate * seconds / 60)
        self.altitude += climbed
        self.climb_rate = climbed / seconds * 60
        intent.expedite = intent.expedite and abs(altitude - self.altitude) > 1

        self.speed += clamp(speed - self.speed, ACCELERATION * seconds)
        self.position = self.position.moved(self.heading, self.ground_speed * seconds / 3600)

    def track(self) -> Track:
        intent = self.intent
        return Track(
            self.callsign,
            self.type,
            self.position,
            self.altitude,
            self.heading,
            self.speed,
            self.ground_speed,
            self.climb_rate,
            self.cleared_altitude,
            "orbit" if intent.orbiting else intent.phase,
            intent.route,
            intent.runway.name if intent.runway else None,
        )
