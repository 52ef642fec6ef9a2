"""A list whose items have a title and, under it, a quieter caption."""

from collections.abc import Iterable

from PySide6.QtCore import QModelIndex, QPersistentModelIndex, QSize, Qt
from PySide6.QtGui import QColor, QFont, QFontMetrics, QPainter
from PySide6.QtWidgets import QListWidget, QStyle, QStyledItemDelegate, QStyleOptionViewItem

from app.look.theme import colors

Index = QModelIndex | QPersistentModelIndex


class CaptionedList(QListWidget):
    """A list with two lines for each item: a title and a caption."""

    def __init__(self, name: str, width: int) -> None:
        super().__init__()
        self.setAccessibleName(name)
        self.setFixedWidth(width)
        self.setItemDelegate(_TwoLines(self))
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)

    def fill(self, items: Iterable[tuple[str, str]]) -> None:
        self.setCurrentRow(-1)
        self.clear()
        self.addItems([f"{title}\n{caption}" for title, caption in items])


class _TwoLines(QStyledItemDelegate):
    def sizeHint(self, option: QStyleOptionViewItem, index: Index) -> QSize:
        return QSize(100, 2 * option.fontMetrics.height() + 14)

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        theme, box = colors(), option.rect.adjusted(12, 6, -8, -6)
        painter.save()
        if option.state & QStyle.StateFlag.State_Selected:
            painter.fillRect(option.rect, QColor(theme.accent_soft))
        title, _, caption = index.data().rpartition("\n")
        for text, color, side in (
            (title, theme.text, Qt.AlignmentFlag.AlignTop),
            (caption, theme.muted, Qt.AlignmentFlag.AlignBottom),
        ):
            font = QFont(option.font)
            font.setBold(side == Qt.AlignmentFlag.AlignTop)
            painter.setFont(font)
            painter.setPen(QColor(color))
            fitted = QFontMetrics(font).elidedText(text, Qt.TextElideMode.ElideRight, box.width())
            painter.drawText(box, side, fitted)
        painter.restore()
