"""One inspection: the figures in tabs over a slider of frames, and the findings beside them."""

from collections.abc import Sequence

import numpy as np
from PySide6.QtCore import QEvent, Qt, Signal
from PySide6.QtWidgets import (
    QCheckBox,
    QComboBox,
    QHBoxLayout,
    QLabel,
    QLineEdit,
    QSizePolicy,
    QSlider,
    QTabWidget,
    QVBoxLayout,
    QWidget,
)

from app.look.icons import icon
from app.look.theme import set_role
from app.pages.inspector import wording
from app.pages.inspector.findings import AlternativesList, ReasonsList, TemplatesList
from app.pages.inspector.legends import matrix_legend, tree_legend
from app.pages.inspector.matrix_view import MatrixView, WarpedView
from app.pages.inspector.rivals_view import RivalsView
from app.pages.inspector.tree_view import CountersView, TreeView
from app.widgets import Card, button, label, row
from recognizer.arrays import FRAME_SECONDS
from recognizer.inspection import Inspection, Matrix, WhyNot
from recognizer.inspection.rivals import compare

_LISTED_GROUPS = 200


class InspectorWorkbench(QWidget):
    play_input = Signal(float, float)  # from and to, in seconds
    play_take = Signal(int, float, float)
    play_phones = Signal(object)  # those of a built template
    asked = Signal()  # about the phrase in `meant`

    def __init__(self) -> None:
        super().__init__()
        self.inspection: Inspection | None = None
        self.matrix: Matrix | None = None
        self._rivals: list[int | Matrix] = []  # groups, and the phrase that was meant
        self.matrix_view, self.warped_view = MatrixView(), WarpedView()
        self.tree_view, self.rivals_view = TreeView(), RivalsView()
        self.counters_view, self.templates = CountersView(), TemplatesList()
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(12)
        layout.addWidget(self._figures(), 1)
        layout.addWidget(self._findings())
        for view in (self.matrix_view, self.warped_view):
            view.input_clicked.connect(self._play_input)
            view.template_clicked.connect(self._play_template)
        self.templates.played.connect(self._play_template)
        self.matrix_view.pointed.connect(self.readout.setText)
        self.tree_view.pointed.connect(self.readout.setText)
        self.tree_view.group_clicked.connect(self._open_branch)

    def show_inspection(self, inspection: Inspection) -> None:
        self.inspection, recognition = inspection, inspection.recognition
        self._rivals = [path.group for path in inspection.analysis.paths]
        status, colour, _ = wording.verdict(inspection)
        self.status.setText(f"{status} · {recognition.confidence:.2f}")
        set_role(self.status, colour)
        self.explanation.setText(wording.verdict_text(inspection))
        self.answer.clear()
        self.alternatives.show_alternatives(inspection)
        self.reasons.show_recognition(recognition)
        for table in (self.alternatives, self.reasons):
            table.setVisible(bool(recognition.alternatives))
        self.rivals_view.show_alternatives(inspection)
        self.counters_view.show_counters(inspection)
        self.sharing.setText(wording.sharing_text(inspection))
        self._list_rivals()
        self._show_legends()
        self.slider.setMaximum(inspection.frames - 1)
        self._show_frame(self.slider.value())
        if recognition.alternatives:
            self.alternatives.setCurrentCell(0, 1)
        else:
            self._show_group(inspection.leaves[0])

    def forget(self) -> None:
        """Let go of the inspection's memory. Only while hidden: nothing works until the next."""
        self.inspection, self.matrix, self._rivals = None, None, []
        for view in (self.matrix_view, self.warped_view, self.tree_view):
            view.forget()

    def show_answer(self, answer: WhyNot) -> None:
        assert self.inspection is not None
        self.answer.setText(wording.why_not_text(self.inspection, answer))
        if answer.matrix is None:
            return
        self.alternatives.clearSelection()
        self._show_matrix(answer.matrix, answer.groups, answer.frame)
        if answer.frame is not None:
            self.slider.setValue(answer.frame)
        self._rivals = [rival for rival in self._rivals if isinstance(rival, int)]
        self._rivals += [answer.matrix] if answer.matrix.spans else []
        self._list_rivals()

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.PaletteChange and self.inspection:
            self._show_legends()

    def _figures(self) -> Card:
        self.accumulated = QCheckBox(self.tr("Accumulated"))
        self.accumulated.toggled.connect(self.matrix_view.set_accumulated)
        self._matrix_legend, self._tree_legend = QLabel(wordWrap=True), QLabel(wordWrap=True)
        self.branches = QComboBox(placeholderText=self.tr("Groups at this frame"))
        self.branches.setAccessibleName(self.branches.placeholderText())
        self.branches.setSizeAdjustPolicy(
            QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon
        )
        self.branches.setMinimumContentsLength(17)
        self.branches.view().setMinimumWidth(360)
        self.branches.activated.connect(lambda: self._open_branch(self.branches.currentData()))
        self.first, self.second = QComboBox(), QComboBox()
        for box, name in (
            (self.first, self.tr("First rival")),
            (self.second, self.tr("Second rival")),
        ):
            box.setAccessibleName(name)
            box.setMinimumWidth(80)
            box.activated.connect(self._compare)
        self.comparison, self.sharing = label(wrap=True), label(wrap=True)
        for text in (self._matrix_legend, self._tree_legend, self.comparison):
            text.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Preferred)
        hint = label(self.tr("Click a word to hear it, or its template."), "muted", wrap=True)
        how = self.tr("Double-click a word to hear its take, or its phones in a synthetic voice.")
        self.tabs = QTabWidget()
        for title, figure, footer in (
            (self.tr("Matrix"), self.matrix_view, row(self._matrix_legend, self.accumulated)),
            (self.tr("Warped"), self.warped_view, row(hint)),
            (self.tr("Templates"), self.templates, row(label(how, "muted", wrap=True))),
            (self.tr("Tree"), self.tree_view, row(self._tree_legend, self.branches)),
            (self.tr("Rivals"), self.rivals_view, row(self.first, self.second, self.comparison)),
            (self.tr("Counters"), self.counters_view, row(self.sharing)),
        ):
            tab = QWidget()
            layout = QVBoxLayout(tab)
            layout.setContentsMargins(0, 0, 0, 0)
            layout.setSpacing(2)
            layout.addWidget(figure, 1)
            layout.addLayout(footer)
            self.tabs.addTab(tab, title)
        card = Card()
        card.body.setContentsMargins(12, 4, 12, 8)
        card.body.setSpacing(2)
        card.body.addWidget(self.tabs, 1)
        self._add_slider(card.body)
        return card

    def _add_slider(self, layout: QVBoxLayout) -> None:
        self.slider = QSlider(Qt.Orientation.Horizontal)
        self.slider.setAccessibleName(self.tr("Input frame"))
        self.slider.valueChanged.connect(self._show_frame)
        self.readout = label(role="muted", wrap=True)
        self.readout.setAlignment(Qt.AlignmentFlag.AlignTop)
        self.readout.setFixedHeight(2 * self.fontMetrics().lineSpacing())  # the figure stays still
        self.input_button = button(self.tr("Input"), lambda: self._play_input(self._word()), "flat")
        self.template_button = button(
            self.tr("Template"), lambda: self._play_template(self._word()), "flat"
        )
        for play in (self.input_button, self.template_button):
            play.setIcon(icon("play"))
            play.setToolTip(self.tr("Play the word at this frame"))
        layout.addLayout(row(self.slider, self.input_button, self.template_button))
        layout.addWidget(self.readout)

    def _findings(self) -> Card:
        self.alternatives, self.reasons = AlternativesList(), ReasonsList()
        self.alternatives.chosen.connect(self._show_alternative)
        self.reasons.pointed_at.connect(self._go_to)
        self.status, self.explanation = label(), label(role="muted", wrap=True)
        self.meant = QLineEdit(placeholderText=self.tr("Type what was meant, and press Enter"))
        self.meant.setAccessibleName(self.tr("Why not this?"))
        self.meant.returnPressed.connect(self.asked)
        self.answer = label(wrap=True)
        self.answer.setAlignment(Qt.AlignmentFlag.AlignTop)
        self.answer.setMinimumHeight(3 * self.fontMetrics().lineSpacing())
        card = Card()
        card.setFixedWidth(340)
        card.body.setContentsMargins(14, 10, 14, 8)
        card.body.setSpacing(5)
        card.body.addWidget(self.alternatives, 6)
        card.body.addLayout(row(label(self.tr("Verdict"), "heading"), None, self.status))
        card.body.addWidget(self.reasons, 5)
        card.body.addWidget(self.explanation)
        card.body.addWidget(label(self.meant.accessibleName(), "heading"))
        card.body.addWidget(self.meant)
        card.body.addWidget(self.answer)
        card.body.addStretch()
        return card

    def _show_legends(self) -> None:
        assert self.inspection is not None
        self._matrix_legend.setText(matrix_legend(self.inspection))
        self._tree_legend.setText(tree_legend())

    def _show_alternative(self, rank: int) -> None:
        assert self.inspection is not None
        self._show_group(self.inspection.leaves[rank])

    def _open_branch(self, group: int) -> None:
        assert self.inspection is not None
        self.alternatives.clearSelection()
        self._show_group(group)
        self.tabs.setCurrentIndex(0)
        self.readout.setText(wording.group_text(self.inspection, group))

    def _show_group(self, group: int) -> None:
        assert self.inspection is not None
        self._show_matrix(self.inspection.matrix(group), self.inspection.cells.lineage(group))

    def _show_matrix(self, matrix: Matrix, groups: Sequence[int], lost: int | None = None) -> None:
        assert self.inspection is not None
        self.matrix = matrix
        self.matrix_view.show_matrix(self.inspection, matrix, lost)
        self.warped_view.show_matrix(self.inspection, matrix)
        self.templates.show_matrix(self.inspection, matrix)
        self.tree_view.show_tree(self.inspection, groups)

    def _show_frame(self, frame: int) -> None:
        assert self.inspection is not None
        views = self.matrix_view, self.warped_view, self.tree_view, self.rivals_view
        for view in (*views, self.counters_view):
            view.set_frame(frame)
        self.readout.setText(wording.frame_text(self.inspection, frame))
        self.branches.clear()
        for group, behind in self.inspection.alive(frame)[:_LISTED_GROUPS]:
            words = wording.ending(self.inspection.words(group))
            self.branches.addItem(f"{behind:+.0f}  {words}", group)
        self.branches.setCurrentIndex(-1)

    def _go_to(self, seconds: float) -> None:
        assert self.inspection is not None
        frame = np.searchsorted(self.inspection.sound.frames, round(seconds / FRAME_SECONDS))
        self.slider.setValue(int(frame))

    def _list_rivals(self) -> None:
        meant = self.tr("meant")
        names = [str(k) if isinstance(r, int) else meant for k, r in enumerate(self._rivals, 1)]
        for box in (self.first, self.second):
            box.clear()
            box.addItems(names)
            box.setEnabled(len(names) > 1)
        self.second.setCurrentIndex(len(names) - 1 if meant in names else 1)
        self._compare()

    def _compare(self) -> None:
        assert self.inspection is not None
        if len(self._rivals) < 2:
            self.comparison.setText(self.tr("There is no rival. Ask “Why not this?” for one."))
            return
        chosen = (self._rivals[box.currentIndex()] for box in (self.first, self.second))
        comparison = compare(
            *(self.inspection.matrix(r) if isinstance(r, int) else r for r in chosen)
        )
        self.rivals_view.show_comparison(comparison)
        self.comparison.setText(wording.comparison_text(self.inspection, comparison))

    def _word(self) -> int:
        """The word at the slider's frame, or in a pause the next one."""
        ends = [end for _, end in self.matrix.spans] if self.matrix else []
        return int(np.searchsorted(ends[:-1], self.slider.value(), "right"))

    def _play_input(self, place: int) -> None:
        if self.inspection and self.matrix and place < len(self.matrix.spans):
            self.play_input.emit(*self.inspection.sound.seconds(*self.matrix.spans[place]))

    def _play_template(self, place: int) -> None:
        if not self.inspection or not self.matrix or place >= len(self.matrix.templates):
            return
        origin = self.inspection.origin(self.matrix.templates[place])
        if origin.source:
            self.play_take.emit(*origin.source)
        else:
            self.play_phones.emit(origin.phones)
