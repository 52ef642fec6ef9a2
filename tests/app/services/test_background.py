import threading

from PySide6.QtCore import QObject, Qt

from app.widgets import JobBar
from phrasebooks.errors import InputError
from tests.app.conftest import dispose


def test_work_runs_off_the_gui_thread_and_reports_on_it(workspace, wait):
    seen = []

    def work(progress):
        progress(0.5)
        return threading.current_thread()

    job = workspace.jobs.run(
        workspace, work, lambda on: seen.append((on, threading.current_thread()))
    )
    job.progressed.connect(seen.append)
    wait(lambda: len(seen) == 2)
    share, (worker, receiver) = seen
    assert share == 0.5
    assert worker is not receiver and receiver is threading.main_thread()


def test_cancel_stops_the_work_and_nothing_is_delivered(workspace, qtbot, wait):
    def endless(progress):
        while not threading.Event().wait(0.005):
            progress(0.1)

    outcomes = []
    bar = JobBar()
    qtbot.addWidget(bar)
    bar.follow(workspace.jobs.run(workspace, endless, outcomes.append, outcomes.append), "Working")
    qtbot.mouseClick(bar.cancel_button, Qt.MouseButton.LeftButton)
    wait(bar.isHidden)
    assert not outcomes and not workspace.jobs.busy


def test_a_result_is_not_delivered_to_a_closed_dialog(workspace, wait):
    owner, go, results = QObject(), threading.Event(), []
    workspace.jobs.run(owner, lambda progress: go.wait(), results.append)
    dispose(owner)
    go.set()
    wait(lambda: not workspace.jobs.busy)
    assert not results


def test_ordered_tasks_do_not_overtake(workspace, wait):
    results = []
    for delay in (0.05, 0):
        workspace.jobs.run(
            workspace,
            lambda _, d=delay: threading.Event().wait(d) or d,
            results.append,
            in_order=True,
        )
    wait(lambda: len(results) == 2)
    assert results == [0.05, 0]


def test_bad_input_is_a_sentence_and_a_surprise_is_logged(window, wait, home):
    def refuse(progress):
        raise InputError("the disk is full")

    window.workspace.jobs.run(window, refuse)
    wait(lambda: window.banner.text() == "The disk is full.")
    assert not (home / "errors.log").exists()
    window.workspace.jobs.run(window, lambda progress: 1 / 0)
    wait(lambda: str(home / "errors.log") in window.banner.text())
    assert "ZeroDivisionError" in (home / "errors.log").read_text()
