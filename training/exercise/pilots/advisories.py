"""Collision avoidance: pilots follow a resolution advisory, whatever they were cleared to."""

from collections.abc import Iterator, Mapping, Sequence

from phrasebooks import Command
from phrasebooks.instructions import Instruction, Level
from training.airspace.geometry import CENTRE
from training.exercise.pilots.incidents import fly_unbidden
from training.exercise.pilots.pilot import Pilot
from training.exercise.pilots.radio import Radio
from training.exercise.pilots.wording import PilotWording
from training.results.records import Event
from training.traffic.separation import Conflict
from training.traffic.simulator import Simulator, Track

WARNING_TIME = 25.0  # seconds before the closest point
THREAT = 0.6, 600.0  # miles and feet at that point
CLEAR = 1.0  # miles, and parting
SHIFT = 700.0  # feet
LOWEST = 1000.0  # feet above the airfield; under it there are no advisories


class Advisories:
    """One comes only after separation is lost, so it never saves the trainee's grade."""

    def __init__(self, simulator: Simulator, radio: Radio, wording: PilotWording) -> None:
        self._simulator, self._radio, self._wording = simulator, radio, wording
        self._floor = simulator.exercise.sector.elevation + LOWEST

    def follow(
        self,
        time: float,
        pilots: Mapping[str, Pilot],
        tracks: Mapping[str, Track],
        conflicts: Sequence[Conflict],
    ) -> Iterator[Event]:
        for callsign, pilot in pilots.items():
            if pilot.threat and _is_clear(tracks[callsign], tracks.get(pilot.threat)):
                self._resume(time, pilot, tracks[callsign])
        for conflict in (each for each in conflicts if each.lost):
            lower, upper = sorted(map(tracks.__getitem__, conflict.callsigns), key=_altitude)
            engaged = pilots[lower.callsign].threat or pilots[upper.callsign].threat
            if not engaged and lower.altitude > self._floor and _is_threat(lower, upper):
                down = max(self._floor, lower.altitude - SHIFT)
                self._avoid(time, pilots[upper.callsign], upper, lower, upper.altitude + SHIFT)
                self._avoid(time, pilots[lower.callsign], lower, upper, down)
                yield Event(time, "advisory", upper.callsign, other=lower.callsign)

    def _avoid(self, time: float, pilot: Pilot, own: Track, threat: Track, feet: float) -> None:
        pilot.threat, pilot.unbidden_at = threat.callsign, time
        verb = "CLIMB" if feet > own.altitude else "DESCEND"
        fly_unbidden(self._simulator, pilot, verb, Level(round(feet), "FT"))
        self._say(time, pilot, self._wording.call(own, "advisory"))

    def _resume(self, time: float, pilot: Pilot, track: Track) -> None:
        pilot.threat, level = None, pilot.cockpit.cleared.level
        fly_unbidden(self._simulator, pilot, "MAINTAIN", level)
        carry_on = Instruction.of(Command(track.callsign, "CONTINUE"))
        if track.phase == "final" and self._simulator.can_fly(carry_on):
            self._simulator.obey(track.callsign, [carry_on])
        self._say(time, pilot, self._wording.clear_of_conflict(track, level))

    def _say(self, time: float, pilot: Pilot, text: str) -> None:
        if pilot.on_frequency:
            self._radio.answer(Event(time, "pilot", pilot.strip.callsign, text, "report"))


def _altitude(track: Track) -> float:
    return track.altitude


def _closest_point(one: Track, other: Track) -> tuple[float, float]:
    """In how many seconds, which is 0 once they are parting, and how many miles apart."""
    own, theirs = (complex(*CENTRE.moved(t.course, t.ground_speed / 3600)) for t in (one, other))
    apart, closing = complex(*other.position) - complex(*one.position), own - theirs
    seconds = max(0.0, (apart / closing).real) if closing else 0.0
    return seconds, abs(apart - closing * seconds)


def _is_threat(lower: Track, upper: Track) -> bool:
    seconds, miles = _closest_point(lower, upper)
    feet = upper.altitude - lower.altitude + (upper.climb_rate - lower.climb_rate) * seconds / 60
    near = miles < THREAT[0] and abs(feet) < THREAT[1]
    return near and seconds < WARNING_TIME and not (lower.visual or upper.visual)


def _is_clear(own: Track, threat: Track | None) -> bool:
    if threat is None or threat.on_ground or own.on_ground:
        return True
    return _closest_point(own, threat)[1] > CLEAR and not _closest_point(own, threat)[0]
