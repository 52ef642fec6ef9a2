"""The arithmetic behind the published figures."""

import numpy as np
import pytest

from benchmarks.conditions import apply_condition
from benchmarks.habits import reliability
from benchmarks.peers import same_words
from benchmarks.sets import evenly, find_sets
from benchmarks.tables import wilson
from phrasebooks import load_phrasebook, read_phrasebook
from phrasebooks.errors import InputError
from recognizer import RATE


def tone(hertz):
    return (0.1 * np.sin(2 * np.pi * hertz * np.arange(RATE) / RATE)).astype(np.float32)


def test_wilson_intervals():
    assert wilson(81, 263) == pytest.approx((0.2553, 0.3662), abs=1e-4)
    assert wilson(0, 20) == pytest.approx((0, 0.1611), abs=1e-4)


def test_reliability_sets_confidence_against_the_share_right():
    bins = reliability([0, 0.05, 0.98, 1, 1, 0.98], [False, True, True, True, False, True])
    assert bins == [(2, pytest.approx(0.025), 0.5), (4, pytest.approx(0.99), 0.75)]


def test_a_limit_spreads_over_the_whole_list():
    assert evenly(range(100), 4) == [12, 37, 62, 87]
    assert evenly(range(3), 4) == evenly(range(3), None) == [0, 1, 2]


def test_noise_lies_15_db_below_the_speech_whatever_the_pauses():
    noise = np.random.default_rng(0).normal(size=RATE).astype(np.float32)
    spoken = np.pad(tone(500), 2 * RATE)
    added = apply_condition("noisy", spoken, noise, row=3) - spoken
    assert 20 * np.log10(tone(500).std() / added.std()) == pytest.approx(15, abs=0.01)


@pytest.mark.parametrize(("hertz", "gain"), [(300, 0.212), (1000, 0.298), (3400, 0.212)])
def test_the_other_headset_is_quieter_and_narrow(hertz, gain):
    heard = apply_condition("other-headset", tone(hertz), tone(50), row=0)
    assert heard.std() / tone(hertz).std() == pytest.approx(gain, abs=0.001)


@pytest.mark.parametrize(
    ("text", "said", "same"),
    [
        (" 1, 3-6 7.", "one three six seven", True),
        (" 1367", "one three six seven", True),
        ("1 oh 8", "one zero eight", True),
        ("Been blue by B2, now.", "bin blue by b two now", True),
        ("bin blue by see to now", "bin blue by c two now", True),
        ("Bin blue by D2 now", "bin blue by b two now", False),
        ("1 3 6", "one three six seven", False),
    ],
)
def test_whisper_is_not_charged_for_its_spelling(text, said, same):
    assert same_words(text, said.split(), read_phrasebook(said, "list")) is same


def test_whispers_numbers_are_read_as_the_book_would_say_them():
    said = "speedbird one two one descend to four thousand feet"
    text = "Speedbird 121, descend to 4000 feet."
    assert same_words(text, said.split(), load_phrasebook("approach-en"))


def test_a_folder_may_hold_sets_or_be_one(tmp_path):
    with pytest.raises(InputError, match=r"no test\.tsv"):
        find_sets(tmp_path)
    for name in ("boris", "anna"):
        (tmp_path / name).mkdir()
        (tmp_path / name / "test.tsv").touch()
    assert [speech.name for speech in find_sets(tmp_path)] == ["anna", "boris"]
    assert [speech.name for speech in find_sets(tmp_path / "boris")] == ["boris"]
