import threading

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialog, QFileDialog, QLabel

from app.pages.airspace import import_dialog
from app.pages.airspace import page as page_module
from training.airspace.files.catalogue import airspace_files, load_airspace
from training.exercise.editing.draft import unsaved_exercises
from training.exercise.files.catalogue import load_exercise

LEFT = Qt.MouseButton.LeftButton
TWO_AIRPORTS = """[INFO]
<b>Bold</b> & sons
ZZAA_APP
ZZAA
N047.00.00.000
W030.00.00.000
60
41
0
1
[AIRPORT]
ZZAA 118.100 N047.00.00.000 W030.00.00.000 D
ZZBB 119.100 N047.20.00.000 W030.00.00.000 D
[RUNWAY]
09 27 090 270 N047.00.00.000 W030.01.00.000 N047.00.00.000 W029.59.00.000 ZZAA
18 36 180 360 N047.21.00.000 W030.00.00.000 N047.19.30.000 W030.00.00.000 ZZBB
[FIXES]
TANGO N047.10.00.000 W029.40.00.000
COBRA nowhere at all
[GEO]
N047.05.00.000 W030.20.00.000 N047.15.00.000 W030.10.00.000 coast
"""


@pytest.fixture
def click(qtbot, window, wait):
    """And waits for the work that it starts."""

    def press(widget):
        qtbot.mouseClick(widget, LEFT)
        wait(lambda: not window.workspace.jobs.busy)

    return press


@pytest.fixture
def page(window, wait):
    made = window.open_page("airspace")
    wait(lambda: not window.workspace.jobs.busy)
    return made


@pytest.fixture
def open_file(page, click, tmp_path, monkeypatch):
    """Gives the dialog that then shows."""

    def choose(text=TWO_AIRPORTS, name="two.sct"):
        (tmp_path / name).write_text(text)
        monkeypatch.setattr(QFileDialog, "getOpenFileName", lambda *_: (str(tmp_path / name), ""))
        click(page.import_button)
        return dialog_of(page)

    return choose


@pytest.fixture
def imported(open_file, click):
    dialog = open_file()
    dialog.airport.setCurrentIndex(dialog.airport.findData("ZZBB"))
    click(dialog.import_button)


def dialog_of(page):
    return next(each for each in page.findChildren(QDialog) if each.isVisible())


def test_a_file_with_several_airports_asks_which(open_file, qtbot):
    dialog = open_file()
    assert dialog.airport.count() == 2 and not dialog.import_button.isEnabled()
    qtbot.keyClick(dialog.airport, Qt.Key.Key_Down)
    assert dialog.import_button.isEnabled() and dialog.name.text() == "zzaa"


def test_an_import_is_listed_drawn_and_reported(page, imported):
    assert page.selected == "zzbb" and set(load_airspace("zzbb").runways) == {"18", "36"}
    report = page.report.toPlainText()
    assert page.report.isVisible() and "Fixes: 1" in report and "two.sct, line 19" in report
    assert "No SIDs" in report and "TANGO" in page.contents.toPlainText()
    assert "coast" in page.scope.chart.segments
    assert all(each.textFormat() == Qt.TextFormat.PlainText for each in page.findChildren(QLabel))


def test_a_file_that_is_no_airspace_gets_one_sentence(open_file):
    dialog = open_file("{ not json", "bad.json")
    assert "bad.json, line 1" in dialog.banner.text() and not dialog.import_button.isEnabled()


def test_a_cancelled_import_saves_nothing(page, open_file, qtbot, click, wait, monkeypatch):
    began, cancelled = threading.Event(), threading.Event()
    build = import_dialog.build_airspace

    def slow_build(*arguments):
        built = build(*arguments)
        began.set()
        cancelled.wait(30)
        return built

    monkeypatch.setattr(import_dialog, "build_airspace", slow_build)
    dialog, before = open_file(), airspace_files()
    dialog.airport.setCurrentIndex(0)
    qtbot.mouseClick(dialog.import_button, LEFT)
    wait(began.is_set)
    qtbot.mouseClick(dialog.job_bar.cancel_button, LEFT)
    cancelled.set()
    wait(lambda: not page.workspace.jobs.busy)
    assert airspace_files() == before


def test_an_airspace_is_neither_replaced_nor_deleted_unasked(
    page, imported, open_file, click, monkeypatch
):
    monkeypatch.setattr(import_dialog, "confirm", lambda *_: False)
    dialog = open_file()
    dialog.airport.setCurrentIndex(0)
    dialog.name.setText("ZZBB")
    click(dialog.import_button)
    assert load_airspace("zzbb").airport == "ZZBB"
    dialog.reject()
    for agreed in (False, True):
        monkeypatch.setattr(page_module, "confirm", lambda *_, agreed=agreed: agreed)
        click(page.delete_button)
        assert ("zzbb" in airspace_files()) != agreed
    assert not page.delete_button.isVisible()  # the shipped one is showing


def test_a_damaged_airspace_is_listed_with_its_cause(page, imported, wait):
    airspace_files()["zzbb"].write_text("format: 1\ncolour: red\n")
    page.refresh("zzbb")
    wait(lambda: not page.workspace.jobs.busy)
    assert "line 2" in page.facts.text() and not page.generate_button.isEnabled()


def test_traffic_is_generated_for_an_import(page, imported, window, click, store):
    click(page.generate_button)
    dialog = dialog_of(window.current)
    dialog.flights.setValue(3)
    dialog.runway.setCurrentText("18")
    dialog.mix.setCurrentIndex(1)
    for part in dialog.parts:
        part.setValue(0)
    click(dialog.go_button)
    assert dialog.banner.isVisible()
    dialog.parts[0].setValue(1)
    click(dialog.go_button)
    exercise = window.current.chooser.item
    assert exercise == load_exercise("zzbb-approach-1", store.exercises_folder)
    assert list(exercise.sector.runways) == ["18"] and len(exercise.flights) == 3
    assert all("establish" in {task.kind for task in each.tasks} for each in exercise.flights)


def test_a_new_exercise_begins_empty_and_is_saved_with_its_first_flight(
    page, window, click, qtbot, store
):
    click(page.new_button)
    dialog = dialog_of(window.current)
    dialog.name.setText("landing-en")
    click(dialog.go_button)
    assert "already" in dialog.banner.text()
    dialog.name.setText("Monday")
    click(dialog.go_button)
    editor, path = window.current.editor, store.exercises_folder / "Monday.exercise"
    click(editor.save_button)
    assert "no traffic yet" in window.current.banner.text()
    assert not path.exists() and unsaved_exercises(path.parent) == [path]
    qtbot.mouseDClick(editor.map, LEFT, pos=editor.map.rect().center() / 2)
    click(editor.save_button)
    assert load_exercise(path).airspace == page.selected


def test_the_exercises_that_need_an_airspace_are_named(
    page, imported, open_file, click, store, monkeypatch
):
    store.exercises_folder.mkdir()
    text = "format: 2\nairspace: ZZBB\nrunway: 18\nphrasebook: approach-en\n"
    (store.exercises_folder / "monday.exercise").write_text(text)
    asked = []
    monkeypatch.setattr(page_module, "confirm", lambda _, question, verb: asked.append(question))
    click(page.delete_button)
    assert "monday" in asked[0]
    monkeypatch.setattr(import_dialog, "confirm", lambda *_: True)
    dialog = open_file()
    dialog.airport.setCurrentIndex(0)
    dialog.name.setText("zzbb")
    click(dialog.import_button)
    assert "monday.exercise, line 3" in page.banner.text()
