"""Opening the database file: its checks, its upgrades, and its failures in plain words.

The file keeps SQLite's rollback journal instead of a write-ahead log. It can then be read in a
read-only folder, and a deleted recording does not linger in a log beside it.
"""

import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager
from datetime import datetime
from pathlib import Path

from sqlite_utils import Database

from phrasebooks.errors import InputError, Message
from training.home import DATABASE_FILE, DISK_FULL, READ_ONLY, replacing, write_failure
from training.store.migrations import migrations

COPIES_FOLDER = "copies"
BUSY_SECONDS = 30  # to wait for another program's write

DAMAGED = Message(
    "the database is damaged, and was left as it is; "
    "restore a backup with 'atc-trainer restore FILE', or move the file away to start afresh"
)
NEWER = Message(
    "this was written by a newer version of ATC Trainer, and was left as it is; please upgrade"
)
CAUSES = {
    sqlite3.SQLITE_BUSY: Message(
        "another program keeps the database busy; try again when it has finished"
    ),
    sqlite3.SQLITE_CANTOPEN: READ_ONLY,
    sqlite3.SQLITE_CORRUPT: DAMAGED,
    sqlite3.SQLITE_FULL: DISK_FULL,
    sqlite3.SQLITE_IOERR: Message("the disk failed or is full, so nothing was changed"),
    sqlite3.SQLITE_NOTADB: DAMAGED,
    sqlite3.SQLITE_PERM: READ_ONLY,
    sqlite3.SQLITE_READONLY: READ_ONLY,
}


@contextmanager
def explained(path: Path) -> Iterator[None]:
    """Turn the failures that a user can mend into an InputError. Our own mistakes pass through."""
    try:
        yield
    except sqlite3.Error as error:
        primary_code = getattr(error, "sqlite_errorcode", 0) & 0xFF
        if primary_code not in CAUSES:
            raise
        raise InputError(CAUSES[primary_code], path) from error


@contextmanager
def transaction(db: Database) -> Iterator[None]:
    """All or nothing; may be nested."""
    if db.conn.in_transaction:
        with db.atomic():
            yield
        return
    # Taking the write lock at once makes a second writer wait its turn instead of failing.
    db.execute("BEGIN IMMEDIATE")
    with db.conn:
        yield


def connect(path: Path) -> Database:
    """A connection to the file as it is, without checks or upgrades."""
    connection = sqlite3.connect(path, timeout=BUSY_SECONDS, check_same_thread=False)
    connection.execute("PRAGMA foreign_keys = ON")
    connection.execute("PRAGMA secure_delete = ON")
    return Database(connection, execute_plugins=False)


def open_database(home: Path) -> Database:
    """The database in `home`, created or brought up to date if need be."""
    path = home / DATABASE_FILE
    try:
        home.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise write_failure(error, home) from error
    with explained(path):
        db = connect(path)
        try:
            check_version(db, path)
            if migrations.pending(db):
                _upgrade(db, home)
        except BaseException:
            db.close()
            raise
    return db


def check_version(db: Database, name: Path) -> None:
    """Refuse a file that a later version, or another program, has written."""
    applied = {step.name for step in migrations.applied(db)}
    if not applied and db.execute("SELECT 1 FROM sqlite_master").fetchone():
        # Look again: another process may have created the file between the two queries.
        applied = {step.name for step in migrations.applied(db)}
        if not applied:
            raise InputError("this is not a database of ATC Trainer, and was left as it is", name)
    with closing(Database(memory=True, execute_plugins=False)) as empty:
        known = {step.name for step in migrations.pending(empty)}
    if applied - known:
        raise InputError(NEWER, name)


def check_whole(db: Database, name: Path) -> None:
    """Read every page of the file."""
    if db.execute("PRAGMA integrity_check(1)").fetchone()[0] != "ok":
        raise InputError(DAMAGED, name)


def copy_database(db: Database, target: Path) -> None:
    """A consistent copy, also while other programs use the database."""
    with explained(target), closing(sqlite3.connect(target)) as copy:
        db.conn.backup(copy)


def automatic_copy_path(home: Path, occasion: str) -> Path:
    return home / COPIES_FOLDER / f"{datetime.now():%Y%m%d-%H%M%S-%f}-before-{occasion}.db"


def _upgrade(db: Database, home: Path) -> None:
    if migrations.applied(db):
        with replacing(automatic_copy_path(home, "upgrade")) as draft:
            copy_database(db, draft)
    # A step that rebuilds a table drops the old one, which must not cascade.
    db.execute("PRAGMA foreign_keys = OFF")
    with transaction(db):
        migrations.apply(db)
    db.execute("PRAGMA foreign_keys = ON")
