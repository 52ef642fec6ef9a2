"""The speech model: whether it is here, and getting it."""

from app.look.theme import set_role
from app.services.workspace import Workspace
from app.widgets import Card, label, row
from app.widgets.model_buttons import ModelButtons


class ModelCard(Card):
    """The progress of a download, or its failure, shows at the top of the window."""

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(self.tr("Speech model"))
        self._installer = workspace.model
        self.state = label(wrap=True)
        self.buttons = ModelButtons(workspace.model)
        about = self.tr(
            "Recommended. It hears better, and lets a guest speak with no enrollment. Nobody has "
            "to enroll again."
        )
        self.body.addWidget(label(about, "muted", wrap=True))
        self.body.addWidget(self.state)
        self.body.addLayout(row(self.buttons, None))
        workspace.model.changed.connect(self._show)

    def _show(self) -> None:
        status = self._installer.status
        if status is None:
            return
        text, role = {
            "ready": (self.tr("Installed: {name}"), "good"),
            "missing": (self.tr("Not installed."), ""),
            "damaged": (self.tr("Damaged, and not in use. Install it again."), "error"),
        }[status.state]
        self.state.setText(text.format(name=status.name))
        set_role(self.state, role)
        self.buttons.setVisible(status.state != "ready")
        self.buttons.setEnabled(self._installer.job is None)
