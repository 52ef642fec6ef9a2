"""The errors that correction will leave, known beforehand from the confusion matrix."""

from collections import Counter
from collections.abc import Sequence

import numpy as np

from phrasebooks.statistics.ngrams import Context, Floats, NGrams


def errors_left(
    confusions: Floats, ngrams: NGrams, phrases: Sequence[Sequence[int]]
) -> tuple[float, float]:
    """The share of wrong words before and after correction, in phrases such as these.

    Each answer is replaced by the word that is likeliest given it and the words before it. Those
    are taken to be right, and the words after it, which would help further, are left aside.
    """
    contexts: Counter[Context] = Counter()
    for phrase in phrases:
        context = ngrams.start
        for word in phrase:
            contexts[context] += 1
            context = ngrams.after(context, word)
    before = after = 0.0
    known: dict[bytes, tuple[float, float]] = {}  # in a loop, all contexts are followed alike
    for context, count in contexts.items():
        follows = ngrams.follows(context)[:-1]
        if (key := follows.tobytes()) not in known:
            known[key] = _errors(confusions, follows)
        before += count * known[key][0]
        after += count * known[key][1]
    return max(0.0, float(before) / contexts.total()), max(0.0, float(after) / contexts.total())


def _errors(confusions: Floats, follows: Floats) -> tuple[float, float]:
    """Before and after correction, in one context. It costs the square of the vocabulary."""
    said = follows.nonzero()[0]
    joint = confusions[said] * (follows[said] / follows.sum())[:, None]  # (said, heard)
    return 1 - joint[np.arange(len(said)), said].sum(), 1 - joint.max(axis=0).sum()
