"""An exercise in BlueSky's terms: its flat sector on the globe, and its flights as orders."""

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from statistics import fmean

from app.bluesky.scenario import Order, Scenario
from phrasebooks import InputError, Message
from training.airspace.geometry import CENTRE, Point
from training.traffic.plan import Exercise
from training.traffic.simulator import GROUND_PHASES

OPEN_SEA = (0.0, -30.0)  # where an exercise with no place of its own is flown
UNSUPPORTED_TASKS = ("hold", "establish", "land", "go_around", "take_off", "touch_and_go")
COORDINATE = re.compile(
    r"([NSEW+-]?)([0-9]{1,3}(?:\.[0-9]*)?)(?:'([0-9]+)(?:'([0-9]+\.?[0-9]*))?)?['\"]*"
)


@dataclass(frozen=True)
class Chart:
    """A sinusoidal projection about the centre of the scope, which is ample for one sector."""

    latitude: float
    longitude: float

    @classmethod
    def around(cls, exercise: Exercise, scenario: Scenario) -> "Chart":
        if exercise.grid or not scenario.orders:
            return cls(*(exercise.grid.centre if exercise.grid else OPEN_SEA))
        created = (_place(each.arguments[2:4]) for each in scenario.orders if each.command == "CRE")
        places = [place for place in created if place]
        if not places:
            cause = Message(
                'no aircraft starts at a latitude and longitude; give the exercise a "centre"'
            )
            raise InputError(cause, exercise.scenario)
        first = places[0][1]
        east = fmean(_wrapped(longitude - first) for _, longitude in places)
        return cls(fmean(latitude for latitude, _ in places), first + east)

    def point(self, latitude: float, longitude: float) -> Point:
        east = _wrapped(longitude - self.longitude) * math.cos(math.radians(latitude))
        return Point(east * 60, (latitude - self.latitude) * 60)

    def coordinates(self, point: Point) -> tuple[str, str]:
        latitude = self.latitude + point.y / 60
        longitude = self.longitude + point.x / 60 / math.cos(math.radians(latitude))
        return f"{latitude:.6f}", f"{_wrapped(longitude):.6f}"


def _wrapped(degrees: float) -> float:
    return (degrees + 180) % 360 - 180


def _place(words: tuple[str, ...]) -> tuple[float, float] | None:
    """From "52.5", "N52.5" or "N52'30'00"; None for the name of a place."""
    found = [match for word in words if (match := COORDINATE.fullmatch(word))]
    if len(found) != 2:
        return None
    latitude, longitude = (
        (-1 if each[1] in ("S", "W", "-") else 1)
        * (float(each[2]) + float(each[3] or 0) / 60 + float(each[4] or 0) / 3600)
        for each in found
    )
    return (latitude, longitude) if abs(latitude) < 90 else None


def as_flown(exercise: Exercise, scenario: Scenario, chart: Chart) -> Exercise:
    """With the scenario's fixes, and without the flights and tasks that BlueSky cannot fly."""
    fixes = {
        order.arguments[0]: chart.point(*place)
        for order in scenario.orders
        if order.command == "DEFWPT" and (place := _place(order.arguments[1:3]))
    }
    flights = tuple(
        replace(each, tasks=tuple(t for t in each.tasks if t.kind not in UNSUPPORTED_TASKS))
        for each in exercise.flights
        if each.leg not in GROUND_PHASES
    )
    sector = replace(exercise.sector, fixes=exercise.sector.fixes | fixes)
    return replace(exercise, sector=sector, flights=flights)


def orders_of(exercise: Exercise, chart: Chart) -> Iterator[Order]:
    """The names in an exercise hold only letters, digits, "_" and "-", so they are safe to pass."""
    for name, point in exercise.sector.fixes.items():
        yield Order(0, "DEFWPT", (name, *chart.coordinates(point), "FIX"))
    if layers := exercise.wind.layers:
        # BlueSky wants two layers or more; its one place then holds everywhere.
        above = layers[-1]._replace(feet=layers[-1].feet + 1000)
        profile = [f"{number:.0f}" for layer in (*layers, above) for number in layer]
        yield Order(0, "WIND", (*chart.coordinates(CENTRE), *profile))
    for flight in exercise.flights:
        numbers = (f"{number:.0f}" for number in (flight.heading, flight.level.feet, flight.speed))
        place = chart.coordinates(flight.position)
        yield Order(flight.time, "CRE", (flight.callsign, flight.type, *place, *numbers))
        for fix in ("FLYOVER", *flight.route):
            yield Order(flight.time, "ADDWPT", (flight.callsign, fix))
        if flight.cleared:
            yield Order(flight.time, "ALT", (flight.callsign, f"{flight.cleared.feet:.0f}"))
