"""The wizard's first step: one sentence that shows whether microphone and room will do."""

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QVBoxLayout, QWidget

from app.pages.speakers.listener import PromptListener
from app.pages.speakers.prompt_card import PromptCard
from app.pages.speakers.wording import EnrollmentTexts
from app.services.workspace import Workspace
from app.widgets import button, row
from training.enrollment.checks import Fault, check_microphone
from training.enrollment.endpointer import Utterance
from training.enrollment.script import Prompt

# In the phrasebook's language, whatever the window's.
SENTENCES = {"en": "radio check one two three", "ru": "проверка связи один два три"}


class MicrophoneCheck(QWidget):
    passed = Signal()

    def __init__(self, workspace: Workspace, listener: PromptListener) -> None:
        super().__init__()
        self._listener = listener
        self._prompt = Prompt("command", ())
        self.card = PromptCard(workspace)
        self.skip_button = button(self.tr("Continue &anyway"), self.passed.emit)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self.card, 1)
        layout.addLayout(row(None, self.skip_button))

    def begin(self, language: str) -> None:
        sentence = SENTENCES.get(language, SENTENCES["en"])
        self._prompt = Prompt("command", tuple(sentence.split()))
        self.card.show_prompt(
            self.tr("Microphone check. Put on the headset and say, in your usual voice"),
            sentence,
            self.tr("From here on, just read what you see. There is nothing to press."),
        )
        self.skip_button.setEnabled(False)
        self.resume()

    def resume(self) -> None:
        self.card.advise("")
        self._listener.listen(self._prompt)

    def interrupt(self, problem: str) -> None:
        self.card.advise(problem, "error")
        self.skip_button.setEnabled(False)

    def hear(self, heard: Utterance) -> None:
        fault = check_microphone(heard)
        if fault is None:
            self._listener.know_speaker(heard.speech_db)
            self.passed.emit()
            return
        self.card.advise(EnrollmentTexts().microphone_advice(fault))
        self.skip_button.setEnabled(fault is not Fault.DEAD)
        self._listener.listen(self._prompt)
