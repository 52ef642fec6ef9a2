"""Enrollment: cut the words out of the takes, average them, and cut again with the averages."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial

from recognizer.arrays import Progress
from recognizer.classic.learning import fit_codebook
from recognizer.frontend.encoder import Encoder
from recognizer.frontend.sound import Sound, prepare
from recognizer.learning.corpus import build_corpus, encode_corpus
from recognizer.learning.cross_validation import count_errors, run_trials
from recognizer.learning.cuts import Cut, aligned_cuts, first_cuts
from recognizer.learning.fitting import fit_templates, rough_templates
from recognizer.search.distances import SAME_CHANNEL, Channel, distances, fit_channel
from recognizer.search.phrases import align, frame_path
from recognizer.settings import METHODS
from recognizer.templates.bank import Templates
from recognizer.templates.voice import Take, Trial, Voice

_ROUNDS = 6  # of averaging and cutting again
_COPIES = 6  # varied copies of the takes, for the whitening
_LONG_CORPUS = 120_000  # frames; past this the takes vary enough by themselves


def train_voice(
    takes: Sequence[Take],
    method: str = "mel",
    encoder: Encoder | None = None,
    progress: Progress | None = None,
    closures: frozenset[str] = frozenset(),
) -> Voice:
    """`closures` are the words that start with a plosive. `progress` may raise, to cancel."""
    if method not in METHODS:
        raise ValueError(f"the method is one of {', '.join(METHODS)}")
    if not takes or not all(take.words for take in takes):
        raise ValueError("a voice needs takes, each with its words")
    if method not in ("neural", "auto"):
        encoder = None
    preparing, cutting, encoding, trying = _stages(
        progress, (2, 1, 5, 2) if encoder else (1, 6, 0, 4)
    )
    sounds = [prepare(take.samples, encoder) for take in _reporting(takes, preparing)]
    cuts, channels = _cut_words(takes, sounds, cutting)
    copies = _COPIES if sum(len(sound.power) for sound in sounds) < _LONG_CORPUS else 2
    corpus = build_corpus(sounds, [channel.gain for channel in channels], copies)
    candidates = {"mel": corpus} if method != "neural" or not encoder else {}
    if encoder:
        encoded = encode_corpus(takes, sounds, cuts, encoder, encoding)
        candidates = {"neural": replace(corpus, encoded=encoded), **candidates}
    tried = {
        name: run_trials(takes, candidates[name], cuts, closures, report)
        for name, report in zip(candidates, _stages(trying, [1] * len(candidates)), strict=True)
    }
    words = sorted({cut.word for cut in cuts})
    # The first of equals wins: the encoder's gain shows on other days, which trials cannot see.
    chosen = min(tried, key=lambda name: count_errors(tried[name], words))
    trusted = _trusted(cuts, tried[chosen])
    templates = fit_templates(candidates[chosen], trusted, closures)
    if method == "classic":
        codebook = fit_codebook(templates.layout.words, sounds, trusted, closures)
        return Voice(method, templates, tuple(tried[chosen]), codebook)
    return Voice(chosen, templates, tuple(tried[chosen]))


def _cut_words(
    takes: Sequence[Take], sounds: Sequence[Sound], progress: Progress
) -> tuple[list[Cut], list[Channel]]:
    cuts = first_cuts(takes, sounds)
    channels = [SAME_CHANNEL] * len(takes)
    for report in _stages(progress, [1] * _ROUNDS):
        corpus = build_corpus(sounds, [channel.gain for channel in channels], copies=1)
        templates = rough_templates(corpus, cuts)
        recut = []
        for index, take in enumerate(_reporting(takes, report)):
            found, channels[index] = _recut(index, take, sounds[index], templates, channels[index])
            recut += found
        # A take too short for its words cannot be aligned; its words must not vanish.
        aligned = {cut.word for cut in recut}
        cuts = recut + [cut for cut in cuts if cut.word not in aligned]
    return cuts, channels


def _recut(
    index: int, take: Take, sound: Sound, templates: Templates, channel: Channel
) -> tuple[list[Cut], Channel]:
    own = templates.only(take.words)
    found = distances(own, sound, channel)
    best = align(take.words, found.cost, found.pause, own.layout)
    if best is None:
        return [], channel
    path = frame_path(best.segments, found.cost, own.layout)
    if len(take.words) > 2:  # in less speech, the word's own sound passes for the microphone's
        channel = fit_channel(own, sound, found, path, channel)
    return aligned_cuts(index, best.segments, path, own.layout), channel


def _trusted(cuts: list[Cut], trials: Sequence[Trial]) -> list[Cut]:
    """Without the suspect cuts, where a word has others."""
    suspects = {(trial.take, trial.word) for trial in trials if trial.suspect}
    covered = {cut.word for cut in cuts if (cut.take, cut.word) not in suspects}
    return [cut for cut in cuts if (cut.take, cut.word) not in suspects or cut.word not in covered]


def _stages(progress: Progress | None, weights: Sequence[int]) -> list[Progress]:
    """`progress` shared out among stages that follow one another."""

    def report(before: int, weight: int, share: float) -> None:
        if progress:
            progress((before + weight * share) / sum(weights))

    return [partial(report, sum(weights[:place]), weight) for place, weight in enumerate(weights)]


def _reporting(takes: Sequence[Take], progress: Progress) -> Iterator[Take]:
    for done, take in enumerate(takes, 1):
        yield take
        progress(done / len(takes))
