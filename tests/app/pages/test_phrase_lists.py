"""The instructor's way with a book that needs no text editor."""

from pathlib import Path

import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtWidgets import QInputDialog

from phrasebooks import load_phrasebook
from training.exercise.files.catalogue import load_exercise
from training.exercise.session import Session

LEFT = Qt.MouseButton.LeftButton


@pytest.fixture
def open_page(window, wait, monkeypatch):
    monkeypatch.setattr(QInputDialog, "getText", lambda *_, **__: ("mine", True))

    def open_page():
        page = window.open_page("phrasebooks")
        wait(lambda: page.bench.findings)
        return page

    return open_page


def say_in_an_exercise(store, trainee, *texts):
    exercise = load_exercise("approach-en-easy")
    session = Session(store, trainee, exercise, load_phrasebook(exercise.phrasebook))
    for text in texts:
        session.transmit_text(text)
    session.finish()


def rows(table):
    columns = range(table.columnCount())
    return [[table.item(row, n).text() for n in columns] for row in range(table.rowCount())]


def click_tick(qtbot, table):
    box = table.visualItemRect(table.item(0, 0))
    qtbot.mouseClick(table.viewport(), LEFT, pos=QPoint(box.left() + 16, box.center().y()))


def accepts(book, text):
    return book.parse(book.spoken(text)) is not None


def test_a_search_finds_a_phrase_and_a_tick_teaches_it_in_a_copy(open_page, qtbot, wait):
    page = open_page()
    phrases = page.bench.phrases
    qtbot.keyClicks(phrases.search, "GO-around")
    ((_, example, rule),) = rows(phrases.table)
    assert example == "go around" and "4444" in rule
    assert phrases.table.item(0, 0).checkState() == Qt.CheckState.Unchecked
    click_tick(qtbot, phrases.table)
    wait(lambda: page.bench.findings)
    assert Path(page.book).name == "mine.book" and "phrasebook: mine" in page.banner.text()
    assert accepts(load_phrasebook(page.book), "BAW1 go around")
    click_tick(qtbot, phrases.table)
    wait(lambda: page.bench.findings)
    assert page.unsaved and not accepts(page.bench.findings.book, "BAW1 go around")
    qtbot.keyClicks(phrases.search, " zebra")
    assert phrases.hint.text() == "No phrase has these words."


def test_a_tick_goes_back_if_no_copy_is_made(open_page, qtbot, wait, monkeypatch):
    page = open_page()
    monkeypatch.setattr(QInputDialog, "getText", lambda *_, **__: ("", False))
    click_tick(qtbot, page.bench.phrases.table)
    wait(lambda: page.bench.findings)
    assert page.book == "approach-en"
    assert page.bench.phrases.table.item(0, 0).checkState() == Qt.CheckState.Checked


def test_a_form_says_what_is_wrong_and_then_adds_the_name(open_page, qtbot, wait):
    page = open_page()
    qtbot.mouseClick(page.bench.phrases.name_button, LEFT)
    form = page.additions.form
    form.kind.setCurrentIndex(form.kind.findData("airline"))
    qtbot.keyClicks(form.said, "Big Jet")
    qtbot.keyClick(form.said, Qt.Key.Key_Return)
    wait(lambda: "three Latin letters" in form.banner.text())
    qtbot.keyClicks(form.code, "bgj")
    qtbot.mouseClick(form.add_button, LEFT)
    wait(lambda: page.book != "approach-en")
    assert accepts(load_phrasebook(page.book), "big jet four five identified")


def test_what_trainees_said_is_listed_and_added_to_a_book(open_page, qtbot, wait, store):
    say_in_an_exercise(store, "Anna", "BAW121 rock your wings", "BAW121 go around", "BAW121 oops")
    say_in_an_exercise(store, "Boris", "DLH452 rock your wings", "BAW121 fly heading 370")
    page = open_page()
    untaught = page.bench.untaught
    page.bench.tabs.setCurrentWidget(untaught)
    assert rows(untaught.table) == [
        ["rock your wings", "2", "Boris, Anna"],
        ["oops", "1", "Anna"],
        ["go around", "1", "Anna"],
    ]
    qtbot.mouseClick(untaught.add_button, LEFT)
    assert page.additions.form.words.text() == "rock your wings"
    qtbot.mouseClick(page.additions.form.add_button, LEFT)
    wait(lambda: len(untaught.phrases) == 2)
    qtbot.mouseClick(untaught.dismiss_button, LEFT)
    wait(lambda: len(untaught.phrases) == 1)
    qtbot.mouseClick(untaught.add_button, LEFT)
    wait(lambda: not untaught.phrases)
    qtbot.mouseClick(page.save_button, LEFT)
    book = load_phrasebook(page.book)
    assert accepts(book, "BAW1 rock your wings") and accepts(book, "BAW1 go around")
    assert not untaught.add_button.isEnabled()
