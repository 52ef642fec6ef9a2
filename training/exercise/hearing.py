"""From typed text or a recognition to a transmission, before any aircraft has a say in it."""

from dataclasses import replace

from phrasebooks import Phrasebook
from phrasebooks.diagnosis import Diagnosis, diagnose
from recognizer.confidence.refusal import explain_refusal
from recognizer.results import Recognition
from training.results.records import Transmission


def hear_text(time: float, text: str, book: Phrasebook, strict: bool = False) -> Transmission:
    """If `strict`, wording that is clear but not standard is not obeyed."""
    said = Transmission(time, "accepted", book.spoken(text), typed=True)
    if not said.words:
        return replace(said, outcome="no_speech")
    diagnosis = diagnose(said.words, book)
    return _standard(said, book) if diagnosis is None else _diagnosed(said, diagnosis, strict)


def hear_speech(
    time: float, recognition: Recognition, book: Phrasebook, strict: bool = False
) -> Transmission:
    said = Transmission(time, "no_speech", confidence=float(recognition.confidence))
    if recognition.status == "no_speech":
        return said
    if recognition.sure:
        said = replace(
            said, seconds=float(recognition.matches[-1].end - recognition.matches[0].start)
        )
    diagnosis = explain_refusal(recognition, book)
    if diagnosis is not None:
        return _diagnosed(replace(said, words=diagnosis.said), diagnosis, strict)
    said = _standard(replace(said, outcome="accepted", words=recognition.words), book)
    return replace(said, commands=recognition.commands)


def _standard(said: Transmission, book: Phrasebook) -> Transmission:
    meant = book.understand(said.words)
    return replace(said, commands=meant.commands, addressed=meant.callsigns) if meant else said


def _diagnosed(said: Transmission, diagnosis: Diagnosis, strict: bool) -> Transmission:
    obeyed = diagnosis.clear and not strict
    return replace(
        said,
        outcome="accepted" if obeyed else diagnosis.outcome,
        commands=diagnosis.understood if obeyed else (),
        addressed=diagnosis.callsigns,
        not_standard=diagnosis.clear,
        mistakes=diagnosis.kinds,
        diagnosis=diagnosis,
    )
