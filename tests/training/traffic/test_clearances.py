"""Rates, crossing levels, speed limits and procedures; types of aircraft; and the wind."""

import pytest

from tests.training.traffic.sky import Traffic
from training.airspace.air import indicated_at, true_airspeed

MAP = """phrasebook: {book}-en
range: 200
{head}
[runway 27]
[fix TANGO]
at: 360/30
[fix COBRA]
at: 360/60
[fix ORION]
at: 360/90
[procedure TANGO1A]
route: TANGO COBRA
levels: TANGO FL180 or above, COBRA FL120
[flight BAW121]
"""
CRUISING = "at: 360/0\nlevel: FL200\nspeed: 280\nroute: TANGO COBRA ORION\n"


def traffic(flight=CRUISING, book="area", head=""):
    return Traffic(MAP.format(book=book, head=head) + flight)


@pytest.mark.parametrize(
    ("said", "rate"),
    [
        ("at 1000 feet per minute", 1000),
        ("at 3000 feet per minute", 3000),
        ("at 1000 feet per minute or greater", 2200),
        ("at 2500 feet per minute or greater", 2500),
        ("at 1000 feet per minute or less", 1000),
        ("at 3000 feet per minute or less", 2200),
    ],
)
def test_descends_at_the_rate_given(said, rate):
    sky = traffic().say(f"BAW121 descend FL100 {said}").fly(1)
    assert sky.track.climb_rate == pytest.approx(-rate, abs=5)


def test_expedites_only_until_passing_the_level():
    sky = traffic().say("BAW121 descend FL100, expedite descent until passing FL170").fly(120)
    above, below = (
        [-t.climb_rate for t in sky.path if f(t.altitude)]
        for f in (lambda a: a > 17000, lambda a: a < 16950)
    )
    assert min(above) > 3000 and max(below) < 2200


def test_stops_its_climb():
    sky = traffic().say("BAW121 climb FL300").fly(30).say("BAW121 stop climb at FL220")
    assert sky.fly(300).track.altitude == pytest.approx(22000)


def test_when_ready_puts_off_the_descent_but_not_for_ever():
    sky = traffic().say("BAW121 when ready descend FL100")
    assert sky.fly(170).track.altitude == 20000
    assert sky.track.target_altitude == 10000
    assert sky.fly(400).track.altitude == pytest.approx(10000)


def test_hurries_to_reach_its_level_by_the_fix():
    usual = traffic().say("BAW121 descend FL80").until("passed")
    told = traffic().say("BAW121 descend to reach FL80 by TANGO").until("passed")
    assert usual.track.altitude > 9000
    assert told.track.altitude == pytest.approx(8000, abs=50)


@pytest.mark.parametrize(
    ("said", "at_the_fix", "in_the_end"),
    [
        ("descend FL100, cross TANGO at or above FL170", 17000, 10000),
        ("cross TANGO at or above FL170, descend FL100", 17000, 10000),
        ("cross TANGO at FL150", 15000, 15000),
        ("cross TANGO at or above FL150", 20000, 20000),
        ("climb FL260, cross TANGO at or below FL220", 22000, 26000),
    ],
)
def test_crosses_the_fix_as_told_and_goes_on_to_its_level(said, at_the_fix, in_the_end):
    sky = traffic().say(f"BAW121 {said}").until("passed")
    assert sky.track.altitude == pytest.approx(at_the_fix, abs=50)
    assert sky.fly(300).track.altitude == pytest.approx(in_the_end)


def test_flies_a_procedure_and_keeps_to_its_levels_only_via_it():
    off_route = "at: 090/10\nlevel: FL200\nheading: 360\n"
    via = traffic(off_route).say("BAW121 cleared tango one alfa arrival, descend via STAR FL100")
    assert via.until("passed").track.altitude == pytest.approx(18000)
    assert via.until("passed").track.altitude == pytest.approx(12000)
    plain = traffic(off_route).say("BAW121 cleared tango one alfa arrival, descend FL100")
    assert plain.until("passed").track.altitude == pytest.approx(10000)


@pytest.mark.parametrize(
    ("said", "knots"),
    [
        ("maintain 250 knots or greater", 280),
        ("maintain 300 knots or greater", 300),
        ("maintain 250 knots or less", 250),
        ("reduce to minimum clean speed", 210),
        ("resume normal speed", 290),
    ],
)
def test_keeps_to_a_speed_limit(said, knots):
    assert traffic().say(f"BAW121 {said}").fly(90).track.speed == pytest.approx(knots)


def test_a_speed_ends_at_its_fix():
    sky = traffic().say("BAW121 maintain 230 knots until TANGO").until("passed")
    assert sky.track.speed == 230
    assert sky.fly(90).track.speed == 290


def test_a_speed_on_final_is_held_to_the_distance_given():
    sky = traffic("at: final 10\n", "approach").say("BAW121 maintain 180 knots until 5 miles final")
    sky.say("BAW121 contact tower 118.1").until("landed")
    five, one = (min(sky.path, key=lambda t: abs(t.position.x - miles)) for miles in (5.2, 1))
    assert (five.speed, one.speed) == (180, 140)


def test_a_mach_number_is_fewer_knots_higher_up():
    sky = traffic("at: 360/0\nheading: 360\nlevel: FL310\n").say("BAW121 maintain mach decimal 76")
    assert sky.fly(60).track.speed == pytest.approx(282, abs=1)
    assert sky.say("BAW121 climb FL370").fly(600).track.ground_speed == pytest.approx(436, abs=1)


def test_the_standard_atmosphere():
    assert true_airspeed(250, 0) == pytest.approx(250)
    assert true_airspeed(250, 10_000) == pytest.approx(288.7, abs=0.2)
    assert indicated_at(0.78, 35_000) == pytest.approx(264.4, abs=0.3)


@pytest.mark.parametrize(
    ("type", "said", "reason"),
    [
        ("A320", "climb FL410", "above_ceiling"),
        ("A320", "climb FL390", None),
        ("A320", "climb FL300 at 4000 feet per minute", "rate_too_high"),
        ("A320", "climb to reach FL390 by TANGO", "cannot_make_it"),
        ("A320", "climb to reach FL300 by ORION", None),
        ("A320", "maintain 160 knots", "too_slow"),
        ("A320", "maintain mach decimal 84", "too_fast"),
        ("AT72", "maintain 280 knots", "too_fast"),
        ("AT72", "maintain 280 knots or less", None),
        ("A320", "cleared cobra two bravo arrival", "unknown_procedure"),
    ],
)
def test_a_pilot_refuses_what_the_type_cannot_do(type, said, reason):
    sky = traffic(f"type: {type}\nat: 360/0\nlevel: FL200\nroute: TANGO COBRA ORION\n")
    assert sky.objection(f"BAW121 {said}") == reason


@pytest.mark.parametrize(("type", "knots", "wake"), [("C172", 65, "L"), ("A388", 142, "J")])
def test_each_type_lands_at_its_own_speed(type, knots, wake):
    sky = traffic(f"type: {type}\nat: final 5\n", "landing")
    sky.say("BAW121 runway 27 cleared to land").until("landed")
    assert (sky.path[-2].speed, sky.track.wake) == (knots, wake)


def test_the_wind_carries_a_heading_off_but_not_a_route():
    windy = "wind: 270/10, 270/60 at FL200"
    vectored = traffic(head=windy).say("BAW121 fly heading 360").fly(60).track
    assert vectored.course == pytest.approx(9.1, abs=0.2)
    assert vectored.position.x == pytest.approx(1, abs=0.01)
    routed = traffic(head=windy).fly(60).track
    assert routed.heading == pytest.approx(350.5, abs=0.5)
    assert routed.position.x == pytest.approx(0, abs=0.1)
    assert routed.ground_speed < true_airspeed(280, 20_000) < vectored.ground_speed


def test_squawks_ident_for_a_while():
    sky = traffic().say("BAW121 squawk ident")
    assert [sky.fly(10).track.identing for _ in range(2)] == [True, False]
