"""The one SQLite file that holds speakers, their recordings, settings and results."""

from training.store.store import NewTake, Speaker, Store, StoredTake

__all__ = ["NewTake", "Speaker", "Store", "StoredTake"]
