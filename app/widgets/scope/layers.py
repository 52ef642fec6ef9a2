"""The parts of the map that can be turned on and off."""

from PySide6.QtCore import QT_TRANSLATE_NOOP, QCoreApplication

from training.airspace.sector import Sector

# In the order of the menu. Those from "coast" to "other" are the kinds of a MapLayer.
LAYERS = {
    "boundary": QT_TRANSLATE_NOOP("Layers", "Boundary"),
    "rings": QT_TRANSLATE_NOOP("Layers", "Range rings"),
    "centrelines": QT_TRANSLATE_NOOP("Layers", "Centrelines"),
    "fixes": QT_TRANSLATE_NOOP("Layers", "Fixes"),
    "more_fixes": QT_TRANSLATE_NOOP("Layers", "Fixes that no route uses"),
    "arrivals": QT_TRANSLATE_NOOP("Layers", "Arrival routes (STARs)"),
    "departures": QT_TRANSLATE_NOOP("Layers", "Departure routes (SIDs)"),
    "holds": QT_TRANSLATE_NOOP("Layers", "Holds"),
    "minimums": QT_TRANSLATE_NOOP("Layers", "Minimum altitudes"),
    "coast": QT_TRANSLATE_NOOP("Layers", "Coast"),
    "airspace": QT_TRANSLATE_NOOP("Layers", "Neighbouring airspace"),
    "restricted": QT_TRANSLATE_NOOP("Layers", "Restricted areas"),
    "airway": QT_TRANSLATE_NOOP("Layers", "Airways"),
    "procedure": QT_TRANSLATE_NOOP("Layers", "Diagrams of procedures"),
    "ground": QT_TRANSLATE_NOOP("Layers", "Aerodrome ground"),
    "other": QT_TRANSLATE_NOOP("Layers", "Other map lines"),
    "words": QT_TRANSLATE_NOOP("Layers", "Words on the map"),
}
FEW_FIXES = 40  # with no more than these, all are shown as if a route used them


def layer_title(layer: str) -> str:
    return QCoreApplication.translate("Layers", str(LAYERS[layer]))


def main_fixes(sector: Sector, used: frozenset[str]) -> list[str]:
    """In the order in which to name them: the flights' own, then those of holds and routes."""
    named = sector.named_fixes
    on_routes = (fix for each in sector.procedures.values() for fix in each.fixes)
    others = named if len(named) <= FEW_FIXES or not (used or sector.procedures) else ()
    return [
        fix
        for fix in dict.fromkeys([*sorted(used), *sector.holds, *on_routes, *others])
        if fix in named
    ]


def layers_of(sector: Sector, used: frozenset[str]) -> list[str]:
    """Those in which this sector has something to show."""
    kinds = {each.kind for each in sector.procedures.values()}
    present = {
        "boundary": True,
        "rings": True,
        "centrelines": sector.runways,
        "fixes": sector.named_fixes,
        "more_fixes": len(main_fixes(sector, used)) < len(sector.named_fixes),
        "arrivals": kinds - {"SID"},
        "departures": "SID" in kinds,
        "holds": sector.holds,
        "minimums": sector.minimum_areas,
        "words": any(each.labels for each in sector.map),
    } | {each.kind: True for each in sector.map if each.lines or each.labels}
    return [layer for layer in LAYERS if present.get(layer)]
