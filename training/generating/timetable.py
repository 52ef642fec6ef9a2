"""When each flight appears: clear of all the others, or so as to meet one of them later on."""

from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray

from training.traffic.model import TrafficModel
from training.traffic.plan import Exercise, Flight

TICK = 5  # seconds between the samples of a path, and between the times that are tried
TURNING_STEP = 1.0  # seconds, while it has a route to steer along
LONGEST = 3600  # seconds for which a flight is followed
MARGIN = 3.0  # miles over the minimum, for flights that are not meant to meet
MEETING = 0.8  # of the minima, for those that are
TIME_TO_ACT = 150  # seconds after it appears, before which a flight meets nobody and nothing


@dataclass(frozen=True, eq=False)
class Course:
    """A flight that nobody controls, at each TICK until it is gone."""

    places: NDArray[np.complex128]  # x + iy
    feet: NDArray[np.float64]
    untroubled: int  # ticks until it leaves the sector or is below a minimum altitude

    @property
    def is_fair(self) -> bool:
        return self.untroubled * TICK >= TIME_TO_ACT


def course_of(flight: Flight, exercise: Exercise) -> Course:
    model = TrafficModel(replace(exercise, flights=(replace(flight, time=0.0),)))
    places: list[complex] = []
    feet, untroubled, was_safe = [], None, False
    while (tracks := model.tracks()) and len(places) * TICK < LONGEST:
        track = tracks[0]
        if untroubled is None:
            safe = track.altitude >= exercise.minimum_at(track.position) or bool(flight.procedure)
            if (was_safe and not safe) or not exercise.sector.contains(track.position):
                untroubled = len(places)
            was_safe = safe
        places.append(complex(*track.position))
        feet.append(track.altitude)
        step = TURNING_STEP if track.route else TICK
        for _ in range(round(TICK / step)):
            model.step(step)
    return Course(
        np.array(places), np.array(feet), len(places) if untroubled is None else untroubled
    )


class Timetable:
    """The flights so far. Each new one appears after them all, and times are in ticks."""

    def __init__(self, exercise: Exercise) -> None:
        self._miles, self._feet = exercise.minimum_miles, exercise.minimum_feet
        self._flying: list[tuple[int, Course]] = []

    def add(self, tick: int, course: Course) -> None:
        self._flying = [each for each in self._flying if each[0] + len(each[1].feet) > tick]
        self._flying.append((tick, course))

    def levels(self) -> set[float]:
        """At which the latest flights end up."""
        return {round(float(course.feet[-1]), -3) for _, course in self._flying[-4:]}

    def first_clear(self, course: Course, tick: int) -> int:
        while any(self._encounter(course, tick, *other)[0] for other in self._flying):
            tick += 1
        return tick

    def first_meeting(self, course: Course, ticks: range) -> int | None:
        """With one other flight or two, in the sector, and late enough to be prevented."""
        for tick in ticks:
            encounters = [self._encounter(course, tick, *other) for other in self._flying]
            if [meets for near, meets in encounters if near] in ([True], [True, True]):
                return tick
        return None

    def _encounter(self, course: Course, tick: int, since: int, other: Course) -> tuple[bool, bool]:
        """Whether the two come near at all, and whether that is a meeting that can be set."""
        lead = tick - since
        count = min(len(course.feet), len(other.feet) - lead)
        if count <= 0:
            return False, False
        miles = np.abs(course.places[:count] - other.places[lead : lead + count])
        feet = np.abs(course.feet[:count] - other.feet[lead : lead + count])
        near = (miles < self._miles + MARGIN) & (feet < self._feet - 1)
        if not near.any():
            return False, False
        close = (miles < MEETING * self._miles) & (feet < MEETING * self._feet)
        in_the_sector = max(0, min(course.untroubled, other.untroubled - lead))
        return True, bool(near.argmax() * TICK >= TIME_TO_ACT and close[:in_the_sector].any())
