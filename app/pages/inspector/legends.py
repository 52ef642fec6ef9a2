"""What the marks in the figures stand for, as lines of rich text."""

import html
from collections.abc import Iterable

from PySide6.QtCore import QCoreApplication

from app.look.theme import colors
from app.pages.inspector.matrix_view import BUILT, CUT_OFF, RECORDED
from app.pages.inspector.tree_view import MARKS
from app.pages.inspector.wording import outcome_names
from recognizer.inspection import Inspection

_LIT, _VEILED = "#a5db36", "#1d3b48"  # a near cell, as it looks inside the corridor and outside


def matrix_legend(inspection: Inspection) -> str:
    ink = colors().text
    entries = [
        ("━", ink, QCoreApplication.translate("Inspector", "best path")),
        ("■", _LIT, QCoreApplication.translate("Inspector", "corridor")),
        ("■", CUT_OFF, QCoreApplication.translate("Inspector", "cut off")),
        ("■", _VEILED, QCoreApplication.translate("Inspector", "not computed")),
    ]
    if inspection.is_classic:
        entries.append(("╍", ink, QCoreApplication.translate("Inspector", "nominal corridor")))
    else:
        entries.append((RECORDED, ink, QCoreApplication.translate("Inspector", "recorded")))
        entries.append((BUILT, ink, QCoreApplication.translate("Inspector", "built")))
    return _line(entries)


def tree_legend() -> str:
    names = outcome_names()
    return _line((mark, getattr(colors(), ink), names[name]) for name, (mark, ink) in MARKS.items())


def _line(entries: Iterable[tuple[str, str, str]]) -> str:
    parts = [
        f'<font color="{ink}">{mark}</font> {html.escape(text)}' for mark, ink, text in entries
    ]
    return (
        f'<span style="color: {colors().muted}; font-size: 8.5pt">{" &nbsp; ".join(parts)}</span>'
    )
