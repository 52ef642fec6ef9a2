"""Why a transmission was refused: it was said wrongly, or it was not understood."""

from dataclasses import replace

from phrasebooks import Phrasebook
from phrasebooks.diagnosis import Diagnosis, Unclear, diagnose, diagnose_heard
from phrasebooks.diagnosis.mistakes import airline_words
from phrasebooks.diagnosis.numerals import is_number, split_numbers
from phrasebooks.diagnosis.results import Part
from phrasebooks.text import fold
from recognizer.results import Recognition

MOST_OF_IT = 0.6  # a doubt over more of the speech than this is a doubt over the whole


def explain_refusal(recognition: Recognition, book: Phrasebook) -> Diagnosis | None:
    """None unless the status is "say_again".

    The speaker is blamed only for a phrase that the verdict is sure of, or for a named mistake in
    words that were heard clearly with the book set aside. Only the first may be obeyed.
    """
    if recognition.status != "say_again":
        return None
    if recognition.sure and (diagnosis := diagnose(recognition.words, book)):
        return diagnosis
    if recognition.cut:
        part: Part = "late_key" if recognition.cut == "start" else "early_key"
        return Diagnosis("not_understood", unclear=Unclear(part))
    if recognition.heard_clearly and recognition.heard:
        diagnosis = diagnose_heard([match.word for match in recognition.heard], book)
        if diagnosis and diagnosis.outcome == "said_wrongly":
            return replace(diagnosis, clear=False, understood=())
    return Diagnosis("not_understood", unclear=_unclear(recognition, book))


def _unclear(recognition: Recognition, book: Phrasebook) -> Unclear:
    """Where the verdict's failed tests point."""
    stretches = [
        (reason.start, reason.end)
        for reason in recognition.reasons
        if not reason.passed and reason.start is not None and reason.end is not None
    ]
    if not stretches or not recognition.matches:
        return Unclear()
    start, end = min(start for start, _ in stretches), max(end for _, end in stretches)
    return Unclear(_part(recognition, book, start, end), round(start, 3), round(end, 3))


def _part(recognition: Recognition, book: Phrasebook, start: float, end: float) -> Part:
    matches, words = recognition.matches, recognition.words
    first, last = min(start, matches[0].start), max(end, matches[-1].end)
    unsure = sum(match.end - match.start for match in matches if match.confidence < 0.5)
    if max(end - start, unsure) > MOST_OF_IT * (last - first):
        return "whole"
    doubted = [i for i, m in enumerate(matches) if start <= (m.start + m.end) / 2 <= end]
    if doubted and book.types:
        addressed = fold(words[0]) in airline_words(book)
        if addressed and doubted[-1] < sum(map(len, split_numbers(words)[:2])):
            return "callsign"
        if all(is_number(words[i]) for i in doubted):
            return "number"
    middle = ((start + end) / 2 - first) / max(last - first, 1e-9)
    return "beginning" if middle < 1 / 3 else "middle" if middle < 2 / 3 else "end"
