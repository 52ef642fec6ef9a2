"""Templates on an encoder's features, with stand-in encoders that are good and bad on purpose."""

import numpy as np
import pytest

from phrasebooks import read_phrasebook
from recognizer import Recognizer, Voice, train_voice
from recognizer.encoder import Encoder, log_mel
from tests.recognizer.voices import DIGITS
from tests.synthetic import say, takes_for

BOOK = read_phrasebook(f"public <p> = ({' | '.join(DIGITS)})+;", "digits")
TAKES = takes_for(DIGITS, ["one two three four", "five six seven eight"])


class Faithful(Encoder):
    def __init__(self):
        super().__init__({})

    def encode_hops(self, hops):
        return log_mel(np.pad(hops, ((0, 2), (0, 0))).ravel())[: len(hops)]


class Misleading(Faithful):
    """It hears the speaker's takes as whatever it was given just before."""

    last = None

    def encode(self, samples, frames):
        now = super().encode(samples, frames)
        before, self.last = now if self.last is None else self.last, now
        return before[np.linspace(0, len(before) - 1, len(now)).astype(int)]


def test_a_neural_voice_is_stored_and_recognizes():
    voice = Voice.from_bytes(train_voice(TAKES, "neural", Faithful()).to_bytes())
    result = Recognizer(voice, BOOK, encoder=Faithful()).recognize(say("six one four"))
    assert (result.method, result.status) == ("neural", "accepted")
    assert result.words == ("six", "one", "four")
    with pytest.raises(ValueError, match="encoder"):
        Recognizer(voice, BOOK)


def test_auto_takes_an_encoder_that_does_no_harm():
    assert train_voice(TAKES, "auto", Faithful()).method == "neural"


def test_auto_leaves_an_encoder_that_does():
    assert train_voice(TAKES, "auto", Misleading()).method == "mel"
