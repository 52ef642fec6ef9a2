"""Changing an exercise's file. It is checked before it is saved."""

from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeySequence, QTextCursor
from PySide6.QtWidgets import QDialog, QPlainTextEdit, QVBoxLayout, QWidget

from app.widgets import Banner, button, confirm, label, row
from app.widgets.scope.view import radar_font
from phrasebooks import InputError
from phrasebooks.text import read_text
from training.exercise.files.catalogue import MAX_BYTES
from training.exercise.files.reading import read_exercise
from training.home import replacing


class ExerciseEditor(QDialog):
    def __init__(self, parent: QWidget, path: Path) -> None:
        source = read_text(path, MAX_BYTES)
        super().__init__(parent)
        self._path = path
        self.setWindowTitle(path.name)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.resize(900, 620)
        self.text = QPlainTextEdit(source, tabChangesFocus=True)
        self.text.setAccessibleName(self.tr("The exercise's file"))
        self.text.setFont(radar_font(10))
        self.banner = Banner()
        self.save_button = button(self.tr("Save"), self._save, "primary")
        self.save_button.setShortcut(QKeySequence.StandardKey.Save)
        buttons = row(button(self.tr("Cancel"), self.reject), self.save_button)
        buttons.insertWidget(0, label(str(path), "muted", wrap=True), 1)
        layout = QVBoxLayout(self)
        layout.addWidget(self.text, 1)
        layout.addWidget(self.banner)
        layout.addLayout(buttons)

    def reject(self) -> None:
        question, verb = self.tr("Discard your changes?"), self.tr("Discard")
        if not self.text.document().isModified() or confirm(self, question, verb):
            super().reject()

    def _save(self) -> None:
        source = self.text.toPlainText()
        try:
            read_exercise(source, self._path)
            with replacing(self._path) as draft:
                draft.write_text(source, encoding="utf-8")
        except InputError as error:
            self.banner.show_error(error)
            if error.line and error.file == str(self._path):
                cursor = QTextCursor(self.text.document().findBlockByNumber(error.line - 1))
                cursor.movePosition(cursor.MoveOperation.EndOfBlock, cursor.MoveMode.KeepAnchor)
                self.text.setTextCursor(cursor)
                self.text.setFocus()
        else:
            self.accept()
