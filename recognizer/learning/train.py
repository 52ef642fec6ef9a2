"""Enrollment: cut the words out of the takes, average them, and cut again with the averages."""

from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import replace

from recognizer.arrays import Progress
from recognizer.classic.learning import fit_codebook
from recognizer.distances import SAME_CHANNEL, Channel, distances, fit_channel
from recognizer.encoder import Encoder
from recognizer.learning.corpus import build_corpus, encode_corpus
from recognizer.learning.cuts import Cut, aligned_cuts, first_cuts
from recognizer.learning.fitting import fit_templates
from recognizer.learning.trials import run_trials
from recognizer.search.phrases import align, frame_path
from recognizer.settings import METHODS
from recognizer.sound import Sound, prepare
from recognizer.templates import Templates
from recognizer.voice import Take, Trial, Voice

_ROUNDS = 4
_COPIES = 6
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
    step = _stepper(len(takes) * (_ROUNDS + (3 if encoder else 2)), progress)
    sounds = []
    for take in takes:
        sounds.append(prepare(take.samples, encoder))
        step()
    cuts, channels = _cut_words(takes, sounds, step)
    copies = _COPIES if sum(len(sound.power) for sound in sounds) < _LONG_CORPUS else 2
    corpus = build_corpus(sounds, [channel.gain for channel in channels], copies)
    if encoder:
        corpus = replace(corpus, encoded=encode_corpus(takes, sounds, encoder, step))
    trials = run_trials(takes, corpus, cuts, closures, step)
    templates = fit_templates(corpus, _trusted(cuts, trials), True, closures)
    if method == "classic":
        codebook = fit_codebook(templates.layout.words, sounds, _trusted(cuts, trials), closures)
        return Voice(method, templates, tuple(trials), codebook)
    return Voice("neural" if encoder else "mel", templates, tuple(trials))


def _cut_words(
    takes: Sequence[Take], sounds: Sequence[Sound], step: Callable[[], None]
) -> tuple[list[Cut], list[Channel]]:
    cuts = first_cuts(takes, sounds)
    channels = [SAME_CHANNEL] * len(takes)
    for _ in range(_ROUNDS):
        corpus = build_corpus(sounds, [channel.gain for channel in channels], copies=1)
        templates = fit_templates(corpus, cuts, by_kind=False)
        recut = []
        for index, take in enumerate(takes):
            found, channels[index] = _recut(index, take, sounds[index], templates, channels[index])
            recut += found
            step()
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
    path = frame_path(best.pieces, found.cost, own.layout)
    if len(take.words) > 2:  # in less speech, the word's own sound passes for the microphone's
        channel = fit_channel(own, sound, found, path, channel)
    return aligned_cuts(index, best.pieces, path, own.layout), channel


def _trusted(cuts: list[Cut], trials: Sequence[Trial]) -> list[Cut]:
    """Without the suspect cuts, where a word has others."""
    suspects = {(trial.take, trial.word) for trial in trials if trial.suspect}
    sound = Counter(cut.word for cut in cuts if (cut.take, cut.word) not in suspects)
    return [cut for cut in cuts if (cut.take, cut.word) not in suspects or not sound[cut.word]]


def _stepper(steps: int, progress: Progress | None) -> Callable[[], None]:
    done = iter(range(1, steps + 1))

    def step() -> None:
        if progress:
            progress(next(done, steps) / steps)

    return step
