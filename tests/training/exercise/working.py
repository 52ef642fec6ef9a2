"""Small exercises, worked from timed lines as `exercise run` works them."""

from pathlib import Path

from phrasebooks import load_phrasebook
from training.exercise.files.cues import Cue
from training.exercise.files.reading import read_exercise
from training.exercise.playing import play
from training.exercise.session import Session
from training.syntax.values import time


def flight(callsign, at, **settings):
    lines = [f"{key}: {value}" for key, value in {"at": at, **settings}.items()]
    return "\n".join([f"[flight {callsign}]", *lines, ""])


def work(store, book, text, *lines, duration="1:20", refused=0):
    """`text` follows the file's first settings. All but `refused` of the lines are accepted."""
    head = f"format: 1\nphrasebook: {book}\nseed: 1\nduration: {duration}\n"
    exercise = read_exercise(head + text, Path("small.exercise"))
    session = Session(store, "Anna", exercise, load_phrasebook(book))
    cues = [Cue(time(at), said) for line in lines for at, said in [line.split(maxsplit=1)]]
    list(play(session, cues))
    debrief = session.finish()
    outcomes = [said.outcome for said in debrief.transmissions]
    assert outcomes.count("accepted") == len(lines) - refused, debrief.transmissions
    return debrief


def explained(debrief, kind="unsafe"):
    return " | ".join(event.text for event in debrief.events if event.kind == kind)


def calls(debrief, callsign=None):
    pilots = (event for event in debrief.events if event.kind == "pilot")
    return [event.text for event in pilots if callsign in (None, event.callsign)]
