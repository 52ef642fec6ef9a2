from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest

from phrasebooks import read_phrasebook
from recognizer import RATE, Recognizer, Voice
from tests.recognizer.voices import GRAMMAR, recognizer, voice
from tests.synthetic import say

PHRASE = ("turn", "left", "three", "six")


def hiss(seconds, level):
    return np.random.default_rng(0).normal(0, level, int(seconds * RATE)).astype(np.float32)


def narrow_microphone(samples):
    hertz = np.fft.rfftfreq(len(samples), 1 / RATE) + 1
    gain = 0.3 / np.sqrt((1 + (300 / hertz) ** 4) * (1 + (hertz / 3400) ** 4))
    return np.fft.irfft(np.fft.rfft(samples) * gain, len(samples)).astype(np.float32)


CHANGES = {
    "none": lambda samples: samples,
    "quiet": lambda samples: samples / 100,
    "offset": lambda samples: samples + 0.2,
    "padded": lambda samples: np.pad(samples, 5 * RATE),
    "cropped": lambda samples: samples[RATE // 4 : -RATE // 4],
    "noisy": lambda samples: samples + hiss(len(samples) / RATE + 1, 0.005)[: len(samples)],
    "narrow": narrow_microphone,
}


@pytest.mark.parametrize("change", CHANGES)
def test_a_phrase_is_accepted_however_it_was_recorded(change):
    result = recognizer().recognize(CHANGES[change](say(PHRASE)))
    assert (result.status, result.words) == ("accepted", PHRASE)


@pytest.mark.parametrize(("pace", "pause"), [(0.6, 0.0), (1.4, 0.0), (1.0, 1.5)])
def test_tempo_and_pauses_are_free(pace, pause):
    assert recognizer().recognize(say(PHRASE, pace=pace, pause=pause)).words == PHRASE


def test_times_are_those_of_the_recording_though_long_pauses_are_skipped():
    parts = [np.pad(say([word], silence=0), (2 * RATE, 0)) for word in PHRASE]
    ends = np.cumsum([len(part) for part in parts]) / RATE
    matches = recognizer().recognize(np.pad(np.concatenate(parts), (0, RATE))).matches
    assert [match.end for match in matches] == pytest.approx(ends, abs=0.08)
    assert [match.start for match in matches] == pytest.approx(np.r_[0, ends[:-1]] + 2, abs=0.08)


@pytest.mark.parametrize("count", [1, 3, 8])
def test_as_many_alternatives_as_asked_for_best_first(count):
    alternatives = recognizer(alternatives=count).recognize(say(PHRASE)).alternatives
    costs = [phrase.cost for phrase in alternatives]
    assert len({phrase.words for phrase in alternatives}) == count
    assert costs == sorted(costs)


def test_unrecorded_words_are_built_or_named_and_the_rest_still_works():
    partial = recognizer(GRAMMAR.replace("| stop", "| stop | climb now | 降下"))
    assert (set(partial.built_words), partial.missing_words) == ({"climb", "now"}, ("降下",))
    assert partial.recognize(say(PHRASE)).words == PHRASE


@pytest.mark.parametrize("book", ["climb now", "降下"])
def test_a_book_with_none_of_the_words_said_is_never_obeyed(book):
    assert recognizer(book).recognize(say(PHRASE)).status == "say_again"


@pytest.mark.parametrize("length", [0, 1, 100, 700])
def test_a_scrap_of_sound_is_no_speech(length):
    result = recognizer().recognize(say(PHRASE, silence=0)[2000 : 2000 + length])
    assert (result.status, result.words) == ("no_speech", ())


def test_a_stored_voice_recognizes_alike():
    stored = Voice.from_bytes(voice().to_bytes())
    again = Recognizer(stored, read_phrasebook(GRAMMAR, "book"))
    assert again.recognize(say(PHRASE)) == recognizer().recognize(say(PHRASE))
    assert np.array_equal(stored.trials[3].costs, voice().trials[3].costs)


def test_the_answer_depends_neither_on_earlier_calls_nor_on_other_threads():
    recordings = [change(say(PHRASE)) for change in CHANGES.values()]
    expected = [recognizer().recognize(samples) for samples in recordings]
    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(recognizer().recognize, recordings * 3)) == expected * 3


def test_a_book_that_allows_the_empty_phrase_never_answers_with_it():
    lenient = recognizer("public <phrase> = [stop];")
    assert lenient.recognize(say("stop")).words == ("stop",)
    other = lenient.recognize(say(PHRASE))
    assert other.status == "say_again"
    assert all(phrase.words for phrase in other.alternatives)
