"""The Results page: each run's debrief, a trainee's progress, the class, and the exports."""

from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path

from PySide6.QtWidgets import (
    QComboBox,
    QHBoxLayout,
    QMenu,
    QTabWidget,
    QWidget,
)

from app.i18n.errors import translate_message
from app.i18n.exercise_text import name
from app.i18n.times import local_time
from app.pages.results.classroom import ClassTable
from app.pages.results.progress import ProgressView
from app.services.background import Progress
from app.services.workspace import Workspace
from app.widgets import EmptyHint, JobBar, button, confirm
from app.widgets.captioned_list import CaptionedList
from app.widgets.debrief import DebriefView
from app.widgets.page import Page
from app.widgets.save_dialog import ask_where_to_save
from training.results import (
    Run,
    delete_run,
    list_runs,
    load_debrief,
    write_csv,
    write_html,
)
from training.store import Store

Export = Callable[[Store, Sequence[Run], Path, Progress], None]


def export_csv(store: Store, runs: Sequence[Run], path: Path, progress: Progress) -> None:
    write_csv(runs, path)


def export_html(store: Store, runs: Sequence[Run], path: Path, progress: Progress) -> None:
    debriefs = []
    for done, run in enumerate(runs):
        progress(done / len(runs))
        debriefs.append(load_debrief(store, run.id))
    write_html(debriefs, path, name, translate_message)


class ResultsPage(Page):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace, self.tr("Results"))
        self.runs: list[Run] = []  # everybody's, oldest first
        self._listed: list[Run] = []  # as in `run_list`
        self.trainee = QComboBox(minimumContentsLength=18)
        self.trainee.setAccessibleName(name("trainee"))
        self.trainee.setSizeAdjustPolicy(
            QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon
        )
        self.trainee.currentIndexChanged.connect(self._show_trainee)
        self.export_button = button(self.tr("E&xport"), lambda: None)
        self.export_button.setMenu(self._export_menu())
        self.header.addWidget(self.trainee)
        self.header.addWidget(self.export_button)
        self.empty = EmptyHint(
            self.tr("No results yet"),
            self.tr("Every drill and exercise is kept here, with its radio calls and its scope."),
            "results",
        )
        self.empty.add_button(self.tr("Choose an exercise"), lambda: workspace.navigate("exercise"))
        self.tabs, self.job_bar = self._tabs(), JobBar()
        self.body.addWidget(self.empty, 1)
        self.body.addWidget(self.tabs, 1)
        self.body.addWidget(self.job_bar)
        self._show_runs([])

    def enter(self, argument: object) -> None:
        self.refresh()

    def refresh(self) -> None:
        store = self.workspace.store
        self.workspace.jobs.run(self, lambda _: list_runs(store), self._show_runs, in_order=True)

    def _tabs(self) -> QTabWidget:
        self.run_list, self.debrief = CaptionedList(name("runs"), 220), DebriefView(self)
        self.run_list.currentRowChanged.connect(self._show_debrief)
        self.debrief.regraded.connect(self.refresh)
        self.delete_button = button(self.tr("&Delete run…"), self._delete, "danger")
        self.debrief.buttons.addWidget(self.delete_button)
        self.progress, self.classroom = ProgressView(), ClassTable()
        self.classroom.opened.connect(self._open_trainee)
        tabs = QTabWidget()
        for title, widgets in (
            (self.tr("De&brief"), (self.run_list, self.debrief)),
            (self.tr("&Progress"), (self.progress,)),
            (self.tr("&Class"), (self.classroom,)),
        ):
            layout = QHBoxLayout(tab := QWidget())
            layout.setContentsMargins(0, 10, 0, 0)
            layout.setSpacing(10)
            for widget in widgets:
                layout.addWidget(widget)
            tabs.addTab(tab, title)
        return tabs

    def _export_menu(self) -> QMenu:
        menu = QMenu(self)
        for caption, export, suffix, everybody in (
            (self.tr("The class, as a report (HTML)…"), export_html, "html", True),
            (self.tr("The class, as a table (CSV)…"), export_csv, "csv", True),
            (self.tr("This trainee, as a report (HTML)…"), export_html, "html", False),
            (self.tr("This trainee, as a table (CSV)…"), export_csv, "csv", False),
        ):
            menu.addAction(caption, partial(self._export, export, suffix, everybody))
        return menu

    def _show_runs(self, runs: list[Run]) -> None:
        # Who has just practised comes up; otherwise the page stays as it was left.
        fresh = bool(runs) and runs[-1].id not in {run.id for run in self.runs}
        wanted = runs[-1].trainee if fresh else self.trainee.currentText()
        self.runs = runs
        self.empty.setVisible(not runs)
        for widget in (self.tabs, self.trainee, self.export_button):
            widget.setVisible(bool(runs))
        names = sorted({run.trainee for run in runs}, key=str.casefold)
        self.trainee.blockSignals(True)
        self.trainee.clear()
        self.trainee.addItems(names)
        self.trainee.setCurrentText(wanted)
        self.trainee.blockSignals(False)
        self.classroom.show_runs(runs)
        self._list_runs(keep_place=not fresh)

    def _own_runs(self) -> list[Run]:
        return [run for run in self.runs if run.trainee == self.trainee.currentText()]

    def _show_trainee(self) -> None:
        self._list_runs(keep_place=False)

    def _list_runs(self, keep_place: bool) -> None:
        shown = self.debrief.debrief.run.id if keep_place and self.debrief.debrief else None
        self._listed = self._own_runs()[::-1]
        self.run_list.fill(map(self._captions, self._listed))
        ids = [run.id for run in self._listed]
        self.run_list.setCurrentRow(ids.index(shown) if shown in ids else 0)
        self.progress.show_runs(self._own_runs())
        if not ids:
            self.debrief.clear()

    def _captions(self, run: Run) -> tuple[str, str]:
        title = run.title if run.mode == "traffic" else f"{name('drill')}: {run.title}"
        score = "–" if run.grade.score is None else run.grade.score
        return title, f"{local_time(run.started)} · {score}{' ✓' if run.grade.passed else ''}"

    def _show_debrief(self, line: int) -> None:
        showing, store = self.debrief.debrief, self.workspace.store
        if line >= 0 and not (showing and showing.run == self._listed[line]):
            self.debrief.show_run(store, load_debrief(store, self._listed[line].id))

    def _open_trainee(self, trainee: str) -> None:
        self.trainee.setCurrentText(trainee)
        self.tabs.setCurrentIndex(1)

    def _delete(self) -> None:
        run = self._listed[self.run_list.currentRow()]
        question = self.tr("Delete the run of {0} from {1}, with its recordings?")
        if confirm(self, question.format(run.trainee, local_time(run.started)), self.tr("Delete")):
            self.debrief.clear()
            delete_run(self.workspace.store, run.id)
            self.refresh()

    def _export(self, export: Export, suffix: str, everybody: bool) -> None:
        kinds = f"{suffix.upper()} (*.{suffix})"
        chosen = ask_where_to_save(self, self.tr("Export"), f"results.{suffix}", kinds)
        if chosen is None:
            return
        runs = self.runs if everybody else self._own_runs()
        job = self.workspace.jobs.run(
            self,
            partial(export, self.workspace.store, runs, chosen),
            lambda _: self.banner.show_message(self.tr("Saved as {0}.").format(chosen), "good"),
            self.banner.show_error,
        )
        self.job_bar.follow(job, self.tr("Exporting…"))
