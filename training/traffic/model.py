"""The built-in traffic. It draws no random numbers, so the same commands give the same run."""

from collections import deque
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any

from phrasebooks.instructions import Instruction
from training.airspace.geometry import CENTRE, turn_to
from training.airspace.sector import Runway
from training.traffic import effects
from training.traffic.aircraft import Aircraft, Intent
from training.traffic.navigation import DECISION_POINT, fly, go_around
from training.traffic.plan import STANDARD_PRESSURE, Exercise, Flight
from training.traffic.simulator import Notice, Track

RUNWAY_TIME = 40.0  # seconds for which a landing occupies the runway
HANDOFF_TIME = 60.0  # seconds for which an aircraft stays on the scope after a handoff
BEYOND_THE_EDGE = 10.0  # miles


class TrafficModel:
    """The built-in Simulator: it admits each flight when it is due, and flies it."""

    def __init__(self, exercise: Exercise) -> None:
        self.exercise = exercise
        self._time = 0.0
        self._waiting = deque(sorted(exercise.flights, key=lambda flight: flight.time))
        self._aircraft: dict[str, Aircraft] = {}
        self._before: dict[str, tuple[dict[str, Any], float]] = {}  # old fields, old heading
        self._leaves_at: dict[str, float] = {}
        self._admit()

    @property
    def exhausted(self) -> bool:
        return not self._waiting

    def can_fly(self, told: Instruction[Any]) -> bool:
        return effects.can_fly(told)

    def tracks(self) -> tuple[Track, ...]:
        return tuple(aircraft.track() for aircraft in self._aircraft.values())

    def obey(self, callsign: str, instructions: Sequence[Instruction[Any]]) -> None:
        aircraft = self._aircraft[callsign]
        intent, before = aircraft.intent, dict(vars(aircraft.intent))
        for told in instructions:
            effects.apply(told, aircraft, self.exercise.sector)
        changed = {name: old for name, old in before.items() if old != getattr(intent, name)}
        self._before[callsign] = changed, aircraft.heading + before["turn"]
        if intent.handed_off:
            self._leaves_at.setdefault(callsign, self._time + HANDOFF_TIME)

    def undo(self, callsign: str) -> None:
        """Only what the transmission changed: the flight may have moved on in other ways."""
        aircraft = self._aircraft[callsign]
        if callsign not in self._before or aircraft.intent.phase == "landed":
            return
        changed, heading = self._before.pop(callsign)
        aircraft.intent = replace(aircraft.intent, **changed)
        if "turn" in changed or "phase" in changed:
            aircraft.intent.turn = turn_to(aircraft.heading, heading)
        if not aircraft.intent.handed_off:
            self._leaves_at.pop(callsign, None)

    def step(self, seconds: float) -> list[Notice]:
        self._time += seconds
        notices: list[Notice] = []
        for aircraft in self._aircraft.values():
            notices += self._keep_off_occupied_runway(aircraft)
            notices += fly(aircraft, self.exercise.sector, seconds)
        for notice in notices:
            if notice.kind == "landed":
                self._leaves_at[notice.callsign] = self._time + RUNWAY_TIME
        for callsign in [name for name, each in self._aircraft.items() if self._is_gone(each)]:
            for table in (self._aircraft, self._before, self._leaves_at):
                table.pop(callsign, None)
        self._admit()
        return notices

    def close(self) -> None:
        self._aircraft.clear()

    def _admit(self) -> None:
        while self._waiting and self._waiting[0].time <= self._time:
            flight = self._waiting.popleft()
            self._aircraft[flight.callsign] = _airborne(flight, self.exercise)

    def _is_gone(self, aircraft: Aircraft) -> bool:
        if aircraft.intent.phase == "final":
            return False
        if self._time >= self._leaves_at.get(aircraft.callsign, float("inf")):
            return True
        return CENTRE.distance(aircraft.position) > self.exercise.sector.range + BEYOND_THE_EDGE

    def _keep_off_occupied_runway(self, aircraft: Aircraft) -> Iterator[Notice]:
        intent, runway = aircraft.intent, aircraft.intent.runway
        if intent.phase != "final" or runway is None or not intent.may_land:
            return
        if runway.locate(aircraft.position)[0] < DECISION_POINT and self._is_occupied(runway):
            go_around(aircraft, runway)
            yield Notice(aircraft.callsign, "runway_occupied", runway.name)
            yield Notice(aircraft.callsign, "went_around", "runway_occupied")

    def _is_occupied(self, runway: Runway) -> bool:
        return runway.is_blocked(self._time) or any(
            other.intent.phase == "landed" and other.intent.runway is runway
            for other in self._aircraft.values()
        )


def _airborne(flight: Flight, exercise: Exercise) -> Aircraft:
    intent = Intent(
        flight.level,
        flight.speed,
        altimeter=STANDARD_PRESSURE if flight.level.unit == "FL" else exercise.qnh,
        phase=flight.leg or ("route" if flight.route else "heading"),
        route=flight.route,
        runway=exercise.sector.runways.get(flight.runway or ""),
        may_approach=flight.leg == "final",
    )
    return Aircraft(
        flight.callsign,
        flight.type,
        flight.position,
        flight.level.feet,
        flight.heading,
        flight.speed,
        intent,
        exercise.qnh,
        reported=frozenset({"final", "established"} if flight.leg == "final" else ()),
    )
