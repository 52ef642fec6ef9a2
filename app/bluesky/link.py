"""Our end of the pipes to the child process."""

import json
import queue
import subprocess
import sys
import threading
import time
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from phrasebooks.errors import Message
from training.traffic.simulator import SimulatorError

CHILD = Path(__file__).with_name("child.py")
USUAL_START = 8.0  # seconds
LONGEST_START = 180.0
LONGEST_ANSWER = 10.0


@dataclass(frozen=True)
class State:
    """One aircraft as the child reports it."""

    callsign: str
    type: str
    flies_as: str
    latitude: float
    longitude: float
    altitude: float
    heading: float
    course: float
    speed: float
    ground_speed: float
    climb_rate: float
    selected_altitude: float
    selected_heading: float
    selected_speed: float
    navigating: bool
    route: list[str]  # with the fixes that it has passed
    next_fix: int


class Link:
    def __init__(self) -> None:
        self.process = subprocess.Popen(
            [sys.executable, "-P", str(CHILD)],  # -P: our modules beside it must not shadow any
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
            encoding="utf-8",
            creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
        )
        self.unanswered = 0
        self._asked_at = 0.0
        # Pipes cannot be read or written with a time limit on Windows, so a thread does it.
        self._requests: queue.SimpleQueue[str | None] = queue.SimpleQueue()
        self._answers: queue.SimpleQueue[str] = queue.SimpleQueue()
        self._thread = threading.Thread(target=self._relay, name="BlueSky link", daemon=True)
        self._thread.start()

    def wait_until_ready(self, progress: Callable[[float], None]) -> None:
        self.send([], 0)
        started = time.monotonic()
        while self._answers.empty() and (waited := time.monotonic() - started) < LONGEST_START:
            progress(waited / (waited + USUAL_START / 2))
            time.sleep(0.1)
        self.receive(LONGEST_ANSWER)

    def send(self, lines: Sequence[str], seconds: float) -> None:
        """Obey `lines`, then fly on. Each request gets one answer, in order."""
        self._requests.put(json.dumps({"lines": lines, "seconds": seconds}))
        if not self.unanswered:
            self._asked_at = time.monotonic()
        self.unanswered += 1

    def receive(self, patience: float) -> tuple[list[State], list[str]] | None:
        """The aircraft, and what BlueSky objected to; None if it needs longer than `patience`."""
        try:
            line = self._answers.get(timeout=patience)
        except queue.Empty:
            if time.monotonic() - self._asked_at < LONGEST_ANSWER:
                return None
            raise SimulatorError("BlueSky has stopped answering") from None
        self.unanswered -= 1
        self._asked_at = time.monotonic()
        if not line.endswith("\n"):
            raise SimulatorError("BlueSky has stopped unexpectedly")
        answer = json.loads(line)
        if "error" in answer:
            raise SimulatorError(Message("BlueSky has failed ({0})", answer["error"]))
        return [State(**state) for state in answer["aircraft"]], answer["complaints"]

    def close(self) -> None:
        self._requests.put(None)
        self.process.kill()
        self.process.wait()
        self._thread.join()

    def _relay(self) -> None:
        to_child, from_child = self.process.stdin, self.process.stdout
        assert to_child and from_child
        with suppress(OSError), to_child, from_child:
            for request in iter(self._requests.get, None):
                print(request, file=to_child, flush=True)
                self._answers.put(from_child.readline())
        self._answers.put("")
