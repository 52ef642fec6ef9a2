"""What takes a pilot off the frequency or out of the routine for a while."""

from collections.abc import Iterator
from dataclasses import replace

from phrasebooks import Command
from phrasebooks.instructions import Instruction, Level
from training.exercise.pilots.pilot import Pilot
from training.exercise.pilots.radio import Radio
from training.exercise.pilots.wording import PilotWording
from training.results.records import Event
from training.traffic.plan import Flight
from training.traffic.simulator import Simulator, Track

EMERGENCY_CODE, RADIO_FAILURE_CODE = "7700", "7600"
BREATHABLE = Level(100, "FL")
PRESSURIZED_ABOVE = 14_000.0  # feet; lower down, an emergency is a failed engine


class Incidents:
    """An emergency or a radio failure that the exercise scripts, and a wrong frequency."""

    def __init__(self, simulator: Simulator, radio: Radio, wording: PilotWording) -> None:
        self._simulator, self._radio, self._wording = simulator, radio, wording
        self._codes: dict[str, str | None] = {}  # those that were set before a radio failure

    def follow(
        self, time: float, pilot: Pilot, track: Track, flight: Flight | None
    ) -> Iterator[Event]:
        if pilot.back_at is not None and time >= pilot.back_at:
            pilot.back_at = pilot.last_obeyed = None
            pilot.strip = replace(pilot.strip, handed_to=None)
            self._call(time, track, "no_contact")
        if flight is None or pilot.strip.handed_to:
            return
        start, end = flight.radio_failure or (0.0, 0.0)
        if (start <= time < end) != pilot.radio_failed:
            yield self._switch_radio(time, pilot, track)
        due = flight.emergency is not None and time >= flight.emergency
        if due and pilot.on_frequency and not (pilot.emergency or track.on_ground):
            yield self._declare(time, pilot, track)

    def _switch_radio(self, time: float, pilot: Pilot, track: Track) -> Event:
        callsign = track.callsign
        pilot.radio_failed = not pilot.radio_failed
        if pilot.radio_failed:
            self._codes[callsign], pilot.slip = pilot.strip.squawk, None
            pilot.squawk(RADIO_FAILURE_CODE)
            self._radio.forget(callsign)
            return Event(time, "radio_failed", callsign)
        pilot.squawk(self._codes.pop(callsign))
        self._call(time, track, "radio_back")
        return Event(time, "radio_restored", callsign)

    def _declare(self, time: float, pilot: Pilot, track: Track) -> Event:
        callsign, high = track.callsign, track.altitude > PRESSURIZED_ABOVE
        pilot.emergency = True
        pilot.squawk(EMERGENCY_CODE)
        if high:  # which does not wait for a clearance
            fly_unbidden(self._simulator, pilot, "DESCEND", BREATHABLE)
            pilot.strip = replace(pilot.strip, level=BREATHABLE)
            cleared = replace(pilot.cockpit.cleared, level=BREATHABLE)
            pilot.cockpit, pilot.unbidden_at = replace(pilot.cockpit, cleared=cleared), time
        text = self._wording.mayday(track, BREATHABLE if high else None)
        self._radio.answer(Event(time, "pilot", callsign, text, "mayday"))
        return Event(time, "emergency", callsign)

    def _call(self, time: float, track: Track, phrase: str) -> None:
        text = self._wording.call(track, phrase)
        self._radio.call(Event(time, "pilot", track.callsign, text, "check_in"))


def fly_unbidden(simulator: Simulator, pilot: Pilot, verb: str, level: Level) -> None:
    """A level that no controller gave, so it cannot be taken back. CLIMB and DESCEND are swift."""
    callsign = pilot.strip.callsign
    commands = [Command(callsign, verb, *level)]
    commands += [] if verb == "MAINTAIN" else [Command(callsign, "EXPEDITE")]
    simulator.obey(callsign, [*filter(simulator.can_fly, map(Instruction.of, commands))])
    pilot.last_obeyed = None
