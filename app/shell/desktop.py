"""Starting the window: one at a time, in the user's language, and with errors reported."""

import signal
import sys
from pathlib import Path

from PySide6.QtCore import QCoreApplication, QLockFile, Qt
from PySide6.QtGui import QIcon
from PySide6.QtWidgets import QApplication, QMessageBox

from app import __version__
from app.i18n.errors import explain
from app.i18n.language import install_language
from app.look.icons import pixmap
from app.look.theme import apply_theme
from app.services.preferences import load_preferences
from app.services.workspace import Workspace
from app.shell.window import MainWindow
from phrasebooks.errors import InputError
from training.home import data_folder
from training.store import Store
from training.store.database import DAMAGED

LOCK_FILE = "window.lock"


def main(page: str | None = None, argument: object = None) -> int:
    """Run the window, opened at `page` or at the first one, and return the exit status."""
    app = QApplication.instance() or QApplication(sys.argv[:1])
    QApplication.setApplicationName("ATC Trainer")
    QApplication.setApplicationVersion(__version__)
    QApplication.setWindowIcon(QIcon(pixmap("app", 256)))
    signal.signal(signal.SIGINT, signal.SIG_DFL)  # Ctrl+C; all that matters is stored already
    install_language("system")
    store = open_store()
    if store is None:
        return 1
    with store:
        install_language(load_preferences(store).language)
        lock = lock_window(store.home)
        if lock is None:
            return 1
        window = MainWindow(store)
        sys.excepthook = lambda kind, error, trace: window.workspace.report(error)
        window.show()
        window.open_page(page or first_page(window.workspace), argument)
        window.model_offer.offer()
        if lock.error() == QLockFile.LockError.PermissionError:
            read_only = QCoreApplication.translate(
                "Desktop", "The folder {0} cannot be written, so nothing new will be saved."
            )
            window.workspace.notify(read_only.format(store.home))
        status = app.exec()
        window.shut_down()
        lock.unlock()
        return status


def first_page(workspace: Workspace) -> str:
    """For a trainee who has not enrolled, the page that offers the demo, typing and enrolling."""
    speaker = workspace.preferences.speaker
    return "talk" if speaker and workspace.store.takes(speaker) else "exercise"


def open_store() -> Store | None:
    """None, once the user has been told why. A damaged database can be restored on the spot."""
    while True:
        try:
            return _readable_store()
        except InputError as error:
            if not _tell(explain(error), offer_restore=error.cause == DAMAGED):
                return None
        _restore_a_backup()


def lock_window(home: Path) -> QLockFile | None:
    """None, with a message, if another window has it. A killed process's lock is taken over."""
    lock = QLockFile(str(home / LOCK_FILE))
    lock.setStaleLockTime(0)  # judged by whether its process lives, not by its age
    if lock.tryLock(0) or lock.error() != QLockFile.LockError.LockFailedError:
        return lock
    _tell(
        QCoreApplication.translate(
            "Desktop", "ATC Trainer is already open in another window. Please use that one."
        )
    )
    return None


def _readable_store() -> Store:
    store = Store.open()
    try:
        load_preferences(store)
        store.speakers()
    except InputError:
        store.close()
        raise
    return store


def _restore_a_backup() -> None:
    from app.pages.settings.backup import ask_for_backup
    from training.store.backup import restore

    try:
        if path := ask_for_backup(None):
            restore(path, data_folder())
    except InputError as error:
        _tell(explain(error))


def _tell(message: str, *, offer_restore: bool = False) -> bool:
    """Whether the user chose to restore a backup."""
    print(message, file=sys.stderr, flush=True)
    apply_theme("system")
    box = QMessageBox(QMessageBox.Icon.Warning, "ATC Trainer", message)
    box.setTextFormat(Qt.TextFormat.PlainText)
    box.addButton(QMessageBox.StandardButton.Close)
    if offer_restore:
        caption = QCoreApplication.translate("Desktop", "Restore a backup…")
        box.addButton(caption, QMessageBox.ButtonRole.AcceptRole)
    box.exec()
    return box.buttonRole(box.clickedButton()) == QMessageBox.ButtonRole.AcceptRole
