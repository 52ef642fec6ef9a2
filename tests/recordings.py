"""A small phrasebook and synthetic recordings of it, as files."""

import soundfile

from tests.synthetic import say
from training.recordings.audio import RATE

PHRASES = ["turn left", "turn right", "climb now", "descend now"]
WORDS = ["turn", "left", "right", "climb", "descend", "now"]


def write_book(folder, phrases=PHRASES):
    path = folder / "book.txt"
    path.write_text("\n".join(phrases), encoding="utf-8")
    return path


def write_list(folder, texts, seed=0):
    """Speaks each text into 000.wav, 001.wav and so on, and returns their list."""
    folder.mkdir(parents=True, exist_ok=True)
    rows = ["path\ttext"]
    for number, text in enumerate(texts):
        name = f"{number:03}.wav"
        soundfile.write(folder / name, say(text.split(), seed=seed + number), RATE)
        rows.append(f"{name}\t{text}")
    path = folder / "list.tsv"
    path.write_text("\n".join(rows) + "\n", encoding="utf-8")
    return path
