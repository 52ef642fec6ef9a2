from dataclasses import replace

import pytest

from phrasebooks import load_phrasebook, shipped_names
from training.exercise.files.catalogue import SHIPPED, exercise_files, list_exercises, load_exercise
from training.exercise.files.cues import read_cues
from training.exercise.playing import play, wait_until
from training.exercise.session import Session
from training.results.grading import TASKS_TO_PASS


def solution(name):
    return read_cues(SHIPPED / f"{name}.solution")


def begin(store, exercise):
    return Session(store, "Trainee", exercise, load_phrasebook(exercise.phrasebook))


def work(store, name, cues):
    session = begin(store, load_exercise(name).with_ideal_pilots())
    list(play(session, cues))
    return session.finish()


def work_attentively(store, name, seed):
    """With the exercise's own pilots: requests are refused, and wrong answers put right."""
    exercise = load_exercise(name)
    session, ideal = begin(store, replace(exercise, seed=seed)), work(store, name, solution(name))
    right = {event.text for event in ideal.events if event.detail == "readback"}
    for cue in solution(name):
        for event in wait_until(session, cue.time):
            if event.detail == "request":
                session.transmit_text(f"{event.callsign} unable")
        for _ in range(4):
            said = session.transmit_text(cue.text)
            answers = [event for event in session.tick(0) if event.kind == "pilot"]
            if any(event.callsign != said.callsign for event in answers):
                session.transmit_text("negative")
                session.tick(0)
            elif right & {event.text for event in answers}:
                break
    list(play(session, []))
    return session.finish()


def test_every_book_has_an_exercise_and_approach_has_three_grades():
    exercises, problems = list_exercises()
    assert problems == []
    assert {each.phrasebook for each in exercises} == set(shipped_names())
    for book in ("approach-en", "approach-ru"):
        grades = [each.difficulty for each in exercises if each.phrasebook == book]
        assert grades == ["easy", "medium", "hard"]


@pytest.mark.parametrize("name", exercise_files())
def test_its_solution_earns_full_marks_with_time_to_spare(store, name):
    debrief = work(store, name, solution(name))
    assert [said.outcome for said in debrief.transmissions] == ["accepted"] * len(solution(name))
    assert debrief.tasks_undone == []
    grade = debrief.run.grade
    assert (grade.score, grade.passed, grade.unsafe, grade.separation_losses) == (100, True, {}, 0)
    assert debrief.run.seconds < load_exercise(name).duration


@pytest.mark.parametrize("name", exercise_files())
def test_it_fails_when_left_alone_after_one_right_phrase(store, name):
    grade = work(store, name, solution(name)[:1]).run.grade
    assert grade.correct == 1
    assert not grade.passed
    assert grade.tasks_done < TASKS_TO_PASS * grade.tasks


@pytest.mark.parametrize("name", ["approach-en-medium", "area-en", "circuit-en"])
def test_its_traffic_meets_unless_it_is_parted(store, name):
    assert work(store, name, []).run.grade.separation_losses > 0


def test_a_seed_repeats_a_run_exactly_and_another_changes_what_is_misheard(store):
    runs = [work_attentively(store, "approach-en-hard", seed) for seed in (1, 1, 2)]
    first, again, other = ([replace(event, id=0) for event in run.events] for run in runs)
    assert first == again != other
    assert "readback_caught" in {event.kind for event in first}
    assert all(each.run.grade.passed for each in runs)
