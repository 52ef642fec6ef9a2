import numpy as np
import pytest

from tests.training.enrollment.sounds import cough, demo_takes, in_room, silence, spoken
from training.enrollment.checks import Fault, check_microphone, check_take
from training.enrollment.endpointer import Endpointer
from training.enrollment.script import Prompt
from training.recordings.audio import RATE


def listen(text, *sounds, endpointer=None, noise=0.0005, chunk=800):
    prompt, endpointer = Prompt("phrase", tuple(text.split())), endpointer or Endpointer()
    endpointer.expect(prompt.seconds, len(prompt.words))
    stream = in_room(*sounds, silence(10), noise=noise)
    for start in range(0, len(stream), chunk):
        if heard := endpointer.feed(stream[start : start + chunk]):
            return heard, check_take(heard, prompt.seconds, len(prompt.words))
    raise AssertionError("the take never ended")


def seconds(samples):
    return len(samples) / RATE


def test_every_prompt_of_a_script_is_taken_whole():
    endpointer = Endpointer()
    for text in list(demo_takes())[::3]:
        heard, fault = listen(text, silence(0.4), spoken(text), endpointer=endpointer)
        assert fault is None, text
        assert np.sum(heard.samples**2) > 0.999 * np.sum(spoken(text) ** 2), text
        assert seconds(heard.samples) < seconds(spoken(text)) + 0.6


def test_the_size_of_the_chunks_does_not_matter():
    takes = [listen("six", silence(0.5), spoken("six"), chunk=size)[0] for size in (97, 32000)]
    assert np.array_equal(takes[0].samples, takes[1].samples)


def test_a_phrase_is_not_split_at_a_pause():
    parts = [spoken("heading"), silence(1.5), spoken("two"), silence(0.6), spoken("zero")]
    heard, fault = listen("heading two zero", silence(0.5), *parts)
    assert fault is None
    assert seconds(heard.samples) > seconds(np.concatenate(parts))


def test_a_command_is_not_split_at_a_hesitation_before_its_last_word():
    text = "lufthansa one two seven descend to flight level seven zero"
    parts, endpointer = [spoken(word) for word in text.split()], Endpointer()
    for _ in range(3):  # it learns the speaker's pace
        listen(text, silence(0.5), *parts, endpointer=endpointer)
    parts.insert(-1, silence(1.5))
    heard, _ = listen(text, silence(0.5), *parts, endpointer=endpointer)
    assert seconds(heard.samples) > seconds(np.concatenate(parts))


@pytest.mark.parametrize("seed", range(3))
def test_a_cough_is_not_the_word(seed):
    heard, fault = listen("seven", silence(0.5), cough(seed), silence(1.5), spoken("seven"))
    alone, _ = listen("seven", silence(0.5), spoken("seven"))
    assert fault is None
    assert seconds(heard.samples) == pytest.approx(seconds(alone.samples), abs=0.05)


def test_a_voice_without_pitch_is_believed_the_second_time():
    endpointer = Endpointer()
    faults = [listen("six", silence(0.5), cough(), endpointer=endpointer)[1] for _ in range(3)]
    assert faults == [Fault.SILENT, None, Fault.SILENT]


def test_a_neighbours_voice_is_not_the_speakers():
    endpointer = Endpointer()
    endpointer.speech_db = listen("seven", silence(0.5), spoken("seven"))[0].speech_db
    _, fault = listen("seven", silence(0.5), spoken("seven") / 20, endpointer=endpointer)
    assert fault is Fault.SILENT


def test_each_fault_of_a_take_is_told_apart():
    word, pause = spoken("zero"), silence(0.5)
    assert listen("zero", pause)[1] is Fault.SILENT
    assert listen("zero", pause, 8 * word)[1] is Fault.CLIPPED
    assert listen("zero", pause, word, noise=0.025)[1] is Fault.NOISY
    assert listen("zero", word[len(word) // 3 :])[1] is Fault.CUT_OFF
    assert listen("zero five contact approach one two seven", pause, word)[1] is Fault.CUT_OFF
    assert listen("zero", pause, *[word] * 25)[1] is Fault.CUT_OFF


@pytest.mark.parametrize(
    ("gain", "noise", "fault"),
    [
        (1, 0.0005, None),
        (0, 0, Fault.DEAD),
        (0, 0.0005, Fault.QUIET),
        (0.03, 0.00005, Fault.QUIET),
        (8, 0.0005, Fault.CLIPPED),
        (1, 0.015, Fault.NOISY),
        (1, 0.2, Fault.NOISY),
    ],
)
def test_the_microphone_check_names_the_trouble(gain, noise, fault):
    words = gain * np.concatenate([spoken("one"), spoken("two"), spoken("three")])
    assert check_microphone(listen("one two three", silence(0.5), words, noise=noise)[0]) is fault
