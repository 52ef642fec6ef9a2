"""The pilots: they check in, obey, read back, report, and now and then mishear."""

import random
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace

from phrasebooks.commands import Command
from phrasebooks.instructions import Level
from training.airspace.geometry import turn_to
from training.exercise.context import REPAIRS, TrafficContext
from training.exercise.pilots.radio import Radio
from training.exercise.pilots.wording import PilotWording
from training.exercise.strips import annotate, is_done
from training.results.records import Event, Strip
from training.traffic.clearances import LEVEL_TYPES, number
from training.traffic.plan import Exercise, Task
from training.traffic.simulator import Notice, Simulator, Track

TIME_TO_CATCH = 45.0  # seconds
LEVEL_STEPS = {"FL": 10, "FT": 1000, "M": 300}
UNASKED_REPORTS = ("short_final", "went_around")


@dataclass
class Slip:
    """A wrong readback."""

    meant: Command
    heard_at: float | None = None  # None until it has gone out on the radio
    missed: bool = False


@dataclass
class Pilot:
    strip: Strip
    altimeter: int | None = None
    reports: set[tuple[str, str]] = field(default_factory=set)  # notices to call: kind, fix or ""
    last_said: str = ""
    slip: Slip | None = None
    earlier: tuple[Strip, int | None] | None = None  # what "disregard" goes back to


class Crew:
    """Every pilot on the scope. Their speech goes to the radio; other events are returned."""

    def __init__(
        self, exercise: Exercise, engine: Simulator, wording: PilotWording, radio: Radio, seed: int
    ) -> None:
        self._flights = {flight.callsign: flight for flight in exercise.flights}
        self._wrong_readbacks = exercise.wrong_readbacks
        self._engine, self._wording, self._radio = engine, wording, radio
        self._random = random.Random(seed)
        self.pilots: dict[str, Pilot] = {}
        self.last_heard: str | None = None

    def follow(
        self, time: float, tracks: Sequence[Track], notices: Sequence[Notice]
    ) -> list[Event]:
        """Catch up with a step of the traffic."""
        events = list(self._sign_off(time, {track.callsign for track in tracks}))
        for track in tracks:
            pilot = self.pilots.get(track.callsign) or self._check_in(time, track)
            own = [notice for notice in notices if notice.callsign == track.callsign]
            for notice in own:
                self._report(time, pilot, notice)
            events += self._tick_off_tasks(time, pilot, track, own)
            events += self._time_out_slip(time, pilot)
        return events

    def spoke(self, call: Event) -> Iterator[Event]:
        """A call has gone out on the radio."""
        if pilot := self.pilots.get(call.callsign or ""):
            self.last_heard = call.callsign
            pilot.last_said = call.text
            if pilot.slip and pilot.slip.heard_at is None and call.detail == "readback":
                pilot.slip.heard_at = call.time
                yield Event(
                    call.time, "wrong_readback", call.callsign, detail=pilot.slip.meant.type
                )

    def instruct(
        self, time: float, commands: Sequence[Command], context: TrafficContext
    ) -> list[Event]:
        """Obey a transmission to which `context` has no objection."""
        callsign = str(commands[0].callsign)
        pilot, track = self.pilots[callsign], context.targets[callsign].track
        types = {command.type for command in commands}
        told = [command for command in commands if command.type not in REPAIRS]
        if Command(callsign, "DISREGARD") in commands:  # with a qualifier, it undid only itself
            self.take_back(callsign)
        may_mishear = not (pilot.slip and not pilot.slip.missed) and "CONTACT" not in types
        events = list(self._settle_slip(time, pilot, told, "NEGATIVE" in types))
        if told:
            self._radio.forget(callsign, "check_in")
            told = [_without_long_way_round(command, pilot.strip, track) for command in told]
            heard = self._mishear(pilot, told, context) if may_mishear else told
            self._carry_out(pilot, track, told, heard)
            self._answer(time, callsign, "readback", self._wording.readback(heard))
        elif "SAY_AGAIN" in types and pilot.last_said:
            self._answer(time, callsign, "repeat", pilot.last_said)
        elif "SAY_AGAIN" in types:
            self._radio.forget(callsign, "check_in")
            self._answer(time, callsign, "repeat", self._wording.check_in(track, pilot.strip.level))
        elif "NEGATIVE" in types:
            self.ask_again(time, callsign)
        else:
            self._answer(time, callsign, "readback", self._wording.plain("roger", callsign))
        return events

    def refuse(self, time: float, callsign: str) -> None:
        self._answer(time, callsign, "unable", self._wording.plain("unable", callsign))

    def ask_again(self, time: float, callsign: str | None) -> None:
        """With no callsign, whoever is on the frequency asks."""
        if any(not pilot.strip.handed_to for pilot in self.pilots.values()):
            self._answer(time, callsign, "say_again", self._wording.plain("say_again", callsign))

    def take_back(self, callsign: str) -> None:
        """Undo the last transmission that the aircraft obeyed."""
        pilot = self.pilots.get(callsign)
        if pilot and pilot.earlier:
            self._engine.undo(callsign)
            strip, pilot.altimeter = pilot.earlier
            pilot.strip = replace(strip, to_do=pilot.strip.to_do, done=pilot.strip.done)
            pilot.earlier = pilot.slip = None

    def _answer(self, time: float, callsign: str | None, detail: str, text: str) -> None:
        self._radio.answer(Event(time, "pilot", callsign, text, detail))

    def _check_in(self, time: float, track: Track) -> Pilot:
        flight = self._flights.get(track.callsign)
        level = flight.level if flight else Level(max(1, round(track.altitude / 100)), "FL")
        pilot = Pilot(Strip(track.callsign, level, to_do=flight.tasks if flight else ()))
        self.pilots[track.callsign] = pilot
        text = self._wording.check_in(track, level)
        self._radio.call(Event(time, "pilot", track.callsign, text, "check_in"))
        return pilot

    def _sign_off(self, time: float, present: set[str]) -> Iterator[Event]:
        for callsign in [callsign for callsign in self.pilots if callsign not in present]:
            self._radio.forget(callsign)
            strip = self.pilots.pop(callsign).strip
            if not strip.handed_to and strip.clearance != "LAND":
                yield Event(time, "left", callsign)

    def _report(self, time: float, pilot: Pilot, notice: Notice) -> None:
        if notice.kind == "went_around":
            pilot.strip = replace(pilot.strip, clearance=None)
        request = (notice.kind, notice.detail if notice.kind == "passed" else "")
        if (
            request in pilot.reports or notice.kind in UNASKED_REPORTS
        ) and not pilot.strip.handed_to:
            pilot.reports.discard(request)
            text = self._wording.report(notice)
            self._radio.call(Event(time, "pilot", notice.callsign, text, "report"))

    def _tick_off_tasks(
        self, time: float, pilot: Pilot, track: Track, notices: Sequence[Notice]
    ) -> list[Event]:
        strip = pilot.strip
        done: list[Task] = [
            task for task in strip.to_do if is_done(task, strip, track, pilot.altimeter, notices)
        ]
        if done:
            to_do = tuple(task for task in strip.to_do if task not in done)
            pilot.strip = replace(strip, to_do=to_do, done=(*strip.done, *done))
        return [Event(time, "task_done", track.callsign, task=task) for task in done]

    def _time_out_slip(self, time: float, pilot: Pilot) -> Iterator[Event]:
        slip = pilot.slip
        if slip is None or slip.missed or slip.heard_at is None or self._radio.microphone_open:
            return
        if time > slip.heard_at + TIME_TO_CATCH or pilot.strip.handed_to:
            slip.missed = True
            yield Event(time, "readback_missed", pilot.strip.callsign, since=slip.heard_at)

    def _settle_slip(
        self, time: float, pilot: Pilot, told: list[Command], negative: bool
    ) -> Iterator[Event]:
        """A bare "negative" adds the instruction that was misheard to `told`."""
        slip = pilot.slip
        if slip is None:
            return
        again = [command for command in told if _subject(command) == _subject(slip.meant)]
        if not (again or negative):
            return
        pilot.slip = None
        if not again:
            told.insert(0, slip.meant)
        # A new value without "negative" overtakes the slip: it is neither caught nor missed.
        caught = negative or again[-1].value == slip.meant.value
        if caught and not slip.missed and slip.heard_at is not None:
            yield Event(time, "readback_caught", pilot.strip.callsign, since=slip.heard_at)

    def _mishear(self, pilot: Pilot, told: list[Command], context: TrafficContext) -> list[Command]:
        options = [
            (index, wrong) for index, command in enumerate(told) for wrong in _near_misses(command)
        ]
        if options and self._random.random() < self._wrong_readbacks:
            for index, wrong in self._random.sample(options, len(options)):
                heard = [*told[:index], wrong, *told[index + 1 :]]
                if self._wording.can_say(wrong) and context(heard):
                    pilot.slip = Slip(told[index])
                    return heard
        return told

    def _carry_out(
        self, pilot: Pilot, track: Track, told: Sequence[Command], heard: Sequence[Command]
    ) -> None:
        pilot.earlier = pilot.strip, pilot.altimeter
        self._engine.obey(track.callsign, heard)
        for command in told:
            pilot.strip = annotate(pilot.strip, command, track)
        for command in heard:
            if command.type == "SQUAWK":
                pilot.strip = replace(pilot.strip, squawk=f"{command.value:0>4}")
            elif command.type == "QNH":
                pilot.altimeter = number(command)
            elif command.type == "REPORT":
                kind = "passed" if command.value else str(command.qualifier).lower()
                pilot.reports.add((kind, str(command.value or "")))
            elif command.type == "CONTACT":
                self._radio.forget(track.callsign)


def _subject(command: Command) -> str:
    if command.type in LEVEL_TYPES:
        return "level"
    steering = ("TURN_BY", "KEEP_HEADING", "DIRECT", "OWN_NAVIGATION", "HOLD")
    return "HEADING" if command.type in steering else command.type


def _without_long_way_round(command: Command, strip: Strip, track: Track) -> Command:
    """A heading that is repeated after the pilot has turned past it does not ask for a circle."""
    repeated = command.type == "HEADING" and command.value == strip.heading
    if repeated and abs(turn_to(track.heading, number(command), command.qualifier)) > 320:
        return replace(command, qualifier=None)
    return command


def _near_misses(command: Command) -> list[Command]:
    """What a pilot might take the value for."""
    values: list[int | str] = []
    if command.type in LEVEL_TYPES:
        step = LEVEL_STEPS[command.unit or "FL"]
        values = [number(command) - step, number(command) + step]
    elif command.type in ("HEADING", "SPEED", "QNH"):
        values = [number(command) - 10, number(command) + 10]
    elif command.type == "SQUAWK":
        a, b, c, d = list(f"{command.value:0>4}")
        values = [a + c + b + d, a + b + d + c]
    return [replace(command, value=value) for value in values if value != command.value]
