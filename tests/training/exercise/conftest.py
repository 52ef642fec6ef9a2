from dataclasses import replace
from pathlib import Path

import pytest

from phrasebooks import load_phrasebook
from training.exercise.files.reading import read_exercise
from training.exercise.session import Session

TEXT = """\
format: 1
phrasebook: {book}
seed: 1
range: 100

[runway 27]
[fix TANGO]
at: 360/30

[flight AFL121]
at: 360/10
heading: 360
level: FL120
route: TANGO
tasks: level FL80, contact tower

[flight AFL4]
at: final 9
"""


@pytest.fixture
def start(store):
    """Starts a session with two aircraft that have checked in."""

    def start(book="approach-en", trainee="Anna", text=TEXT, **changes):
        exercise = replace(read_exercise(text.format(book=book), Path("two.exercise")), **changes)
        session = Session(store, trainee, exercise, load_phrasebook(book))
        session.check_ins = [event.text for event in session.tick(20)]
        return session

    return start
