"""Enrollment: align the takes, fit a voice on them, and try it on takes that it has not heard."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial

from recognizer.arrays import Progress
from recognizer.classic.learning import fit_codebook
from recognizer.frontend.encoder import Encoder
from recognizer.frontend.sound import prepare
from recognizer.learning.alignment import align_takes
from recognizer.learning.corpus import build_corpus, encode_corpus
from recognizer.learning.cross_validation import count_errors, run_trials
from recognizer.learning.cuts import Cut
from recognizer.learning.fitting import Fitter
from recognizer.settings import METHODS
from recognizer.templates.prior import Prior
from recognizer.templates.voice import Take, Trial, Voice

_COPIES = 6  # varied copies of the takes, for the whitening
_LONG_CORPUS = 60_000  # frames; past this the takes vary enough by themselves


def train_voice(
    takes: Sequence[Take],
    method: str = "mel",
    encoder: Encoder | None = None,
    progress: Progress | None = None,
    closures: frozenset[str] = frozenset(),
    prior: Prior | None = None,
) -> Voice:
    """`closures` are the words that start with a plosive. `progress` may raise, to cancel."""
    if method not in METHODS:
        raise ValueError(f"the method is one of {', '.join(METHODS)}")
    if not takes or not all(take.words for take in takes):
        raise ValueError("a voice needs takes, each with its words")
    if method not in ("neural", "auto"):
        encoder = None
    preparing, aligning, encoding, trying = _stages(
        progress, (2, 2, 3, 4) if encoder else (1, 5, 0, 6)
    )
    sounds = [prepare(take.samples, encoder) for take in _reporting(takes, preparing)]
    cuts, gains = align_takes([take.words for take in takes], sounds, aligning)
    copies = _COPIES if sum(len(sound.frames) for sound in sounds) < _LONG_CORPUS else 2
    corpus = build_corpus(sounds, gains, copies)
    corpora = [corpus] if method != "neural" or not encoder else []
    if encoder:
        encoded = encode_corpus(takes, sounds, cuts, encoder, prior, encoding)
        corpora.insert(0, replace(corpus, encoded=encoded))
    fitters = [Fitter(corpus, prior, closures) for corpus in corpora]
    tried = [
        run_trials(takes, sounds, fitter, cuts, report)
        for fitter, report in zip(fitters, _stages(trying, [1] * len(fitters)), strict=True)
    ]
    words = sorted({cut.word for cut in cuts})
    errors = [count_errors(trials, words) for trials in tried]
    # The encoder's gain shows on other days, which trials cannot see, so it must lose clearly.
    chosen = -1 if errors[0] > 1.5 * errors[-1] + 1 else 0
    fitter, trials = fitters[chosen], tried[chosen]
    trusted = _trusted(cuts, trials)
    voice = replace(fitter.fit(trusted), trials=tuple(trials))
    if method == "classic":
        codebook = fit_codebook(voice.words, sounds, trusted, closures)
        return replace(voice, method=method, codebook=codebook)
    return voice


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
