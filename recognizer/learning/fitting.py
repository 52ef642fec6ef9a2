"""Cuts averaged into templates, and the whitening from how they spread."""

from collections import defaultdict
from collections.abc import Sequence

import numpy as np

from recognizer.arrays import Floats, Ints
from recognizer.frontend.features import FLOOR, cepstral_basis, flat, with_noise
from recognizer.learning.clusters import cluster
from recognizer.learning.corpus import Corpus, EncodedCorpus
from recognizer.learning.cuts import Cut, Plan, plan_templates
from recognizer.templates.bank import Encoded, Templates, lay_out

_SHRINK, _ENCODED_SHRINK = 0.1, 0.6  # towards equal spread in all directions
_DIMENSIONS, _ENCODED_DIMENSIONS = 56, 64
_PAUSE_KINDS = 4
_VARIANTS, _CUTS_A_VARIANT = 3, 6
_CLOSURE = 2  # template frames


def rough_templates(corpus: Corpus, cuts: Sequence[Cut]) -> Templates:
    """One template a word, to cut the takes with."""
    plans = plan_templates(cuts, by_kind=False)
    return _assemble(corpus, plans, _whitening(corpus, plans), frozenset())


def fit_templates(corpus: Corpus, cuts: Sequence[Cut], closures: frozenset[str]) -> Templates:
    """A word's template said alone, and up to three from connected speech."""
    plans = plan_templates(cuts, by_kind=True)
    whitening = _whitening(corpus, plans)
    variants = [variant for plan in plans for variant in _variants(corpus, plan, whitening)]
    return _assemble(corpus, variants, whitening, closures)


def _variants(corpus: Corpus, plan: Plan, whitening: Floats) -> list[Plan]:
    """A word takes colour from its neighbours. With enough cuts, each colour has a template."""
    count = min(_VARIANTS, len(plan.cuts) // _CUTS_A_VARIANT)
    if count < 2 or not plan.cuts[0].connected:
        return [plan]
    points = flat(corpus.spectra[corpus.rows([plan])[0].ravel()]) @ whitening
    groups = cluster(points.reshape(len(plan.cuts), -1), count, tries=8)
    # A lone cut is more likely a slip than a way of speaking.
    return [
        Plan(plan.word, tuple(plan.cuts[cut] for cut in group), plan.frames[group])
        for group in groups
        if len(group) > 1
    ]


def _assemble(
    corpus: Corpus, plans: list[Plan], whitening: Floats, closures: frozenset[str]
) -> Templates:
    rows = corpus.rows(plans)
    means = [corpus.spectra[table].mean(axis=0) for table in rows]
    noise = np.percentile([sound.noise for sound in corpus.sounds], 25, axis=0).astype(np.float32)
    lengths = defaultdict(list)
    for index, plan in enumerate(plans):
        # A template cut from connected speech has its closure already.
        if plan.word in closures and not plan.cuts[0].connected:
            rows[index] = np.pad(rows[index], ((0, 0), (_CLOSURE, 0)), "edge")
            means[index] = np.pad(means[index], ((_CLOSURE, 0), (0, 0), (0, 0)), "edge")
            means[index][:_CLOSURE, 0] = np.log(noise + FLOOR)
        lengths[plan.word].append(len(means[index]))
    quiet = corpus.pause_rows(cut for plan in plans for cut in plan.cuts)
    quiet = quiet[:: 1 + len(quiet) // 2000]
    return Templates(
        layout=lay_out(lengths),
        spectra=np.concatenate(means),
        pauses=_pauses(flat(corpus.spectra[quiet])).reshape(-1, *corpus.spectra.shape[1:]),
        noise=noise,
        bands=max(sound.bands for sound in corpus.sounds),
        whitening=whitening,
        sources=np.array([_source(corpus, plan) for plan in plans]),
        support=np.array([len(plan.cuts) * (1 + 2.0 * plan.cuts[0].connected) for plan in plans]),
        encoded=_fit_encoded(corpus.encoded, rows, quiet) if corpus.encoded else None,
    )


def _whitening(corpus: Corpus, plans: list[Plan]) -> Floats:
    rows = corpus.rows(plans)
    spectra = np.concatenate([corpus.spectra[table].mean(axis=0) for table in rows])
    frames, owners = _members(rows)
    scatter = np.zeros((cepstral_basis().shape[1],) * 2, np.float32)
    for copy in corpus.copies:
        expected, _ = with_noise(spectra, copy.noise)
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
    pauses = _pauses(np.concatenate(corpus.copies[:, quiet]) @ whitening)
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


def _pauses(points: Floats) -> Floats:
    """A few typical frames of pause, or none if there are too few to tell."""
    if len(points) < 50:
        return points[:0]
    return np.array([points[group].mean(axis=0) for group in cluster(points, _PAUSE_KINDS)])


def _source(corpus: Corpus, plan: Plan) -> tuple[float, float, float]:
    """The cut of middling length stands for the template when someone wants to hear it."""
    cut = sorted(plan.cuts, key=lambda cut: cut.marks[-1] - cut.marks[0])[len(plan.cuts) // 2]
    start, end = cut.span
    sound = corpus.sounds[cut.take]
    return cut.take, *sound.seconds(min(start, len(sound.frames) - 1), max(end, 1))
