"""Each take recognized by a voice that was fitted without it."""

from collections import Counter
from collections.abc import Sequence

import numpy as np

from recognizer.arrays import Progress
from recognizer.frontend.sound import Sound
from recognizer.learning.cuts import Cut
from recognizer.learning.fitting import Fitter
from recognizer.search.chain import align_words
from recognizer.search.steps import ENTRY, word_costs
from recognizer.search.vocabulary import Vocabulary
from recognizer.templates.building import ways_to_say
from recognizer.templates.voice import Take, Trial

FOLDS = 5
_OUTDONE = 0.2  # of a frame's usual cost: another word fits this much better


def run_trials(
    takes: Sequence[Take],
    sounds: Sequence[Sound],
    fitter: Fitter,
    cuts: Sequence[Cut],
    progress: Progress,
) -> list[Trial]:
    lexicon = {word: ways_to_say(word) for word in sorted({cut.word for cut in cuts})}
    trials, done = [], 0
    for fold in _folds(takes):
        others = [cut for cut in cuts if cut.take not in fold]
        known = {cut.word for cut in others}
        voice = fitter.fit(others or cuts, [cut for cut in cuts if cut.word not in known])
        vocabulary = Vocabulary(voice, lexicon, most_codes=None)
        for index in fold:
            if lexicon.keys() >= set(takes[index].words):
                trials += _try(index, takes[index].words, sounds[index], vocabulary, known)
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
    take: int, words: Sequence[str], sound: Sound, vocabulary: Vocabulary, known: set[str]
) -> list[Trial]:
    compared = vocabulary.compare(sound)
    found, best_phone = compared.words, compared.phones.cost.min(axis=1)
    numbers = [found.layout.words.index(word) for word in words]
    _, segments = align_words(numbers, found.cost, found.pause, found.layout)
    trials = []
    for word, number, segment in zip(words, numbers, segments, strict=False):
        frames, unit = (
            slice(segment.start, segment.end),
            (segment.end - segment.start) * found.usual,
        )
        # A word said alone has the whole take to itself, and so have its rivals.
        stretch = frames if len(words) > 1 else slice(None)
        costs = np.round(word_costs(found.cost[stretch], found.pause[stretch], found.layout), 1)
        # One better word may be a twin ("to", "two"); reading that again would change nothing.
        outdone = costs[number] - costs.min() > _OUTDONE * unit
        suspect = word in known and outdone and (costs < costs[number]).sum() > (len(costs) >= 10)
        doubt = float((segment.cost - ENTRY - best_phone[frames].sum()) / unit)
        seconds = sound.seconds(segment.start, segment.end)
        trials.append(Trial(take, word, *seconds, costs, word in known, bool(suspect), doubt))
    return trials
