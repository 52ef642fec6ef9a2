"""Fuzz the reader of lists: `pip install atheris`, then

python -m tests.training.recordings.fuzz_lists -max_total_time=180
"""

import sys
import tempfile
from contextlib import suppress
from pathlib import Path

import atheris

with atheris.instrument_imports(include=["training.recordings.lists", "phrasebooks.text"]):
    from phrasebooks.errors import InputError
    from training.recordings.audio import read_audio
    from training.recordings.lists import read_list

BEGINNINGS = (b"", b"path\ttext\n", b'title\n"text";path\r\n', b"list.wav,one\n")


def read(data, path):
    """Anything may be refused, but only with an InputError."""
    path.write_bytes(BEGINNINGS[data[0] % len(BEGINNINGS)] + data[1:] if data else b"")
    with suppress(InputError):
        for recording in read_list(path):
            assert recording.text and recording.line > 0
            if path.parent in recording.path.parents and ".." not in recording.path.parts:
                read_audio(recording.path)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        atheris.Setup(sys.argv, lambda data: read(data, Path(folder) / "list.wav"))
        atheris.Fuzz()
