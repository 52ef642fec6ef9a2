"""Templates on an encoder's features, with stand-in encoders that are good and bad on purpose."""

import zlib

import numpy as np
import pytest

from phrasebooks import read_phrasebook
from recognizer import Recognizer, Take, Voice, train_voice
from recognizer.frontend.encoder import Encoder, log_mel
from tests.recognizer.voices import DIGITS
from tests.synthetic import say, takes_for

BOOK = read_phrasebook(f"public <p> = ({' | '.join(DIGITS)})+;", "digits")
TAKES = takes_for(DIGITS, ["one two three four", "five six seven eight"])


class Faithful(Encoder):
    def __init__(self):
        super().__init__({})

    def encode(self, hops):
        return log_mel(np.pad(hops, ((0, 2), (0, 0))).ravel())[: len(hops) : 2]


class Noisy(Faithful):
    def encode(self, hops):
        return (
            np.random.default_rng(zlib.crc32(hops.tobytes()))
            .normal(size=(len(hops) // 2, 80))
            .astype(np.float32)
        )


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
    # Faint differences between words, which the spectrum finds and the encoder's noise buries.
    def faint(take):
        samples = say("base")
        own = np.resize(take.samples, len(samples))
        return Take(samples + 0.03 * own, take.words)

    takes = [faint(take) for take in takes_for(DIGITS, each=3)]
    assert train_voice(takes, "neural", Noisy()).method == "neural"
    assert train_voice(takes, "auto", Noisy()).method == "mel"
