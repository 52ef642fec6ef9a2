"""The schema. New files and old ones are built by the same steps; a released step never changes.

Every table that holds something of a speaker's refers to `speakers` with ON DELETE CASCADE,
directly or through another table: that is how deleting a speaker finds all of it.
"""

from sqlite_utils import Database, Migrations

migrations = Migrations("atc-trainer")


@migrations()
def speakers_and_takes(db: Database) -> None:
    db.execute("""
        CREATE TABLE speakers (
            id INTEGER PRIMARY KEY AUTOINCREMENT,
            uid TEXT NOT NULL UNIQUE,  -- finds a renamed speaker in automatic copies
            name TEXT NOT NULL,
            name_key TEXT NOT NULL UNIQUE,  -- case folded; SQLite's NOCASE knows only ASCII
            created TEXT NOT NULL
        )""")
    db.execute("""
        CREATE TABLE takes (
            id INTEGER PRIMARY KEY AUTOINCREMENT,
            speaker_id INTEGER NOT NULL REFERENCES speakers (id) ON DELETE CASCADE,
            text TEXT NOT NULL,
            kind TEXT NOT NULL,
            origin TEXT NOT NULL,
            seconds REAL NOT NULL,
            digest TEXT NOT NULL,
            created TEXT NOT NULL,
            flac BLOB NOT NULL,  -- last, so that listing takes does not read their sound
            UNIQUE (speaker_id, digest, text)
        )""")
    db.execute("""
        CREATE TABLE voices (
            speaker_id INTEGER NOT NULL REFERENCES speakers (id) ON DELETE CASCADE,
            method TEXT NOT NULL,
            fingerprint TEXT NOT NULL,
            voice BLOB NOT NULL,
            PRIMARY KEY (speaker_id, method)
        )""")
    db.execute("CREATE TABLE settings (key TEXT PRIMARY KEY, value TEXT NOT NULL)")


@migrations()
def runs_and_their_logs(db: Database) -> None:
    db.execute("""
        CREATE TABLE runs (
            id INTEGER PRIMARY KEY AUTOINCREMENT,
            speaker_id INTEGER NOT NULL REFERENCES speakers (id) ON DELETE CASCADE,
            mode TEXT NOT NULL,
            exercise TEXT NOT NULL,
            title TEXT NOT NULL,
            phrasebook TEXT NOT NULL,
            started TEXT NOT NULL,
            seconds REAL NOT NULL DEFAULT 0,
            finished INTEGER NOT NULL DEFAULT 0,
            grade TEXT,  -- JSON, like setup, record and picture; NULL until the run is finished
            setup TEXT NOT NULL
        )""")
    db.execute("""
        CREATE TABLE transmissions (
            id INTEGER PRIMARY KEY AUTOINCREMENT,
            run_id INTEGER NOT NULL REFERENCES runs (id) ON DELETE CASCADE,
            time REAL NOT NULL,
            record TEXT NOT NULL,
            picture TEXT,
            flac BLOB
        )""")
    db.execute("""
        CREATE TABLE events (
            id INTEGER PRIMARY KEY AUTOINCREMENT,
            run_id INTEGER NOT NULL REFERENCES runs (id) ON DELETE CASCADE,
            time REAL NOT NULL,
            record TEXT NOT NULL,
            picture TEXT
        )""")
    for table in ("transmissions", "events"):
        db.table(table).create_index(["run_id"])


@migrations()
def unfinished_enrollments(db: Database) -> None:
    db.execute("""
        CREATE TABLE enrollments (
            speaker_id INTEGER NOT NULL REFERENCES speakers (id) ON DELETE CASCADE,
            book TEXT NOT NULL,
            steps TEXT NOT NULL,  -- JSON: the prompts, and the take of each one that is done
            PRIMARY KEY (speaker_id, book)
        )""")
