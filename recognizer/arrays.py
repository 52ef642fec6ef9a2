"""Names for the arrays that the recognizer passes around, and the rates that they share."""

from collections.abc import Callable

import numpy as np
from numpy.typing import NDArray

RATE = 16000  # samples a second
HOP = 160  # samples a frame
FRAME_RATE = RATE // HOP
FRAME_SECONDS = HOP / RATE

Floats = NDArray[np.floating]
Ints = NDArray[np.integer]
Mask = NDArray[np.bool_]
Progress = Callable[[float], None]
