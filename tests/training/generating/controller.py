"""A plain controller, who types what the strips ask for and does not look for conflicts."""

import math

from phrasebooks import load_phrasebook
from training.exercise.session import Session

BASE = 14.0, 3.5  # miles out and beside the centreline, from where an arrival turns in


def work(store, exercise):
    exercise = exercise.with_ideal_pilots()
    session = Session(store, "Model", exercise, load_phrasebook(exercise.phrasebook))
    duties = {flight.callsign: _duty(flight, session) for flight in exercise.flights}
    while not session.finished:
        for callsign in [target.track.callsign for target in session.picture().targets]:
            if words := next(duties[callsign], None):
                said = session.transmit_text(f"{callsign} {words}")
                assert said.outcome == "accepted", (words, said)
        session.tick(5)
    return session.finish()


def _duty(flight, session):
    """Yields what to say now, or None."""
    exercise, tasks = session.exercise, {task.kind: task for task in flight.tasks}

    def track():
        return next(
            t.track for t in session.picture().targets if t.track.callsign == flight.callsign
        )

    yield None  # it checks in
    if "identify" in tasks:
        yield "identified"
    if "qnh" in tasks:
        yield f"QNH {exercise.qnh}"
    if task := tasks.get("level"):
        feet = task.value * (100 if task.unit == "FL" else 1)
        yield f"{'climb' if feet > track().altitude else 'descend'} {_level(feet, exercise)}"
    if "establish" in tasks:
        yield from _vectors(track, exercise)
    if "land" in tasks or "take_off" in tasks:
        yield from _runway(track, session, flight)
    unit = tasks["contact"].value
    yield f"contact {unit.lower()} {dict(exercise.frequencies)[unit]}"


def _level(feet, exercise):
    above = feet > exercise.sector.transition_altitude
    return f"FL{feet // 100}" if above else f"to {feet} feet"


def _vectors(track, exercise):
    runway = next(iter(exercise.sector.runways.values()))
    side = math.copysign(1, runway.locate(track().position)[1])
    base, far = runway.place(BASE[0], BASE[1] * side), runway.place(BASE[0] + 4, 6 * side)
    final = max(runway.elevation + 2000, exercise.minimum_at(base))
    told = {}

    def steer_for(place):
        while (miles := track().position.distance(place)) > 1.2:
            now = track()
            bearing = now.position.bearing(place)
            ahead = (
                now.position.moved(bearing, step).moved(bearing + 90, beside)
                for step in range(math.ceil(miles))
                for beside in (-2, 0, 2)
            )
            feet = math.ceil(max(final, *map(exercise.minimum_at, ahead)) / 1000) * 1000
            heading = round((bearing - now.drift) / 5) * 5 % 360 or 360
            if feet < told.get("feet", now.altitude - 300):
                told["feet"] = feet
                yield f"descend {_level(feet, exercise)}"
            elif abs(heading - told.get("heading", -99)) > 5:
                told["heading"] = heading
                yield f"fly heading {heading:03}"
            else:
                yield None

    yield "reduce speed to 200 knots"
    yield from steer_for(base)
    while abs(track().climb_rate) > 0:  # too high yet
        yield from steer_for(far)
        yield from steer_for(base)
    yield f"fly heading {round((runway.heading - 35 * side) / 5) * 5 % 360 or 360:03}"
    while abs((track().heading - runway.heading + 180) % 360 - 180) > 42:
        yield None
    yield f"cleared ILS approach runway {runway.name}"
    while track().phase != "final" or abs(runway.locate(track().position)[1]) > 0.1:
        yield None
    yield None


def _runway(track, session, flight):
    runway = session.exercise.sector.runways[flight.runway]

    def others():
        return [t.track for t in session.picture().targets if t.track.callsign != flight.callsign]

    def is_free(miles):
        near = (t for t in others() if t.phase == "final")
        occupied = any(t.on_runway for t in others())
        return not occupied and all(runway.locate(t.position)[0] > miles for t in near)

    if flight.leg == "final":
        yield "continue approach"
        while (
            not is_free(runway.locate(track().position)[0])
            or runway.locate(track().position)[0] > 4
        ):
            yield None
        yield f"runway {runway.name} cleared to land"
        while track().phase != "vacated":
            yield None
        return
    if flight.leg == "parked":
        yield f"taxi to holding point {runway.holding_point or ''} runway {runway.name}"
    while track().phase != "holding_point" or not is_free(5.5):
        yield None
    yield f"runway {runway.name} cleared for take-off"
    while track().on_runway:
        yield None
