"""One step of a flight: where its pilot steers in each phase, and at what level and speed."""

from collections.abc import Iterator

from training.airspace.geometry import turn_to
from training.airspace.sector import Hold, Runway, Sector
from training.traffic.flying import circuit, procedures, profile
from training.traffic.flying.aircraft import Aircraft, Pace
from training.traffic.flying.steering import join_line, reaches
from training.traffic.performance import EXPEDITED
from training.traffic.simulator import CIRCUIT_LEGS, Notice

FIRST_TURN = 500.0  # feet above the runway, below which a departure keeps straight


def fly(aircraft: Aircraft, sector: Sector, seconds: float) -> list[Notice]:
    """Steer and move one aircraft that is in the air."""
    intent = aircraft.intent
    notices = [] if intent.orbiting else list(_steer(aircraft, sector, seconds))
    if aircraft.on_ground:
        return notices
    procedures.keep_restrictions(aircraft, sector)
    profile.drop_what_is_done(aircraft, sector, seconds)
    altitude, rate = profile.altitude_and_rate(aircraft, sector)
    speed = profile.wanted_speed(aircraft)
    if intent.runway and _is_descending_to_land(aircraft):
        to_go = circuit.miles_to_land(aircraft, intent.runway)
        altitude = min(altitude, aircraft.altitude, intent.runway.glide_path(to_go))
        rate = aircraft.performance.rate(aircraft.altitude, False)
        rate *= EXPEDITED if aircraft.performance.is_slow else 1
        speed = _speed_on_final(aircraft, speed, to_go)
    aircraft.move(seconds, altitude, rate, speed)
    return notices


def is_high_enough(departure: Aircraft) -> bool:
    """To turn."""
    ground = departure.intent.runway.elevation if departure.intent.runway else 0.0
    return departure.altitude >= min(ground + FIRST_TURN, departure.cleared_altitude)


def _is_descending_to_land(aircraft: Aircraft) -> bool:
    """The small circuit's final is too short to lose all the height on."""
    intent = aircraft.intent
    legs = ("base", "final") if aircraft.performance.is_slow else ("final",)
    return intent.phase in legs and intent.may_approach and not intent.orbiting


def _speed_on_final(aircraft: Aircraft, wanted: float, to_go: float) -> float:
    intent = aircraft.intent
    if intent.pace.until_final is None:
        return min(wanted, aircraft.performance.final_speed(to_go))
    if to_go < intent.pace.until_final:
        intent.pace = Pace(wanted)
    return wanted


def _steer(aircraft: Aircraft, sector: Sector, seconds: float) -> Iterator[Notice]:
    intent = aircraft.intent
    if intent.phase == "route":
        yield from _follow_route(aircraft, sector)
    elif intent.phase == "hold" and intent.hold:
        yield from _hold(aircraft, intent.hold, sector, seconds)
    if intent.runway is None:
        return
    may_join = intent.may_approach or intent.may_intercept
    if intent.phase == "climb_out":
        _climb_out(aircraft, intent.runway)
    elif intent.phase == "joining":
        circuit.join_circuit(aircraft, intent.runway)
    elif intent.phase == "final":
        yield from circuit.follow_final(aircraft, intent.runway)
    elif intent.phase in CIRCUIT_LEGS:
        yield from circuit.follow_circuit(aircraft, intent.runway)
    elif may_join and circuit.meets_localizer(aircraft, intent.runway):
        intent.phase = "final"


def _follow_route(aircraft: Aircraft, sector: Sector) -> Iterator[Notice]:
    intent = aircraft.intent
    if intent.route and (
        reaches(aircraft, sector.fixes[intent.route[0]]) or procedures.turns_early(aircraft, sector)
    ):
        yield Notice(aircraft.callsign, "passed", intent.route[0])
        intent.passed, intent.route = intent.route[0], intent.route[1:]
    if not intent.route:
        intent.phase, intent.turn = "heading", 0.0


def _hold(aircraft: Aircraft, name: str, sector: Sector, seconds: float) -> Iterator[Notice]:
    intent = aircraft.intent
    if intent.outbound > 0:
        intent.outbound -= seconds if intent.turn == 0 else 0
    elif reaches(aircraft, sector.fixes[name]):
        hold = sector.holds.get(name) or Hold(aircraft.heading)
        turn = turn_to(aircraft.heading, hold.inbound + 180, hold.turns.upper())
        # One that comes in the wrong way round goes outbound by the shorter turn.
        intent.turn = turn if abs(turn) < 270 else turn_to(0, turn)
        intent.outbound = hold.leg
        yield Notice(aircraft.callsign, "passed", name)
        yield Notice(aircraft.callsign, "holding", name)


def _climb_out(aircraft: Aircraft, runway: Runway) -> None:
    """Straight ahead to the runway's end. A light aircraft in the circuit may turn before it."""
    intent = aircraft.intent
    to_go, right = runway.locate(aircraft.position)
    join_line(aircraft, runway.heading, right)
    if intent.departure == "upwind":
        if to_go < max(-runway.length, circuit.size_for(aircraft.performance).upwind_end):
            intent.phase = "upwind"
    elif to_go < -runway.length and is_high_enough(aircraft):
        intent.phase, intent.runway, intent.turn = intent.departure, None, 0.0
        if intent.departure_heading:
            intent.turn = turn_to(aircraft.heading, *intent.departure_heading)
