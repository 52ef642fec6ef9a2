"""Beside the editor: a phrase to try, and who is ready for the book."""

import random
from collections.abc import Callable, Sequence
from html import escape

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QLineEdit, QListWidget, QListWidgetItem

from app.i18n.command_text import command_text
from app.i18n.diagnosis_text import lessons, marked_html, not_taught_text
from app.i18n.readiness_text import readiness_text
from app.look.theme import set_role
from app.services.background import Jobs
from app.widgets import Card, button, label, row
from phrasebooks import Command, Phrasebook
from phrasebooks.diagnosis import Diagnosis, diagnose
from phrasebooks.diagnosis.results import Words
from phrasebooks.text import first_few
from training.enrollment.readiness import Coverage

_WORDS_NAMED = 30


class TryCard(Card):
    def __init__(self, jobs: Jobs) -> None:
        super().__init__()
        self._jobs = jobs
        self._book: Phrasebook | None = None
        self._words: Words = ()
        self.phrase = QLineEdit()
        self.phrase.setMaxLength(1000)
        self.phrase.setAccessibleName(self.tr("Phrase to try"))
        self.phrase.setPlaceholderText(self.tr("Type a phrase, in words or digits"))
        self.phrase.textChanged.connect(self._try)
        self.example_button = button(self.tr("Example"), self._show_example)
        self.verdict = label(wrap=True)
        self.words = label(role="muted", wrap=True)
        self.commands = label(wrap=True)
        self.nearest = label(wrap=True)
        self.nearest.setTextFormat(Qt.TextFormat.RichText)
        heading = label(self.tr("Try a phrase"), "heading")
        self.body.addLayout(row(heading, None, self.example_button))
        for widget in (self.phrase, self.verdict, self.words, self.commands, self.nearest):
            self.body.addWidget(widget)
        self.set_book(None)

    def set_book(self, book: Phrasebook | None) -> None:
        self._book = book
        self.example_button.setEnabled(book is not None)
        self._try()

    def _show_example(self) -> None:
        if self._book:
            self.phrase.setText(" ".join(self._book.sample(random.Random())))
            self.phrase.setCursorPosition(0)

    def _try(self) -> None:
        book, typed = self._book, self.phrase.text().strip()
        self._words = words = book.spoken(typed) if book else ()
        meant = book.understand(words) if book else None
        commands = meant.commands if meant and meant.wording == "standard" else None
        if not typed:
            self._show("", "")
        elif not book:
            self._show(self.tr("Mend the phrasebook first."), "muted")
        elif commands is not None:
            self._show(self.tr("In the phrasebook"), "good", commands)
        else:
            self._show(self.tr("Not in the phrasebook"), "muted")
            self._jobs.run(self, lambda _: (words, diagnose(words, book)), self._explain)

    def _explain(self, found: tuple[Words, Diagnosis | None]) -> None:
        words, diagnosis = found
        if diagnosis is None or words is not self._words:  # the typing has gone on
            return
        if diagnosis.clear:
            verdict, role = self.tr("Clear, but not standard"), "warning"
        elif diagnosis.outcome == "not_taught":
            verdict, role = self.tr("Not taught here"), "muted"
        else:
            verdict, role = self.tr("Said wrongly"), "error"
        self._show(verdict, role, diagnosis.understood, _lesson_html(diagnosis))

    def _show(
        self, verdict: str, role: str, commands: Sequence[Command] = (), lesson: str = ""
    ) -> None:
        set_role(self.verdict, role)
        self.verdict.setText(verdict)
        self.words.setText(" ".join(self._words))
        self.commands.setText("\n".join(map(command_text, commands)))
        self.nearest.setText(lesson)
        for line in (self.verdict, self.words, self.commands, self.nearest):
            line.setVisible(bool(line.text()))


def _lesson_html(diagnosis: Diagnosis) -> str:
    if diagnosis.outcome == "not_taught":
        return escape(not_taught_text(diagnosis))
    better = [f"→ {marked_html(diagnosis.difference)[1]}"] if diagnosis.nearest else []
    return "<br>".join([*better, *map(escape, lessons(diagnosis.mistakes))])


class SpeakersCard(Card):
    def __init__(self, record: Callable[[str], object]) -> None:
        super().__init__()
        self.speakers = QListWidget()
        self.speakers.setAccessibleName(self.tr("Speakers"))
        self.speakers.setWordWrap(True)
        self.speakers.setTextElideMode(Qt.TextElideMode.ElideNone)
        self.speakers.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.speakers.setVerticalScrollMode(QListWidget.ScrollMode.ScrollPerPixel)
        self.speakers.currentRowChanged.connect(self._follow_choice)
        self.hint = label(role="muted", wrap=True)
        self.hint.setAlignment(Qt.AlignmentFlag.AlignTop)
        self.record_button = button(
            self.tr("Record what is missing"), lambda: record(self._chosen())
        )
        self.body.addWidget(label(self.tr("Speakers"), "heading"))
        self.body.addWidget(self.hint, 1)
        self.body.addWidget(self.speakers, 1)
        self.body.addWidget(self.record_button)
        self.show_readiness(None)

    def show_readiness(self, coverages: dict[str, Coverage] | None) -> None:
        """None while the book has an error."""
        self.speakers.clear()
        for name, found in sorted((coverages or {}).items(), key=lambda pair: pair[1].ready):
            text = f"{name}\n{readiness_text(found)}"
            if (words := found.missing) and not found.other_language:
                text += "\n" + first_few(words, _WORDS_NAMED)
            item = QListWidgetItem(text)
            item.setData(Qt.ItemDataRole.UserRole, "" if found.ready else name)
            self.speakers.addItem(item)
        self.speakers.setCurrentRow(0)
        self.hint.setText(
            self.tr("Once the phrasebook has no errors, this shows who is ready for it.")
            if coverages is None
            else self.tr("Nobody is enrolled yet. Enroll a speaker on the Speakers page.")
        )
        self.hint.setVisible(not coverages)
        self.speakers.setVisible(bool(coverages))
        self._follow_choice()

    def _chosen(self) -> str:
        item = self.speakers.currentItem()
        return item.data(Qt.ItemDataRole.UserRole) if item else ""

    def _follow_choice(self) -> None:
        self.record_button.setVisible(bool(self._chosen()))
