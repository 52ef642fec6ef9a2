import numpy as np
import pytest
from PySide6.QtCore import QEvent, Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QApplication, QLineEdit, QPushButton, QVBoxLayout, QWidget

from app.audio.microphone import Microphone
from app.services.push_to_talk import DRAIN, PRE_ROLL, PushToTalk
from app.widgets import TalkButton
from training.recordings.audio import RATE

SPACE = Qt.Key.Key_Space


class Console(QWidget):
    def __init__(self, workspace):
        super().__init__()
        self.workspace = workspace
        self.talk = PushToTalk(workspace, self)
        self.other, self.field, self.button = QPushButton(), QLineEdit(), TalkButton(self.talk)
        layout = QVBoxLayout(self)
        for widget in (self.other, self.field, self.button):
            layout.addWidget(widget)
        self.sent, self.problems, self.clicks = [], [], []
        self.talk.transmitted.connect(self.sent.append)
        self.talk.failed.connect(self.problems.append)
        self.other.clicked.connect(lambda: self.clicks.append(True))

    def hear(self, value, length):
        self.workspace.microphone.chunk.emit(np.full(length, value, np.float32))


@pytest.fixture
def console(workspace, qtbot, monkeypatch):
    monkeypatch.setattr(Microphone, "acquire", lambda self, user: None)
    made = Console(workspace)
    qtbot.addWidget(made, before_close_func=lambda widget: widget.talk.set_active(False))
    with qtbot.waitActive(made):
        made.show()
        made.activateWindow()
    made.other.setFocus()
    made.talk.set_active(True)
    return made


def test_keeps_sound_from_before_the_press_and_after_the_release(console, qtbot):
    console.hear(1, RATE)
    qtbot.keyPress(console.other, SPACE)
    console.hear(2, RATE)
    qtbot.keyRelease(console.other, SPACE)
    assert not console.sent
    console.hear(3, DRAIN)
    [samples] = console.sent
    assert list(np.bincount(samples.astype(int))) == [0, PRE_ROLL, RATE, DRAIN]
    assert not console.clicks


def test_auto_repeat_does_not_split_a_transmission(console, qtbot):
    qtbot.keyPress(console.other, SPACE)
    for kind in (QEvent.Type.KeyRelease, QEvent.Type.KeyPress) * 3:
        repeat = QKeyEvent(kind, SPACE, Qt.KeyboardModifier.NoModifier, " ", True)
        QApplication.sendEvent(console.other, repeat)
        console.hear(1, RATE)
    assert console.talk.talking and not console.sent


def test_a_repeat_that_qt_did_not_mark_does_not_split_it_either(console, qtbot):
    for value in (1, 2):
        qtbot.keyPress(console.other, SPACE)
        console.hear(value, RATE)
        qtbot.keyRelease(console.other, SPACE)
    console.hear(2, DRAIN)
    assert [set(samples) for samples in console.sent] == [{1, 2}]


def test_the_next_transmission_holds_nothing_of_the_last(console, qtbot):
    for value in (1, 2):
        qtbot.keyPress(console.other, SPACE)
        console.hear(value, RATE)
        qtbot.keyRelease(console.other, SPACE)
        console.hear(value, DRAIN)
    assert [set(samples) for samples in console.sent] == [{1}, {2}]


def test_losing_focus_drops_the_transmission_and_the_key_works_again(console, qtbot, wait):
    qtbot.keyPress(console.other, SPACE)
    console.hear(1, RATE)
    elsewhere = QWidget()
    qtbot.addWidget(elsewhere)
    elsewhere.show()
    elsewhere.activateWindow()
    wait(lambda: not console.talk.talking)
    assert "nothing was sent" in console.problems[0] and not console.sent
    qtbot.keyPress(elsewhere, SPACE)
    assert not console.talk.talking
    qtbot.keyPress(console.other, SPACE)
    assert console.talk.talking


def test_typing_is_not_stolen_but_a_silent_key_talks_from_a_text_field(console, qtbot):
    console.field.setFocus()
    qtbot.keyClicks(console.field, "go around")
    assert console.field.text() == "go around" and not console.talk.talking
    console.workspace.choose(talk_key=int(Qt.Key.Key_F8))
    assert "F8" in console.button.text()
    qtbot.keyPress(console.field, Qt.Key.Key_F8)
    assert console.talk.talking


def test_enter_presses_buttons_while_space_talks(console, qtbot):
    qtbot.keyClick(console.other, Qt.Key.Key_Return)
    assert len(console.clicks) == 1


def test_the_button_talks_while_held(console, qtbot):
    qtbot.mousePress(console.button, Qt.MouseButton.LeftButton)
    console.hear(1, RATE)
    qtbot.mouseRelease(console.button, Qt.MouseButton.LeftButton)
    console.hear(1, DRAIN)
    assert [len(samples) for samples in console.sent] == [RATE + DRAIN]


def test_a_stuck_key_is_cut_off_at_the_limit(console, qtbot):
    qtbot.keyPress(console.other, SPACE)
    console.hear(1, 61 * RATE)
    qtbot.keyRelease(console.other, SPACE)
    console.hear(1, RATE)
    assert "60 s" in console.problems[0] and not console.sent


def test_the_key_is_left_alone_while_inactive(console, qtbot):
    console.talk.set_active(False)
    qtbot.keyClick(console.other, SPACE)
    assert len(console.clicks) == 1 and not console.talk.talking


def said_around_the_release(console, qtbot, before, after):
    """Seconds kept after the release. Each sound is (loudness, seconds), in a quiet room."""
    noise = np.random.default_rng(0)

    def play(sounds):
        for loudness, seconds in sounds:
            for _ in range(round(100 * seconds)):
                chunk = noise.normal(0, 0.001 + loudness, RATE // 100).astype(np.float32)
                console.workspace.microphone.chunk.emit(chunk)

    qtbot.keyPress(console.other, SPACE)
    play([(0, 0.3), (0.1, 1), *before])
    held = len(console.talk.so_far())
    qtbot.keyRelease(console.other, SPACE)
    play([*after, (0, 1)])
    [samples] = console.sent
    return (len(samples) - held) / RATE


@pytest.mark.parametrize(
    ("before", "after", "least", "most"),
    [
        pytest.param([(0, 0.1)], [], 0.08, 0.08, id="silent already"),
        pytest.param([(0, 0.2)], [(0.3, 0.02)], 0.08, 0.08, id="the key clicks"),
        pytest.param([], [(0.1, 0.3)], 0.3, 0.45, id="in a word"),
        pytest.param([], [(0, 0.1), (0.01, 0.15)], 0.25, 0.4, id="before the x of six"),
        pytest.param([], [(0.1, 3)], 0.58, 0.58, id="talks on"),
    ],
)
def test_sound_is_kept_until_the_word_has_ended(console, qtbot, before, after, least, most):
    assert least <= said_around_the_release(console, qtbot, before, after) <= most
