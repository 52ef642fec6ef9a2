"""What became of the phrase that was meant.

The same search aligns that phrase alone, with nothing cut off. Its path is then followed through
the real trace, to the first cell that the real search did not keep.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Literal

import numpy as np

from phrasebooks.grammar.graph import START, Graph, State
from phrasebooks.text import fold
from recognizer.classic import search as classic
from recognizer.classic.lengths import lengths_to_end
from recognizer.inspection.cells import Cells, Stretch
from recognizer.inspection.inspection import Inspection
from recognizer.inspection.matrix import KEPT, Matrix
from recognizer.search.loop import FreeLoop
from recognizer.search.network import Network, build_network, chain
from recognizer.search.phrases import Found, Path, search

Cause = Literal[
    "unrecorded",  # `word` has no template
    "outside_grammar",  # from `word` on; "" if the phrase only stops too soon
    "winner",
    "same_meaning",  # as the winner, in other words
    "duration",  # its templates do not fit the input's length
    "corridor",  # `classic`: no path stays inside it
    "threshold",  # cut off at `frame` in `word`, by `excess`
    "outranked",  # likewise, but to make room for better rivals
    "not_rescored",  # it reached the end, but not among the few that go to the second pass
    "overturned",  # the search had it ahead of the winner; the second pass did not
    "scored_worse",
]
_ROUNDING = 1e-5  # of costs that are kept in single precision


@dataclass(frozen=True)
class WhyNot:
    words: tuple[str, ...]
    cause: Cause
    word: str = ""
    frame: int | None = None
    excess: float = 0.0
    behind: float | None = None  # its final cost less the winner's; below 0, it would have won
    behind_in_search: float | None = None  # likewise, before the second pass
    wording: float = 0.0  # the part of both that is the penalty for its wording, less the winner's
    matrix: Matrix | None = None  # its forced alignment over the corridors that it really had
    groups: tuple[int, ...] = ()  # those that the real search made for its first words


def why_not(inspection: Inspection, words: Sequence[str]) -> WhyNot:
    """`words` are spoken words, at least one."""
    book, words = inspection.recognizer.book, tuple(words)
    arcs, stray = _walk(inspection.graph, words)
    if missing := [word for word in words if fold(word) not in inspection.known]:
        if stray is None:
            return WhyNot(words, "unrecorded", missing[0])
        return WhyNot(words, "outside_grammar", stray)
    forced, route = _force(inspection, words, arcs)
    groups = inspection.groups_of(words)
    matrix = inspection.matrix_of(words, route, groups, arcs)
    answer = WhyNot(words, "scored_worse", matrix=matrix, groups=tuple(groups))
    paths = inspection.analysis.paths
    if forced and paths:
        answer = _against_winner(inspection, forced, answer)
    if stray is not None:
        return replace(answer, cause="outside_grammar", word=stray)
    if paths and book.meaning(words) == book.meaning(best := inspection.recognition.words):
        same = list(map(fold, words)) == list(map(fold, best))
        return replace(answer, cause="winner" if same else "same_meaning")
    if inspection.is_classic:
        shortest, longest = classic.duration_limits(
            inspection.frames, inspection.recognizer.settings
        )
        if not shortest <= matrix.shape[1] <= longest:
            return replace(answer, cause="duration")
    if len(groups) == len(words) and paths and not inspection.outcomes[groups[-1]]:
        real = float(inspection.trace.groups["rest"][groups[-1]])
        if not forced or real <= forced.cost * (1 + _ROUNDING) + _ROUNDING:
            return _lost_at_the_end(inspection, real, answer)
    if not route:
        return replace(answer, cause="corridor" if inspection.is_classic else "duration")
    return _where_lost(inspection, matrix, answer)


def _against_winner(inspection: Inspection, path: Path, answer: WhyNot) -> WhyNot:
    winner = inspection.analysis.paths[0]
    return replace(
        answer,
        behind=inspection.final_cost(path) - inspection.recognition.alternatives[0].cost,
        behind_in_search=path.cost - winner.cost,
        wording=path.penalty - winner.penalty,
    )


def _lost_at_the_end(inspection: Inspection, cost: float, answer: WhyNot) -> WhyNot:
    """Of a phrase that the real search finished at this cost."""
    assert inspection.analysis.found
    behind = cost - inspection.analysis.paths[0].cost
    if inspection.is_classic:
        return replace(answer, behind=behind, behind_in_search=behind)
    own = (path for path in inspection.analysis.found.paths if path.group == answer.groups[-1])
    if (path := next(own, None)) is None:
        return replace(answer, cause="not_rescored")
    answer = _against_winner(inspection, path, answer)
    return replace(answer, cause="overturned") if behind < 0 else answer


def _walk(graph: Graph, words: Sequence[str]) -> tuple[list[int], str | None]:
    """A phrase's cheapest arcs and None; or none and its first stray word, "" if it stops short."""

    def penalty(arcs: list[int]) -> float:
        return float(graph.penalty[arcs].sum())

    trails: dict[State, list[int]] = {START: []}
    for word in words:
        onward = [
            (after, [*arcs, arc])
            for state, arcs in trails.items()
            for arc, after in graph.steps(state)
            if fold(graph.words[graph.word[arc]]) == fold(word)
        ]
        if not onward:
            return [], word
        trails = dict(sorted(onward, key=lambda trail: -penalty(trail[1])))  # the last one stays
    whole = [arcs for state, arcs in trails.items() if graph.final[state[0]]]
    return (min(whole, key=penalty), None) if whole else ([], "")


def _force(
    inspection: Inspection, words: Sequence[str], arcs: list[int]
) -> tuple[Path | None, list[Stretch]]:
    """The phrase pays the penalties of its `arcs` in the book, if it has any."""
    network = build_network(chain(words), inspection.distances.layout)
    if arcs:
        network = network._replace(penalty=inspection.network.penalty[arcs])
    if loop := inspection.analysis.loop:
        found = _mel_alone(inspection, network, loop)
    else:
        nodes = [0, *inspection.graph.target[arcs].tolist()] if arcs else []
        found = _classic_alone(inspection, network, nodes)
    if not found.paths or not found.trace:
        return None, []
    return found.paths[0], Cells(found.trace).route_to_end(found.paths[0].group)


def _classic_alone(inspection: Inspection, network: Network, nodes: list[int]) -> Found:
    """In the corridors of its groups; with no corridor if it was never a candidate."""
    recognizer, cost = inspection.recognizer, inspection.distances.cost
    settings = replace(recognizer.settings, cutoff=np.inf, max_groups=len(network.final))
    length = int(np.diff(network.first_frame)[network.word].sum())
    shortest, longest = classic.duration_limits(len(cost), settings)
    if nodes and shortest <= length <= longest:
        whole = recognizer.method.network
        return classic.search(network, cost, settings, True, lengths_to_end(whole, longest)[nodes])
    free = replace(settings, shortest=0, longest=length / len(cost) + 1, corridor=2 * length + 1)
    return classic.search(network, cost, free, trace=True)


def _mel_alone(inspection: Inspection, network: Network, loop: FreeLoop) -> Found:
    distances, room = inspection.distances, len(network.final)
    found = search(network, distances.cost, distances.pause, loop, 1, np.inf, room)
    if not found.paths:
        return found
    # A trace of every cell would be huge; this cut-off spares the best path and little else.
    cutoff = found.paths[0].cost - loop.cost + 1 + 100 * _ROUNDING * abs(loop.cost)
    return search(network, distances.cost, distances.pause, loop, 1, cutoff, room, trace=True)


def _where_lost(inspection: Inspection, matrix: Matrix, answer: WhyNot) -> WhyNot:
    path, limits, loop = matrix.path, inspection.trace.limits, inspection.analysis.loop
    lost = np.flatnonzero(~_held(matrix))
    step = int(lost[0]) if len(lost) else len(path.frames) - 1
    frame = int(path.frames[step]) if len(lost) else inspection.frames - 1
    word = matrix.words[matrix.word_at_height(int(path.heights[step]))]
    outlooks = inspection.outlook(path.frames, matrix.columns[path.heights], path.totals)
    excess = float(outlooks[step] - limits[path.frames[step]])
    if loop is not None:  # it may have been cut in the pause before this cell, or after the last
        start = int(path.frames[step - 1]) + 1 if step else 0
        pause = np.arange(start if len(lost) else path.frames[-1] + 1, frame + (not len(lost)))
        resting = np.concatenate([[0], matrix.running_cost()])[pause] + loop.between[pause]
        if len(over := np.flatnonzero(resting > limits[pause])):
            frame = int(pause[over[0]])
            excess = float(resting[over[0]] - limits[frame])
    cause: Cause = "threshold" if excess > 0 else "outranked"
    return replace(answer, cause=cause, word=word, frame=frame, excess=max(excess, 0.0))


def _held(matrix: Matrix) -> np.ndarray:
    """Whether the real search kept each cell of the path, at no more than the path's cost."""
    path, corridor, kept = matrix.path, matrix.corridor, matrix.states == KEPT
    cells = zip(corridor.frames[kept].tolist(), corridor.heights[kept].tolist(), strict=True)
    totals = dict(zip(cells, corridor.totals[kept].tolist(), strict=True))
    steps = zip(path.frames.tolist(), path.heights.tolist(), strict=True)
    real = np.array([totals.get(cell, np.inf) for cell in steps])
    return real <= path.totals + _ROUNDING * np.abs(path.totals)
