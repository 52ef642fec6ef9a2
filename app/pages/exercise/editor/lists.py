"""The fields that hold several things: a flight's route and its tasks."""

from collections.abc import Mapping
from functools import partial

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QVBoxLayout, QWidget

from app.i18n.exercise_text import name
from app.look.icons import icon
from app.pages.exercise.editor.fields import ChoiceField, LineField
from app.widgets import button, label, row
from training.exercise.files.flights import TASKS
from training.syntax import values

TAKE_A_VALUE = ("level", "heading", "speed", "pass", "hold", "squawk", "qnh", "contact")
Suggestions = Mapping[str, Mapping[str, str]]  # for each task that takes a value, captions by value


def _column(owner: QWidget) -> QVBoxLayout:
    column = QVBoxLayout(owner)
    column.setContentsMargins(0, 0, 0, 0)
    column.setSpacing(4)
    return column


def _adder(prompt: str) -> ChoiceField:
    """A list that goes back to its prompt after each choice."""
    made = ChoiceField()
    made.setPlaceholderText(prompt)
    made.setAccessibleName(prompt)
    made.edited.connect(lambda: made.show_value(""))
    return made


class RouteField(QWidget):
    edited = Signal(str)

    def __init__(self) -> None:
        super().__init__()
        self.line, self.adder = LineField(self.tr("Straight on")), _adder(self.tr("Add to it…"))
        self.line.edited.connect(self.edited)
        self.adder.chosen.connect(self.add)
        self.setFocusProxy(self.line)
        column = _column(self)
        column.addWidget(self.line)
        column.addWidget(self.adder)

    def show_value(self, value: str) -> None:
        self.line.show_value(value)

    def add(self, place: str) -> None:
        self.edited.emit(f"{self.line.text()} {place}".strip())


class TaskRow(QWidget):
    edited = Signal()

    def __init__(self, kind: str, takes_value: bool) -> None:
        super().__init__()
        self.kind, self.field = kind, ChoiceField(hint="")
        title = name(kind.replace(" ", "_")) if kind else ""
        self.field.setAccessibleName(title)
        self.field.setMinimumWidth(80)
        self.remove_button = button("", lambda: None, "flat")
        self.remove_button.setIcon(icon("close"))
        self.remove_button.setAccessibleName(self.tr("Remove the task"))
        line = row(label(title), self.field, self.remove_button)
        line.setStretch(int(takes_value), 1)
        line.setContentsMargins(0, 0, 0, 0)
        line.setSpacing(6)
        self.setLayout(line)
        self.field.setVisible(takes_value)
        self.field.edited.connect(self.edited)

    @property
    def text(self) -> str:
        return f"{self.kind} {self.field.value}".strip()


class TasksField(QWidget):
    """A row for each task. One that is not spelled as the list has it is kept as plain text."""

    edited = Signal(str)

    def __init__(self) -> None:
        super().__init__()
        self.rows: list[TaskRow] = []
        self._suggestions: Suggestions = {}
        self.adder = _adder(self.tr("Add a task…"))
        self.adder.offer({kind: name(kind.replace(" ", "_")) for kind in TASKS})
        self.adder.chosen.connect(self._add)
        self._column = _column(self)
        self._column.addWidget(self.adder)

    @property
    def value(self) -> str:
        return ", ".join(filter(None, (each.text for each in self.rows)))

    def suggest(self, suggestions: Suggestions) -> None:
        self._suggestions = suggestions
        for each in self.rows:
            each.field.offer(suggestions.get(each.kind, {}))

    def show_value(self, value: str) -> None:
        if value == self.value:
            return
        for each in self.rows:
            each.hide()
            each.deleteLater()
        self.rows = []
        for item in values.items(value):
            kind = next((k for k in TASKS if f"{item} ".lower().startswith(f"{k} ")), "")
            self._append(kind, item[len(kind) :].strip())

    def _append(self, kind: str, value: str) -> None:
        made = TaskRow(kind, bool(value) or kind in TAKE_A_VALUE)
        made.field.offer(self._suggestions.get(kind, {}))
        made.field.show_value(value)
        made.edited.connect(lambda: self.edited.emit(self.value))
        made.remove_button.clicked.connect(partial(self._remove, made))
        self._column.insertWidget(len(self.rows), made)
        self.rows.append(made)
        # Tab goes down the rows and on to the list, and not in the order of their making.
        before = self.adder.previousInFocusChain()
        while before is not None and not before.focusPolicy() & Qt.FocusPolicy.TabFocus:
            before = before.previousInFocusChain()
        self.setTabOrder(before or self.adder, made.field)
        self.setTabOrder(made.field, made.remove_button)

    def _add(self, kind: str) -> None:
        self._append(kind, next(iter(self._suggestions.get(kind, {})), ""))
        self.edited.emit(self.value)

    def _remove(self, gone: TaskRow) -> None:
        self.adder.setFocus()
        self.edited.emit(", ".join(each.text for each in self.rows if each is not gone))
