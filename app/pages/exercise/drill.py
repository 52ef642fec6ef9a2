"""The drill: one situation at a time, and at once what was heard against what was wanted."""

from html import escape

from PySide6.QtCore import QEvent, Qt, Signal
from PySide6.QtWidgets import QCheckBox, QLabel, QVBoxLayout, QWidget

from app.i18n.command_text import situation_text
from app.i18n.diagnosis_text import marked_html
from app.look.theme import colors, set_role
from app.pages.exercise.console import Console
from app.widgets import Card, button, label, row
from app.widgets.page import Page
from app.widgets.radio_log import verdict_text
from training.exercise.drill import Drill
from training.results.records import Transmission


class DrillView(QWidget):
    """A right answer brings the next situation; a wrong one can be tried again."""

    over = Signal()

    def __init__(self, page: Page) -> None:
        self._answers: dict[int, Transmission] = {}
        super().__init__()
        self.drill: Drill | None = None
        self.situation, self.phrase = (
            label(role="large", wrap=True),
            label(role="heading", wrap=True),
        )
        self.verdict, self.comparison = label(wrap=True), QLabel(wordWrap=True)
        self.comparison.setTextFormat(Qt.TextFormat.RichText)
        self.tally = label(role="muted")
        self.hints = QCheckBox(self.tr("Show the &phrase until I have learnt it"))
        self.hints.setChecked(True)
        self.hints.toggled.connect(self._show_situation)
        self.reveal_button = button(self.tr("S&how the phrase"), self._reveal)
        self.skip_button = button(self.tr("S&kip"), self._skip)
        self.skip_button.setToolTip(self.tr("A situation that you have not tried counts as wrong"))
        self.end_button = button(self.tr("&End"), self.over.emit)
        self.controls = QWidget()
        self.controls.setLayout(line := row(self.tally, self.end_button))
        line.setContentsMargins(0, 0, 0, 0)
        self.console = Console(page, self)
        self.console.said.connect(self._judge)
        self.console.revised.connect(self._show_answer)
        self._lay_out()

    def begin(self, drill: Drill, trainee: str, by_voice: bool) -> None:
        self.drill, self._answers = drill, {}
        self.verdict.setText(
            self.tr("Say what the situation calls for. Any correct wording passes.")
        )
        set_role(self.verdict, "muted")
        for text in (self.comparison, self.tally):
            text.clear()
        self._show_situation()
        self.console.begin(drill, trainee, by_voice)

    def end(self) -> None:
        self.drill = None
        self.console.end()

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.PaletteChange and self._answers:
            self._show_answer(self._answers[max(self._answers)])

    def _lay_out(self) -> None:
        question, answer = Card(), Card(self.tr("Your last answer"))
        question.body.addStretch(1)
        for text in (self.situation, self.phrase):
            text.setAlignment(Qt.AlignmentFlag.AlignCenter)
            question.body.addWidget(text)
        question.body.addStretch(1)
        question.body.addLayout(row(self.hints, None, self.reveal_button, self.skip_button))
        answer.body.addWidget(self.verdict)
        answer.body.addWidget(self.comparison)
        answer.body.addStretch(1)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(12)
        for widget, share in ((question, 4), (answer, 3), (self.console, 0)):
            layout.addWidget(widget, share)

    def _skip(self) -> None:
        assert self.drill is not None
        if not self.console.on_air:
            if skipped := self.drill.skip():
                self._show_answer(skipped)
            self.console.offer(None)
            self._show_situation()

    def _next(self) -> None:
        assert self.drill is not None
        if not self.console.on_air:  # or the answer would be held against another situation
            self.drill.advance()
            self._show_situation()

    def _show_situation(self) -> None:
        assert self.drill is not None
        self.situation.setText(" ".join(map(situation_text, self.drill.situation.commands)))
        self.phrase.clear()
        self.reveal_button.setEnabled(True)
        if self.drill.situation.show_phrase and self.hints.isChecked():
            self._reveal()

    def _reveal(self) -> None:
        assert self.drill is not None
        self.phrase.setText(self.tr("“{0}”").format(" ".join(self.drill.situation.phrase)))
        self.reveal_button.setEnabled(False)

    def _judge(self, said: Transmission) -> None:
        self._show_answer(said)
        if said.outcome == "accepted":
            self._next()

    def _show_answer(self, said: Transmission) -> None:
        self._answers[said.id] = said
        judged = [each for each in self._answers.values() if each.judged]
        right = sum(not each.charged for each in judged)
        self.tally.setText(self.tr("{0} of {1} right").format(right, len(judged)))
        if said.outcome == "skipped":
            role, text = "error", "{0}"
        elif said.charged:
            role, text = "error", self.tr("{0} Try again.")
        elif said.outcome == "accepted" and not said.misrecognized:
            role, text = "good", self.tr("Right.")
        elif said.outcome == "not_taught":
            role, text = "muted", "{0}"
        else:
            role, text = "warning", self.tr("{0} It does not count against you.")
        set_role(self.verdict, role)
        self.verdict.setText(text.format(verdict_text(said)))
        self.comparison.setText(self._comparison(said))

    def _comparison(self, said: Transmission) -> str:
        if said.misrecognized or not said.difference:
            return ""
        heard, wanted = marked_html(said.difference)
        lines = (
            [(self.tr("Typed") if said.typed else self.tr("Heard"), heard)] if said.words else []
        )
        lines += [(self.tr("Wanted"), wanted)] if said.mistakes else []
        cells = "".join(
            f'<tr><td valign="middle" style="color: {colors().muted}; padding-right: 16px">'
            f'{escape(caption)}</td><td style="font-size: 15pt">{words}</td></tr>'
            for caption, words in lines
        )
        return f'<table cellspacing="0" cellpadding="3">{cells}</table>'
