import numpy as np
import pytest

from tests.synthetic import say
from training.enrollment.checks import is_clipped


@pytest.mark.parametrize("volume", [1, 0.3])
def test_a_flat_top_is_clipping_even_if_it_was_turned_down_afterwards(volume):
    word = say(["left"])
    assert is_clipped(volume * np.clip(50 * word, -1, 1))
    assert not is_clipped(volume * word / np.abs(word).max())


def test_silence_is_not_clipped():
    assert not is_clipped(np.zeros(16000)) and not is_clipped(np.zeros(0))
