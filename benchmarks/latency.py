"""The full approach book with 300 more names: the wait to be ready, for a result, and the memory.

Each method runs in a process of its own. The speech is synthetic. It needs Linux or macOS.
"""

import json
import os
import random
import subprocess
import sys
import tempfile
import time
from collections.abc import Sequence
from pathlib import Path

import numpy as np

from app.__main__ import keep_freed_memory
from benchmarks.run import model_home
from benchmarks.synthesis import paced_transmissions, spoken_file
from benchmarks.tables import print_table
from benchmarks.usage import peak_megabytes
from phrasebooks import load_phrasebook
from recognizer import RATE
from recognizer.confidence.refusal import explain_refusal
from training import model
from training.enrollment.demo import DEMO_BOOK, DEMO_SPEAKER, install_demo_speaker
from training.recordings.audio import read_audio
from training.speakers import load_recognizer
from training.store import Store

METHODS = ("mel", "auto", "guest")
NAMES, TRANSMISSIONS = 300, 100


def report(methods: Sequence[str], count: int = TRANSMISSIONS) -> None:
    book = load_phrasebook(DEMO_BOOK)
    spoken = paced_transmissions(book, min(count, TRANSMISSIONS))
    files = [str(spoken_file(text, pace=pace)) for text, pace in spoken]
    rows = []
    with tempfile.TemporaryDirectory() as home:
        with Store.open(home) as store:
            install_demo_speaker(store)
        for method in [method for method in METHODS if method in methods] or methods:
            if method != "mel" and model.status(Path(home)).state != "ready":
                model.install_from(model_home(), Path(home))
            command = [sys.executable, "-m", "benchmarks.latency", method, *files]
            done = subprocess.run(
                command, env=os.environ | {"ATC_TRAINER_HOME": home}, capture_output=True, text=True
            )
            if done.returncode:
                raise RuntimeError(done.stderr)
            ready, megabytes, waits = json.loads(done.stdout)
            percentiles = (f"{1000 * wait:.0f}" for wait in np.percentile(waits, [50, 95, 100]))
            rows.append([method, f"{ready:.1f}", *percentiles, f"{megabytes:.0f}"])
    lengths = [len(read_audio(file)) / RATE for file in files]
    title = (
        f"{DEMO_BOOK} with {NAMES} more fixes, the synthetic demo speaker. Ready: from the last "
        "prompt, with the voice trained and the book compiled anew. Result: from the last sample "
        f"to the verdict and its diagnosis, for {len(files)} sampled transmissions of "
        f"{min(lengths):.1f} to {max(lengths):.1f} s, {np.median(lengths):.1f} s at the median."
    )
    columns = ["Method", "Ready, s", "Result, ms: median", "95th percentile", "Slowest"]
    print_table(title, [*columns, "Peak memory, MB"], rows)


def made_up_fixes(count: int) -> list[str]:
    """Five letters that can be pronounced, as real ones are."""
    draw, names = random.Random(0), dict[str, None]()
    while len(names) < count:
        names["".join(map(draw.choice, ("BDGKLMNPRSTV", "AEIOU") * 2 + ("KLMNRSTX",)))] = None
    return list(names)


def _measure(method: str, files: Sequence[str]) -> None:
    keep_freed_memory()  # as the program does
    begun = time.perf_counter()
    book = load_phrasebook(DEMO_BOOK).with_names(fixes=made_up_fixes(NAMES))
    with Store.open() as store:
        speaker = None if method == "guest" else DEMO_SPEAKER
        recognizer = load_recognizer(store, speaker, book, method)
    recognizer.warm_up()
    ready, waits = time.perf_counter() - begun, []
    for samples in map(read_audio, files):
        begun = time.perf_counter()
        explain_refusal(recognizer.recognize(samples), book)
        waits.append(time.perf_counter() - begun)
    print(json.dumps([ready, peak_megabytes(), waits]))


if __name__ == "__main__":
    _measure(sys.argv[1], sys.argv[2:])
