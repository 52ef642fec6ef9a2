"""An airspace for one airport of a source, with a stated default for all that the source lacks."""

import math
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from phrasebooks import InputError, Message
from phrasebooks.numbers.spelling import spell
from training.airspace.earth import Grid, LatLon, middle
from training.airspace.files.places import check_order
from training.airspace.geometry import CENTRE, Point, Points
from training.airspace.importing import control, runways
from training.airspace.importing.procedures import build_procedures
from training.airspace.importing.report import ImportReport, contents
from training.airspace.importing.source import ImportSource, ListedAirport, ListedFix, Progress
from training.airspace.published import FARTHEST, MOST_FIXES, Airspace
from training.airspace.sector import ABOVE_THE_AIRFIELD, UNNAMED, MapLayer, MinimumArea
from training.syntax import values
from training.syntax.writing import plain

NEAR = 120.0  # miles within which fixes are kept, of a file that has too many
SAME_PLACE, AS_NEAR = 1.0, 15.0  # miles between two fixes of one name
NORTH_AMERICA = ("K", "C", "PA", "PH")  # how the codes begin where flight levels start at 180


def build(
    source: ImportSource, name: str, code: str, progress: Progress
) -> tuple[Airspace, ImportReport]:
    defaults, skipped = list(source.remarks), list(source.skipped)
    airport = source.listed.get(code) or ListedAirport()
    centre = runways.middle_of(airport) or _middle_of_fixes(source, code, defaults)
    grid = Grid(centre, runways.variation_at(airport, centre, source.variation, defaults))
    elevation = runways.elevation_of(airport, defaults)
    strips = runways.build_runways(airport, grid, elevation, skipped)
    placed = list(_placed(source.fixes, grid, skipped))
    fixes = _one_of_each_name(placed)
    transition = _transition_altitude(code, elevation)
    procedures = build_procedures(airport, fixes.keys(), strips, transition, defaults, skipped)
    needed = {fix for _, each in procedures for fix in each.fixes}
    fixes = _within_the_limit(fixes, needed, source, skipped)
    skipped += (
        fix.origin.error(Message("another fix is already called {0}", fix.name))
        for fix, at in placed
        if fixes.get(fix.name, at).distance(at) > SAME_PLACE
    )
    progress(0.4)
    found = Airspace(
        name,
        plain(airport.title) or code or name,
        grid,
        values.name(code) if code else "",
        elevation,
        transition,
        runways=runways.usual_first(strips, airport, procedures),
        fixes=fixes,
        spoken=_spoken(source, fixes, defaults),
        procedures=procedures,
        holds={fix: hold for fix, hold in source.holds.items() if fix in fixes},
        boundaries=control.boundaries(source, code, grid, defaults),
        minimum_areas=tuple(_minimum_areas(source, grid)),
        stations=control.stations(source, code, grid),
        map=(*control.own_sectors(source, code, grid), *_map(source, grid)),
    )
    progress(0.9)
    airspace = _completed(found, control.station_names(source, code), defaults)
    skipped.sort(key=lambda error: (error.file != str(source.path), error.line or 0))
    once = {str(error): error for error in skipped}
    return airspace, ImportReport(tuple(contents(found)), tuple(defaults), tuple(once.values()))


def _completed(found: Airspace, names: dict[str, str], defaults: list[Message]) -> Airspace:
    minimum = math.ceil((found.elevation + ABOVE_THE_AIRFIELD) / 500) * 500.0
    stations = control.with_usual_stations(found.stations, names, defaults)
    kinds = {procedure.kind for _, procedure in found.procedures}
    if not found.runways:
        defaults.append(Message("No runway: there is a runway 27 at the centre."))
    if "STAR" not in kinds:
        defaults.append(Message("No STARs: arrivals come in over fixes, to be vectored."))
    if "SID" not in kinds:
        defaults.append(Message("No SIDs: departures leave direct to a fix."))
    defaults += [
        Message("No transition altitude: it is {0} ft.", f"{found.transition_altitude:.0f}"),
        Message(
            "No minimum altitude outside any areas of its own: it is {0} ft, whatever the terrain.",
            f"{minimum:.0f}",
        ),
    ]
    strips = found.runways or runways.stand_in(found.elevation)
    return replace(found, runways=strips, minimum_altitude=minimum, stations=stations)


def _middle_of_fixes(source: ImportSource, code: str, defaults: list[Message]) -> LatLon:
    if named := next((fix.place for fix in source.fixes if fix.name == code), None):
        return named
    centre = middle([fix.place for fix in source.fixes])
    where = f"{centre.lat:.4f}, {centre.lon:.4f}"
    defaults.append(Message("No airport: it is put in the middle of the fixes, at {0}.", where))
    return centre


def _transition_altitude(code: str, elevation: float) -> float:
    if len(code) == 4 and code.startswith(NORTH_AMERICA):
        return 18_000.0
    return min(18_000.0, max(6000.0, math.ceil((elevation + 4000) / 1000) * 1000.0))


def _placed(
    listed: list[ListedFix], grid: Grid, skipped: list[InputError]
) -> Iterator[tuple[ListedFix, Point]]:
    for fix, row in zip(listed, grid.points([fix.place for fix in listed]).tolist(), strict=True):
        try:
            yield fix, check_order(fix.place, Point(*row), grid)
        except InputError as error:
            skipped.append(fix.origin.error(error.cause))


def _one_of_each_name(placed: list[tuple[ListedFix, Point]]) -> dict[str, Point]:
    """The nearest. Of those that are about as near, such as a VOR and its NDB, the first."""
    fixes: dict[str, Point] = {}
    for fix, at in placed:
        if CENTRE.distance(at) < CENTRE.distance(fixes.setdefault(fix.name, at)) - AS_NEAR:
            fixes[fix.name] = at
    return fixes


def _spoken(
    source: ImportSource, fixes: dict[str, Point], defaults: list[Message]
) -> dict[str, str]:
    """A fix R would be taken for a fix ROMEO, and the other way round."""
    spoken = {fix.name: fix.spoken for fix in source.fixes if fix.spoken and fix.name in fixes}
    for name in [name for name in fixes if len(name) == 1 and name not in spoken]:
        if (word := "".join(spell(name, "en"))).upper() in fixes:
            spoken[name] = f"point {word}"
            remark = Message(
                '{0} sounds like {1}, so it is said "{2}".', name, word.upper(), spoken[name]
            )
            defaults.append(remark)
    return spoken


def _within_the_limit(
    fixes: dict[str, Point], needed: set[str], source: ImportSource, skipped: list[InputError]
) -> dict[str, Point]:
    """A file with more fixes than can be spoken covers a whole region, and most are of no use."""
    named = [name for name in fixes if not name.startswith(UNNAMED)]
    if len(named) <= MOST_FIXES:
        return fixes
    named.sort(key=lambda name: (name not in needed, CENTRE.distance(fixes[name])))
    near = [name for name in named if name in needed or CENTRE.distance(fixes[name]) <= NEAR]
    left_out = set(named) - set(near[:MOST_FIXES])
    cause = Message(
        "{0} fixes that are {1} NM away or more are left out, since an airspace is limited to {2}",
        *(len(left_out), int(min(CENTRE.distance(fixes[name]) for name in left_out)), MOST_FIXES),
    )
    skipped.append(next(fix.origin for fix in source.fixes if fix.name in left_out).error(cause))
    return {name: at for name, at in fixes.items() if name not in left_out}


def _minimum_areas(source: ImportSource, grid: Grid) -> Iterator[MinimumArea]:
    for name, feet, trace in source.minima:
        outline = tuple(Point(*row) for row in grid.points(trace).tolist())
        near = min(map(CENTRE.distance, outline), default=math.inf) < FARTHEST
        if near and len(set(outline)) > 2 and 0 < feet <= values.HIGHEST:
            yield MinimumArea(name or "Area", feet, outline)


def _map(source: ImportSource, grid: Grid) -> Iterator[MapLayer]:
    """Without what lies wholly beyond the largest scope. All is projected at once, for speed."""
    traces = [(layer, each) for layer, many in source.lines.items() for each in many if each[1:]]
    points = grid.points([place for _, trace in traces for place in trace])
    near, start = (np.hypot(*points.T) < FARTHEST).tolist(), 0
    lines: dict[tuple[str, str], list[Points]] = defaultdict(list)
    for layer, trace in traces:
        if any(near[start : (end := start + len(trace))]):
            lines[layer].append(points[start:end])
        start = end
    texts = [(layer, *label) for layer, many in source.labels.items() for label in many]
    labels: dict[tuple[str, str], list[tuple[str, Point]]] = defaultdict(list)
    for (layer, text, _), row in zip(
        texts, grid.points([at for *_, at in texts]).tolist(), strict=True
    ):
        if math.hypot(*row) < FARTHEST:
            labels[layer].append((text, Point(*row)))
    for layer in dict.fromkeys([*lines, *labels]):
        yield MapLayer(layer[1], layer[0], tuple(lines[layer]), tuple(labels[layer]))
