"""The follow table as a grid of ticks."""

from PySide6.QtCore import QModelIndex, QPersistentModelIndex, QRect, QSize, Qt, Signal
from PySide6.QtGui import QColor, QKeyEvent, QPainter
from PySide6.QtWidgets import (
    QHeaderView,
    QStyle,
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QTableWidget,
    QTableWidgetItem,
)

from app.look.theme import colors
from phrasebooks.native.outline import END, START

_WIDTH, _HEIGHT = 32, 22
_TICKED = Qt.ItemDataRole.UserRole


class FollowGrid(QTableWidget):
    """A row for what was said, a column for what may come next."""

    edited = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.firsts: list[str] = []
        self.seconds: list[str] = []
        self.editable = False
        self.setAccessibleName(self.tr("Follow table"))
        self.setHorizontalHeader(_UprightHeader(Qt.Orientation.Horizontal, self))
        self.verticalHeader().setStyleSheet("QHeaderView::section { padding: 0 6px; }")
        for header, size in ((self.horizontalHeader(), _WIDTH), (self.verticalHeader(), _HEIGHT)):
            header.setMinimumSectionSize(size)
            header.setDefaultSectionSize(size)
            header.setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        self.setItemDelegate(_Tick(self))
        self.setEditTriggers(self.EditTrigger.NoEditTriggers)
        self.setSelectionMode(self.SelectionMode.NoSelection)
        self.setTabKeyNavigation(False)
        self.setCornerButtonEnabled(False)
        self.itemClicked.connect(self._toggle)

    def show_table(self, follows: dict[str, tuple[str, ...]]) -> None:
        if follows == self.follows():
            return
        self.firsts = list(follows)
        self.seconds = [*self.firsts[1:], END]
        captions = {START: self.tr("(start)"), END: self.tr("(end)")}
        self.setRowCount(len(self.firsts))
        self.setColumnCount(len(self.seconds))
        self.setVerticalHeaderLabels([captions.get(name, name) for name in self.firsts])
        self.setHorizontalHeaderLabels([captions.get(name, name) for name in self.seconds])
        for row, first in enumerate(self.firsts):
            for column, second in enumerate(self.seconds):
                item = QTableWidgetItem()
                if first != second and (first, second) != (START, END):
                    item.setData(_TICKED, second in follows[first])
                    item.setToolTip(
                        f"{captions.get(first, first)} → {captions.get(second, second)}"
                    )
                self.setItem(row, column, item)

    def follows(self) -> dict[str, tuple[str, ...]]:
        def ticked(row: int, column: int) -> bool:
            item = self.item(row, column)
            return bool(item and item.data(_TICKED))

        return {
            first: tuple(name for column, name in enumerate(self.seconds) if ticked(row, column))
            for row, first in enumerate(self.firsts)
        }

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Space and (item := self.currentItem()):
            self._toggle(item)
        else:
            super().keyPressEvent(event)

    def _toggle(self, item: QTableWidgetItem) -> None:
        if self.editable and item.data(_TICKED) is not None:
            item.setData(_TICKED, not item.data(_TICKED))
            self.edited.emit()


class _Tick(QStyledItemDelegate):
    def paint(
        self,
        painter: QPainter,
        option: QStyleOptionViewItem,
        index: QModelIndex | QPersistentModelIndex,
    ) -> None:
        ticked, theme = index.data(_TICKED), colors()
        fill = theme.rail if ticked is None else theme.accent_soft if ticked else theme.surface
        painter.save()
        painter.fillRect(option.rect, QColor(fill))
        painter.setPen(QColor(theme.accent))
        if ticked:
            painter.drawText(option.rect, Qt.AlignmentFlag.AlignCenter, "✓")
        if option.state & QStyle.StateFlag.State_HasFocus:
            painter.drawRect(option.rect.adjusted(1, 1, -2, -2))
        painter.restore()


class _UprightHeader(QHeaderView):
    """Captions turned on their side, so that twenty columns fit."""

    def sectionSizeFromContents(self, section: int) -> QSize:
        return QSize(_WIDTH, self.fontMetrics().horizontalAdvance(self._caption(section)) + 16)

    def paintSection(self, painter: QPainter, rect: QRect, section: int) -> None:
        painter.save()
        painter.fillRect(rect, QColor(colors().surface))
        painter.setPen(QColor(colors().muted))
        painter.translate(rect.bottomLeft())
        painter.rotate(-90)
        box = QRect(6, 0, rect.height(), rect.width())
        painter.drawText(box, Qt.AlignmentFlag.AlignVCenter, self._caption(section))
        painter.restore()

    def _caption(self, section: int) -> str:
        return str(self.model().headerData(section, self.orientation()))
