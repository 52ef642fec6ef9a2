"""How long the Inspector takes to open a transmission, and its memory. The speech is synthetic.

Each case runs in a process of its own. The time is from the request to the painted page, with
the program running and the speaker's voice in the cache, as after a transmission.
"""

import json
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import numpy as np
import soundfile

from benchmarks.synthesis import RATE, speak
from benchmarks.usage import peak_megabytes
from phrasebooks import load_phrasebook
from training.enrollment.demo import DEMO_BOOK, DEMO_SPEAKER, install_demo_speaker
from training.speakers import load_recognizer, load_voice
from training.store import Store

METHODS = ("mel", "classic")
OPENING = "speedbird one two one descend flight level eight zero turn left heading two eight zero"
MORE = "correction turn right heading one five zero"  # the book lets it repeat without end


def report() -> None:
    print("| Method | Transmission | Opens in, s | First time, s | Peak memory, MB | Words right |")
    print("|---|---|---|---|---|---|")
    with tempfile.TemporaryDirectory() as home:
        with Store.open(home) as store:
            install_demo_speaker(store)
            for method in METHODS:
                load_voice(store, DEMO_SPEAKER, method)
        for name, (samples, text) in _transmissions().items():
            soundfile.write(audio := Path(home) / "said.wav", samples, RATE)
            for method in METHODS:
                first, again, megabytes, heard = _in_a_process(home, audio, method)
                figures = f"{again:.2f} | {first:.2f} | {megabytes:.0f}"
                right = "–" if not text else "yes" if heard == text else "no"
                print(f"| {method} | {name} | {figures} | {right} |")


def _transmissions() -> dict[str, tuple[np.ndarray, str]]:
    made = {}
    for seconds in (10, 60):
        opening, more = speak(OPENING), speak(MORE)
        repeats = max(1, (seconds * RATE - len(opening)) // len(more))
        samples = np.concatenate([opening, *[more] * repeats])
        samples = np.pad(samples, (0, max(0, seconds * RATE - len(samples))))
        made[f"{len(samples) / RATE:.0f} s"] = samples, " ".join([OPENING, *[MORE] * repeats])
    made["60 s backwards, so that no phrase fits"] = samples[::-1], ""
    return made


def _in_a_process(home: str, audio: Path, method: str) -> list:
    environment = os.environ | {"ATC_TRAINER_HOME": home, "QT_QPA_PLATFORM": "offscreen"}
    command = [sys.executable, "-m", "benchmarks.inspector", str(audio), method]
    done = subprocess.run(command, env=environment, capture_output=True, text=True)
    if done.returncode:
        raise RuntimeError(done.stderr)
    return json.loads(done.stdout)


def _measure(audio: str, method: str) -> None:
    from PySide6.QtWidgets import QApplication

    from app.services.inspected import Source
    from app.shell.window import MainWindow

    application, store, book = QApplication([]), Store.open(), load_phrasebook(DEMO_BOOK)
    source = Source(soundfile.read(audio, dtype="float32")[0], DEMO_SPEAKER, book, method=method)
    load_recognizer(store, DEMO_SPEAKER, book, method).warm_up()
    window = MainWindow(store)
    window.resize(1366, 728)
    window.show()
    seconds = []
    for _ in range(2):  # the first time also imports and builds the page
        start = time.perf_counter()
        page = window.open_page("inspector", source)
        while window.workspace.jobs.busy:
            application.processEvents()
            time.sleep(0.002)
        window.grab()
        seconds.append(time.perf_counter() - start)
    print(json.dumps([*seconds, peak_megabytes(), page.phrase.text()]))
    window.shut_down()


if __name__ == "__main__":
    _measure(*sys.argv[1:]) if sys.argv[1:] else report()
