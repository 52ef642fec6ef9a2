"""One large prompt, with the live level and a line of advice under it."""

from PySide6.QtCore import Qt

from app.look.theme import set_role
from app.services.workspace import Workspace
from app.widgets import Card, LevelMeter, label, row


class PromptCard(Card):
    def __init__(self, workspace: Workspace, point_size: int = 40) -> None:
        super().__init__()
        self._point_size = point_size
        self.instruction = label(role="muted", wrap=True)
        self.prompt = label(wrap=True)
        self.advice = label(wrap=True)
        for line in (self.instruction, self.advice):
            line.setStyleSheet("font-size: 13pt")
        self.advice.setMinimumHeight(3 * self.fontMetrics().lineSpacing())
        self.why = label(role="muted", wrap=True)
        for line in (self.instruction, self.prompt, self.advice, self.why):
            line.setAlignment(Qt.AlignmentFlag.AlignCenter)
        meter = LevelMeter()
        meter.setMaximumWidth(420)
        workspace.microphone.level.connect(meter.set_level)
        self.body.addWidget(self.instruction)
        self.body.addWidget(self.prompt, 1)
        self.body.addLayout(row(None, meter, None))
        self.body.addWidget(self.advice)
        self.body.addWidget(self.why)

    def show_prompt(self, instruction: str, text: str, why: str = "") -> None:
        size = self._point_size if len(text) < 40 else self._point_size * 3 // 4
        self.prompt.setStyleSheet(f"font-size: {size}pt")  # a plain font is lost with the theme
        self.instruction.setText(instruction)
        self.prompt.setText(text)
        self.why.setText(why)
        self.advise("")

    def advise(self, text: str, role: str = "warning") -> None:
        self.advice.setText(text)
        set_role(self.advice, role)
