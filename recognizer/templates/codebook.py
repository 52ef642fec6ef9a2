"""What `classic` keeps of a speaker."""

from dataclasses import dataclass

from recognizer.arrays import Floats, Ints
from recognizer.templates.bank import Layout


@dataclass(frozen=True)
class Codebook:
    """One template for each word, as numbers of vectors."""

    layout: Layout
    vectors: Floats  # (at most 255, 6)
    codes: Ints  # (template frames,), a byte each
    sources: Floats  # (templates, 3): the take of each, and its start and end in seconds
    typical: float  # the distance, a step of the path, between two takes of one word
