"""The pilots, aloud. The system's synthesizer takes seconds to start, so it has its own process."""

import json
import sys
from collections import deque
from pathlib import Path

from PySide6.QtCore import QObject, QProcess, QTimer, Signal

ENGINE = ""  # of QtTextToSpeech; this is the system's own
LONGEST_CALL_MS = 20_000
BACKLOG = 2  # calls; in fast time the older ones are left to the log


class Voices(QObject):
    """One call at a time, and none between `set_muted(True)` and `set_muted(False)`."""

    unavailable = Signal()  # the system cannot speak this language

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.ready = False
        self.speaking = False
        self._muted = False
        self._calls: deque[dict[str, str]] = deque(maxlen=BACKLOG)
        self._process: QProcess | None = None
        # A synthesizer with no sound device may never report the end of a call.
        self._watchdog = QTimer(self, singleShot=True, interval=LONGEST_CALL_MS)
        self._watchdog.timeout.connect(self._fail_if_speaking)

    @property
    def busy(self) -> bool:
        return self.speaking or (self.ready and bool(self._calls))

    def start(self, language: str) -> None:
        self.stop()
        self._process = QProcess(self)
        self._process.setStandardErrorFile(QProcess.nullDevice())
        self._process.readyReadStandardOutput.connect(self._read)
        self._process.finished.connect(self._fail)
        self._process.errorOccurred.connect(self._fail)
        script = Path(__file__).with_name("voice_process.py")
        self._process.start(sys.executable, ["-P", str(script), language, ENGINE])

    def stop(self) -> None:
        process, self._process = self._process, None
        was_ready, self.ready, self.speaking = self.ready, False, False
        self._calls.clear()
        if process is not None:
            process.blockSignals(True)
            process.closeWriteChannel()  # it silences the synthesizer, and leaves
            if not (was_ready and process.waitForFinished(300)):
                process.kill()
                process.waitForFinished(1000)
            process.deleteLater()

    def say(self, text: str, callsign: str | None) -> None:
        if self._process is not None:
            self._calls.append({"text": text, "callsign": callsign or ""})
            self._advance()

    def set_muted(self, muted: bool) -> None:
        """Muting cuts off the pilot who is speaking, and drops those who wait."""
        if muted and not self._muted:
            self._calls.clear()
            self.speaking = False
            if self.ready:
                self._send(None)
        self._muted = muted
        self._advance()

    def _advance(self) -> None:
        if self.ready and self._calls and not (self.speaking or self._muted):
            self.speaking = True
            self._watchdog.start()
            self._send(self._calls.popleft())

    def _send(self, call: dict[str, str] | None) -> None:
        assert self._process is not None
        self._process.write(f"{json.dumps(call)}\n".encode())

    def _read(self) -> None:
        while self._process is not None and self._process.canReadLine():
            if bytes(self._process.readLine().data()).strip() == b"idle":
                self.ready, self.speaking = True, False
        self._advance()

    def _fail_if_speaking(self) -> None:
        if self.speaking:
            self._fail()

    def _fail(self) -> None:
        if self._process is not None:
            self.stop()
            self.unavailable.emit()
