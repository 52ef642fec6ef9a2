"""Kills, full disks and locked folders, each met for real by a child process."""

import os
import subprocess
import sys
import tempfile
from pathlib import Path

import pytest

from app.launch import ROOT
from tests.recordings import WORDS, write_book, write_list
from tests.training.store.samples import take
from training.store import Store, database

pytestmark = pytest.mark.skipif(os.name != "posix", reason="needs fork, rlimits and file modes")


def child(code, *arguments):
    command = [sys.executable, "-c", code, *map(str, arguments)]
    done = subprocess.run(command, cwd=ROOT, capture_output=True, text=True, check=False)
    assert done.returncode == 0, done.stderr
    return done.stdout


ENROLL_AND_DIE = """
import itertools, os, shutil, signal, sys
from phrasebooks import load_phrasebook
from training.speakers import enroll_from_list
from training.store import Store

home, copies, book, recordings = sys.argv[1:]

def enroll(name, moment):
    store = Store.open(shutil.copytree(home, f"{copies}/{name}"))
    statements = []
    def trace(sql):
        if sql.split()[0] not in ("select", "SELECT", "PRAGMA", "SAVEPOINT", "RELEASE"):
            statements.append(sql)
        if len(statements) == moment:
            os.kill(os.getpid(), signal.SIGKILL)
    with store.reading() as db:
        db.execute("PRAGMA cache_size = 1")  # unfinished work reaches the file itself
        db.conn.set_trace_callback(trace)
    enroll_from_list(store, "Ann", load_phrasebook(book), recordings)
    return len(statements)

for moment in range(1, enroll("unharmed", None) + 1):
    if not os.fork():
        enroll(f"killed-{moment}", moment)
        os._exit(0)
    assert os.WIFSIGNALED(os.wait()[1])
"""


def test_a_kill_at_any_write_of_enrolling_leaves_the_speaker_as_before(store, home, tmp_path):
    store.add_takes("Ann", [take(1, "turn")])
    before = store.takes("Ann")
    child(ENROLL_AND_DIE, home, tmp_path, write_book(tmp_path), write_list(tmp_path, WORDS))

    killed = list(tmp_path.glob("killed-*"))
    assert len(killed) > len(WORDS)
    assert any(
        (folder / "atc-trainer.db").stat().st_size > store.path.stat().st_size for folder in killed
    )
    for folder in killed:
        with Store.open(folder) as survivor, survivor.writing() as db:
            database.check_whole(db, folder)
            assert survivor.takes("Ann") == before
    with Store.open(tmp_path / "unharmed") as unharmed:
        assert len(unharmed.takes("Ann")) == 1 + len(WORDS)


ATTEMPTS = """
import os, resource, signal, sys, encodings.cp437
from phrasebooks.errors import InputError
from tests.training.store.samples import take
from training.store import Store
from training.store.backup import back_up

home = sys.argv[1]
takes = [take(seed) for seed in range(2, 9)]
{mishap}
store = Store.open(home)
print(len(store.takes("Ann")))
backup = home + "/backup.zip"
for attempt in (lambda: store.add_takes("Ann", takes), lambda: back_up(store, backup)):
    try:
        attempt()
    except InputError as error:
        print(error.cause)
"""
NO_ROOM = "resource.setrlimit(resource.RLIMIT_FSIZE, (20_000, 20_000))"
NO_RIGHTS = """
os.chmod(home, 0o555)
if os.geteuid() == 0:  # file modes do not bind root
    os.setuid(65534)
"""


@pytest.mark.parametrize(
    ("mishap", "cause"), [(NO_ROOM, "full"), (NO_RIGHTS, "permissions")], ids=["full", "read-only"]
)
def test_a_folder_that_cannot_be_written_is_still_read_and_unharmed(mishap, cause):
    with tempfile.TemporaryDirectory() as folder:  # tmp_path is closed to other users
        earlier_backup = Path(folder) / "backup.zip"
        earlier_backup.write_text("earlier")
        with Store.open(folder) as store:
            store.add_takes("Ann", [take(1)])
        takes, *messages = child(ATTEMPTS.format(mishap=mishap), folder).splitlines()
        Path(folder).chmod(0o700)

        assert takes == "1"
        assert [cause in message for message in messages] == [True, True]
        assert earlier_backup.read_text() == "earlier"
        with Store.open(folder) as store, store.writing() as db:
            database.check_whole(db, store.path)
            assert len(store.takes("Ann")) == 1
