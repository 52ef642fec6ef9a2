import json

import pytest

from phrasebooks import load_phrasebook, read_phrasebook
from recognizer import Recognizer, Take, train_voice
from tests.recognizer import small_speaker
from tests.recognizer.wordwise.voices import voice_with
from training.forecast import Caution, forecast
from training.recordings.audio import read_audio
from training.recordings.lists import read_list


def grammar(rule):
    return read_phrasebook(f"#JSGF V1.0;\ngrammar g;\npublic <p> = {rule};", "g")


LOOP = grammar("(a | b | c | d)+")


def test_a_close_pair_lowers_the_forecast_and_heads_the_list():
    clear, close = (forecast(voice_with("abcd", pairs), LOOP) for pairs in ([], ["bd"]))
    assert 1 > clear.phrase_accuracy > 0.95 > 0.8 > close.phrase_accuracy
    assert {(w.word, w.confused_with) for w in close.weak_words[:2]} == {("b", "d"), ("d", "b")}
    assert close.weak_words[0].gain > 0.1


def test_a_book_that_keeps_the_pair_apart_beats_no_grammar():
    result = forecast(voice_with("abcd", ["bd"]), grammar("(a | b) (c | d)"))
    assert (result.length, result.length_from_book) == (2, True)
    assert result.phrase_accuracy > 0.99 > 0.95 > result.by_length.laplace[1]
    assert result.word_by_word.after[2] < result.word_by_word.before / 5


def test_a_rival_that_leads_nowhere_does_no_harm():
    assert forecast(voice_with("abcd", ["ab"]), grammar("a c | b d")).phrase_accuracy > 0.99


def test_seven_words_are_assumed_where_the_book_sets_no_length():
    voice = voice_with("abcd", ["bd"])
    assumed, short, long = (forecast(voice, LOOP, length) for length in (None, 1, 20))
    assert (assumed.length, assumed.length_from_book) == (7, False)
    assert short.phrase_accuracy > assumed.phrase_accuracy > long.phrase_accuracy


def test_a_built_word_is_as_safe_as_its_rivals_are_far():
    far, near = (
        forecast(small_speaker.voice("mel"), grammar(f"climb | approach | {words}"))
        for words in ("right | shamrock", "right | write")
    )
    assert far.built_words == ("approach", "right", "shamrock")
    assert "not_recorded" not in [caution.kind for caution in far.warnings]
    assert far.phrase_accuracy > 0.9 > 0.8 > near.phrase_accuracy
    assert {(w.word, w.confused_with, w.built, w.takes) for w in near.weak_words[:2]} == {
        ("right", "write", True, 0),
        ("write", "right", True, 0),
    }


def test_a_built_rival_counts_against_a_recorded_word():
    weak = forecast(small_speaker.voice("mel"), grammar("climb | clime | left")).weak_words
    assert ("climb", "clime") in {(w.word, w.confused_with) for w in weak if w.reliability < 0.99}


def test_a_word_with_no_template_is_always_wrong():
    result = forecast(voice_with("abc"), grammar("a | b | c | d"))
    assert result.phrase_accuracy == pytest.approx(0.75, abs=0.01)
    assert result.warnings == (Caution("not_recorded", ("d",)),)
    assert (result.weak_words[0].word, result.weak_words[0].confused_with) == ("d", None)


def test_missing_words_that_are_said_together_are_each_worth_recording():
    weak = forecast(voice_with("ab"), grammar("a | b | go around")).weak_words
    assert {word.word for word in weak if word.gain > 0.2} == {"go", "around"}


@pytest.mark.parametrize(
    ("poorer", "warning"),
    [({"takes": 1, "left_out": False}, "few_takes"), ({"in_phrases": False}, "only_alone")],
)
def test_a_thin_enrollment_lowers_the_forecast_and_warns(poorer, warning):
    full, thin = (forecast(voice_with("abcd", **how), LOOP) for how in ({}, poorer))
    assert 0 < thin.phrase_accuracy < full.phrase_accuracy
    assert (full.warnings, [caution.kind for caution in thin.warnings]) == ((), [warning])


@pytest.mark.parametrize(
    ("words", "rule", "accuracy"), [("a", "a", 1), ("a", "a+", 1), ("xy", "a b", 0)]
)
def test_it_is_always_a_number(words, rule, accuracy):
    result = forecast(voice_with(words, takes=1, left_out=False), grammar(rule))
    assert result.phrase_accuracy == accuracy
    json.dumps(result.as_json(), allow_nan=False)


def test_a_shipped_book_sets_its_own_length():
    book = load_phrasebook("landing-en")
    result = forecast(voice_with(book.words), book)
    assert result.length_from_book
    assert 0.9 < result.phrase_accuracy < 1
    assert list(result.by_length.markov) == sorted(result.by_length.markov, reverse=True)


@pytest.mark.parametrize("name", ["digits-fluent", "digits-accent"])
def test_it_is_within_ten_points_on_real_speech(speech, name):
    book = load_phrasebook(speech / name / "grammar.jsgf")
    enrollment, tests = (
        [Take(read_audio(row.path), book.spoken(row.text)) for row in read_list(speech / name / n)]
        for n in ("enroll.tsv", "test.tsv")
    )
    voice = train_voice(enrollment)
    recognizer = Recognizer(voice, book)
    right = sum(recognizer.recognize(test.samples).words == test.words for test in tests)
    assert forecast(voice, book).phrase_accuracy == pytest.approx(right / len(tests), abs=0.1)
