import threading

from PySide6.QtCore import QObject, Qt

from app.widgets import TaskBar
from phrasebooks.errors import InputError
from tests.app.conftest import dispose


def test_work_runs_off_the_gui_thread_and_reports_on_it(context, wait):
    seen = []

    def work(progress):
        progress(0.5)
        return threading.current_thread()

    task = context.tasks.run(
        context, work, lambda on: seen.append((on, threading.current_thread()))
    )
    task.progressed.connect(seen.append)
    wait(lambda: len(seen) == 2)
    share, (worker, receiver) = seen
    assert share == 0.5
    assert worker is not receiver and receiver is threading.main_thread()


def test_cancel_stops_the_work_and_nothing_is_delivered(context, qtbot, wait):
    def endless(progress):
        while not threading.Event().wait(0.005):
            progress(0.1)

    outcomes = []
    bar = TaskBar()
    qtbot.addWidget(bar)
    bar.follow(context.tasks.run(context, endless, outcomes.append, outcomes.append), "Working")
    qtbot.mouseClick(bar.cancel_button, Qt.MouseButton.LeftButton)
    wait(bar.isHidden)
    assert not outcomes and not context.tasks.busy


def test_a_result_is_not_delivered_to_a_closed_dialog(context, wait):
    owner, go, results = QObject(), threading.Event(), []
    context.tasks.run(owner, lambda progress: go.wait(), results.append)
    dispose(owner)
    go.set()
    wait(lambda: not context.tasks.busy)
    assert not results


def test_ordered_tasks_do_not_overtake(context, wait):
    results = []
    for delay in (0.05, 0):
        context.tasks.run(
            context,
            lambda _, d=delay: threading.Event().wait(d) or d,
            results.append,
            in_order=True,
        )
    wait(lambda: len(results) == 2)
    assert results == [0.05, 0]


def test_bad_input_is_a_sentence_and_a_surprise_is_logged(window, wait, home):
    def refuse(progress):
        raise InputError("the disk is full")

    window.context.tasks.run(window, refuse)
    wait(lambda: window.banner.text() == "The disk is full.")
    assert not (home / "errors.log").exists()
    window.context.tasks.run(window, lambda progress: 1 / 0)
    wait(lambda: str(home / "errors.log") in window.banner.text())
    assert "ZeroDivisionError" in (home / "errors.log").read_text()
