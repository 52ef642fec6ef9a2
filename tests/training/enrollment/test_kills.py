"""The process dies at each write in turn, and what had been confirmed is still there."""

import os
import subprocess
import sys

import pytest

from tests.training.enrollment.sounds import good_take
from tests.training.enrollment.test_session import BOOK, SCRIPT
from tests.training.enrollment.test_speaker_file import contents, hours_of_silence
from training.enrollment.reading import ScriptReading
from training.enrollment.speaker_file import export_speaker
from training.store import NewTake, Store, database

pytestmark = pytest.mark.skipif(not hasattr(os, "fork"), reason="needs fork")

DIE_AT_EACH_WRITE = """
import itertools, os, shutil, signal, sys
from pathlib import Path
from phrasebooks import read_phrasebook
from tests.training.enrollment.sounds import good_take
from training.enrollment.reading import ScriptReading
from training.enrollment.speaker_file import import_speaker, read_speaker_file
from training.store import Store

home, folder, work = sys.argv[1], Path(sys.argv[2]), sys.argv[3]

def importing(store):
    import_speaker(store, read_speaker_file(folder / "new"), "Ann", replace=True)

def reading(store):
    session = ScriptReading.begin(store, "Ann", read_phrasebook(sys.argv[4], "small"))
    for number in range(3):
        session.submit(good_take(number))
        (store.home / f"confirmed-{number}").touch()

for moment in itertools.count(1):
    if not os.fork():
        store = Store.open(shutil.copytree(home, folder / f"{moment:03}"))
        writes = itertools.count(1)
        def trace(sql):
            if sql.split()[0].upper() in ("INSERT", "DELETE", "COMMIT") and next(writes) == moment:
                os.kill(os.getpid(), signal.SIGKILL)
        with store.reading() as db:
            db.execute("PRAGMA cache_size = 1")  # unfinished work reaches the file itself
            db.conn.set_trace_callback(trace)
        globals()[work](store)
        os._exit(0)
    if not os.WIFSIGNALED(os.wait()[1]):
        break
"""


def survivors(*arguments):
    """The data folder after each kill; the last one was left to finish."""
    subprocess.run([sys.executable, "-c", DIE_AT_EACH_WRITE, *arguments], check=True)
    folders = sorted(arguments[1].glob("[0-9]*"))
    assert len(folders) > 6
    for folder in folders:
        with Store.open(folder) as store:
            with store.writing() as db:
                database.check_whole(db, folder)
            yield store


def test_a_killed_import_leaves_the_old_speaker_whole(store, home, tmp_path):
    for name, seeds in (("Ann", (0, 1)), ("New", (2, 3, 4))):
        store.add_takes(name, [NewTake(good_take(seed).samples, "one") for seed in seeds])
    export_speaker(store, "New", tmp_path / "new")
    *killed, finished = (contents(s, "Ann") for s in survivors(home, tmp_path, "importing"))
    assert all(found == contents(store, "Ann") for found in killed)
    assert finished == contents(store, "New")


def test_a_killed_wizard_resumes_after_the_last_confirmed_take(store, home, tmp_path):
    counts = set()
    for survivor in survivors(home, tmp_path, "reading", BOOK.source):
        confirmed = len(list(survivor.home.glob("confirmed-*")))
        counts.add(confirmed)
        takes = survivor.takes("Ann") if survivor.has_speaker("Ann") else []
        assert [take.text for take in takes] == SCRIPT[:confirmed]
        assert ScriptReading.begin(survivor, "Ann", BOOK).step.prompt.text == SCRIPT[confirmed]
    assert counts == {0, 1, 2, 3}


@pytest.mark.skipif(sys.platform != "linux", reason="caps memory as Linux does")
def test_an_oversized_file_is_refused_in_less_memory_than_it_would_take(tmp_path):
    (tmp_path / "big").write_bytes(hours_of_silence())
    capped = 'ulimit -v 500000; exec "$0" -m app speaker import "$1"'
    command = ["sh", "-c", capped, sys.executable, tmp_path / "big"]
    result = subprocess.run(command, capture_output=True, text=True, check=False)
    assert (result.returncode, "500 MB" in result.stderr) == (1, True)
