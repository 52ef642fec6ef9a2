"""An airspace and the report of its import, as plain text in the window's language."""

from collections.abc import Iterable
from pathlib import Path

from PySide6.QtCore import QCoreApplication

from app.i18n.command_text import code_text, value_text
from app.i18n.errors import translate_message
from app.i18n.exercise_text import level_words
from phrasebooks import InputError
from training.airspace.earth import METRES_A_MILE
from training.airspace.importing.report import ImportReport
from training.airspace.published import Airspace
from training.airspace.sector import Procedure

MOST_SKIPPED = 2000  # that are listed
LIMITS = {"OR_ABOVE": "≥", "OR_BELOW": "≤"}


def facts_text(airspace: Airspace) -> str:
    (lat, lon), variation = airspace.grid.centre, airspace.grid.variation
    facts = [
        airspace.airport,
        _degrees(lat, lon),
        QCoreApplication.translate("Airspace", "elevation {0}").format(_feet(airspace.elevation)),
        QCoreApplication.translate("Airspace", "variation {0:+.1f}°").format(variation),
    ]
    for text, feet in (
        (
            QCoreApplication.translate("Airspace", "transition altitude {0}"),
            airspace.transition_altitude,
        ),
        (QCoreApplication.translate("Airspace", "minimum altitude {0}"), airspace.minimum_altitude),
    ):
        facts.append(text.format(_feet(feet)) if feet else "")
    return " · ".join(filter(None, facts))


def contents_text(airspace: Airspace) -> str:
    fixes = dict(sorted(airspace.named_fixes.items()))
    places = airspace.grid.lat_lons(list(fixes.values())).tolist()
    return _sections(
        (
            QCoreApplication.translate("Airspace", "Runways"),
            (
                f"{name:<4} {round(each.heading) or 360:03}°  "
                + value_text(round(each.length * METRES_A_MILE), "M")
                for name, each in airspace.runways.items()
            ),
        ),
        (
            QCoreApplication.translate("Airspace", "Stations"),
            (f"{s.frequency:.3f}  {code_text(s.unit)}  {s.name}" for s in airspace.stations),
        ),
        (
            QCoreApplication.translate("Airspace", "Procedures"),
            (f"{name:<9} {_procedure(each)}" for name, each in airspace.procedures),
        ),
        (
            QCoreApplication.translate("Airspace", "Holds"),
            (
                f"{fix:<9} {round(hold.inbound) or 360:03}° {code_text(hold.turns.upper())}"
                for fix, hold in airspace.holds.items()
            ),
        ),
        (
            QCoreApplication.translate("Airspace", "Minimum altitudes"),
            (f"{area.name:<9} {_feet(area.feet)}" for area in airspace.minimum_areas),
        ),
        (
            QCoreApplication.translate("Airspace", "Fixes"),
            (
                f"{name:<9} {_degrees(*place)}  {airspace.spoken.get(name, '')}"
                for name, place in zip(fixes, places, strict=True)
            ),
        ),
    )


def report_text(report: ImportReport) -> str:
    skipped = [_skipped(error) for error in report.skipped[:MOST_SKIPPED]]
    if (more := len(report.skipped) - MOST_SKIPPED) > 0:
        skipped.append(QCoreApplication.translate("Airspace", "and {0} more").format(more))
    return _sections(
        (
            QCoreApplication.translate("Airspace", "What was read"),
            map(translate_message, report.read),
        ),
        (
            QCoreApplication.translate(
                "Airspace", "What the file lacks, and what stands in for it"
            ),
            map(translate_message, report.defaults),
        ),
        (QCoreApplication.translate("Airspace", "What was skipped"), skipped),
    )


def _skipped(error: InputError) -> str:
    """Without the folder, which is the same on every line."""
    file = error.file and Path(error.file).name
    return translate_message(InputError(error.cause, file, error.line).message)


def _procedure(procedure: Procedure) -> str:
    notes = {fix: list[str]() for fix in procedure.fixes}
    for each in procedure.crossings:
        notes[each.fix].append(LIMITS.get(each.limit or "", "") + level_words(each.level))
    for limit in procedure.speeds:
        notes[limit.fix].append(f"≤{value_text(limit.knots, 'KT')}")

    def way(fixes: tuple[str, ...]) -> str:
        return " ".join(f"{fix} ({', '.join(notes[fix])})" if notes[fix] else fix for fix in fixes)

    return (
        f"{procedure.kind:<4} {' '.join(procedure.runways)}  {' | '.join(map(way, procedure.ways))}"
    )


def _sections(*sections: tuple[str, Iterable[str]]) -> str:
    """Each under its heading; an empty one is left out."""
    bodies = (
        (title, "".join(f"\n  {line}".rstrip() for line in lines)) for title, lines in sections
    )
    return "\n\n".join(title.upper() + body for title, body in bodies if body)


def _degrees(lat: float, lon: float) -> str:
    return f"{abs(lat):.4f}°{'NS'[lat < 0]} {abs(lon):.4f}°{'EW'[lon < 0]}"


def _feet(feet: float) -> str:
    return value_text(round(feet), "FT")
