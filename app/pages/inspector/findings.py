"""The ranked alternatives, the verdict's tests and a phrase's templates, as lists."""

import numpy as np
from PySide6.QtCore import QEvent, Qt, Signal
from PySide6.QtGui import QIcon
from PySide6.QtWidgets import QHeaderView, QTableWidget, QTableWidgetItem

from app.look.icons import pixmap
from app.look.theme import colors
from app.pages.inspector.wording import differences, origin_name, phones_text, reason_name
from recognizer import Recognition
from recognizer.inspection import Inspection, Matrix

_LEFT = Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter
_RIGHT = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter


class _Table(QTableWidget):
    """A column of text that takes the spare room and wraps, and then figures."""

    def __init__(self, name: str, headings: list[str], wide: int, texts: int) -> None:
        super().__init__(0, len(headings))
        self._texts = texts
        self.setAccessibleName(name)
        self.setHorizontalHeaderLabels(headings)
        self.setEditTriggers(self.EditTrigger.NoEditTriggers)
        self.setSelectionBehavior(self.SelectionBehavior.SelectRows)
        self.setSelectionMode(self.SelectionMode.SingleSelection)
        self.setVerticalScrollMode(self.ScrollMode.ScrollPerPixel)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setTabKeyNavigation(False)
        self.setShowGrid(False)
        self.setStyleSheet(
            "QTableView::item { padding: 1px 3px; } QHeaderView::section { padding: 1px 6px; }"
        )
        self.setMinimumHeight(50)
        across, down = self.horizontalHeader(), self.verticalHeader()
        for header in (across, down):
            header.setMinimumSectionSize(10)
            header.setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        across.setSectionResizeMode(wide, QHeaderView.ResizeMode.Stretch)
        across.setHighlightSections(False)
        across.setVisible(any(headings))
        across.sectionResized.connect(self.resizeRowsToContents)
        down.hide()
        for column in range(len(headings)):
            if heading := self.horizontalHeaderItem(column):
                heading.setTextAlignment(_LEFT if column < texts else _RIGHT)

    def add_row(self, *texts: str) -> QTableWidgetItem:
        """Returns its first cell."""
        line, cells = self.rowCount(), [QTableWidgetItem(text) for text in texts]
        self.insertRow(line)
        for column, cell in enumerate(cells):
            cell.setTextAlignment(_LEFT if column < self._texts else _RIGHT)
            self.setItem(line, column, cell)
        return cells[0]

    def chosen_rows(self) -> list[int]:
        return [index.row() for index in self.selectionModel().selectedRows()]


class AlternativesList(_Table):
    """The winner's costs, and how far behind it each of the others is."""

    chosen = Signal(int)  # the rank, from 0

    def __init__(self) -> None:
        headings = ["", self.tr("Alternatives"), self.tr("Search"), self.tr("Final")]
        super().__init__(self.tr("Alternatives"), headings, wide=1, texts=2)
        self.setToolTip(self.tr("The cost in the search, and after the second pass"))
        self.itemSelectionChanged.connect(self._choose)

    def show_alternatives(self, inspection: Inspection) -> None:
        self.setRowCount(0)
        self.setColumnHidden(3, inspection.is_classic)  # it has one pass
        phrases, paths = inspection.recognition.alternatives, inspection.analysis.paths
        for rank, (phrase, path) in enumerate(zip(phrases, paths, strict=True)):
            if rank:
                costs = f"{path.cost - paths[0].cost:+.1f}", f"{phrase.cost - phrases[0].cost:+.1f}"
                self.add_row(str(rank + 1), differences(phrase.words, phrases[0].words), *costs)
            else:
                self.add_row("1", self.tr("the winner"), f"{path.cost:.0f}", f"{phrase.cost:.0f}")

    def _choose(self) -> None:
        for rank in self.chosen_rows():
            self.chosen.emit(rank)


class TemplatesList(_Table):
    """Where each template of a phrase came from, and what its word cost in the search."""

    played = Signal(int)  # the word's place in the phrase

    def __init__(self) -> None:
        headings = [self.tr("Word"), self.tr("Template"), self.tr("Phones"), self.tr("Frames")]
        headings += [self.tr("Input frames"), self.tr("Sound"), self.tr("Wording")]
        super().__init__(self.tr("Templates"), headings, wide=2, texts=3)
        self.cellActivated.connect(lambda place, _: self.played.emit(place))

    def show_matrix(self, inspection: Inspection, matrix: Matrix) -> None:
        self.setRowCount(0)
        self.setColumnHidden(6, inspection.is_classic)
        spoken = [
            (str(end - start), f"{cost - penalty:.1f}", f"{penalty:.1f}")
            for (start, end), cost, penalty in zip(
                matrix.spans, matrix.word_costs(), matrix.penalties, strict=False
            )
        ]
        for place, (word, template) in enumerate(zip(matrix.words, matrix.templates, strict=True)):
            origin, length = inspection.origin(template), np.diff(matrix.borders)[place]
            figures = spoken[place] if place < len(spoken) else ()
            self.add_row(word, origin_name(origin), phones_text(origin), str(length), *figures)


class ReasonsList(_Table):
    pointed_at = Signal(float)  # a time in the recording

    def __init__(self) -> None:
        super().__init__(self.tr("Tests of the verdict"), ["", ""], wide=0, texts=1)
        self._recognition = Recognition("no_speech")
        self.itemSelectionChanged.connect(self._choose)

    def show_recognition(self, recognition: Recognition) -> None:
        self._recognition = recognition
        self.setRowCount(0)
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
            item.setIcon(QIcon(pixmap(mark, 16, getattr(colors(), mark))))

    def changeEvent(self, event: QEvent) -> None:
        super().changeEvent(event)
        if event.type() == QEvent.Type.PaletteChange and self.rowCount():
            self.show_recognition(self._recognition)

    def _choose(self) -> None:
        for line in self.chosen_rows():
            start = self._recognition.reasons[line].start
            if start is not None:
                self.pointed_at.emit(start)
