"""One traced search, and the questions that can be put to it."""

from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property

import numpy as np

from phrasebooks.text import fold
from recognizer.arrays import Floats, Ints
from recognizer.classic.search import corridor_edges
from recognizer.inspection.cells import FRAME, GROUP, CellBlock, Cells, Stretch
from recognizer.inspection.matrix import Matrix, build_matrix
from recognizer.method import Analysis
from recognizer.recognize import Recognizer
from recognizer.search.phrases import Path
from recognizer.search.rescoring import Rescorer
from recognizer.search.steps import NEVER
from recognizer.search.tree import FATES
from recognizer.templates.bank import Origin

# How a group ended: as a whole phrase, with the input over before its word was, or cut.
OUTCOMES = ("finished", "unfinished", *FATES[1:])


def inspect(recognizer: Recognizer, samples: Floats) -> "Inspection | None":
    """None if there is no speech, and so no search."""
    analysis = recognizer.analyse(samples, trace=True)
    return Inspection(recognizer, analysis) if analysis.found else None


class Inspection:
    def __init__(self, recognizer: Recognizer, analysis: Analysis) -> None:
        assert analysis.distances and analysis.found and analysis.found.trace
        self.recognizer, self.analysis = recognizer, analysis
        self.graph = recognizer.method.graph
        self.network = analysis.network or recognizer.method.network
        self.recognition, self.sound = analysis.recognition, analysis.sound
        self.distances, self.trace = analysis.distances, analysis.found.trace
        self.frames = len(self.distances.cost)
        self.cells = Cells(self.trace)
        self.cells_by_frame = self.cells.count(FRAME, self.frames)
        self.cells_by_group = self.cells.count(GROUP, len(self.trace.groups))

    @property
    def is_classic(self) -> bool:
        return self.trace.spans is not None

    @cached_property
    def leaves(self) -> list[int]:
        """The group of each alternative; with none, the one that lasted longest, or the root."""
        if self.analysis.paths or len(self.trace.groups) == 1:
            return [path.group for path in self.analysis.paths] or [0]
        return [1 + int(np.lexsort((self.cells_by_group[1:], self.trace.groups["last"][1:]))[-1])]

    @cached_property
    def word_ids(self) -> Ints:
        """Each group's last word, among the book's; -1 for the root."""
        return np.concatenate([[-1], self.graph.word[self.trace.groups["arc"][1:]]])

    @cached_property
    def outcomes(self) -> Ints:
        """Of each group, as an index into OUTCOMES."""
        groups = self.trace.groups
        finished = (groups["rest"] < NEVER / 2) & (self.word_ids >= 0)
        return np.where(finished, 0, groups["fate"] + 1)

    @cached_property
    def groups_by_frame(self) -> Ints:
        """How many groups had cells to compute."""
        frames, groups = self.trace.rows[:, FRAME], self.trace.rows[:, GROUP]
        new = np.ones(len(frames), bool)  # a group has a row for each template of its word
        new[1:] = (frames[1:] != frames[:-1]) | (groups[1:] != groups[:-1])
        return np.bincount(frames[new], minlength=self.frames)

    @cached_property
    def unshared(self) -> tuple[int, int]:
        """The phrases that the search began, and their cells if each had been matched alone.

        Each tip of the tree counts as one phrase, though it stands for all that go on from it.
        """
        parents = self.trace.groups["parent"].tolist()
        tips = [0] * len(parents)
        for group in np.flatnonzero(self.cells_by_group)[::-1].tolist():  # children first
            tips[group] = tips[group] or 1
            tips[parents[group]] += tips[group]
        return tips[0], int(self.cells_by_group @ tips)

    def word(self, group: int) -> str:
        return self.graph.words[self.word_ids[group]]

    def words(self, group: int) -> tuple[str, ...]:
        return tuple(map(self.word, self.cells.lineage(group)))

    def groups_of(self, words: Sequence[str]) -> list[int]:
        """The groups that the search made for these words, as far as it got."""
        groups, spelling = self.trace.groups, np.array(list(map(fold, self.graph.words)))
        reached = np.zeros(1, np.int64)
        for word in words:
            alike = np.flatnonzero(np.isin(self.word_ids, np.flatnonzero(spelling == fold(word))))
            children = alike[np.isin(groups["parent"][alike], reached)]
            if not len(children):
                break
            reached = children
        best = np.lexsort((-groups["last"][reached], groups["rest"][reached]))[0]
        return self.cells.lineage(int(reached[best]))

    def alive(self, frame: int) -> list[tuple[int, float]]:
        """The groups with cells at a frame, best first, and how far each is behind the first."""
        block = self.cells.at_frame(frame)
        outlooks = self._outlooks(block)
        order = np.argsort(outlooks, kind="stable")
        order = order[np.sort(np.unique(block.groups[order], return_index=True)[1])]
        behind = outlooks[order] - outlooks.min(initial=NEVER)
        return list(zip(block.groups[order].tolist(), behind.tolist(), strict=True))

    def outlook(self, frames: Ints, columns: Ints, totals: Floats) -> Floats:
        """What the search holds against the threshold, for cells with these accumulated costs."""
        if self.analysis.loop is None:
            return totals
        rest = self.analysis.loop.ahead[frames, columns] - self.distances.cost[frames, columns]
        return totals + rest

    def origin(self, template: int) -> Origin:
        return self.analysis.origins[template]

    @cached_property
    def overturned(self) -> Path | None:
        """The phrase that the search put first, if the second pass preferred another meaning."""
        assert self.analysis.found
        first = self.analysis.found.paths[:1]
        if not self.analysis.paths:
            return None
        meaning = self.recognizer.book.meaning
        same = meaning(self.words(first[0].group)) == meaning(self.recognition.words)
        return None if same else first[0]

    def final_cost(self, path: Path) -> float:
        """What a path would cost after the second pass, were it among the search's best."""
        if self.is_classic:
            return path.cost
        assert self.analysis.found
        voice, vocabulary = self.recognizer.voice, self.recognizer.vocabulary
        rescorer = Rescorer(voice.phones, vocabulary.templates)
        paths = [*self.analysis.found.paths, path]
        return rescorer.rescore(paths, vocabulary.compare(self.sound))[-1].cost

    def matrix(self, group: int) -> Matrix:
        """Of a group's words, with the path to its end, or to its best cell when it was cut."""
        lineage = self.cells.lineage(group)
        arcs = self.trace.groups["arc"][lineage].tolist()
        return self.matrix_of(self.words(group), self._route(group), lineage, arcs)

    def matrix_of(
        self, words: Sequence[str], route: Sequence[Stretch], groups: Sequence[int], arcs: list[int]
    ) -> Matrix:
        """Any path through any known words, over the corridors of the groups that they had."""
        layout = self.distances.layout
        templates = [stretch.template for stretch in route]
        templates += [int(layout.first_template[self.known[fold(w)]]) for w in words[len(route) :]]
        blocks = [self.cells.in_word(*each) for each in zip(groups, templates, strict=False)]
        matrix = build_matrix(self.distances, words, templates, route, blocks)
        penalties = self.network.penalty[arcs].tolist() or [0.0] * len(words)
        matrix = replace(matrix, penalties=tuple(penalties))
        if self.trace.spans is None:
            return matrix
        lengths = matrix.shape[1], matrix.shape[1]
        last = groups[-1] if len(groups) == len(words) > 0 else 0
        if self.outcomes[last] and self.trace.spans[last, 1]:  # a group, not yet one phrase
            lengths = tuple(self.trace.spans[last].tolist())
        width = self.recognizer.settings.corridor
        edges = [corridor_edges(t, self.frames, *lengths, width) for t in range(self.frames)]
        return replace(matrix, diagonal=np.array(edges))

    @cached_property
    def known(self) -> dict[str, int]:
        """The words that have templates, by their folded spelling."""
        return {fold(word): index for index, word in enumerate(self.distances.layout.words)}

    def _route(self, group: int) -> list[Stretch]:
        if not group:
            return []
        if OUTCOMES[self.outcomes[group]] == "finished":
            return self.cells.route_to_end(group)
        block = self.cells.at_last_frame(group)
        if not np.isfinite(block.totals).any():
            return self._route(int(self.trace.groups["parent"][group]))
        best = np.where(np.isfinite(block.totals), self._outlooks(block), np.inf).argmin()
        cell = block.templates[best], block.frames[best], block.offsets[best]
        return self.cells.route(group, *map(int, cell))

    def _outlooks(self, block: CellBlock) -> Floats:
        columns = self.distances.layout.first_frame[block.templates] + block.offsets
        return self.outlook(block.frames, columns, block.totals)
