from dataclasses import replace

import numpy as np
import pytest

from phrasebooks import read_phrasebook
from recognizer import RATE, Recognizer, Voice, train_voice
from recognizer.classic.features import MAX_CODES, city_block, quantize
from tests.recognizer.small_speaker import BOOK, TAKES, recognizer, voice
from tests.synthetic import say, takes_for


@pytest.mark.parametrize("text", ["turn left", "descend level two one three", "climb level three"])
def test_it_accepts_a_connected_phrase_and_times_its_words(text):
    samples = say(text)
    heard = recognizer("classic").recognize(samples)
    assert (heard.status, heard.words, heard.method) == ("accepted", tuple(text.split()), "classic")
    assert heard.matches[0].start == pytest.approx(0.25, abs=0.06)
    assert heard.matches[-1].end == pytest.approx(len(samples) / RATE - 0.25, abs=0.06)
    assert sum(match.cost for match in heard.matches) == pytest.approx(heard.alternatives[0].cost)


@pytest.mark.parametrize(
    "text", ["good morning everybody", "climb level banana two", "turn right", "level one two"]
)
def test_it_refuses_what_it_does_not_know(text):
    heard = recognizer("classic").recognize(say(text))
    assert (heard.status, heard.commands, heard.heard_clearly) == ("say_again", (), False)


def test_silence_is_no_speech():
    assert recognizer("classic").recognize(np.zeros(RATE, np.float32)).status == "no_speech"


def test_a_pause_between_words_is_left_out():
    words = recognizer("classic").recognize(say("climb level one", pause=0.5)).words
    assert words == ("climb", "level", "one")


def test_the_duration_limits_come_from_the_settings():
    slow = say("turn left", pace=0.7)
    assert recognizer("classic").recognize(slow).words != ("turn", "left")
    assert recognizer("classic", shortest=0.5).recognize(slow).words == ("turn", "left")


def test_the_absolute_threshold_follows_the_speakers_own_variation():
    own = voice("classic")
    steadier = replace(own, codebook=replace(own.codebook, typical=own.codebook.typical / 3))
    heard = Recognizer(steadier, BOOK).recognize(say("turn left"))
    assert heard.status == "say_again"
    assert not next(each for each in heard.reasons if each.test == "absolute_threshold").passed


def test_templates_are_bytes_into_a_codebook_of_six_features():
    codebook = voice("classic").codebook
    assert codebook.vectors.shape[1] == 6 and codebook.codes.dtype == np.uint8
    assert np.diff(codebook.layout.first_template).tolist() == [1] * len(codebook.layout.words)
    frames = np.random.default_rng(0).normal(size=(2000, 6)).astype(np.float32)
    vectors, codes = quantize(frames)
    assert 200 < len(vectors) <= MAX_CODES == 255
    assert (codes == city_block(frames, vectors).argmin(axis=1)).all()


def test_a_word_comes_from_inside_a_phrase_unless_it_only_ends_them():
    codebook = voice("classic").codebook
    takes = dict(zip(codebook.layout.words, codebook.sources[:, 0].astype(int), strict=True))
    assert "level" in TAKES[takes["level"]].words[:-1]
    assert TAKES[takes["left"]].words == ("left",)


def test_one_take_of_each_word_is_enough_and_a_plosive_gets_its_closure():
    takes = takes_for(["turn", "left"], each=1)
    plain, closed = (train_voice(takes, "classic", closures=frozenset(c)) for c in ([], ["turn"]))
    lengths = [np.diff(each.codebook.layout.first_frame) for each in (plain, closed)]
    assert (lengths[1] - lengths[0]).tolist() == [0, 2]
    book = read_phrasebook("turn left\nleft turn", "two")
    assert Recognizer(plain, book).recognize(say("left turn")).words == ("left", "turn")


def test_a_stored_voice_recognizes_alike():
    samples, stored = say("climb level two"), Voice.from_bytes(voice("classic").to_bytes())
    assert Recognizer(stored, BOOK).recognize(samples) == recognizer("classic").recognize(samples)
