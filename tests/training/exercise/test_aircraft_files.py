"""Types of aircraft, wind, procedures and the aerodrome, as an instructor writes them."""

from pathlib import Path

import pytest

from phrasebooks import InputError
from training.exercise.files.aircraft import known_types
from training.exercise.files.catalogue import list_exercises
from training.exercise.files.reading import read_exercise
from training.home import data_folder
from training.traffic.model import TrafficModel
from training.traffic.performance import MEDIUM_JET

FLIGHT = "[flight BAW121]\nat: 090/10\nlevel: 3000 ft\n"


def read(text):
    return read_exercise(f"format: 1\nphrasebook: tower-en\n{text}", Path("a.exercise"))


def test_the_shipped_types_span_every_category_and_cover_the_shipped_exercises():
    types = known_types()
    assert len(types) >= 25
    assert [types[name].wake for name in ("C172", "A320", "B77W", "A388")] == [*"LMHJ"]
    assert [each.warnings for each in list_exercises()[0] if each.warnings] == []


def test_an_unknown_type_flies_as_a_medium_jet_and_the_run_says_so():
    exercise = read(f"{FLIGHT}type: XX99\n")
    assert exercise.flights[0].performance == MEDIUM_JET
    [warning] = exercise.warnings
    assert (warning.line, "XX99" in warning.cause) == (6, True)
    assert [each.detail for each in TrafficModel(exercise).step(0.5)] == [warning.cause]


def test_the_data_folder_and_then_the_exercise_change_a_type():
    data_folder().mkdir(parents=True, exist_ok=True)
    own = "[Type c172]\r\nApproach speed = 60 kt\r\n"
    own += "[type YK18]\r\nlike: C172\r\nclimb: 1,000, 500\r\n"
    (data_folder() / "aircraft.types").write_text(own, "utf-16")
    can = read(f"{FLIGHT}type: yk18\n[type YK18]\ncruise speed: 120\n").flights[0].performance
    assert (can.wake, can.approach_speed, can.cruise_speed, can.climb) == (
        "L",
        60,
        120,
        (1000, 500),
    )


def test_what_a_file_asks_beyond_the_type_is_flown_with_a_warning():
    exercise = read(f"{FLIGHT}type: C172\nspeed: 200\n")
    model = TrafficModel(exercise)
    model.step(10)
    assert (model.tracks()[0].speed, len(exercise.warnings)) == (200, 1)
    assert read(f"{FLIGHT}type: C172\n").flights[0].speed == 110


@pytest.mark.parametrize("wind", ["240/10", "240 10 kt", "24010KT", "240°/10 knots", "240/5 m/s"])
def test_a_wind_is_read_as_people_write_it(wind):
    surface = read(f"wind: {wind},270/45 at 10,000 ft\n{FLIGHT}").wind.surface
    assert (surface.direction, round(surface.knots)) == (240, 10)


def test_a_route_may_name_a_procedure():
    fixes = "[fix TANGO]\nat: 270/5\n[fix ORION]\nat: 270/20\n[procedure TANGO1A]\nroute: TANGO\n"
    flight = read(f"{fixes}{FLIGHT}route: tango1a TANGO ORION\n").flights[0]
    assert (flight.procedure, flight.route) == ("TANGO1A", ("TANGO", "ORION"))


@pytest.mark.parametrize(
    ("text", "line", "cause"),
    [
        ("wind: west", 3, "240/10"),
        ("wind: 240/10, 250/20", 3, "second wind"),
        ("[type X1]\nwake: huge", 4, "wake category"),
        ("[type X1]\nlike: C17", 4, 'did you mean "C172"'),
        ("[type A320]\ntop speed: 100", 3, "must rise"),
        ("[type A320]\nclimb: fast", 4, "2000"),
        ("[runway 27]\nelevation: 3000 ft\ncircuit level: 2000 ft", 5, "not above the runway"),
        ("[runway 27]\nlength: 3000", 4, "3000 m"),
        ("[runway 27]\nexits: B, north", 4, "B2"),
        ("[fix A]\nat: 1/1\n[procedure A1A]\nroute: A\nlevels: B FL80", 7, "fix on the route"),
        ("[flight DLH4]\nat: stand", 4, "[runway]"),
        ("[runway 27]\n[flight DLH4]\nat: final\ntasks: takeoff", 5, "at: stand"),
    ],
)
def test_a_mistake_is_named_with_its_line(text, line, cause):
    with pytest.raises(InputError) as caught:
        read(f"{text}\n{FLIGHT}")
    assert (caught.value.line, cause in caught.value.cause) == (line, True), caught.value
