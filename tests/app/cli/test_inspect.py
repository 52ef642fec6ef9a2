import os
import subprocess
import sys

import numpy as np
import pytest
import soundfile
from PySide6.QtGui import QImage

from recognizer import RATE
from tests.app.anna import TURN
from tests.synthetic import say

INSPECT = ("inspect", "--speaker", "Anna", "--phrasebook", "approach-en")
DISPLAYS = ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM")
pytestmark = pytest.mark.usefixtures("anna")


@pytest.fixture
def audio(tmp_path):
    soundfile.write(tmp_path / "turn.wav", say(TURN), RATE)
    return tmp_path / "turn.wav"


def colours_in(path):
    image = QImage(str(path))
    return len({image.pixel(x, y) for x in range(0, 1600, 7) for y in range(0, 1000, 7)})


def test_it_draws_with_no_display(audio, tmp_path):
    command = [*INSPECT, audio, "--png", tmp_path / "out.png", "--why-not", "BAW121 climb FL80"]
    bare = {name: value for name, value in os.environ.items() if name not in DISPLAYS}
    done = subprocess.run([sys.executable, "-m", "app", *command], env=bare, capture_output=True)
    assert done.returncode == 0, done.stderr
    assert done.stdout.decode().split()[1:] == list(TURN)
    assert colours_in(tmp_path / "out.png") > 200


@pytest.mark.parametrize("method", ["mel", "classic"])
def test_the_saved_trace_is_plain_arrays(run_cli, audio, tmp_path, method):
    out = tmp_path / "trace.npz"
    assert run_cli(*INSPECT, audio, "--method", method, "--npz", out).exit_code == 0
    trace = dict(np.load(out, allow_pickle=False))
    assert (trace["format"], trace["method"]) == (1, method)
    assert (trace["rows"][:, 4] - trace["rows"][:, 3]).sum() == len(trace["totals"])
    templates = np.searchsorted(trace["template_start"], trace["path"][:, 1], "right") - 1
    assert set(trace["template_word"][templates]) == set(TURN)
    assert trace["input_features"].shape[1] == trace["template_features"].shape[1] > 1
    assert trace["template_recorded"].all() == (method == "classic")
    assert trace["group_outcome"][trace["phrase_groups"][0]] == "finished"


def test_silence_is_drawn_as_an_explanation_and_has_no_trace(qapp, run_cli, audio, tmp_path):
    soundfile.write(audio, np.zeros(RATE), RATE)
    drawn = run_cli(*INSPECT, audio, "--png", tmp_path / "out.png")
    assert (drawn.exit_code, drawn.stdout) == (0, "no_speech\n")
    assert colours_in(tmp_path / "out.png") > 3
    saved = run_cli(*INSPECT, audio, "--npz", tmp_path / "out.npz")
    assert saved.exit_code == 1 and "no speech" in saved.stderr


def test_with_no_output_it_opens_the_window(run_cli, audio, monkeypatch):
    opened = []
    monkeypatch.setattr("app.shell.desktop.main", lambda *given: opened.extend(given) or 0)
    assert run_cli(*INSPECT, audio, "--method", "classic", "--corridor", 9).exit_code == 0
    page, source = opened
    assert (page, source.method, source.settings.corridor) == ("inspector", "classic", 9)
    monkeypatch.setattr("app.setup.system.has_display", lambda: False)
    assert "--png" in run_cli(*INSPECT, audio).stderr


def test_bad_input_is_one_sentence(run_cli, audio, tmp_path):
    for arguments, cause in (
        ((*INSPECT, tmp_path / "none.wav"), "none.wav"),
        ((*INSPECT, audio, "--speaker", "Boris"), "Boris"),
        ((*INSPECT, audio, "--npz", audio / "out.npz"), "out.npz"),
    ):
        result = run_cli(*arguments)
        assert result.exit_code == 1 and cause in result.stderr


@pytest.mark.parametrize("options", [("--cutoff", "nan"), ("--why-not", "BAW121 climb FL80")])
def test_an_option_that_cannot_take_effect_is_wrong_usage(run_cli, audio, tmp_path, options):
    result = run_cli(*INSPECT, audio, "--npz", tmp_path / "out.npz", *options)
    assert result.exit_code == 2 and options[0] in result.stderr
