"""The class at a glance."""

from collections.abc import Sequence

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QHeaderView, QTableWidget, QTableWidgetItem

from app.i18n.exercise_text import name
from app.i18n.times import local_time
from training.results import Run, standings


class ClassTable(QTableWidget):
    opened = Signal(str)  # a trainee, by a double click or Enter

    def __init__(self) -> None:
        super().__init__()
        heads = [name(code) for code in ("trainee", "runs", "passed", "last_score", "recent_score")]
        heads += [self.tr("Minutes"), self.tr("Last run"), self.tr("Misheard"), name("to_practise")]
        self.setColumnCount(len(heads))
        self.setHorizontalHeaderLabels(heads)
        self.setAccessibleName(self.tr("Class"))
        self.setEditTriggers(self.EditTrigger.NoEditTriggers)
        self.setSelectionBehavior(self.SelectionBehavior.SelectRows)
        self.setSelectionMode(self.SelectionMode.SingleSelection)
        self.setTabKeyNavigation(False)
        self.setShowGrid(False)
        self.setAlternatingRowColors(True)
        self.setStyleSheet("QTableView::item { padding: 6px 8px 6px 3px; }")
        self.verticalHeader().hide()
        self.verticalHeader().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        self.verticalHeader().setMinimumSectionSize(36)
        header = self.horizontalHeader()
        header.setDefaultAlignment(Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter)
        header.setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        header.setStretchLastSection(True)
        header.setSortIndicator(0, Qt.SortOrder.AscendingOrder)
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.ActionsContextMenu)  # also by the Menu key
        for column, head in enumerate(heads):
            action = QAction(self.tr("Sort by “{0}”").format(head), self)
            action.triggered.connect(lambda _=False, column=column: self._sort_by(column))
            self.addAction(action)
        self.activated.connect(lambda index: self.opened.emit(index.siblingAtColumn(0).data()))

    def show_runs(self, runs: Sequence[Run]) -> None:
        self.setSortingEnabled(False)  # or rows would move while they are filled
        found = standings(runs)
        self.setRowCount(len(found))
        for line, each in enumerate(found):
            cells = (
                *(each.trainee, each.runs, each.passed, each.last_score, each.recent_score),
                *(round(each.seconds / 60), local_time(each.last_started), each.misrecognized),
                " · ".join(map(name, each.to_practise)),
            )
            for column, value in enumerate(cells):
                item = QTableWidgetItem()
                item.setData(Qt.ItemDataRole.DisplayRole, value)
                self.setItem(line, column, item)
        self.setSortingEnabled(True)

    def _sort_by(self, column: int) -> None:
        """As a click on the heading does: a second time turns the order round."""
        header, order = self.horizontalHeader(), Qt.SortOrder.AscendingOrder
        again = (header.sortIndicatorSection(), header.sortIndicatorOrder()) == (column, order)
        self.sortByColumn(column, Qt.SortOrder.DescendingOrder if again else order)
