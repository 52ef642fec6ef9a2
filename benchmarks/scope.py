"""The window in a crowded exercise: the time of a frame, its labels, and the program's memory.

The scope shows every layer of the map of a 5 MB sector file. Each method runs in a process of its
own. Memory is read from /proc, so this needs Linux.
"""

import itertools
import json
import os
import random
import statistics
import subprocess
import sys
import tempfile
import time
from collections import defaultdict
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from benchmarks.sector_file import write_sector_file
from benchmarks.traffic import AIRCRAFT, STEPS_BETWEEN_CALLS, crowded
from benchmarks.usage import megabytes
from training.airspace.files.catalogue import load_airspace, save_airspace
from training.airspace.importing.reading import build_airspace, open_source
from training.enrollment.demo import DEMO_BOOK, DEMO_SPEAKER, install_demo_speaker
from training.exercise.session import STEP
from training.store import Store

if TYPE_CHECKING:
    from app.widgets.scope.view import Scope

STEPS_BETWEEN_SPEECH = 120
STEPS_BETWEEN_MOVES, STEPS_OF_A_MOVE = 120, 10  # in which the map is dragged or zoomed
AIRSPACE = "large"


def import_map(home: str) -> float:
    """Seconds from the sector file to the saved airspace."""
    path = Path(home, "large.sct")
    write_sector_file(path)
    started = time.perf_counter()
    save_airspace(build_airspace(open_source(path), AIRSPACE)[0])
    return time.perf_counter() - started


def move_map(scope: "Scope", step: int) -> None:
    """A drag there and back, and next time the wheel there and back."""
    from PySide6.QtCore import QPointF

    move, within = divmod(step, STEPS_BETWEEN_MOVES)
    if within < STEPS_OF_A_MOVE:
        way = 1 if within < STEPS_OF_A_MOVE / 2 else -1
        if move % 2:
            scope.zoom(1.1**way)
        else:
            scope.pan(QPointF(12 * way, 5 * way))


def work(home: str, method: str, minutes: int) -> dict[str, list[float]]:
    """Every frame carries a step of the traffic, which at real time only one in ten does."""
    from PySide6.QtWidgets import QApplication

    from app.__main__ import speed_up_start
    from app.demo import read_script
    from app.pages.exercise.chooser import ALOUD, ExerciseChoice
    from app.pages.exercise.position import FRAME_MS
    from app.shell.window import MainWindow
    from benchmarks.make_scope_picture import wait
    from training.recordings.audio import read_audio

    def type_in(text: str) -> None:
        position.console.field.setText(text)
        position.console.send_button.click()

    speed_up_start()  # the program's own setting of the garbage collector
    app, store, rng = QApplication([]), Store.open(home), random.Random(1)
    store.set_setting(ALOUD, False)
    store.set_setting("method", method)
    store.set_setting("hidden_layers", "")
    store.set_setting("model_declined", True)
    plain = crowded(minutes)
    exercise = replace(plain, sector=load_airspace(AIRSPACE).sector("area"))
    window = MainWindow(store)
    window.resize(1366, 728)
    window.show()
    page = window.open_page("exercise")
    page.start(ExerciseChoice(DEMO_SPEAKER, True, DEMO_BOOK, exercise))
    position = page.position
    wait(lambda: page.run)
    position.timer.stop()
    wait(lambda: window.workspace.recognition.state != "loading")
    assert window.workspace.recognition.loaded.recognizer.voice.method == method
    for flight in exercise.flights:
        type_in(f"{flight.callsign} proceed to {rng.choice(list(plain.sector.fixes))} and hold")

    steps = int(minutes * 60 / STEP)
    # Those for BAW121 would take it out of the hold, and off the scope.
    cues = itertools.cycle(cue for cue in read_script() if not cue.text.startswith("speedbird"))
    found: dict[str, list[float]] = defaultdict(list)
    for step in range(1, steps + 1):
        if step % STEPS_BETWEEN_SPEECH == 1:
            position.console.talk.transmitted.emit(read_audio(next(cues).path))
            wait(lambda: not position.console.on_air)
        if step % STEPS_BETWEEN_CALLS == 0:
            type_in(
                f"{rng.choice(exercise.flights).callsign} maintain FL{rng.randrange(60, 200, 10)}"
            )
        started = time.perf_counter()
        move_map(position.scope, step)
        position.advance(STEP)
        redrawing = position.scope.backdrop.busy or step % STEPS_BETWEEN_MOVES < STEPS_OF_A_MOVE
        app.processEvents()  # paints all that has changed
        found["frames"].append(1000 * (time.perf_counter() - started))
        found["moving" if redrawing else "still"].append(found["frames"][-1])
        while position.scope.backdrop.busy and time.perf_counter() - started < FRAME_MS / 1000:
            app.processEvents()  # the window's idle time until its next frame
        labels = [blip.label for blip in position.scope.blips.values()]
        assert len(labels) == AIRCRAFT
        found["overlaps"].append(sum(a.intersects(b) for a, b in itertools.combinations(labels, 2)))
        if step % (steps // 4) == 0:
            found["memory"].append(megabytes("VmRSS"))
    window.shut_down()
    return found | {"peak": [megabytes("VmHWM")]}


def figures(frames: list[float], between: str) -> str:
    """The median and the 99th percentile."""
    slow = sorted(frames)[len(frames) * 99 // 100]
    return f"{statistics.median(frames):.1f} ms{between}{slow:.1f} ms"


def report(minutes: int = 60, methods: tuple[str, ...] = ("mel", "neural")) -> None:
    from app.setup.system import has_display
    from training import model
    from training.speakers import load_voice

    print(f"Scope: the window at 1366 x 728, {AIRCRAFT} aircraft, {minutes} simulated minutes")
    print("A frame is a step of the traffic, the layout of the labels, and all the painting.")
    print("The map is a made-up 5 MB sector file's, with all layers on; it moves once a minute.")
    print("The synthetic demo speaker transmits once a minute; its voice is trained beforehand.\n")
    print(
        "| Method | Import | Median frame | 99th percentile | The same while the map stands "
        "| While it is redrawn | Frames in which two labels touch "
        "| Memory at each quarter | Peak |\n" + "|---" * 9 + "|"
    )
    environment = os.environ | ({} if has_display() else {"QT_QPA_PLATFORM": "offscreen"})
    for method in methods:
        with tempfile.TemporaryDirectory() as home:
            with Store.open(home) as store:
                if method == "neural" and model.status().state == "ready":
                    model.install_from(model.model_path().parent, store.home)
                elif method == "neural":
                    model.download(store.home)
                load_voice(store, install_demo_speaker(store), method)
            command = [sys.executable, "-m", "benchmarks.scope", home]
            run = partial(subprocess.check_output, env=environment | {"ATC_TRAINER_HOME": home})
            imported = float(run(command))
            found = json.loads(run([*command, method, str(minutes)]))
        touching = statistics.fmean(map(bool, found["overlaps"]))
        print(
            f"| {method} | {imported:.1f} s | {figures(found['frames'], ' | ')} "
            f"| {figures(found['still'], ', ')} | {figures(found['moving'], ', ')} "
            f"| {touching:.1%} | {', '.join(f'{size:.0f}' for size in found['memory'])} MB "
            f"| {found['peak'][0]:.0f} MB |"
        )


if __name__ == "__main__":
    if sys.argv[2:]:
        print(json.dumps(work(sys.argv[1], sys.argv[2], int(sys.argv[3]))))
    elif sys.argv[1:]:
        print(import_map(sys.argv[1]))
    else:
        report()
