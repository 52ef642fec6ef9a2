"""The frequency: one pilot speaks at a time, and none while the controller's key is down."""

from collections import deque
from dataclasses import replace

from training.results.records import Event

WORDS_A_SECOND = 2.5
GAP = 3.0  # seconds that a pilot leaves for the controller to speak first


class Radio:
    """The queue of what pilots want to say."""

    def __init__(self) -> None:
        self.microphone_open = False
        self._answers: list[Event] = []
        self._calls: deque[Event] = deque()
        self._free_at = 0.0

    def answer(self, event: Event) -> None:
        """An answer goes before the calls that are waiting."""
        self._answers.append(event)

    def call(self, event: Event) -> None:
        self._calls.append(event)

    def forget(self, callsign: str, detail: str | None = None) -> None:
        """Drop an aircraft's waiting calls, or those of one sort."""
        self._calls = deque(
            call
            for call in self._calls
            if call.callsign != callsign or detail not in (None, call.detail)
        )

    def release(self, time: float) -> list[Event]:
        """What is said now."""
        if self.microphone_open:
            self._free_at = max(self._free_at, time + GAP)
            return []
        said, self._answers = self._answers, []
        if not said and self._calls and time >= self._free_at:
            said = [self._calls.popleft()]
        if said:
            words = sum(len(event.text.split()) for event in said)
            self._free_at = time + words / WORDS_A_SECOND + GAP
        return [replace(event, time=time) for event in said]
