"""Which column of a table holds what."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import takewhile
from typing import NamedTuple

from training.airspace.importing.spreadsheet.tables import CellTable

SAMPLE = 40  # rows, in which the headings and the separator show
# How each column's heading begins. Of two that fit, the earlier pattern wins.
HEADINGS = {
    "name": (
        "ident|designator|code|код|обознач",
        "fix|waypoint|wpt|точк",
        "name|имя|назв|наим",
        "point|id$|пункт",
    ),
    "lat": ("lat|шир", "north|y$"),
    "lon": ("lon|lng|долг", "east|x$"),
    "place": ("coord|position|location|at$|коорд",),
    "spoken": ("spoken|pronunc|said|произн",),
    "kind": ("type|kind|тип",),
}
# A heading with one of these is about something else, such as "Fix type" or "Long name".
NOT_IN_HEADINGS = {"name": r"type|(?<![a-z])l(?:at|on(?!g name))|тип", "lat": "name", "lon": "name"}
MINUTES_OR_SECONDS = re.compile(r"(?:^|[\W_])(?:min|sec|мин|сек)|^(?:m|s|['′\"″]+)?$", re.I)
# For the latitude and the longitude: a cell that is a hemisphere, and a heading that names one.
HEMISPHERES = (
    re.compile(r"n|s|north|south|[сю](?:\.? ?ш\.?)?", re.I),
    re.compile(r"e|w|east|west|[вз](?:\.? ?д\.?)?", re.I),
)
SOUTH_OR_WEST = (
    re.compile(r"(?:[(°,_ ] ?(?:s|south)|[(, ]ю\.? ?ш\.?)\)?$", re.I),
    re.compile(r"(?:[(°,_ ] ?(?:w|west)|[(, ]з\.? ?д\.?)\)?$", re.I),
)


class AngleColumns(NamedTuple):
    parts: tuple[int, ...]  # the whole angle, or degrees, minutes and any seconds
    hemisphere: int | None = None
    usual: str = ""  # the hemisphere, if the heading gives it


@dataclass(frozen=True)
class FixColumns:
    """A row has either `angles` or a `place`."""

    name: int
    angles: tuple[AngleColumns, ...] = ()  # the latitude and the longitude
    place: int | None = None
    longitude_first: bool = False  # in the place
    spoken: int | None = None
    kind: int | None = None
    headings: tuple[str, ...] = ()
    start: int = 0  # the index of the first row after them


def possible_columns(table: CellTable) -> Iterator[FixColumns]:
    """As its headings say; with none, the usual orders."""
    rows = [cells for _, cells in table.rows[: 2 * SAMPLE]]
    for start, cells in enumerate(rows[:SAMPLE], 1):
        if columns := _headed(cells, rows[start:], start):
            yield columns
            return
    if all(len(cells) < 3 for cells in rows):
        yield FixColumns(0, place=1)
        return
    for name, lat in ((0, 1), (1, 2), (2, 0)):
        yield FixColumns(name, (AngleColumns((lat,)), AngleColumns((lat + 1,))))


def cell(cells: Sequence[str], index: int | None) -> str:
    return cells[index] if index is not None and index < len(cells) else ""


def _headed(headings: list[str], below: list[list[str]], start: int) -> FixColumns | None:
    if any(re.fullmatch(r"-?[0-9]+[.,][0-9]+", each) for each in headings):
        return None
    sides = _hemisphere_columns(below)
    first = {
        key: next((at for at in _headed_as(key, headings) if at not in sides), None)
        for key in HEADINGS
    }
    lat, lon, place = first["lat"], first["lon"], first["place"]
    angles: tuple[AngleColumns, ...] = ()
    if lat is not None and lon is not None and lat != lon:
        angles, place = tuple(_angles((lat, lon), headings, sides)), None
    elif lat == lon and lat is not None:
        place = lat
    elif place is None:
        return None
    taken = {place, first["spoken"], first["kind"], *sides, *(n for a in angles for n in a.parts)}
    named = [at for at in _headed_as("name", headings) if at not in taken]
    names = named or [at for at in range(len(headings)) if at not in taken][:1]
    if not names:
        return None
    # A country's code heads its column as a fix's does, but it is the same in many rows.
    kinds = {at: len({cell(row, at) for row in below} - {""}) for at in names}
    name = next(at for at in names if kinds[at] >= 0.6 * max(kinds.values()))
    turned = re.search("(?:lon|lng|долг).*(?:lat|шир)", cell(headings, place), re.I)
    spoken, kind = first["spoken"], first["kind"]
    return FixColumns(name, angles, place, bool(turned), spoken, kind, tuple(headings), start)


def _headed_as(key: str, headings: list[str]) -> Iterator[int]:
    for pattern in HEADINGS[key]:
        for index, text in enumerate(headings):
            is_about_more = key in NOT_IN_HEADINGS and re.search(NOT_IN_HEADINGS[key], text, re.I)
            if re.search(rf"(?:^|[\W_])(?:{pattern})", text, re.I) and not is_about_more:
                yield index


def _hemisphere_columns(rows: list[list[str]]) -> tuple[int, ...]:
    """Both or none, since a lone column of N or W may say NDB or waypoint."""
    width = min(max(map(len, rows), default=0), 100)
    found = []
    for pattern in HEMISPHERES:
        counts = [sum(bool(pattern.fullmatch(cell(r, at))) for r in rows) for at in range(width)]
        if 2 * max(counts, default=-1) >= len(rows):
            found.append(counts.index(max(counts)))
    return tuple(found) if len(found) == 2 else ()


def _angles(
    firsts: tuple[int, int], headings: list[str], sides: tuple[int, ...]
) -> Iterator[AngleColumns]:
    """Minutes and seconds follow their degrees, under a heading of their own or a merged one."""

    def following(first: int) -> list[int]:
        others = (at for at in range(first + 1, first + 4) if at not in sides)
        return list(takewhile(lambda at: MINUTES_OR_SECONDS.search(cell(headings, at)), others))

    # The last heading has empty ones after it anyway, so the earlier angle tells how many count.
    count = min(2, *(len(following(first)) for first in firsts))
    for axis, first in enumerate(firsts):
        usual = "SW"[axis] if SOUTH_OR_WEST[axis].search(headings[first]) else ""
        yield AngleColumns(
            (first, *following(first)[:count]), sides[axis] if sides else None, usual
        )
