"""From a place on the map to the settings of a flight that starts there."""

import itertools
from collections.abc import Collection, Mapping
from typing import NamedTuple

from phrasebooks import Phrasebook
from phrasebooks.instructions import Level
from training.airspace.geometry import CENTRE, Point
from training.airspace.published import seat_of
from training.airspace.sector import GLIDE_PATH, Runway, Sector
from training.exercise.files.flights import LEGS, ON_THE_GROUND
from training.results import clock
from training.syntax.writing import level_setting
from training.traffic.model import BEYOND_THE_EDGE
from training.traffic.plan import Exercise, Flight
from training.traffic.simulator import GROUND_PHASES

Settings = dict[str, str]  # an empty value takes a setting away

LONGEST_FINAL = 15  # miles
CRUISE = Level(300, "FL")


class Spot(NamedTuple):
    """A place that was pointed at, no more exactly than a hand can."""

    point: Point
    reach: float  # miles within which a fix or a centreline may have been meant
    fixes: Mapping[str, Point]  # those that could be seen

    @property
    def fix(self) -> str | None:
        miles = {name: self.point.distance(at) for name, at in self.fixes.items()}
        return min(
            (n for n in miles if miles[n] <= self.reach), key=miles.__getitem__, default=None
        )


def free_callsign(taken: Collection[str], book: Phrasebook) -> str:
    """Airlines in turn, with numbers that do not sound alike."""
    airlines = [str(code) for code in book.values("airline")[:8]] or ["BAW"]
    callsigns = (
        f"{airlines[n % len(airlines)]}{101 + n * 137 % 898}" for n in itertools.count(len(taken))
    )
    return next(callsign for callsign in callsigns if callsign not in taken)


def new_flight(exercise: Exercise, spot: Spot, time: float) -> Settings:
    """At a tower, one that is put on the runway starts at a stand."""
    point, reach, _ = spot
    sector, when = exercise.sector, clock(max(min(time, exercise.duration - 1), 0))
    settings = {"time": when, "type": Flight.type}
    for runway in sector.runways.values() if seat_of(exercise.position) == "tower" else ():
        to_go, right = runway.locate(point)
        on_runway = abs(right) <= reach and -runway.length - reach <= to_go < 0
        if at := "stand" if on_runway else _on_final(runway, point, reach):
            return settings | {"at": at, "runway": runway.name * (len(sector.runways) > 1)}
    level = _usual_level(exercise, point)
    return settings | {"at": place_text(sector, spot), "level": level_setting(level)}


def moved_flight(flight: Flight, sector: Sector, spot: Spot) -> Settings:
    """One on final slides along it. Dragged off that or the circuit, it keeps level and heading."""
    runway = sector.runways.get(flight.runway or "")
    if runway and flight.leg == "final" and (at := _on_final(runway, spot.point, 2 * spot.reach)):
        return {"at": at}
    settings = {"at": place_text(sector, spot)}
    if flight.leg:
        settings |= {
            "level": level_setting(flight.level),
            "heading": heading_setting(flight.heading),
        }
    return settings


def chosen_start(at: str) -> Settings:
    """The aerodrome's own places bring their level, heading and speed with them."""
    own = at in ON_THE_GROUND or at.partition(" ")[0] in LEGS
    return {"at": at} | dict.fromkeys(("level", "heading", "speed") if own else (), "")


def can_be_moved(flight: Flight) -> bool:
    return flight.leg not in GROUND_PHASES


def place_text(sector: Sector, spot: Spot) -> str:
    """A fix, or a bearing and distance no further out than is allowed."""
    point, edge = spot.point, sector.range + BEYOND_THE_EDGE / 2 - 0.1
    if (fix := spot.fix) and CENTRE.distance(spot.fixes[fix]) <= edge:
        return fix
    return (
        f"{heading_setting(CENTRE.bearing(point))}/{round(min(CENTRE.distance(point), edge), 1):g}"
    )


def heading_setting(degrees: float) -> str:
    return f"{round(degrees) % 360 or 360:03}"


def _on_final(runway: Runway, point: Point, reach: float) -> str | None:
    to_go, right = runway.locate(point)
    near = abs(right) <= reach and 0 <= to_go <= LONGEST_FINAL
    return f"final {max(round(to_go, 1), 0.5):g}" if near else None


def _usual_level(exercise: Exercise, point: Point) -> Level:
    """For approach, one from which the runway can be reached in a steady descent."""
    sector = exercise.sector
    if seat_of(exercise.position) == "tower" and sector.runways:
        return next(iter(sector.runways.values())).circuit_level
    if exercise.position == "area":
        return CRUISE
    lowest = max(sector.transition_altitude or 0, sector.elevation + 5000) + 1000
    feet = max(lowest, sector.elevation + GLIDE_PATH * CENTRE.distance(point))
    return Level(min(round(feet / 1000) * 10, CRUISE.value), "FL")
