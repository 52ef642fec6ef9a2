"""“That was right” and “Correct it”: the recognizer learns from a transmission."""

from collections.abc import Sequence

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QShortcut
from PySide6.QtWidgets import QInputDialog, QLineEdit, QVBoxLayout, QWidget

from app.look.icons import icon
from app.services.recognition import Heard
from app.services.workspace import Workspace
from app.widgets import Banner, button, row
from phrasebooks.errors import InputError
from training.enrollment.adaptation import FEWEST_FOR_A_VOICE, adapt, start_speaker, typed_words


class Teaching(QWidget):
    """The actions under a transmission."""

    voice_started = Signal(str)  # the guest has given this name

    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self._workspace = workspace
        self._transmission: Heard | None = None
        self.banner = Banner()
        self.right_button = button(self.tr("That was right"), self._confirm)
        self.right_button.setToolTip(self.tr("These are the words that I said: learn from them."))
        self.correct_button = button(self.tr("Correct it…"), self._edit)
        self.listen_button = button(self.tr("Listen"), self._listen)
        self.listen_button.setIcon(icon("play"))
        inspect = button(self.tr("Inspect"), self._inspect, "flat")
        self.field = QLineEdit(placeholderText=self.tr("Type exactly what you said"))
        self.field.setAccessibleName(self.field.placeholderText())
        self.field.returnPressed.connect(self._correct)
        self._editor = QWidget()
        learn = button(self.tr("Learn it"), self._correct, "primary")
        editing = row(self.field, learn, button(self.tr("Cancel"), self._stop_editing))
        editing.setContentsMargins(0, 0, 0, 0)
        self._editor.setLayout(editing)
        self._editor.hide()
        QShortcut(Qt.Key.Key_Escape, self._editor, self._stop_editing)
        self.voice_button = button("", self._start_voice)
        self._voice_line = QWidget()
        self._voice_line.setLayout(line := row(self.voice_button, None))
        line.setContentsMargins(0, 0, 0, 0)
        workspace.preferences_changed.connect(self._show_kept)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self.banner)
        layout.addWidget(self._editor)
        layout.addLayout(
            row(self.right_button, self.correct_button, None, inspect, self.listen_button)
        )
        layout.addWidget(self._voice_line)
        self._show_kept()

    def show_transmission(self, transmission: Heard) -> None:
        self._transmission = transmission
        self.banner.clear()
        self._stop_editing()
        self.right_button.setEnabled(bool(self._shown_words()))
        self.correct_button.setEnabled(transmission.recognition.status != "no_speech")

    def _shown_words(self) -> tuple[str, ...]:
        assert self._transmission is not None
        diagnosis = self._transmission.diagnosis
        return (diagnosis and diagnosis.said) or self._transmission.recognition.words

    def _listen(self) -> None:
        assert self._transmission is not None
        self._workspace.player.play(self._transmission.samples)

    def _inspect(self) -> None:
        self._workspace.navigate("inspector", self._transmission)

    def _edit(self) -> None:
        self.field.setText(" ".join(self._shown_words()))
        self._editor.show()
        self.field.setFocus()

    def _stop_editing(self) -> None:
        if self._editor.isVisible():
            self.setFocus()  # gives the talk key back
            self._editor.hide()

    def _confirm(self) -> None:
        self._learn(self._shown_words())

    def _correct(self) -> None:
        assert self._transmission is not None
        try:
            self._learn(typed_words(self._transmission.book, self.field.text()))
        except InputError as error:
            self.banner.show_error(error)

    def _learn(self, words: Sequence[str]) -> None:
        said, store = self._transmission, self._workspace.store
        assert said is not None
        if not said.speaker:
            self._keep_for_the_guest(said, words)
            return
        self._workspace.jobs.run(
            self,
            lambda progress: adapt(store, said.speaker, said.samples, words),
            lambda take: self._learned(take, words),
            self.banner.show_error,
            in_order=True,
        )

    def _keep_for_the_guest(self, said: Heard, words: Sequence[str]) -> None:
        self._workspace.visit.confirm(said.samples, words)
        self._stop_editing()
        self._show_kept()
        kept = self.tr("Noted as “{0}”. Nothing is stored until you start your own voice.")
        undo = self.tr("Undo"), lambda: self._take_back(said)
        self.banner.show_message(kept.format(" ".join(words)), "good", undo)

    def _take_back(self, said: Heard) -> None:
        self._workspace.visit.take_back(said.samples)
        self._show_kept()

    def _show_kept(self) -> None:
        count = len(self._workspace.visit.confirmed)
        self.voice_button.setText(self.tr("Start my own voice from %n phrase(s)…", "", count))
        self._voice_line.setVisible(count > 0)

    def _start_voice(self) -> None:
        name, agreed = QInputDialog.getText(self, self.tr("My own voice"), self.tr("Your name"))
        store, confirmed = self._workspace.store, self._workspace.visit.confirmed
        if agreed:
            self._workspace.jobs.run(
                self,
                lambda progress: start_speaker(store, name, confirmed),
                self._voice_started,
                self.banner.show_error,
                in_order=True,
            )

    def _voice_started(self, name: str) -> None:
        self._workspace.choose(speaker=name)
        self._workspace.speakers_changed.emit()
        self.voice_started.emit(name)
        text = self.tr(
            "{0} is a speaker now. Your own voice takes over once you have confirmed {1} phrases, "
            "or enrolled."
        )
        self.banner.show_message(text.format(name, FEWEST_FOR_A_VOICE), "good")
        self.setFocus()

    def _learned(self, take: int, words: Sequence[str]) -> None:
        self._stop_editing()
        learned = self.tr("Learned as “{0}”.").format(" ".join(words))
        self.banner.show_message(learned, "good", (self.tr("Undo"), lambda: self._undo(take)))
        self._workspace.speakers_changed.emit()

    def _undo(self, take: int) -> None:
        store = self._workspace.store
        self._workspace.jobs.run(
            self,
            lambda progress: store.delete_takes([take]),
            lambda _: self._forgotten(),
            self.banner.show_error,
            in_order=True,
        )

    def _forgotten(self) -> None:
        self.banner.show_message(self.tr("Forgotten again."))
        self._workspace.speakers_changed.emit()
