"""Cuts averaged into templates, and the whitening from how they spread."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from recognizer.arrays import Floats, Ints
from recognizer.distances import squared_distances
from recognizer.features import FLOOR, cepstral_basis, flat, heard_through
from recognizer.learning.corpus import Corpus, EncodedCorpus
from recognizer.learning.cuts import Cut, Plan, plan_templates
from recognizer.spectrum import BANDS
from recognizer.templates import Encoded, Templates, lay_out

_SHRINK, _ENCODED_SHRINK = 0.1, 0.6  # towards equal spread in all directions
_DIMENSIONS = 80
_ENCODED_DIMENSIONS = 64
_PAUSE_KINDS = 4
_CLOSURE = 2  # template frames


def fit_templates(
    corpus: Corpus, cuts: Sequence[Cut], by_kind: bool, closures: frozenset[str] = frozenset()
) -> Templates:
    plans = plan_templates(cuts, by_kind)
    rows = corpus.rows(plans)
    means = [corpus.spectra[table].mean(axis=0) for table in rows]
    whitening = _whitening(corpus, rows, means)
    noise = np.percentile([sound.noise for sound in corpus.sounds], 25, axis=0).astype(np.float32)
    lengths = defaultdict(list)
    for index, plan in enumerate(plans):
        # A template cut from connected speech has its closure already.
        if plan.word in closures and not any(cut.connected for cut in plan.cuts):
            rows[index] = np.pad(rows[index], ((0, 0), (_CLOSURE, 0)), "edge")
            means[index] = np.pad(means[index], ((_CLOSURE, 0), (0, 0), (0, 0)), "edge")
            means[index][:_CLOSURE, 0] = np.log(noise + FLOOR)
        lengths[plan.word].append(len(means[index]))
    quiet = corpus.pause_rows(cuts)
    quiet = quiet[:: 1 + len(quiet) // 2000]
    pauses = _centres(flat(corpus.spectra[quiet])).reshape(-1, *corpus.spectra.shape[1:])
    sources = np.array([_source(corpus, plan) for plan in plans])
    templates = Templates(
        lay_out(lengths), np.concatenate(means), pauses, noise, whitening, sources
    )
    return replace(templates, encoded=corpus.encoded and _fit_encoded(corpus.encoded, rows, quiet))


def _whitening(corpus: Corpus, rows: list[Ints], means: list[Floats]) -> Floats:
    spectra = np.concatenate(means)
    frames, owners = _members(rows)
    scatter = 0
    for copy in corpus.copies:
        expected, _ = heard_through(spectra, np.zeros(BANDS, np.float32), copy.noise)
        misfit = copy.cepstra[frames] - (flat(expected) @ cepstral_basis())[owners]
        scatter += misfit.T @ misfit
    whitening = cepstral_basis() @ _whiten(scatter / len(corpus.copies) / _freedom(rows), _SHRINK)
    return _most_telling(whitening, flat(spectra), _DIMENSIONS)


def _fit_encoded(corpus: EncodedCorpus, rows: list[Ints], quiet: Ints) -> Encoded:
    means = np.concatenate([corpus.copies[:, table].mean(axis=(0, 1)) for table in rows])
    frames, owners = _members(rows)
    misfit = np.concatenate([copy[frames] - means[owners] for copy in corpus.copies])
    spread = misfit.T @ misfit / len(corpus.copies) / _freedom(rows)
    whitening = _most_telling(_whiten(spread, _ENCODED_SHRINK), means, _ENCODED_DIMENSIONS)
    pauses = _centres(np.concatenate(corpus.copies[:, quiet]) @ whitening)
    return Encoded(corpus.basis @ whitening, means @ whitening, pauses)


def _members(rows: list[Ints]) -> tuple[Ints, Ints]:
    """Every corpus frame that is averaged, and the template frame that it goes into."""
    starts = np.cumsum([0] + [table.shape[1] for table in rows])
    owners = [np.tile(np.arange(*starts[k : k + 2]), len(table)) for k, table in enumerate(rows)]
    return np.concatenate([table.ravel() for table in rows]), np.concatenate(owners)


def _freedom(rows: list[Ints]) -> float:
    """A mean uses up one of its cuts, though not the variation that was added to the copies."""
    return sum(table.shape[1] * max(len(table) - 1, 0.5) for table in rows)


def _whiten(spread: Floats, shrink: float) -> Floats:
    typical = max(np.trace(spread) / len(spread), 1e-4)
    variances, directions = np.linalg.eigh(spread.astype(np.float64))
    return (directions / np.sqrt((1 - shrink) * variances + shrink * typical)).astype(np.float32)


def _most_telling(whitening: Floats, means: Floats, dimensions: int) -> Floats:
    """Keep the directions in which the template frames differ most (Fisher's discriminants)."""
    centred = (means - means.mean(axis=0)) @ whitening
    return whitening @ np.linalg.eigh(centred.T @ centred)[1][:, -dimensions:]


def _centres(points: Floats) -> Floats:
    """A few typical points by k-means, or none if there are too few to tell."""
    if len(points) < 50:
        return points[:0]
    centres = points[np.random.default_rng(0).choice(len(points), _PAUSE_KINDS, replace=False)]
    for _ in range(8):
        nearest = squared_distances(points, centres).argmin(axis=1)
        for kind in np.unique(nearest):
            centres[kind] = points[nearest == kind].mean(axis=0)
    return centres


def _source(corpus: Corpus, plan: Plan) -> tuple[float, float, float]:
    """The cut of middling length stands for the template when someone wants to hear it."""
    cut = sorted(plan.cuts, key=lambda cut: cut.marks[-1] - cut.marks[0])[len(plan.cuts) // 2]
    start, end = cut.span
    sound = corpus.sounds[cut.take]
    return cut.take, *sound.seconds(min(start, len(sound.frames) - 1), max(end, 1))
