"""What the aircraft's labels say, and where they go so that each can be read."""

import math
from collections.abc import Sequence
from functools import cache
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from phrasebooks.instructions import Level
from phrasebooks.instructions.measures import FEET
from training.results.records import Target

Box = tuple[float, float, float, float]  # left, top, right, bottom, in pixels

LEVEL_RATE = 100  # feet a minute, below which no arrow is shown
CLEARANCES = {
    "APPROACH": "ILS",
    "CONTINUE": "CONT",
    "LAND": "LAND",
    "INTERCEPT": "LOC",
    "GO_AROUND": "G/A",
    "TOUCH_AND_GO": "T&G",
    "JOIN": "JOIN",
    "TAXI": "TAXI",
    "LINE_UP": "L/U",
    "TAKE_OFF": "T/O",
    "HOLD_POSITION": "HOLD",
    "CANCEL_TAKE_OFF": "HOLD",
    "STOP": "STOP",
}
EMERGENCY_CODES = {"7500": "HIJ", "7600": "RDO", "7700": "EMG"}

LEADERS = (
    18,
    34,
    58,
    90,
    130,
    175,
    220,
)  # pixels from the aircraft to the nearest edge of its label
DIRECTIONS = 24  # around an aircraft, in which its label may lie
PATIENCE = 10  # layouts
# A label pays for each square pixel that it covers, and for each pixel of leader.
ON_LABEL, ON_AIRCRAFT, OFF_SCOPE, ON_CLUTTER, LEADER = 200.0, 100.0, 200.0, 0.8, 3.0
LEAST_GAIN = 60.0  # what a move must gain, or labels would hop about
SYMBOL = 7.0  # half the side of the room that an aircraft's symbol needs

_MARGINS = np.array([-2, -2, 2, 2], np.float32)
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
    """Callsign and wake; level, trend and cleared level; ground speed and clearance."""
    track, strip = target.track, target.strip
    metric = strip.level.unit == "M"
    height = round(track.altitude / FEET["M"] / 10) * 10 if metric else round(track.altitude / 100)
    rate = track.climb_rate
    trend = "↑" if rate > LEVEL_RATE else "↓" if rate < -LEVEL_RATE else " "
    # In the circuit the pilot chooses the level.
    cleared = "" if track.visual and track.phase != "climb_out" else level_text(strip.level)
    steering = f"H{strip.heading:03}" if strip.heading else (strip.fix or "")[:5]
    alert = EMERGENCY_CODES.get(strip.squawk or "", "ID" if track.identing else "")
    steering = CLEARANCES.get(strip.clearance or "", steering)
    return (
        f"{track.callsign} {track.wake} {alert}".rstrip(),
        f"{height:03}{trend}{cleared}".rstrip(),
        f"{round(track.ground_speed):03} {steering}".rstrip(),
    )


class Tag(NamedTuple):
    """A label to place: its aircraft's position and its own size, in pixels."""

    callsign: str
    x: float
    y: float
    width: float
    height: float


class LabelPlacer:
    """Puts each label where it covers least, and moves it only to a clearly better place."""

    def __init__(self) -> None:
        self._slots: dict[str, int] = {}
        self._round = 0

    def place(
        self, tags: Sequence[Tag], clutter: Sequence[Box], reserved: Sequence[Box], bounds: Box
    ) -> dict[str, Box]:
        """`clutter` is to be left uncovered if possible; `reserved` count as other labels."""
        if not tags:
            return {}
        slots = [self._slots.get(tag.callsign, 0) for tag in tags]
        board = _Board(tags, slots, clutter, reserved, bounds)
        self._round += 1
        # A label that is in no other's way looks for a better place only now and then.
        new = [index for index, tag in enumerate(tags) if tag.callsign not in self._slots]
        hopeful = range(self._round % PATIENCE, len(tags), PATIENCE)
        for index in sorted({*board.troubled(), *hopeful, *new}):
            board.improve(index)
        for index in board.troubled(margins=False):  # a later move may have made room
            board.improve(index)
        self._slots = {tag.callsign: slot for tag, slot in zip(tags, board.slots, strict=True)}
        return {tag.callsign: tuple(board.things[n].tolist()) for n, tag in enumerate(tags)}


class _Board:
    """For one picture: the places that each label could take, and the cost of each."""

    def __init__(
        self,
        tags: Sequence[Tag],
        slots: list[int],
        clutter: Sequence[Box],
        reserved: Sequence[Box],
        bounds: Box,
    ) -> None:
        points = np.array([(tag.x, tag.y) for tag in tags])
        self.slots = slots
        self._solid = slice(2 * len(tags) + len(reserved))  # all things but the clutter
        self._corners = np.tile(points, 2).astype(np.float32)
        self._places = [_places(tag.width, tag.height) for tag in tags]
        self._bounds = np.array(bounds, np.float32) - _MARGINS
        taken = np.array([places[slot] for places, slot in zip(self._places, slots, strict=True)])
        groups = (
            (taken + self._corners, ON_LABEL),
            (np.array(reserved), ON_LABEL),
            (np.hstack([points - SYMBOL, points + SYMBOL]), ON_AIRCRAFT),
            (np.reshape(clutter, (-1, 4)), ON_CLUTTER),
        )
        self.things = np.concatenate(
            [boxes for boxes, _ in groups], dtype=np.float32
        )  # labels first
        self._prices = np.concatenate([np.full(len(b), price, np.float32) for b, price in groups])

    def troubled(self, margins: bool = True) -> list[int]:
        """The labels that cover a label or an aircraft, or hang over the edge."""
        count, solid = len(self.slots), self._solid
        covered = _overlaps(self.things[:count] + _MARGINS * margins, self.things[solid])
        np.fill_diagonal(covered, 0)
        costs = covered @ self._prices[solid] + self._outside(self.things[:count])
        return np.flatnonzero(costs > LEAST_GAIN).tolist()

    def improve(self, index: int) -> None:
        options = self._places[index] + self._corners[index]
        slot, labels = self.slots[index], len(self.slots)
        costs = self._outside(options) + LEADER * _LENGTHS
        self.things[index] = 0  # it cannot be in its own way
        to_beat = costs[slot] + self._cover(options[slot, None], slice(None))[0] - LEAST_GAIN
        rivals = np.arange(len(options))
        # The other labels alone rule out most places, so they are counted first.
        for part in (slice(labels), slice(labels, None)):
            rivals = rivals[costs[rivals] < to_beat]
            if len(rivals):
                costs[rivals] += self._cover(options[rivals], part)
        if len(rivals) and costs[rivals].min() < to_beat:
            self.slots[index] = slot = int(rivals[costs[rivals].argmin()])
        self.things[index] = options[slot]

    def _outside(self, boxes: NDArray[np.floating]) -> NDArray[np.floating]:
        whole = (boxes[:, 2] - boxes[:, 0]) * (boxes[:, 3] - boxes[:, 1])
        return OFF_SCOPE * (whole - _overlaps(boxes, self._bounds[None])[:, 0])

    def _cover(self, boxes: NDArray[np.floating], part: slice) -> NDArray[np.floating]:
        return _overlaps(boxes + _MARGINS, self.things[part]) @ self._prices[part]


@cache
def _places(width: float, height: float) -> NDArray[np.float32]:
    """The boxes that a label of this size can take, around an aircraft at (0, 0)."""
    half = np.array([width, height]) / 2
    centres = _AWAY * _LENGTHS[:, None] + _BEYOND * half
    return np.concatenate([centres - half, centres + half], 1, dtype=np.float32)


def _overlaps(boxes: NDArray[np.floating], others: NDArray[np.floating]) -> NDArray[np.floating]:
    """The area that each of `boxes` (n, 4) shares with each of `others` (m, 4), as (n, m)."""
    left, top, right, bottom = boxes.T[:, :, None]
    width = np.minimum(right, others[:, 2]) - np.maximum(left, others[:, 0])
    height = np.minimum(bottom, others[:, 3]) - np.maximum(top, others[:, 1])
    return np.maximum(width, 0) * np.maximum(height, 0)
