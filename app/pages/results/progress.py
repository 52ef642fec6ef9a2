"""One trainee's runs, oldest first, as plots."""

from collections import Counter
from collections.abc import Callable, Sequence

import pyqtgraph as pg
from PySide6.QtCore import QEvent, Qt
from PySide6.QtWidgets import QGridLayout, QWidget

from app.i18n.exercise_text import name
from app.look.theme import colors
from app.widgets import Card, label, row
from training.results import PASS_MARK, Grade, Run
from training.results.grading import GOOD_RATE
from training.results.progress import RECENT

MOST_TICKS = 10
MOST_KINDS = 6


class ProgressView(QWidget):
    def __init__(self) -> None:
        self._runs: Sequence[Run] = ()
        super().__init__()
        self.plots: dict[str, pg.PlotWidget] = {}
        titles = {
            "score": self.tr("Score, and the pass mark"),
            "correct": self.tr("Said correctly, %"),
            "rate": self.tr("Words a minute, and the limit"),
            "mistakes": self.tr("Mistakes in the last five runs"),
        }
        self._legend = label()
        self._legend.setTextFormat(Qt.TextFormat.RichText)
        grid = QGridLayout(self)
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setSpacing(12)
        for number, (key, title) in enumerate(titles.items()):
            self.plots[key] = plot = pg.PlotWidget(enableMenu=False)
            plot.setAccessibleName(title)
            plot.setMouseEnabled(False, False)
            plot.setFocusPolicy(Qt.FocusPolicy.NoFocus)
            plot.hideButtons()
            card = Card()
            card.body.addLayout(row(label(title, "heading"), None, *[self._legend][number:]))
            card.body.addWidget(plot, 1)
            grid.addWidget(card, *divmod(number, 2))
            grid.setColumnStretch(number % 2, 1)

    def show_runs(self, runs: Sequence[Run]) -> None:
        self._runs, theme = runs, colors()
        traffic = self.tr("Traffic")
        self._legend.setText(
            f'<span style="color: {theme.accent}">●</span> {traffic} &nbsp; '
            f'<span style="color: {theme.good}">■</span> {name("drill")}'
        )
        for plot in self.plots.values():
            plot.clear()
            plot.setBackground(theme.surface)
            for side in ("left", "bottom"):
                plot.getAxis(side).setPen(theme.border)
                plot.getAxis(side).setTextPen(theme.muted)
        self._trend("score", lambda grade: grade.score, PASS_MARK)
        self._trend("correct", lambda g: 100 * g.correct / g.judged if g.judged else None, None)
        self._trend("rate", lambda grade: grade.words_per_minute, GOOD_RATE)
        self._bars()

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.PaletteChange and self._runs:
            self.show_runs(self._runs)

    def _trend(self, key: str, figure: Callable[[Grade], float | None], mark: int | None) -> None:
        plot, theme, top = self.plots[key], colors(), max(100.0, 1.2 * (mark or 0))
        for mode, color, symbol in (("traffic", theme.accent, "o"), ("drill", theme.good, "s")):
            points = {
                number: value
                for number, run in enumerate(self._runs, 1)
                if run.mode == mode and (value := figure(run.grade)) is not None
            }
            top = max([top, *points.values()])
            style = {"symbol": symbol, "symbolSize": 8, "symbolBrush": color, "symbolPen": None}
            pen = pg.mkPen(color, width=2)
            plot.plot(list(points), list(points.values()), pen=pen, antialias=True, **style)
        if mark is not None:
            plot.addLine(y=mark, pen=pg.mkPen(theme.muted, style=Qt.PenStyle.DashLine))
        count = len(self._runs)
        numbers = range(1, count + 1, count // MOST_TICKS + 1)
        plot.getAxis("bottom").setTicks([[(number, str(number)) for number in numbers]])
        plot.getAxis("bottom").setLabel(self.tr("Run"), color=theme.muted)
        plot.setRange(xRange=(0.5, count + 0.5), yRange=(-0.04 * top, 1.06 * top), padding=0)

    def _bars(self) -> None:
        plot, theme = self.plots["mistakes"], colors()
        recent = [run.grade for run in self._runs if run.grade.score is not None][-RECENT:]
        counts = sum((Counter(grade.mistakes) for grade in recent), Counter[str]())
        plot.hideAxis("left")
        plot.hideAxis("bottom")
        lines = [(f"{name(kind)} ×{n}", n) for kind, n in counts.most_common(MOST_KINDS)]
        for place, (caption, count) in enumerate(lines or [(self.tr("None"), 0)]):
            if count:
                bar = {"x0": [0], "y": [-place], "width": [count], "height": 0.8}
                plot.addItem(pg.BarGraphItem(**bar, brush=theme.error_soft, pen=theme.error_soft))
            plot.addItem(text := pg.TextItem(caption, theme.text, anchor=(0, 0.5)))
            text.setPos(0, -place)
        longest = max(counts.values(), default=1)
        plot.setRange(xRange=(0, longest), yRange=(0.5 - MOST_KINDS, 0.5), padding=0.01)
