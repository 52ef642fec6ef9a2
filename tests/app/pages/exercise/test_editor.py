import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtWidgets import QInputDialog, QMessageBox

from app.pages.exercise import authoring
from app.pages.exercise.editor import open_exercise
from app.pages.exercise.editor import view as editor_view
from app.shell.window import MainWindow
from phrasebooks import InputError
from tests.app.conftest import dispose
from training.airspace.geometry import Point
from training.exercise.editing import draft
from training.exercise.editing.draft import unsaved_exercises
from training.exercise.files.catalogue import load_exercise
from training.home import DISK_FULL

LEFT, KEY, MODIFIER = Qt.MouseButton.LeftButton, Qt.Key, Qt.KeyboardModifier
MINE = """# For Monday
format: 1
title: Head on
phrasebook: approach-en
duration: 5:00
seed: 7  # no field of the form

[fix TANGO]
at: 045/20

[flight BAW121]
at: 090/15  # from the east
level: FL100
tasks: identify

[flight DLH452]
at: 270/15
level: FL100
"""


@pytest.fixture
def path(page, store):
    (store.exercises_folder / "mine.exercise").write_text(MINE)
    return store.exercises_folder / "mine.exercise"


@pytest.fixture
def settled(page, wait):
    """Until the text has been read and flown."""

    def done():
        opened = page.editor.open
        page.editor.map.repaint()
        busy = page.workspace.jobs.busy or page.editor.map.backdrop.busy
        return opened.checked.source == opened.source and not busy

    return lambda: wait(done)


@pytest.fixture
def editor(page, path, choose, click, settled, monkeypatch):
    monkeypatch.setattr(open_exercise, "PAUSE_MS", 1)
    page.chooser.refresh()
    choose("mine")
    click(page.chooser.edit_button)
    settled()
    return page.editor


@pytest.fixture
def retype(qtbot, settled):
    def type_over(field, text):
        field.setFocus()
        qtbot.keyClick(field, KEY.Key_A, MODIFIER.ControlModifier)
        qtbot.keyClicks(field, text)
        settled()

    return type_over


@pytest.fixture
def drag(qtbot, settled):
    def pull(widget, start, end):
        qtbot.mousePress(widget, LEFT, pos=start)
        qtbot.mouseMove(widget, end)
        qtbot.mouseRelease(widget, LEFT, pos=end)
        settled()

    return pull


def pixel(editor, x, y):
    return editor.map.view.pixel(Point(x, y)).toPoint()


def pick(qtbot, field, caption):
    field.showPopup()
    field.view().setCurrentIndex(field.model().index(field.findText(caption), 0))
    qtbot.keyClick(field.view(), KEY.Key_Return)


def test_dragging_moves_and_turns_a_flight_and_the_rest_of_the_file_stays(
    editor, path, drag, click
):
    drag(editor.map, pixel(editor, 15, 0), pixel(editor, 14.3, 14))
    knob = editor.map.knob(editor.map.flights["BAW121"]).toPoint()
    drag(editor.map, knob, pixel(editor, 14.14, -20))
    assert path.read_text() == MINE
    click(editor.save_button)
    expected = MINE.replace("090/15", "TANGO").replace("identify", "identify\nheading: 180")
    assert path.read_text() == expected


def test_a_flight_is_placed_and_filled_in_without_writing_text(
    editor, path, qtbot, click, retype, settled
):
    form = editor.flight_form
    editor.time_bar.slider.setValue(90)
    click(editor.add_button)
    qtbot.mouseClick(editor.map, LEFT, pos=pixel(editor, 0, -30))
    qtbot.mouseDClick(editor.map, LEFT, pos=pixel(editor, 0, -30))  # as some people click
    settled()
    assert editor.list.count() == 3
    retype(form.callsign, "ein63")
    pick(qtbot, form.fields["type"], "B738")
    pick(qtbot, form.fields["level"], "FL140")
    qtbot.mouseClick(editor.map, LEFT, MODIFIER.ShiftModifier, pixel(editor, 14, 14))
    for task in ("Hold at", "Level", "Hand to"):
        pick(qtbot, form.tasks.adder, task)
    pick(qtbot, form.tasks.rows[1].field, "FL60")
    click(form.tasks.rows[0].remove_button)
    click(editor.save_button)
    flight = load_exercise(path).flights[2]
    assert (flight.callsign, flight.type, flight.time) == ("EIN63", "B738", 90)
    assert flight.position == pytest.approx(Point(0, -30), abs=0.2)
    assert (flight.level.value, flight.route) == (140, ("TANGO",))
    assert [task.kind for task in flight.tasks] == ["level", "contact"]
    assert flight.tasks[0].value == 60 and path.read_text().startswith(MINE)


def test_the_slider_flies_the_traffic_and_marks_its_conflicts(editor, qtbot, click, retype):
    slider = editor.time_bar.slider
    qtbot.mouseClick(slider, LEFT, pos=QPoint(round(slider.x_of(60)), slider.height() // 2))
    assert editor.map.picture.targets[0].track.position.x == pytest.approx(10.2, abs=0.4)
    click(editor.time_bar.conflict_button)
    assert slider.marks == [slider.value()]
    assert {blip.tone for blip in editor.map.blips.values()} == {"error"}
    retype(editor.flight_form.fields["level"], "FL110")
    assert not slider.marks and not editor.map.picture.conflicts


def test_undo_takes_back_each_kind_of_change_from_wherever_the_focus_is(
    editor, qtbot, click, retype
):
    click(editor.copy_button)
    level = editor.flight_form.fields["level"]
    retype(level, "FL250")
    editor.list.setCurrentRow(0)
    editor.list.setFocus()
    qtbot.keyClick(editor.list, KEY.Key_Delete)
    assert editor.open.callsigns[0] == "DLH452"
    for field in (editor.flight_form.callsign, level, editor.map):
        field.setFocus()
        qtbot.keyClick(field, KEY.Key_Z, MODIFIER.ControlModifier)
    assert editor.text.value == MINE and not editor.undo_button.isEnabled()
    click(editor.redo_button)
    assert editor.list.count() == 3


def test_a_wrong_value_is_explained_at_its_field_and_not_saved(page, editor, path, click, retype):
    retype(editor.flight_form.fields["speed"], "<b>9</b>")
    assert editor.status.text() == 'BAW121: "<b>9</b>" should look like 250.'
    assert editor.status.textFormat() == Qt.TextFormat.PlainText
    assert set(editor.map.flights) == {"BAW121", "DLH452"}
    editor.list.setCurrentRow(1)
    click(editor.save_button)
    assert "not saved" in page.banner.text() and path.read_text() == MINE
    assert editor.open.selected == 0 and editor.flight_form.fields["speed"].hasFocus()


def test_a_file_that_no_form_can_show_opens_at_its_line(page, path, click, wait, qtbot, settled):
    path.write_text(MINE.replace("level: FL100\ntasks", "level FL100\ntasks"))
    page.chooser.refresh()
    wait(lambda: not page.workspace.jobs.busy)
    page.chooser.list.setCurrentRow(page.chooser.list.count() - 1)
    click(page.chooser.edit_button)
    settled()
    assert page.editor.text.textCursor().selectedText() == "level FL100"
    qtbot.keyClicks(page.editor.text, "level: FL100")
    qtbot.keyClick(page.editor.text, KEY.Key_S, MODIFIER.ControlModifier)
    assert path.read_text() == MINE and page.editor.list.count() == 2


def test_changes_outlive_another_page_and_a_closed_window(
    page, editor, window, store, qtbot, click
):
    qtbot.keyClicks(editor.flight_form.fields["speed"], "210")
    window.open_page("settings")
    assert window.open_page("exercise").view is editor
    qtbot.keyClicks(editor.flight_form.fields["to"], "EGLL")
    assert window.close()
    again = MainWindow(store)
    page = again.open_page("exercise")
    assert "mine.exercise" in page.banner.text()
    page.banner.action_button.click()
    assert [page.editor.open.source.get(0, key) for key in ("speed", "to")] == ["210", "EGLL"]
    again.shut_down()
    dispose(again)


def test_changes_are_on_disk_before_any_crash(editor, path, retype):
    retype(editor.flight_form.fields["speed"], "210")
    assert draft.Draft(path).now.get(0, "speed") == "210" and path.read_text() == MINE


def test_the_window_asks_before_closing_if_changes_cannot_be_kept(
    page, editor, window, click, monkeypatch
):
    def full_disk(path, text):
        raise InputError(DISK_FULL, path)

    monkeypatch.setattr(draft, "_write", full_disk)
    monkeypatch.setattr(editor_view, "confirm", lambda *_: False)
    click(editor.copy_button)
    assert "disk is full" in page.banner.text() and not window.close()


@pytest.mark.parametrize(("answer", "flights"), [("Save", 1), ("Discard", 2)])
def test_closing_the_editor_asks(page, editor, path, click, monkeypatch, answer, flights):
    answers = iter((QMessageBox.StandardButton.Cancel, QMessageBox.StandardButton[answer]))
    monkeypatch.setattr(QMessageBox, "question", lambda *_: next(answers))
    click(editor.remove_button)
    click(editor.close_button)
    assert page.view is editor
    click(editor.close_button)
    assert page.view is page.chooser and not unsaved_exercises(path.parent)
    assert len(load_exercise(path).flights) == flights


def test_another_programs_changes_are_not_replaced_unasked(editor, path, click, monkeypatch):
    monkeypatch.setattr(editor_view, "confirm", lambda *_: False)
    click(editor.remove_button)
    path.write_text(MINE + "speed: 200\n")
    click(editor.save_button)
    assert path.read_text().endswith("speed: 200\n")


def test_a_shipped_exercise_is_copied_changed_and_deleted(
    page, choose, click, retype, wait, monkeypatch
):
    choose("landing-en")
    assert not page.chooser.edit_button.isVisible() and not page.chooser.delete_button.isVisible()
    monkeypatch.setattr(QInputDialog, "getText", lambda *_, **__: ("copy", True))
    click(page.chooser.copy_button)
    page.editor.tabs.setCurrentWidget(page.editor.exercise_form)
    retype(page.editor.exercise_form.fields["title"], "My own")
    click(page.editor.save_button)
    click(page.editor.close_button)
    wait(lambda: page.chooser.heading.text() == "My own")
    monkeypatch.setattr(authoring, "confirm", lambda *_: True)
    click(page.chooser.delete_button)
    wait(lambda: "copy" not in [getattr(item, "name", "") for item in page.chooser.items])
