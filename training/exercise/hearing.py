"""From typed text or a recognition to a transmission, before any aircraft has a say in it."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from difflib import SequenceMatcher

from phrasebooks import Phrasebook
from phrasebooks.diagnosis import Diagnosis, Unclear, diagnose
from recognizer.confidence.refusal import explain_refusal
from recognizer.results import Recognition
from training.results.records import Transmission

BEYOND_DOUBT = 0.99
_ALIKE = 0.7  # the share of their signs that two callsigns have in common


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
        seconds = float(recognition.matches[-1].end - recognition.matches[0].start)
        said = replace(said, seconds=seconds, hesitations=recognition.hesitations)
    diagnosis = explain_refusal(recognition, book)
    if diagnosis is not None:
        return _diagnosed(replace(said, words=diagnosis.said), diagnosis, strict)
    said = _standard(replace(said, outcome="accepted", words=recognition.words), book)
    return replace(said, commands=recognition.commands)


def with_benefit_of_doubt(
    judged: Transmission,
    recognition: Recognition | None,
    present: Iterable[str] = (),
    unsafe: bool = False,
) -> Transmission:
    """As not understood, if it holds a mistake that the recognizer may have made itself.

    `recognition` is None for typed text, and `present` are the callsigns on the frequency.
    An `unsafe` clearance is such a mistake too.
    """
    if recognition is None or not (judged.mistakes or unsafe):
        return judged
    near = _is_near_another(judged, list(present)) and recognition.confidence < BEYOND_DOUBT
    if not near and not (recognition.doubtful and recognition.sure):
        return judged
    diagnosis = Diagnosis("not_understood", unclear=Unclear("callsign" if near else "whole"))
    return Transmission(
        judged.time, "not_understood", confidence=judged.confidence, diagnosis=diagnosis
    )


def _is_near_another(said: Transmission, present: Sequence[str]) -> bool:
    """Whether it calls an absent aircraft by one sign, or one airline, off a present one."""
    return any(
        call.callsign[3:] == other[3:]
        or SequenceMatcher(None, call.callsign, other).ratio() > _ALIKE
        for call in said.calls
        if call.callsign and call.callsign not in present
        for other in present
    )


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
