"""The pilots: they check in, obey, read back, report, and now and then mishear."""

import random
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from typing import Any

from phrasebooks.commands import Command
from phrasebooks.instructions import Instruction, Level, is_talk
from training.exercise.context import TrafficContext
from training.exercise.pilots.advisories import Advisories
from training.exercise.pilots.calling import Callers
from training.exercise.pilots.incidents import Incidents
from training.exercise.pilots.listening import (
    answer_to,
    as_question,
    having_heard,
    is_due,
    without_long_way_round,
)
from training.exercise.pilots.mishearing import is_similar, near_misses
from training.exercise.pilots.pilot import Cockpit, Instructions, Obeyed, Pilot, Slip
from training.exercise.pilots.radio import Radio
from training.exercise.pilots.wording import PilotWording
from training.exercise.rules.facts import Clearance
from training.exercise.rules.handoffs import wrong_frequency
from training.exercise.strips import TASK_NOTICES, after, annotate, is_done
from training.results.records import Event, EventKind, Strip, Transmission
from training.traffic.plan import Exercise
from training.traffic.separation import Conflict
from training.traffic.simulator import Notice, Simulator, Track

TIME_TO_CATCH = 45.0  # seconds
TIME_AWAY = 25.0  # seconds on a wrong frequency
SURPRISE = 60.0  # seconds after a pilot leaves a level unbidden, before the controller is to blame
TAKEN_TYPES = ("CLIMB", "DESCEND", "HEADING", "SPEED")  # that another pilot may take
UNASKED_REPORTS = ("short_final", "went_around", "ready", "stopped")
TOWER_REPORTS = ("downwind", "final", "vacated")  # these too, to a tower
UNANSWERED = {"ROGER", "STANDBY", "CORRECT"}  # these end an exchange


class Crew:
    """Every pilot on the scope. Their speech goes to the radio; other events are returned."""

    def __init__(
        self,
        exercise: Exercise,
        simulator: Simulator,
        wording: PilotWording,
        radio: Radio,
        seed: int,
    ) -> None:
        self._flights = {flight.callsign: flight for flight in exercise.flights}
        self._unasked = UNASKED_REPORTS + TOWER_REPORTS * (exercise.position == "tower")
        self._exercise = exercise
        self._simulator, self._wording, self._radio = simulator, wording, radio
        self._random = random.Random(seed)
        self._chance = random.Random(
            f"calls {seed}"
        )  # apart, so that rates do not affect each other
        self._incidents = Incidents(simulator, radio, wording)
        self._advisories = Advisories(simulator, radio, wording)
        self.callers = Callers(radio, wording, exercise.requests, self._chance)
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
            self._report_levels(time, pilot, track)
            events += self._incidents.follow(time, pilot, track, self._flights.get(track.callsign))
            events += self._tick_off_tasks(time, pilot, track, own)
            events += self._time_out_slip(time, pilot)
        return events

    def react(
        self,
        time: float,
        tracks: Sequence[Track],
        conflicts: Sequence[Conflict],
        sensible: Callable[[Command], bool],
    ) -> list[Event]:
        """What pilots do of their own accord, once the step has been followed."""
        by_callsign = {track.callsign: track for track in tracks}
        events = list(self._advisories.follow(time, self.pilots, by_callsign, conflicts))
        for callsign, pilot in self.pilots.items():
            events += self.callers.follow(time, pilot, by_callsign[callsign], sensible)
        return events

    def has_surprised(self, time: float, callsign: str | None) -> bool:
        """Whether it has only just left its level with no clearance."""
        pilot = self.pilots.get(callsign or "")
        return pilot is not None and time <= pilot.unbidden_at + SURPRISE

    def listener(self, call: Transmission, context: TrafficContext) -> str | None:
        """Who acts on a call: now and then nobody, or a pilot with a similar callsign."""
        callsign, exercise = str(call.callsign), self._exercise
        pilot, types = self.pilots[callsign], {each.type for each in call.commands}
        attentive = pilot.attentive or pilot.slip or pilot.emergency or any(map(is_talk, types))
        pilot.attentive = False
        if attentive or not types:
            return callsign
        takers = [
            name
            for name, other in self.pilots.items()
            if types <= {*TAKEN_TYPES} and is_similar(name, callsign)
            if other.on_frequency and not (other.slip or other.threat or other.emergency)
            if context([replace(command, callsign=name) for command in call.commands])
        ]
        taken = takers and self._chance.random() < exercise.taken_calls
        pilot.attentive = bool(taken) or self._chance.random() < exercise.missed_calls
        return takers[0] if taken else None if pilot.attentive else callsign

    def take(self, call: Transmission, callsign: str) -> None:
        """Read back and fly what was said to another. Neither strip shows it."""
        pilot = self.pilots[callsign]
        commands = [replace(command, callsign=callsign) for command in call.commands]
        heard = [Instruction.of(command) for command in commands]
        pilot.last_obeyed = Obeyed(call.id, [], heard, pilot.strip, pilot.cockpit)
        pilot.slip = Slip(heard[0], taken=True)
        self._carry_out(pilot, self._track(pilot), [], heard)
        self._answer(call.time, callsign, "readback", self._wording.readback(commands))

    def spoke(self, call: Event) -> Iterator[Event]:
        """A call has gone out on the radio."""
        if pilot := self.pilots.get(call.callsign or ""):
            self.last_heard = call.callsign
            pilot.last_said = call.text
            self.callers.spoke(call)
            if pilot.slip and pilot.slip.heard_at is None and call.detail == "readback":
                pilot.slip.heard_at = call.time
                kind: EventKind = "call_taken" if pilot.slip.taken else "wrong_readback"
                yield Event(call.time, kind, call.callsign, detail=pilot.slip.meant.type)

    def instruct(self, said: Transmission, context: TrafficContext) -> list[Event]:
        """Obey and answer what is said to one aircraft, if `context` has no objection to it."""
        time, callsign = said.time, str(said.callsign)
        pilot = self.pilots[callsign]
        instructions = [Instruction.of(as_question(command)) for command in said.commands]
        types = {each.type for each in instructions}
        told = [each for each in instructions if each.subject != "talk"]
        if pilot.threat and any(each.subject in ("level", "rate") for each in told):
            self._answer(time, callsign, "unable", self._wording.plain("unable_advisory", callsign))
            return []
        events: list[Event] = []
        disregarded = None
        if pilot.slip and pilot.slip.taken and types & {"NEGATIVE", "DISREGARD"}:
            events += self._give_back(time, pilot, pilot.slip)
            types = types - {"NEGATIVE"} | {"DISREGARD"}
        # With a qualifier, "disregard" cancelled only the transmission that it was said in.
        cancels = Command(callsign, "DISREGARD") in said.commands
        if cancels and pilot.last_obeyed and pilot.last_obeyed.told:
            disregarded = pilot.last_obeyed
            self._undo(pilot, disregarded)
            events += self._reopen_tasks(time, pilot, disregarded)
        may_mishear = not (pilot.slip and not pilot.slip.missed) and "CONTACT" not in types
        # A value that fits nothing that was said is no correction, and the pilot asks again.
        negative = any(each.type == "NEGATIVE" and not each.details for each in instructions)
        events += self._settle_slip(time, pilot, told, negative)
        track = context.targets[callsign].track
        told = [without_long_way_round(each, pilot.strip, track) for each in told]
        heard = self._mishear(pilot, told, context) if may_mishear else told
        if told or disregarded:
            pilot.last_obeyed = Obeyed(
                said.id, told, heard, pilot.strip, pilot.cockpit, disregarded
            )
        if any(wrong_frequency(Clearance(context.targets[callsign], told), self._exercise)):
            pilot.back_at = time + TIME_AWAY
        if told:
            self._radio.forget(callsign, "check_in")
            if track.on_ground:  # "ready" has been overtaken
                self._radio.forget(callsign, "request")
            self._carry_out(pilot, track, told, heard)
        answers = [answer_to(each, pilot, track) for each in instructions]
        self._reply(
            time, pilot, track, [*(h.command for h in heard), *filter(None, answers)], types
        )
        return events

    def refuse(self, time: float, callsign: str) -> None:
        self._answer(time, callsign, "unable", self._wording.plain("unable", callsign))

    def ask_again(self, time: float, callsign: str | None) -> None:
        """With no callsign, whoever is on the frequency asks."""
        if callsign and self.pilots[callsign].radio_failed:
            return
        if any(pilot.on_frequency for pilot in self.pilots.values()):
            self._answer(time, callsign, "say_again", self._wording.plain("say_again", callsign))

    def take_back(self, time: float, said: Transmission) -> list[Event]:
        """Undo `said`, if it is the last transmission that changed anything for its aircraft."""
        pilot = self.pilots.get(said.callsign or "")
        obeyed = pilot.last_obeyed if pilot else None
        if pilot is None or obeyed is None or obeyed.transmission != said.id:
            return []
        self._undo(pilot, obeyed)
        if earlier := obeyed.disregarded:
            self._carry_out(pilot, self._track(pilot), earlier.told, earlier.heard)
            pilot.last_obeyed = replace(earlier, disregarded=None)
        taken_back = Event(time, "taken_back", said.callsign, since=said.time)
        return [taken_back, *self._reopen_tasks(time, pilot, obeyed)]

    def _undo(self, pilot: Pilot, obeyed: Obeyed) -> None:
        if obeyed.heard:
            self._simulator.undo(pilot.strip.callsign)
        pilot.strip = replace(obeyed.strip, to_do=pilot.strip.to_do, done=pilot.strip.done)
        pilot.cockpit = obeyed.cockpit
        pilot.last_obeyed = pilot.slip = pilot.back_at = None

    def _give_back(self, time: float, pilot: Pilot, slip: Slip) -> Iterator[Event]:
        """A pilot who has taken another's instruction is told so."""
        if pilot.last_obeyed and not pilot.last_obeyed.told:
            self._undo(pilot, pilot.last_obeyed)
        pilot.slip = None
        if not slip.missed and slip.heard_at is not None:
            yield Event(time, "readback_caught", pilot.strip.callsign, since=slip.heard_at)

    def _reopen_tasks(self, time: float, pilot: Pilot, undone: Obeyed) -> list[Event]:
        """The tasks that were done since that transmission, and are not done without it."""
        strip, track = pilot.strip, self._track(pilot)
        reopened = [
            task
            for task in strip.done[len(undone.strip.done) :]
            if task.kind not in TASK_NOTICES
            and not is_done(task, strip, track, pilot.cockpit.altimeter, ())
        ]
        pilot.strip = replace(
            strip,
            to_do=tuple(t for t in undone.strip.to_do if t in strip.to_do or t in reopened),
            done=tuple(task for task in strip.done if task not in reopened),
        )
        return [Event(time, "task_reopened", strip.callsign, task=task) for task in reopened]

    def _track(self, pilot: Pilot) -> Track:
        tracks = self._simulator.tracks()
        return next(track for track in tracks if track.callsign == pilot.strip.callsign)

    def _reply(
        self, time: float, pilot: Pilot, track: Track, to_say: list[Command], types: set[str]
    ) -> None:
        callsign, repeat = track.callsign, types & {"SAY_AGAIN", "PASS_MESSAGE"}
        if to_say:
            self._answer(time, callsign, "readback", self._wording.readback(to_say))
        elif repeat and pilot.last_said:
            self._answer(time, callsign, "repeat", pilot.last_said)
        elif repeat:
            self._radio.forget(callsign, "check_in")
            self._answer(time, callsign, "repeat", self._first_call(track, pilot.strip))
        elif "NEGATIVE" in types:
            self.ask_again(time, callsign)
        elif types - UNANSWERED:
            self._answer(time, callsign, "readback", self._wording.plain("roger", callsign))

    def _answer(self, time: float, callsign: str | None, detail: str, text: str) -> None:
        self._radio.answer(Event(time, "pilot", callsign, text, detail))

    def _check_in(self, time: float, track: Track) -> Pilot:
        flight = self._flights.get(track.callsign)
        seen = Level(max(1, round(track.altitude / 100)), "FL")
        level = flight.cleared or flight.level if flight else seen
        strip = Strip(track.callsign, level, to_do=flight.tasks if flight else ())
        pilot = self.pilots[track.callsign] = Pilot(strip, Cockpit(strip))
        self.callers.appeared(time, track.callsign)
        text = self._first_call(track, strip)
        self._radio.call(Event(time, "pilot", track.callsign, text, "check_in"))
        return pilot

    def _first_call(self, track: Track, strip: Strip) -> str:
        """Whoever uses the airfield has listened to its broadcast, unless it has just left it."""
        exercise = self._exercise
        arriving = any(task.kind in ("establish", "land", "touch_and_go") for task in strip.to_do)
        joining = arriving and exercise.position == "tower" and track.runway is None
        letter = exercise.information if arriving or track.runway else None
        station = self._wording.station(exercise.position, exercise.stations)
        flight = self._flights.get(track.callsign)
        level = flight.level if flight else strip.level
        return self._wording.check_in(track, level, station, letter, joining, strip.level)

    def _sign_off(self, time: float, present: set[str]) -> Iterator[Event]:
        for callsign in [callsign for callsign in self.pilots if callsign not in present]:
            self._radio.forget(callsign)
            strip = self.pilots.pop(callsign).strip
            if not strip.handed_to and strip.clearance != "LAND":
                yield Event(time, "left", callsign)

    def _report(self, time: float, pilot: Pilot, notice: Notice) -> None:
        pilot.strip = after(notice, pilot.strip)
        if notice.kind == "intercepted":
            notice = replace(notice, kind="established")
        request = (notice.kind, notice.detail if notice.kind == "passed" else "")
        cleared = notice.kind == "final" and pilot.strip.clearance in ("LAND", "TOUCH_AND_GO")
        wanted = request in pilot.cockpit.reports or (notice.kind in self._unasked and not cleared)
        if wanted and pilot.on_frequency:
            pilot.cockpit = replace(pilot.cockpit, reports=pilot.cockpit.reports - {request})
            text = self._wording.report(notice, pilot.strip.to_do)
            detail = "request" if notice.kind == "ready" else "report"  # a request needs an answer
            self._radio.call(Event(time, "pilot", notice.callsign, text, detail))

    def _report_levels(self, time: float, pilot: Pilot, track: Track) -> None:
        for report in pilot.cockpit.level_reports:
            if pilot.on_frequency and is_due(*report, pilot.cockpit, track):
                left = tuple(each for each in pilot.cockpit.level_reports if each != report)
                pilot.cockpit = replace(pilot.cockpit, level_reports=left)
                text = self._wording.level_report(track, *report)
                self._radio.call(Event(time, "pilot", track.callsign, text, "report"))

    def _tick_off_tasks(
        self, time: float, pilot: Pilot, track: Track, notices: Sequence[Notice]
    ) -> list[Event]:
        strip, altimeter = pilot.strip, pilot.cockpit.altimeter
        flown = strip if pilot.back_at is None else replace(strip, handed_to=None)
        done = [task for task in strip.to_do if is_done(task, flown, track, altimeter, notices)]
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
        self, time: float, pilot: Pilot, told: list[Instruction[Any]], negative: bool
    ) -> Iterator[Event]:
        """A bare "negative" adds the instruction that was misheard to `told`."""
        slip = pilot.slip
        if slip is None:
            return
        again = [each for each in told if each.subject == slip.meant.subject]
        if not (again or negative):
            return
        pilot.slip = None
        if not again:
            told.insert(0, slip.meant)
        # A new value without "negative" replaces the slip: it is neither caught nor missed.
        caught = negative or slip.taken or again[-1].value == slip.meant.value
        if caught and not slip.missed and slip.heard_at is not None:
            yield Event(time, "readback_caught", pilot.strip.callsign, since=slip.heard_at)

    def _mishear(self, pilot: Pilot, told: Instructions, context: TrafficContext) -> Instructions:
        options = [(index, wrong) for index, each in enumerate(told) for wrong in near_misses(each)]
        if options and self._random.random() < self._exercise.wrong_readbacks:
            for index, wrong in self._random.sample(options, len(options)):
                heard = [wrong if n == index else each.command for n, each in enumerate(told)]
                if self._wording.can_say(wrong) and context(heard):
                    pilot.slip = Slip(told[index])
                    return [Instruction.of(command) for command in heard]
        return told

    def _carry_out(
        self, pilot: Pilot, track: Track, told: Instructions, heard: Instructions
    ) -> None:
        flown = [each for each in heard if each.type != "CONTACT" or pilot.back_at is None]
        self._simulator.obey(track.callsign, flown)
        pilot.cockpit = having_heard(pilot.cockpit, flown, track)
        # The strip shows what was said, but the code that the transponder really sends.
        pilot.strip = replace(
            annotate(pilot.strip, told, track), squawk=pilot.cockpit.cleared.squawk
        )
        if pilot.strip.handed_to:
            self._radio.forget(track.callsign)
