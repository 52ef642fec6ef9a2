"""What the window expects of a page."""

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QVBoxLayout, QWidget

from app.services.workspace import Workspace
from app.widgets import Banner, label, row

USUAL_MARGINS, NARROW_MARGINS = (24, 18, 24, 20), (8, 2, 8, 8)


class Page(QWidget):
    """A title, with room for controls in `header`; a `banner`; and the `body` to fill."""

    uses_recognizer = False  # if so, `workspace.recognition` loads while the page is showing

    room_wanted = Signal(bool)  # the window then folds its rail

    def __init__(self, workspace: Workspace, title: str) -> None:
        super().__init__()
        self.workspace = workspace
        self.title = label(title, "title")
        self.header = row(self.title, None)
        self.banner = Banner()
        self.body = QVBoxLayout()
        self._frame = layout = QVBoxLayout(self)
        layout.setContentsMargins(*USUAL_MARGINS)
        layout.setSpacing(14)
        layout.addLayout(self.header)
        layout.addWidget(self.banner)
        layout.addLayout(self.body, 1)

    def take_room(self, wanted: bool) -> None:
        """For a view with a scope to work on: no title, narrow margins and a rail of icons."""
        self.title.setVisible(not wanted)
        self._frame.setContentsMargins(*(NARROW_MARGINS if wanted else USUAL_MARGINS))
        self._frame.setSpacing(6 if wanted else 14)
        self.room_wanted.emit(wanted)

    def enter(self, argument: object) -> None:
        """The page is shown, or asked for again. `argument` is from `navigate`, or None."""

    def may_leave(self) -> bool:
        """Asked before another page is shown. Ask the user here about unsaved work."""
        return True

    def may_close(self) -> bool:
        """Asked of every page that was built, showing or not, before the window closes."""
        return self.may_leave() if self.isVisible() else True

    def leave(self) -> None:
        """Another page is shown, or the window closes: stop timers, release the microphone."""
