import numpy as np
import pytest
from PySide6.QtCore import Qt

from app.audio.microphone import Microphone
from phrasebooks import load_phrasebook
from tests.recordings import write_book
from tests.synthetic import say
from tests.training.enrollment.sounds import in_room, silence
from training.enrollment import endpointer
from training.enrollment.checks import Fault
from training.enrollment.script import make_script

LEFT = Qt.MouseButton.LeftButton


@pytest.fixture
def script(window, tmp_path):
    book = write_book(tmp_path, ["turn left", "turn right"])
    window.workspace.choose(book=str(book))
    return [prompt.text for prompt in make_script(load_phrasebook(book))]


class Reader:
    """Starts the wizard for Ann, and reads what it shows through `play`."""

    def __init__(self, window, qtbot, wait, play):
        self.page = window.open_page("speakers", "new")
        self.wizard, self.store = self.page.wizard, window.workspace.store
        self._wait, self._play, self._heard = wait, play, []
        self.wizard.listener.heard.connect(self._heard.append)
        qtbot.keyClicks(self.page.form.name, "Ann")
        qtbot.keyClick(self.page.form.name, Qt.Key.Key_Return)

    @property
    def prompt(self):
        self._wait(lambda: self.wizard.listener.listening)
        return self.wizard.step.card.prompt.text()

    @property
    def advice(self):
        return self.wizard.step.card.advice.text()

    @property
    def takes(self):
        return [take.text for take in self.store.takes("Ann")]

    def read(self, instead=None, gain=1):
        prompt, count = self.prompt, len(self._heard)
        speech = say((instead or prompt).split(), seed=count, pace=0.8, silence=0.05)
        self._play(np.concatenate([silence(0.1), gain * speech]))
        self._wait(lambda: len(self._heard) > count)
        return prompt

    def read_to_the_finish(self):
        prompts = []
        while self.prompt and self.wizard.step is self.wizard.reading:
            prompts.append(self.read())
        return prompts


@pytest.fixture
def reader(window, script, qtbot, wait, monkeypatch):
    """Without a device, and so faster than real time."""
    monkeypatch.setattr(Microphone, "acquire", lambda *_: None)
    chunk = window.workspace.microphone.chunk
    return Reader(window, qtbot, wait, lambda speech: chunk.emit(in_room(speech, silence(10))))


def test_the_whole_wizard_over_a_microphone(
    virtual_microphone, window, script, qtbot, wait, monkeypatch
):
    reader = Reader(window, qtbot, wait, virtual_microphone.play)
    wizard, microphone = reader.wizard, window.workspace.microphone
    wait(lambda: microphone.live)
    reader.read()
    assert reader.read() == script[0]

    with monkeypatch.context() as impatient:
        impatient.setattr(endpointer, "WAIT_FOR_SPEECH", 100)
        wait(lambda: wizard.session.step.fault is Fault.SILENT)
    assert "Nothing was heard" in reader.advice

    virtual_microphone.unplug()
    wait(lambda: wizard.reading.paused and not microphone.live)
    assert reader.takes == script[:1]
    virtual_microphone.plug()
    wait(lambda: microphone.live and not wizard.reading.paused)

    assert reader.read(instead="turn") == script[1] == "left"
    assert [reader.read() for _ in script[2:]] == script[2:]
    assert reader.prompt == "left"
    assert "did not sound like" in reader.advice
    reader.read_to_the_finish()
    assert sorted(reader.takes) == sorted(script)
    assert wizard.finish.verdict.text() == "Ann is ready for book"

    phrase = reader.read()
    wait(wizard.finish.results.text)
    assert wizard.finish.results.text() == f"✓ {phrase}"


def test_the_microphone_check_advises_and_can_be_overruled(reader, qtbot, script):
    check = reader.wizard.check
    reader.read(gain=30)
    assert "Too loud" in reader.advice
    reader.read(gain=0)
    assert "Too quiet" in reader.advice
    qtbot.mouseClick(check.skip_button, LEFT)
    assert reader.prompt == script[0]


def test_without_a_microphone_the_wizard_says_so(window, script, qtbot, wait):
    reader = Reader(window, qtbot, wait, None)
    wait(lambda: window.workspace.microphone.problem)
    assert reader.advice == window.workspace.microphone.problem
    assert not reader.wizard.check.skip_button.isEnabled()
    qtbot.keyClick(reader.wizard, Qt.Key.Key_Escape)
    wait(reader.page.empty.isVisible)


def test_the_keys_go_back_listen_and_pause(reader, window, qtbot, wait, script, monkeypatch):
    played, reading = [], reader.wizard.reading
    monkeypatch.setattr(window.workspace.player, "play", played.append)
    for _ in range(3):
        reader.read()
    qtbot.keyClick(reading, Qt.Key.Key_L)
    wait(lambda: played)
    assert np.array_equal(played[0], reader.store.take_samples(reader.store.takes("Ann")[-1].id))
    qtbot.keyClick(reading, Qt.Key.Key_Space)
    wait(lambda: reading.paused and not reader.wizard.listener.listening)
    qtbot.keyClick(reading, Qt.Key.Key_R)
    assert reader.prompt == script[2]
    qtbot.keyClick(reading, Qt.Key.Key_Left)
    wait(lambda: reader.prompt == script[1])
    reader.read()
    assert (reader.prompt, reader.takes) == (script[2], script[:2])


def test_a_speaker_who_has_left_pauses_the_wizard(reader):
    reader.read()
    for _ in range(3):
        reader.read(gain=0)
    assert reader.wizard.reading.paused
    assert reader.store.speakers() == []


def test_a_closed_wizard_resumes_at_the_next_prompt(reader, qtbot, wait, script):
    for _ in range(3):
        reader.read()
    qtbot.mouseClick(reader.wizard.close_button, LEFT)
    books = reader.page.overview.books
    wait(books.enroll_button.isEnabled)
    assert books.list.currentItem().text(1) == f"Begun; prompts left: {len(script) - 2}"
    qtbot.mouseClick(books.enroll_button, LEFT)
    reader.read()
    assert reader.read_to_the_finish() == script[2:]
    qtbot.mouseClick(reader.wizard.finish.done_button, LEFT)
    wait(lambda: books.list.currentItem().text(1) == "Ready")


def test_missed_test_phrases_lead_to_more_takes(reader, qtbot, wait, script):
    reader.read()
    reader.read_to_the_finish()
    finish = reader.wizard.finish
    assert not finish.more_button.isEnabled()
    for _ in range(2):
        reader.read(instead={"turn left": "turn right", "turn right": "turn left"}[reader.prompt])
    wait(lambda: "not quite ready" in finish.verdict.text())
    qtbot.mouseClick(finish.more_button, LEFT)
    assert set(reader.read_to_the_finish()) == {"left", "right", "turn left", "turn right"}
    assert len(reader.takes) == len(script) + 4


def test_a_word_is_recorded_again_from_the_list(reader, qtbot, wait, script):
    reader.read()
    reader.read_to_the_finish()
    qtbot.mouseClick(reader.wizard.finish.done_button, LEFT)
    overview = reader.page.overview
    overview.tabs.setCurrentWidget(overview.words)
    qtbot.mouseClick(overview.words.again_button, LEFT)
    assert reader.read() == "left"
    wait(overview.isVisible)
    assert reader.takes == [*(text for text in script if text != "left"), "left"]
