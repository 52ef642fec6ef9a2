from dataclasses import replace

import pytest

from phrasebooks import load_phrasebook, shipped_names
from tests.training.exercise.solutions import SOLUTIONS
from training.exercise.files.catalogue import list_exercises, load_exercise
from training.exercise.pilots.wording import PilotWording
from training.exercise.session import Session


def work(store, name, seed=1, script=None):
    """Type the solution, and say a phrase again whenever its readback is not right."""
    exercise = replace(load_exercise(name), seed=seed)
    book = load_phrasebook(exercise.phrasebook)
    session = Session(store, "Trainee", exercise, book)
    text = SOLUTIONS[name] if script is None else script
    lines = [line.split(maxsplit=1) for line in text.strip().splitlines()]
    while not session.finished:
        session.tick(5)
        done = {(t.callsign, t.kind) for each in session.picture().targets for t in each.strip.done}
        now = f"{int(session.time) // 60}:{int(session.time) % 60:02}"
        for cue, phrase in lines.copy():
            if cue == now or (phrase.split()[0], cue) in done:
                lines.remove([cue, phrase])
                said = session.transmit_text(phrase)
                assert said.outcome == "accepted", (phrase, said)
                if session.tick(0)[-1].text != PilotWording(book).readback(said.commands):
                    session.transmit_text(phrase)
    assert lines == []
    return session.finish()


def test_every_book_has_an_exercise_and_approach_has_three_grades():
    exercises, problems = list_exercises()
    assert problems == []
    assert {each.name for each in exercises} == set(SOLUTIONS)
    assert {each.phrasebook for each in exercises} == set(shipped_names())
    for book in ("approach-en", "approach-ru"):
        grades = [each.difficulty for each in exercises if each.phrasebook == book]
        assert grades == ["easy", "medium", "hard"]


@pytest.mark.parametrize("name", SOLUTIONS)
def test_is_solvable_with_full_marks_and_time_to_spare(store, name):
    debrief = work(store, name)
    assert debrief.tasks_undone == []
    assert [event for event in debrief.events if event.kind == "separation_lost"] == []
    assert debrief.run.grade.score == 100
    assert debrief.run.seconds < load_exercise(name).duration


@pytest.mark.parametrize("name", ["approach-en-medium", "area-en", "circuit-en"])
def test_does_not_solve_itself(store, name):
    grade = work(store, name, script="").run.grade
    assert grade.separation_losses > 0
    assert not grade.passed


def test_a_seed_repeats_a_run_exactly_and_another_changes_what_is_misheard(store):
    first, again, other = (
        [replace(event, id=0) for event in work(store, "approach-en-hard", seed).events]
        for seed in (1, 1, 2)
    )
    assert first == again != other
    assert "readback_caught" in {event.kind for event in first}
