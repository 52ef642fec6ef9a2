"""The process that speaks for the pilots: voice_process.py LANGUAGE ENGINE.

Each line of input is a call in JSON, or null for silence. It prints "idle" when it can take a
call, and exits if the system cannot speak the language.
"""

import json
import sys
import threading
import zlib

from PySide6.QtCore import QCoreApplication, QLocale, QObject, Qt, Signal
from PySide6.QtTextToSpeech import QTextToSpeech

PITCHES = (-0.5, -0.25, 0.0, 0.25, 0.5)
MOST_VOICES = 3  # further down a system's list come the whispers and the robots


class Announcer(QObject):
    line_read = Signal(str)

    def __init__(self, language: str, engine: str) -> None:
        super().__init__()
        self._speech = speech = QTextToSpeech(engine, self)
        wanted = QLocale({"en": "en_GB"}.get(language, language))
        locales = [one for one in speech.availableLocales() if one.language() == wanted.language()]
        if not locales:
            sys.exit(1)
        speech.setLocale(wanted if wanted in locales else locales[0])
        self._voices = speech.availableVoices()[:MOST_VOICES]
        speech.stateChanged.connect(self.report)
        self.line_read.connect(self._obey, Qt.ConnectionType.QueuedConnection)

    def report(self) -> None:
        if self._speech.state() == QTextToSpeech.State.Error:
            QCoreApplication.exit(1)
        elif self._speech.state() == QTextToSpeech.State.Ready:
            print("idle", flush=True)

    def read_input(self) -> None:
        for line in sys.stdin:
            self.line_read.emit(line)
        self.line_read.emit("")

    def _obey(self, line: str) -> None:
        call = json.loads(line or "null")
        if call is None:
            self._speech.stop(QTextToSpeech.BoundaryHint.Immediate)
        else:
            pilot = zlib.crc32(call["callsign"].encode())  # each keeps one voice
            if self._voices:
                self._speech.setVoice(self._voices[pilot % len(self._voices)])
            self._speech.setPitch(PITCHES[pilot % len(PITCHES)])
            self._speech.say(call["text"])
        if not line:
            QCoreApplication.quit()


def main() -> int:
    app = QCoreApplication([])
    speaker = Announcer(*sys.argv[1:])
    threading.Thread(target=speaker.read_input, daemon=True).start()
    speaker.report()
    return app.exec()


if __name__ == "__main__":
    sys.exit(main())
