"""Wake turbulence: distances on approach, and times between departures."""

from collections.abc import Iterator, Sequence

from phrasebooks import Message
from training.airspace.geometry import turn_to
from training.airspace.sector import Runway
from training.exercise.rules.facts import Breach, Clearance, Scene
from training.results.timeline import clock
from training.traffic.flying.ground import latest_lift_off
from training.traffic.simulator import Notice, Track

# By the categories of the leader and the follower. J is super.
MILES = {"JH": 5, "JM": 7, "JL": 8, "HH": 4, "HM": 5, "HL": 6, "ML": 5}
MINUTES = {"JH": 2, "JM": 3, "JL": 3, "HM": 2, "HL": 2, "ML": 2}
FORGIVEN = 0.05  # miles
IN_TRAIL = 0.4, 30.0  # miles beside the leader's track, and degrees from it
WAKE_DEPTH = 900.0  # feet under the leader; 1,000 is clear of it
TIME_TO_ACT = 30.0  # seconds after an aircraft appears, since it may appear too close


class WakeWatch:
    """Each pair is charged once."""

    def __init__(self) -> None:
        self._first_seen: dict[str, float] = {}
        self._departures: dict[str, list[tuple[float, Track]]] = {}  # by runway
        self._departed: set[str] = set()
        self._charged: set[tuple[str, str]] = set()
        self.cleared_too_soon: set[str] = set()  # so their lift-off is not charged again

    def against_take_off(self, clearance: Clearance, scene: Scene) -> Iterator[Breach]:
        """The minutes run from lift-off to lift-off, so the clearance may come before their end."""
        track = clearance.target.track
        if not clearance.of("TAKE_OFF"):
            return
        lift_off = scene.time + latest_lift_off(track, scene.exercise.wind.surface.knots)
        for _, leader, minutes in self._too_soon(lift_off, track, track.runway or "")[-1:]:
            text = Message(
                "{0} was cleared for take-off too soon, into the wake of {1}. Hold it, so that it "
                "is not airborne until {2} minutes after it.",
                *(track.callsign, leader, minutes),
            )
            yield Breach("wake", track.callsign, text, leader)

    def watch(self, scene: Scene, notices: Sequence[Notice]) -> Iterator[Breach]:
        for callsign in scene.targets:
            self._first_seen.setdefault(callsign, scene.time)
        for notice in notices:
            if notice.kind == "airborne":
                yield from self._depart(
                    scene.time, scene.targets[notice.callsign].track, notice.detail
                )
        tracks = [
            target.track
            for callsign, target in scene.targets.items()
            if scene.time >= self._first_seen[callsign] + TIME_TO_ACT
        ]
        for leader, follower, miles in too_close(tracks, scene):
            pair = leader.callsign, follower.callsign
            by_time = follower.callsign in self._departed and follower.phase != "final"
            if pair not in self._charged and not by_time:
                self._charged.add(pair)
                text = Message(
                    "{0} came closer than {2} NM behind {1}, into its wake. Slow it down or "
                    "turn it in later; on final, send it around in time.",
                    *(follower.callsign, leader.callsign, miles),
                )
                yield Breach("wake", follower.callsign, text, leader.callsign)

    def _depart(self, time: float, track: Track, runway: str) -> Iterator[Breach]:
        for seconds, leader, minutes in self._too_soon(time, track, runway)[-1:]:
            text = Message(
                "{0} took off {2} after {1}, into its wake. Hold it until {3} minutes have passed.",
                *(track.callsign, leader, clock(seconds), minutes),
            )
            if track.callsign not in self.cleared_too_soon:
                yield Breach("wake", track.callsign, text, leader)
        self.cleared_too_soon.discard(track.callsign)
        self._departures.setdefault(runway, []).append((time, track))
        self._departed.add(track.callsign)

    def _too_soon(self, lift_off: float, track: Track, runway: str) -> list[tuple[float, str, int]]:
        """The seconds after each leader whose wake is still there, its callsign and its minutes."""
        return [
            (lift_off - then, leader.callsign, minutes)
            for then, leader in self._departures.get(runway, ())
            if lift_off - then < 60 * (minutes := MINUTES.get(leader.wake + track.wake, 0))
        ]


def too_close(
    tracks: Sequence[Track], scene: Scene, margin: float = -FORGIVEN
) -> Iterator[tuple[Track, Track, int]]:
    """Leader, follower and their minimum. A pilot in the visual circuit keeps clear unaided."""
    flying = [track for track in tracks if not track.on_ground and scene.exercise.sector.runways]
    for follower in (track for track in flying if not track.visual):
        for leader in flying:
            miles = MILES.get(leader.wake + follower.wake)
            near = miles and leader.position.distance(follower.position) < miles + margin
            if miles and near and leader is not follower and _follows(follower, leader):
                yield leader, follower, miles


def _follows(follower: Track, leader: Track) -> bool:
    behind, beside = Runway("", leader.course, leader.position).locate(follower.position)
    if behind <= 0:
        return False
    if follower.phase == leader.phase == "final":
        return follower.runway == leader.runway
    same_way = abs(turn_to(follower.course, leader.course)) < IN_TRAIL[1]
    under = -100 < leader.altitude - follower.altitude < WAKE_DEPTH
    return same_way and under and abs(beside) < IN_TRAIL[0]
