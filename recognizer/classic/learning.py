"""The paper's templates, chosen among the words that enrollment cut out of the takes."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from recognizer.arrays import Floats
from recognizer.classic.features import city_block, quantize, six_features, speech_only
from recognizer.classic.words import word_distances
from recognizer.frontend.sound import Sound
from recognizer.learning.cuts import Cut
from recognizer.templates.bank import Layout, lay_out
from recognizer.templates.codebook import Codebook

_CLOSURE, _SHORTEST = 2, 3  # frames
_CANDIDATES = 12  # cuts of one word that are compared with each other
_ENOUGH = 5  # repeated words, to tell how takes of one word differ
_INSIDE, _ALONE, _LAST = range(3)  # a word's place in its take, the most wanted first


@dataclass(frozen=True, eq=False)
class _Spoken:
    features: Floats
    place: int
    source: tuple[float, float, float]


def fit_codebook(
    words: Sequence[str], sounds: Sequence[Sound], cuts: Sequence[Cut], closures: frozenset[str]
) -> Codebook:
    """One template for each of `words`, in their order. `closures` start with a plosive."""
    spoken = _spoken_words(sounds, cuts)
    chosen = {word: _most_typical(spoken[word]) for word in words}
    silence = six_features(np.zeros((_CLOSURE, sounds[0].power.shape[1])))
    frames = {
        word: np.vstack([silence, own.features])
        if word in closures and own.place == _ALONE
        else own.features
        for word, own in chosen.items()
    }
    layout = lay_out({word: [len(own)] for word, own in frames.items()})
    vectors, codes = quantize(np.vstack(list(frames.values())))
    others = [[each for each in spoken[word] if each is not chosen[word]] for word in words]
    typical = _typical_distance(layout, vectors[codes], others)
    sources = np.array([own.source for own in chosen.values()])
    return Codebook(layout, vectors, codes, sources, typical)


def _spoken_words(sounds: Sequence[Sound], cuts: Sequence[Cut]) -> dict[str, list[_Spoken]]:
    speech = {take: speech_only(sounds[take]) for take in {cut.take for cut in cuts}}
    last = {cut.take: cut for cut in sorted(cuts, key=lambda cut: cut.span)}
    spoken = defaultdict(list)
    for cut in cuts:
        sound, own = sounds[cut.take], speech[cut.take]
        start, end = np.clip([cut.span[0], cut.span[1] - 1], 0, len(sound.frames) - 1).tolist()
        inside = (own.frames >= sound.frames[start]) & (own.frames <= sound.frames[end])
        power = own.power[inside] if inside.any() else sound.power[start : max(start, end) + 1]
        power = np.pad(power, ((0, max(0, _SHORTEST - len(power))), (0, 0)), "edge")
        place = _ALONE if not cut.connected else _LAST if cut is last[cut.take] else _INSIDE
        source = (cut.take, *sound.seconds(start, end + 1))
        spoken[cut.word].append(_Spoken(six_features(power), place, source))
    return spoken


def _most_typical(spoken: list[_Spoken]) -> _Spoken:
    """The one nearest to the word's other takes, from inside a phrase if there is such a one."""
    place = min(each.place for each in spoken)
    candidates = [each for each in spoken if each.place == place][:_CANDIDATES]
    frames = np.vstack([each.features for each in candidates])
    first = np.cumsum([0, *(len(each.features) for each in candidates)], dtype=np.int32)
    apart = [
        word_distances(city_block(each.features, frames), first)
        for each in spoken[: 4 * _CANDIDATES]
    ]
    return candidates[int(np.sum(apart, axis=0).argmin())]


def _typical_distance(layout: Layout, frames: Floats, others: list[list[_Spoken]]) -> float:
    """From each template to the word's other takes; without any, halfway to the nearest word."""
    first = layout.first_frame
    distances = [
        word_distances(city_block(each.features, frames[layout.frames(word)]), ends)
        for word, ends in enumerate(np.outer(np.diff(first), [0, 1]).astype(np.int32))
        for each in others[word]
    ]
    if len(distances) < _ENOUGH and len(others) > 1:
        for word in range(len(others)):
            apart = word_distances(city_block(frames[layout.frames(word)], frames), first)
            distances.append(np.delete(apart, word).min(keepdims=True) / 2)
    return max(1.0, float(np.median(distances))) if distances else 1.0
