import random
import typing

import pytest

from app.i18n import diagnosis_text
from app.i18n.command_text import command_text, situation_text
from app.i18n.exercise_text import NAMES
from phrasebooks import load_phrasebook, shipped_names
from phrasebooks.instructions import TYPES
from training.exercise.context import REASONS
from training.results.grading import MISTAKES
from training.results.records import UNSAFE_KINDS, EventKind, Outcome


def test_a_wrong_answer_is_marked_and_a_right_one_moves_on(page, start, type_in, click):
    view = start(None)
    situation = page.run.situation
    phrase = " ".join(situation.phrase)
    assert phrase in view.phrase.text() and situation.command.callsign in view.situation.text()
    type_in(view, f"{phrase} please")
    assert "Try again" in view.verdict.text() and page.run.situation is situation
    assert 'line-through">please<' in view.comparison.text()
    type_in(view, phrase)
    assert view.verdict.text() == "Right." and page.run.situation is not situation
    assert view.tally.text() == "1 of 2 right"
    click(view.end_button)
    assert page.debrief.grade.score.text() == "50" and not page.debrief.scope.isVisible()


def test_the_phrase_can_be_hidden_and_asked_for(page, start, click):
    view = start(None)
    view.hints.setChecked(False)
    assert not view.phrase.text()
    click(view.reveal_button)
    assert " ".join(page.run.situation.phrase) in view.phrase.text()
    click(view.skip_button)
    assert (view.verdict.text(), view.tally.text()) == ("Skipped.", "0 of 1 right")
    assert not view.phrase.text()


@pytest.mark.parametrize("name", shipped_names())
def test_every_shipped_command_has_a_situation_that_gives_its_value(qapp, name):
    book, rng = load_phrasebook(name), random.Random(0)
    for command in {each for _ in range(300) for each in book.parse(book.sample(rng))}:
        if command.callsign and TYPES[command.type].subject != "talk":
            text = situation_text(command)
            assert text != command_text(command)
            assert command.callsign in text and str(command.value or "") in text


def test_every_code_has_a_name():
    codes = {
        *UNSAFE_KINDS,
        *REASONS,
        *MISTAKES,
        *typing.get_args(Outcome),
        *typing.get_args(EventKind),
    }
    assert codes - {*NAMES, *diagnosis_text.MISTAKES} == set()
