from typing import get_args

from PySide6.QtGui import QTextDocument

from app.i18n.diagnosis_text import MISTAKES, PARTS, diagnosis_html
from phrasebooks import load_phrasebook
from phrasebooks.diagnosis import Diagnosis, Unclear, diagnose
from phrasebooks.diagnosis.results import MistakeKind, Part
from phrasebooks.native.outline import OWN_MARKS


def shown(diagnosis):
    document = QTextDocument()
    document.setHtml(diagnosis_html(diagnosis))
    return document.toPlainText()


def test_every_code_has_words():
    books = map(load_phrasebook, ("approach-en", "approach-ru"))
    declared = {kind for book in books for kind in book.written.marks} - OWN_MARKS.keys()
    assert set(MISTAKES) == set(get_args(MistakeKind)) | declared
    assert set(PARTS) == set(get_args(Part))


def test_a_mistake_shows_both_phrases_and_markup_stays_text(qapp):
    book, said = load_phrasebook("approach-en"), "speedbird one right heading three seven zero"
    text = shown(diagnose(said.split(), book))
    assert "The value is out of range. Say the whole phrase." in text
    assert said in text
    assert "speedbird one turn right heading …" in text
    assert shown(diagnose(["<i>"], book)) == "The trainer does not know the words: <i>."


def test_not_understood_names_only_the_part(qapp):
    diagnosis = Diagnosis("not_understood", unclear=Unclear("callsign"))
    assert shown(diagnosis) == "The callsign was not understood."
