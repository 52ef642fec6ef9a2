import numpy as np
import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFileDialog, QInputDialog, QMessageBox, QPushButton

from app.pages.speakers import actions
from app.widgets.enroll_dialog import EnrollDialog
from tests.recordings import write_book
from tests.training.enrollment.sounds import good_take
from training.enrollment.adaptation import adapt, adapted_takes
from training.enrollment.demo import DEMO_SPEAKER
from training.enrollment.speaker_file import export_speaker
from training.store import NewTake

LEFT = Qt.MouseButton.LeftButton


@pytest.fixture
def page(window, store):
    texts = ["one", "one two"]
    store.add_takes("Ann", [NewTake(good_take(n).samples, text) for n, text in enumerate(texts)])
    window.workspace.speakers_changed.emit()
    return window.open_page("speakers")


def names(store):
    return [speaker.name for speaker in store.speakers()]


def answer_with(monkeypatch, caption):
    def press(box):
        next(each for each in box.buttons() if each.text() == caption).click()

    monkeypatch.setattr(QMessageBox, "exec", press)


def test_the_empty_page_offers_the_synthetic_demo(window, qtbot, wait):
    page = window.open_page("speakers")
    qtbot.mouseClick(page.empty.findChildren(QPushButton)[-1], LEFT)
    books = page.overview.books.list
    wait(books.currentItem)
    assert page.overview.name.text() == DEMO_SPEAKER
    assert "synthetic" in page.overview.summary.text()
    assert [books.currentItem().text(column) for column in (0, 1)] == ["approach-en", "Ready"]
    assert not page.overview.books.enroll_button.isEnabled()


@pytest.mark.parametrize(("name", "problem"), [(" ", "needs a name"), ("ann", "already")])
def test_a_new_speaker_needs_a_name_of_their_own(page, qtbot, name, problem):
    qtbot.mouseClick(page.overview.new_button, LEFT)
    qtbot.keyClicks(page.form.name, name)
    qtbot.mouseClick(page.form.start_button, LEFT)
    assert problem in page.form.problem.text()


def test_rename_then_delete(page, store, qtbot, wait, monkeypatch):
    monkeypatch.setattr(QInputDialog, "getText", lambda *_, **__: ("<b>Anna</b>", True))
    qtbot.mouseClick(page.overview.rename_button, LEFT)
    assert names(store) == [page.overview.name.text()] == ["<b>Anna</b>"]
    monkeypatch.setattr(actions, "confirm", lambda *_: True)
    qtbot.mouseClick(page.overview.delete_button, LEFT)
    wait(page.empty.isVisible)
    assert names(store) == []
    assert "left alone" in page.banner.text()


def test_export_then_import_beside_the_original(page, store, qtbot, wait, monkeypatch, tmp_path):
    path = tmp_path / "Ann.atcspeaker"
    monkeypatch.setattr(QFileDialog, "getSaveFileName", lambda *_: (str(tmp_path / "Ann"), ""))
    monkeypatch.setattr(QFileDialog, "getOpenFileName", lambda *_: (str(path), ""))
    answer_with(monkeypatch, "Keep both")
    monkeypatch.setattr(QInputDialog, "getText", lambda *_, **__: ("Ann 2", True))
    qtbot.mouseClick(page.overview.export_button, LEFT)
    wait(lambda: "saved" in page.banner.text())
    qtbot.mouseClick(page.overview.import_button, LEFT)
    wait(lambda: page.overview.name.text() == "Ann 2")

    path.write_bytes(path.read_bytes()[:-100])
    qtbot.mouseClick(page.overview.import_button, LEFT)
    wait(lambda: "damaged" in page.banner.text())
    assert [(each.name, each.takes) for each in store.speakers()] == [("Ann", 2), ("Ann 2", 2)]


@pytest.mark.parametrize(("answer", "takes"), [("Cancel", 1), ("Replace", 2)])
def test_importing_a_name_that_exists_asks(
    page, store, qtbot, wait, monkeypatch, tmp_path, answer, takes
):
    export_speaker(store, "Ann", path := tmp_path / "Ann.atcspeaker")
    store.delete_takes([store.takes("Ann")[0].id])
    monkeypatch.setattr(QFileDialog, "getOpenFileName", lambda *_: (str(path), ""))
    answer_with(monkeypatch, answer)
    qtbot.mouseClick(page.overview.import_button, LEFT)
    wait(lambda: not page.workspace.jobs.busy)
    assert [(each.name, each.takes) for each in store.speakers()] == [("Ann", takes)]


def test_recordings_are_enrolled_from_here_too(page, qtbot):
    qtbot.mouseClick(page.overview.list_button, LEFT)
    assert page.findChild(EnrollDialog).isVisible()


def test_a_word_is_heard_in_its_shortest_take(page, qtbot, monkeypatch):
    played = []
    monkeypatch.setattr(page.workspace.player, "play", played.append)
    qtbot.mouseClick(page.overview.words.listen_button, LEFT)
    assert np.allclose(played[0], good_take(0).samples, atol=1e-4)


def test_what_was_learned_is_listed_and_undone(page, store, qtbot):
    for seed, word in enumerate(["one", "two"], 5):
        adapt(store, "Ann", good_take(seed).samples, [word])
    page.workspace.speakers_changed.emit()
    learned = page.overview.learned
    assert learned.list.topLevelItem(0).text(0) == "two"
    qtbot.mouseClick(learned.undo_button, LEFT)
    assert [take.text for take in adapted_takes(store, "Ann")] == ["one"]
    assert learned.list.topLevelItemCount() == 1


def test_the_forecast_leads_to_recording_a_weak_word(anna, window, qtbot, wait):
    window.workspace.speakers_changed.emit()
    page = window.open_page("speakers")
    tab = page.overview.forecast
    page.overview.tabs.setCurrentWidget(tab)
    wait(lambda: tab.panel.forecast)
    weakest = tab.panel.words.currentItem().text(0)
    qtbot.mouseClick(tab.panel.record_button, LEFT)
    wait(lambda: page.wizard.step)
    assert page.wizard.reading.card.prompt.text() == weakest


def test_a_built_word_is_told_apart_heard_and_recorded(page, qtbot, wait, monkeypatch, tmp_path):
    played, words, books = [], page.overview.words, page.overview.books.list
    monkeypatch.setattr(page.workspace.player, "play", played.append)
    page.workspace.choose(book=str(write_book(tmp_path, ["one", "zagreb"])))
    page.workspace.speakers_changed.emit()
    page.overview.tabs.setCurrentWidget(words)
    wait(lambda: words.list.topLevelItemCount() == 3)
    qtbot.keyClick(words.list, Qt.Key.Key_End)
    assert [words.list.currentItem().text(n) for n in (0, 1)] == [
        "zagreb",
        "Built from its spelling",
    ]
    wait(lambda: books.currentItem() and books.currentItem().text(2) == "Recorded: 1, built: 1")
    assert books.currentItem().text(1) == "Too little speech in this language"
    qtbot.mouseClick(words.listen_button, LEFT)
    wait(lambda: played)
    assert np.abs(played[0]).max() > 0.1
    qtbot.mouseClick(words.again_button, LEFT)
    wait(lambda: page.wizard.step)
    assert page.wizard.reading.card.prompt.text() == "zagreb"
