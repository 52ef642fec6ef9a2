"""Which aircraft are too close, and which soon will be."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import combinations

from training.exercise.traffic.engine import Track

LOOK_AHEAD = range(10, 91, 10)  # seconds
HEIGHT_KEEPING = 100.0  # feet forgiven, which also lets 300 m pass for 1,000 ft


@dataclass(frozen=True)
class Conflict:
    callsigns: tuple[str, str]
    lost: bool  # False while it is only a warning
    miles: float
    feet: float


def find_conflicts(tracks: Sequence[Track], miles: float, feet: float) -> tuple[Conflict, ...]:
    """Pairs inside both minima now, or within 90 seconds if they fly straight on."""
    airborne = sorted((t for t in tracks if t.phase != "landed"), key=lambda t: t.callsign)
    conflicts = []
    for one, other in combinations(airborne, 2):
        apart = one.position.distance(other.position)
        if apart > miles + (one.ground_speed + other.ground_speed) * LOOK_AHEAD[-1] / 3600:
            continue
        lost = _too_close(one, other, 0, miles, feet)
        if lost or any(_too_close(one, other, ahead, miles, feet) for ahead in LOOK_AHEAD):
            height = abs(one.altitude - other.altitude)
            conflicts.append(Conflict((one.callsign, other.callsign), lost, apart, height))
    return tuple(conflicts)


def _too_close(one: Track, other: Track, ahead: float, miles: float, feet: float) -> bool:
    if abs(_altitude(one, ahead) - _altitude(other, ahead)) >= feet - HEIGHT_KEEPING:
        return False
    here, there = (t.position.moved(t.heading, t.ground_speed * ahead / 3600) for t in (one, other))
    return here.distance(there) < miles


def _altitude(track: Track, ahead: float) -> float:
    reached = track.altitude + track.climb_rate * ahead / 60
    limit = 0.0 if track.phase == "final" and track.climb_rate < 0 else track.target_altitude
    low, high = sorted((track.altitude, limit))
    return min(max(reached, low), high)
