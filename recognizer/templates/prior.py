"""What is known of a language's phones before anyone has enrolled."""

from dataclasses import dataclass

from recognizer.arrays import Floats
from recognizer.templates.phones import Effects


@dataclass(frozen=True)
class Prior:
    """A phone model on the encoder's features, fitted on synthetic speech."""

    language: str
    projection: Floats  # (encoder's width, dimensions)
    effects: Effects  # of those dimensions, and the log dwell
    pauses: Floats  # (kinds of pause, dimensions)
    to_spectrum: Floats  # (dimensions + 1, BANDS): a linear guess at the log power, for plots
