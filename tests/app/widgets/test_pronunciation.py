from PySide6.QtCore import Qt

from app.widgets.pronunciation import PronunciationBox
from phrasebooks import read_phrasebook
from training.recordings.audio import RATE


def test_a_typed_name_is_shown_and_heard(workspace, qtbot, wait, monkeypatch):
    played, box = [], PronunciationBox(workspace)
    qtbot.addWidget(box)
    monkeypatch.setattr(workspace.player, "play", played.append)
    box.set_book(read_phrasebook("direct tango", "fixes"))
    qtbot.keyClicks(box.name, "Rance")
    assert box.phones.text() == "/ɹˈæns/"
    qtbot.mouseClick(box.listen_button, Qt.MouseButton.LeftButton)
    wait(lambda: played)
    assert len(played[0]) > 0.3 * RATE
    qtbot.keyClicks(box.name, "&")
    assert "cannot be read aloud" in box.phones.text()
    assert not box.listen_button.isEnabled()
