"""The two ways to get the speech model."""

from PySide6.QtWidgets import QFileDialog, QWidget

from app.services.speech_model import ModelInstaller
from app.widgets.basics import button, row


class ModelButtons(QWidget):
    def __init__(self, installer: ModelInstaller) -> None:
        super().__init__()
        self._installer = installer
        caption = self.tr("Download ({0} MB)").format(installer.megabytes)
        self.download = button(caption, installer.download, "primary")
        self.folder = button(self.tr("Install from a folder…"), self._install)
        line = row(self.download, self.folder)
        line.setContentsMargins(0, 0, 0, 0)
        self.setLayout(line)

    def _install(self) -> None:
        if folder := QFileDialog.getExistingDirectory(self, self.tr("The folder with the model")):
            self._installer.install_from(folder)
