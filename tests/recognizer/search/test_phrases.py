import random
from functools import cache
from math import inf

import numpy as np
import pytest

from phrasebooks import read_phrasebook
from recognizer.search.chain import align_words
from recognizer.search.loop import free_loop
from recognizer.search.network import build_network
from recognizer.search.phrases import search
from tests.phrasebooks.small_books import CORRECTED, JSGF, SMALL, one_group, paths
from tests.recognizer.search.reference import (
    Matcher,
    random_problem,
    segment_cost,
    segments_and_pauses,
)

UNLIMITED = 5000  # groups
REPAIR = "speedbird one climb flight level one hundred correction ascend flight level one one zero"
seeded = pytest.mark.parametrize("seed", range(12))


def near(value):
    return pytest.approx(value, rel=1e-5, abs=1e-3)


def run(book, problem, meanings=1, cutoff=inf, max_groups=UNLIMITED, trace=False):
    network = build_network(book.graph, problem.layout)
    loop = free_loop(problem.cost, problem.pause, problem.layout)
    return search(network, problem.cost, problem.pause, loop, meanings, cutoff, max_groups, trace)


def words_of(book, path):
    return tuple(book.words[book.graph.word[arc]] for arc in path.arcs)


def random_list(seed):
    """Phrases of few words, so that many share a beginning, or are the beginning of another."""
    rng = random.Random(seed)
    phrases = {tuple(rng.choices("abcde", k=rng.randint(1, 5))) for _ in range(40)}
    return read_phrasebook("\n".join(sorted(map(" ".join, phrases))), "list"), phrases


@cache
def enumerated(text, longest):
    """The book, and the meaning of each of its phrases of up to `longest` words."""
    book = read_phrasebook(text, "small")
    return book, {words: book.meaning(words) for words, _ in paths(book.graph, longest)}


def best_by_meaning(meanings, problem):
    """Each meaning that fits the input with its least cost, best first."""
    matcher, best = Matcher(problem), {}
    for words, meaning in meanings.items():
        best[meaning] = min(matcher.phrase_cost(words), best.get(meaning, inf))
    return sorted(((cost, m) for m, cost in best.items() if cost < inf), key=lambda pair: pair[0])


@seeded
def test_the_shared_search_equals_matching_each_phrase_by_itself(seed):
    book, phrases = random_list(seed)
    problem = random_problem(book.words, 8 + 2 * seed, seed)
    matcher = Matcher(problem)
    ranked = sorted(phrases, key=matcher.phrase_cost)[:5]
    found = run(book, problem, meanings=5)
    assert [words_of(book, path) for path in found.paths] == ranked
    assert [path.cost for path in found.paths] == near([matcher.phrase_cost(p) for p in ranked])
    assert words_of(book, run(book, problem).paths[0]) == ranked[0]
    assert found.exhaustive


@seeded
def test_word_times_and_costs_add_up(seed):
    book, _ = random_list(seed)
    problem = random_problem(book.words, 24, seed)
    for path in run(book, problem, meanings=5).paths:
        edges = [
            0,
            *(edge for segment in path.segments for edge in (segment.start, segment.end)),
            24,
        ]
        assert edges == sorted(edges)
        for word, segment in zip(words_of(book, path), path.segments, strict=True):
            assert segment.template in problem.templates(word)
            assert segment.cost == near(
                segment_cost(problem, segment.template, segment.start, segment.end)
            )
        assert path.cost == near(segments_and_pauses(problem, path.segments))


@pytest.mark.parametrize("seed", range(4))
@pytest.mark.parametrize(("text", "frames"), [(SMALL, 30), (JSGF, 15)], ids=["groups", "jsgf"])
def test_the_best_different_meanings_equal_enumeration(text, frames, seed):
    # A word takes two frames at the least, so no longer phrase can fit.
    book, meanings = enumerated(text, frames // 2)
    problem = random_problem(book.words, frames, seed, longest=3)
    wanted = best_by_meaning(meanings, problem)
    for count in (1, 3, 8):
        found = run(book, problem, count).paths
        assert [book.meaning(words_of(book, p)) for p in found] == [m for _, m in wanted[:count]]
        assert [path.cost for path in found] == near([cost for cost, _ in wanted[:count]])


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize("said", ["", REPAIR], ids=["noise", "a correction"])
def test_with_repairs_a_meaning_may_come_again_but_none_is_passed_over(said, seed):
    """A key still holds what a repair withdrew, so the caller merges phrases by their meaning."""
    book, meanings = enumerated(CORRECTED, 15)
    problem = random_problem(book.words, 31, seed, 2 if said else 3, said.split())
    by_key = best_by_meaning(dict(paths(book.graph, 15)), problem)
    wanted = best_by_meaning(meanings, problem)
    for count in (1, 3, 16):
        found = run(book, problem, count).paths
        assert [path.cost for path in found] == near([cost for cost, _ in by_key[:count]])
        merged = list(dict.fromkeys(book.meaning(words_of(book, path)) for path in found))
        assert merged == [meaning for _, meaning in wanted[: len(merged)]]


def test_a_group_comes_twice_only_after_a_correction():
    book = read_phrasebook(CORRECTED, "small")
    for text, allowed in ((REPAIR, True), (REPAIR.replace("correction", ""), False)):
        said = tuple(text.split())
        found = run(book, random_problem(book.words, 0, seed=0, said=said), meanings=5).paths
        assert (words_of(book, found[0]) == said) is allowed
        assert all(book.parse(words_of(book, path)) for path in found)


def test_a_type_of_six_free_slots_is_searched_without_being_expanded():
    slots = ["a1|a2", "b1|b2|b3|b4", "c1|c2|c3|c4|c5|c6", "d1|d2|d3", "e1|e2|e3", "<n>"]
    book = one_group("{" + "; ".join(slots) + "} -> DO <n>", head="number n: plain 1 to 6")
    said = ("e3", "four", "a1", "d2", "c6", "b1")
    problem = random_problem(book.words, 0, seed=0, said=said)
    found = run(book, problem, meanings=3, trace=True)
    assert words_of(book, found.paths[0]) == said
    assert found.paths[0].cost == near(Matcher(problem).phrase_cost(said))
    assert len({book.meaning(words_of(book, path)) for path in found.paths}) == 3
    assert found.exhaustive
    assert len(found.trace.groups) < 1_866_240 / 100


@seeded
def test_a_cutoff_loses_only_phrases_that_far_behind_the_free_loop(seed):
    book, _ = random_list(seed)
    problem = random_problem(book.words, 24, seed)
    whole = run(book, problem, meanings=5)
    cutoff = whole.paths[2].cost - Matcher(problem).loop_cost() + 0.01
    cut = run(book, problem, meanings=5, cutoff=cutoff)
    assert [path.arcs for path in cut.paths[:3]] == [path.arcs for path in whole.paths[:3]]
    assert [path.cost for path in cut.paths[:3]] == near([path.cost for path in whole.paths[:3]])
    assert cut.cells < whole.cells


def test_tracing_changes_nothing():
    book, _ = random_list(0)
    problem = random_problem(book.words, 24, seed=0)
    plain, traced = (run(book, problem, 5, cutoff=60, trace=trace) for trace in (False, True))
    assert plain.trace is None
    assert plain.paths and plain.paths == traced.paths
    assert len(traced.trace.values) == traced.cells == plain.cells


def test_phrases_with_an_unrecorded_word_are_left_out():
    book, phrases = random_list(1)
    problem = random_problem(tuple("abcd"), 20, seed=1)
    matcher = Matcher(problem)
    possible = [words for words in phrases if "e" not in words]
    found = run(book, problem, meanings=len(phrases)).paths
    assert [words_of(book, path) for path in found] == sorted(possible, key=matcher.phrase_cost)


@seeded
def test_aligning_equals_the_reference_however_short_the_input(seed):
    words = ("a", "b", "a")
    for frames in [*range(1, 12), 30]:
        problem = random_problem(("a", "b"), frames, seed, longest=7)
        cost, segments = align_words((0, 1, 0), problem.cost, problem.pause, problem.layout)
        wanted = Matcher(problem).phrase_cost(words)
        assert (cost, segments) == (np.inf, ()) if np.isinf(wanted) else cost == near(wanted)
        assert not segments or segments_and_pauses(problem, segments) == near(wanted)
