import itertools
import math

import numpy as np
import pytest

from recognizer.wordwise.correction import (
    ColumnChoice,
    Slips,
    build_network,
    most_probable,
    total_probability,
)

A1, A2, A3, A4 = range(4)


class Pairs:
    """A table of which word follows which; the last entry of a row is the end of the phrase."""

    start = ()

    def __init__(self, first, rows):
        self.rows = {(): first} | {(word,): row for word, row in enumerate(rows)}

    def after(self, context, word):
        return (word,)

    def follows(self, context):
        return np.array(self.rows[context], float)


VOLOZHIN = Pairs(
    [0.8, 0.2, 0, 0, 1],
    [[0, 0, 0.6, 0.4, 1], [0, 0, 0.2, 0.8, 1], [0.45, 0.55, 0, 0, 1], [0.6, 0.4, 0, 0, 1]],
)
IN_ORDER = Pairs([1, 0, 0, 0, 0], np.eye(5)[1:])  # its only phrase is a1 a2 a3 a4
NO_EVIDENCE = np.array([0.25, 0.25, 0.25, 0.25, 0])
COUGH = np.array([0.01, 0.01, 0.01, 0.01, 0.96])


def clearly(word):
    return np.where(np.arange(5) == word, 0.996, 0.001)


@pytest.mark.parametrize("by_row", [True, False])
def test_the_published_example(by_row):
    network = build_network([NO_EVIDENCE] * 3, VOLOZHIN, Slips(), by_row)
    assert total_probability(network).words == (A1, A3, A1)
    best = most_probable(network, 1)[0]
    assert best.words == (A1, A3, A2)
    assert best.probability == pytest.approx(0.264)
    assert best.length == pytest.approx(0.578, abs=5e-4)


@pytest.mark.parametrize("by_row", [True, False])
@pytest.mark.parametrize("seed", range(3))
def test_the_k_best_equal_enumeration(seed, by_row):
    columns = np.random.default_rng(seed).dirichlet(np.ones(5), 4)
    weights = {}
    for words in itertools.product(range(4), repeat=4):
        contexts = [(), *((word,) for word in words[:-1])]
        rows = [VOLOZHIN.follows(c)[:4] * k[:4] for c, k in zip(contexts, columns, strict=True)]
        weights[words] = math.prod(
            row[word] / (row.sum() if by_row else 1) for row, word in zip(rows, words, strict=True)
        )
    expected = sorted(weights, key=weights.get, reverse=True)[:5]
    found = most_probable(build_network(columns, VOLOZHIN, Slips(), by_row), 5)
    assert [reading.words for reading in found] == expected
    assert [reading.probability for reading in found] == pytest.approx(
        [weights[words] / sum(weights.values()) for words in expected]
    )


@pytest.fixture(params=["total", "sequence"])
def correct(request):
    def read(columns):
        network = build_network(columns, IN_ORDER, Slips(spurious=0.05, missed=0.01))
        if request.param == "total":
            return total_probability(network)
        return most_probable(network, 1)[0]

    return read


def test_the_language_corrects_a_doubtful_word(correct):
    doubtful = np.array([0, 0.4, 0, 0.6, 0])
    assert correct([clearly(A1), doubtful, clearly(A3), clearly(A4)]).words == (A1, A2, A3, A4)


def test_the_empty_element_absorbs_a_cough(correct):
    reading = correct([clearly(A1), clearly(A2), COUGH, clearly(A3), clearly(A4)])
    assert reading.words == (A1, A2, A3, A4)
    assert reading.choices[2] == ColumnChoice(None, None)


def test_a_missed_word_is_restored(correct):
    reading = correct([clearly(A1), clearly(A3), clearly(A4)])
    assert reading.choices[1] == ColumnChoice(restored=A2, word=A3)


def test_a_missed_last_word_is_restored(correct):
    assert correct([clearly(A1), clearly(A2), clearly(A3)]).choices[-1] == ColumnChoice(A4, None)


def test_no_path_gives_no_reading():
    network = build_network([clearly(A1)], IN_ORDER, Slips())
    assert total_probability(network) is None
    assert most_probable(network, 3) == []
