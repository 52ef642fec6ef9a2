"""Two phrases side by side."""

from collections.abc import Sequence
from difflib import SequenceMatcher

from phrasebooks.diagnosis.results import Span


def mark_difference(said: Sequence[str], correct: Sequence[str]) -> tuple[Span, ...]:
    """Both phrases, cut into the runs where they agree and those where they do not."""
    runs = SequenceMatcher(None, said, correct, autojunk=False).get_opcodes()
    return tuple(Span(tuple(said[a:b]), tuple(correct[c:d])) for _, a, b, c, d in runs)
