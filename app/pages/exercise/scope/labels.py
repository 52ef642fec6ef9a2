"""What the aircraft's labels say, and where they go so that each can be read."""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from training.exercise import Level, Target
from training.exercise.plan import FEET

Box = tuple[float, float, float, float]  # left, top, right, bottom, in pixels

LEVEL_RATE = 100  # feet a minute, below which no arrow is shown
CLEARANCES = {"APPROACH": "ILS", "CONTINUE": "CONT", "LAND": "LAND", "GO_AROUND": "G/A"}

LEADERS = (18, 34, 58, 90, 130, 180)  # pixels from the aircraft to the nearest edge of its label
DIRECTIONS = 16
MARGIN = 2.0
# A label pays for each square pixel that it covers, and for each pixel of leader.
ON_LABEL, ON_AIRCRAFT, OFF_SCOPE, ON_CLUTTER, LEADER = 200.0, 100.0, 200.0, 0.8, 3.0
RESTLESSNESS = 60.0  # what a move must gain, or labels would hop about
SYMBOL = 7.0  # half the side of the room that an aircraft's symbol needs

_LENGTHS = np.repeat(LEADERS, DIRECTIONS).astype(float)
# From up and to the right, which is where a label goes when nothing is in its way.
_ANGLES = np.tile(np.arange(DIRECTIONS) * 2 * math.pi / DIRECTIONS - math.pi / 4, len(LEADERS))
_AWAY = np.stack([np.cos(_ANGLES), np.sin(_ANGLES)], axis=1)
# How far the label's centre lies beyond the end of the leader, in halves of its size.
_BEYOND = _AWAY / np.abs(_AWAY).max(axis=1, keepdims=True)


def level_text(level: Level) -> str:
    if level.unit == "M":
        return f"{level.value}m"
    return f"F{level.value:03}" if level.unit == "FL" else f"A{level.value // 100:02}"


def label_lines(target: Target) -> tuple[str, str, str]:
    """The callsign; the level, its trend and the cleared level; the speed and the clearance."""
    track, strip = target.track, target.strip
    metric = strip.level.unit == "M"
    height = round(track.altitude / FEET["M"] / 10) * 10 if metric else round(track.altitude / 100)
    rate = track.climb_rate
    trend = "↑" if rate > LEVEL_RATE else "↓" if rate < -LEVEL_RATE else " "
    steering = f"H{strip.heading:03}" if strip.heading else (strip.fix or "")[:5]
    return (
        track.callsign,
        f"{height:03}{trend}{level_text(strip.level)}",
        f"{round(track.speed):03} {CLEARANCES.get(strip.clearance or '', steering)}".rstrip(),
    )


class Tag(NamedTuple):
    """A label to place: its aircraft's position and its own size, in pixels."""

    callsign: str
    x: float
    y: float
    width: float
    height: float


class LabelPlacer:
    """Each label takes the cheapest of a ring of places, and stays until a better one opens."""

    def __init__(self) -> None:
        self._slots: dict[str, int] = {}

    def place(self, tags: Sequence[Tag], clutter: Sequence[Box], bounds: Box) -> dict[str, Box]:
        """`clutter` is what a label should leave uncovered if it can: vectors, trails, names."""
        if not tags:
            return {}
        points = np.array([(tag.x, tag.y) for tag in tags])
        halves = np.array([(tag.width / 2, tag.height / 2) for tag in tags])[:, None]
        centres = points[:, None] + _AWAY * _LENGTHS[:, None] + _BEYOND * halves
        options = np.concatenate([centres - halves, centres + halves], axis=2).astype(np.float32)
        padded = options + np.array([-MARGIN, -MARGIN, MARGIN, MARGIN], np.float32)
        slots = [self._slots.get(tag.callsign, 0) for tag in tags]

        symbols = np.hstack([points - SYMBOL, points + SYMBOL])
        labels = options[np.arange(len(tags)), slots]
        things = np.vstack([labels, symbols, np.reshape(clutter, (-1, 4))]).astype(np.float32)
        prices = np.repeat([ON_LABEL, ON_AIRCRAFT, ON_CLUTTER], [*[len(tags)] * 2, len(clutter)])
        inside = _overlaps(options.reshape(-1, 4), np.array([bounds])).reshape(len(tags), -1)
        own_costs = OFF_SCOPE * (4 * halves.prod(axis=2) - inside) + LEADER * _LENGTHS

        for _ in range(2):  # a label that moves may make room for one that was placed before it
            moved = False
            for index, slot in enumerate(slots):
                things[index] = 0
                costs = own_costs[index]
                now = costs[slot] + _overlaps(padded[index, slot, None], things)[0] @ prices
                if now > LEADER * LEADERS[0] + RESTLESSNESS:
                    # Only a place that would be cheaper even with nothing under it can win.
                    open_slots = np.flatnonzero(costs < now - RESTLESSNESS)
                    costs = (
                        costs[open_slots] + _overlaps(padded[index, open_slots], things) @ prices
                    )
                    if len(costs) and costs.min() < now - RESTLESSNESS:
                        slots[index], moved = int(open_slots[costs.argmin()]), True
                things[index] = options[index, slots[index]]
            if not moved:
                break
        self._slots = {tag.callsign: slot for tag, slot in zip(tags, slots, strict=True)}
        return {tag.callsign: tuple(things[index].tolist()) for index, tag in enumerate(tags)}


def _overlaps(boxes: NDArray[np.floating], others: NDArray[np.floating]) -> NDArray[np.floating]:
    """The area that each of `boxes` (n, 4) shares with each of `others` (m, 4), as (n, m)."""
    left, top, right, bottom = boxes.T[:, :, None]
    width = np.minimum(right, others[:, 2]) - np.maximum(left, others[:, 0])
    height = np.minimum(bottom, others[:, 3]) - np.maximum(top, others[:, 1])
    return np.maximum(width, 0) * np.maximum(height, 0)
