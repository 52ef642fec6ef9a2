"""Which aircraft are too close, and which soon will be."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from training.traffic.plan import Exercise
from training.traffic.simulator import Track

LOOK_AHEAD = np.arange(0, 91, 10)  # seconds
FAR_AHEAD = np.arange(0, 601, 15)
VISUAL_MINIMA = 0.5, 500.0  # miles and feet, for an aircraft that the tower has in sight
HEIGHT_KEEPING = 100.0  # feet forgiven, which also lets 300 m pass for 1,000 ft


@dataclass(frozen=True)
class Conflict:
    callsigns: tuple[str, str]
    lost: bool  # False while it is only a warning
    miles: float
    feet: float


def find_conflicts(
    tracks: Sequence[Track], miles: float, feet: float, ahead: NDArray[np.int_] = LOOK_AHEAD
) -> tuple[Conflict, ...]:
    """Pairs inside both minima now, or at a moment `ahead` if they fly straight on."""
    airborne = sorted((t for t in tracks if not t.on_ground), key=lambda t: t.callsign)
    if not airborne:
        return ()
    places, heights = _places(airborne, ahead), _heights(airborne, ahead)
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


def not_yet_clear(tracks: Sequence[Track], exercise: Exercise) -> set[str]:
    """Those in the airspace with a conflict in the next ten minutes, which no handoff solves."""
    inside = [track for track in tracks if exercise.sector.contains(track.position)]
    found = find_conflicts(inside, exercise.minimum_miles, exercise.minimum_feet, FAR_AHEAD)
    ours = found if exercise.position != "tower" else ()  # whose departures are radar's to part
    return {callsign for conflict in ours for callsign in conflict.callsigns}


def _places(tracks: Sequence[Track], ahead: NDArray[np.int_]) -> NDArray[np.complex64]:
    """As x + iy, for each aircraft and each moment of the look ahead."""
    x, y, course, knots = np.array([(*t.position, t.course, t.ground_speed) for t in tracks]).T
    a_second = 1j * np.exp(-1j * np.radians(course)) * knots / 3600
    return np.asarray((x + 1j * y)[:, None] + a_second[:, None] * ahead, np.complex64)


def _heights(tracks: Sequence[Track], ahead: NDArray[np.int_]) -> NDArray[np.float64]:
    """Likewise, levelling off where the pilot will."""
    rows = [
        (
            t.altitude,
            t.climb_rate,
            0 if t.phase == "final" and t.climb_rate < 0 else t.target_altitude,
        )
        for t in tracks
    ]
    now, rate, limit = np.array(rows, float).T[:, :, None]
    return np.clip(now + rate * ahead / 60, np.minimum(now, limit), np.maximum(now, limit))
