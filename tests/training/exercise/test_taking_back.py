"""What "I was misheard" and "disregard" undo."""

import re

import pytest

from phrasebooks import InputError
from tests.training.exercise.speaking import SOUND, answer, recognized, target
from training.results import describe, standings


def say(session, text):
    said = session.transmit(recognized(text), SOUND)
    session.tick(2)
    return said


@pytest.mark.parametrize("second", ["AFL121 say again", "say again", "AFL121 negative"])
def test_a_transmission_that_changed_nothing_takes_nothing_back(start, second):
    session = start()
    descent = say(session, "AFL121 descend 3000 feet")
    session.mark_misrecognition(say(session, second), "roger")
    assert target(session).track.target_altitude == 3000
    session.mark_misrecognition(descent, "roger")
    assert target(session).track.target_altitude == 12000


def test_a_misheard_disregard_brings_the_instruction_back(start):
    session = start()
    say(session, "AFL121 descend FL80")
    session.mark_misrecognition(say(session, "AFL121 disregard"), "roger")
    assert target(session).track.target_altitude == target(session).strip.level.feet == 8000


def test_a_handoff_that_is_taken_back_is_to_be_done_again(start):
    session = start()
    tasks = target(session).strip.to_do
    handoff = say(session, "AFL121 descend FL80 contact tower 118.1")
    assert target(session).strip.done == tasks
    session.mark_misrecognition(handoff, "roger")
    assert (target(session).strip.to_do, target(session).strip.done) == (tasks, ())
    debrief = session.finish()
    grade = debrief.run.grade
    assert (grade.tasks_done, grade.tasks, debrief.tasks_undone) == (0, 2, list(tasks))


def test_a_task_that_is_disregarded_and_done_again_counts_once(start):
    text = (
        "format: 1\nphrasebook: {book}\n[flight AFL121]\nat: 360/10\nheading: 360\nlevel: FL120\n"
    )
    session = start(text=f"{text}tasks: squawk 4521, identify")
    say(session, "AFL121 identified")
    say(session, "AFL121 squawk 4521")
    say(session, "AFL121 disregard")
    assert [task.kind for task in target(session).strip.to_do] == ["squawk"]
    say(session, "AFL121 squawk 4521")
    assert session.finish().run.grade.tasks_done == 2


def test_a_report_that_is_disregarded_is_not_made(start):
    session = start()
    answer(session, "AFL121 report passing tango")
    answer(session, "AFL121 disregard")
    assert not [event for event in session.tick(300) if "passing" in event.text]


@pytest.mark.parametrize(
    "claim", ["", "aeroflot one two one climb flight level eight zero", "afl121 CLIMB fl80"]
)
def test_being_misheard_needs_other_words_than_were_heard(start, claim):
    session = start()
    with pytest.raises(InputError, match="you really said"):
        session.mark_misrecognition(say(session, "AFL121 climb FL80"), claim)
    assert session.finish().run.grade.correct == 0


def test_the_instructor_sees_both_what_was_heard_and_what_is_claimed(start):
    session = start()
    session.mark_misrecognition(say(session, "AFL121 climb FL80"), "AFL121 descend FL80")
    debrief = session.finish()
    assert re.match(
        'heard: ".* climb .*"; the trainee says: ".* descend ',
        describe(debrief.transmissions[0])[1],
    )
    assert standings([debrief.run])[0].misrecognized == 1
