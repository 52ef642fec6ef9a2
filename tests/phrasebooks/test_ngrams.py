import random

import pytest

from phrasebooks import load_phrasebook, read_phrasebook
from phrasebooks.statistics.ngrams import NGrams, count_usage, usage_of

LINES = ["a x y b", "c x y d"]
BOOK = read_phrasebook("\n".join(LINES), "lines")


def next_words(ngrams, book, words):
    context = ngrams.start
    for word in words:
        context = ngrams.after(context, book.words.index(word))
    follows = zip([*book.words, "."], ngrams.follows(context), strict=True)
    return {word: chance for word, chance in follows if chance}


@pytest.mark.parametrize(("order", "expected"), [(2, "bd"), (3, "bd"), (4, "b")])
def test_a_longer_context_remembers_more(order, expected):
    ngrams = NGrams(usage_of(BOOK), order)
    assert set(next_words(ngrams, BOOK, "axy")) == set(expected)
    assert next_words(ngrams, BOOK, "axyb") == {".": 1}


def test_chances_follow_use_and_an_unused_phrase_stays_possible():
    usage = count_usage(BOOK.graph, [LINES[0].split()] * 99)
    assert next_words(NGrams(usage, 2), BOOK, "") == pytest.approx({"a": 0.995, "c": 0.005})


def test_nothing_follows_words_that_never_stand_together():
    assert next_words(NGrams(usage_of(BOOK), 3), BOOK, "ab") == {}


@pytest.mark.parametrize("name", ["approach-en", "landing-ru"])
def test_every_phrase_of_a_book_is_possible(name):
    book, draw = load_phrasebook(name), random.Random(5)
    ngrams = NGrams(usage_of(book), 4)
    for _ in range(20):
        words = book.sample(draw)
        for place, word in enumerate([*words, "."]):
            follows = next_words(ngrams, book, words[:place])
            assert word in follows
            assert sum(follows.values()) == pytest.approx(1)


def test_other_orders_are_refused():
    with pytest.raises(ValueError, match="2 to 4"):
        NGrams(usage_of(BOOK), 5)
