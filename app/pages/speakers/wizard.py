"""The enrollment wizard: microphone check, reading, a check of the takes, and the finish."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QStackedWidget, QVBoxLayout, QWidget

from app.pages.speakers.finish import Finish
from app.pages.speakers.listener import PromptListener
from app.pages.speakers.microphone_check import MicrophoneCheck
from app.pages.speakers.reading import ReadingStep
from app.services.background import Job, Progress
from app.services.workspace import Workspace
from app.widgets import JobBar, MicrophonePicker, button, label, row
from training.enrollment.endpointer import Utterance
from training.enrollment.readiness import Review, review_takes
from training.enrollment.reading import ScriptReading


def _review(session: ScriptReading, method: str, progress: Progress) -> Review:
    from training.speakers import load_voice  # slow to import, and not needed to list speakers

    voice = load_voice(session.store, session.speaker, method, progress)
    return review_takes(session.store.takes(session.speaker), voice, session.book)


class Wizard(QWidget):
    """Leads a speaker through the steps of an enrollment, one on show at a time."""

    closed = Signal()
    session: ScriptReading

    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self._workspace = workspace
        self._job: Job | None = None
        self._with_finish = True
        self._interrupted = False
        self._recorded = False
        self.listener = PromptListener(self, workspace)
        self.check = MicrophoneCheck(workspace, self.listener)
        self.reading = ReadingStep(workspace, self.listener)
        self.finish = Finish(workspace, self.listener)
        self.heading = label(role="heading")
        self.close_button = button(self.tr("Close (Esc)"), self.closed.emit)
        self.close_button.setShortcut("Esc")
        self._waiting, self._job_bar = QWidget(), JobBar()
        self._steps = QStackedWidget()
        self._lay_out()
        self.listener.heard.connect(self._hear)
        self.check.passed.connect(self._read)
        self.reading.ended.connect(self._review)
        self.reading.retry_wanted.connect(lambda: workspace.microphone.acquire(self))
        self.finish.more_wanted.connect(self._record_more)
        self.finish.closed.connect(self.closed)
        self._job_bar.cancel_button.clicked.connect(self.closed)
        workspace.microphone.failed.connect(self._interrupt)
        workspace.microphone.started.connect(self._go_on)

    @property
    def step(self) -> MicrophoneCheck | ReadingStep | Finish | None:
        """None while the wizard is working or closed."""
        step = self._steps.currentWidget()
        return step if isinstance(step, MicrophoneCheck | ReadingStep | Finish) else None

    def begin(self, plan: Callable[[], ScriptReading], *, brief: bool = False) -> None:
        """`plan` runs on a worker. A `brief` session has no microphone check and no finish."""
        self._with_finish = not brief
        self.heading.setText("")
        self.listener.forget_levels()
        self._work(self.tr("Preparing the prompts…"), lambda _: plan(), self._open)

    def end(self) -> None:
        """Stop wherever it is. All takes are stored already."""
        if self._job is not None:
            self._job.cancel()
        self._steps.setCurrentWidget(self._waiting)
        self.listener.stop()
        self._workspace.microphone.release(self)
        self._workspace.recognition.set_wanted(False)
        self._announce()

    def _open(self, session: ScriptReading) -> None:
        self.session = session
        self.heading.setText(f"{session.speaker} · {session.book.name}")
        self._workspace.microphone.acquire(self)
        if self._with_finish and session.step is not None:
            self._steps.setCurrentWidget(self.check)
            self.check.begin(session.book.language)
        else:
            self._read()

    def _read(self) -> None:
        self._steps.setCurrentWidget(self.reading)
        self.reading.begin(self.session)

    def _hear(self, heard: Utterance) -> None:
        self._recorded |= self.step is self.reading
        if self.step is not None:
            self.step.hear(heard)

    def _review(self) -> None:
        # The voice that will be used, so that it is trained once; classic makes no trials.
        method = self._workspace.preferences.method.replace("classic", "mel")
        work = partial(_review, self.session, method)
        self._work(self.tr("Checking the recordings…"), work, self._conclude)

    def _conclude(self, review: Review) -> None:
        self.session.doubt(review.doubtful)
        if self.session.step is not None:
            self._read()
            return
        self.session.finish()
        if not self._with_finish:
            self.closed.emit()
            return
        self._announce()
        self._workspace.recognition.set_wanted(True)
        self._workspace.microphone.acquire(self)  # if it was lost meanwhile, the finish says so
        self._steps.setCurrentWidget(self.finish)
        self.finish.begin(self.session.speaker, self.session.book, review.confusions)

    def _record_more(self, words: list[str]) -> None:
        def read(session: ScriptReading) -> None:
            self.session = session
            self._read()

        now = self.session
        plan = partial(ScriptReading.more_of, now.store, now.speaker, now.book, words)
        self._work(self.tr("Preparing the prompts…"), lambda _: plan(), read)

    def _announce(self) -> None:
        """Tell the other pages, once rather than after every take."""
        if self._recorded and self._workspace.store.has_speaker(self.session.speaker):
            self._workspace.choose(speaker=self.session.speaker)
            self._workspace.speakers_changed.emit()
        self._recorded = False

    def _interrupt(self, problem: str) -> None:
        self._interrupted = True
        self.listener.forget_levels()
        if self.step is not None:
            self.step.interrupt(problem)

    def _go_on(self) -> None:
        if self._interrupted and self.step is not None:
            self.step.resume()
        self._interrupted = False

    def _work(self, text: str, work: Callable[[Progress], object], done: Callable) -> None:
        self.listener.stop()
        self._steps.setCurrentWidget(self._waiting)
        self._job = self._workspace.jobs.run(self, work, done, self._fail)
        self._job_bar.follow(self._job, text)

    def _fail(self, error: Exception) -> None:
        self.closed.emit()
        self._workspace.report(error)

    def _lay_out(self) -> None:
        waiting = QVBoxLayout(self._waiting)
        waiting.setContentsMargins(120, 0, 120, 0)
        waiting.addWidget(self._job_bar)
        for step in (self._waiting, self.check, self.reading, self.finish):
            self._steps.addWidget(step)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(12)
        layout.addLayout(
            row(self.heading, None, MicrophonePicker(self._workspace), self.close_button)
        )
        layout.addWidget(self._steps, 1)
