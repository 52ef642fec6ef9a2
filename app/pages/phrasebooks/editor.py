"""The text editor: line numbers, colours, and a mark on the line that is wrong."""

import re

from PySide6.QtCore import QEvent, QRect, Qt
from PySide6.QtGui import (
    QColor,
    QFont,
    QFontDatabase,
    QPainter,
    QPaintEvent,
    QResizeEvent,
    QSyntaxHighlighter,
    QTextCharFormat,
    QTextCursor,
    QTextFormat,
)
from PySide6.QtWidgets import QPlainTextEdit, QTextEdit, QWidget

from app.look.theme import colors

_COLOURED_UP_TO = 200_000  # characters; colouring a larger text would hold up the window
# Later rules paint over earlier ones: pattern, colour of the theme, bold.
_STYLES = (
    (re.compile(r"(->|→).*"), "good", False),
    (re.compile(r"<[^<>]*>"), "accent", False),
    (re.compile(r"[][(){}|]"), "warning", False),
    (re.compile(r"^\s*(\w[^:#]*:|phrasebook \d+)"), "text", True),
    (re.compile(r"(#|//).*"), "muted", False),
)


class Editor(QPlainTextEdit):
    def __init__(self) -> None:
        super().__init__()
        self.error_line: int | None = None
        self.setAccessibleName(self.tr("Text of the phrasebook"))
        self.setFont(QFontDatabase.systemFont(QFontDatabase.SystemFont.FixedFont))
        self.setTabChangesFocus(True)
        self._margin = _Margin(self)
        self._colours = _Colours(self)
        self.blockCountChanged.connect(self._fit_margin)
        self.updateRequest.connect(lambda *_: self._margin.update())

    def load(self, text: str, editable: bool) -> None:
        self._colours.setDocument(None)
        self.setPlainText(text)
        if len(text) <= _COLOURED_UP_TO:
            self._colours.setDocument(self.document())
            self._colours.rehighlight()
        self.setReadOnly(not editable)
        flags = self.textInteractionFlags() | Qt.TextInteractionFlag.TextSelectableByKeyboard
        self.setTextInteractionFlags(flags)
        self.mark_error(None)

    def replace_text(self, text: str) -> None:
        """As one step that can be undone."""
        scrolled = self.verticalScrollBar().value()
        cursor = QTextCursor(self.document())
        cursor.select(QTextCursor.SelectionType.Document)
        cursor.insertText(text)
        self.verticalScrollBar().setValue(scrolled)

    def mark_error(self, line: int | None) -> None:
        self.error_line = line
        marks = []
        if line is not None:
            look = QTextCharFormat()
            look.setBackground(QColor(colors().error_soft))
            look.setProperty(QTextFormat.Property.FullWidthSelection, True)
            marks.append(QTextEdit.ExtraSelection())
            marks[0].format, marks[0].cursor = look, self._cursor_at(line)
        self.setExtraSelections(marks)
        self._margin.update()

    def go_to_error(self) -> None:
        self.setTextCursor(self._cursor_at(self.error_line or 1))
        self.centerCursor()
        self.setFocus()

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._fit_margin()

    def changeEvent(self, event: QEvent) -> None:
        super().changeEvent(event)
        if event.type() == QEvent.Type.PaletteChange and self.isVisible():
            self._colours.rehighlight()
            self.mark_error(self.error_line)

    def _cursor_at(self, line: int) -> QTextCursor:
        return QTextCursor(self.document().findBlockByNumber(min(line, self.blockCount()) - 1))

    def _fit_margin(self) -> None:
        width = self.fontMetrics().horizontalAdvance("9" * max(3, len(str(self.blockCount())))) + 14
        self.setViewportMargins(width, 0, 0, 0)
        area = self.contentsRect()
        self._margin.setGeometry(area.left(), area.top(), width, area.height())

    def paint_line_numbers(self, painter: QPainter) -> None:
        block = self.firstVisibleBlock()
        while block.isValid():
            top = round(self.blockBoundingGeometry(block).translated(self.contentOffset()).top())
            if top > self._margin.height():
                break
            number = block.blockNumber() + 1
            box = QRect(0, top, self._margin.width() - 8, self.fontMetrics().height())
            if number == self.error_line:
                painter.fillRect(box.adjusted(0, 0, 4, 0), QColor(colors().error))
            painter.setPen(
                QColor(colors().surface if number == self.error_line else colors().muted)
            )
            painter.drawText(box, Qt.AlignmentFlag.AlignRight, str(number))
            block = block.next()


class _Margin(QWidget):
    def __init__(self, editor: Editor) -> None:
        super().__init__(editor)
        self._editor = editor

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.setFont(self._editor.font())
            self._editor.paint_line_numbers(painter)


class _Colours(QSyntaxHighlighter):
    def highlightBlock(self, text: str) -> None:
        for pattern, colour, bold in _STYLES:
            for found in pattern.finditer(text):
                look = QTextCharFormat()
                look.setForeground(QColor(getattr(colors(), colour)))
                look.setFontWeight(QFont.Weight.Bold if bold else QFont.Weight.Normal)
                self.setFormat(found.start(), len(found[0]), look)
