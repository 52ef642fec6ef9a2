"""Where each phone lies in each take: a flat start, and then fitting and aligning in turn.

The speaker's own spectra decide, never the prior, which a strong accent would defeat.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import compress, pairwise

import numpy as np

from phrasebooks.pronunciation import Pronunciation
from phrasebooks.text import fold
from recognizer.arrays import Floats, Progress
from recognizer.frontend.features import FLOOR, cepstral_basis
from recognizer.frontend.sound import Sound
from recognizer.frontend.spectrum import BANDS
from recognizer.learning.clusters import typical_pauses
from recognizer.learning.corpus import Corpus, build_corpus, frames_of, running_sums, state_means
from recognizer.learning.cuts import Cut
from recognizer.learning.discriminants import most_telling, whiten
from recognizer.learning.regression import regress
from recognizer.search.chain import align_chain, steps_of
from recognizer.search.distances import SAME_CHANNEL, fit_gain, student_costs
from recognizer.templates.building import states, ways_to_say
from recognizer.templates.phones import (
    STATES,
    Effects,
    Factors,
    Saying,
    factors_of,
    in_context,
    own_factors,
)

Words = Sequence[str]
Describe = Callable[[Saying], list[Factors]]

_ROUNDS = 4, 3  # with each phone by itself, and then among its neighbours
_NEW_GAINS = (2, 4)  # the rounds after which the takes' microphones are estimated again
_SHRINK, _DIMENSIONS = 0.5, 40


@dataclass(frozen=True)
class _Model:
    describe: Describe
    effects: Effects  # of the spectra
    whitening: Floats
    pauses: Floats  # whitened


def align_takes(
    said: Sequence[Words], sounds: Sequence[Sound], progress: Progress
) -> tuple[list[Cut], list[Floats]]:
    """The cuts of all takes, and the gain of each take's microphone."""
    takes = [_flat_start(index, *take) for index, take in enumerate(zip(said, sounds, strict=True))]
    gains = [SAME_CHANNEL.gain] * len(said)
    corpus = build_corpus(sounds, gains, copies=0)
    aligned = [True] * len(takes)
    for done in range(sum(_ROUNDS)):
        describe = _plain_factors if done < _ROUNDS[0] else factors_of
        model = _fit(corpus, _kept(takes, aligned), describe)
        for index, cuts in enumerate(takes):
            found = _realign(corpus, model, cuts, any_way=done > 1)
            takes[index], aligned[index] = found or cuts, bool(found)
            # In less speech, the word's own sound passes for the microphone's.
            if done in _NEW_GAINS and len(found) > 2:
                gains[index] = _gain(corpus, model, found, gains[index])
            progress((done + (index + 1) / len(takes)) / sum(_ROUNDS))
        if done in _NEW_GAINS:
            corpus = build_corpus(sounds, gains, copies=0)
    return _kept(takes, aligned), gains


def _kept(takes: Sequence[list[Cut]], aligned: Sequence[bool]) -> list[Cut]:
    """A take too short for its words cannot be aligned. It is used only if all takes are so."""
    good = list(compress(takes, aligned)) or takes
    return [cut for cuts in good for cut in cuts]


def _plain_factors(saying: Saying) -> list[Factors]:
    return [own_factors(phone) for phone in saying.phones]


def _flat_start(take: int, words: Words, sound: Sound) -> list[Cut]:
    """Each state gets an equal share of the loud frames."""
    ways = [ways_to_say(word)[0] for word in words]
    spoken = sound.spoken()
    first = STATES * np.cumsum([0, *map(len, ways)])
    places = np.arange(first[-1] + 1) * len(spoken) // first[-1]
    marks = []
    for start, end in pairwise(first):
        own = spoken[places[start:end]]
        marks.append(np.append(own, max(own[-1], spoken[max(places[end] - 1, 0)]) + 1))
    return _cuts(take, words, ways, marks)


def _cuts(
    take: int, words: Words, ways: Sequence[Pronunciation], marks: Sequence[np.ndarray]
) -> list[Cut]:
    sayings = in_context(
        list(zip(map(fold, words), ways, strict=True)), [(m[0], m[-1]) for m in marks]
    )
    return [Cut(take, *own, len(words) > 1) for own in zip(words, sayings, marks, strict=True)]


def _fit(corpus: Corpus, cuts: Sequence[Cut], describe: Describe) -> _Model:
    phones = [factors for cut in cuts for factors in describe(cut.saying)]
    first, dwell = corpus.state_spans(cuts)
    effects = Effects(*regress(phones, state_means(running_sums(corpus.spectra), first, dwell)))
    frames, owners = frames_of(first, dwell)
    means = states((effects,), phones).reshape(len(first), -1)
    misfit = corpus.copies[0].cepstra[frames] - (means @ cepstral_basis())[owners]
    spread = misfit.T @ misfit / len(misfit)
    whitening = most_telling(cepstral_basis() @ whiten(spread, _SHRINK), means, _DIMENSIONS)
    quiet = corpus.pause_frames(cuts)
    points = corpus.spectra[quiet[:: 1 + len(quiet) // 1000]] @ whitening
    return _Model(describe, effects, whitening, typical_pauses(points, points))


def _realign(corpus: Corpus, model: _Model, cuts: Sequence[Cut], any_way: bool) -> list[Cut]:
    """The cuts of one take, found again; none if it is too short for its words."""
    take = cuts[0].take
    places, sayings = zip(
        *(
            (place, cut.saying._replace(phones=way))
            for place, cut in enumerate(cuts)
            for way in (ways_to_say(cut.word) if any_way else [cut.saying.phones])
        ),
        strict=True,
    )
    first = STATES * np.cumsum([0, *(len(saying.phones) for saying in sayings)], dtype=np.int32)
    points = corpus.spectra[corpus.starts[take] : corpus.starts[take + 1]] @ model.whitening
    cost = student_costs(points, _spectra(model, sayings) @ model.whitening)
    steady = np.log(corpus.sounds[take].noise + FLOOR) @ model.whitening[:BANDS]
    pause = student_costs(points, np.vstack([steady, model.pauses])).min(axis=1)
    choices = [(place, template, 0, len(cost)) for template, place in enumerate(places)]
    _, segments = align_chain(choices, cost, pause, first)
    if not segments:
        return []
    marks = [
        segment.start + np.cumsum([0, *np.bincount(steps_of(segment, cost, first))])
        for segment in segments
    ]
    ways = [sayings[segment.template].phones for segment in segments]
    return _cuts(take, [cut.word for cut in cuts], ways, marks)


def _spectra(model: _Model, sayings: Sequence[Saying]) -> Floats:
    phones = [factors for saying in sayings for factors in model.describe(saying)]
    return states((model.effects,), phones).reshape(STATES * len(phones), -1)


def _gain(corpus: Corpus, model: _Model, cuts: Sequence[Cut], gain: Floats) -> Floats:
    frames, owners = frames_of(*corpus.state_spans(cuts))
    expected = _spectra(model, [cut.saying for cut in cuts])[owners, :BANDS]
    return fit_gain(corpus.spectra[frames, :BANDS], expected, np.zeros(BANDS), gain)
