"""Choosing a spoken transmission from the results."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QComboBox,
    QDialog,
    QDialogButtonBox,
    QListWidget,
    QVBoxLayout,
    QWidget,
)

from app.i18n.times import local_time
from app.services.inspected import Source, stored_source
from app.widgets import label
from training.results import clock, list_runs, load_debrief
from training.results.records import Transmission
from training.store import Store


class ResultsDialog(QDialog):
    def __init__(self, store: Store, parent: QWidget) -> None:
        super().__init__(parent)
        self._store, self._runs = store, list_runs(store)[::-1]
        self._spoken: list[Transmission] = []
        self.setWindowTitle(self.tr("A transmission from the results"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.resize(680, 440)
        self.runs, self.transmissions = QComboBox(), QListWidget()
        self.runs.setAccessibleName(self.tr("Run"))
        self.transmissions.setAccessibleName(self.tr("Spoken transmissions"))
        for run in self._runs:
            self.runs.addItem(f"{local_time(run.started)} · {run.trainee} · {run.title}")
        self.hint = label(self.tr("Nothing spoken here. Choose another run, or fly one."), "muted")
        kinds = QDialogButtonBox.StandardButton
        buttons = QDialogButtonBox(kinds.Open | kinds.Cancel)
        self.open_button = buttons.button(kinds.Open)
        layout = QVBoxLayout(self)
        for widget in (self.runs, self.transmissions, self.hint, buttons):
            layout.addWidget(widget)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        self.transmissions.itemDoubleClicked.connect(self.accept)
        self.runs.currentIndexChanged.connect(self._list_run)
        self._list_run(self.runs.currentIndex())

    def source(self) -> Source:
        run = self._runs[self.runs.currentIndex()]
        return stored_source(self._store, run, self._spoken[self.transmissions.currentRow()])

    def _list_run(self, index: int) -> None:
        said = load_debrief(self._store, self._runs[index].id).transmissions if index >= 0 else ()
        self._spoken = [each for each in said if not each.typed]
        self.transmissions.clear()
        for each in self._spoken:
            words = " ".join(each.words) or self.tr("(not understood)")
            self.transmissions.addItem(f"{clock(each.time)}   {words}")
        self.transmissions.setCurrentRow(0)
        self.hint.setVisible(not self._spoken)
        self.open_button.setEnabled(bool(self._spoken))
