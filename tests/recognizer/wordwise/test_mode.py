import numpy as np
import pytest

from phrasebooks import load_phrasebook, read_phrasebook
from recognizer import RATE, Recognizer, Settings, train_voice
from recognizer.confidence.refusal import explain_refusal
from recognizer.wordwise import WordByWord, WordwiseSettings
from tests.synthetic import say, takes_for

BOOK = load_phrasebook("approach-en")
TURN = "speedbird one two turn left heading two eight zero"
DESCEND = "speedbird one two descend flight level eight zero"
WORDS = sorted({*TURN.split(), *DESCEND.split(), "right", "three", "climb", "to"})
COUGH = "*"


@pytest.fixture(scope="module")
def voice():
    return train_voice(takes_for(WORDS, [TURN, DESCEND]))


@pytest.fixture(scope="module")
def wordwise(voice):
    return WordByWord(Recognizer(voice, BOOK), BOOK)


def slowly(text):
    """A pause after each word, except where a "+" joins two."""
    burst = np.random.default_rng(0).normal(0, 0.1, RATE // 5) * np.hanning(RATE // 5)
    cough = np.pad(burst, RATE // 4) + np.random.default_rng(1).normal(0, 2e-4, RATE * 7 // 10)
    pieces = [cough if piece == COUGH else say(piece.split("+")) for piece in text.split()]
    return np.concatenate(pieces).astype(np.float32)


@pytest.mark.parametrize(
    "settings",
    [
        WordwiseSettings(),
        WordwiseSettings(correction="total", ngram=2),
        WordwiseSettings(columns="confusions", ngram=4),
        WordwiseSettings(by_row=True),
    ],
)
def test_a_phrase_with_pauses_is_obeyed(voice, settings):
    result = WordByWord(Recognizer(voice, BOOK), BOOK, settings).recognize(slowly(TURN))
    assert (result.status, result.words) == ("accepted", tuple(TURN.split()))
    assert result.commands == BOOK.parse(TURN.split())


def test_alternatives_differ_in_meaning_and_their_number_is_the_users(voice):
    wordwise = WordByWord(Recognizer(voice, BOOK, Settings(alternatives=3)), BOOK)
    alternatives = wordwise.recognize(slowly(TURN)).alternatives
    assert len({phrase.commands for phrase in alternatives}) == len(alternatives) == 3


@pytest.mark.parametrize(
    "text", [DESCEND.replace("two", f"two {COUGH}"), DESCEND.replace("flight ", "flight+")]
)
def test_a_cough_or_words_run_together_do_no_harm(wordwise, text):
    result = wordwise.recognize(slowly(text))
    assert (result.status, result.words) == ("accepted", tuple(DESCEND.split()))


def test_a_digit_that_is_run_into_another_is_not_dropped(wordwise):
    result = wordwise.recognize(slowly(TURN.replace("one two", "one two+three")))
    assert [command.callsign for command in result.commands] in ([], ["BAW123"])


def test_a_word_under_a_noise_is_restored_when_it_can_be_nothing_else(wordwise):
    result = wordwise.recognize(slowly(TURN.replace("turn", COUGH)))
    assert (result.status, result.words) == ("accepted", tuple(TURN.split()))


@pytest.mark.parametrize(
    "text",
    [
        "speedbird one two turn left heading two * zero",  # a digit
        "speedbird one two descend flight level eight *",
        "speedbird one two turn * heading two eight zero",  # left or right
    ],
)
def test_a_guess_at_a_masked_word_is_never_obeyed_nor_blamed_on_the_speaker(wordwise, text):
    result = wordwise.recognize(slowly(text))
    assert (result.status, result.commands) == ("say_again", ())
    assert explain_refusal(result, BOOK).outcome == "not_understood"


@pytest.mark.parametrize(
    ("text", "mistake"),
    [
        ("speedbird one two turn left two eight zero", "heading_left_out"),
        ("speedbird one two turn left heading eight zero", "leading_zero_dropped"),
        ("speedbird one two turn left heading three eight zero", "value_out_of_range"),
        ("speedbird one two descend flight level zero eight zero", "leading_zero_added"),
        ("speedbird one two left heading two eight zero", "word_left_out"),
        ("descend flight level eight zero", "callsign_missing"),
    ],
)
def test_a_wrong_phrase_is_diagnosed_and_not_corrected_into_a_command(voice, text, mistake):
    lenient = WordByWord(Recognizer(voice, BOOK, Settings(strictness=0)), BOOK)
    result = lenient.recognize(slowly(text))
    assert (result.status, result.commands) == ("say_again", ())
    assert [m.kind for m in explain_refusal(result, BOOK).mistakes] == [mistake]


def test_words_that_are_pronounced_alike_are_never_told_apart_by_sound(voice):
    book = read_phrasebook("turn right\nturn write\nturn left", "twins")
    wordwise = WordByWord(Recognizer(voice, book), book)
    assert wordwise.recognize(slowly("turn left")).status == "accepted"
    assert wordwise.recognize(slowly("turn right")).status == "say_again"


def test_only_the_language_tells_homophones_apart(wordwise):
    result = wordwise.recognize(slowly("speedbird one to descend two flight level eight zero"))
    assert result.status == "accepted"
    assert " ".join(result.words) == "speedbird one two descend to flight level eight zero"


def test_an_unknown_word_is_not_skipped_as_a_cough(wordwise):
    assert wordwise.recognize(slowly(TURN.replace("one", "one seventeen"))).status == "say_again"


def test_traffic_does_not_bend_a_clear_callsign(wordwise):
    result = wordwise.recognize(slowly(TURN), lambda commands: commands[0].callsign != "BAW12")
    assert result.commands[0].callsign == "BAW12"


@pytest.mark.parametrize("samples", [np.zeros(0), np.zeros(RATE), slowly(COUGH)])
def test_silence_and_noise_are_no_speech(wordwise, samples):
    assert wordwise.recognize(samples.astype(np.float32)).status == "no_speech"


def test_the_hint_offers_words_that_may_follow(wordwise):
    def hint(text):
        return {word for word, _ in wordwise.next_words(text.split())}

    assert hint("") > {"speedbird", "shamrock"} and "heading" not in hint("")  # one of them built
    assert hint("speedbird one turn") == {"left", "right"}
    assert hint("pizza descend flight") == {"level"}
