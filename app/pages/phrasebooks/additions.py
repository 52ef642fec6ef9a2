"""From a tick or a form to the text in the editor."""

from collections.abc import Callable, Sequence

from PySide6.QtCore import QObject

from app.pages.phrasebooks.forms import NameForm, PhraseForm
from app.pages.phrasebooks.workbench import BookWorkbench
from app.widgets.page import Page
from phrasebooks import InputError
from phrasebooks.teaching import with_taught
from phrasebooks.text import fold
from training.results.not_taught import UntaughtPhrase, dismiss


class Additions(QObject):
    """`copy` makes the instructor's own book from a text, since a shipped one cannot change."""

    def __init__(self, page: Page, bench: BookWorkbench, copy: Callable[[str], bool]) -> None:
        super().__init__(page)
        self._page, self._bench, self._copy = page, bench, copy
        self.form: PhraseForm | NameForm | None = None  # the latest
        bench.phrases.ticked.connect(lambda name, taught: self._teach([name], taught))
        bench.phrases.phrase_wanted.connect(lambda: self._open(PhraseForm))
        bench.phrases.name_wanted.connect(lambda: self._open(NameForm))
        bench.untaught.phrase_wanted.connect(self._add_untaught)
        bench.untaught.name_wanted.connect(self._name_untaught)
        bench.untaught.dismissed.connect(self._dismiss)

    def _teach(self, phrases: Sequence[str], taught: bool) -> None:
        try:
            self._change(with_taught(self._bench.text, phrases, taught))
        except InputError as error:  # the text has been spoiled since it was listed
            self._page.banner.show_error(error)

    def _add_untaught(self, said: UntaughtPhrase) -> None:
        findings = self._bench.findings
        listed = {phrase.name for phrase in findings.listed} if findings else set()
        if said.phrases and listed.issuperset(said.phrases):
            self._teach(said.phrases, True)
        else:
            self._open(PhraseForm, " ".join(said.words))

    def _name_untaught(self, said: UntaughtPhrase) -> None:
        book = self._bench.findings.book if self._bench.findings else None
        known = set(map(fold, book.known_graph.words)) if book else set()
        self._open(NameForm, " ".join(word for word in said.words if fold(word) not in known))

    def _dismiss(self, said: UntaughtPhrase) -> None:
        try:
            dismiss(self._page.workspace.store, said)
        except InputError as error:
            self._page.banner.show_error(error)
        self._bench.check()

    def _open(self, kind: type[PhraseForm] | type[NameForm], words: str = "") -> None:
        findings = self._bench.findings
        if findings is None or findings.book is None or not findings.book.phrases:
            text = self.tr("Open a phrasebook that has groups and no errors, and try again.")
            self._page.banner.show_message(text, "warning")
            return
        self.form = kind(self._page, self._page.workspace.jobs, findings.book, words)
        self.form.added.connect(self._change)
        self.form.open()

    def _change(self, text: str) -> None:
        if not self._bench.editor.isReadOnly():
            self._bench.editor.replace_text(text)
            self._bench.check()
        elif not self._copy(text):
            self._bench.check()  # the tick goes back
