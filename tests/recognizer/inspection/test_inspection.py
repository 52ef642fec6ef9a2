from dataclasses import replace

import numpy as np
import pytest

from phrasebooks.pronunciation import pronounce
from recognizer import RATE
from recognizer.inspection import inspect, why_not
from recognizer.inspection.inspection import OUTCOMES
from recognizer.inspection.matrix import CUT, KEPT, SKIPPED
from recognizer.inspection.rivals import compare
from recognizer.inspection.tree import lay_out_tree
from recognizer.search.chain import frame_path
from recognizer.search.rescoring import Rescorer
from tests.recognizer.small_speaker import TAKES, recognizer
from tests.synthetic import say

SAID = "climb level one two three"
WIDE = 30_000


@pytest.fixture(params=["mel", "classic"])
def method(request):
    return request.param


def inspected(method, text=SAID, pause=0.02, **settings):
    return inspect(recognizer(method, **settings), say(text, pause=pause))


def ask(inspection, text):
    return why_not(inspection, text.split())


@pytest.mark.parametrize("cutoff", [None, WIDE])
def test_tracing_changes_no_result(method, cutoff):
    own = recognizer(method, cutoff=cutoff)
    plain, traced = own.analyse(say(SAID)), own.analyse(say(SAID), trace=True)
    assert plain.found.trace is None
    assert (plain.recognition, plain.paths) == (traced.recognition, traced.paths)
    assert plain.found.cells == traced.found.cells == len(traced.found.trace.values)


@pytest.mark.parametrize("pause", [0.02, 0.3])
def test_each_path_is_the_searchs_own(method, pause):
    inspection = inspected(method, pause=pause, cutoff=WIDE)
    assert len(inspection.analysis.paths) == 5
    for path in inspection.analysis.paths:
        matrix = inspection.matrix(path.group)
        assert matrix.templates == tuple(segment.template for segment in path.segments)
        assert matrix.spans == tuple((segment.start, segment.end) for segment in path.segments)
        assert matrix.running_cost()[-1] == pytest.approx(path.cost, rel=1e-5)
        if method == "mel":
            assert matrix.word_costs() == pytest.approx([s.cost for s in path.segments], abs=0.1)
        assert (matrix.state()[matrix.path.frames, matrix.path.heights] == KEPT).all()
        on_path = matrix.accumulated()[matrix.path.frames, matrix.path.heights]
        assert on_path.tolist() == matrix.path.totals.tolist()


def test_the_mel_path_is_the_best_warp_of_each_word():
    inspection = inspected("mel")
    matrix, distances = inspection.matrix(inspection.leaves[0]), inspection.distances
    warped = frame_path(
        inspection.analysis.paths[0].segments, distances.cost, distances.layout.first_frame
    )
    assert matrix.columns[matrix.path.heights].tolist() == warped[warped >= 0].tolist()
    assert np.isnan(matrix.warped_features()[:, 0]).tolist() == (warped < 0).tolist()


def test_the_classic_path_adds_up_by_the_1_2_1_rule():
    inspection = inspected("classic")
    matrix = inspection.matrix(inspection.leaves[0])
    frames, heights, totals = matrix.path
    weights = np.diff(frames, prepend=-1) + np.diff(heights, prepend=-1)
    assert np.cumsum(weights * matrix.local()[frames, heights]) == pytest.approx(totals, rel=1e-4)
    assert set(np.diff(matrix.diagonal).ravel()) == {7}
    assert matrix.diagonal[-1].tolist() == [matrix.shape[1] - 4, matrix.shape[1] + 3]


def test_the_corridor_holds_every_cell_of_its_groups_and_no_other(method):
    inspection = inspected(method)
    matrix, lineage = inspection.matrix(inspection.leaves[0]), inspection.leaves[0]
    own = dict(zip(inspection.cells.lineage(lineage), range(99), strict=False))
    expected = np.full(matrix.shape, SKIPPED)
    for frame, group, template, start, end, low, high in inspection.trace.rows.tolist():
        if group in own and template == matrix.templates[own[group]]:
            word = expected[frame, matrix.borders[own[group]] :]
            word[start:end], word[low:high] = CUT, KEPT
    assert (matrix.state() == expected).all()
    assert {SKIPPED, KEPT, CUT} == set(expected.ravel())
    frame, height = np.argwhere(expected == SKIPPED)[0]
    assert matrix.read(frame, height).total is None
    assert matrix.read(frame, height).local == matrix.local()[frame, height]


def test_every_branch_has_a_matrix(method):
    inspection = inspected(method, "descend level two", cutoff=2500)
    assert {"finished", "threshold"} <= {OUTCOMES[k] for k in inspection.outcomes}
    for group in range(0, len(inspection.outcomes), 1 + len(inspection.outcomes) // 60):
        matrix = inspection.matrix(group)
        assert matrix.words == inspection.words(group)
        assert matrix.local(3).shape == matrix.state(3).shape
        assert (matrix.state()[matrix.path.frames, matrix.path.heights] != SKIPPED).all()


def test_the_counters_add_up(method):
    inspection = inspected(method, cutoff=WIDE)
    cells, (phrases, alone) = inspection.analysis.found.cells, inspection.unshared
    assert inspection.cells_by_frame.sum() == inspection.cells_by_group.sum() == cells
    tips = set(np.flatnonzero(inspection.cells_by_group))
    tips -= set(inspection.trace.groups["parent"][list(tips)])
    assert phrases == len(tips)
    assert alone == sum(inspection.cells_by_group[inspection.cells.lineage(t)].sum() for t in tips)
    alive = inspection.alive(40)
    assert len(alive) == inspection.groups_by_frame[40] > 1
    assert [behind for _, behind in alive] == sorted(behind for _, behind in alive)


def test_the_tree_shows_the_winner_and_no_two_groups_overlap(method):
    inspection = inspected(method, cutoff=WIDE)
    lanes = lay_out_tree(inspection, inspection.leaves, 12, (0, inspection.frames), 1)
    assert set(inspection.cells.lineage(inspection.leaves[0])) < set(lanes)
    taken = np.zeros((12, inspection.frames), int)
    for group, lane in lanes.items():
        own = inspection.trace.groups[group]
        taken[lane, own["born"] : own["last"] + 1] += 1
    assert taken.max() == 1


def test_rivals_tie_exactly_on_their_shared_beginning(method):
    inspection = inspected(method)
    best = inspection.matrix(inspection.leaves[0])
    rival = ask(inspection, "climb level one two two")
    comparison = compare(best, rival.matrix)
    assert comparison.shared_words == 4
    assert best.spans[2][0] < comparison.parting < inspection.frames
    assert not comparison.gap[: comparison.parting].any()
    assert comparison.gap[-1] == pytest.approx(rival.behind_in_search, rel=1e-3)


@pytest.mark.parametrize(
    ("text", "cause", "word"),
    [
        (SAID, "winner", ""),
        ("climb one two three", "outside_grammar", "one"),
        ("climb level", "outside_grammar", ""),
        ("climb level banana", "outside_grammar", "banana"),
        ("climb level" + " one" * 40, "duration", ""),
    ],
)
def test_why_not(method, text, cause, word):
    answer = ask(inspected(method), text)
    assert (answer.cause, answer.word) == (cause, word)


def test_only_classic_cannot_build_a_word_that_was_not_recorded():
    answer = ask(inspected("classic"), "turn right")
    assert (answer.cause, answer.word) == ("unrecorded", "right")
    inspection = inspected("mel")
    origin = inspection.origin(ask(inspection, "turn right").matrix.templates[1])
    assert (origin.source, origin.phones) == (None, pronounce("right", "en")[0])


def test_why_not_names_the_second_pass_when_it_overturns_the_search(monkeypatch):
    def against_the_first(self, paths, compared, rescore=Rescorer.rescore):
        return [
            replace(each, cost=each.cost + 1e5 * (each.path.group == paths[0].group))
            for each in rescore(self, paths, compared)
        ]

    assert inspected("mel").overturned is None
    monkeypatch.setattr(Rescorer, "rescore", against_the_first)
    inspection = inspected("mel", cutoff=WIDE)
    assert inspection.words(inspection.overturned.group) == tuple(SAID.split())
    answer = ask(inspection, SAID)
    assert answer.cause == "overturned" and answer.behind_in_search < 0 < answer.behind


def test_why_not_counts_the_penalty_for_wording():
    def answer(penalty):
        own = recognizer("mel", cutoff=100)
        network, graph = own.method.network, own.method.graph
        descend = graph.word == graph.words.index("descend")
        own.method.network = network._replace(penalty=np.float32(penalty) * descend)
        return ask(inspect(own, say(SAID)), SAID.replace("climb", "descend"))

    free, charged = answer(0), answer(50)
    assert (free.wording, charged.wording, charged.matrix.penalties[0]) == (0, 50, 50)
    assert charged.behind - free.behind == pytest.approx(50, abs=0.1)
    assert charged.matrix.path.totals == pytest.approx(free.matrix.path.totals + 50, abs=0.1)


def test_a_phrase_outside_the_grammar_is_still_aligned(method):
    answer = ask(inspected(method, "climb one two three"), "climb one two three")
    assert len(answer.matrix.spans) == 4
    assert answer.behind is None or answer.behind < 0


def test_why_not_an_alternative_is_that_it_scored_worse(method):
    inspection = inspected(method, cutoff=WIDE)
    best, second = inspection.recognition.alternatives[:2]
    answer = why_not(inspection, second.words)
    assert answer.cause == "scored_worse"
    assert answer.behind == pytest.approx(second.cost - best.cost, rel=1e-3)


def test_a_cut_off_wider_by_the_excess_gets_the_phrase_past_that_frame(method):
    meant = "descend level one two three"
    answer = ask(inspected(method, cutoff=100), meant)
    assert (answer.cause, answer.word) == ("threshold", "descend") and answer.excess > 0
    nearly = ask(inspected(method, cutoff=100 + 0.9 * answer.excess), meant)
    assert nearly.frame == answer.frame
    assert ask(inspected(method, cutoff=101 + answer.excess), meant).frame > answer.frame


def test_a_phrase_that_better_rivals_pushed_out_was_outranked():
    answer = ask(inspected("mel", cutoff=1e6, alternatives=2), "climb level three one two")
    assert (answer.cause, answer.excess) == ("outranked", 0)


def test_with_every_group_cut_the_longest_lived_is_shown(method):
    inspection = inspected(method, "climb level", cutoff=5)
    assert not inspection.recognition.alternatives
    assert inspection.words(inspection.leaves[0])[0] == "climb"
    path = inspection.matrix(inspection.leaves[0]).path
    assert path.frames[-1] == np.flatnonzero(inspection.cells_by_frame)[-1]


def test_a_template_names_the_take_that_it_came_from(method):
    inspection = inspected(method)
    layout = inspection.distances.layout
    sources = [(word, inspection.origin(k).source) for k, word in enumerate(layout.word_of)]
    recorded = [(layout.words[word], *source) for word, source in sources if source]
    assert {word for word, *_ in recorded} == set(inspection.recognizer.voice.words)
    for word, take, start, end in recorded:
        assert word in TAKES[take].words and 0.1 < end - start < 0.6


def test_silence_has_no_search(method):
    assert inspect(recognizer(method), np.zeros(RATE, np.float32)) is None
