"""Recognitions made by hand, so that these tests do not depend on the recognizer."""

import numpy as np

from phrasebooks import load_phrasebook
from recognizer.results import Phrase, Reason, Recognition, WordMatch

SOUND = (0.3 * np.sin(np.arange(8000) / 5)).astype(np.float32)
MUMBLE = Recognition("say_again", 0.1)


def recognized(text, seconds_a_word=0.6, book=None):
    book = book or load_phrasebook("approach-en")
    words = book.spoken(text)
    matches = tuple(
        WordMatch(word, n * seconds_a_word, (n + 1) * seconds_a_word, 1.0, 0.9)
        for n, word in enumerate(words)
    )
    meant = book.understand(words)
    status = "accepted" if meant.wording == "standard" else "say_again"
    phrase = Phrase(matches, 1.0, meant.commands, meant.wording)
    return Recognition(status, 0.999, (phrase,), reasons=(Reason("margin", 0.9, True),))


def answer(session, text):
    """What the pilots say to a typed phrase."""
    session.transmit_text(text)
    return " | ".join(event.text for event in session.tick(0) if event.kind == "pilot")


def target(session, callsign="AFL121"):
    return session.context().targets[callsign]


def kinds(events):
    return [event.kind for event in events]
