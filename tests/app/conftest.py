import gc
import os
import shutil
import tempfile
import threading
from pathlib import Path

import pytest
from PySide6.QtCore import QCoreApplication, QEvent

from app.i18n.language import install_language
from app.services.workspace import Workspace
from app.shell.window import MainWindow
from tests.app.virtual_microphone import VirtualMicrophone

PATIENCE_MS = 60_000  # the first recognizer of a fresh checkout compiles its kernels


@pytest.fixture(autouse=True)
def no_leaked_threads():
    before = set(threading.enumerate())
    yield
    leaked = [t for t in set(threading.enumerate()) - before if not t.daemon]
    for thread in leaked:
        thread.join(2)
    assert not [thread.name for thread in leaked if thread.is_alive()]


@pytest.fixture(scope="session")
def sound_server():
    """Qt connects once a process, so every test gets this server and never the desktop's."""
    # Not under tmp_path: the path of a socket is limited to about 100 characters.
    with tempfile.TemporaryDirectory(prefix="pulse") as folder:
        server = VirtualMicrophone(Path(folder))
        os.environ.update(PULSE_SERVER=server.server, QT_AUDIO_BACKEND="pulseaudio")
        if not all(map(shutil.which, ("pulseaudio", "pactl", "paplay"))):
            yield None
            return
        server.start()
        yield server
        server.stop()


@pytest.fixture(scope="session")
def qapp(sound_server, qapp):
    return qapp


@pytest.fixture
def wait(qtbot):
    """wait(condition) runs the event loop until it holds."""
    return lambda condition: qtbot.waitUntil(lambda: bool(condition()), timeout=PATIENCE_MS)


@pytest.fixture
def virtual_microphone(sound_server, wait):
    """Plugged in for this test; without this fixture, there is no microphone."""
    if sound_server is None:
        pytest.skip("needs pulseaudio and pulseaudio-utils for a virtual microphone")
    from PySide6.QtMultimedia import QMediaDevices

    sound_server.plug()
    wait(QMediaDevices.audioInputs)
    yield sound_server
    sound_server.hush()
    sound_server.unplug()


@pytest.fixture
def russian(qapp):
    """Ask for it before `window`: a language holds for the widgets that are made after it."""
    install_language("ru")
    yield
    install_language("en")


@pytest.fixture
def anna(store):
    """Enrolls the synthetic voice of `tests/app/anna.py`."""
    from tests.app.anna import takes

    store.add_takes("Anna", takes())


def dispose(qobject):
    """Now and on this thread, not whenever a worker thread happens to collect garbage."""
    QCoreApplication.processEvents()
    qobject.deleteLater()
    QCoreApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    gc.collect(1)


@pytest.fixture
def window(qtbot, store):
    """Shown and active, with no page open yet: `window.open_page(name)` returns the page."""
    made = MainWindow(store)
    made.resize(1366, 728)
    with qtbot.waitActive(made):
        made.show()
        made.activateWindow()
    yield made
    made.shut_down()
    dispose(made)


@pytest.fixture
def workspace(qtbot, store):
    """For a widget that is tested without the window. With one, use `window.workspace`."""
    made = Workspace(store)
    yield made
    made.close()
    dispose(made)
