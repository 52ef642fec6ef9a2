"""The line at the top of the window that offers the speech model, and shows its download."""

from PySide6.QtWidgets import QFrame

from app.look.theme import set_role
from app.services.workspace import Workspace
from app.widgets import JobBar, button, label, row
from app.widgets.model_buttons import ModelButtons


class ModelOffer(QFrame):
    """It holds nothing up: every page works while it shows, and while the model arrives."""

    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self._workspace, self._installer = workspace, workspace.model
        self._offering = False
        self.text, self.job_bar = label(wrap=True), JobBar()
        self.buttons = ModelButtons(self._installer)
        self.without_button = button(self.tr("Go on without"), self._decline)
        line = row(self.text, self.job_bar, self.buttons, self.without_button)
        line.setContentsMargins(12, 6, 6, 6)
        for stretching in (0, 1):
            line.setStretch(stretching, 1)
        self.setLayout(line)
        self._installer.needed.connect(self._offer_anyway)
        self._installer.started.connect(self._follow)
        self._installer.changed.connect(self._show)
        self._installer.installed.connect(self._announce)
        self.hide()

    def offer(self) -> None:
        """Unless the model is here, or the user has chosen to go on without it."""
        if not self._workspace.preferences.model_declined:
            self._offer_anyway()

    def _offer_anyway(self) -> None:
        self._offering = True
        self._installer.check()

    def _follow(self, text: str) -> None:
        assert self._installer.job is not None
        self._offering = True  # again, should it fail or be cancelled
        self.job_bar.follow(self._installer.job, text)

    def _show(self) -> None:
        status, problem = self._installer.status, self._installer.problem
        busy = self._installer.job is not None
        lacking = status is not None and status.state != "ready"
        why = self.tr("The speech model hears better, and lets you speak with no enrollment.")
        self.text.setText(problem or why)
        set_role(self, "banner-error" if problem else "banner-info")
        for widget in (self.text, self.buttons, self.without_button):
            widget.setVisible(not busy)
        self.setVisible(busy or (self._offering and lacking))

    def _decline(self) -> None:
        self._offering = False
        self.hide()
        self._workspace.choose(model_declined=True)
        self._workspace.notify(self.tr("Settings can install the speech model later."), "info")

    def _announce(self) -> None:
        self._workspace.notify(self.tr("The speech model is installed."), "good")
