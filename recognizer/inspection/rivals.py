"""Two phrases side by side: how long they tie, and where they part."""

from dataclasses import dataclass

import numpy as np

from recognizer.arrays import Floats
from recognizer.inspection.matrix import Matrix


@dataclass(frozen=True)
class Rivalry:
    shared_words: int  # at their beginning
    parting: int  # the first frame at which their costs differ at all
    gap: Floats  # after each frame: the second's cost less the first's


def compare(first: Matrix, second: Matrix) -> Rivalry:
    gap = second.running_cost() - first.running_cost()
    alike = [a == b for a, b in zip(first.words, second.words, strict=False)]
    return Rivalry([*alike, False].index(False), int(np.append(gap, 1).nonzero()[0][0]), gap)
