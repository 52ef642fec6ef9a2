import json

import numpy as np
import pytest

from app.cli import doctor
from training import model


def test_each_fault_comes_with_its_remedy(run_cli, home, monkeypatch):
    monkeypatch.setattr(doctor, "missing_packages", lambda _: {"sound": ["libpulse0"]})
    (home / "atc-trainer.db").write_bytes(b"?" * 5000)
    model.model_path().parent.mkdir()
    model.model_path().touch()
    monkeypatch.setenv("PULSE_SERVER", f"unix:{home / 'no-server'}")
    monkeypatch.setenv("QT_QPA_PLATFORM", "absent")  # Qt aborts, as without a library

    result = run_cli("doctor", "--json")

    assert result.exit_code == 1
    found = {row["check"]: row for row in map(json.loads, result.stdout.splitlines())}
    assert "apt-get install libpulse0" in found["system libraries"]["advice"]
    assert "atc-trainer restore" in found["database"]["advice"]
    assert "model download" in found["model"]["advice"]
    assert found["display"]["status"] == "problem"
    assert found["data folder"]["status"] == "ok"
    assert all(row["advice"] for row in found.values() if row["status"] == "problem")


@pytest.mark.parametrize(
    ("name", "peak", "advice"),
    [("", None, "Plug in"), ("Headset", None, "other programs"), ("Headset", 0, "mute")],
)
def test_an_absent_a_blocked_and_a_muted_microphone_are_told_apart(name, peak, advice):
    microphone, output = doctor.check_sound({"microphone": name, "peak": peak, "output": "Headset"})
    assert (microphone.status, output.status) == ("problem", "ok")
    assert advice in microphone.advice


def test_a_working_microphone_is_heard(qapp, virtual_microphone):
    virtual_microphone.play(0.3 * np.sin(np.arange(60 * 16000, dtype=np.float32) / 5))
    assert [found.status for found in doctor.check_sound(doctor.probe("sound"))] == ["ok", "ok"]


def test_a_sound_installation_has_no_problem():
    checks = (doctor.check_model, doctor.check_folder, doctor.check_database, doctor.check_log)
    assert [check().status for check in checks] == ["note", "ok", "ok", "ok"]
    assert doctor.probe("libraries") == {}
