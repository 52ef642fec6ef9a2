"""The wizard's main step: prompt after prompt, hands free."""

from collections.abc import Callable

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QProgressBar, QPushButton, QVBoxLayout, QWidget

from app.i18n.errors import explain
from app.pages.speakers.listener import PromptListener
from app.pages.speakers.prompt_card import PromptCard
from app.pages.speakers.wording import EnrollmentTexts
from app.services.workspace import Workspace
from app.widgets import button, label, row
from phrasebooks.errors import InputError
from training.enrollment.checks import Fault
from training.enrollment.endpointer import Utterance
from training.enrollment.reading import ScriptReading

SILENCES_BEFORE_PAUSE = 3  # the speaker has probably left


class ReadingStep(QWidget):
    """Shows each prompt, hands what was heard to the `ScriptReading`, and pauses on trouble."""

    ended = Signal()
    retry_wanted = Signal()  # if the microphone has failed, it should be tried again
    session: ScriptReading

    def __init__(self, workspace: Workspace, listener: PromptListener) -> None:
        super().__init__()
        self._workspace, self._listener = workspace, listener
        self._wording = EnrollmentTexts(self)
        self._silences = 0
        self.paused = False
        self.card = PromptCard(workspace)
        self.place, self.time_left = label(), label(role="muted")
        self.progress = QProgressBar(textVisible=False)
        self.progress.setFixedHeight(8)
        self.pause_button = self._key(self.tr("Pause (Space)"), "Space", self._toggle_pause)
        keys = row(
            None,
            self._key(self.tr("Back (←)"), "Left", self._go_back),
            self._key(self.tr("Repeat (R)"), "R", self.resume),
            self._key(self.tr("Listen (L)"), "L", self._play),
            self.pause_button,
            None,
        )
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(10)
        layout.addLayout(row(self.place, None, self.time_left))
        layout.addWidget(self.progress)
        layout.addWidget(self.card, 1)
        layout.addLayout(keys)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)

    def begin(self, session: ScriptReading) -> None:
        self.session = session
        self.setFocus()
        self.resume()

    def resume(self) -> None:
        """Listen for the present prompt from its start."""
        self.paused, self._silences = False, 0
        self.pause_button.setText(self.tr("Pause (Space)"))
        self.pause_button.setShortcut("Space")  # setting a text clears it
        self.retry_wanted.emit()
        self._ask()

    def interrupt(self, problem: str, role: str = "error") -> None:
        self.paused = True
        self._listener.forget_levels()
        self.pause_button.setText(self.tr("Continue (Space)"))
        self.pause_button.setShortcut("Space")
        saved = self.tr("Paused; everything so far is saved.")
        self.card.advise(f"{problem} {saved}".strip(), role)

    def hear(self, heard: Utterance) -> None:
        try:
            fault = self.session.submit(heard)
        except InputError as error:
            self.interrupt(explain(error))
            return
        self._silences = self._silences + 1 if fault is Fault.SILENT else 0
        if self._silences < SILENCES_BEFORE_PAUSE:
            self._ask()
        else:
            self.interrupt(self.tr("Nothing was heard for a while."), "warning")

    def _ask(self) -> None:
        session, wording, step = self.session, self._wording, self.session.step
        if step is None:
            self._listener.stop()
            self.ended.emit()
            return
        place = self.tr("{0} of {1} recorded").format(session.done, len(session.steps))
        self.place.setText(place)
        self.time_left.setText(wording.time_left(session.seconds_left))
        self.progress.setRange(0, len(session.steps))
        self.progress.setValue(session.done)
        prompt = step.prompt
        self.card.show_prompt(wording.instruction(prompt), prompt.text, wording.why(prompt))
        if step.fault:
            self.card.advise(wording.take_advice(step.fault))
        self._listener.listen(prompt)

    def _toggle_pause(self) -> None:
        if self.paused:
            self.resume()
        else:
            self.interrupt("", "muted")

    def _go_back(self) -> None:
        self.session.go_back()
        self.resume()

    def _play(self) -> None:
        if (samples := self.session.latest_take()) is not None:
            self._workspace.player.play(samples)

    def _key(self, text: str, key: str, action: Callable[[], None]) -> QPushButton:
        made = button(text, action)
        made.setShortcut(key)
        return made
