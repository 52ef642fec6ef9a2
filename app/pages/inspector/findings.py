"""The ranked alternatives and the verdict's tests, as lists."""

from collections.abc import Sequence

from PySide6.QtCore import QEvent, Qt, Signal
from PySide6.QtGui import QIcon
from PySide6.QtWidgets import QHeaderView, QTreeWidget, QTreeWidgetItem

from app.look.icons import pixmap
from app.look.theme import colors
from app.pages.inspector.wording import reason_name
from phrasebooks.diagnosis import mark_difference
from recognizer import Recognition

_RIGHT = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter


class _Table(QTreeWidget):
    """Flat rows: a column of text that takes the spare room, and a figure last."""

    def __init__(self, name: str, columns: int, wide: int) -> None:
        super().__init__()
        self.setAccessibleName(name)
        self.setColumnCount(columns)
        self.setHeaderHidden(True)
        self.setRootIsDecorated(False)
        self.setAllColumnsShowFocus(True)
        self.setStyleSheet("QTreeView::item { padding: 2px 3px; }")
        self.setMinimumHeight(50)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.header().setStretchLastSection(False)
        self.header().setMinimumSectionSize(10)
        self.header().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        self.header().setSectionResizeMode(wide, QHeaderView.ResizeMode.Stretch)

    def add_row(self, *texts: str) -> QTreeWidgetItem:
        item = QTreeWidgetItem(self, texts)
        item.setTextAlignment(len(texts) - 1, _RIGHT)
        return item


class AlternativesList(_Table):
    chosen = Signal(int)  # the rank, from 0

    def __init__(self) -> None:
        super().__init__(self.tr("Alternatives"), 3, 1)
        self.itemSelectionChanged.connect(self._choose)

    def show_recognition(self, recognition: Recognition) -> None:
        self.clear()
        for rank, phrase in enumerate(recognition.alternatives):
            behind = phrase.cost - recognition.alternatives[0].cost
            text = _differences(phrase.words, recognition.words) if rank else " ".join(phrase.words)
            self.add_row(str(rank + 1), text, f"{behind:+.1f}" if rank else f"{phrase.cost:.1f}")

    def _choose(self) -> None:
        for item in self.selectedItems():
            self.chosen.emit(self.indexOfTopLevelItem(item))


class ReasonsList(_Table):
    pointed_at = Signal(float)  # a time in the recording

    def __init__(self) -> None:
        super().__init__(self.tr("Tests of the verdict"), 2, 0)
        self._recognition = Recognition("no_speech")
        self.itemSelectionChanged.connect(self._choose)

    def show_recognition(self, recognition: Recognition) -> None:
        self._recognition = recognition
        self.clear()
        for reason in recognition.reasons:
            text = reason_name(reason.test)
            if reason.start is not None and reason.end is not None:
                start, end = reason.start, reason.end
                words = [
                    m.word for m in recognition.matches if start <= (m.start + m.end) / 2 <= end
                ]
                text += f": {' '.join(words)}" if words else ""
            item = self.add_row(text, f"{reason.confidence:.2f}")
            mark = "good" if reason.passed else "error"
            item.setIcon(0, QIcon(pixmap(mark, 16, getattr(colors(), mark))))

    def changeEvent(self, event: QEvent) -> None:
        super().changeEvent(event)
        if event.type() == QEvent.Type.PaletteChange and self.topLevelItemCount():
            self.show_recognition(self._recognition)

    def _choose(self) -> None:
        for item in self.selectedItems():
            start = self._recognition.reasons[self.indexOfTopLevelItem(item)].start
            if start is not None:
                self.pointed_at.emit(start)


def _differences(words: Sequence[str], winner: Sequence[str]) -> str:
    """Only the words that are not the winner's, in brackets, with a word on each side."""
    spans, parts = mark_difference(words, winner), []
    for place, span in enumerate(spans):
        first = list(span.said[:1]) if place else []
        last = list(span.said[-1:]) if place < len(spans) - 1 else []
        if not span.same:
            parts.append(f"[{' '.join(span.said) or '–'}]")
        else:
            parts += [*first, "…", *last] if len(span.said) > len(first + last) else span.said
    return " ".join(parts)
