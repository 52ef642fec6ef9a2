import itertools
from math import inf

import numpy as np
import pytest

from recognizer.search.chain import frame_path
from recognizer.search.loop import free_loop
from recognizer.search.steps import WARP, warp, word_costs
from tests.recognizer.search.reference import (
    PRICES,
    Matcher,
    ends,
    random_problem,
    segment_cost,
    segments_and_pauses,
)

WORDS = ("a", "b", "c", "d")
seeded = pytest.mark.parametrize("seed", range(20))


def near(value):
    return pytest.approx(value, rel=1e-5, abs=1e-3)


def path_cost(cost, path):
    prices = sum(PRICES.get(int(move), inf) for move in np.diff(path))
    return prices + float(cost[np.arange(len(cost)), path].sum())


def test_the_reference_equals_trying_every_path():
    cost = np.random.default_rng(0).uniform(0, 3 * WARP, (6, 5))
    paths = ([0, *middle, 4] for middle in itertools.product(range(5), repeat=4))
    assert ends(cost)[-1] == near(min(path_cost(cost, path) for path in paths))


def test_warp_stays_and_skips_where_that_is_cheap():
    wanted = [0, 0, 1, 3, 4, 4]
    cost = np.full((6, 5), 10 * WARP, np.float32)
    cost[np.arange(6), wanted] = 0
    assert warp(cost).tolist() == wanted


@seeded
def test_warp_finds_the_cheapest_path(seed):
    rng = np.random.default_rng(seed)
    length = rng.integers(2, 12)
    cost = rng.uniform(0, 3 * WARP, (rng.integers(length // 2 + 1, 20), length)).astype("f4")
    path = warp(cost)
    assert (path[0], path[-1]) == (0, length - 1)
    assert path_cost(cost, path) == near(ends(cost)[-1])


@seeded
def test_word_costs_equal_each_word_matched_alone(seed):
    problem = random_problem(WORDS, 6 + seed, seed)
    wanted = [Matcher(problem).phrase_cost([word]) for word in WORDS]
    assert word_costs(problem.cost, problem.pause, problem.layout).tolist() == near(wanted)


def test_a_word_too_long_for_the_input_is_the_worst_but_finite():
    problem = random_problem(WORDS, 3, seed=3, longest=14)
    fits = np.isfinite([Matcher(problem).phrase_cost([word]) for word in WORDS])
    costs = word_costs(problem.cost, problem.pause, problem.layout)
    assert fits.any() and not fits.all()
    assert costs[fits].max() <= costs[~fits].min() < 1e6


@seeded
def test_the_free_loop_is_the_best_of_all_word_sequences(seed):
    problem = random_problem(WORDS, 1 + 2 * seed, seed)
    loop = free_loop(problem.cost, problem.pause, problem.layout)
    assert loop.cost == near(Matcher(problem).loop_cost())
    assert segments_and_pauses(problem, loop.segments) == near(loop.cost)
    for segment in loop.segments:
        assert segment.cost == near(
            segment_cost(problem, segment.template, segment.start, segment.end)
        )
    path = frame_path(loop.segments, problem.cost, problem.layout.first_frame)
    assert loop.path.tolist() == path.tolist()


def test_the_free_loop_reads_planted_words():
    said = ("c", "a", "a", "d")
    problem = random_problem(WORDS, 0, seed=1, said=said)
    segments = free_loop(problem.cost, problem.pause, problem.layout).segments
    assert tuple(WORDS[problem.layout.word_of[segment.template]] for segment in segments) == said
