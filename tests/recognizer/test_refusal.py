import pytest

from phrasebooks import load_phrasebook
from recognizer.confidence.refusal import explain_refusal
from recognizer.results import Phrase, Reason, Recognition, WordMatch

BOOK = load_phrasebook("approach-en")
RIGHT = "speedbird one two turn left heading two seven zero"
WRONG = "speedbird one two turn left two seven zero"


def matches(text, confidence=0.9):
    return tuple(WordMatch(word, i, i + 1, 0.0, confidence) for i, word in enumerate(text.split()))


def refused(heard, clearly, *reasons):
    return Recognition(
        "say_again", 0.1, (Phrase(matches(RIGHT), 0),), matches(heard), clearly, reasons
    )


@pytest.mark.parametrize("heard", [WRONG, WRONG.replace("two", "to")])
def test_clear_words_that_the_book_forbids_were_said_wrongly(heard):
    diagnosis = explain_refusal(refused(heard, True), BOOK)
    assert diagnosis.outcome == "said_wrongly"
    assert [mistake.kind for mistake in diagnosis.mistakes] == ["heading_left_out"]


@pytest.mark.parametrize(
    ("heard", "clearly"), [(WRONG, False), (RIGHT, True), (RIGHT.replace("two", "to"), True)]
)
def test_a_doubt_of_the_recognizer_is_never_the_speakers_mistake(heard, clearly):
    diagnosis = explain_refusal(refused(heard, clearly), BOOK)
    assert (diagnosis.outcome, diagnosis.mistakes, diagnosis.said) == ("not_understood", (), ())


@pytest.mark.parametrize(
    ("start", "end", "part"),
    [(1, 2, "callsign"), (4, 5, "middle"), (6, 8, "number"), (10, 11, "end"), (0, 9, "whole")],
)
def test_the_part_is_where_a_failed_test_points(start, end, part):
    reasons = Reason("margin", 0.9, True, 3, 4), Reason("worst_word", 0.1, False, start, end)
    unclear = explain_refusal(refused(RIGHT, False, *reasons), BOOK).unclear
    assert (unclear.part, unclear.start, unclear.end) == (part, start, end)


def test_when_most_words_are_doubtful_the_whole_was_not_understood():
    worst = Reason("worst_word", 0.1, False, 1, 2)
    babel = Recognition("say_again", 0.1, (Phrase(matches(RIGHT, 0.2), 0),), reasons=(worst,))
    assert explain_refusal(babel, BOOK).unclear.part == "whole"


@pytest.mark.parametrize("status", ["accepted", "no_speech"])
def test_only_a_refusal_is_explained(status):
    assert explain_refusal(Recognition(status), BOOK) is None
