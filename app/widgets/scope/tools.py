"""The buttons in the scope's corner."""

from collections.abc import Sequence

from PySide6.QtCore import QSize, Qt, Signal
from PySide6.QtGui import QPainter, QPaintEvent
from PySide6.QtWidgets import QHBoxLayout, QMenu, QToolButton, QWidget

from app.look.icons import icon
from app.look.theme import DARK
from app.widgets.scope.chart import GLASS
from app.widgets.scope.layers import layer_title

LOOK = f"""
QToolButton {{ background: {DARK.surface}; border-color: {DARK.border}; padding: 3px; }}
QToolButton:hover, QToolButton:focus, QToolButton:checked {{
    background: {DARK.accent_soft}; border-color: {DARK.accent};
}}
QToolButton::menu-indicator {{ image: none; }}
"""


class ScopeTools(QWidget):
    """A click leaves the focus where it was, so that the talk key goes on working."""

    layer_toggled = Signal(str, bool)  # and whether it is now to be shown

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self._row = QHBoxLayout(self)
        self._row.setContentsMargins(0, 0, 0, 0)
        self._row.setSpacing(2)
        self.layers = self._add("layers", self.tr("Layers"))
        self.zoom_in = self._add("zoom-in", self.tr("Zoom in (+, or the wheel)"))
        self.zoom_out = self._add("zoom-out", self.tr("Zoom out (−)"))
        self.whole = self._add("whole", self.tr("The whole sector (Home)"))
        self.measure = self._add("ruler", self.tr("Measure (or drag with the right button)"))
        self.measure.setCheckable(True)
        self.menu = QMenu(self)
        self.menu.triggered.connect(
            lambda item: self.layer_toggled.emit(item.data(), item.isChecked())
        )
        self.layers.setMenu(self.menu)
        self.layers.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
        self.setStyleSheet(LOOK)
        # Being opaque, it is not painted again with each frame of the scope.
        self.setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)
        self.setAttribute(Qt.WidgetAttribute.WA_NoMousePropagation)
        self.move(10, 10)

    def offer_layers(self, layers: Sequence[str], hidden: frozenset[str]) -> None:
        if list(layers) != [item.data() for item in self.menu.actions()]:
            self.menu.clear()
            for layer in layers:
                self.menu.addAction(layer_title(layer)).setData(layer)
        for item in self.menu.actions():
            item.setCheckable(True)
            item.setChecked(item.data() not in hidden)

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), GLASS)

    def _add(self, picture: str, purpose: str) -> QToolButton:
        made = QToolButton()
        made.setToolTip(purpose)
        made.setAccessibleName(purpose)
        made.setIcon(icon(picture, 16))
        made.setIconSize(QSize(16, 16))
        made.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self._row.addWidget(made)
        return made
