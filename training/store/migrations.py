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
