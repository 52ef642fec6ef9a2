"""What a pilot does about other aircraft in sight: follows one, waits for one, or goes around."""

from collections.abc import Collection, Iterator

from training.airspace.sector import Runway, other_end
from training.traffic.flying import circuit
from training.traffic.flying.aircraft import Aircraft
from training.traffic.simulator import CIRCUIT_LEGS, RUNWAY_PHASES, Notice

# A pilot who follows another turns base so as to land this many seconds after it.
LANDING_INTERVAL = 75.0


def look_out(
    aircraft: Aircraft, runway: Runway, traffic: Collection[Aircraft], time: float
) -> Iterator[Notice]:
    intent = aircraft.intent
    if intent.number > 1 or intent.follows:
        _keep_in_sequence(aircraft, runway, _arrivals(aircraft, runway, traffic))
    if intent.conditional or intent.behind:
        yield from _wait_for_arrival(aircraft, runway, _arrivals(aircraft, runway, traffic))
    if intent.phase == "final" and intent.may_land:
        deciding = circuit.size_for(aircraft.performance).decision_point
        near = runway.locate(aircraft.position)[0] < deciding
        if near and is_in_the_way(aircraft, runway, traffic, time):
            circuit.go_around(aircraft, runway)
            yield Notice(aircraft.callsign, "runway_occupied", runway.name)
            yield Notice(aircraft.callsign, "went_around", "runway_occupied")


def is_in_the_way(
    aircraft: Aircraft, runway: Runway, traffic: Collection[Aircraft], time: float
) -> bool:
    """Whether anything stands or rolls on the runway before it."""
    waiting = aircraft.intent.phase == "lined_up"
    return runway.is_blocked(time) or any(
        other.intent.runway.name in (runway.name, other_end(runway.name))
        for other in traffic
        if other is not aircraft and other.on_ground and other.intent.runway
        if other.intent.phase in RUNWAY_PHASES
        # One that has lined up on the same spot is behind it.
        if not (waiting and other.intent.runway is runway and other.intent.phase.startswith("lin"))
    )


def _arrivals(
    aircraft: Aircraft, runway: Runway, traffic: Collection[Aircraft]
) -> dict[str, Aircraft]:
    """The others that are making for the runway, in the order in which they would land."""
    arriving = [
        other
        for other in traffic
        if other is not aircraft and other.intent.runway is runway
        if other.intent.phase in (*CIRCUIT_LEGS, "joining")
    ]
    arriving.sort(key=lambda other: _seconds_to_land(other, runway))
    return {other.callsign: other for other in arriving}


def _seconds_to_land(aircraft: Aircraft, runway: Runway) -> float:
    knots = (aircraft.speed + aircraft.performance.approach_speed) / 2
    return 3600 * circuit.miles_to_land(aircraft, runway) / knots


def _keep_in_sequence(aircraft: Aircraft, runway: Runway, arrivals: dict[str, Aircraft]) -> None:
    """The downwind leg goes on until the one to follow is well ahead."""
    intent = aircraft.intent
    if intent.number > 1:
        before = [name for name, a in arrivals.items() if a.intent.follows != aircraft.callsign]
        intent.follows = before[: intent.number - 1][-1] if before else None
        intent.number = 1
    leader = arrivals.get(intent.follows or "")
    if leader is None or intent.phase in ("base", "final"):
        intent.follows = None
    elif leader.intent.phase in ("base", "final") and intent.phase == "downwind":
        gap = _seconds_to_land(aircraft, runway) - _seconds_to_land(leader, runway)
        passed = runway.locate(leader.position)[0] < runway.locate(aircraft.position)[0]
        intent.follows = None if passed and gap > LANDING_INTERVAL else intent.follows


def _wait_for_arrival(
    aircraft: Aircraft, runway: Runway, arrivals: dict[str, Aircraft]
) -> Iterator[Notice]:
    """A conditional clearance is about the first aircraft to pass, which is the nearest."""
    intent = aircraft.intent
    landing = [name for name, other in arrivals.items() if other.intent.phase in ("base", "final")]
    if intent.conditional:
        landing.sort(key=lambda name: circuit.miles_to_land(arrivals[name], runway))
        intent.conditional, intent.behind = False, next(iter(landing), None)
    elif intent.behind not in landing:
        went_around = intent.behind in arrivals
        intent.behind = None
        if went_around:  # so the condition can no longer be met
            intent.may_line_up = False
            yield Notice(aircraft.callsign, "ready", runway.name)
