"""Telling the user: a banner, a progress line, a question."""

from collections.abc import Callable
from typing import Literal

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFrame, QHBoxLayout, QMessageBox, QProgressBar, QWidget

from app.i18n.errors import explain
from app.look.icons import icon
from app.look.theme import set_role
from app.services.background import Job
from app.widgets.basics import Symbol, button, label

Kind = Literal["info", "good", "warning", "error"]


class Banner(QFrame):
    """A message that does not interrupt, with at most one action. Hidden while it has none."""

    def __init__(self) -> None:
        super().__init__()
        self._action: Callable[[], object] | None = None
        self._symbol = Symbol("info", 20)
        self._label = label(wrap=True)
        self._label.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self.action_button = button("", self._act)
        close = button("", self.clear, "flat")
        close.setIcon(icon("close"))
        close.setAccessibleName(self.tr("Dismiss"))
        layout = QHBoxLayout(self)
        layout.setContentsMargins(12, 6, 6, 6)
        layout.setSpacing(10)
        for widget in (self._symbol, self._label, self.action_button, close):
            layout.addWidget(widget, int(widget is self._label))
        self.hide()

    def text(self) -> str:
        return self._label.text()

    def show_message(
        self, text: str, kind: Kind = "info", action: tuple[str, Callable[[], object]] | None = None
    ) -> None:
        self._label.setText(text)
        self._symbol.set_icon(kind, "accent" if kind == "info" else kind)
        caption, self._action = action or ("", None)
        self.action_button.setText(caption)
        self.action_button.setVisible(action is not None)
        set_role(self, f"banner-{kind}")
        self.show()

    def show_error(self, error: Exception) -> None:
        self.show_message(explain(error), "error")

    def clear(self) -> None:
        self._label.clear()
        self._action = None
        self.hide()

    def _act(self) -> None:
        action = self._action
        self.clear()
        if action is not None:
            action()


class JobBar(QWidget):
    """What is going on, how far it is, and Cancel. Hidden while nothing runs."""

    def __init__(self) -> None:
        super().__init__()
        self._job: Job | None = None
        self._label = label(role="muted")
        self._bar = QProgressBar()
        self._bar.setTextVisible(False)
        self._bar.setFixedHeight(8)
        self.cancel_button = button(self.tr("Cancel"), self.cancel)
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(12)
        for widget in (self._label, self._bar, self.cancel_button):
            layout.addWidget(widget, int(widget is self._bar))
        self.hide()

    @property
    def busy(self) -> bool:
        return self._job is not None

    def follow(self, job: Job, text: str) -> None:
        self._job = job
        self._label.setText(text)
        self._bar.setRange(0, 0)  # no figure until the first report
        self.cancel_button.setEnabled(True)
        job.progressed.connect(self._advance)
        job.ended.connect(self._end)
        self.show()

    def cancel(self) -> None:
        if self._job is not None:
            self._job.cancel()
            self.cancel_button.setEnabled(False)

    def _advance(self, share: float) -> None:
        if self.sender() is self._job:
            self._bar.setRange(0, 1000)
            self._bar.setValue(round(share * 1000))

    def _end(self) -> None:
        if self._job is not None and not self._job.running:
            self._job = None
            self.hide()


def confirm(parent: QWidget, question: str, verb: str) -> bool:
    """Ask before something that cannot be undone. `verb` names the button that goes ahead."""
    box = QMessageBox(QMessageBox.Icon.Question, "ATC Trainer", question, parent=parent)
    box.setTextFormat(Qt.TextFormat.PlainText)
    go_ahead = box.addButton(verb, QMessageBox.ButtonRole.AcceptRole)
    box.setDefaultButton(box.addButton(QMessageBox.StandardButton.Cancel))
    box.exec()
    box.deleteLater()
    return box.clickedButton() is go_ahead
