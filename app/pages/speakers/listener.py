"""Listening for one prompt at a time, with no key to press."""

from PySide6.QtCore import QObject, Signal

from app.services.workspace import Workspace
from training.enrollment.endpointer import Endpointer
from training.enrollment.script import Prompt
from training.recordings.audio import Samples


class PromptListener(QObject):
    heard = Signal(object)  # an Utterance; listening then stops until the next `listen`

    def __init__(self, parent: QObject, workspace: Workspace) -> None:
        super().__init__(parent)
        self._player = workspace.player
        self._prompt: Prompt | None = None
        self._endpointer = Endpointer()
        workspace.microphone.chunk.connect(self._feed)

    @property
    def listening(self) -> bool:
        return self._prompt is not None

    def listen(self, prompt: Prompt) -> None:
        self._prompt = prompt
        self._endpointer.expect(prompt.seconds, len(prompt.words))

    def stop(self) -> None:
        self._prompt = None

    def know_speaker(self, speech_db: float) -> None:
        """From now on, much quieter voices are taken for other people's."""
        self._endpointer.speech_db = speech_db

    def forget_levels(self) -> None:
        """The microphone, its gain or the room may have changed."""
        self.stop()
        self._endpointer = Endpointer()

    def _feed(self, samples: Samples) -> None:
        if self._prompt is None:
            return
        if self._player.playing:  # a loudspeaker must not answer the prompt
            self.listen(self._prompt)
        elif (utterance := self._endpointer.feed(samples)) is not None:
            self.stop()
            self.heard.emit(utterance)
