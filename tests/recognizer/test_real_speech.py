"""Floors on real people's speech, a few phrases under the figures: processors round differently."""

from functools import cache

import numpy as np
import pytest
import soxr

from benchmarks.sets import find_sets, train
from benchmarks.sounds import KINDS, non_speech
from recognizer import RATE, Recognizer
from recognizer.confidence.refusal import explain_refusal


@cache
def enrolled(folder, method="mel", encoder=None):
    if not folder.is_dir():
        pytest.skip(f"the speech folder has no {folder.name}")
    [speech] = find_sets(folder)
    voice = train(speech.enrollment(), method, encoder)
    return speech, Recognizer(voice, speech.book, encoder=encoder)


def share_right(folder, condition="clean", change=lambda samples: samples):
    speech, recognizer = enrolled(folder)
    tests = speech.tests(condition)
    return np.mean([recognizer.recognize(change(t.samples)).words == t.words for t in tests])


@pytest.mark.parametrize(
    ("name", "least"),
    [
        ("digits-fluent", 0.94),
        ("digits-accent", 0.93),
        ("commands-grid", 0.88),
        ("digits-russian", 0.97),
        ("names-english", 0.9),
        ("names-russian", 0.9),
    ],
)
def test_connected_phrases(speech, name, least):
    assert share_right(speech / name) >= least


@pytest.mark.parametrize(
    ("name", "method", "least", "most_refused"),
    [
        ("commands-grid", "neural", 0.94, 0.15),
        ("names-english", "neural", 0.98, 0.1),
        ("names-english", "guest", 0.96, 0.35),
        ("digits-fluent", "guest", 0.94, 0.4),
    ],
)
def test_with_the_model(speech, whisper, name, method, least, most_refused):
    sounds, recognizer = enrolled(speech / name, method, whisper)
    results = [(recognizer.recognize(test.samples), test.words) for test in sounds.tests()]
    right = np.array([result.words == words for result, words in results])
    accepted = np.array([result.status == "accepted" for result, _ in results])
    assert right.mean() >= least
    assert (accepted & ~right).mean() <= 0.02
    assert 1 - accepted[right].mean() <= most_refused


@pytest.mark.parametrize("condition", ["noisy", "other-headset"])
def test_noise_and_another_headset(speech, condition):
    assert share_right(speech / "digits-fluent", condition) >= 0.9


def test_a_telephone_rate_recording_of_a_speaker_enrolled_at_full_rate(speech):
    def narrowed(samples):
        return soxr.resample(soxr.resample(samples, RATE, 8000), 8000, RATE)

    assert share_right(speech / "digits-fluent", change=narrowed) >= 0.9


@pytest.mark.parametrize("name", ["digits-fluent", "digits-accent", "digits-russian"])
def test_no_noise_is_accepted(speech, name):
    sounds, recognizer = enrolled(speech / name)
    clips = [clip for kind in KINDS for clip in non_speech(kind, sounds.noise())]
    assert "accepted" not in {recognizer.recognize(clip).status for clip in clips}


def test_a_right_phrase_that_was_refused_is_never_called_wrongly_said(speech):
    grid, recognizer = enrolled(speech / "commands-grid")
    results = [recognizer.recognize(test.samples) for test in grid.tests("noisy")]
    diagnoses = [explain_refusal(result, grid.book) for result in results]
    assert {diagnosis.outcome for diagnosis in diagnoses if diagnosis} == {"not_understood"}
