"""The word graph that every phrasebook compiles to, and that the search walks."""

from collections.abc import Iterator
from dataclasses import dataclass, fields

import numpy as np
from numpy.typing import NDArray

# A node, and a bit for each phrase group that the transmission has used so far.
State = tuple[int, int]
START: State = (0, 0)


@dataclass(frozen=True, eq=False)
class Graph:
    """Nodes joined by arcs that each spell one word. Node 0 starts; there are no empty arcs.

    "No group twice" would multiply the nodes by every subset of the groups, so the groups used so
    far travel beside the node as bits. An arc is closed while `used & forbids`; taking it makes
    `used = used & keeps | sets`.

    The meaning travels too, as a key that starts at 0: taking an arc makes
    `key = key * meaning_scale + meaning_shift` (modulo 2**64). Two beginnings with the same state
    and key mean the same, however they go on. (1, 0) is a word that adds nothing to the meaning.

    The penalties along a phrase add up to about -ln of how likely its wording is: 0 for the usual
    standard wording. None is negative, and each is paid as early as it is certain.
    """

    words: tuple[str, ...]
    first_arc: NDArray[np.int32]  # (nodes + 1,): node n owns arcs first_arc[n] to first_arc[n + 1]
    final: NDArray[np.bool_]  # (nodes,): a transmission may end here
    word: NDArray[np.int32]  # (arcs,), an index into `words`; the rest are (arcs,) too
    target: NDArray[np.int32]
    forbids: NDArray[np.int64]
    keeps: NDArray[np.int64]
    sets: NDArray[np.int64]
    meaning_scale: NDArray[np.int64]
    meaning_shift: NDArray[np.int64]
    penalty: NDArray[np.float32]

    def steps(self, state: State) -> Iterator[tuple[int, State]]:
        """Each arc that is open in `state`, with the state that it leads to."""
        node, used = state
        for arc in range(self.first_arc[node], self.first_arc[node + 1]):
            if not used & int(self.forbids[arc]):
                now_used = used & int(self.keeps[arc]) | int(self.sets[arc])
                yield arc, (int(self.target[arc]), now_used)

    def cheaper_than(self, limit: float) -> "Graph":
        """Without the arcs of this penalty or more, and the nodes and words that only they reach.

        Since a penalty is paid as soon as it is certain, what is left has no dead ends.
        """
        source = np.repeat(np.arange(len(self.final)), np.diff(self.first_arc))
        reached = np.arange(len(self.final)) == 0
        while True:
            kept = reached[source] & (self.penalty < limit)
            if reached[self.target[kept]].all():
                break
            reached[self.target[kept]] = True
        columns = {field.name: getattr(self, field.name)[kept] for field in fields(self)[3:]}
        said, word = np.unique(columns["word"], return_inverse=True)
        columns["word"] = word.astype(np.int32)
        columns["target"] = (np.cumsum(reached, dtype=np.int32) - 1)[columns["target"]]
        counts = np.bincount(source[kept], minlength=len(reached))[reached]
        first_arc = np.concatenate([[0], np.cumsum(counts)]).astype(np.int32)
        return Graph(tuple(self.words[i] for i in said), first_arc, self.final[reached], **columns)
