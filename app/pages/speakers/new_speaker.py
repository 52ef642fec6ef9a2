"""The form that starts an enrollment: a name and a phrasebook."""

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QFormLayout, QLineEdit, QVBoxLayout, QWidget

from app.i18n.errors import explain
from app.services.workspace import Workspace
from app.widgets import BookPicker, Card, button, label, row
from phrasebooks.errors import InputError
from training.store.store import MAX_NAME_LENGTH, clean_name


class NewSpeaker(QWidget):
    """Asks for a name that no speaker has yet."""

    started = Signal(str)
    cancelled = Signal()

    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self._store = workspace.store
        self.name = QLineEdit(maxLength=MAX_NAME_LENGTH)
        self.name.returnPressed.connect(self._start)
        self.problem = label(role="error", wrap=True)
        self.start_button = button(self.tr("&Start"), self._start, "primary")
        cancel = button(self.tr("Cancel"), self.cancelled.emit)
        cancel.setShortcut("Esc")
        form = QFormLayout()
        form.setSpacing(10)
        form.addRow(self.tr("&Name"), self.name)
        form.addRow(self.tr("&Phrasebook"), BookPicker(workspace))
        card = Card(self.tr("New speaker"))
        card.setFixedWidth(520)
        hint = self.tr(
            "Press Start and hand over the headset. The speaker reads prompts for under four "
            "minutes, with nothing to press, and can stop and go on later."
        )
        card.body.addWidget(label(hint, "muted", wrap=True))
        card.body.addLayout(form)
        card.body.addWidget(self.problem)
        card.body.addLayout(row(None, cancel, self.start_button))
        layout = QVBoxLayout(self)
        layout.addStretch(1)
        layout.addLayout(row(None, card, None))
        layout.addStretch(2)

    def begin(self) -> None:
        self.name.clear()
        self.problem.clear()
        self.name.setFocus()

    def _start(self) -> None:
        try:
            name = clean_name(self.name.text())
        except InputError as error:
            self.problem.setText(explain(error))
            return
        if self._store.has_speaker(name):
            text = self.tr("There is a speaker “{0}” already. Give another name.")
            self.problem.setText(text.format(name))
        else:
            self.started.emit(name)
