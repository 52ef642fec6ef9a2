"""The controls of the editor's forms. Each shows a setting's text, and gives it back when edited.

None of them judges a value: the exercise's reader does, so the form and the file never disagree.
"""

from collections.abc import Iterable, Mapping

from PySide6.QtCore import QEvent, QObject, Qt, Signal
from PySide6.QtGui import QKeyEvent, QKeySequence, QWheelEvent
from PySide6.QtWidgets import QComboBox, QLineEdit, QPlainTextEdit, QWidget

from training.exercise.editing.text import plain

LONGEST = 500  # characters in a field of one line


class SharedUndo(QObject):
    """Leaves a text control's Ctrl+Z to the editor, which has one history for everything."""

    def __init__(self, control: QWidget) -> None:
        super().__init__(control)
        control.installEventFilter(self)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        keys = QKeySequence.StandardKey
        return isinstance(event, QKeyEvent) and any(map(event.matches, (keys.Undo, keys.Redo)))


class LineField(QLineEdit):
    edited = Signal(str)

    def __init__(self, hint: str = "") -> None:
        super().__init__(placeholderText=hint, maxLength=LONGEST)
        self.textEdited.connect(self.edited)
        SharedUndo(self)

    def show_value(self, value: str) -> None:
        """What is being typed is left as it is, with its last space and its cursor."""
        if plain(self.text()) != value:
            from_the_end = len(self.text()) - self.cursorPosition()
            self.setText(value)
            self.setCursorPosition(max(len(value) - from_the_end, 0) if self.hasFocus() else 0)


class TextField(QPlainTextEdit):
    """`whole` is for the file's own text, in which spaces and lines count."""

    edited = Signal(str)

    def __init__(self, *, whole: bool = False) -> None:
        super().__init__(tabChangesFocus=True, undoRedoEnabled=False)
        self._whole, self._showing = whole, False
        self.textChanged.connect(self._changed)
        SharedUndo(self)

    @property
    def value(self) -> str:
        # toPlainText would turn a no-break space into an ordinary one.
        return self.document().toRawText().replace("\N{PARAGRAPH SEPARATOR}", "\n")

    def show_value(self, value: str) -> None:
        if (self.value if self._whole else plain(self.value)) == value:
            return
        place, scrolled = self.textCursor().position(), self.verticalScrollBar().value()
        self._showing = True
        self.setPlainText(value)
        self._showing = False
        cursor = self.textCursor()
        cursor.setPosition(min(place, self.document().characterCount() - 1))
        self.setTextCursor(cursor)
        self.verticalScrollBar().setValue(scrolled)

    def _changed(self) -> None:
        if not self._showing:
            self.edited.emit(self.value)


class ChoiceField(QComboBox):
    """A value that is not among its choices is shown too. With a `hint`, any can be typed."""

    edited = Signal(str)
    chosen = Signal(str)  # from the list; `edited` follows

    def __init__(self, choices: Mapping[str, str] | None = None, hint: str | None = None) -> None:
        super().__init__(minimumContentsLength=6, maxVisibleItems=16)
        self._choices: dict[str, str] = {}
        self._values: list[str] = []  # of its rows
        self.value = ""
        self.setSizeAdjustPolicy(self.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        if hint is not None:
            self.setEditable(True)
            line = self.lineEdit()
            assert line is not None
            line.setPlaceholderText(hint)
            line.setMaxLength(LONGEST)
            self.setInsertPolicy(self.InsertPolicy.NoInsert)
            self.setCompleter(None)  # type: ignore[arg-type]
            line.textEdited.connect(self._typed)
            SharedUndo(self)
        self.activated.connect(self._choose)
        self.offer(choices or {})

    def offer(self, choices: Mapping[str, str]) -> None:
        """Captions by value."""
        if choices != self._choices:
            self._choices = dict(choices)
            self._fill()

    def show_value(self, value: str) -> None:
        if value != self.value:
            self.value = value
            self._select()

    def wheelEvent(self, event: QWheelEvent) -> None:
        event.ignore()  # the wheel scrolls the form, and must not change what it passes over

    def _fill(self) -> None:
        self.clear()
        self.addItems(list(self._choices.values()))  # at once: there may be thousands of fixes
        self._select()

    def _select(self) -> None:
        self.removeItem(len(self._choices))
        self._values = list(self._choices)
        folded = [value.casefold() for value in self._values]
        row = folded.index(self.value.casefold()) if self.value.casefold() in folded else -1
        if row < 0 and self.value and not self.isEditable():
            self._values.append(self.value)
            self.addItem(self.value)
            row = self.count() - 1
        self.setCurrentIndex(row)
        if row < 0:
            self.setEditText(self.value)

    def _typed(self, text: str) -> None:
        values = {caption: value for value, caption in self._choices.items()}
        self.value = values.get(text, plain(text))
        self.edited.emit(self.value)

    def _choose(self, row: int) -> None:
        self.value = value = self._values[row]
        self.chosen.emit(value)
        self.edited.emit(value)


def as_choices(names: Iterable[object]) -> dict[str, str]:
    """For names that are their own captions."""
    return {str(name): str(name) for name in names}
