"""The shared search against a plain match of each phrase by itself."""

import itertools
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from phrasebooks import read_phrasebook
from recognizer import Settings
from recognizer.classic.search import duration_limits, search
from recognizer.classic.words import word_distances
from recognizer.search.network import build_network
from recognizer.search.tree import DURATION, THRESHOLD
from recognizer.templates.bank import lay_out

WORDS = ("a", "b", "c", "d")
UNCUT = Settings(cutoff=np.inf, corridor=999, shortest=0, longest=50, alternatives=99)
QUICK = settings(max_examples=60, deadline=None, derandomize=True)
phrase_lists = st.lists(
    st.lists(st.sampled_from(WORDS), min_size=1, max_size=4).map(tuple),
    min_size=1,
    max_size=12,
    unique=True,
)


def plain_match(cost, allowed=lambda i, j: True):
    """S(M, N) as the paper writes it, for cost (N, M)."""
    frames, length = cost.shape
    s = np.full((length + 1, frames + 1), np.inf)
    s[0, 0] = 0
    for j, i in itertools.product(range(1, frames + 1), range(1, length + 1)):
        if allowed(i, j):
            d = float(cost[j - 1, i - 1])
            s[i, j] = d + min(s[i - 1, j], s[i - 1, j - 1] + d, s[i, j - 1])
    return s[length, frames]


class Case:
    def __init__(self, text, seed, frames):
        rng = np.random.default_rng(seed)
        self.book = read_phrasebook(text, "test")
        self.layout = lay_out({word: [int(rng.integers(2, 11))] for word in WORDS})
        self.cost = rng.uniform(0, 9, (frames, self.layout.first_frame[-1])).astype(np.float32)

    def search(self, chosen, trace=False):
        return search(build_network(self.book.graph, self.layout), self.cost, chosen, trace)

    def scores(self, chosen):
        graph = self.book.graph
        return {
            tuple(graph.words[graph.word[arc]] for arc in path.arcs): path.cost
            for path in self.search(chosen).paths
        }

    def matrix(self, phrase):
        return np.hstack([self.cost[:, self.layout.frames(WORDS.index(word))] for word in phrase])

    def length(self, phrase):
        return self.matrix(phrase).shape[1]


def listed(phrases, seed, frames):
    return Case("\n".join(map(" ".join, phrases)), seed, frames)


@QUICK
@given(phrase_lists, st.integers(0, 999), st.integers(1, 20))
def test_with_cut_offs_off_it_equals_a_plain_match_of_each_phrase(phrases, seed, frames):
    case = listed(phrases, seed, frames)
    plain = {phrase: plain_match(case.matrix(phrase)) for phrase in phrases}
    shared = case.scores(UNCUT)
    assert shared == pytest.approx(plain)
    assert next(iter(shared)) == min(plain, key=plain.get)


@QUICK
@given(phrase_lists, st.integers(0, 999), st.integers(4, 24), st.integers(1, 9))
def test_each_word_keeps_to_the_corridor_of_its_group(phrases, seed, frames, width):
    case = listed(phrases, seed, frames)
    fit = [phrase for phrase in phrases if 8 * frames <= 10 * case.length(phrase) <= 20 * frames]

    def in_corridors(phrase):
        spans = []  # for each template frame: the shortest and longest phrase of its group
        for count, word in enumerate(phrase, 1):
            group = [case.length(other) for other in fit if other[:count] == phrase[:count]]
            spans += [(min(group), max(group))] * case.length([word])

        def allowed(i, j):
            shortest, longest = spans[i - 1]
            return (
                j * shortest // frames - (width - 1) // 2 <= i <= j * longest // frames + width // 2
            )

        return plain_match(case.matrix(phrase), allowed)

    plain = {phrase: score for phrase in fit if (score := in_corridors(phrase)) < np.inf}
    chosen = Settings(cutoff=np.inf, corridor=width, alternatives=99)
    assert case.scores(chosen) == pytest.approx(plain)


@pytest.mark.parametrize("seed", range(8))
def test_a_grammar_with_a_loop_equals_the_list_of_its_phrases(seed):
    looped = Case("public <p> = a (b | c)+ [d];", seed, 10)
    middles = (m for count in range(1, 10) for m in itertools.product("bc", repeat=count))
    phrases = [("a", *middle, *end) for middle in middles for end in ((), ("d",))]
    flat = listed([phrase for phrase in phrases if looped.length(phrase) <= 30], seed, 10)
    chosen = Settings(cutoff=np.inf, corridor=5, alternatives=9999)
    assert looped.scores(chosen) == pytest.approx(flat.scores(chosen))
    assert looped.search(chosen).cells == flat.search(chosen).cells > 0


def test_a_textbook_matrix():
    cost = np.float32([[1, 5, 9], [4, 1, 2], [9, 3, 1]])
    assert plain_match(cost) == 6  # twice each cell of the diagonal
    assert word_distances(cost, np.int32([0, 3])) == pytest.approx([1])


def test_the_duration_limits_are_the_papers():
    assert duration_limits(35, Settings()) == (28, 70)


def test_a_phrase_of_the_wrong_length_costs_no_cells():
    case = listed([("a",)], 0, 40)
    found = case.search(Settings(), trace=True)
    assert (found.paths, found.cells) == ((), 0)
    assert found.trace.groups["fate"][1] == DURATION


def test_the_cut_off_drops_bad_groups_and_keeps_a_clear_winner():
    case = listed(list(itertools.product(WORDS, repeat=2)), 1, 1)
    spoken = np.r_[case.layout.frames(2), case.layout.frames(0)]
    case.cost = np.full((len(spoken), case.cost.shape[1]), 9, np.float32)
    case.cost[np.arange(len(spoken)), spoken] = 0
    tight = replace(UNCUT, cutoff=10)
    found = case.search(tight, trace=True)
    assert next(iter(case.scores(tight).items())) == (("c", "a"), 0)
    assert found.cells < case.search(UNCUT).cells / 4
    assert THRESHOLD in found.trace.groups["fate"] and not found.exhaustive


def test_an_endless_grammar_with_no_cut_off_stays_within_its_room():
    case = Case("public <p> = (a | b | c | d)+;", 0, 150)
    assert case.search(Settings(cutoff=np.inf, max_groups=20)).cells < 150 * 20 * 16 * 10
