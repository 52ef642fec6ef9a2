"""Takes docs/images/inspector.png from the window: python -m benchmarks.make_inspector_picture"""

import tempfile

from PySide6.QtWidgets import QApplication

from app.demo import read_script
from app.services.inspected import Source
from app.shell.window import MainWindow
from benchmarks.make_scope_picture import PICTURE, wait
from phrasebooks import load_phrasebook
from training.enrollment.demo import DEMO_BOOK, install_demo_speaker
from training.recordings.audio import read_audio
from training.store import Store

SAID = "speedbird one two one cleared ils approach runway two seven"


def main() -> None:
    QApplication([])
    cue = next(cue for cue in read_script() if cue.text == SAID)
    with tempfile.TemporaryDirectory() as home, Store.open(home) as store:
        speaker, book = install_demo_speaker(store), load_phrasebook(DEMO_BOOK)
        source = Source(read_audio(cue.path), speaker, book, meant=SAID, method="mel")
        window = MainWindow(store)
        window.resize(1366, 768)
        window.show()
        window.open_page("inspector", source)
        for _ in range(2):  # the axes find their sizes only when they are first painted
            QApplication.processEvents()
            wait(lambda: not window.workspace.jobs.busy)
            picture = window.grab()
        picture.save(str(PICTURE.with_name("inspector.png")))
        window.shut_down()


if __name__ == "__main__":
    main()
