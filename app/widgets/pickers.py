"""Controls that show, and change, the choices that the pages share."""

from pathlib import Path

from PySide6.QtWidgets import QCheckBox, QComboBox

from app.services.workspace import Workspace
from training.home import own_phrasebooks


class Picker(QComboBox):
    """A drop-down list for one preference. Without fixed `choices`, a subclass lists them."""

    def __init__(
        self, workspace: Workspace, preference: str, choices: dict[str, str] | None = None
    ) -> None:
        super().__init__()
        self.workspace = workspace
        self._preference = preference
        self._choices = choices or {}
        self.setSizeAdjustPolicy(self.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.setMinimumContentsLength(14)
        self.setMaxVisibleItems(20)
        self.refill()
        self.currentIndexChanged.connect(self._choose)
        workspace.preferences_changed.connect(self._follow)

    def choices(self) -> dict[str, str]:
        """Captions by value."""
        return self._choices

    def refill(self) -> None:
        choices = self.choices()
        self.blockSignals(True)
        self.clear()
        for value, caption in choices.items():
            self.addItem(caption, value)
        self.setCurrentIndex(self.findData(self._chosen()))
        self.blockSignals(False)

    def _chosen(self) -> str:
        return getattr(self.workspace.preferences, self._preference)

    def _choose(self) -> None:
        if self.currentIndex() >= 0:
            self.workspace.choose(**{self._preference: self.currentData()})

    def _follow(self) -> None:
        if self.currentData() != self._chosen():
            self.refill()


class SpeakerPicker(Picker):
    """Chooses the speaker for all pages, or a guest."""

    GUEST = " "  # no name is blank

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace, "speaker")
        self.setAccessibleName(self.tr("Speaker"))
        self.setMinimumContentsLength(18)
        self.setPlaceholderText(self.tr("Nobody yet"))
        workspace.speakers_changed.connect(self.refill)
        self.refill()

    def choices(self) -> dict[str, str]:
        names = {speaker.name: speaker.name for speaker in self.workspace.store.speakers()}
        return names | {self.GUEST: self.tr("Guest, not enrolled")}

    def _chosen(self) -> str:
        return self.GUEST if self.workspace.preferences.guest else super()._chosen()

    def _choose(self) -> None:
        if self.currentData() == self.GUEST:
            self.workspace.speak_now()
        else:
            super()._choose()


class BookPicker(Picker):
    """Chooses the phrasebook for all pages: a shipped one, or the user's own."""

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace, "book")
        self.setAccessibleName(self.tr("Phrasebook"))
        workspace.books_changed.connect(self.refill)

    def choices(self) -> dict[str, str]:
        from phrasebooks import shipped_names

        books = {name: name for name in shipped_names()}
        books |= {str(path): path.name for path in own_phrasebooks(self.workspace.store.home)}
        books.setdefault(self._chosen(), Path(self._chosen()).name)
        return books


class MicrophonePicker(Picker):
    """Chooses the microphone. Listing devices is slow, so it waits until capture is tried."""

    def __init__(self, workspace: Workspace) -> None:
        self._tried = workspace.microphone.live
        super().__init__(workspace, "microphone")
        self.setAccessibleName(self.tr("Microphone"))
        self.setMinimumContentsLength(20)
        microphone = workspace.microphone
        for signal in (microphone.started, microphone.failed, microphone.devices_changed):
            signal.connect(self._list_devices)

    def choices(self) -> dict[str, str]:
        devices = {"": self.tr("Default microphone")}
        if self._tried:
            devices |= self.workspace.microphone.devices()
        devices.setdefault(self._chosen(), self.tr("Not connected") if self._tried else "…")
        return devices

    def _list_devices(self) -> None:
        self._tried = True
        self.refill()


class WordByWordBox(QCheckBox):
    """Turns word-by-word mode on and off for all pages."""

    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self._workspace = workspace
        self.setText(self.tr("Word by word"))
        self.setToolTip(
            self.tr("Pause after each word. For a voice or a room where fluent speech fails.")
        )
        self._follow()
        self.toggled.connect(lambda on: workspace.choose(word_by_word=on))
        workspace.preferences_changed.connect(self._follow)

    def _follow(self) -> None:
        self.setChecked(self._workspace.preferences.word_by_word)
