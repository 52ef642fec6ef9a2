"""The wizard's last step: is the speaker ready, and which words could do with more takes."""

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QHBoxLayout, QVBoxLayout, QWidget

from app.pages.speakers.listener import PromptListener
from app.pages.speakers.prompt_card import PromptCard
from app.services.recognition import Heard
from app.services.workspace import Workspace
from app.widgets import Card, button, label, row
from phrasebooks import Phrasebook
from training.enrollment.endpointer import Utterance
from training.enrollment.readiness import Confusion, trial_phrases
from training.enrollment.script import Prompt, Words


class Finish(QWidget):
    """Tries a few phrases on the new voice, and offers more takes of the weak words."""

    more_wanted = Signal(object)  # words
    closed = Signal()

    def __init__(self, workspace: Workspace, listener: PromptListener) -> None:
        super().__init__()
        self._workspace, self._listener = workspace, listener
        self._speaker = ""
        self._phrases: list[Words] = []
        self._outcomes: list[bool] = []
        self._confused: list[str] = []
        self._missed: list[str] = []
        self._trying = False  # a phrase is with the recognizer
        self.verdict, self.summary = label(role="large", wrap=True), label(role="muted", wrap=True)
        self.card = PromptCard(workspace, point_size=28)
        self.results, self.confusions = label(wrap=True), label(wrap=True)
        self.more_button = button(self.tr("Record &more of these"), self._ask_for_more)
        self.done_button = button(self.tr("&Done"), self.closed.emit, "primary")
        self._lay_out()
        workspace.recognition.changed.connect(self._ask)

    def begin(self, speaker: str, book: Phrasebook, confusions: list[Confusion]) -> None:
        self._speaker, self._phrases, self._outcomes = speaker, trial_phrases(book), []
        self._confused = [word for pair in confusions for word in (pair.word, pair.rival)]
        self._missed, self._trying = [], False
        self.verdict.setText(self.tr("{0} is ready for {1}").format(speaker, book.name))
        self.summary.setText(self.tr("The reading is done. Try a few phrases to be sure."))
        self.results.setText("")
        lines = [
            self.tr("“{0}” can be taken for “{1}”").format(pair.word, pair.rival)
            for pair in confusions
        ]
        self.confusions.setText("\n".join(lines) or self.tr("None: your words are distinct."))
        self.more_button.setEnabled(bool(confusions))
        self.done_button.setFocus()
        self._ask()

    def resume(self) -> None:
        self._ask()

    def interrupt(self, problem: str) -> None:
        self.card.advise(problem, "error")

    def hear(self, heard: Utterance) -> None:
        if not heard.seconds or self._workspace.recognition.state != "ready":
            self._ask()
            return
        self._trying = True
        phrases = self._phrases

        def judge(transmission: Heard) -> None:
            if phrases is self._phrases:  # or else the wizard has moved on
                self._judge(transmission)

        self._workspace.recognition.recognize(self, heard.samples, judge)

    def _ask(self) -> None:
        recognition, tried = self._workspace.recognition, len(self._outcomes)
        if not self.isVisible() or self._trying:
            return
        self._listener.stop()
        if tried == len(self._phrases):
            score = self.tr("{0} of {1} understood").format(sum(self._outcomes), tried)
            self.card.show_prompt("", score)
        elif recognition.state == "ready" and recognition.up_to_date:
            prompt = Prompt("command", self._phrases[tried])
            place = self.tr("Test phrase {0} of {1}").format(tried + 1, len(self._phrases))
            self.card.show_prompt(place, prompt.text)
            self._listener.listen(prompt)
        else:
            self.card.show_prompt(self.tr("Preparing the test phrases…"), "")
            self.card.advise(recognition.problem, "error")

    def _judge(self, transmission: Heard) -> None:
        wanted, result = self._phrases[len(self._outcomes)], transmission.recognition
        meaning = transmission.book.meaning
        right = result.status == "accepted" and meaning(result.words) == meaning(wanted)
        self._outcomes.append(right)
        self._trying = False
        line = f"✓ {' '.join(wanted)}"
        if not right:
            unsure = [match.word for match in sorted(result.matches, key=lambda m: m.confidence)]
            self._missed += [word for word in wanted if word not in result.words] or unsure[:1]
            line = self.tr("✗ {0} (not understood)").format(" ".join(wanted))
        self.results.setText(f"{self.results.text()}\n{line}".strip())
        if self._missed:
            missed = self.tr("Missed in the test: {0}").format(
                ", ".join(dict.fromkeys(self._missed))
            )
            earlier = self.confusions.text().split("\n")[: len(self._confused) // 2]
            self.confusions.setText("\n".join([*earlier, missed]))
            self.more_button.setEnabled(True)
        if len(self._outcomes) == len(self._phrases):
            self._conclude()
        self._ask()

    def _conclude(self) -> None:
        if 2 * sum(self._outcomes) > len(self._outcomes):
            self.summary.setText(self.tr("You can start an exercise now."))
        else:
            self.verdict.setText(self.tr("{0} is not quite ready").format(self._speaker))
            self.summary.setText(self.tr("Record more of the words that were missed."))

    def _ask_for_more(self) -> None:
        self._phrases = []
        self.more_wanted.emit(list(dict.fromkeys(self._confused + self._missed)))

    def _lay_out(self) -> None:
        tests, confused = Card(self.tr("Test phrases")), Card(self.tr("Easily confused words"))
        tests.body.addWidget(self.results)
        tests.body.addStretch()
        confused.body.addWidget(self.confusions)
        confused.body.addStretch()
        confused.body.addLayout(row(self.more_button, None))
        cards = QHBoxLayout()
        cards.addWidget(tests, 1)
        cards.addWidget(confused, 1)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(10)
        layout.addWidget(self.verdict)
        layout.addWidget(self.summary)
        layout.addWidget(self.card, 1)
        layout.addLayout(cards)
        layout.addLayout(row(None, self.done_button))
