"""Starting the window: one at a time, in the user's language, and proof against surprises."""

import signal
import sys
from pathlib import Path

from PySide6.QtCore import QLockFile, Qt
from PySide6.QtGui import QIcon
from PySide6.QtWidgets import QApplication, QMessageBox

from app import __version__
from app.errors import explain
from app.icons import pixmap
from app.language import install_language
from app.preferences import load_preferences
from app.theme import apply_theme
from app.window import MainWindow
from phrasebooks.errors import InputError
from training.home import data_folder
from training.store import Store

LOCK_FILE = "window.lock"


def main(page: str = "talk", argument: object = None) -> int:
    """Run the window, opened at `page`, and return the exit status."""
    app = QApplication.instance() or QApplication(sys.argv[:1])
    QApplication.setApplicationName("ATC Trainer")
    QApplication.setApplicationVersion(__version__)
    QApplication.setWindowIcon(QIcon(pixmap("app", 256)))
    signal.signal(signal.SIGINT, signal.SIG_DFL)  # Ctrl+C; all that matters is stored already
    install_language("system")
    try:
        store = Store.open()
    except InputError as error:
        return _refuse(explain(error))
    with store:
        install_language(load_preferences(store).language)
        lock = _lock(data_folder())
        if lock is None:
            already = QApplication.translate(
                "Desktop", "ATC Trainer is already open in another window. Please use that one."
            )
            return _refuse(already)
        window = MainWindow(store)
        sys.excepthook = lambda kind, error, trace: window.context.report(error)
        window.show()
        window.open_page(page, argument)
        status = app.exec()
        window.shut_down()
        lock.unlock()
        return status


def _lock(home: Path) -> QLockFile | None:
    """None if another window has it. The lock of a killed process is taken over."""
    lock = QLockFile(str(home / LOCK_FILE))
    lock.setStaleLockTime(0)  # judged by whether its process lives, not by age
    taken = not lock.tryLock(0) and lock.error() == QLockFile.LockError.LockFailedError
    return None if taken else lock


def _refuse(message: str) -> int:
    print(message, file=sys.stderr)
    apply_theme("system")
    box = QMessageBox(QMessageBox.Icon.Warning, "ATC Trainer", message)
    box.setTextFormat(Qt.TextFormat.PlainText)
    box.exec()
    return 1
