"""Joining final from vectors: at 45 degrees or less, level, and from below the glide path."""

from collections.abc import Iterator

from phrasebooks import Message
from training.airspace.geometry import turn_to
from training.airspace.sector import Runway
from training.exercise.rules.facts import Breach, Scene
from training.results.records import Target
from training.traffic.simulator import Track

STEEPEST = 45  # degrees
LEVEL_WITHIN = 200.0  # feet of the cleared level, and likewise above the glide path
REACH = 2.0, 25.0  # miles out, between which a pilot would try to join
VECTORED = ("heading", "route")


def bad_intercept(before: Track, now: Target, scene: Scene) -> Iterator[Breach]:
    """Between two steps, for an aircraft that is cleared for an instrument approach."""
    track, runway = now.track, scene.runway_of(now.track)
    if runway is None or before.phase not in VECTORED:
        return
    to_go, right = runway.locate(track.position)
    crossed = right * runway.locate(before.position)[1] < 0 and REACH[0] < to_go < REACH[1]
    joined = track.phase == "final"
    if not (joined or (crossed and _angle(before, runway) > 2 * STEEPEST)):
        return
    if text := _fault(before, runway):
        yield Breach("bad_intercept", track.callsign, text)


def _angle(track: Track, runway: Runway) -> int:
    """The wind's drift is not held against the controller."""
    return round(min(abs(turn_to(way, runway.heading)) for way in (track.heading, track.course)))


def _fault(track: Track, runway: Runway) -> Message | None:
    angle, (to_go, right) = _angle(track, runway), runway.locate(track.position)
    glide_path = runway.glide_path(to_go)
    if angle > STEEPEST:
        heading = round(runway.heading + (-30 if right > 0 else 30)) % 360 or 360
        return Message(
            "{0} met the final approach track at {1}°. Turn it to within 45° first, "
            "such as heading {2}.",
            *(track.callsign, angle, f"{heading:03}"),
        )
    if track.altitude > glide_path + LEVEL_WITHIN:
        return Message(
            "{0} joined final {1} ft above the glide path. Descend it sooner, or turn it in "
            "farther out.",
            *(track.callsign, round(round(track.altitude - glide_path), -2)),
        )
    if abs(track.altitude - track.target_altitude) > LEVEL_WITHIN:
        return Message(
            "{0} joined final before it was level. Descend it sooner, or turn it in later.",
            track.callsign,
        )
    return None
