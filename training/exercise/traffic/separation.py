"""Which aircraft are too close, and which soon will be."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import combinations

from training.exercise.geometry import Point
from training.exercise.traffic.engine import Track

LOOK_AHEAD = range(0, 91, 10)  # seconds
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
    heights = {track.callsign: _heights(track) for track in airborne}
    feet -= HEIGHT_KEEPING
    conflicts = []
    for one, other in combinations(airborne, 2):
        apart = math.dist(one.position, other.position)
        if apart > miles + (one.ground_speed + other.ground_speed) * LOOK_AHEAD[-1] / 3600:
            continue
        for ahead, mine, theirs in zip(
            LOOK_AHEAD, heights[one.callsign], heights[other.callsign], strict=True
        ):
            if (
                abs(mine - theirs) < feet
                and math.dist(_place(one, ahead), _place(other, ahead)) < miles
            ):
                height = abs(one.altitude - other.altitude)
                conflicts.append(
                    Conflict((one.callsign, other.callsign), ahead == 0, apart, height)
                )
                break
    return tuple(conflicts)


def _place(track: Track, ahead: float) -> Point:
    return track.position.moved(track.heading, track.ground_speed * ahead / 3600)


def _heights(track: Track) -> list[float]:
    """At each moment of the look ahead, levelling off where the pilot will."""
    if not track.climb_rate:
        return [track.altitude] * len(LOOK_AHEAD)
    limit = 0.0 if track.phase == "final" and track.climb_rate < 0 else track.target_altitude
    low, high = sorted((track.altitude, limit))
    return [min(max(track.altitude + track.climb_rate * t / 60, low), high) for t in LOOK_AHEAD]
