import shutil
import subprocess
import sys
import sysconfig

import pytest
from PySide6.QtCore import QCoreApplication, QLocale
from PySide6.QtWidgets import QDialogButtonBox, QFileDialog, QMessageBox

from app.i18n import language
from app.shell import desktop
from training.store import Store
from training.store.backup import back_up

# The real program, which meets an unexpected error once it runs, and reports what it shows then.
PROGRAM = """
import sys
from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QApplication
from app.__main__ import main

def describe():
    [window] = [w for w in app.topLevelWidgets() if hasattr(w, "open_page")]
    print(window.banner.text(), *[name for name in ("numba", "pyqtgraph") if name in sys.modules])
    sys.stdout.flush()

app = QApplication([])
QTimer.singleShot(0, lambda: 1 / 0)
QTimer.singleShot(0, describe)
main()
"""


@pytest.fixture
def boxes(qapp, monkeypatch):
    """The texts of the message boxes. Each is answered by its Restore button, if `restore`."""

    class Boxes(list):
        restore = False

    def answer(box):
        shown.append(box.text())
        wanted = "Restore" if shown.restore else "Close"
        next(button for button in box.buttons() if wanted in button.text()).click()

    shown = Boxes()
    monkeypatch.setattr(QMessageBox, "exec", answer)
    return shown


def test_survives_a_surprise_turns_a_second_window_away_and_leaves_no_lock(home, boxes):
    with subprocess.Popen([sys.executable, "-c", PROGRAM], stdout=subprocess.PIPE) as first:
        try:
            shown = first.stdout.readline().decode().strip()
            assert shown.endswith(f"{home / 'errors.log'}."), "and nothing slow was imported"
            assert "ZeroDivisionError" in (home / "errors.log").read_text()
            assert desktop.lock_window(home) is None
            assert "already open" in boxes[0]
            with Store.open() as beside:
                beside.add_speaker("Anna")
            assert first.poll() is None
        finally:
            first.kill()
    assert desktop.lock_window(home).isLocked()


def test_a_damaged_database_is_left_alone_or_restored(home, boxes, tmp_path, monkeypatch):
    with Store.open() as store:
        store.add_speaker("Anna")
        back_up(store, tmp_path / "backup.zip")
    store.path.write_bytes(b"rubbish" * 1000)
    assert desktop.open_store() is None
    assert "damaged" in boxes[0] and store.path.read_bytes() == b"rubbish" * 1000

    boxes.restore = True
    monkeypatch.setattr(QFileDialog, "getOpenFileName", lambda *_: (tmp_path / "backup.zip", ""))
    with desktop.open_store() as restored:
        assert restored.has_speaker("Anna")


def test_a_newer_database_is_refused_untouched(boxes):
    with Store.open() as store, store.writing() as db:
        step = next(db.table("_sqlite_migrations").rows)
        db.table("_sqlite_migrations").insert(step | {"id": None, "name": "from_the_future"})
    before = store.path.read_bytes()
    assert desktop.open_store() is None
    assert "newer version" in boxes[0] and store.path.read_bytes() == before


@pytest.fixture
def catalogue(qapp, tmp_path, monkeypatch):
    source = tmp_path / "atc_trainer_ru.ts"
    source.write_text(
        '<TS version="2.1" language="ru"><context><name>Pages</name><message><source>Talk</source>'
        "<translation>Связь</translation></message></context></TS>",
        encoding="utf-8",
    )
    compiler = shutil.which("pyside6-lrelease", path=sysconfig.get_path("scripts"))
    subprocess.run([compiler, source], check=True, capture_output=True)
    monkeypatch.setattr(language, "TRANSLATIONS", str(tmp_path))
    yield
    language.install_language("en")


def test_the_language_follows_the_system_unless_one_is_chosen(catalogue, monkeypatch):
    for system, choice, talk, close in (
        ("ru_RU", "system", "Связь", "Закрыть"),
        ("ru_RU", "en", "Talk", "Close"),
        ("de_DE", "system", "Talk", "Close"),
        ("de_DE", "ru", "Связь", "Закрыть"),
    ):
        monkeypatch.setattr(QLocale, "system", lambda name=system: QLocale(name))
        language.install_language(choice)
        assert QCoreApplication.translate("Pages", "Talk") == talk
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Close)
        assert close in buttons.buttons()[0].text()
