"""Calls that need an answer: check-ins, requests and maydays. An ignored pilot calls again."""

import random
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace

from phrasebooks import Command, Message
from phrasebooks.instructions import TYPES
from training.exercise.pilots.pilot import Pilot
from training.exercise.pilots.radio import Radio
from training.exercise.pilots.wording import PilotWording
from training.exercise.rules.facts import Breach
from training.exercise.rules.referee import unsafe_event
from training.results.records import Event, Transmission
from training.traffic.simulator import Track

PATIENCE = 45.0  # seconds before a second call, and again before it counts as unanswered
STANDING_BY = 120.0  # seconds before a request is made anew
REQUEST_AFTER = 60.0, 180.0  # seconds after a flight has appeared
NEED_ANSWERS = ("check_in", "request", "mayday")
GRANTS, REFUSALS = {"APPROVED", "AFFIRM"}, {"UNABLE", "NEGATIVE"}
LOWEST_ASKED, LEVEL_STEP = 60, 20  # flight levels
WEATHER_TURN = 20  # degrees


@dataclass
class _Waiting:
    call: Event  # as it last went out
    repeated: bool = False
    queued: bool = False  # to be repeated


class Callers:
    """Those who wait for an answer, and those who will ask for something."""

    def __init__(
        self, radio: Radio, wording: PilotWording, share: float, rng: random.Random
    ) -> None:
        self._radio, self._wording, self._share, self._random = radio, wording, share, rng
        self._waiting: dict[str, _Waiting] = {}
        self._asks_at: dict[str, float] = {}
        self._requests: dict[str, Command] = {}

    def appeared(self, time: float, callsign: str) -> None:
        if self._random.random() < self._share:
            self._asks_at[callsign] = time + self._random.uniform(*REQUEST_AFTER)

    def spoke(self, call: Event) -> None:
        callsign = str(call.callsign)
        if call.detail in NEED_ANSWERS:
            self._waiting[callsign] = _Waiting(call)
        elif call.detail == "second_call" and callsign in self._waiting:
            self._waiting[callsign] = _Waiting(call, repeated=True)

    def addressed(self, callsign: str) -> None:
        """Anything that is said to a pilot answers the call, however it is worded."""
        self._waiting.pop(callsign, None)
        self._radio.forget(callsign, "second_call")

    def follow(
        self, time: float, pilot: Pilot, track: Track, sensible: Callable[[Command], bool]
    ) -> Iterator[Event]:
        callsign = track.callsign
        waiting = self._waiting.get(callsign)
        if not pilot.on_frequency:
            self.addressed(callsign)
        elif waiting is None:
            if time >= self._asks_at.get(callsign, float("inf")) and not pilot.emergency:
                self._ask(time, pilot, track, sensible)
        elif time >= waiting.call.time + PATIENCE and not self._radio.microphone_open:
            if waiting.repeated:
                del self._waiting[callsign]
                self._requests.pop(callsign, None)
                yield _unanswered(time, waiting.call)
            elif not waiting.queued:
                waiting.queued = True
                self._radio.call(replace(waiting.call, detail="second_call"))

    def as_answer(self, call: Transmission, pilot: Pilot) -> Transmission:
        """To a pilot who has asked for something, "approved" is the instruction that grants it."""
        callsign, types = str(call.callsign), {each.type for each in call.commands}
        request = self._requests.get(callsign)
        if request is None or (pilot.slip and "NEGATIVE" in types):
            return call
        subjects = {TYPES[name].subject for name in types if name in TYPES}
        # "Negative direct TANGO" names what it refuses.
        named = [each for each in call.commands if each == request and "NEGATIVE" in types]
        overtaken = TYPES[request.type].subject in subjects and not named
        if not (overtaken or types & (GRANTS | REFUSALS)):
            self._asks_at[callsign] = call.time + STANDING_BY
            return call
        del self._requests[callsign]
        pilot.attentive = True
        self._asks_at.pop(callsign, None)
        self._radio.forget(callsign, "request")
        rest = [each for each in call.commands if each.type not in GRANTS | REFUSALS]
        rest = [each for each in rest if each not in named]
        if not overtaken:
            rest.insert(0, Command(callsign, "UNABLE") if types & REFUSALS else request)
        return replace(call, commands=tuple(rest))

    def _ask(
        self, time: float, pilot: Pilot, track: Track, sensible: Callable[[Command], bool]
    ) -> None:
        callsign = track.callsign
        del self._asks_at[callsign]
        earlier = self._requests.pop(callsign, None)
        wishes = [
            wish
            for wish in _wishes(pilot, track)
            if self._wording.can_say(wish) and sensible(wish)
            if earlier is None or wish.type == earlier.type
        ]
        if wishes:
            wish = self._requests[callsign] = self._random.choice(wishes)
            text = self._wording.request(wish, track)
            self._radio.call(Event(time, "pilot", callsign, text, "request"))


def _wishes(pilot: Pilot, track: Track) -> Sequence[Command]:
    """What a pilot en route or on vectors might ask for."""
    if track.phase not in ("route", "heading") or track.runway:
        return []
    callsign, level = track.callsign, pilot.cockpit.cleared.level
    heading = round(track.heading + WEATHER_TURN, -1) % 360 or 360
    wishes = [Command(callsign, "HEADING", int(heading), "DEG")]
    if len(track.named_route) > 1 and track.phase == "route":
        wishes.append(Command(callsign, "DIRECT", track.named_route[-1]))
    if level.unit == "FL" and not track.climb_rate:
        arriving = any(task.kind in ("establish", "land") for task in pilot.strip.to_do)
        verb, wanted = ("DESCEND", -LEVEL_STEP) if arriving else ("CLIMB", LEVEL_STEP)
        if level.value + wanted >= LOWEST_ASKED:
            wishes.append(Command(callsign, verb, level.value + wanted, "FL"))
    return wishes


def _unanswered(time: float, call: Event) -> Event:
    text = Message(
        '{0} called twice and got no answer. Answer each call, if only with "standby".',
        call.callsign,
    )
    event = unsafe_event(time, Breach("unanswered_call", str(call.callsign), text))
    return replace(event, since=call.time)
