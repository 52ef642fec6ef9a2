"""Each take recognized by templates that were made without it."""

from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import replace

import numpy as np

from recognizer.distances import adapted_distances
from recognizer.learning.corpus import Corpus
from recognizer.learning.cuts import Cut
from recognizer.learning.fitting import fit_templates
from recognizer.search.phrases import align
from recognizer.search.steps import word_costs
from recognizer.sound import Sound
from recognizer.templates import Templates
from recognizer.verdict import misfits
from recognizer.voice import Take, Trial

FOLDS = 5


def run_trials(
    takes: Sequence[Take],
    corpus: Corpus,
    cuts: Sequence[Cut],
    closures: frozenset[str],
    step: Callable[[], None],
) -> list[Trial]:
    """`step` is called after each take."""
    trials = []
    for fold in _folds(takes):
        others = [cut for cut in cuts if cut.take not in fold]
        known = {cut.word for cut in others}
        kept = others + [cut for cut in cuts if cut.word not in known]
        templates = fit_templates(corpus, kept, True, closures)
        for index in fold:
            trials += _try(index, takes[index].words, corpus.sounds[index], templates, known)
            step()
    trials.sort(key=lambda trial: (trial.take, trial.start))
    return _mark_suspects(trials, sorted({cut.word for cut in cuts}))


def _folds(takes: Sequence[Take]) -> list[list[int]]:
    """The takes of a word are spread over the folds, so that each fold leaves some of them."""
    folds: list[list[int]] = [[] for _ in range(FOLDS)]
    held = [Counter[str]() for _ in range(FOLDS)]
    for index, take in sorted(enumerate(takes), key=lambda item: -len(item[1].words)):
        clashes = [(sum(words[word] for word in take.words), words.total()) for words in held]
        best = clashes.index(min(clashes))
        folds[best].append(index)
        held[best].update(take.words)
    return [fold for fold in folds if fold]


def _try(
    take: int, words: Sequence[str], sound: Sound, templates: Templates, known: set[str]
) -> list[Trial]:
    found = adapted_distances(templates, sound)
    path = align(words, found.cost, found.pause, found.layout)
    if path is None:
        return []
    trials = []
    for word, piece, misfit in zip(words, path.pieces, misfits(path.pieces, found), strict=True):
        # A word said alone has the whole take to itself, and so have its rivals.
        stretch = slice(piece.start, piece.end) if len(words) > 1 else slice(None)
        costs = word_costs(found.cost[stretch], found.pause[stretch], found.layout).round(1)
        seconds = sound.seconds(piece.start, piece.end)
        trials.append(Trial(take, word, *seconds, costs, word in known, False, float(misfit)))
    return trials


def _mark_suspects(trials: list[Trial], words: list[str]) -> list[Trial]:
    """Suspect a word that fits its own template badly, and another word's much better."""
    fair = [trial.misfit for trial in trials if trial.left_out]
    if len(fair) < 5:
        return trials
    typical = float(np.median(fair))

    def suspect(trial: Trial) -> bool:
        frames = max(10.0, 100 * (trial.end - trial.start))
        lead = (trial.costs[words.index(trial.word)] - trial.costs.min()) / frames
        return trial.left_out and bool(lead > typical and trial.misfit > 2 * typical)

    return [replace(trial, suspect=suspect(trial)) for trial in trials]
