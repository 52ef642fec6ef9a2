"""Work that was put out of sight and not done. It costs no points, but the run is no pass."""

from collections.abc import Iterator, Sequence

from phrasebooks import Message
from training.results.records import Event, Target
from training.traffic.separation import Conflict


def given_away(target: Target, time: float) -> Iterator[Event]:
    """Of an aircraft that has just left the scope."""
    strip = target.strip
    if strip.handed_to and any(task.kind == "establish" for task in strip.to_do):
        text = Message(
            "{0} was handed off, and never reached the final approach. Keep an arrival until it "
            "is cleared for the approach and on its way to the centreline.",
            strip.callsign,
        )
        yield Event.saying(time, "unfinished", text, strip.callsign)


def left_in_conflict(conflicts: Sequence[Conflict], time: float) -> Iterator[Event]:
    for one, other in (conflict.callsigns for conflict in conflicts if not conflict.lost):
        text = Message(
            "The run was ended with {0} and {1} in conflict. Separate them first.", one, other
        )
        yield Event.saying(time, "unfinished", text, one)
