"""What the recognizer may have misheard is never charged to the trainee."""

from dataclasses import replace

import pytest

from tests.training.exercise.speaking import SOUND, recognized


@pytest.mark.parametrize(
    ("callsign", "confidence", "outcome"),
    [
        ("AFL1215", 0.95, "not_understood"),
        ("BAW121", 0.95, "not_understood"),
        ("AFL1215", 0.999, "no_answer"),
        ("BAW9", 0.95, "no_answer"),
    ],
)
def test_a_callsign_close_to_one_on_the_frequency_is_charged_only_beyond_doubt(
    start, callsign, confidence, outcome
):
    heard = replace(recognized(f"{callsign} descend FL80"), confidence=confidence)
    said = start().transmit(heard, SOUND)
    assert (said.outcome, bool(said.mistakes)) == (outcome, outcome == "no_answer")


@pytest.mark.parametrize(
    ("verb", "outcome"), [("descend", "accepted"), ("climb", "not_understood")]
)
def test_a_doubtful_recognition_is_obeyed_but_never_charged(start, verb, outcome):
    said = start().transmit(replace(recognized(f"AFL121 {verb} FL80"), doubtful=True), SOUND)
    assert (said.outcome, said.mistakes) == (outcome, ())


def test_hesitations_are_counted_and_cost_nothing(start):
    def grade(hesitations):
        session = start()
        session.transmit(replace(recognized("AFL121 descend FL80"), hesitations=hesitations), SOUND)
        return session.finish().run.grade

    assert grade(2) == replace(grade(0), hesitations=2)
