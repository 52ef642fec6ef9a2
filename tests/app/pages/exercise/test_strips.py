from dataclasses import replace

from app.pages.exercise.flight_plans import plan_text
from app.widgets.scope.weather import minimum_text
from phrasebooks.instructions import Level
from training.airspace.geometry import Point
from training.airspace.sector import Procedure, Sector
from training.exercise.files.catalogue import load_exercise
from training.traffic.plan import Exercise, Flight, Task


def test_a_procedures_name_stands_for_its_inner_fixes():
    route = ("TANGO", "COBRA", "ORION", "LOTUS", "_TURN")
    fixes = {name: Point(0, 30 - 5 * number) for number, name in enumerate(route)}
    sector = Sector(fixes=fixes, procedures={"TANGO1A": Procedure(route, kind="STAR")})
    flight = Flight(
        *("BAW121", Point(0, 35), 180, Level(120, "FL"), 250),
        route=route,
        procedure="TANGO1A",
        cleared=Level(80, "FL"),
        tasks=(Task("BAW121", "pass", "ORION"),),
    )
    text = plan_text(flight, Exercise("x", "x", "approach-en", sector))
    assert text.split() == [
        "0:00",
        "FL120",
        "→",
        "FL80",
        "TANGO1A",
        "TANGO",
        "ORION",
        "LOTUS",
        "4:00",
    ]


def test_a_flight_that_starts_on_final_has_no_cleared_level_until_it_is_given_one(start):
    position = start("landing-en")
    assert position.strips.boxes(position.strips.entries[0][0])[0] == ""
    strip = position.strips.entries[0][0]
    assert position.strips.boxes(replace(strip, level=Level(*strip.level)))[0] == "1900 ft"


def test_altitudes_are_shown_in_the_exercises_own_unit():
    metric = load_exercise("approach-ru-easy")
    assert minimum_text(metric) == "Minimum 460 m"
    in_feet = replace(load_exercise("approach-en-easy"), phrasebook=metric.phrasebook)
    assert minimum_text(in_feet) == "Minimum 1500 ft"


def test_the_corner_has_the_altitudes_that_the_trainee_is_judged_by(start):
    legend = start("approach-en-easy").scope.legend
    assert "Minimum" in legend and "Transition altitude" in legend
