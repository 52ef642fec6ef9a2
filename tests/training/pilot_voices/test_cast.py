import numpy as np
import pytest

from phrasebooks import load_phrasebook
from training.pilot_voices.cast import Cast
from training.pilot_voices.channel import through_radio
from training.recordings.audio import RATE

CALLS = {
    "en": "Descending flight level eight zero, QNH one zero zero niner",
    "ru": "Снижаюсь, QNH сто",
}


def spectrum(sound):
    """The share of the power in each 100 Hz."""
    power = np.abs(np.fft.rfft(sound, 8 * RATE))[1:].reshape(80, -1) ** 2
    return power.sum(axis=1) / power.sum()


def test_a_radio_keeps_its_band_and_adds_hiss():
    rng = np.random.default_rng(1)
    heard = through_radio(rng.standard_normal(RATE).astype(np.float32), 25, rng)
    assert spectrum(heard)[2:35].sum() > 0.99
    assert 0.01 < heard[:800].std() / heard.std() < 0.1
    assert np.abs(heard).max() <= 1


@pytest.mark.parametrize("language", CALLS)
def test_each_flight_keeps_a_voice_of_its_own(home, language):
    cast = Cast(load_phrasebook(f"approach-{language}"), home)
    first, other, again = (
        spectrum(cast.say(CALLS[language], callsign)) for callsign in ("BAW121", "BAW112", "BAW121")
    )
    assert np.abs(first - other).sum() > 3 * np.abs(first - again).sum()


def test_text_with_nothing_to_say_is_only_hiss(home):
    assert np.isfinite(Cast(load_phrasebook("approach-en"), home).say("[[", None)).all()
