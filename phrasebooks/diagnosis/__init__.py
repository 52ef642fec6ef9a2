"""What is wrong with words that are not a phrasebook's standard wording, and how to say them."""

from phrasebooks.diagnosis.difference import mark_difference
from phrasebooks.diagnosis.homophones import diagnose_heard
from phrasebooks.diagnosis.mistakes import diagnose
from phrasebooks.diagnosis.results import BLANK, Diagnosis, Mistake, MistakeKind, Span, Unclear

__all__ = [
    "BLANK",
    "Diagnosis",
    "Mistake",
    "MistakeKind",
    "Span",
    "Unclear",
    "diagnose",
    "diagnose_heard",
    "mark_difference",
]
