"""What an exercise file describes, as plain data."""

from dataclasses import dataclass, field, replace
from pathlib import Path

from phrasebooks import InputError
from phrasebooks.instructions import Level
from training.airspace.air import Wind
from training.airspace.earth import Grid
from training.airspace.geometry import Point, is_inside
from training.airspace.names import LocalNames
from training.airspace.sector import ABOVE_THE_AIRFIELD, Sector
from training.traffic.performance import MEDIUM_JET, Performance

STANDARD_PRESSURE = 1013
# A task is in knots or hectopascals. In another unit, the nearest round value does it as well.
SAME_SPEED = 3  # knots: half of 10 km/h
SAME_PRESSURE = 0.67  # hectopascals: half of a millimetre of mercury
DIFFICULTIES = ("easy", "medium", "hard")
ENGINES = ("builtin", "bluesky")


@dataclass(frozen=True)
class Task:
    """Something the trainee must get one aircraft to do.

    `kind` is level, heading, speed, pass, hold, squawk, qnh, identify, establish, land, go_around,
    take_off, touch_and_go or contact. `value` is a number, a fix, a code or a unit; `unit`
    belongs to a level.
    """

    callsign: str
    kind: str
    value: int | str | None = None
    unit: str | None = None


@dataclass(frozen=True)
class Flight:
    """One aircraft of an exercise: where and when it starts, and its tasks."""

    callsign: str
    position: Point
    heading: float
    level: Level  # for a departure, the one that it is cleared to climb to
    speed: int  # knots, indicated
    time: float = 0.0  # seconds after the start at which it appears
    type: str = "A320"
    route: tuple[str, ...] = ()
    leg: str | None = None  # its phase, if it starts in the circuit or on the ground
    runway: str | None = None
    tasks: tuple[Task, ...] = ()
    emergency: float | None = None  # seconds after the start at which it calls mayday
    radio_failure: tuple[float, float] | None = None  # from and until
    performance: Performance = MEDIUM_JET
    procedure: str | None = None  # the one that its route begins with
    origin: str = ""  # an aerodrome, for the strip, like `destination`
    destination: str = ""
    cleared: Level | None = None  # the level that it is on its way to as it appears


@dataclass(frozen=True)
class Exercise:
    """An exercise as its file describes it: the map, the flights and the rules."""

    name: str
    title: str
    phrasebook: str  # a name or a path
    sector: Sector = field(default_factory=Sector)
    flights: tuple[Flight, ...] = ()
    briefing: str = ""
    difficulty: str = "easy"
    duration: float = 900.0  # seconds
    seed: int | None = None  # None: a new one for each run
    wrong_readbacks: float = 0.0  # the share of readbacks with a value in them
    minimum_miles: float = 3.0
    minimum_feet: float = 1000.0
    qnh: int = STANDARD_PRESSURE
    engine: str = "builtin"
    scenario: Path | None = None  # more traffic, for BlueSky
    grid: Grid | None = None  # where on the globe it is, if it says
    strict: bool = False  # pilots ask again, where they would obey wording that is not standard
    stations: tuple[str, ...] = ()
    spoken: tuple[tuple[str, str], ...] = ()  # how the codes of some fixes and airlines are said
    frequencies: tuple[tuple[str, float], ...] = ()  # of the units that flights are handed to
    minimum_altitude: float | None = None  # feet, for vectoring; None: by the airfield's height
    information: str = "A"  # the letter of the airfield's broadcast
    requests: float = 0.0  # the share of flights that ask for something
    missed_calls: float = 0.0  # the share of instructions that their pilot does not hear
    taken_calls: float = 0.0  # and of those that a pilot with a similar callsign takes
    wind: Wind = field(default_factory=Wind)
    position: str = ""  # that the trainee works: tower, landing, circuit, approach or area
    airspace: str = ""  # the name or path of the one that `sector` is taken from, if any
    wait_for_room: bool = False  # a flight appears late, and not in conflict
    warnings: tuple[InputError, ...] = field(default=(), compare=False)

    def with_ideal_pilots(self) -> "Exercise":
        """Nothing is left to chance, so a list of timed phrases can work it."""
        return replace(self, wrong_readbacks=0.0, requests=0.0, missed_calls=0.0, taken_calls=0.0)

    @property
    def usual_minimum(self) -> float:
        """The lowest altitude for vectoring outside the sector's own areas, in feet."""
        return self.minimum_altitude or self.sector.elevation + ABOVE_THE_AIRFIELD

    def minimum_at(self, place: Point) -> float:
        """Where areas overlap, the highest."""
        areas = (area for area in self.sector.minimum_areas if is_inside(place, area.outline))
        return max((area.feet for area in areas), default=self.usual_minimum)

    @property
    def names(self) -> LocalNames:
        return LocalNames(
            tuple(flight.callsign for flight in self.flights),
            tuple(self.sector.named_fixes),
            self.stations,
            tuple(self.sector.runways),
            tuple(dict.fromkeys(flight.type for flight in self.flights)),
            self.spoken,
            tuple(self.sector.procedures),
        )

    @property
    def tasks(self) -> tuple[Task, ...]:
        return tuple(task for flight in self.flights for task in flight.tasks)
