"""SIDs, STARs and holds of the shipped airspace, and flights that wait for room."""

import pytest

from tests.training.exercise.working import flight
from tests.training.traffic.sky import Traffic
from training.airspace.geometry import Point
from training.airspace.sector import Procedure

HEAD = "phrasebook: approach-en\nairspace: westmere\n"


def arriving(**settings):
    return Traffic(HEAD + flight("BAW1", "AMBER 070/2", level="FL110", route="TANGO1A", **settings))


def nearest(traffic, fix):
    return min(traffic.path, key=lambda t: t.position.distance(traffic.exercise.sector.fixes[fix]))


def test_an_arrival_descends_and_slows_as_its_star_says():
    traffic = arriving(speed=280).say("BAW1 descend via STAR to 2000 feet").fly(480)
    tango, sparta = nearest(traffic, "TANGO"), nearest(traffic, "SPARTA")
    assert tango.altitude <= 8000 and tango.speed <= 250
    assert sparta.altitude == pytest.approx(3000, abs=100) and sparta.speed == 210
    assert traffic.track.altitude == 2000


def test_the_controllers_speed_and_vectors_cancel_the_stars():
    fast = arriving().say("BAW1 maintain 240 knots").fly(400)
    assert nearest(fast, "SPARTA").speed == 240
    vectored = arriving(cleared="2000 ft").fly(30).say("BAW1 fly heading 250")
    assert vectored.fly(245).track.altitude < 2900
    assert vectored.track.position.x > 14  # not yet abeam SPARTA


def test_a_departure_turns_where_its_sid_does_and_speeds_up_after_the_limit():
    head = "phrasebook: tower-en\nairspace: westmere\nrunway: 09\nrange: 40\n"
    traffic = Traffic(head + flight("BAW1", "holding point", route="ORION1B", level="FL100"))
    traffic.say("BAW1 runway 09 cleared for take-off").fly(540)
    fixes = traffic.exercise.sector.fixes
    for fix in ("_EAST", "_NORTH", "ORION"):
        assert nearest(traffic, fix).position.distance(fixes[fix]) < 1.5
    assert nearest(traffic, "_NORTH").speed <= 222 < nearest(traffic, "ORION").speed
    assert nearest(traffic, "_NORTH").altitude > 4000
    assert traffic.track.named_route == ("NEPTUNE",)


def test_a_hold_lies_on_its_published_side():
    traffic = Traffic(HEAD + flight("BAW1", "COBRA 120/5", level="FL80", route="COBRA", speed=210))
    traffic.say("BAW1 hold at COBRA").fly(700)
    cobra = traffic.exercise.sector.fixes["COBRA"]
    left = Point(0, 0).moved(300 - 90, 1)
    beside = [
        (t.position.x - cobra.x) * left.x + (t.position.y - cobra.y) * left.y for t in traffic.path
    ]
    assert min(beside) > -1 and max(beside) > 2
    assert traffic.kinds().count("holding") >= 3


def test_the_fixes_beside_a_procedure_choose_its_transition_and_its_ends():
    star = Procedure(("C", "D"), kind="STAR", transitions=(("A", "X"), ("B", "X")))
    assert star.between("B", "") == ("B", "X", "C", "D")
    assert star.between("D", "") == ("D",)
    assert star.between("ELSEWHERE", "") == ("C", "D")
    assert Procedure(("C", "D")).between("D", "") == ("C", "D")  # as format 1 has always flown it


@pytest.mark.parametrize(("waits", "at_once"), [("no", 2), ("yes", 1)])
def test_a_flight_can_wait_for_room(waits, at_once):
    both = "".join(flight(name, "090/30", level="FL80") for name in ("BAW1", "DLH2"))
    traffic = Traffic(f"{HEAD}wait for room: {waits}\n{both}")
    assert len(traffic.model.tracks()) == at_once
    assert len(traffic.fly(70).model.tracks()) == 2
