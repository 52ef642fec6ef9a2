"""One text under edit: its lists, editor, grid and panels, kept in step by checking it."""

from collections.abc import Callable

from PySide6.QtCore import QLocale, QTimer, Signal
from PySide6.QtWidgets import QHBoxLayout, QTabWidget, QVBoxLayout, QWidget

from app.i18n.errors import translate_message
from app.look.theme import set_role
from app.pages.phrasebooks.editor import Editor
from app.pages.phrasebooks.files import Findings, check
from app.pages.phrasebooks.grid import FollowGrid
from app.pages.phrasebooks.lists import PhraseList, UntaughtList
from app.pages.phrasebooks.panels import SpeakersCard, TryCard
from app.services.background import Job
from app.services.workspace import Workspace
from app.widgets import JobBar, button, label, row
from app.widgets.pronunciation import PronunciationBox
from phrasebooks import InputError
from phrasebooks.editing import with_follow_table
from phrasebooks.instructions import TYPES

_TYPING_PAUSE_MS = 300
_WARNINGS_SHOWN = 3
_CHECKED_AT_ONCE = 100_000  # characters; below this, "Checking…" would only flicker


class BookWorkbench(QWidget):
    paused = Signal()  # the text has changed, and the typing has stopped

    def __init__(self, workspace: Workspace, record: Callable[[str], object]) -> None:
        super().__init__()
        self._workspace = workspace
        self._name, self._text = "", ""
        self._job: Job | None = None
        self.findings: Findings | None = None  # None until the present text has been checked
        self.phrases, self.untaught = PhraseList(), UntaughtList()
        self.editor = Editor()
        self.grid = FollowGrid()
        self.grid_hint = label(role="muted", wrap=True)
        self.status = label(wrap=True)
        self.error_button = button(self.tr("Go to the line"), self._go_to_error)
        self.job_bar = JobBar()
        self.job_bar.cancel_button.clicked.connect(self._show_unchecked)
        self.try_card = TryCard(workspace.jobs)
        self.pronunciation = PronunciationBox(workspace)
        self.try_card.body.addWidget(self.pronunciation)
        self.speakers_card = SpeakersCard(record)
        self.tabs = QTabWidget()
        self._lay_out()
        self._pause = QTimer(self, singleShot=True, interval=_TYPING_PAUSE_MS)
        self._pause.timeout.connect(self.check)
        self._pause.timeout.connect(self.paused)
        self.editor.document().contentsChange.connect(self._text_changed)
        self.phrases.chosen.connect(self.try_card.phrase.setText)
        self.grid.edited.connect(self._grid_edited)
        workspace.speakers_changed.connect(self.check)

    def _lay_out(self) -> None:
        table = QWidget()
        table_layout = QVBoxLayout(table)
        table_layout.addWidget(self.grid_hint)
        table_layout.addWidget(self.grid, 1)
        table_layout.addStretch(0)
        self.tabs.addTab(self.phrases, self.tr("Phrases"))
        self.tabs.addTab(self.untaught, self.tr("Not taught"))
        self.tabs.addTab(self.editor, self.tr("Text"))
        self.tabs.addTab(table, self.tr("Follow table"))
        status = row(self.status, self.error_button)
        status.setStretch(0, 1)
        self.status.setMinimumHeight(self.error_button.sizeHint().height())
        self.error_button.hide()
        left, right = QVBoxLayout(), QVBoxLayout()
        left.addWidget(self.tabs, 1)
        left.addWidget(self.job_bar)
        left.addLayout(status)
        for card, stretch in ((self.try_card, 0), (self.speakers_card, 1)):
            card.setFixedWidth(320)
            right.addWidget(card, stretch)
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(14)
        layout.addLayout(left, 1)
        layout.addLayout(right)

    @property
    def text(self) -> str:
        return self._text

    def load(self, text: str, name: str, editable: bool) -> None:
        self._name = name
        self.editor.load(text, editable)
        self.phrases.show_phrases((), self.tr("Checking…"))
        self._text_changed()
        self.check()

    def check(self) -> None:
        self._pause.stop()
        self._forget_findings()
        text, name, store = self._text, self._name, self._workspace.store
        self._job = self._workspace.jobs.run(
            self, lambda progress: check(text, name, store, lambda: progress(0)), self._show
        )
        if len(text) > _CHECKED_AT_ONCE:
            self.status.clear()
            self.job_bar.follow(self._job, self.tr("Checking…"))
            self._job.progressed.disconnect()  # the share done is not known

    def _show_unchecked(self) -> None:
        self.try_card.set_book(None)
        self.pronunciation.set_book(None)
        self.status.setText(self.tr("Not checked. The check starts again when the text changes."))
        set_role(self.status, "muted")

    def _forget_findings(self) -> None:
        self.findings = None
        if self._job is not None and self._job.running:
            self._job.cancel()

    def _text_changed(self) -> None:
        text = self.editor.toPlainText()
        if text != self._text:  # colouring counts as a change too
            self._text = text
            self._forget_findings()
            self.grid.editable = False  # its ticks may be out of date
            self._pause.start()

    def _grid_edited(self) -> None:
        self.editor.replace_text(with_follow_table(self._text, self.grid.follows()))
        self.grid.editable = True

    def _show(self, findings: Findings) -> None:
        self.findings = findings
        error = findings.error
        self.editor.mark_error(error.line if error else None)
        self.error_button.setVisible(bool(error and error.line))
        self._show_lists(findings)
        self.try_card.set_book(findings.book)
        self.pronunciation.set_book(findings.book)
        self.speakers_card.show_readiness(None if error else findings.coverages)
        self._show_grid(findings)
        text, role = self._status(findings)
        self.status.setText(text)
        set_role(self.status, role)

    def _show_lists(self, findings: Findings) -> None:
        why_empty = self.tr("Mend the error in the text first.") if findings.error else ""
        self.phrases.show_phrases(findings.listed, why_empty)
        self.untaught.show_phrases(findings.untaught)
        count = f" ({len(findings.untaught)})" if findings.untaught else ""
        self.tabs.setTabText(self.tabs.indexOf(self.untaught), self.tr("Not taught") + count)

    def _show_grid(self, findings: Findings) -> None:
        follows = findings.outline.follows if findings.outline else {}
        self.grid.editable = bool(follows) and not self.editor.isReadOnly()
        self.grid.setVisible(bool(follows))
        if follows:
            self.grid.show_table(follows)
            hint = self.tr("A tick means that the column's group may come after the row's.")
        elif findings.outline:
            hint = self.tr("Plain lists and JSGF have no groups. Copy a shipped book to use them.")
        else:
            hint = self.tr("Mend the error in the text first.")
        self.grid_hint.setText(hint)

    def _status(self, findings: Findings) -> tuple[str, str]:
        error, book = findings.error, findings.book
        if error or not book:
            return self._with_line(error) if error else "", "error"
        if unknown := sorted(book.types - TYPES.keys()):
            text = self.tr("No errors, but no aircraft in an exercise obeys: {types}")
            return text.format(types=", ".join(unknown)), "warning"
        if warnings := findings.warnings:
            more = ["…"] if warnings[_WARNINGS_SHOWN:] else []
            return "\n".join([*map(self._with_line, warnings[:_WARNINGS_SHOWN]), *more]), "warning"
        phrases = findings.phrases
        count = self.tr("unlimited") if phrases is None else QLocale().toString(phrases)
        text = self.tr("No errors. Words: {words}. Phrases: {phrases}.")
        if self.editor.isReadOnly():
            text += " " + self.tr("To change a shipped book, copy it.")
        return text.format(words=len(book.words), phrases=count), "good"

    def _with_line(self, error: InputError) -> str:
        cause, text = translate_message(error.cause), self.tr("Line {line}: {cause}")
        return text.format(line=error.line, cause=cause) if error.line else cause

    def _go_to_error(self) -> None:
        self.tabs.setCurrentWidget(self.editor)
        self.editor.go_to_error()
