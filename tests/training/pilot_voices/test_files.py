import hashlib

import pytest

from phrasebooks import InputError
from training.hub import Release
from training.pilot_voices import files

PUBLISHED = {"en/a.onnx": b"model", "en/a.onnx.json": b"{}"}


@pytest.fixture
def served(monkeypatch):
    served = dict(PUBLISHED)

    def fetch(repository, name, release, folder, progress):
        (folder / "file").write_bytes(served.pop(name))
        progress(1)
        return folder / "file"

    releases = {
        name: Release("0", hashlib.sha256(body).hexdigest(), len(body))
        for name, body in PUBLISHED.items()
    }
    monkeypatch.setattr(files, "FILES", releases)
    monkeypatch.setattr(files, "fetch", fetch)
    return served


def test_voices_are_downloaded_once_and_can_be_removed(served, run_cli, home):
    assert [run_cli("voices", "download").exit_code for _ in range(2)] == [0, 0]
    assert files.installed("en") == [home / "models" / "voices" / "a.onnx"]
    assert files.installed("ru") == []
    run_cli("voices", "remove")
    assert files.installed("en") == []


def test_a_damaged_file_is_neither_kept_nor_used(served, home):
    served["en/a.onnx.json"] = b"{"
    with pytest.raises(InputError, match="damaged"):
        files.download()
    assert [path.name for path in files.voices_folder().iterdir()] == ["a.onnx"]
    (files.voices_folder() / "a.onnx.json").write_bytes(b"{")
    assert (files.installed("en"), files.missing()) == ([], ["en/a.onnx.json"])
