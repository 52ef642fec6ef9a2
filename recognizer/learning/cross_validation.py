"""Each take recognized by templates that were made without it."""

from collections import Counter
from collections.abc import Sequence

from recognizer.arrays import Progress
from recognizer.confidence.evidence import RIVALRY, Evidence
from recognizer.confidence.verdict import doubts
from recognizer.frontend.sound import Sound
from recognizer.learning.corpus import Corpus
from recognizer.learning.cuts import Cut
from recognizer.learning.fitting import fit_templates
from recognizer.search.distances import adapted_distances
from recognizer.search.phrases import align
from recognizer.search.steps import word_costs
from recognizer.templates.bank import Templates
from recognizer.templates.voice import Take, Trial

FOLDS = 5
_OUTDONE = 0.2  # of a frame's usual cost: another word fits this much better


def run_trials(
    takes: Sequence[Take],
    corpus: Corpus,
    cuts: Sequence[Cut],
    closures: frozenset[str],
    progress: Progress,
) -> list[Trial]:
    trials, done = [], 0
    for fold in _folds(takes):
        others = [cut for cut in cuts if cut.take not in fold]
        known = {cut.word for cut in others}
        kept = others + [cut for cut in cuts if cut.word not in known]
        templates = fit_templates(corpus, kept, closures)
        for index in fold:
            trials += _try(index, takes[index].words, corpus.sounds[index], templates, known)
            done += 1
            progress(done / len(takes))
    return sorted(trials, key=lambda trial: (trial.take, trial.start))


def count_errors(trials: Sequence[Trial], words: Sequence[str]) -> int:
    return sum(words[int(trial.costs.argmin())] != trial.word for trial in trials)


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
    evidence = Evidence(found, sound).weigh(path.segments)
    trials = []
    for word, segment, signs, doubt in zip(
        words, path.segments, evidence, doubts(evidence), strict=True
    ):
        # A word said alone has the whole take to itself, and so have its rivals.
        stretch = slice(segment.start, segment.end) if len(words) > 1 else slice(None)
        costs = word_costs(found.cost[stretch], found.pause[stretch], found.layout).round(1)
        # One better word may be a twin ("to", "two"); reading that again would change nothing.
        better = (costs < costs[found.layout.word_of[segment.template]]).sum()
        suspect = word in known and signs[RIVALRY] > _OUTDONE and better > (len(costs) >= 10)
        seconds = sound.seconds(segment.start, segment.end)
        trials.append(
            Trial(take, word, *seconds, costs, word in known, bool(suspect), float(doubt))
        )
    return trials
