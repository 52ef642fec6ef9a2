"""Names for the arrays that the recognizer passes around, and the rates that they share."""

from collections.abc import Callable

import numpy as np
from numpy.typing import NDArray

RATE = 16000  # samples a second
HOP = 160  # samples from one spectrum to the next
FRAME_RATE = RATE // (2 * HOP)  # a frame, which is what the search matches, is two hops
FRAME_SECONDS = 1 / FRAME_RATE

Floats = NDArray[np.floating]
Ints = NDArray[np.integer]
Mask = NDArray[np.bool_]
Progress = Callable[[float], None]
