"""Breaths, hesitations, cuts and near misses, on a synthetic voice and the approach book."""

import numpy as np
import pytest

from benchmarks.fitting.rooms import band_passed
from benchmarks.sounds import with_hesitation
from recognizer import RATE
from recognizer.confidence.refusal import explain_refusal
from recognizer.frontend.sound import prepare
from tests.recognizer.espeak_speaker import BOOK, recognizer, say

CALLSIGN, DESCEND = "speedbird one two one", "descend to flight level eight zero"
WHOLE = f"{CALLSIGN} {DESCEND}"
MEANT = BOOK.parse(WHOLE.split())


def puff(seconds, level, decays=False):
    length = int(seconds * RATE)
    noise = band_passed(np.random.default_rng(1).normal(size=length), 300, 3000)
    envelope = np.geomspace(1, 0.1, length) if decays else np.hanning(length)
    return (level * envelope * noise).astype(np.float32)


def outcome(result):
    diagnosis = explain_refusal(result, BOOK)
    return diagnosis.outcome if diagnosis else result.status


@pytest.mark.parametrize("place", range(3))
@pytest.mark.parametrize(
    "sound",
    [puff(0.45, 0.05), puff(0.3, 0.4, decays=True), puff(0.03, 0.5, decays=True)],
    ids=["breath", "cough", "click"],
)
def test_a_noise_before_between_or_after_the_words_is_passed_over(sound, place):
    parts = [say(CALLSIGN, silence=0.12), say(DESCEND, silence=0.12)]
    parts.insert(place, np.pad(sound, RATE // 20))
    result = recognizer().recognize(np.concatenate(parts))
    assert (result.commands, result.hesitations) == (MEANT, 0)


def test_a_hesitation_after_the_callsign_is_no_further_digit():
    callsign = say(CALLSIGN, silence=0.1)
    fluent = np.concatenate([callsign, say(DESCEND, silence=0.1)])
    spoken = np.concatenate([callsign, say("uh", rate=90, silence=0.05), say(DESCEND, silence=0.1)])
    for samples in (spoken, with_hesitation(fluent, len(callsign) / RATE, seed=0)):
        result = recognizer().recognize(samples)
        assert (result.commands, result.hesitations) == (MEANT, 1)
    assert recognizer().recognize(fluent).hesitations == 0


@pytest.mark.parametrize(
    ("kept", "part"), [(slice(-int(0.3 * RATE)), "early_key"), (slice(RATE // 5, None), "late_key")]
)
def test_a_phrase_that_the_key_cut_through_is_told_as_such(kept, part):
    result = recognizer().recognize(say(WHOLE, silence=0)[kept])
    diagnosis = explain_refusal(result, BOOK)
    assert (diagnosis.outcome, diagnosis.unclear.part) == ("not_understood", part)


def test_a_whole_phrase_that_is_cropped_tightly_is_obeyed():
    result = recognizer().recognize(say(WHOLE, silence=0))
    assert (result.commands, result.cut) == (MEANT, None)


@pytest.mark.parametrize("seconds", [0.12, 0.18])
def test_a_false_start_is_never_a_further_digit(seconds):
    stub = say("one", silence=0)[: int(seconds * RATE)]
    parts = [say("speedbird one two", silence=0.1), stub, say(f"one {DESCEND}", silence=0.2)]
    result = recognizer().recognize(np.concatenate(parts))
    assert result.commands == MEANT or outcome(result) == "not_understood"


def test_one_eighty_is_180_and_not_standard():
    result = recognizer().recognize(say(f"{CALLSIGN} turn left heading one eighty"))
    assert (result.status, result.wording) == ("say_again", "not_standard")
    assert [command.value for command in result.understood] == [180]
    assert outcome(result) == "said_wrongly"


@pytest.mark.parametrize(
    "method",
    [
        "neural",
        pytest.param("mel", marks=pytest.mark.xfail(reason="one phone is too little for mel")),
    ],
)
def test_an_unlisted_name_is_not_taken_for_its_neighbour(request, method):
    listener = recognizer(request.getfixturevalue("whisper") if method == "neural" else None)
    tango, mango = (say(f"{CALLSIGN} proceed direct {name}") for name in ("tango", "mango"))
    assert [command.value for command in listener.recognize(tango).commands] == ["TANGO"]
    assert outcome(listener.recognize(mango)) == "not_understood"


@pytest.mark.parametrize("name", ["london", "bermuda", "kitchen"])
def test_an_unlisted_name_is_refused(name):
    result = recognizer().recognize(say(f"{CALLSIGN} proceed direct {name}"))
    assert outcome(result) == "not_understood"


@pytest.mark.parametrize("word", ["uh", "um", "er"])
def test_a_spoken_hesitation_is_passed_over(whisper, word):
    result = recognizer(whisper).recognize(say(f"{CALLSIGN}, {word}, {DESCEND}"))
    assert result.commands == MEANT


def test_a_neighbour_is_found_in_the_pauses_and_not_in_the_words():
    own = say(WHOLE, silence=1.5)
    other = np.resize(say("and then we all went down to the river", pitch=80, silence=0), len(own))
    sound = prepare(own + other / 3.5)
    seconds, audible = sound.frames / 50, sound.energy > 0.02
    pause = (seconds < 1.4) | (seconds > len(own) / RATE - 1.4)
    assert (sound.noises.background[pause & audible] > 0).mean() > 0.8
    assert (sound.noises.background[~pause & (sound.energy > 1)] > 0).mean() < 0.05
    assert recognizer().recognize(own + other / 3.5).words == tuple(WHOLE.split())


@pytest.mark.parametrize("word", ["standby", "unable"])
def test_short_answers_are_heard_as_said(word):
    result = recognizer().recognize(say(f"{CALLSIGN} {word}"))
    assert (result.status, result.words) == ("accepted", (*CALLSIGN.split(), word))
