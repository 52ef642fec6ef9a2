import io
import json
import zipfile

import numpy as np
import pytest
import soundfile
from hypothesis import given
from hypothesis import strategies as st

from phrasebooks import InputError, load_phrasebook
from tests.training.enrollment.sounds import good_take
from training.enrollment.demo import DEMO_BOOK, DEMO_FILE, DEMO_SPEAKER
from training.enrollment.readiness import coverage
from training.enrollment.speaker_file import (
    export_speaker,
    import_speaker,
    read_speaker,
    read_speaker_file,
)
from training.recordings.audio import RATE, to_flac
from training.store import NewTake, Store

FLAC = to_flac(good_take(0).samples[:200])
TAKE = {"file": "a.flac", "text": "one", "kind": "word", "origin": "wizard"}


def packed(members=None, compression=zipfile.ZIP_STORED, **changes):
    index = {"format": "atc-trainer-speaker", "version": 1, "name": "Ann", "takes": [TAKE]}
    content = {"speaker.json": json.dumps(index | changes), "a.flac": FLAC} | (members or {})
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w", compression) as archive:
        for name, data in content.items():
            archive.writestr(zipfile.ZipInfo(name), data, compression)
    return file.getvalue()


def stereo():
    file = io.BytesIO()
    soundfile.write(file, np.zeros((100, 2)), RATE, format="FLAC")
    return file.getvalue()


def hours_of_silence():
    minute, names = to_flac(np.zeros(60 * RATE, np.float32)), [f"{n}.flac" for n in range(140)]
    return packed(dict.fromkeys(names, minute), takes=[TAKE | {"file": name} for name in names])


def declaring_600_mb():
    data = bytearray(packed(compression=zipfile.ZIP_DEFLATED))
    size_field = data.rindex(b"PK\x01\x02") + 24
    data[size_field : size_field + 4] = (600 * 10**6).to_bytes(4, "little")
    return bytes(data)


def contents(store, name):
    return [(take.text, take.kind, take.origin, take.digest) for take in store.takes(name)]


@pytest.fixture
def ann(store):
    takes = [("один", "word", "wizard"), ("one two", "command", "adapted")]
    store.add_takes("Ann", [NewTake(good_take(n).samples, *take) for n, take in enumerate(takes)])
    return contents(store, "Ann")


def test_a_speaker_arrives_on_another_pc_unchanged(run_cli, ann, tmp_path):
    assert run_cli("speaker", "export", "ann", tmp_path / "ann.atcspeaker").exit_code == 0
    with Store.open(tmp_path / "other") as other:
        assert import_speaker(other, read_speaker_file(tmp_path / "ann.atcspeaker")) == "Ann"
        assert contents(other, "Ann") == ann


BAD = {
    "empty": (lambda: b"", "damaged"),
    "cut short": (lambda: packed()[:-40], "damaged"),
    "changed sound": (lambda: packed().replace(FLAC, FLAC[:-9] + bytes(9)), "damaged"),
    "not sound": (lambda: packed({"a.flac": b"text"}), "damaged"),
    "stereo": (lambda: packed({"a.flac": stereo()}), "damaged"),
    "deep index": (lambda: packed({"speaker.json": "[" * 100_000}), "damaged"),
    "lost take": (lambda: packed(takes=[TAKE, TAKE | {"file": "b.flac"}]), "damaged"),
    "no words": (lambda: packed(takes=[TAKE | {"text": "?"}]), "damaged"),
    "half a character": (lambda: packed(takes=[TAKE | {"text": "a\ud800"}]), "damaged"),
    "bzip2": (lambda: packed(compression=zipfile.ZIP_BZIP2), "damaged"),
    "no name": (lambda: packed(name=" "), "needs a name"),
    "newer": (lambda: packed(version=2, takes="anything"), "newer version"),
    "parent": (lambda: packed({"../x": b""}), "points outside"),
    "drive": (lambda: packed({"C:\\x": b""}), "points outside"),
    "absolute take": (lambda: packed(takes=[TAKE | {"file": "/a.flac"}]), "points outside"),
    "declared size": (declaring_600_mb, "500 MB"),
    "decoded size": (hours_of_silence, "500 MB"),
}


@pytest.mark.parametrize("case", BAD)
def test_a_bad_file_is_refused_and_changes_nothing(run_cli, store, ann, tmp_path, case):
    make, cause = BAD[case]
    (tmp_path / "bad.atcspeaker").write_bytes(make())
    before = store.path.read_bytes()
    result = run_cli("speaker", "import", tmp_path / "bad.atcspeaker", "--replace")
    assert result.exit_code == 1
    assert cause in result.stderr
    assert "bad.atcspeaker" in result.stderr
    assert store.path.read_bytes() == before


@given(st.lists(st.tuples(st.integers(0, len(packed()) - 1), st.integers(0, 255)), max_size=3))
def test_changed_bytes_are_refused_or_harmless(changes):
    data = bytearray(packed())
    for place, value in changes:
        data[place] = value
    try:
        file = read_speaker(io.BytesIO(data))
    except InputError:
        return
    assert (file.name, [take.flac for take in file.takes]) == ("Ann", [FLAC])


def test_importing_a_name_that_exists_asks_first(run_cli, store, ann, tmp_path):
    path = tmp_path / "ann.atcspeaker"
    path.write_bytes(packed(name="ANN"))
    for answer in ("n\n", ""):
        assert run_cli("speaker", "import", path, input=answer).exit_code == 1
    assert run_cli("speaker", "import", path, "--name", "Ann 2").exit_code == 0
    assert contents(store, "Ann") == ann
    assert run_cli("speaker", "import", path, input="y\n").exit_code == 0
    assert contents(store, "Ann") == contents(store, "Ann 2")


def test_a_renamed_speaker_is_deleted_with_all_their_sound(run_cli, store, ann):
    sound = store.take_flac(store.takes("Ann")[0].id)[500:600]
    run_cli("speaker", "rename", "Ann", "Anna")
    assert run_cli("speaker", "delete", "Anna").exit_code == 1
    assert sound in store.path.read_bytes()
    assert "left alone" in run_cli("speaker", "delete", "Anna", "--yes").stdout
    assert not [file for file in store.home.rglob("*.*") if sound in file.read_bytes()]


def test_the_demo_speaker_is_small_ready_and_called_synthetic(run_cli, store):
    assert DEMO_FILE.stat().st_size < 4_000_000
    for _ in range(2):
        assert "synthetic" in run_cli("speaker", "demo").stdout
    assert coverage(store, DEMO_SPEAKER, load_phrasebook(DEMO_BOOK)).ready
    run_cli("speaker", "rename", DEMO_SPEAKER, "Linda")
    assert "synthetic" in run_cli("speaker", "list").stdout
    shown = run_cli("speaker", "show", "Linda", "--phrasebook", "landing-en", "--json")
    assert json.loads(shown.stdout)["ready"] and "land" in json.loads(shown.stdout)["built_words"]
    assert not run_cli("script", "landing-en", "--speaker", "Linda").stdout


def test_an_export_never_replaces_the_database(store):
    store.add_takes("Ann", [NewTake(good_take(0).samples, "one")])
    with pytest.raises(InputError, match="the database itself"):
        export_speaker(store, "Ann", store.path)
    with Store.open(store.home) as reopened:
        assert reopened.has_speaker("Ann")
