import pytest
from PySide6.QtCore import Qt

from app.widgets.forecast_panel import ForecastPanel
from phrasebooks import read_phrasebook
from tests.recognizer.small_speaker import voice
from tests.recognizer.wordwise.voices import voice_with

BOOK = read_phrasebook("#JSGF V1.0;\ngrammar g;\npublic <p> = (a | b | c | d)+;", "g")


@pytest.fixture
def panel(qtbot, workspace, wait):
    made = ForecastPanel(workspace.jobs)
    qtbot.addWidget(made)
    made.show()
    made.show_forecast(voice_with("abc"), BOOK)
    wait(lambda: made.forecast is not None)
    return made


def test_it_shows_the_share_the_three_models_and_what_is_missing(panel):
    assert f"{round(100 * panel.forecast.phrase_accuracy)}%" in panel.headline.text()
    assert len(panel.plot.listDataItems()) == 3
    assert panel.notes.text() == "Not recorded, so never recognized: d"


def test_the_weakest_word_is_offered_for_recording(panel, qtbot):
    with qtbot.waitSignal(panel.rerecord) as asked:
        qtbot.mouseClick(panel.record_button, Qt.MouseButton.LeftButton)
    assert asked.args == ["d"]


def test_a_weak_built_word_is_offered_too(panel, qtbot, wait):
    panel.show_forecast(voice("mel"), read_phrasebook("climb\nright\nride", "built"))
    wait(lambda: panel.forecast.built_words)
    assert "(not recorded)" in panel.words.currentItem().text(0)
    assert panel.record_button.text() == "Record this word"
    with qtbot.waitSignal(panel.rerecord) as asked:
        qtbot.mouseClick(panel.record_button, Qt.MouseButton.LeftButton)
    assert asked.args[0] in ("right", "ride")


def test_the_length_can_be_changed(panel, qtbot, wait):
    before = panel.forecast.phrase_accuracy
    qtbot.keyClick(panel.own_length, Qt.Key.Key_Space)
    qtbot.keyClick(panel.length, Qt.Key.Key_Down)
    wait(lambda: panel.forecast.length == 6)
    assert panel.forecast.phrase_accuracy > before


def test_clearing_drops_a_forecast_that_is_under_way(panel, workspace, wait):
    panel.show_forecast(voice_with("abcd"), BOOK)
    panel.clear()
    wait(lambda: not workspace.jobs.busy)
    assert panel.forecast is None
    assert not panel.plot.isVisible()
