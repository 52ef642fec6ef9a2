"""What to say: an example from the book and, word by word, the words that may come next."""

import random

from PySide6.QtCore import QTimer

from app.services.background import Job
from app.services.push_to_talk import PushToTalk
from app.services.workspace import Workspace
from app.widgets import Card, WordByWordBox, button, label, row

HINT_MS = 400
HINTS = 8
TRIES = 200  # to find an example whose words the speaker has all recorded


class Prompter(Card):
    def __init__(self, workspace: Workspace, talk: PushToTalk) -> None:
        super().__init__()
        self._workspace, self._talk = workspace, talk
        self._book: object = None
        self._job: Job | None = None
        self.example = label(wrap=True)
        self.next_words = label(role="good", wrap=True)
        self.another_button = button(self.tr("Another"), self._pick_example, "flat")
        self.word_by_word = WordByWordBox(workspace)
        self.body.addLayout(row(label(self.tr("Try saying"), "heading"), None, self.another_button))
        for widget in (self.example, self.word_by_word, self.next_words):
            self.body.addWidget(widget)
        self._timer = QTimer(self, interval=HINT_MS)
        self._timer.timeout.connect(self._hint)
        talk.started.connect(self._timer.start)
        talk.stopped.connect(self._start_afresh)
        workspace.recognition.changed.connect(self._start_afresh)
        self._start_afresh()

    def _start_afresh(self) -> None:
        if not self._talk.talking:
            self._timer.stop()
        if self._job is not None:
            self._job.cancel()
        self._job = None
        loaded = self._workspace.recognition.loaded
        self.next_words.setVisible(loaded is not None and loaded.wordwise is not None)
        if self._workspace.recognition.state == "failed":
            self._book = None
            self.example.clear()
        if loaded is not None and loaded.book is not self._book:
            self._book = loaded.book
            self._pick_example()
        if loaded is not None and loaded.wordwise is not None:
            self._show_next(loaded.wordwise.next_words(()))

    def _pick_example(self) -> None:
        if (loaded := self._workspace.recognition.loaded) is None:
            return
        missing, chance = set(loaded.recognizer.missing_words), random.Random()
        examples = (loaded.book.sample(chance) for _ in range(TRIES))
        self.example.setText(" ".join(next(filter(missing.isdisjoint, examples), ())))

    def _hint(self) -> None:
        loaded = self._workspace.recognition.loaded
        if loaded is None or loaded.wordwise is None or (self._job and self._job.running):
            return
        wordwise, samples = loaded.wordwise, self._talk.so_far()
        self._job = self._workspace.jobs.run(
            self,
            lambda progress: wordwise.next_words(
                [m.word for m in wordwise.recognize(samples).heard]
            ),
            self._show_next,
            in_order=True,
        )

    def _show_next(self, likely: list[tuple[str, float]]) -> None:
        words = " · ".join(word for word, _ in likely[:HINTS])
        self.next_words.setText(self.tr("Next: {0}").format(words) if words else "")
