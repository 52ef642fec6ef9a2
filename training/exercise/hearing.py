"""From typed text or a recognition to a transmission, before any aircraft has a say in it."""

from dataclasses import replace

from phrasebooks import Phrasebook
from phrasebooks.diagnosis import diagnose
from phrasebooks.diagnosis.results import Diagnosis, Words
from recognizer.confidence.refusal import explain_refusal
from recognizer.results import Recognition
from training.results.records import Transmission


def hear_text(time: float, text: str, book: Phrasebook, callsign: Words = ()) -> Transmission:
    """`callsign` is shown in the nearest correct phrase if none was said."""
    words = book.spoken(text)
    if not words:
        return Transmission(time, "no_speech", typed=True)
    commands = book.parse(words)
    if commands is not None:
        return Transmission(time, "accepted", words, commands, typed=True)
    said = Transmission(time, "said_wrongly", words, typed=True)
    return _diagnosed(said, diagnose(words, book, callsign))


def hear_speech(
    time: float, recognition: Recognition, book: Phrasebook, callsign: Words = ()
) -> Transmission:
    confidence = float(recognition.confidence)
    if recognition.status == "no_speech":
        return Transmission(time, "no_speech", confidence=confidence)
    if recognition.status == "accepted":
        seconds = float(recognition.matches[-1].end - recognition.matches[0].start)
        words, commands = recognition.words, recognition.commands
        return Transmission(time, "accepted", words, commands, False, confidence, seconds)
    diagnosis = explain_refusal(recognition, book, callsign)
    if diagnosis and diagnosis.outcome == "said_wrongly":
        said = Transmission(time, "said_wrongly", diagnosis.said, confidence=confidence)
        return _diagnosed(said, diagnosis)
    return Transmission(time, "not_understood", confidence=confidence, diagnosis=diagnosis)


def _diagnosed(said: Transmission, diagnosis: Diagnosis | None) -> Transmission:
    kinds = dict.fromkeys(mistake.kind for mistake in diagnosis.mistakes) if diagnosis else ()
    return replace(said, diagnosis=diagnosis, mistakes=tuple(kinds) or ("other",))
