"""The Simulator that BlueSky drives. We keep the clock, and hand it each order when it is due."""

from collections import deque
from collections.abc import Iterator, Sequence
from typing import Any

from app.bluesky.autopilot import Autopilot, can_fly
from app.bluesky.link import LONGEST_ANSWER, Link, State
from app.bluesky.scenario import Scenario
from app.bluesky.translation import Chart, as_flown, orders_of
from phrasebooks import Phrasebook
from phrasebooks.errors import Message, joined
from phrasebooks.instructions import Instruction
from training.airspace.geometry import CENTRE, Point, turn_to
from training.exercise.files.aircraft import known_types
from training.traffic.model import BEYOND_THE_EDGE, HANDOFF_TIME
from training.traffic.performance import MEDIUM_JET
from training.traffic.plan import Exercise
from training.traffic.simulator import Notice, Track

ABEAM = 3.0  # miles within which the end of a route counts as passed
OBEYING = 0.1  # seconds to wait for a command's effect; else it shows with the next step
LISTED = 10  # lines left out that are named


class BlueSky:
    """The Simulator that flies the traffic in a BlueSky process.

    A step is awaited for `patience` seconds at a time, so that a window can go on painting.
    """

    def __init__(
        self, link: Link, exercise: Exercise, scenario: Scenario, book: Phrasebook, patience: float
    ) -> None:
        chart = Chart.around(exercise, scenario)
        self.exercise = as_flown(exercise, scenario, chart)
        self.link, self._chart, self._book = link, chart, book
        orders = [*orders_of(self.exercise, chart), *scenario.orders]
        self._orders = deque(sorted(orders, key=lambda order: order.time))
        self._own_flights = {flight.callsign for flight in exercise.flights}
        self._types = {**known_types(), **{f.type: f.performance for f in exercise.flights}}
        self._time = 0.0
        self._patience = patience
        self._stepping = False
        self._autopilots: dict[str, Autopilot] = {}
        self._leaves_at: dict[str, float] = {}
        self._notices = [Notice("", "remark", text) for text in self._omissions(exercise, scenario)]
        link.send(self._due(), 0)
        self._catch_up(LONGEST_ANSWER)

    @property
    def exhausted(self) -> bool:
        return not any(order.command == "CRE" for order in self._orders)

    def can_fly(self, told: Instruction[Any]) -> bool:
        return can_fly(told)

    def tracks(self) -> tuple[Track, ...]:
        return tuple(self._track(each) for each in self._autopilots.values())

    def step(self, seconds: float) -> list[Notice] | None:
        if not self._stepping and self._catch_up(self._patience):
            self._start_step(seconds)
        answer = self.link.receive(self._patience) if self._stepping else None
        if answer is None:
            return None
        self._stepping = False
        self._take_in(*answer, flown=True)
        notices, self._notices = self._notices, []
        return notices

    def obey(self, callsign: str, instructions: Sequence[Instruction[Any]]) -> None:
        if any(told.subject == "frequency" for told in instructions):
            self._leaves_at[callsign] = self._time + HANDOFF_TIME
        self._tell(self._autopilots[callsign].obey(instructions))

    def undo(self, callsign: str) -> None:
        self._leaves_at.pop(callsign, None)  # a handoff can only have been the last thing said
        self._tell(self._autopilots[callsign].undo())

    def close(self) -> None:
        self.link.close()

    def _start_step(self, seconds: float) -> None:
        self._time += seconds
        lines = [line for each in self._autopilots.values() for line in each.lead_turn()]
        lines += [f"DEL {track.callsign}" for track in self.tracks() if self._is_gone(track)]
        self.link.send(lines + self._due(), seconds)
        self._stepping = True

    def _tell(self, lines: list[str]) -> None:
        self.link.send(lines, 0)
        if not self._stepping:  # aircraft may come and go only within `step`
            self._catch_up(max(self._patience, OBEYING))

    def _catch_up(self, patience: float) -> bool:
        """Take in the answers to commands. False if some are still to come."""
        while self.link.unanswered and (answer := self.link.receive(patience)):
            self._take_in(*answer, flown=False)
        return not self.link.unanswered

    def _due(self) -> list[str]:
        lines = []
        while self._orders and self._orders[0].time <= self._time:
            lines.append(str(self._orders.popleft()))
        return lines

    def _take_in(self, states: list[State], complaints: list[str], *, flown: bool) -> None:
        self._notices += [
            Notice("", "remark", Message("BlueSky refused {0}", text)) for text in complaints
        ]
        for gone in self._autopilots.keys() - {state.callsign for state in states}:
            del self._autopilots[gone]
            self._leaves_at.pop(gone, None)
        for state in states:
            if autopilot := self._autopilots.get(state.callsign):
                if flown and (fix := self._fix_passed(autopilot, state)):
                    autopilot.passed = fix
                    self._notices.append(Notice(state.callsign, "passed", fix))
                autopilot.follow(state)
            else:
                self._autopilots[state.callsign] = Autopilot(state)
                self._notices += [Notice(state.callsign, "remark", t) for t in self._doubts(state)]

    def _position(self, state: State) -> Point:
        return self._chart.point(state.latitude, state.longitude)

    def _fix_passed(self, autopilot: Autopilot, now: State) -> str | None:
        """The fix that it was flying to, once it turns for the next or flies on from the last."""
        before = autopilot.state
        if not (before.navigating and autopilot.route):
            return None
        name = autopilot.route[0]
        fix = self.exercise.sector.fixes.get(name)
        if now.navigating:
            return name if now.next_fix > before.next_fix else None
        return name if fix is None or self._position(now).distance(fix) < ABEAM else None

    def _track(self, autopilot: Autopilot) -> Track:
        state = autopilot.state
        return Track(
            state.callsign,
            state.type,
            self._position(state),
            state.altitude,
            state.heading,
            state.speed,
            state.ground_speed,
            state.climb_rate,
            state.selected_altitude,
            "route" if state.navigating else "heading",
            autopilot.route,
            wake=self._types.get(state.type.upper(), MEDIUM_JET).wake,
            drift=turn_to(state.heading, state.course),
        )

    def _is_gone(self, track: Track) -> bool:
        """A scenario's aircraft may start far away, so only our own leave at the edge."""
        far = CENTRE.distance(track.position) > self.exercise.sector.range + BEYOND_THE_EDGE
        handed_off = self._time >= self._leaves_at.get(track.callsign, float("inf"))
        return handed_off or (far and track.callsign in self._own_flights)

    def _doubts(self, state: State) -> Iterator[Message]:
        if self._book.say_callsign(state.callsign) is None:
            yield Message(
                "{0} cannot be called: {1} has no words for it", state.callsign, self._book.name
            )
        if state.flies_as.upper() != state.type.upper():
            yield Message(
                "BlueSky flies {0}, a {1}, as a {2}",
                state.callsign,
                state.type,
                state.flies_as.upper(),
            )

    def _omissions(self, exercise: Exercise, scenario: Scenario) -> Iterator[Message]:
        if grounded := len(exercise.flights) - len(self.exercise.flights):
            yield Message("BlueSky has no aircraft on the ground; flights left out: {0}", grounded)
        if dropped := len(exercise.tasks) - len(self.exercise.tasks):
            yield Message(
                "BlueSky flies no holds, circuits or approaches; tasks left out: {0}", dropped
            )
        if scenario.left_out:
            lines = [
                Message("line {0}: {1}", number, text)
                for number, text in scenario.left_out[:LISTED]
            ]
            more = len(scenario.left_out) - LISTED
            lines += [Message("and {0} more", more)] if more > 0 else []
            yield Message(
                "Only traffic is taken from a scenario. Left out: {0}", joined("; ", lines)
            )
