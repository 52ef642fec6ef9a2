"""What a user may adjust."""

from dataclasses import dataclass

METHODS = ("classic", "mel", "neural", "auto")


@dataclass(frozen=True)
class Settings:
    strictness: float = 0.5  # 0 is lenient, 1 is strict
    alternatives: int = 5  # different meanings to rank
    cutoff: float | None = None  # how far behind the best a cell may fall; None: the method's own
    max_groups: int = 400  # the cut-off tightens while more groups than this are alive
    # For `classic` only, with the paper's values.
    corridor: int = 7  # cells across the diagonal
    shortest: float = 0.8  # the least and the greatest length of a phrase, over the input's
    longest: float = 2.0
