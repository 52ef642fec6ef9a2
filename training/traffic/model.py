"""The built-in traffic. It draws no random numbers, so the same commands give the same run."""

from collections import deque
from collections.abc import Sequence
from dataclasses import replace
from math import inf
from typing import Any

from phrasebooks.instructions import Instruction
from training.airspace.geometry import CENTRE, turn_to
from training.traffic import effects
from training.traffic.flying import ground
from training.traffic.flying.aircraft import Aircraft, Intent, Pace, Vertical
from training.traffic.flying.lookout import is_in_the_way, look_out
from training.traffic.flying.navigation import fly
from training.traffic.flying.procedures import crossings_ahead
from training.traffic.plan import STANDARD_PRESSURE, Exercise, Flight
from training.traffic.separation import find_conflicts, not_yet_clear
from training.traffic.simulator import GROUND_PHASES, RUNWAY_PHASES, Notice, Track

HANDOFF_TIME = 60.0  # seconds for which an aircraft stays on the scope after a handoff
LOOK_AGAIN = 15.0  # seconds more, again and again, while it is still the trainee's business
# And after it has vacated: a tower still has to send it to ground, and other positions do not.
VACATED_TIME, TOWER_VACATED_TIME = 5.0, 120.0
BEYOND_THE_EDGE = 10.0  # miles
# A flight that waits for room wants so many miles over the minimum, or behind another on final.
ROOM, ROOM_ON_FINAL = 1.0, 5.0
LAST_LEGS = ("base", "final")
NEXT_TRY = 10.0  # seconds


class TrafficModel:
    """The built-in Simulator: it admits each flight when it is due, and flies it."""

    def __init__(self, exercise: Exercise) -> None:
        self.exercise = exercise
        self._time = 0.0
        self._waiting = deque(sorted(exercise.flights, key=lambda flight: flight.time))
        self._aircraft: dict[str, Aircraft] = {}
        self._before: dict[str, tuple[dict[str, Any], float]] = {}  # old fields, old heading
        self._leaves_at: dict[str, float] = {}
        self._remarks = [Notice("", "remark", each.cause) for each in exercise.warnings]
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
        for told in effects.in_flying_order(instructions):
            effects.apply(told, aircraft, self.exercise.sector)
        changed = {name: old for name, old in before.items() if old != getattr(intent, name)}
        self._before[callsign] = changed, aircraft.heading + before["turn"]
        if intent.handed_off:
            self._leave_within(callsign, HANDOFF_TIME)

    def undo(self, callsign: str) -> None:
        """Only what the transmission changed: the flight may have moved on in other ways."""
        aircraft = self._aircraft[callsign]
        if callsign not in self._before:
            return
        changed, heading = self._before.pop(callsign)
        aircraft.intent = replace(aircraft.intent, **changed)
        if ("turn" in changed or "phase" in changed) and not aircraft.on_ground:
            aircraft.intent.turn = turn_to(aircraft.heading, heading)
        if not aircraft.intent.handed_off:
            self._leaves_at.pop(callsign, None)

    def step(self, seconds: float) -> list[Notice]:
        self._time += seconds
        notices, self._remarks = self._remarks, []
        for aircraft in self._aircraft.values():
            notices += self._move(aircraft, seconds)
        for callsign in [name for name, each in self._aircraft.items() if self._is_gone(each)]:
            for table in (self._aircraft, self._before, self._leaves_at):
                table.pop(callsign, None)
        self._admit()
        return notices

    def close(self) -> None:
        self._aircraft.clear()

    def _admit(self) -> None:
        held = []
        while self._waiting and self._waiting[0].time <= self._time:
            flight = self._waiting.popleft()
            aircraft = _aircraft_for(flight, self.exercise)
            if self.exercise.wait_for_room and not self._has_room(aircraft):
                held.append(replace(flight, time=self._time + NEXT_TRY))
            else:
                self._aircraft[flight.callsign] = aircraft
        if held:
            self._waiting = deque(sorted([*held, *self._waiting], key=lambda flight: flight.time))

    def _has_room(self, aircraft: Aircraft) -> bool:
        """The unit before would not hand over a flight in conflict, wherever the others now are."""
        new, exercise = aircraft.track(), self.exercise
        tracks = [new, *self.tracks()]
        conflicts = find_conflicts(tracks, exercise.minimum_miles + ROOM, exercise.minimum_feet)
        on_final = (each for each in tracks[1:] if new.phase == "final" and each.phase in LAST_LEGS)
        return all(new.callsign not in each.callsigns for each in conflicts) and all(
            new.position.distance(each.position) > ROOM_ON_FINAL for each in on_final
        )

    def _move(self, aircraft: Aircraft, seconds: float) -> list[Notice]:
        runway, traffic = aircraft.intent.runway, self._aircraft.values()
        was_on_ground, was_in = aircraft.on_ground, aircraft.intent.phase
        notices = list(look_out(aircraft, runway, traffic, self._time)) if runway else []
        if runway and was_on_ground:
            in_the_way = is_in_the_way(aircraft, runway, traffic, self._time)
            notices += ground.roll(aircraft, runway, seconds, in_the_way)
        else:
            notices += fly(aircraft, self.exercise.sector, seconds)
        aircraft.intent.identing = max(0.0, aircraft.intent.identing - seconds)
        if aircraft.on_ground != was_on_ground:  # which cannot be taken back
            self._before.pop(aircraft.callsign, None)
        if (was_in, aircraft.intent.phase) == ("landed", "vacated"):
            stay = TOWER_VACATED_TIME if aircraft.with_tower else VACATED_TIME
            self._leave_within(aircraft.callsign, stay)
        return notices

    def _leave_within(self, callsign: str, seconds: float) -> None:
        self._leaves_at[callsign] = min(self._time + seconds, self._leaves_at.get(callsign, inf))

    def _is_gone(self, aircraft: Aircraft) -> bool:
        if aircraft.intent.phase in ("final", *RUNWAY_PHASES):
            return False
        if self._time >= self._leaves_at.get(aircraft.callsign, inf):
            if not self._is_still_ours(aircraft):
                return True
            self._leaves_at[aircraft.callsign] += LOOK_AGAIN
        return CENTRE.distance(aircraft.position) > self.exercise.sector.range + BEYOND_THE_EDGE

    def _is_still_ours(self, aircraft: Aircraft) -> bool:
        """An early handoff hides no conflict, and loses no task that the flight is set to do."""
        intent, exercise = aircraft.intent, self.exercise
        if aircraft.on_ground or not exercise.sector.contains(aircraft.position):
            return False
        flight = next(each for each in exercise.flights if each.callsign == aircraft.callsign)
        to_pass = {task.value for task in flight.tasks if task.kind == "pass"}
        return (
            (intent.phase == "route" and not to_pass.isdisjoint(intent.route))
            or (intent.phase in ("route", "heading") and intent.may_approach)
            or aircraft.callsign in not_yet_clear(self.tracks(), exercise)
        )


def _aircraft_for(flight: Flight, exercise: Exercise) -> Aircraft:
    runway, with_tower = (
        exercise.sector.runways.get(flight.runway or ""),
        exercise.position == "tower",
    )
    steering = "route" if flight.route else "heading"
    departs = flight.leg in GROUND_PHASES
    stays = any(task.kind in ("touch_and_go", "land") for task in flight.tasks)
    circuit_speed = flight.performance.circuit_speed if stays else None
    procedure = exercise.sector.procedures.get(flight.procedure or "")
    on_sid = procedure is not None and procedure.kind == "SID"
    via = crossings_ahead(procedure, flight.route) if flight.cleared or on_sid else []
    intent = Intent(
        flight.cleared or flight.level,
        altimeter=STANDARD_PRESSURE if flight.level.unit == "FL" else exercise.qnh,
        # One that is climbing or descending as it appears chooses its own speed.
        pace=Pace() if flight.cleared else Pace(flight.speed or circuit_speed),
        vertical=Vertical(crossings=tuple(via)),
        phase=flight.leg or steering,
        route=flight.route,
        procedure=flight.procedure,
        runway=runway,
        may_approach=flight.leg == "final" or (flight.leg == "base" and with_tower),
        departure="upwind" if stays else steering,
    )
    told_of = {"final": ("final", "established")}.get(flight.leg or "", (flight.leg or "",))
    aircraft = Aircraft(
        flight.callsign,
        flight.type,
        flight.performance,
        flight.position,
        runway.elevation if runway and departs else flight.level.feet,
        flight.heading,
        0.0 if departs else flight.speed,
        intent,
        exercise.qnh,
        exercise.wind,
        with_tower,
        reported=frozenset(told_of),
    )
    if runway and not departs:
        aircraft.heading = (aircraft.heading + aircraft.turn_for(flight.heading)) % 360
    return aircraft
