"""Working an exercise from a list of cues, with no window and as fast as it can be worked out."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import TYPE_CHECKING

from recognizer.results import Recognition
from training.exercise.files.cues import Cue
from training.exercise.session import STEP, Session
from training.recordings.audio import RATE, read_audio
from training.results.records import Event, Transmission

if TYPE_CHECKING:
    from recognizer import Recognizer


@dataclass(frozen=True)
class Turn:
    """One cue, and what became of it."""

    cue: Cue
    said: Transmission
    recognition: Recognition | None = None  # of a recording


def play(
    session: Session, cues: Iterable[Cue], recognizer: "Recognizer | None" = None
) -> Iterator[Turn | Event]:
    """Until the exercise ends; later cues are not said. Recordings need the `recognizer`."""
    for cue in cues:
        yield from wait_until(session, cue.time)
        if session.finished:
            return
        if cue.path is None:
            yield Turn(cue, session.transmit_text(cue.text))
        else:
            assert recognizer is not None
            samples = read_audio(cue.path)
            session.set_microphone_open(True)
            yield from wait_until(session, session.time + len(samples) / RATE)
            recognition = recognizer.recognize(samples, session.context())
            session.set_microphone_open(False)
            yield Turn(cue, session.transmit(recognition, samples), recognition)
        yield from session.tick(0)
    yield from wait_until(session, float("inf"))


def wait_until(session: Session, time: float) -> Iterator[Event]:
    while session.time < time and not session.finished:
        yield from session.tick(0 if session.stalled else STEP)
