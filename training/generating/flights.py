"""One arrival, departure or overflight for a position, as the settings of its [flight]."""

import math
import random
from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass

from phrasebooks.instructions import Level
from training.airspace.geometry import CENTRE
from training.airspace.sector import Runway
from training.exercise.files.aircraft import Types
from training.generating.routes import FINAL, STRAIGHT_AHEAD, Router, Way
from training.syntax.writing import level_setting
from training.traffic.plan import STANDARD_PRESSURE, Exercise

KINDS = ("arrival", "departure", "overflight")
REACH = {"approach": 48.0, "area": 65.0, "tower": 10.0}  # miles from the centre, at most
JETS = ("A320", "A320", "B738", "B738", "A321", "A319", "E190", "BCS3")
HEAVIES = ("B77W", "A333", "B789")
LIGHT = "C172"
USUAL_TRANSITION = 6000.0  # feet
DESCENT = 270.0  # feet a mile that an arrival can lose while it also slows down
ON_FINAL = 8  # miles out, where a tower gets its arrivals


@dataclass(frozen=True)
class FlightSketch:
    """A flight without its callsign and its time."""

    settings: dict[str, str]
    seconds: float  # that it should take, at ease


class Sketcher:
    """`handoffs` has the unit that takes each kind of flight. `heavies` is their share."""

    def __init__(
        self,
        exercise: Exercise,
        airport: str,
        handoffs: Mapping[str, str],
        types: Types,
        heavies: float,
        rng: random.Random,
    ) -> None:
        self._exercise, self._airport, self._handoffs = exercise, airport, handoffs
        self._types, self._heavies, self._random = types, heavies, rng
        self._router = Router(exercise.sector, REACH[exercise.position], rng)
        self._ground = math.ceil(exercise.sector.elevation / 1000) * 1000
        self._transition = min(exercise.sector.transition_altitude or USUAL_TRANSITION, 18_000)

    def sketch(self, kind: str, by_procedure: bool, liked: Collection[float] = ()) -> FlightSketch:
        """Of the levels that suit it, it takes one of the `liked`, in feet, if it can."""
        rng, position = self._random, self._exercise.position
        name = rng.choice(HEAVIES if rng.random() < self._heavies else JETS)
        if position == "tower":
            settings, tasks, seconds = self._at_the_tower(kind, by_procedure)
        else:
            way, settings, tasks = self._on_radar(kind, by_procedure, liked)
            settings = {**_placed(way), **settings}
            seconds = 600 + min(way.miles, 100) * (20 if position == "approach" else 10)
        if position == "area" and "cleared" not in settings:
            feet = 100 * int(settings["level"].removeprefix("FL"))
            settings["speed"] = str(round(self._types[name].normal_speed(feet) // 10 * 10))
        ends = {"arrival": {"to": self._airport}, "departure": {"from_": self._airport}}
        tasks.append(f"contact {self._handoffs[kind].lower()}")
        return FlightSketch(
            {"type": name, **settings, **ends.get(kind, {}), "tasks": ", ".join(tasks)}, seconds
        )

    @property
    def _runway(self) -> Runway:
        return next(iter(self._exercise.sector.runways.values()))

    def _at_the_tower(
        self, kind: str, by_procedure: bool
    ) -> tuple[dict[str, str], list[str], float]:
        qnh = f"qnh {self._exercise.qnh}"
        if kind == "arrival":
            return {"at": f"final {ON_FINAL}"}, ["land"], 720
        if kind == "departure":
            route = " ".join(self._router.departure(self._runway, 0, by_procedure).route)
            level = self._level(self._ground + 4000)
            return {"at": "stand", "level": level, "route": route}, [qnh, "take off"], 840
        way = self._router.overflight(self._runway.heading + self._random.choice((-90, 90)))
        level = self._level(math.ceil(self._runway.circuit_level.feet / 500) * 500 + 1000)
        return {"type": LIGHT, **_placed(way), "level": level}, [qnh], 840

    def _on_radar(
        self, kind: str, by_procedure: bool, liked: Collection[float]
    ) -> tuple[Way, dict[str, str], list[str]]:
        router, area = self._router, self._exercise.position == "area"
        if kind == "overflight":
            way = router.overflight()
            lowest = 29_000 if area else max(self._ground + 7000, self._safe(way))
            levels = _thousands(lowest, lowest + (9000 if area else 5000))
            # Eastbound at odd thousands, and westbound at even ones.
            suitable = [feet for feet in levels if feet // 1000 % 2 == (way.heading < 180)]
            return way, {"level": self._level(self._pick(suitable, liked))}, ["identify"]
        if kind == "departure":
            way = router.departure(self._runway, 14 if area else STRAIGHT_AHEAD, by_procedure)
            return way, *self._climbing(way, liked)
        way = router.arrival(self._runway, by_procedure)
        if area:
            exit_level = max(self._ground + 11_000, self._safe(way))
            lowest = max(19_000, exit_level + 4000)
            level = self._level(self._pick(_thousands(lowest, lowest + 4000), liked))
            return way, {"level": level}, ["identify", f"level {self._level(exit_level)}"]
        highest = min(
            self._ground + 13_000, self._exercise.sector.elevation + DESCENT * (way.miles + FINAL)
        )
        suitable = _thousands(
            max(highest - (5000 if liked else 3000), self._safe(way) + 1000), highest
        )
        for crossing in [each for each in way.crossings if each.fix == way.crossings[0].fix]:
            kept = (math.ceil(crossing.nearest(feet) / 1000) * 1000 for feet in suitable)
            suitable = [max(feet, self._safe(way)) for feet in kept]
        tasks = ["identify", f"qnh {self._exercise.qnh}", "establish"]
        return way, {"level": self._level(self._pick(suitable, liked))}, tasks

    def _climbing(self, way: Way, liked: Collection[float]) -> tuple[dict[str, str], list[str]]:
        """It appears on its way to a first level, and has to be climbed on."""
        area = self._exercise.position == "area"
        lowest = max(self._ground + (14_000 if area else 4000), self._safe(way))
        cleared = self._pick(_thousands(lowest, lowest + 9000), liked, lowest)
        now = self._ground + 8000 if area else round(self._runway.elevation + 1500, -2)
        last = max(cleared + 4000, self._ground + (26_000 if area else 11_000))
        last += 1000 * self._random.randrange(3)
        settings = {"level": self._level(now), "cleared": self._level(cleared)}
        return settings, ["identify", f"level {self._level(min(last, 36_000))}"]

    def _safe(self, way: Way) -> int:
        """The thousand of feet that is safe all along it."""
        return math.ceil(max(map(self._exercise.minimum_at, way.places[::2])) / 1000) * 1000

    def _pick(self, suitable: list[int], liked: Iterable[float], usual: int | None = None) -> int:
        usable = [feet for feet in suitable if self._usable(feet) == feet]
        both = [feet for feet in usable if feet in liked]
        return self._usable(self._random.choice(both or ([usual] if usual else usable or suitable)))

    def _usable(self, feet: int) -> int:
        """Under a low QNH the first flight level is less than 1,000 ft above the last altitude."""
        is_first = 0 < feet - self._transition <= 1000
        return feet + 1000 * (is_first and self._exercise.qnh < STANDARD_PRESSURE)

    def _level(self, feet: float) -> str:
        if feet <= self._transition:
            return level_setting(Level(round(feet), "FT"))
        return level_setting(Level(math.ceil(feet / 1000) * 10, "FL"))


def _thousands(lowest: float, highest: float) -> list[int]:
    """At least one."""
    first = math.ceil(lowest / 1000) * 1000
    return list(range(first, max(first, int(highest)) + 1, 1000))


def _placed(way: Way) -> dict[str, str]:
    start = way.places[0]
    return {
        "at": f"{round(CENTRE.bearing(start)):03}/{CENTRE.distance(start):.1f}",
        "heading": f"{round(way.heading) or 360:03}",
        "route": " ".join(way.route),
    }
