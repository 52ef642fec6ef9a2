"""One transmission: its verdict, its words, and what they mean."""

from collections.abc import Sequence

from PySide6.QtCore import QCoreApplication, Qt
from PySide6.QtWidgets import (
    QHeaderView,
    QLabel,
    QTreeWidget,
    QTreeWidgetItem,
    QVBoxLayout,
    QWidget,
)

from app.i18n.command_text import command_text
from app.i18n.diagnosis_text import diagnosis_html
from app.services.recognition import Heard
from app.widgets import HeardWords, Symbol, label, row
from recognizer.results import Phrase

ICONS = {"good": "good", "warning": "warning", "error": "error", "muted": "info"}


def verdict_of(transmission: Heard) -> tuple[str, str]:
    """The verdict in a word or two, and its colour's name."""
    status, diagnosis = transmission.recognition.status, transmission.diagnosis
    if status == "accepted":
        return QCoreApplication.translate("Verdict", "Accepted"), "good"
    if status == "no_speech":
        return QCoreApplication.translate("Verdict", "No speech"), "muted"
    if diagnosis is not None and diagnosis.clear:
        return QCoreApplication.translate("Verdict", "Clear, but not standard"), "warning"
    if diagnosis is not None and diagnosis.outcome == "not_taught":
        return QCoreApplication.translate("Verdict", "Not taught here"), "muted"
    if diagnosis is not None and diagnosis.outcome == "said_wrongly":
        return QCoreApplication.translate("Verdict", "Said wrongly"), "error"
    return QCoreApplication.translate("Verdict", "Say again"), "warning"


class VerdictView(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self._symbol = Symbol("good", 26)
        self.verdict = label(role="heading")
        self.confidence = label(role="muted")
        self.caption = label(role="muted")
        self.words = HeardWords()
        self.commands = label(role="heading", wrap=True)
        self.diagnosis = QLabel(wordWrap=True, textFormat=Qt.TextFormat.RichText)
        font = self.font()
        font.setPointSize(12)
        self.diagnosis.setFont(font)
        self.alternatives = QTreeWidget()
        self.alternatives.setRootIsDecorated(False)
        self.alternatives.setHeaderLabels([self.tr("Next best guesses"), self.tr("Meaning")])
        self.alternatives.setSelectionMode(QTreeWidget.SelectionMode.NoSelection)
        self.alternatives.setTextElideMode(Qt.TextElideMode.ElideMiddle)
        self.alternatives.header().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        self.alternatives.setMinimumHeight(70)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(12)
        layout.addLayout(row(self._symbol, self.verdict, None, self.confidence))
        for widget in (self.caption, self.words, self.commands, self.diagnosis):
            layout.addWidget(widget)
        layout.addWidget(self.alternatives, 100)
        layout.addStretch(1)

    def show_transmission(self, transmission: Heard) -> None:
        result, diagnosis = transmission.recognition, transmission.diagnosis
        verdict, color = verdict_of(transmission)
        self.verdict.setText(verdict)
        self._symbol.set_icon(ICONS[color], color)
        # After a mistake that no pilot could obey, the book's best phrase is not what was said.
        mistaken = color == "error"
        matches = result.heard if mistaken else result.matches
        sure = self.tr("Confidence {0}%").format(round(100 * result.confidence))
        _show(self.confidence, "" if mistaken or result.status == "no_speech" else sure)
        guessed = bool(matches) and not (mistaken or result.sure)
        self.words.show_words(matches, dimmed=guessed)
        caption = self.tr("Best guess, not obeyed:") if guessed else ""
        if result.status == "no_speech":
            caption = self.tr("Keep the key down while you speak, and watch that the level moves.")
        _show(self.caption, caption)
        _show(self.commands, "\n".join(map(command_text, result.understood)))
        _show(self.diagnosis, diagnosis_html(diagnosis) if diagnosis else "")
        self._list(() if mistaken else result.alternatives[1:])

    def _list(self, phrases: Sequence[Phrase]) -> None:
        self.alternatives.clear()
        for phrase in phrases:
            meaning = "; ".join(map(command_text, phrase.commands))
            QTreeWidgetItem(self.alternatives, [" ".join(phrase.words), meaning])
        self.alternatives.setColumnHidden(1, not any(phrase.commands for phrase in phrases))
        self.alternatives.setVisible(bool(phrases))


def _show(line: QLabel, text: str) -> None:
    line.setText(text)
    line.setVisible(bool(text))
