"""Controls that are each bound to one preference."""

from PySide6.QtCore import QEvent, Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QPushButton, QSlider, QSpinBox

from app.services.push_to_talk import key_name
from app.services.workspace import Workspace

# Needed to get about by keyboard, or (the locks) not reported as held on every system.
RESERVED_KEYS = {
    Qt.Key.Key_Tab,
    Qt.Key.Key_Backtab,
    Qt.Key.Key_Return,
    Qt.Key.Key_Enter,
    Qt.Key.Key_Escape,
    Qt.Key.Key_CapsLock,
    Qt.Key.Key_NumLock,
    Qt.Key.Key_unknown,
}
STRICTNESS_STEPS = 10


class TalkKeyButton(QPushButton):
    """Click it, then press the new key. Unlike QKeySequenceEdit, it takes Ctrl or Shift alone."""

    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self._workspace = workspace
        self.setCheckable(True)
        self.setToolTip(self.tr("Click, then press the key that you want to hold while talking."))
        self.toggled.connect(self._refresh)
        workspace.preferences_changed.connect(self._refresh)
        self._refresh()

    def event(self, event: QEvent) -> bool:
        if event.type() == QEvent.Type.FocusOut:
            self.setChecked(False)
        elif event.type() == QEvent.Type.KeyPress and self.isChecked():
            assert isinstance(event, QKeyEvent)
            self.setChecked(False)
            if event.key() and event.key() not in RESERVED_KEYS:
                self._workspace.choose(talk_key=int(event.key()))
            return True
        return super().event(event)

    def _refresh(self) -> None:
        name = key_name(self._workspace.preferences.talk_key).replace("&", "&&")
        self.setText(self.tr("Press the new key, or Esc") if self.isChecked() else name)


class StrictnessSlider(QSlider):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__(Qt.Orientation.Horizontal)
        self._workspace = workspace
        self.setAccessibleName(self.tr("Strictness"))
        self.setRange(0, STRICTNESS_STEPS)
        self.setPageStep(1)
        self.setTracking(False)
        self._refresh()
        self.valueChanged.connect(lambda step: workspace.choose(strictness=step / STRICTNESS_STEPS))
        workspace.preferences_changed.connect(self._refresh)

    def _refresh(self) -> None:
        self.setValue(round(self._workspace.preferences.strictness * STRICTNESS_STEPS))


class AlternativesBox(QSpinBox):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self._workspace = workspace
        self.setRange(1, 20)
        self._refresh()
        self.valueChanged.connect(lambda count: workspace.choose(alternatives=count))
        workspace.preferences_changed.connect(self._refresh)

    def _refresh(self) -> None:
        self.setValue(self._workspace.preferences.alternatives)
