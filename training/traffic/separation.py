"""Which aircraft are too close, and which soon will be."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from training.airspace.geometry import CENTRE
from training.traffic.simulator import Track

LOOK_AHEAD = range(0, 91, 10)  # seconds
VISUAL_MINIMA = 0.5, 500.0  # miles and feet, for an aircraft that the tower has in sight
HEIGHT_KEEPING = 100.0  # feet forgiven, which also lets 300 m pass for 1,000 ft


@dataclass(frozen=True)
class Conflict:
    callsigns: tuple[str, str]
    lost: bool  # False while it is only a warning
    miles: float
    feet: float


def find_conflicts(tracks: Sequence[Track], miles: float, feet: float) -> tuple[Conflict, ...]:
    """Pairs inside both minima now, or within 90 seconds if they fly straight on."""
    airborne = sorted((t for t in tracks if not t.on_ground), key=lambda t: t.callsign)
    if not airborne:
        return ()
    places = np.array([_places(track) for track in airborne])  # (aircraft, moments), x + iy
    heights = np.array([_heights(track) for track in airborne])
    apart, above = (np.abs(each[:, None] - each) for each in (places, heights))
    close = (apart < miles) & (above < feet - HEIGHT_KEEPING)
    visual = np.array([track.visual for track in airborne])
    if visual.any():
        near = (apart < VISUAL_MINIMA[0]) & (above < VISUAL_MINIMA[1] - HEIGHT_KEEPING)
        close &= near | ~(visual[:, None] | visual)[:, :, None]
    return tuple(
        Conflict(
            (airborne[one].callsign, airborne[other].callsign),
            bool(close[one, other, 0]),
            float(apart[one, other, 0]),
            abs(airborne[one].altitude - airborne[other].altitude),
        )
        for one, other in np.argwhere(np.triu(close.any(axis=2), 1)).tolist()
    )


def _places(track: Track) -> list[complex]:
    start = complex(*track.position)
    a_second = complex(*CENTRE.moved(track.course, track.ground_speed / 3600))
    return [start + a_second * ahead for ahead in LOOK_AHEAD]


def _heights(track: Track) -> list[float]:
    """At each moment of the look ahead, levelling off where the pilot will."""
    if not track.climb_rate:
        return [track.altitude] * len(LOOK_AHEAD)
    limit = 0.0 if track.phase == "final" and track.climb_rate < 0 else track.target_altitude
    low, high = sorted((track.altitude, limit))
    return [min(max(track.altitude + track.climb_rate * t / 60, low), high) for t in LOOK_AHEAD]
