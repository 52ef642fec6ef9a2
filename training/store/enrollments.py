"""Scripts that speakers have begun to read, kept until they are finished."""

import json
from typing import Any

from training.store.store import Store


def load_steps(store: Store, speaker: str, book: str) -> list[dict[str, Any]]:
    with store.reading() as db:
        query = "SELECT steps FROM enrollments WHERE speaker_id = ? AND book = ?"
        row = db.execute(query, [store.speaker_id(speaker), book]).fetchone()
    return json.loads(row[0]) if row else []


def save_steps(store: Store, speaker: str, book: str, steps: list[dict[str, Any]]) -> None:
    with store.writing() as db:
        row = [store.speaker_id(speaker), book, json.dumps(steps, ensure_ascii=False)]
        db.execute("INSERT OR REPLACE INTO enrollments VALUES (?, ?, ?)", row)


def forget_steps(store: Store, speaker: str, book: str | None = None) -> None:
    """For one book, or for all."""
    with store.writing() as db:
        where = "speaker_id = ? AND book = coalesce(?, book)"
        db.execute(f"DELETE FROM enrollments WHERE {where}", [store.speaker_id(speaker), book])
