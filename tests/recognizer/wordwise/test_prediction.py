from unittest.mock import Mock

import numpy as np
import pytest

from phrasebooks import read_phrasebook
from phrasebooks.statistics.ngrams import NGrams, usage_of
from recognizer.wordwise import prediction
from recognizer.wordwise.correction import Slips, build_network, total_probability
from recognizer.wordwise.margins import Margins
from recognizer.wordwise.prediction import errors_left
from tests.recognizer.wordwise.voices import voice_with

BOOK = read_phrasebook("#JSGF V1.0;\ngrammar g;\npublic <p> = (a | b) (c | d | e);", "g")


def test_confusions_point_at_the_close_rival():
    matrix = Margins(voice_with("abcde", close=["ac"]), BOOK.words, False).confusions()
    assert matrix.sum(axis=1) == pytest.approx(1)
    assert matrix[0, 2] > 0.05 > 10 * matrix[0, 1]
    assert matrix[1, 1] > 0.99


def test_the_predicted_errors_are_those_that_correction_leaves():
    random = np.random.default_rng(0)
    confusions = 0.6 * np.eye(5) + 0.4 * random.dirichlet(np.ones(5), 5)
    usage = usage_of(BOOK)
    ngrams = NGrams(usage, 2)
    wrong = []
    for phrase in usage.phrases * 3:
        heard = [random.choice(5, p=confusions[word]) for word in phrase]
        columns = [np.append(confusions[:, word], 0) for word in heard]
        corrected = total_probability(build_network(columns, ngrams, Slips())).words
        wrong.append((np.not_equal(heard, phrase).mean(), np.not_equal(corrected, phrase).mean()))
    before, after = errors_left(confusions, ngrams, usage.phrases)
    assert (before, after) == pytest.approx(np.mean(wrong, axis=0), abs=0.025)
    assert after < before


def test_contexts_that_are_followed_alike_are_worked_out_once(monkeypatch):
    words = [f"w{letter}" for letter in "abcdefghijklmnop"]
    usage = usage_of(read_phrasebook(f"public <p> = ({' | '.join(words)})+;", "loop"))
    counted = Mock(wraps=prediction._errors)
    monkeypatch.setattr(prediction, "_errors", counted)
    confusions = 0.84 * np.eye(len(words)) + 0.01
    assert errors_left(confusions, NGrams(usage, 3), usage.phrases) == pytest.approx((0.15, 0.15))
    assert counted.call_count < len(words)
