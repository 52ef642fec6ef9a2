"""The traffic model, flown with commands and no phrasebook."""

from dataclasses import replace
from itertools import pairwise

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from phrasebooks import Command
from phrasebooks.instructions import Instruction, Level
from training.airspace.geometry import CENTRE, Point, turn_to
from training.airspace.sector import Runway, Sector
from training.traffic.model import TrafficModel
from training.traffic.plan import Exercise, Flight
from training.traffic.separation import find_conflicts

RUNWAY = Runway("27", 270)
FIXES = {"NORTH": Point(0, 20), "EAST": Point(20, 20), "SOUTH": Point(20, -10)}
CRUISING = Flight("BAW121", CENTRE, 360, Level(100, "FL"), 250)
ON_FINAL = Flight(
    "BAW121", RUNWAY.place(6, 0), 270, Level(1900, "FT"), 160, leg="final", runway="27"
)
DOWNWIND = Flight(
    "BAW121", RUNWAY.place(0, -4), 90, Level(2000, "FT"), 180, leg="downwind", runway="27"
)


class Sky:
    def __init__(self, *flights, runway=RUNWAY, qnh=1013):
        sector = Sector(200, FIXES, {"27": runway})
        self.model = TrafficModel(Exercise("test", "", "", sector, flights, qnh=qnh))
        self.notices = []
        self.path = []

    @property
    def track(self):
        return self.model.tracks()[0]

    def tell(self, type, value=None, unit=None, qualifier=None, to="BAW121"):
        self.model.obey(to, [Instruction.of(Command(to, type, value, unit, qualifier))])
        return self

    def fly(self, seconds, until=None):
        for _ in range(seconds * 2):
            self.notices += [(n.kind, n.detail) for n in self.model.step(0.5)]
            self.path += self.model.tracks()[:1]
            if until in [kind for kind, _ in self.notices]:
                break
        return self


@pytest.mark.parametrize(("side", "after_20_seconds"), [("RIGHT", 35), ("LEFT", 325), (None, 35)])
def test_turns_the_way_it_was_told_even_the_long_way(side, after_20_seconds):
    sky = Sky(CRUISING).tell("HEADING", 90, qualifier=side).fly(20)
    assert sky.track.heading == pytest.approx(after_20_seconds, abs=1)
    assert sky.fly(150).track.heading == pytest.approx(90)


def test_turns_by_degrees_and_stops_turning_when_told():
    sky = Sky(CRUISING).tell("TURN_BY", 30, qualifier="LEFT").fly(30)
    assert sky.track.heading == pytest.approx(330)
    held = sky.tell("HEADING", 90).fly(10).tell("KEEP_HEADING").track.heading
    assert sky.fly(60).track.heading == held


@pytest.mark.parametrize(
    ("type", "value", "unit", "after_a_minute", "in_the_end"),
    [
        ("CLIMB", 140, "FL", 11951, 14000),
        ("DESCEND", 3000, "FT", 8200, 3000),
        ("DESCEND", 900, "M", 8200, 2953),
    ],
)
def test_changes_level_at_an_airliners_rate(type, value, unit, after_a_minute, in_the_end):
    sky = Sky(CRUISING).tell(type, value, unit)
    assert sky.fly(60).track.altitude == pytest.approx(after_a_minute, abs=1)
    assert sky.fly(240).track.altitude == pytest.approx(in_the_end, abs=1)


def test_expedites_until_level_and_maintains():
    sky = Sky(CRUISING).tell("CLIMB", 120, "FL").tell("EXPEDITE", qualifier="CLIMB").fly(10)
    assert sky.track.climb_rate == pytest.approx(1.5 * 1976, abs=2)  # the type's, at 10,500 ft
    sky.fly(60).tell("CLIMB", 200, "FL").fly(10)
    assert sky.track.climb_rate == pytest.approx(1885, abs=2)
    assert sky.tell("MAINTAIN", 130, "FL").fly(200).track.altitude == pytest.approx(13000)


def test_slows_gradually():
    sky = Sky(CRUISING).tell("SPEED", 190, "KT", "REDUCE")
    assert 230 < sky.fly(10).track.speed < 245
    assert sky.fly(60).track.speed == pytest.approx(190)


def test_flies_an_altitude_truly_only_with_the_qnh():
    sky = Sky(CRUISING, qnh=1003).tell("DESCEND", 4000, "FT").fly(300)
    assert sky.track.altitude == pytest.approx(3730)
    assert sky.tell("QNH", 1003).fly(30).track.altitude == pytest.approx(4000)


def test_follows_its_route_cuts_it_short_and_resumes_it():
    routed = replace(CRUISING, route=("NORTH", "EAST", "SOUTH"))
    assert [fix for _, fix in Sky(routed).fly(1000).notices] == ["NORTH", "EAST", "SOUTH"]
    assert [fix for _, fix in Sky(routed).tell("DIRECT", "EAST").fly(900).notices] == [
        "EAST",
        "SOUTH",
    ]
    vectored = Sky(routed).tell("HEADING", 45).fly(200).tell("OWN_NAVIGATION").fly(700)
    assert [fix for _, fix in vectored.notices] == ["EAST", "SOUTH"]


@settings(max_examples=25)
@given(st.floats(-6, 6), st.floats(-6, 6), st.integers(0, 359), st.integers(50, 400))
def test_reaches_a_fix_however_near_and_awkward(east, north, heading, level):
    flight = Flight("BAW121", Point(east, 20 + north), heading, Level(level, "FL"), 280)
    assert Sky(flight).tell("DIRECT", "NORTH").fly(700, "passed").notices == [("passed", "NORTH")]


def test_holds_near_the_fix_in_right_turns():
    sky = Sky(replace(CRUISING, speed=220)).tell("HOLD", "NORTH").fly(400, "holding")
    sky.path.clear()
    sky.fly(1200)
    assert 4 <= sky.notices.count(("holding", "NORTH")) <= 6
    assert max(track.position.distance(FIXES["NORTH"]) for track in sky.path) < 9
    assert min(turn_to(a.heading, b.heading) for a, b in pairwise(sky.path)) > -0.1


def test_orbits_once_and_goes_on_with_the_circuit():
    sky = Sky(DOWNWIND).tell("ORBIT", qualifier="RIGHT").fly(30)
    assert (sky.track.phase, round(sky.track.heading / 10)) == ("orbit", 17)
    sky.fly(110)
    assert (sky.track.phase, round(sky.track.heading)) == ("downwind", 90)


def test_extending_moves_the_base_turn_out():
    usual, extended = Sky(DOWNWIND), Sky(DOWNWIND).tell("EXTEND")
    turns = [sky.fly(400, "base").track.position.x for sky in (usual, extended)]
    assert turns[1] - turns[0] == pytest.approx(3, abs=0.1)


@pytest.mark.parametrize("side", ["left", "right"])
def test_goes_around_flies_the_whole_circuit_and_lands(side):
    sky = Sky(ON_FINAL, runway=replace(RUNWAY, circuit=side)).fly(60).tell("GO_AROUND")
    sky.fly(900, "base").tell("LAND", "27").fly(400, "landed")
    phases = list(dict.fromkeys(track.phase for track in sky.path[120:]))
    assert phases == ["upwind", "crosswind", "downwind", "base", "final", "landed"]
    widest = max((track.position.y for track in sky.path), key=abs)
    assert widest == pytest.approx(4 if side == "right" else -4, abs=0.3)
    assert sky.track.position.distance(CENTRE) < 0.1
    assert sky.track.altitude < 30
    assert sky.fly(60).model.tracks() == ()


@pytest.mark.parametrize(("heading", "north"), [(300, -3), (240, 3), (360, -5), (270, 0)])
def test_captures_the_localizer_only_when_cleared(heading, north):
    flight = Flight("BAW121", Point(17, north), heading, Level(3000, "FT"), 210)
    assert Sky(flight).fly(200).notices == []
    sky = (
        Sky(flight)
        .tell("APPROACH", "27")
        .fly(300, "established")
        .tell("CONTACT")
        .fly(400, "landed")
    )
    assert [kind for kind, _ in sky.notices] == ["final", "established", "landed"]
    three_miles = min(sky.path, key=lambda track: abs(track.position.x - 3))
    assert three_miles.altitude == pytest.approx(954, abs=30)
    assert three_miles.speed < 150


def test_goes_around_by_itself_without_a_clearance_or_when_too_high():
    assert Sky(ON_FINAL).fly(200).notices == [
        ("short_final", "27"),
        ("went_around", "no_clearance"),
    ]
    high = Sky(replace(ON_FINAL, level=Level(7000, "FT"))).tell("LAND", "27").fly(200)
    assert high.notices == [("went_around", "unstable")]


def test_continue_takes_up_an_approach_that_was_stopped():
    sky = Sky(ON_FINAL).tell("MAINTAIN", 1900, "FT").fly(20)
    assert sky.track.altitude == pytest.approx(1900)
    assert sky.tell("CONTINUE").fly(20).track.altitude < 1500


def test_never_lands_on_a_blocked_runway():
    sky = Sky(ON_FINAL, runway=replace(RUNWAY, blocked=((0, 600),))).tell("LAND", "27").fly(200)
    assert sky.notices == [("runway_occupied", "27"), ("went_around", "runway_occupied")]


def test_leaves_the_scope_a_minute_after_a_handoff():
    sky = Sky(CRUISING).tell("CONTACT")
    assert len(sky.fly(59).model.tracks()) == 1
    assert sky.fly(2).model.tracks() == ()


def test_undo_turns_back_to_the_earlier_heading():
    sky = Sky(CRUISING).tell("HEADING", 40).fly(5).tell("HEADING", 270).fly(20)
    sky.model.undo("BAW121")
    assert sky.fly(60).track.heading == pytest.approx(40)


def conflicts_of(sky):
    return [conflict.lost for conflict in find_conflicts(sky.model.tracks(), 3, 1000)]


def test_warns_before_separation_is_lost():
    sky = Sky(CRUISING, Flight("DLH4", Point(0, 25), 180, Level(100, "FL"), 250))
    assert [conflicts_of(sky.fly(seconds)) for seconds in (1, 60, 80, 60)] == [
        [],
        [False],
        [True],
        [],
    ]


@pytest.mark.parametrize(
    ("lower", "upper"), [(Level(100, "FL"), Level(110, "FL")), (Level(900, "M"), Level(1200, "M"))]
)
def test_the_next_level_is_separated(lower, upper):
    sky = Sky(replace(CRUISING, level=lower), replace(CRUISING, callsign="DLH4", level=upper))
    assert conflicts_of(sky) == []


def test_a_descent_that_stops_above_the_other_is_no_conflict():
    sky = Sky(CRUISING, replace(CRUISING, callsign="DLH4", level=Level(120, "FL")))
    assert conflicts_of(sky.tell("DESCEND", 110, "FL", to="DLH4").fly(5)) == []
    assert conflicts_of(sky.tell("DESCEND", 80, "FL", to="DLH4").fly(1)) == [False]
