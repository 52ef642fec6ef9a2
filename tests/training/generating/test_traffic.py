import json
from collections import Counter
from dataclasses import replace
from pathlib import Path

import pytest

from phrasebooks import InputError
from tests.training.airspace.samples import OPENSCOPE
from tests.training.generating.controller import work
from training.airspace.files.catalogue import save_airspace
from training.airspace.importing.reading import build_airspace, open_source
from training.exercise.files.reading import read_exercise
from training.generating.traffic import MOST_FLIGHTS, TrafficOrder, generate
from training.traffic.model import TrafficModel
from training.traffic.separation import find_conflicts


def generated(*order, **more):
    exercise = read_exercise(generate(TrafficOrder(*order, **more)), Path("a.exercise"))
    assert not exercise.warnings
    return exercise


def losses(exercise):
    """With nobody in control: for each pair, the seconds after the later one appeared."""
    model, seen, lost = TrafficModel(exercise), {}, {}
    for time in range(0, int(exercise.duration), 3):
        tracks = model.tracks()
        seen = {track.callsign: time for track in tracks} | seen
        for each in find_conflicts(tracks, exercise.minimum_miles, exercise.minimum_feet):
            if each.lost:
                lost.setdefault(each.callsigns, time - max(seen[name] for name in each.callsigns))
        model.step(3)
    assert len(seen) == len(exercise.flights)
    return list(lost.values())


def test_a_seed_repeats_the_traffic_and_another_changes_it():
    first, again, other = (generate(TrafficOrder("westmere", seed=seed)) for seed in (1, 1, 2))
    assert first == again != other


def test_the_number_the_mix_the_runway_and_the_language_are_as_ordered():
    exercise = generated("westmere", flights=10, mix=(6, 3, 1), runway="9", language="ru")
    ends = Counter((bool(each.origin), bool(each.destination)) for each in exercise.flights)
    assert ends == {(False, True): 6, (True, False): 3, (False, False): 1}
    assert {each.procedure[-1] for each in exercise.flights if each.procedure} == {"B"}
    assert (exercise.phrasebook, list(exercise.sector.runways)) == ("approach-ru", ["09"])
    assert "Вышке 118.1" in exercise.briefing
    assert all(each.tasks and exercise.sector.contains(each.position) for each in exercise.flights)


@pytest.mark.parametrize("position", ["approach", "area"])
def test_conflicts_come_with_the_difficulty_and_never_at_the_start(position):
    easy, medium, hard = (
        losses(generated("westmere", position, 7, 1, difficulty))
        for difficulty in ("easy", "medium", "hard")
    )
    assert 0 == len(easy) < len(medium) < len(hard)
    assert min(medium + hard) > 120


def test_at_a_hard_tower_a_departure_is_ready_with_an_arrival_close():
    easy, hard = (generated("westmere", "tower", 8, 1, level) for level in ("easy", "hard"))
    assert "holding_point" not in {each.leg for each in easy.flights}
    assert "holding_point" in {each.leg for each in hard.flights}
    assert min(losses(hard), default=999) > 60


@pytest.fixture
def airspace(request, tmp_path):
    """The shipped one, an import on a high plain, and an import of a single fix."""
    texts = {"high": json.dumps(OPENSCOPE), "bare": "ALPHA,52.5,4.25"}
    if request.param in texts:
        (tmp_path / "file").write_text(texts[request.param])
        save_airspace(build_airspace(open_source(tmp_path / "file"), request.param)[0])
    return request.param


@pytest.mark.parametrize(
    ("airspace", "position"),
    [("westmere", "approach"), ("high", "approach"), ("high", "area"), ("bare", "tower")],
    indirect=["airspace"],
)
def test_each_kind_of_flight_can_be_worked_for_full_marks(store, airspace, position):
    exercise = generated(airspace, position, 3, mix=(1, 1, 1))
    for flight in exercise.flights:
        debrief = work(store, replace(exercise, flights=(replace(flight, time=0),)))
        grade = debrief.run.grade
        assert (grade.score, grade.unsafe, debrief.tasks_undone) == (100, {}, []), flight


@pytest.mark.parametrize(
    ("order", "cause"),
    [
        ({"flights": MOST_FLIGHTS + 1}, "from 1 to 200"),
        ({"mix": (0, 0, 0)}, "the mix needs"),
        ({"runway": "18"}, "choose from 27, 09"),
        ({"position": "tower", "flights": 200, "mix": (1, 0, 0)}, "8 hours"),
    ],
)
def test_an_order_that_cannot_be_met_is_refused_with_the_cause(order, cause):
    with pytest.raises(InputError, match=cause):
        generate(TrafficOrder("westmere", **order))


def test_under_a_low_qnh_nobody_is_at_the_level_just_above_the_transition_altitude():
    exercises = [generated("westmere", flights=6, seed=n, mix=(1, 0, 2)) for n in range(6)]
    low = [each for each in exercises if each.qnh < 1013]
    levels = {flight.level.feet for each in low for flight in each.flights}
    assert {exercises[0].sector.transition_altitude + n for n in (1000, 2000)} & levels == {
        exercises[0].sector.transition_altitude + 2000
    }
