"""Work off the GUI thread, with progress and cancel."""

import threading
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from typing import Any, TypeVar

import shiboken6
from PySide6.QtCore import QObject, Qt, Signal

T = TypeVar("T")
Progress = Callable[[float], None]


class Cancelled(Exception):
    """Ends the work of a cancelled job. Its next report of progress raises it."""


class Job(QObject):
    """One piece of work. Its public signals arrive on the GUI thread."""

    progressed = Signal(float)  # 0 to 1
    ended = Signal()  # in any way: done, failed or cancelled
    _reported = Signal(float)
    _returned = Signal()

    def __init__(
        self,
        owner: QObject,
        work: Callable[[Progress], Any],
        done: Callable[[Any], object] | None,
        failed: Callable[[Exception], object],
    ) -> None:
        super().__init__()
        self.running = True
        self._owner, self._work, self._done, self._failed = owner, work, done, failed
        self._cancelled = threading.Event()
        self._share = -1.0
        self._result: Any = None
        self._error: Exception | None = None
        self._reported.connect(self.progressed, Qt.ConnectionType.QueuedConnection)
        self._returned.connect(self._deliver, Qt.ConnectionType.QueuedConnection)

    def cancel(self) -> None:
        """Stop at the next report of progress. Neither `done` nor `failed` is called."""
        self._cancelled.set()

    def execute(self) -> None:
        try:
            if not self._cancelled.is_set():
                self._result = self._work(self._report)
        except Exception as error:  # handed to the GUI thread
            self._error = error
        self._returned.emit()

    def _report(self, share: float) -> None:
        if self._cancelled.is_set():
            raise Cancelled
        if abs(share - self._share) >= 0.005:  # a tight loop must not flood the event queue
            self._share = share
            self._reported.emit(share)

    def _deliver(self) -> None:
        self.running = False
        self.ended.emit()
        self.deleteLater()
        result, self._result = self._result, None
        if self._cancelled.is_set() or not shiboken6.isValid(self._owner):
            return
        if self._error is not None:
            self._failed(self._error)
        elif self._done is not None:
            self._done(result)


class Jobs(QObject):
    """The window's worker threads."""

    failed = Signal(object)  # the error of a job that named no `failed` of its own

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._pool = ThreadPoolExecutor(4, "job")
        self._queue = ThreadPoolExecutor(1, "ordered-job")
        self._closed = False

    @property
    def busy(self) -> bool:
        return any(job.running for job in self.findChildren(Job))

    def run(
        self,
        owner: QObject,
        work: Callable[[Progress], T],
        done: Callable[[T], object] | None = None,
        failed: Callable[[Exception], object] | None = None,
        *,
        in_order: bool = False,
    ) -> Job:
        """Call `work(progress)` on a thread, then `done` or `failed` here, if `owner` still lives.

        Jobs that are `in_order` run one at a time, so transmissions never overtake each other.
        """
        job = Job(owner, work, done, failed or self.failed.emit)
        job.setParent(self)
        if self._closed:
            job.cancel()
            job.execute()
        else:
            (self._queue if in_order else self._pool).submit(job.execute)
        return job

    def close(self) -> None:
        """Cancel everything and wait for the threads."""
        self._closed = True
        for job in self.findChildren(Job):
            job.cancel()
        self._pool.shutdown()
        self._queue.shutdown()
