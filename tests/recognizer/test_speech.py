import numpy as np
import pytest

from recognizer import RATE
from recognizer.frontend.voice_activity import find_speech
from tests.synthetic import say


def test_speech_is_split_at_pauses_only():
    assert len(find_speech(say("one two three", pause=0.5))) == 3
    assert len(find_speech(say("one two three", pause=0.1))) == 1


@pytest.mark.parametrize("silence", [0, 0.25, 3])
def test_a_word_is_found_whole_with_or_without_silence_around_it(silence):
    samples = say("seven", silence=silence)
    [(start, end)] = find_speech(samples)
    assert start / RATE == pytest.approx(silence, abs=0.04)
    assert (len(samples) - end) / RATE == pytest.approx(silence, abs=0.04)


def test_there_is_none_in_silence_or_hiss():
    assert find_speech(np.zeros(RATE, np.float32)) == []
    assert find_speech(np.random.default_rng(0).normal(0, 0.1, RATE)) == []


def test_loud_hiss_does_not_fill_the_pauses():
    samples = say("one two three", pause=0.5)
    hiss = np.random.default_rng(0).normal(0, say("one", silence=0).std() / 3, len(samples))
    assert len(find_speech(samples + hiss)) == 3
