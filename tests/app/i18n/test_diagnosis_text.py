from typing import get_args

from PySide6.QtGui import QTextDocument

from app.i18n.diagnosis_text import MISTAKES, PARTS, diagnosis_html
from phrasebooks import load_phrasebook
from phrasebooks.diagnosis import Diagnosis, Unclear, diagnose
from phrasebooks.diagnosis.results import MistakeKind, Part


def shown(diagnosis):
    document = QTextDocument()
    document.setHtml(diagnosis_html(diagnosis))
    return document.toPlainText()


def test_every_code_has_words():
    assert set(MISTAKES) == set(get_args(MistakeKind))
    assert set(PARTS) == set(get_args(Part))


def test_a_mistake_shows_both_phrases_and_markup_stays_text(qapp):
    words = ["speedbird", "one", "<i>", "fly", "heading", "eight", "zero"]
    text = shown(diagnose(words, load_phrasebook("approach-en")))
    assert "A leading zero was dropped." in text
    assert " ".join(words) in text
    assert "speedbird one fly heading zero eight zero" in text


def test_not_understood_names_only_the_part(qapp):
    diagnosis = Diagnosis("not_understood", unclear=Unclear("callsign"))
    assert shown(diagnosis) == "The callsign was not understood."
