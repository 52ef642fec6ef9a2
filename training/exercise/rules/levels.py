"""Levels: the minimum vectoring altitude, and the QNH."""

from collections.abc import Iterator

from phrasebooks import Message
from phrasebooks.instructions import LEVEL_TYPES, Level
from training.airspace.geometry import distance_to_line
from training.airspace.sector import Sector
from training.exercise.rules.facts import Breach, Clearance, Scene
from training.traffic.flying.circuit import LOW_CIRCUIT
from training.traffic.plan import SAME_PRESSURE, STANDARD_PRESSURE
from training.traffic.separation import HEIGHT_KEEPING
from training.traffic.simulator import VISUAL_PHASES, Track

VECTORED = ("heading", "route", "hold")
ON_THE_LEG = 2.5  # miles to either side
ROUNDING = 30.0  # feet, so that 450 m passes for 1,500 ft


def below_minimum(clearance: Clearance, scene: Scene) -> Iterator[Breach]:
    """The circuit is flown at its own level, however low that is."""
    told, track = clearance.of(*LEVEL_TYPES, "CROSS"), clearance.target.track
    if told is None or told.details.get("limit") == "OR_ABOVE":
        return
    areas, runway = scene.exercise.sector.minimum_areas, scene.runway_of(track)
    # It may be on its way to a lower area. `too_low` sees where it really gets to.
    lowest = min([scene.exercise.usual_minimum, *(area.feet for area in areas)])
    by_eye = track.on_ground or track.phase in (*VISUAL_PHASES, "orbit") or clearance.of("JOIN")
    if by_eye or scene.exercise.position == "tower":
        runways = [runway] if runway else scene.exercise.sector.runways.values()
        lowest = min([lowest, *(each.circuit_level.feet for each in runways)])
        if track.wake == "L":  # light aircraft have a lower circuit
            lowest = min(lowest, scene.exercise.sector.elevation + LOW_CIRCUIT)
    if told.value.feet < lowest - ROUNDING:
        text = Message(
            "{0} was cleared to {1}, where it is not safe from the ground. Give {2} or higher, "
            "and leave the rest of the descent to the approach.",
            *(clearance.callsign, level_text(told.value), level_text(Level(round(lowest), "FT"))),
        )
        yield Breach("below_minimum", clearance.callsign, text)


def too_low(before: Track, now: Track, scene: Scene) -> Iterator[Breach]:
    """It sinks below an area's minimum, or is flown into an area with a higher one."""
    exercise = scene.exercise
    if not exercise.sector.minimum_areas or exercise.position == "tower":
        return
    if now.phase not in VECTORED or _is_on_procedure(now, exercise.sector):
        return
    lowest = exercise.minimum_at(now.position)
    was_safe = before.altitude >= exercise.minimum_at(before.position) - HEIGHT_KEEPING
    if was_safe and now.altitude < lowest - HEIGHT_KEEPING:
        text = Message(
            "{0} flew below {1}, the minimum altitude where it was. Keep it at that or higher "
            "until it is clear of the area.",
            *(now.callsign, level_text(Level(round(lowest), "FT"))),
        )
        yield Breach("below_minimum", now.callsign, text)


def _is_on_procedure(track: Track, sector: Sector) -> bool:
    """On a published leg, which clears the ground by itself."""
    if track.phase != "route" or not track.route:
        return False
    to = sector.fixes[track.route[0]]
    starts = [runway.threshold for runway in sector.runways.values()]
    return any(
        distance_to_line(track.position, start, to) < ON_THE_LEG
        for procedure in sector.procedures.values()
        for way in procedure.ways
        if track.route[0] in way
        for index in [way.index(track.route[0])]
        for start in (
            [sector.fixes[way[index - 1]]] if index else starts * (procedure.kind == "SID")
        )
    )


def missing_qnh(clearance: Clearance, scene: Scene, has_qnh: bool) -> Iterator[Breach]:
    """`has_qnh`: the aircraft has been given one before."""
    callsign, qnh = clearance.callsign, scene.exercise.qnh
    level, given = clearance.of(*LEVEL_TYPES, "CROSS"), clearance.of("QNH")
    if given and _is_wrong(given.value.hectopascals, clearance, qnh):
        text = Message(
            "{0} was given QNH {1}, so its altimeter is wrong. Give QNH {2}.",
            *(callsign, given.value.value, qnh),
        )
        yield Breach("missing_qnh", callsign, text)
    transition = scene.exercise.sector.transition_altitude
    if level and level.value.unit == "FL" and level.value.feet < (transition or 0):
        text = Message(
            "{0} was cleared to {1}, which is below the transition altitude of {2}. "
            "Give an altitude, on QNH {3}.",
            *(
                callsign,
                level_text(level.value),
                level_text(Level(round(transition or 0), "FT")),
                qnh,
            ),
        )
        yield Breach("missing_qnh", callsign, text)
    from_flight_level = clearance.target.strip.level.unit == "FL"
    if level and level.value.unit != "FL" and from_flight_level and not (given or has_qnh):
        text = Message(
            "{0} was cleared from a flight level to {1} with no QNH. "
            "Give QNH {2} with the first altitude.",
            *(callsign, level_text(level.value), qnh),
        )
        yield Breach("missing_qnh", callsign, text)


def _is_wrong(hectopascals: float, clearance: Clearance, qnh: int) -> bool:
    """An exercise with the standard pressure may simply not have given one."""
    strip = clearance.target.strip
    asked = [int(task.value or 0) for task in (*strip.to_do, *strip.done) if task.kind == "qnh"]
    right = any(abs(hectopascals - each) <= SAME_PRESSURE for each in (qnh, *asked))
    return qnh != STANDARD_PRESSURE and not right


def level_text(level: Level) -> Message:
    if level.unit == "FL":
        return Message("flight level {0}", level.value)
    return Message("{0} m", level.value) if level.unit == "M" else Message("{0} ft", level.value)
