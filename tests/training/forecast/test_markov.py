import itertools
import math

import numpy as np
import pytest

from training.forecast import markov
from training.forecast.markov import Chain


def paper_chain(start, transitions, start_heard, heard):
    """State 0 is the start, and state j + 1 follows word j."""
    chance = np.vstack([start, transitions])
    source, word = chance.nonzero()
    reliability = np.vstack([start_heard, heard])[source, word]
    return Chain(source, word + 1, chance[source, word], reliability, np.zeros(len(chance)))


def random_model(seed, words=4):
    random = np.random.default_rng(seed)
    rows = random.random((words + 1, words)) * (random.random((words + 1, words)) < 0.6)
    rows[:, seed % words] += 0.1
    rows /= rows.sum(axis=1, keepdims=True)
    heard = random.uniform(0.6, 1, rows.shape)
    return rows[0], rows[1:], heard[0], heard[1:]


def no_grammar(words, bad):
    chance = np.full((words + 1, words), 1 / words)
    heard = np.tile(np.arange(words) >= bad, (words + 1, 1)).astype(float)
    return paper_chain(chance[0], chance[1:], heard[0], heard[1:])


@pytest.mark.parametrize(
    ("bad", "n", "published"), [(1, 10, 0.90098544), (4, 5, 0.79390007), (13, 5, 0.45610255)]
)
def test_all_three_models_give_the_published_values_without_a_grammar(bad, n, published):
    chain = no_grammar(106, bad)
    expected = pytest.approx(published, abs=5e-8)
    assert markov.laplace((106 - bad) / 106, n)[n] == expected
    assert markov.by_length(chain, n)[n] == expected
    assert markov.approximation(chain, n)[n] == expected


@pytest.mark.parametrize("mean", [0, 0.5, 5, 60])
def test_poisson_lengths_match_the_closed_form(mean):
    share = 102 / 106
    expected = share * math.exp(-mean * (1 - share))
    assert markov.at_mean_length(no_grammar(106, 4), mean) == pytest.approx(expected)


@pytest.mark.parametrize("seed", range(4))
def test_the_recursion_equals_enumeration(seed):
    start, transitions, start_heard, heard = model = random_model(seed)
    for n, forecast in enumerate(markov.by_length(paper_chain(*model), 4)):
        enumerated = sum(
            start[message[0]]
            * start_heard[message[0]]
            * math.prod(transitions[pair] * heard[pair] for pair in itertools.pairwise(message))
            for message in itertools.product(range(4), repeat=n + 1)
        )
        assert forecast == pytest.approx(enumerated)


def test_the_forecast_agrees_with_simulated_messages():
    start, transitions, start_heard, heard = model = random_model(7)
    random = np.random.default_rng(1)
    right = 0
    for length in random.poisson(3, 4000):
        word = random.choice(4, p=start)
        chance = start_heard[word]
        for _ in range(length):
            before, word = word, random.choice(4, p=transitions[word])
            chance *= heard[before, word]
        right += random.random() < chance
    assert markov.at_mean_length(paper_chain(*model), 3) == pytest.approx(right / 4000, abs=0.025)


def test_the_approximation_is_close_to_the_exact_model():
    chain = paper_chain(*random_model(3, words=30))
    assert markov.approximation(chain, 5) == pytest.approx(markov.by_length(chain, 5), abs=0.01)


def test_lumping_merges_states_that_behave_alike_and_changes_nothing():
    start, transitions, start_heard, heard = random_model(2, words=9)
    alike = [0, 0, 0, 1, 1, 1, 2, 2, 2]
    chain = paper_chain(start, transitions[alike], start_heard, heard[alike])
    lumped = markov.lump(chain)
    assert (chain.states, lumped.states) == (10, 4)
    assert markov.by_length(lumped, 12) == pytest.approx(markov.by_length(chain, 12))


def test_states_that_differ_only_in_what_is_heard_stay_apart():
    chance = np.full((3, 2), 0.5)
    chain = paper_chain(chance[0], chance[1:], [1, 1], [[1, 1], [1, 0.5]])
    assert markov.lump(chain).states == 3


def test_a_chain_that_stops_weighs_its_own_lengths():
    # One word, then a second one half of the time.
    chain = Chain(
        np.array([0, 1]),
        np.array([1, 2]),
        np.array([1, 0.5]),
        np.array([0.9, 0.8]),
        np.array([0, 0.5, 1]),
    )
    assert markov.until_stop(chain) == pytest.approx(0.9 * (0.5 + 0.5 * 0.8))
    assert markov.by_length(chain, 1) == pytest.approx([0.9, 0.9 * (0.5 * 0.9 + 0.5 * 0.8)])
