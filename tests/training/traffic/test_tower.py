"""Taxiing, the runway and the circuit."""

from itertools import groupby

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.training.traffic.sky import Traffic
from training.traffic.separation import find_conflicts
from training.traffic.simulator import occupants

AERODROME = """phrasebook: tower-en
range: 30
wind: {wind}
[runway 27]
elevation: 600 ft
holding point: A
exits: B, C, D
[runway 09]
at: 270/1.6
[fix ORION]
at: 315/15
"""
AT_THE_STAND = "[flight BAW121]\nat: stand\nroute: ORION\n"
READY = "[flight BAW121]\nat: holding point\n"
ARRIVAL = "[flight DLH452]\ntype: A321\nat: final 4\n"
CESSNA = "[flight GABCD]\ntype: C172\nat: downwind\n"
TAKE_OFF = "BAW121 runway 27 cleared for take-off"


def tower(flights, wind="calm"):
    return Traffic(AERODROME.format(wind=wind) + flights)


def phases(sky):
    return [phase for phase, _ in groupby(track.phase for track in sky.path)]


def on_the_runway(sky, runway="27"):
    return [track.callsign for track in occupants(sky.model.tracks(), runway)]


def test_a_departure_moves_only_as_far_as_it_is_cleared():
    sky = tower(AT_THE_STAND).fly(30).say("BAW121 taxi to holding point A runway 27").fly(200)
    assert sky.notices == [("BAW121", "ready", pytest.approx(30 + 90, abs=1))]
    assert on_the_runway(sky) == []
    sky.say("BAW121 line up and wait runway 27").fly(100)
    assert (sky.track.phase, on_the_runway(sky), on_the_runway(sky, "09")) == (
        "lined_up",
        ["BAW121"],
        ["BAW121"],
    )
    sky.say(TAKE_OFF).until("airborne")
    assert on_the_runway(sky) == ["BAW121"]
    sky.until("passed")
    assert phases(sky) == [
        *("parked", "taxiing", "holding_point", "lining_up", "lined_up"),
        *("take_off", "climb_out", "route", "heading"),
    ]
    assert (on_the_runway(sky), sky.track.altitude, sky.track.speed) == ([], 3600, 250)


def test_holding_position_stops_the_taxiing_and_holding_short_does_not():
    sky = tower(AT_THE_STAND).say("BAW121 taxi to holding point runway 27").fly(30)
    assert sky.say("BAW121 hold position").fly(200).kinds() == []
    sky.say("BAW121 line up runway 27").say("BAW121 hold short of runway 27")
    assert sky.fly(200).track.phase == "holding_point"


def test_a_heading_and_level_given_on_the_ground_are_flown_after_take_off():
    sky = tower(READY).say("BAW121 turn left heading 180, climb to 5000 feet").say(TAKE_OFF)
    assert sky.until("airborne").fly(5).track.heading == 270
    assert (sky.fly(200).track.heading, sky.track.altitude) == pytest.approx((180, 5000))


def test_an_immediate_take_off_and_a_headwind_are_quicker():
    usual = tower(READY).say(TAKE_OFF).until("airborne").time
    assert (
        tower(READY).say("BAW121 runway 27 cleared for immediate take-off").until("airborne").time
        < usual - 4
    )
    assert tower(READY, "270/20").say(TAKE_OFF).until("airborne").time < usual - 4


def test_a_take_off_can_be_stopped_until_the_decision_speed():
    sky = tower(READY).say(TAKE_OFF).until("rolling").fly(20).say("BAW121 stop immediately")
    assert sky.until("vacated").kinds() == ["lined_up", "rolling", "stopped", "vacated"]
    sky.say("BAW121 taxi to holding point runway 27").until("ready").say(TAKE_OFF)
    assert sky.until("rolling").fly(30).objection("BAW121 stop immediately") == "too_fast_to_stop"


def test_a_cancelled_take_off_leaves_it_lined_up_until_it_is_told_to_vacate():
    sky = tower(READY).say(TAKE_OFF).fly(5)
    sky.say("BAW121 hold position cancel take-off I say again cancel take-off")
    assert sky.fly(60).track.phase == "lined_up"
    assert sky.say("BAW121 vacate via A").fly(30).track.phase == "holding_point"


def test_taking_back_a_line_up_takes_it_off_the_runway():
    sky = tower(READY).say("BAW121 line up runway 27").fly(30)
    sky.model.undo("BAW121")
    assert on_the_runway(sky.fly(30)) == []


def test_a_conditional_line_up_waits_for_the_arrival_and_the_roll_for_the_runway():
    sky = tower(READY + ARRIVAL).say("DLH452 runway 27 cleared to land")
    sky.say("BAW121 behind the landing Airbus line up runway 27 behind").until("landed")
    assert set(phases(sky)) == {"holding_point"}
    sky.until("lined_up").say(TAKE_OFF).until("rolling")
    assert sky.kinds() == ["landed", "lined_up", "vacated", "rolling"]


def test_a_conditional_line_up_lapses_if_the_arrival_goes_around():
    sky = tower(READY + ARRIVAL).say("BAW121 behind the landing Airbus line up runway 27 behind")
    assert sky.until("went_around").fly(60).kinds("BAW121") == ["ready"]
    assert on_the_runway(sky) == []


def test_an_arrival_goes_around_over_an_aircraft_that_is_lined_up():
    sky = tower(READY + ARRIVAL).say("BAW121 line up runway 27")
    sky.say("DLH452 runway 27 cleared to land").until("went_around")
    assert sky.kinds("DLH452") == ["runway_occupied", "went_around"]


@pytest.mark.parametrize(("said", "miles", "side"), [("", 1.07, 1), ("left via D", 1.6, -1)])
def test_vacates_at_the_first_exit_that_it_can_or_at_the_one_given(said, miles, side):
    sky = tower(ARRIVAL).say("DLH452 runway 27 cleared to land").until("landed")
    if said:
        sky.say(f"DLH452 vacate {said}")
    x, y = sky.until("vacated").track.position
    assert (x, y, sky.track.altitude) == pytest.approx((-miles, side * 0.06, 600), abs=0.02)
    assert on_the_runway(sky) == []


def test_a_touch_and_go_stays_in_a_small_low_circuit_and_needs_a_new_clearance():
    sky = tower(CESSNA, "240/15").say("GABCD runway 27 cleared touch and go").until("went_around")
    assert sky.kinds() == [
        *("base", "final", "established", "touched", "airborne", "downwind"),
        *("base", "final", "established", "short_final", "went_around"),
    ]
    assert max(track.altitude for track in sky.path) == 1600
    assert max(abs(track.position.y) for track in sky.path) < 1.4
    assert sky.time < 12 * 60


@settings(max_examples=20)
@given(
    st.sampled_from(["C172", "PC12", "AT72", "B744"]),
    st.integers(0, 359),
    st.sampled_from(["left downwind", "right downwind", "left base", "right base", "final"]),
    st.integers(0, 359),
)
def test_joins_from_anywhere_in_a_wind_and_lands(type, bearing, leg, wind):
    sky = tower(f"[flight BAW121]\ntype: {type}\nat: {bearing}/8\nlevel: 3000 ft\n", f"{wind}/18")
    sky.say(f"BAW121 join {leg} runway 27").until("final").say("BAW121 runway 27 cleared to land")
    assert "went_around" not in sky.until("landed").kinds()
    if leg != "final":
        base = [track for track in sky.path if track.phase == "base"]
        assert (base[len(base) // 2].position.y > 0) == leg.startswith("right")


def test_number_two_extends_until_it_can_follow():
    def landings(sequenced):
        sky = tower(CESSNA + "[flight DLH452]\nat: final 9\n")
        if sequenced:
            sky.say("GABCD number 2 follow the Airbus on final")
        sky.say("DLH452 runway 27 cleared to land").say("GABCD runway 27 cleared to land").fly(480)
        return [(who, time) for who, kind, time in sky.notices if kind == "landed"]

    (first, earlier), (second, later) = landings(sequenced=True)
    assert (first, second) == ("DLH452", "GABCD")
    assert 75 < later - earlier < 180
    assert len(landings(sequenced=False)) == 1


def test_radar_minima_do_not_hold_on_the_ground_or_in_the_circuit():
    sky = tower(READY + CESSNA + ARRIVAL).fly(40)
    assert sky["GABCD"].position.distance(sky["DLH452"].position) < 3
    assert not [each for each in find_conflicts(sky.model.tracks(), 3, 1000) if each.lost]


def test_a_handoff_is_no_clearance_to_land_at_a_tower():
    assert "went_around" in tower(ARRIVAL).say("DLH452 contact ground 121.7").fly(120).kinds()


@pytest.mark.parametrize(
    ("flights", "said", "reason"),
    [
        (AT_THE_STAND, TAKE_OFF, "not_at_the_runway"),
        (AT_THE_STAND, "BAW121 taxi to holding point B runway 27", "unknown_taxiway"),
        (AT_THE_STAND, "BAW121 runway 27 cleared to land", "not_airborne"),
        (AT_THE_STAND, "BAW121 squawk 4521, QNH 1013", None),
        (READY, "BAW121 runway 09 cleared for take-off", "unknown_runway"),
        (READY, "BAW121 vacate left", "not_on_the_runway"),
        (READY, "BAW121 behind the landing Airbus line up behind", "traffic_not_in_sight"),
        (
            READY + ARRIVAL,
            "BAW121 behind the landing Boeing line up behind",
            "traffic_not_in_sight",
        ),
        (READY + ARRIVAL, "BAW121 behind the landing airbus three twenty line up behind", None),
        (ARRIVAL, "DLH452 runway 27 cleared for take-off", "in_the_air"),
    ],
)
def test_a_pilot_refuses_what_makes_no_sense_there(flights, said, reason):
    assert tower(flights).objection(said) == reason
