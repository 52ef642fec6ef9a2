"""The rules of controlling go by the airspace."""

import pytest

from tests.training.exercise.working import calls, explained, flight, work

HEAD = "airspace: westmere\nqnh: 1009\n"


def unsafe(store, text, *lines, duration="1:20"):
    debrief = work(store, "approach-en", HEAD + text, *lines, duration=duration)
    return debrief.run.grade.unsafe, explained(debrief)


@pytest.mark.parametrize(("bearing", "charged"), [(205, {"left_airspace": 1}), (165, {})])
def test_the_boundary_is_not_the_edge_of_the_scope(store, bearing, charged):
    leaving = flight("BAW1", f"{bearing}/30", level="FL90", heading=bearing)
    assert unsafe(store, leaving, "0:05 BAW1 identified")[0] == charged


@pytest.mark.parametrize(
    ("at", "heading", "level", "charged"),
    [
        ("172/28", 350, 3000, True),  # descended inside the hills' area
        ("172/12", 170, 3000, True),  # flown into it
        ("172/28", 350, 3500, False),
        ("172/15", 350, 2000, False),  # out of it before it gets low
    ],
)
def test_each_area_has_its_own_minimum(store, at, heading, level, charged):
    low = flight("BAW1", at, level=f"{3000 if heading == 170 else 4500} ft", heading=heading)
    said = "identified" if heading == 170 else f"descend to {level} feet"
    kinds, text = unsafe(store, low, f"0:05 BAW1 {said}")
    assert kinds == ({"below_minimum": 1} if charged else {})
    assert ("below 3500 ft" in text) == charged


@pytest.mark.parametrize(("level", "charged"), [("FL50", {"missing_qnh": 1}), ("FL70", {})])
def test_there_is_no_flight_level_below_the_transition_altitude(store, level, charged):
    arrival = flight("BAW1", "090/30", level="FL90")
    assert unsafe(store, arrival, f"0:05 BAW1 descend {level}")[0] == charged


@pytest.mark.parametrize(("frequency", "charged"), [(132.5, {}), (132.7, {"wrong_frequency": 1})])
def test_frequencies_are_those_of_the_stations(store, frequency, charged):
    crossing = flight("BAW1", "090/30", level="FL90", tasks="contact control")
    assert unsafe(store, crossing, f"0:05 BAW1 contact Westmere control {frequency}")[0] == charged


def test_a_pilot_names_no_turning_point_and_a_stored_run_has_no_map(store):
    text = flight("BAW1", "270/3", level="1500 ft", cleared="4000 ft", route="ORION1A")
    debrief = work(store, "approach-en", HEAD + text, duration="0:20")
    assert "climbing to four thousand feet, inbound orion" in calls(debrief)[0].lower()
    assert debrief.sector.boundary and not debrief.sector.map


def test_a_fix_with_a_yo_in_its_name_is_flown_to(store):
    text = "[fix Ёлка]\nat: 090/5\n" + flight("AFL1", "Ёлка 090/10", level="FL90", route="Ёлка")
    debrief = work(store, "approach-ru", text, "0:05 AFL1 следуйте на ёлка", duration="0:20")
    assert "следую прямо на елка" in calls(debrief)[-1].lower()
