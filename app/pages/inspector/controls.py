"""The settings of the search that is inspected. They are stored nowhere."""

from dataclasses import replace

from PySide6.QtCore import QSignalBlocker, QTimer, Signal
from PySide6.QtWidgets import QComboBox, QDoubleSpinBox, QWidget

from app.widgets import button, label, row
from recognizer import METHODS, Settings


class CutoffBox(QDoubleSpinBox):
    """0 stands for the method's own cut-off, so a step from there starts at the one in use."""

    in_use = 0.0

    def stepBy(self, steps: int) -> None:
        self.setValue(max(1.0, (self.value() or self.in_use) + steps * self.singleStep()))

    def stepEnabled(self) -> QDoubleSpinBox.StepEnabledFlag:
        return super().stepEnabled() | self.StepEnabledFlag.StepDownEnabled


class Controls(QWidget):
    changed = Signal()

    def __init__(self) -> None:
        super().__init__()
        self._start = "auto", Settings()
        self._timer = QTimer(self, singleShot=True, interval=120)  # one search for a held arrow key
        self._timer.timeout.connect(self.changed)
        self.method = QComboBox()
        self.method.addItems(METHODS)
        self.method.currentIndexChanged.connect(self._change_method)
        self.cutoff = CutoffBox()
        self._set_up(self.cutoff, 0, 100_000, 100, 0)
        self.cutoff.setSpecialValueText(self.tr("default"))
        self.cutoff.setToolTip(self.tr("How far behind the best a cell may fall"))
        self.corridor, self.shortest, self.longest = (QDoubleSpinBox() for _ in range(3))
        self._set_up(self.corridor, 1, 999, 2, 0)
        self._set_up(self.shortest, 0, 1, 0.05, 2)
        self._set_up(self.longest, 1, 5, 0.1, 2)
        self.longest.setAccessibleName(self.tr("Longest duration"))
        for box in (self.corridor, self.shortest, self.longest):
            box.setToolTip(self.tr("Only classic has a fixed corridor and duration limits"))
        self.reset_button = button(self.tr("Reset"), self._reset, "flat")
        layout = row()
        for caption, field in (
            (self.tr("Method"), self.method),
            (self.tr("Cut-off"), self.cutoff),
            (self.tr("Corridor"), self.corridor),
            (self.tr("Duration"), self.shortest),
            (self.tr("to"), self.longest),
        ):
            name = label(caption, "muted")
            name.setBuddy(field)
            layout.addSpacing(8 if field not in (self.method, self.longest) else 0)
            layout.addWidget(name)
            layout.addWidget(field)
        layout.addWidget(self.reset_button)
        layout.setContentsMargins(0, 0, 0, 0)
        self.setLayout(layout)

    @property
    def settings(self) -> Settings:
        return replace(
            self._start[1],
            cutoff=self.cutoff.value() or None,
            corridor=int(self.corridor.value()),
            shortest=self.shortest.value(),
            longest=self.longest.value(),
        )

    def start_from(self, method: str, settings: Settings) -> None:
        """Show these, and return to them at Reset. It does not count as a change."""
        self._start = method, settings
        self._reset()
        self._change_method(keep_cutoff=True)
        self._timer.stop()

    def set_guest(self, guest: bool) -> None:
        """A guest has one method, whichever was asked for."""
        self.method.setEnabled(not guest)
        if guest and self.method.currentText() != "neural":
            self._start = "neural", self._start[1]
            with QSignalBlocker(self.method):
                self.method.setCurrentText("neural")
            self._change_method(keep_cutoff=True)
            self._timer.stop()

    def _reset(self) -> None:
        method, settings = self._start
        self.method.setCurrentText(method)
        self.cutoff.setValue(settings.cutoff or 0)
        self.corridor.setValue(settings.corridor)
        self.shortest.setValue(settings.shortest)
        self.longest.setValue(settings.longest)

    def _change_method(self, _: int = 0, *, keep_cutoff: bool = False) -> None:
        if not keep_cutoff:
            self.cutoff.setValue(0)  # each method has units of its own
        for box in (self.corridor, self.shortest, self.longest):
            box.setEnabled(self.method.currentText() == "classic")
        self._timer.start()

    def _set_up(self, box: QDoubleSpinBox, low: int, high: int, step: float, decimals: int) -> None:
        box.setDecimals(decimals)
        box.setRange(low, high)
        box.setSingleStep(step)
        box.setKeyboardTracking(False)
        box.setFixedWidth(box.fontMetrics().horizontalAdvance(f"{high:.{decimals}f}") + 52)
        box.valueChanged.connect(lambda: self._timer.start())
