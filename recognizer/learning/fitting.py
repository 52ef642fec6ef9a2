"""From aligned takes to a voice: the phone model, the whitening and the recorded templates."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from recognizer.arrays import Floats, Ints
from recognizer.frontend.features import FEATURES, FLOOR, cepstral_basis, flat, with_noise
from recognizer.frontend.spectrum import BANDS
from recognizer.learning.clusters import cluster, typical_pauses
from recognizer.learning.corpus import (
    Corpus,
    EncodedCorpus,
    frames_of,
    running_sums,
    state_means,
)
from recognizer.learning.cuts import Cut, Plan, plan_templates
from recognizer.learning.discriminants import most_telling, whiten
from recognizer.learning.regression import regress
from recognizer.templates.bank import Origin, Space, Template, join_templates, spectra_of
from recognizer.templates.building import states, word_states
from recognizer.templates.phones import (
    ANY,
    PAUSE,
    STATES,
    Effects,
    PhoneModel,
    factors_of,
    log_dwell,
)
from recognizer.templates.prior import Prior
from recognizer.templates.voice import Voice

_SHRINK, _ENCODED_SHRINK = 0.1, 0.6  # towards equal spread in all directions
_DIMENSIONS, _ENCODED_DIMENSIONS = 56, 64
_PRIOR_SCALE = 0.7  # of the prior's dimensions beside the speaker's own: half the weight
_REPEATS = 2.0  # the weight of repeated words in the whitening
_VARIANTS, _CUTS_A_VARIANT = 3, 6
_BUILT_CUTS = 0.5  # a recorded template is drawn towards the built one, as if by so many cuts


class Fitter:
    """Fits voices on any of one corpus's cuts. `closures` are words that start with a plosive."""

    def __init__(self, corpus: Corpus, prior: Prior | None, closures: frozenset[str]) -> None:
        self._corpus, self._closures = corpus, closures
        columns, encoded = [corpus.spectra], corpus.encoded
        if encoded:
            columns += [encoded.copies.mean(axis=0), _PRIOR_SCALE * encoded.in_prior]
        self._frames = np.hstack(columns)  # rows, but that the encoder's are not yet projected
        self._sums = running_sums(self._frames)
        self._in_prior = encoded.in_prior.shape[1] if encoded else 0
        self._prior: PhoneModel = (_scaled(prior.effects, self._in_prior),) if prior else ()
        self._prior_projection = prior.projection if prior and self._in_prior else None

    def fit(self, cuts: Sequence[Cut], recorded_only: Sequence[Cut] = ()) -> Voice:
        """`recorded_only` give their words templates, and teach the voice nothing else."""
        corpus = self._corpus
        phones = [factors for cut in cuts for factors in factors_of(cut.saying)]
        first, dwell = corpus.state_spans(cuts)
        targets = np.dstack(
            [state_means(self._sums, first, dwell), log_dwell(dwell).reshape(-1, STATES)]
        ).astype(np.float32)
        if self._prior:  # the speaker's own effects are what the prior leaves unexplained
            targets[..., -1 - self._in_prior :] -= states(self._prior, phones)
        own = Effects(*regress(phones, targets))
        means = states((own,), phones).reshape(len(first), -1)
        members = frames_of(first, dwell)
        plans = plan_templates([*cuts, *recorded_only])
        whitening = _whitening(
            corpus,
            means[:, :FEATURES],
            members,
            [self._frames_of(p) for p in plans if len(p.cuts) > 1],
        )
        lda = _encoded_whitening(corpus.encoded, means, *members) if corpus.encoded else None
        quiet = corpus.pause_frames(cuts)
        pauses = self._rows(quiet[:: 1 + len(quiet) // 1000], lda)
        space = Space(
            whitening,
            self._projection(lda),
            typical_pauses(pauses, _points(pauses, whitening)),
            corpus.noise,
            max(sound.bands for sound in corpus.sounds),
        )
        model = (Effects(own.factors, _projected(own.values, lda).astype(np.float16)), *self._prior)
        words = self._templates(plans, model, whitening, lda)
        recorded = join_templates(words, space.width)
        return Voice("neural" if corpus.encoded else "mel", space, model, recorded)

    def _templates(
        self, plans: Sequence[Plan], model: PhoneModel, whitening: Floats, lda: Floats | None
    ) -> dict[str, list[Template]]:
        """A word's template said alone, and up to three from connected speech."""
        plans = [kind for plan in plans for kind in self._variants(plan, whitening)]
        edges = [ANY if plan.cuts[0].connected else PAUSE for plan in plans]
        sayings = [
            plan.cuts[0].saying._replace(before=edge, after=edge)
            for plan, edge in zip(plans, edges, strict=True)
        ]
        words: dict[str, list[Template]] = defaultdict(list)
        connected = any(plan.cuts[0].connected for plan in plans)
        for plan, built in zip(plans, word_states(model, sayings), strict=True):
            total = _projected(self._frames[self._frames_of(plan)].sum(axis=0), lda)
            rows = (total + _BUILT_CUTS * built[plan.states, :-1]) / (len(plan.cuts) + _BUILT_CUTS)
            cut = plan.cuts[0]
            # A template cut from connected speech has its closure already.
            if cut.word in self._closures and not cut.connected:
                rows = np.concatenate([rows[:1], rows])
                rows[0, :BANDS] = np.log(self._corpus.noise + FLOOR)
            origin = Origin(cut.saying.phones, self._source(plan), not connected)
            words[cut.word].append((rows, origin))
        return words

    def _variants(self, plan: Plan, whitening: Floats) -> list[Plan]:
        """A word sounds different between different neighbours, so its cuts are clustered."""
        count = min(_VARIANTS, len(plan.cuts) // _CUTS_A_VARIANT)
        if count < 2 or not plan.cuts[0].connected:
            return [plan]
        points = self._corpus.spectra[self._frames_of(plan).ravel()] @ whitening
        groups = cluster(points.reshape(len(plan.cuts), -1), count, tries=8)
        # A lone cut is more likely a slip than a way of speaking.
        return [
            replace(plan, cuts=tuple(plan.cuts[cut] for cut in group), frames=plan.frames[group])
            for group in groups
            if len(group) > 1
        ]

    def _frames_of(self, plan: Plan) -> Ints:
        return plan.frames + self._corpus.starts[[[cut.take] for cut in plan.cuts]]

    def _rows(self, frames: Ints, lda: Floats | None) -> Floats:
        return _projected(self._frames[frames], lda)

    def _projection(self, lda: Floats | None) -> Floats:
        if lda is None or self._corpus.encoded is None:
            return np.zeros((0, 0), np.float32)
        own = self._corpus.encoded.basis @ lda
        if self._prior_projection is None:
            return own
        return np.hstack([own, _PRIOR_SCALE * self._prior_projection])

    def _source(self, plan: Plan) -> tuple[int, float, float]:
        """The cut of middling length stands for the template when someone wants to hear it."""
        cut = sorted(plan.cuts, key=lambda cut: cut.marks[-1] - cut.marks[0])[len(plan.cuts) // 2]
        return cut.take, *self._corpus.sounds[cut.take].seconds(*cut.span)


def _scaled(prior: Effects, dimensions: int) -> Effects:
    """The prior's durations, which need no encoder, and so many of its dimensions."""
    sounds = prior.values[..., :dimensions] * np.float16(_PRIOR_SCALE)
    return Effects(prior.factors, np.concatenate([sounds, prior.values[..., -1:]], axis=-1))


def _projected(values: Floats, lda: Floats | None) -> Floats:
    """With the encoder's components, which follow the spectra, turned into discriminants."""
    if lda is None:
        return values
    spectra, components, rest = np.split(values, [FEATURES, FEATURES + len(lda)], axis=-1)
    projected = (components.reshape(-1, len(lda)) @ lda).reshape(*values.shape[:-1], lda.shape[1])
    return np.concatenate([spectra, projected, rest], axis=-1)


def _points(rows: Floats, whitening: Floats) -> Floats:
    return np.hstack([rows[:, :FEATURES] @ whitening, rows[:, FEATURES:]])


def _whitening(
    corpus: Corpus, means: Floats, members: tuple[Ints, Ints], repeats: Sequence[Ints]
) -> Floats:
    """From how frames lie about the `means` of their states, and about repeats of their words.

    The first also holds what the phone model fails to tell apart, which must not be whitened away,
    so repeats count for more. Each is a table of frames, (cuts, template frames).
    """
    scatter, count = _scatter(corpus, means, *members), float(len(members[0]))
    if repeats:
        own = np.concatenate([corpus.spectra[table].mean(axis=0) for table in repeats])
        first = np.cumsum([0, *(table.shape[1] for table in repeats)])
        owners = [np.tile(np.arange(*first[k : k + 2]), len(t)) for k, t in enumerate(repeats)]
        frames = np.concatenate([table.ravel() for table in repeats])
        scatter += _REPEATS * _scatter(corpus, own, frames, np.concatenate(owners))
        count += _REPEATS * (len(frames) - len(own))  # a mean uses up one of its cuts
    return most_telling(cepstral_basis() @ whiten(scatter / count, _SHRINK), means, _DIMENSIONS)


def _scatter(corpus: Corpus, means: Floats, frames: Ints, owners: Ints) -> Floats:
    """Of the cepstra of these frames about the spectra `means[owners]`, over all copies."""
    scatter = np.zeros((cepstral_basis().shape[1],) * 2, np.float32)
    for copy in corpus.copies:
        expected = flat(with_noise(spectra_of(means), copy.noise)[0]) if copy.noise.any() else means
        misfit = copy.cepstra[frames] - (expected @ cepstral_basis())[owners]
        scatter += misfit.T @ misfit
    return scatter / len(corpus.copies)


def _encoded_whitening(corpus: EncodedCorpus, means: Floats, frames: Ints, owners: Ints) -> Floats:
    means = means[:, FEATURES : FEATURES + corpus.basis.shape[1]]
    misfit = (corpus.copies[:, frames] - means[owners]).reshape(-1, means.shape[1])
    whitening = whiten(misfit.T @ misfit / len(misfit), _ENCODED_SHRINK)
    return most_telling(whitening, means, _ENCODED_DIMENSIONS)
