import numpy as np

from training.store import NewTake


def take(seed, text="word"):
    """Noise, which FLAC cannot shrink, so that it fills several pages of the database."""
    return NewTake(np.random.default_rng(seed).uniform(-0.5, 0.5, 8000).astype(np.float32), text)


def holds(folder, data):
    """Whether any file in the folder has a piece of the data."""
    pieces = [data[start : start + 32] for start in range(200, len(data) - 32, 500)]
    contents = [path.read_bytes() for path in folder.rglob("*") if path.is_file()]
    return any(piece in content for content in contents for piece in pieces)
