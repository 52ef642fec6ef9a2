"""The forecast for a speaker and a phrasebook: a figure, a plot, and the words to record again."""

import pyqtgraph as pg
from PySide6.QtCore import QEvent, Qt, QTimer, Signal
from PySide6.QtWidgets import (
    QCheckBox,
    QHBoxLayout,
    QHeaderView,
    QSpinBox,
    QTreeWidget,
    QTreeWidgetItem,
    QVBoxLayout,
    QWidget,
)

from app.look.theme import colors
from app.services.background import Job, Jobs
from app.widgets import Banner, JobBar, button, label, row
from phrasebooks import Phrasebook
from recognizer import Voice
from training.forecast import LONGEST_LENGTH, Caution, Forecast, WeakWord, forecast

WORDS_NAMED = 6


class ReliabilityPlot(pg.PlotWidget):
    """Phrases right against their length."""

    def __init__(self) -> None:
        self._forecast: Forecast | None = None
        super().__init__(enableMenu=False)
        self.setAccessibleName(self.tr("Phrases right against their length"))
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setMinimumSize(260, 220)
        self.setMouseEnabled(x=False, y=False)
        self.hideButtons()
        self.showGrid(y=True, alpha=0.15)
        # Below the axis, since a curve may run anywhere inside.
        self._legend = self.plotItem.legend = pg.LegendItem(colCount=2, verSpacing=-6)
        self.plotItem.layout.addItem(self._legend, 4, 1)
        self.plotItem.layout.setRowFixedHeight(4, 50)

    def show_forecast(self, shown: Forecast) -> None:
        self._forecast = shown
        theme, curves = colors(), shown.by_length
        self.clear()
        self.setBackground(theme.surface)
        self._legend.setLabelTextColor(theme.text)
        for side, caption in (
            ("bottom", self.tr("Words in a row")),
            ("left", self.tr("All right, %")),
        ):
            self.getAxis(side).setPen(theme.border)
            self.getAxis(side).setTextPen(theme.muted)
            self.setLabel(side, caption, color=theme.muted)
        dashes, dots = Qt.PenStyle.DashLine, Qt.PenStyle.DotLine
        for curve, name, pen in (
            (curves.markov, self.tr("With this phrasebook"), pg.mkPen(theme.accent, width=2.5)),
            (curves.approximation, self.tr("Rough estimate"), pg.mkPen(theme.good, style=dots)),
            (curves.laplace, self.tr("With no phrasebook"), pg.mkPen(theme.muted, style=dashes)),
        ):
            lengths = list(range(1, len(curve) + 1))
            self.plot(lengths, [100 * share for share in curve], pen=pen, name=name, antialias=True)
        self.addLine(x=shown.length, pen=pg.mkPen(theme.border, width=1.5))
        lowest = 100 * min(curves.markov[-1], curves.approximation[-1], curves.laplace[-1])
        self.setYRange(min(75, lowest), 100)
        self.setXRange(1, len(curves.markov))

    def changeEvent(self, event: QEvent) -> None:
        super().changeEvent(event)
        if event.type() == QEvent.Type.PaletteChange and self._forecast is not None:
            self.show_forecast(self._forecast)


class ForecastPanel(QWidget):
    """Computes a forecast in the background, and shows it."""

    rerecord = Signal(str)  # a word

    def __init__(self, jobs: Jobs) -> None:
        super().__init__()
        self.forecast: Forecast | None = None
        self._jobs = jobs
        self._job: Job | None = None
        self._subject: tuple[Voice, Phrasebook] | None = None
        self._soon = QTimer(self, singleShot=True, interval=200)
        self._soon.timeout.connect(self._compute)

        self.headline = label(role="heading", wrap=True)
        self.notes = label(role="muted", wrap=True)
        self.banner = Banner()
        self._progress = JobBar()
        self.plot = ReliabilityPlot()
        self.own_length = QCheckBox(self.tr("Assume this many words in a phrase:"))
        self.length = QSpinBox(minimum=1, maximum=LONGEST_LENGTH)
        self.length.setEnabled(False)
        self.length.setAccessibleName(self.tr("Words in a phrase"))
        self.own_length.toggled.connect(self.length.setEnabled)
        self.own_length.toggled.connect(lambda: self._soon.start())
        self.length.valueChanged.connect(self._length_changed)
        self.words = self._word_list()
        self.record_button = button(self.tr("Record this word again"), self._record)
        self.words.currentItemChanged.connect(self._name_button)

        self._details = QWidget()
        columns = QHBoxLayout(self._details)
        columns.setContentsMargins(0, 0, 0, 0)
        columns.setSpacing(16)
        for top, bottom in (
            (self.plot, row(self.own_length, self.length, None)),
            (self.words, row(None, self.record_button)),
        ):
            column = QVBoxLayout()
            column.addWidget(top, 1)
            column.addLayout(bottom)
            columns.addLayout(column, 1)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        for widget in (self.headline, self._progress, self.banner, self._details, self.notes):
            layout.addWidget(widget, 100 * (widget is self._details))
        layout.addStretch(1)
        self.clear()

    def show_forecast(self, voice: Voice, book: Phrasebook) -> None:
        self._subject = voice, book
        self._compute()

    def clear(self) -> None:
        self._cancel()
        self.forecast = self._subject = None
        self.headline.setText(self.tr("The forecast appears once the speaker is enrolled."))
        self.notes.clear()
        self.banner.clear()
        self._details.hide()

    def _word_list(self) -> QTreeWidget:
        words = QTreeWidget()
        words.setRootIsDecorated(False)
        words.setAccessibleName(self.tr("Words worth recording"))
        words.setHeaderLabels(
            [self.tr("Weakest words"), self.tr("Right"), self.tr("Gain"), self.tr("Sounds like")]
        )
        words.headerItem().setToolTip(2, self.tr("More phrases right, if this word never failed"))
        words.header().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        words.itemActivated.connect(self._record)
        return words

    def _length_changed(self) -> None:
        if self.own_length.isChecked():
            self._soon.start()

    def _cancel(self) -> None:
        self._soon.stop()
        if self._job is not None:
            self._job.cancel()
        self._job = None

    def _compute(self) -> None:
        self._cancel()
        if self._subject is None:
            return
        voice, book = self._subject
        length = self.length.value() if self.own_length.isChecked() else None
        self.banner.clear()
        self._job = self._jobs.run(
            self,
            lambda progress: forecast(voice, book, length, progress),
            self._show,
            self.banner.show_error,
        )
        if self.forecast is None:
            self._progress.follow(self._job, self.tr("Working out the forecast…"))

    def _show(self, result: Forecast) -> None:
        self.forecast, self._job = result, None
        percent = min(99, round(100 * result.phrase_accuracy))  # a forecast never promises all
        self.headline.setText(
            self.tr("Expect about {0}% of phrases to be recognized right").format(percent)
        )
        if not self.own_length.isChecked():
            self.length.setValue(round(result.length))
        self.plot.show_forecast(result)
        self.words.clear()
        for weak in result.weak_words:
            like = weak.confused_with or self.tr("not recorded")
            texts = [weak.word, f"{weak.reliability:.1%}", f"{weak.gain:+.1%}", like]
            if weak.built:
                texts[0] = self.tr("{0} (not recorded)").format(weak.word)
            self.words.addTopLevelItem(QTreeWidgetItem(texts))
        self.words.setCurrentIndex(self.words.model().index(0, 0))
        self.record_button.setEnabled(bool(result.weak_words))
        notes = list(map(self._caution_text, result.warnings))
        if result.built_words:
            built = self.tr("Words known from their spelling, and so only estimated: {0}")
            notes.append(built.format(len(result.built_words)))
        self.notes.setText("\n".join(notes))
        self._details.show()

    def _name_button(self) -> None:
        new = (weak := self._chosen_word()) and not weak.takes
        self.record_button.setText(
            self.tr("Record this word") if new else self.tr("Record this word again")
        )

    def _caution_text(self, caution: Caution) -> str:
        sentence = {
            "not_recorded": self.tr("Not recorded, so never recognized: {0}"),
            "few_takes": self.tr("Few takes, so the forecast is rough: {0}"),
            "only_alone": self.tr("Recorded only alone, so fluent speech may do worse: {0}"),
        }[caution.kind]
        named = ", ".join(caution.words[:WORDS_NAMED])
        if (more := len(caution.words) - WORDS_NAMED) > 0:
            named = self.tr("{0} and {1} more").format(named, more)
        return sentence.format(named)

    def _record(self) -> None:
        if weak := self._chosen_word():
            self.rerecord.emit(weak.word)

    def _chosen_word(self) -> WeakWord | None:
        line = self.words.currentIndex().row()
        words = self.forecast.weak_words if self.forecast else ()
        return words[line] if line in range(len(words)) else None
