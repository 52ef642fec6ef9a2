"""Linear discriminant analysis (LDA): the directions that tell sounds apart."""

import numpy as np

from recognizer.arrays import Floats


def whiten(spread: Floats, shrink: float) -> Floats:
    """The matrix that makes a covariance round, after it is shrunk towards equal spread."""
    typical = max(np.trace(spread) / len(spread), 1e-4)
    variances, directions = np.linalg.eigh(spread.astype(np.float64))
    return (directions / np.sqrt((1 - shrink) * variances + shrink * typical)).astype(np.float32)


def most_telling(whitening: Floats, means: Floats, dimensions: int) -> Floats:
    """Keep the directions in which the means differ most (Fisher, 1936)."""
    centred = (means - means.mean(axis=0)) @ whitening
    return whitening @ np.linalg.eigh(centred.T @ centred)[1][:, -dimensions:]
