import threading

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFileDialog

from app.look import theme
from app.pages.settings import backup
from app.services.preferences import Preferences, load_preferences
from training import model

LEFT = Qt.MouseButton.LeftButton


@pytest.fixture
def page(window):
    return window.open_page("settings")


def test_changes_hold_at_once_and_are_stored(page, qtbot, store):
    qtbot.keyClick(page.strictness, Qt.Key.Key_Right)
    qtbot.keyClick(page.word_by_word, Qt.Key.Key_Space)
    qtbot.keyClick(page.method, Qt.Key.Key_Down)
    qtbot.keyClick(page.alternatives, Qt.Key.Key_Up)
    qtbot.keyClick(page.language, Qt.Key.Key_End)
    qtbot.keyClick(page.theme, Qt.Key.Key_End)
    chosen = Preferences(
        strictness=0.6, word_by_word=True, method="mel", alternatives=6, language="ru", theme="dark"
    )
    assert page.workspace.preferences == load_preferences(store) == chosen
    assert theme.colors() is theme.DARK
    assert "next starts" in page.banner.text()


@pytest.mark.parametrize(
    ("key", "name"),
    [
        (Qt.Key.Key_Control, "Ctrl"),
        (Qt.Key.Key_F9, "F9"),
        (Qt.Key.Key_Escape, "Space"),
        (Qt.Key.Key_Tab, "Space"),
        (Qt.Key.Key_Space, "Space"),
    ],
)
def test_the_talk_key_is_chosen_by_pressing_it(page, qtbot, key, name):
    qtbot.mouseClick(page.talk_key, LEFT)
    qtbot.keyClick(page.talk_key, key)
    assert page.talk_key.text() == name


def test_lists_the_microphones_and_lets_go_on_leaving(virtual_microphone, page, qtbot, wait):
    wait(lambda: page.workspace.microphone.live)
    qtbot.keyClick(page.microphone, Qt.Key.Key_Down)
    assert page.workspace.preferences.microphone == "mic"
    page.leave()
    assert not page.workspace.microphone.live


def test_a_download_shows_progress_and_can_be_cancelled(page, qtbot, wait, monkeypatch, home):
    def never_ending(repository, name, release, folder, progress):
        while not threading.Event().wait(0.005):
            progress(0.25)

    monkeypatch.setattr(model, "fetch", never_ending)
    card, offer = page.model, page.window().model_offer
    wait(lambda: "Not installed" in card.state.text())
    qtbot.mouseClick(card.buttons.download, LEFT)
    assert offer.job_bar.isVisible() and not card.buttons.download.isEnabled()
    qtbot.mouseClick(offer.job_bar.cancel_button, LEFT)
    wait(card.buttons.download.isEnabled)
    assert not page.workspace.model.problem and not list(home.glob("models/*"))


def test_a_folder_without_the_model_is_explained(page, qtbot, wait, monkeypatch, tmp_path):
    monkeypatch.setattr(QFileDialog, "getExistingDirectory", lambda *_: str(tmp_path))
    qtbot.mouseClick(page.model.buttons.folder, LEFT)
    wait(lambda: "model.safetensors" in page.window().model_offer.text.text())


def test_backup_and_restore_are_one_action_each(page, qtbot, wait, monkeypatch, store, tmp_path):
    path = tmp_path / "class.zip"
    for dialog in ("getSaveFileName", "getOpenFileName"):
        monkeypatch.setattr(QFileDialog, dialog, lambda *_: (str(path), ""))
    monkeypatch.setattr(backup, "confirm", lambda *_: True)
    store.add_speaker("Anna")
    qtbot.mouseClick(page.data.backup_button, LEFT)
    wait(lambda: str(path) in page.data.banner.text())
    store.delete_speaker("Anna")
    page.workspace.choose(strictness=1.0)
    qtbot.mouseClick(page.data.restore_button, LEFT)
    wait(lambda: "restored" in page.data.banner.text())
    assert page.workspace.preferences.speaker == "Anna"
    assert page.strictness.value() == 5

    path.write_text("not a backup")
    qtbot.mouseClick(page.data.restore_button, LEFT)
    wait(lambda: "not a backup" in page.data.banner.text())
    assert store.has_speaker("Anna")


@pytest.mark.parametrize("folder", ["C:\\Users\\ann\\phrasebooks\\", "/gone/phrasebooks/"])
def test_the_chosen_book_is_found_in_a_backup_from_another_computer(store, folder):
    store.phrasebooks_folder.mkdir()
    (book := store.phrasebooks_folder / "tower.book").write_text("line up")
    store.set_setting("book", f"{folder}tower.book")
    assert load_preferences(store).book == str(book)
