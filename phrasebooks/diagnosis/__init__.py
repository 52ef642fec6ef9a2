"""What is wrong with words that a phrasebook forbids, and the nearest phrase that it allows."""

from phrasebooks.diagnosis.difference import mark_difference
from phrasebooks.diagnosis.mistakes import diagnose
from phrasebooks.diagnosis.results import Diagnosis, Mistake, MistakeKind, Span, Unclear

__all__ = ["Diagnosis", "Mistake", "MistakeKind", "Span", "Unclear", "diagnose", "mark_difference"]
