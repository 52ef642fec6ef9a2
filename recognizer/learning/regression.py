"""The effects of the phone model, by ridge regression (Hoerl and Kennard, 1970)."""

from collections import Counter
from collections.abc import Sequence
from itertools import chain

import numpy as np

from recognizer.arrays import Floats, Ints
from recognizer.kernels import inner
from recognizer.templates.phones import EVERY, PENALTIES, Factors

LARGEST_SYSTEM = 3000  # equations; time grows with their cube


def regress(
    phones: Sequence[Factors], targets: Floats, largest: int = LARGEST_SYSTEM
) -> tuple[Factors, Floats]:
    """The factors of these spoken phones, and the effects whose sums come nearest to `targets`.

    `targets` is (phones, ...), and the effects are (factors, ...). With more than `largest`
    different phones, only that many of the commonest factors are kept.
    """
    kinds = {factors: number for number, factors in enumerate(dict.fromkeys(phones))}
    kind_of = np.array([kinds[factors] for factors in phones])
    mean = targets.mean(axis=0)
    centred = (targets - mean).reshape(len(phones), -1)
    sums = _summed(centred, np.arange(len(phones)), kind_of, len(kinds))
    counts = np.bincount(kind_of).astype(float)
    seen = Counter(chain(*kinds))
    few = len(kinds) <= min(largest, len(seen))
    names = tuple(seen) if few else tuple(name for name, _ in seen.most_common(largest))
    number = {name: index for index, name in enumerate(names)}
    pairs = [(kind, number[f]) for kind, own in enumerate(kinds) for f in own if f in number]
    rows, columns = np.array(pairs).T.copy()
    penalties = np.array([PENALTIES[name[0]] for name in names])
    if few:  # the dual form, with an equation for each kind of phone
        system = _gram(columns, rows, 1 / penalties, 1 / counts)
        weights = np.linalg.solve(system, sums / counts[:, None]).astype(np.float32)
        effects = _summed(weights, rows, columns, len(names)) / penalties[:, None]
    else:
        system = _gram(rows, columns, counts, penalties)
        effects = np.linalg.solve(system, _summed(sums, rows, columns, len(names)))
    effects = effects.astype(np.float32).reshape(len(names), *mean.shape)
    effects[number[EVERY]] += mean
    return names, effects


def _summed(values: Floats, sources: Ints, places: Ints, size: int) -> Floats:
    """(size, columns): the sum of the rows `sources[k]` at each of the `places[k]`."""
    total = np.zeros((size, values.shape[1]), np.float32)
    _add_rows(total, np.ascontiguousarray(values, np.float32), sources, places)
    return total


def _gram(groups: Ints, members: Ints, weights: Floats, diagonal: Floats) -> Floats:
    """For each two members, the summed weights of the groups that hold both; plus `diagonal`."""
    order = np.argsort(groups, kind="stable")
    first = np.searchsorted(groups[order], np.arange(len(weights) + 1))
    system = np.diag(diagonal)
    _add_pairs(system, members[order], first, weights)
    return system


@inner
def _add_rows(total: Floats, values: Floats, sources: Ints, places: Ints) -> None:
    for k in range(len(sources)):
        into, row = total[places[k]], values[sources[k]]
        for column in range(len(row)):
            into[column] += row[column]


@inner
def _add_pairs(system: Floats, members: Ints, first: Ints, weights: Floats) -> None:
    for group in range(len(weights)):
        own = members[first[group] : first[group + 1]]
        for one in own:
            for other in own:
                system[one, other] += weights[group]
