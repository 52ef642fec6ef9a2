import numpy as np
import pytest

from recognizer import RATE
from tests.recognizer.voices import recognizer
from tests.synthetic import say

TIME = np.arange(2 * RATE) / RATE
HISS = np.random.default_rng(0).normal(0, 0.05, len(TIME))
BURST = (TIME > 0.8) & (TIME < 1.2)
NOT_SPEECH = {
    "silence": 0 * TIME,
    "hiss": HISS,
    "hum": 0.3 * np.sin(2 * np.pi * 50 * TIME),
    "tone": 0.3 * np.sin(2 * np.pi * 700 * TIME),
    "beep": 0.3 * np.sin(2 * np.pi * 700 * TIME) * BURST + HISS / 300,
    "sweep": 0.3 * np.sin(2 * np.pi * (200 + 600 * TIME) * TIME),
    "breath": HISS * BURST + HISS[::-1] / 300,
}


def failed(result):
    return {reason.test: reason for reason in result.reasons if not reason.passed}


@pytest.mark.parametrize("sound", NOT_SPEECH)
def test_a_book_of_one_phrase_does_not_match_every_noise(sound):
    result = recognizer("stop", strictness=0).recognize(NOT_SPEECH[sound].astype(np.float32))
    assert result.status != "accepted"
    assert not result.heard_clearly


@pytest.mark.parametrize("stranger", ["banana", "nine", "fifty", "ah"])
def test_one_word_from_outside_refuses_the_phrase_and_is_pointed_at(stranger):
    result = recognizer().recognize(say(["turn", "left", stranger, "six"]))
    assert result.status == "say_again"
    assert result.commands == ()
    assert not result.heard_clearly
    assert result.matches[2].confidence < 0.5 < result.matches[0].confidence


def test_a_hesitation_is_skipped_or_refused():
    result = recognizer().recognize(say("turn left ah three six"))
    assert result.status == "say_again" or result.words == ("turn", "left", "three", "six")


@pytest.mark.parametrize("said", ["turn three six", "turn left three", "turn left one two three"])
def test_known_words_that_the_book_forbids_are_heard_and_not_bent(said):
    result = recognizer().recognize(say(said))
    assert result.status == "say_again"
    assert "free_loop" in failed(result)
    assert [match.word for match in result.heard] == said.split()
    assert result.heard_clearly


def blend(share):
    """A phrase whose last word is partly "six" and partly "two"."""
    six, two = (say([word], silence=0) for word in ("six", "two"))
    two = np.interp(np.linspace(0, len(two) - 1, len(six)), np.arange(len(two)), two)
    mixed = np.sqrt(1 - share) * six + np.sqrt(share) * two
    return np.concatenate([say("turn left three", silence=0), mixed]).astype(np.float32)


def test_a_stricter_setting_accepts_no_more():
    sounds = [blend(share) for share in np.linspace(0, 1, 21)]
    accepted = [
        {n for n, sound in enumerate(sounds) if listener.recognize(sound).status == "accepted"}
        for listener in (recognizer(strictness=strictness) for strictness in (0, 0.5, 1))
    ]
    assert accepted[0] >= accepted[1] >= accepted[2]
    assert accepted[0] > accepted[2]
    assert 10 not in accepted[1]


def test_a_word_that_the_key_may_have_taken_whole_is_not_charged():
    assert recognizer().recognize(say("left three six")).heard_clearly
    assert not recognizer().recognize(say("left three six")[RATE // 4 - 300 :]).heard_clearly
