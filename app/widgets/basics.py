"""Labels, buttons, cards and the hint on an empty page."""

from collections.abc import Callable

from PySide6.QtCore import Qt
from PySide6.QtGui import QPainter, QPaintEvent
from PySide6.QtWidgets import (
    QFrame,
    QGridLayout,
    QHBoxLayout,
    QLabel,
    QPushButton,
    QVBoxLayout,
    QWidget,
)

from app.look.icons import pixmap
from app.look.theme import colors, set_role


def label(text: str = "", role: str = "", *, wrap: bool = False) -> QLabel:
    """A label whose text is never read as markup."""
    made = QLabel(text)
    made.setTextFormat(Qt.TextFormat.PlainText)
    made.setWordWrap(wrap)
    set_role(made, role)
    return made


def button(text: str, action: Callable[[], object], role: str = "") -> QPushButton:
    made = QPushButton(text)
    made.clicked.connect(lambda: action())
    set_role(made, role)
    return made


def row(*widgets: QWidget | None) -> QHBoxLayout:
    """Widgets side by side; `None` is a gap that stretches."""
    layout = QHBoxLayout()
    layout.setSpacing(8)
    for widget in widgets:
        if widget is None:
            layout.addStretch(1)
        else:
            layout.addWidget(widget)
    return layout


class Form(QGridLayout):
    """Captions beside their fields. QFormLayout would set them above the middle of ours."""

    def __init__(self) -> None:
        super().__init__()
        self.setHorizontalSpacing(14)
        self.setVerticalSpacing(10)
        self.setColumnStretch(1, 1)

    def add(self, caption: str, field: QWidget, *beside: QWidget) -> None:
        line, name = self.count() // 2, label(caption)
        name.setBuddy(field)
        self.addWidget(name, line, 0)
        self.addLayout(row(field, *beside), line, 1)


class Card(QFrame):
    """A raised panel. Add to its `body`."""

    def __init__(self, heading: str = "") -> None:
        super().__init__()
        set_role(self, "card")
        self.body = QVBoxLayout(self)
        self.body.setContentsMargins(18, 16, 18, 16)
        self.body.setSpacing(10)
        if heading:
            self.body.addWidget(label(heading, "heading"))


class Symbol(QWidget):
    """An icon in one of the theme's colours, which it follows."""

    def __init__(self, name: str, size: int, color: str = "accent") -> None:
        super().__init__()
        self.setFixedSize(size, size)
        self.set_icon(name, color)

    def set_icon(self, name: str, color: str) -> None:
        self._name, self._color = name, color
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            color = getattr(colors(), self._color)
            painter.drawPixmap(0, 0, pixmap(self._name, self.width(), color))


class EmptyHint(QWidget):
    """What an empty page shows: why it is empty, and buttons for what to do next."""

    def __init__(self, title: str, text: str = "", icon: str = "info") -> None:
        super().__init__()
        self.title = label(title, "heading", wrap=True)
        self.text = label(text, "muted", wrap=True)
        self._rows = QVBoxLayout()
        self.begin_row()
        layout = QVBoxLayout(self)
        layout.setSpacing(12)
        layout.addStretch(2)
        layout.addLayout(row(None, Symbol(icon, 56), None))
        for line in (self.title, self.text):
            line.setAlignment(Qt.AlignmentFlag.AlignCenter)
            centred = row(None, None)
            centred.insertWidget(1, line, 4)
            layout.addLayout(centred)
        layout.addLayout(self._rows)
        layout.addStretch(3)

    def begin_row(self) -> None:
        """Further buttons go below the present ones."""
        self._buttons = row(None, None)
        self._rows.addLayout(self._buttons)

    def add_button(self, text: str, action: Callable[[], object]) -> QPushButton:
        """The first button added is the prominent one."""
        made = button(text, action, "" if self.findChild(QPushButton) else "primary")
        self._buttons.insertWidget(self._buttons.count() - 1, made)
        return made
