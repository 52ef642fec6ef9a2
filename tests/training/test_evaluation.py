import pytest
from hypothesis import given
from hypothesis import strategies as st

from phrasebooks import load_phrasebook, read_phrasebook
from recognizer.results import Phrase, Recognition, WordMatch
from training.evaluation import Evaluation, align


def answer(book, status, *guesses):
    phrases = [
        Phrase(tuple(WordMatch(word, 0, 0, 0) for word in words), 0, book.parse(words))
        for words in map(book.spoken, guesses)
    ]
    return Recognition(status, alternatives=tuple(phrases))


def test_alignment_finds_each_kind_of_error():
    pairs = align(tuple("kitten"), tuple("sitting"))
    assert [pair for pair in pairs if pair[0] != pair[1]] == [("k", "s"), ("e", "i"), (None, "g")]
    assert align(("a", "b"), ("b",)) == [("a", None), ("b", "b")]


@given(st.text("abc", max_size=6), st.text("abc", max_size=6))
def test_alignment_keeps_every_word_in_order(said, heard):
    pairs = align(tuple(said), tuple(heard))
    assert "".join(word or "" for word, _ in pairs) == said
    assert "".join(word or "" for _, word in pairs) == heard


def test_phrases_are_counted_by_verdict_and_by_rank():
    book = read_phrasebook("turn left\nturn right\nturn\n", "book")
    evaluation = Evaluation(book)
    for result in (
        answer(book, "accepted", "turn left"),
        answer(book, "say_again", "turn left"),
        answer(book, "accepted", "turn right", "turn", "turn left"),
        answer(book, "no_speech"),
    ):
        evaluation.add(("turn", "left"), result)
    summary = evaluation.summary(alternatives=3)
    assert summary["phrase_accuracy"] == 0.5
    assert summary["top"] == {"1": 0.5, "3": 0.75}
    assert summary["phrases"] == {
        "count": 4,
        "accepted_right": 0.25,
        "accepted_wrong": 0.25,
        "refused": 0.5,
    }
    assert summary["commands"] is None
    assert summary["right_but_refused"] == 0.5
    assert summary["word_error_rate"] == 3 / 8
    assert {"said": "left", "heard": "right", "count": 1} in summary["confusions"]


def test_commands_are_counted_one_by_one():
    book = load_phrasebook("approach-en")
    one = "BAW121 descend flight level 80"
    two = f"{one} turn left heading 090"
    evaluation = Evaluation(book)
    for said, status, heard in (
        (two, "accepted", two.replace("left", "right")),  # one right, one changed
        (two, "accepted", one),  # one right, one dropped
        (one, "accepted", two),  # one right, one made up
        ("good grief", "accepted", one),  # one made up
        (two, "say_again", two),
    ):
        evaluation.add(book.spoken(said), answer(book, status, heard))
    summary = evaluation.summary(alternatives=5)
    assert summary["outside_book"] == 1
    assert summary["commands"] == pytest.approx(
        {"count": 9, "accepted_right": 3 / 9, "accepted_wrong": 4 / 9, "refused": 2 / 9}
    )
