import numpy as np
import pytest

from recognizer.learning.regression import regress
from recognizer.templates.phones import EVERY, PENALTIES


def reference(phones, targets, names):
    design = np.array([[name in own for name in names] for own in phones], float)
    penalties = np.diag([PENALTIES[name[0]] for name in names])
    mean = targets.mean(axis=0)
    effects = np.linalg.solve(design.T @ design + penalties, design.T @ (targets - mean))
    effects[names.index(EVERY)] += mean
    return effects


def problem(seed, count, choices):
    rng = np.random.default_rng(seed)
    phones = [(EVERY, *(f"{k} {rng.integers(choices)}" for k in "anp")) for _ in range(count)]
    return phones, rng.normal(3, 1, (count, 4))


@pytest.mark.parametrize(("count", "choices"), [(1, 5), (12, 30), (200, 4)])
@pytest.mark.parametrize("seed", range(3))
def test_the_effects_are_those_of_plain_ridge_regression(seed, count, choices):
    phones, targets = problem(seed, count, choices)
    names, effects = regress(phones, targets)
    assert set(names) == {name for own in phones for name in own}
    np.testing.assert_allclose(effects, reference(phones, targets, names), atol=1e-4)


def test_a_large_problem_keeps_its_commonest_factors():
    phones, targets = problem(0, 60, 20)
    phones = [(*own, f"w {place}") for place, own in enumerate(phones)]
    names, effects = regress(phones, targets, largest=25)
    assert len(names) == 25
    assert not any(name.startswith("w") for name in names)
    np.testing.assert_allclose(effects, reference(phones, targets, names), atol=1e-4)
