"""Alternatives as meanings, and the traffic as context."""

from functools import cache

import numpy as np

from phrasebooks import read_phrasebook
from recognizer import Recognizer, Settings, Take, train_voice
from tests.phrasebooks.small_books import CORRECTED
from tests.synthetic import say, takes_for

BOOK = read_phrasebook(CORRECTED, "corrected")


@cache
def recognizer(alternatives=5, twins=False):
    """With `twins`, the speaker says "one" and "two" alike."""
    takes = takes_for([word for word in BOOK.words if not (twins and word == "two")])
    if twins:
        takes += [Take(take.samples, ("two",)) for take in takes if take.words == ("one",)]
    return Recognizer(train_voice(takes), BOOK, Settings(alternatives=alternatives))


def only(callsign):
    return lambda commands: commands[0].callsign == callsign


def test_what_was_corrected_does_not_crowd_out_the_rivals():
    said = "speedbird one climb flight level one one zero"
    said += " correction climb flight level one zero zero"
    result = recognizer(alternatives=4).recognize(say(said))
    assert [(command.type, command.value) for command in result.commands] == [("CLIMB", 100)]
    assert len({BOOK.meaning(phrase.words) for phrase in result.alternatives}) == 4


def test_a_tie_is_refused_until_the_traffic_breaks_it():
    samples = say("speedbird one continue")
    assert recognizer(twins=True).recognize(samples).status == "say_again"
    for callsign in ("BAW1", "BAW2"):
        result = recognizer(twins=True).recognize(samples, only(callsign))
        assert [command.callsign for command in result.commands] == [callsign]


def test_a_clear_callsign_is_not_bent_to_the_traffic():
    result = recognizer().recognize(say("speedbird one continue"), only("BAW2"))
    assert [command.callsign for command in result.commands] == ["BAW1"]


def test_the_margin_points_at_the_word_in_dispute():
    result = recognizer(twins=True).recognize(say("speedbird one continue"))
    [margin] = [reason for reason in result.reasons if reason.test == "margin"]
    digit = result.matches[1]
    assert not margin.passed
    assert np.allclose([margin.start, margin.end], [digit.start, digit.end], atol=0.03)
