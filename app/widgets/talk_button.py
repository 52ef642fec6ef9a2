"""The button that is held to talk."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QPushButton

from app.look.theme import set_role
from app.services.push_to_talk import PushToTalk, key_name


class TalkButton(QPushButton):
    """Held with the mouse to talk. It names the talk key, and is red during a transmission."""

    def __init__(self, talk: PushToTalk) -> None:
        super().__init__()
        self._talk = talk
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.pressed.connect(talk.press)
        self.released.connect(talk.release)
        for signal in (talk.started, talk.stopped, talk.workspace.preferences_changed):
            signal.connect(self._refresh)
        self._refresh()

    def hitButton(self, position: object) -> bool:
        return True  # a pointer that slips off the button must not end the transmission

    def _refresh(self) -> None:
        key = key_name(self._talk.workspace.preferences.talk_key).replace("&", "&&")
        idle = self.tr("Hold {0} to talk").format(key)
        self.setText(self.tr("Transmitting…") if self._talk.talking else idle)
        set_role(self, "on-air" if self._talk.talking else "talk")
        if not self._talk.talking:  # on the air it keeps this width
            self.setMinimumWidth(max(220, self.sizeHint().width()))
