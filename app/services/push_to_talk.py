"""Push to talk: the sound between pressing and releasing a key or a button."""

import numpy as np
from PySide6.QtCore import QEvent, QObject, Qt, QTimer, Signal
from PySide6.QtGui import QKeyEvent, QKeySequence
from PySide6.QtWidgets import QAbstractButton, QApplication, QComboBox, QWidget

from app.audio.word_end import word_has_ended
from app.services.workspace import Workspace
from training.recordings.audio import MAX_SECONDS, RATE, Samples

PRE_ROLL = int(0.2 * RATE)  # people begin to speak as they press
DRAIN = int(0.08 * RATE)  # at the release, the last sound is still on its way from the device
LONGEST_TAIL = int(0.5 * RATE)  # after the drain, for a word that was under way at the release
DRAIN_TIMEOUT_MS = 1000  # if that last sound never comes


def key_name(key: int) -> str:
    names = {Qt.Key.Key_Control.value: "Ctrl"}  # QKeySequence calls it "Control"
    return names.get(key) or QKeySequence(key).toString(QKeySequence.SequenceFormat.NativeText)


class PushToTalk(QObject):
    """Records while the talk key is held, and until the last word has ended.

    While it is active, the microphone stays open.
    """

    started = Signal()
    stopped = Signal()  # after every `started`, with or without a transmission
    transmitted = Signal(object)  # the samples
    failed = Signal(str)  # why there is no transmission: a sentence for the user

    def __init__(self, workspace: Workspace, page: QWidget) -> None:
        super().__init__(page)
        self.workspace = workspace
        self.active = False
        self.talking = False
        self._page = page
        self._before = np.zeros(0, np.float32)
        self._chunks: list[Samples] = []
        self._length = 0
        self._released_at = 0
        self._end: int | None = None  # the fewest samples to collect, once the key is released
        self._drain_timer = QTimer(self, singleShot=True, interval=DRAIN_TIMEOUT_MS)
        self._drain_timer.timeout.connect(self._send)
        workspace.microphone.chunk.connect(self._collect)
        workspace.microphone.failed.connect(self._drop)

    def set_active(self, active: bool) -> None:
        app = QApplication.instance()
        if active == self.active or app is None:
            return
        self.active = active
        if active:
            app.installEventFilter(self)
            self.workspace.microphone.acquire(self)
        else:
            app.removeEventFilter(self)
            self.workspace.microphone.release(self)
            self._stop()

    def press(self) -> None:
        # Down again within the drain: the key bounced or repeated, and the transmission goes on.
        self._drain_timer.stop()
        self._end = None
        if self.talking or not self.active:
            return
        microphone = self.workspace.microphone
        if microphone.problem:
            self.failed.emit(microphone.problem)
            microphone.acquire(self)
            return
        self.workspace.player.stop()
        self.talking = True
        self._chunks, self._length = [self._before], len(self._before)
        self.started.emit()

    def release(self) -> None:
        if self.talking and self._end is None:
            self._end = self._length + DRAIN
            self._drain_timer.start()

    def so_far(self) -> Samples:
        """The sound of the transmission that is under way."""
        return np.concatenate(self._chunks)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if isinstance(event, QKeyEvent):
            ours = isinstance(watched, QWidget) and watched.window() is self._page.window()
            return ours and self._key(watched, event)
        # The key's release will go elsewhere, and half a command must not be obeyed.
        held = self.talking and self._end is None
        if held and event.type() == QEvent.Type.WindowDeactivate and watched is self._page:
            self._drop(self.tr("The window lost the keyboard, so nothing was sent. Say it again."))
        return False

    def _key(self, target: QObject, event: QKeyEvent) -> bool:
        """Returns True if no other widget should get the event."""
        pressed = event.type() == QEvent.Type.KeyPress
        key = self.workspace.preferences.talk_key
        if event.key() != key:
            enter = event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter)
            return pressed and enter and key == Qt.Key.Key_Space and _stand_in_for_space(target)
        if not self.talking and _is_typing(event):
            return False
        if event.type() == QEvent.Type.ShortcutOverride:
            event.accept()
        elif not pressed:
            self._released_at = event.timestamp()
            if not event.isAutoRepeat():
                self.release()
        elif self.talking or not self._is_repeat(event):
            self.press()
        return True

    def _is_repeat(self, press: QKeyEvent) -> bool:
        """X11 repeats a key as a release and a press of the same time; Qt misses some of them."""
        return press.isAutoRepeat() or 0 < press.timestamp() == self._released_at

    def _collect(self, samples: Samples) -> None:
        if not self.active:
            return
        if not self.talking:
            self._before = np.concatenate([self._before, samples])[-PRE_ROLL:]
            return
        self._chunks.append(samples)
        self._length += len(samples)
        if self._length > MAX_SECONDS * RATE:
            too_long = self.tr("A transmission is limited to {0} s, so nothing was sent.")
            self._drop(too_long.format(MAX_SECONDS))
        elif self._end is not None and self._is_whole(self._length - self._end):
            self._send()

    def _is_whole(self, tail: int) -> bool:
        return tail >= LONGEST_TAIL or (tail >= 0 and word_has_ended(self.so_far()))

    def _send(self) -> None:
        samples = self.so_far()
        self._stop()
        if len(samples):
            self.transmitted.emit(samples)

    def _drop(self, problem: str) -> None:
        self._stop()
        if self.active:
            self.failed.emit(problem)

    def _stop(self) -> None:
        self._drain_timer.stop()
        self._before, self._chunks, self._end = np.zeros(0, np.float32), [], None
        if self.talking:
            self.talking = False
            self.stopped.emit()


def _is_typing(event: QKeyEvent) -> bool:
    """The key writes or edits in a text field that has the focus."""
    field = QApplication.focusWidget()
    if field is None or not field.testAttribute(Qt.WidgetAttribute.WA_InputMethodEnabled):
        return False
    edits = Qt.Key.Key_Backspace <= event.key() <= Qt.Key.Key_Shift
    return bool(event.text()) or edits


def _stand_in_for_space(target: QObject) -> bool:
    """While Space talks, Enter works the control that has the focus."""
    if isinstance(target, QAbstractButton):
        target.click()
    elif isinstance(target, QComboBox) and not target.isEditable():
        target.showPopup()
    else:
        return False
    return True
