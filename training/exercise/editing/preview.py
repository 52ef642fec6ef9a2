"""What an exercise's traffic does if nobody says a word to it."""

import math
from collections.abc import Callable
from dataclasses import dataclass

from training.airspace.geometry import Point
from training.exercise.radar import Radar
from training.exercise.session import STEP
from training.results.records import Picture, Strip, Target
from training.traffic.model import TrafficModel
from training.traffic.plan import Exercise

SWEEP = 2.0  # seconds between looks at the separation
MOST_PICTURES = 1200  # a long exercise keeps only every second or third sweep


@dataclass(frozen=True)
class Encounter:
    """Where and when a pair loses separation."""

    time: float
    callsigns: tuple[str, str]
    place: Point


@dataclass(frozen=True)
class Preview:
    pictures: tuple[Picture, ...] = ()
    interval: float = SWEEP  # seconds between them
    encounters: tuple[Encounter, ...] = ()

    def at(self, time: float) -> Picture:
        """The first picture at or after `time`, so that what has happened by then is in it."""
        number = math.ceil(time / self.interval)
        return self.pictures[number] if number < len(self.pictures) else Picture(time)


def fly_uncontrolled(exercise: Exercise, progress: Callable[[float], None]) -> Preview:
    """In the built-in model, with the steps of a real run."""
    model, radar = TrafficModel(exercise), Radar(exercise)
    strips = {f.callsign: Strip(f.callsign, f.cleared or f.level) for f in exercise.flights}
    sweeps = math.ceil(exercise.duration / SWEEP)
    stride, pictures, encounters = math.ceil(sweeps / MOST_PICTURES), [], []
    for sweep in range(sweeps + stride):
        progress(sweep / (sweeps + stride))
        time, tracks = sweep * SWEEP, model.tracks()
        if model.exhausted and not tracks:
            break
        for event in radar.sweep(time, tracks):
            if event.kind == "separation_lost" and time <= exercise.duration:
                one, other = (t for t in tracks if t.callsign in (event.callsign, event.other))
                (x1, y1), (x2, y2) = one.position, other.position
                between = Point((x1 + x2) / 2, (y1 + y2) / 2)
                encounters.append(Encounter(time, (one.callsign, other.callsign), between))
        if sweep % stride == 0:
            targets = (
                Target(t, strips[t.callsign], radar.trails.get(t.callsign, ())) for t in tracks
            )
            pictures.append(Picture(time, tuple(targets), radar.conflicts, radar.blocked))
        for _ in range(round(SWEEP / STEP)):
            model.step(STEP)
    return Preview(tuple(pictures), stride * SWEEP, tuple(encounters))
