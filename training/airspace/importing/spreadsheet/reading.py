"""A spreadsheet of fixes: CSV as any program saves it, or a workbook."""

import csv
import io
import re
from collections.abc import Iterator
from contextlib import suppress
from itertools import islice

from phrasebooks import InputError, Message
from phrasebooks.text import decode, tidy
from training.airspace.earth import LatLon
from training.airspace.files.coordinates import lat_lon, latitude, longitude
from training.airspace.importing.source import FileLine, ImportSource, ListedFix, fix_name
from training.syntax import values

Rows = list[tuple[int, list[str]]]  # with their line numbers
Columns = dict[str, int]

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
AIRPORT = re.compile("airport|aerodrome|arp$|ad$|аэро|кта", re.IGNORECASE)
SAMPLE = 40  # rows, in which the headings and the separator show
WORKBOOK_SIGNS = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
MOST_ROWS = 100_000


def read_spreadsheet(source: ImportSource, data: bytes) -> None:
    tables = _sheets(source, data) if data.startswith(WORKBOOK_SIGNS) else _partings(source, data)
    rows = max(tables, key=_fitness, default=[])
    if len(rows) > MOST_ROWS:
        raise InputError(Message("a spreadsheet is limited to {0} rows", MOST_ROWS), source.path)
    columns, start = _columns(rows)
    if not _fitness(rows)[0] and not start:
        cause = Message(
            "this is not a sector file, an openScope airport, or a table with a name, "
            "a latitude and a longitude in each row"
        )
        raise InputError(cause, source.path)
    headings = rows[start - 1][1] if start else None
    for number, cells in rows[start:]:
        if cells != headings:  # which come again where tables were pasted together
            with source.skipping(origin := FileLine(source.path, number)):
                _add(source, cells, columns, len(headings or cells), origin)


def _add(
    source: ImportSource, cells: list[str], columns: Columns, width: int, origin: FileLine
) -> None:
    cell = {key: cells[index] if index < len(cells) else "" for key, index in columns.items()}
    if len(cells) > width and any(each[:1].isdigit() for each in cells[width:]):
        raise InputError(_too_many_cells())
    name, place = fix_name(cell["name"]), _place(cells, columns)
    if AIRPORT.match(cell.get("kind", "")):
        source.listed[name].place = place
        return
    spoken = ""
    with source.skipping(origin):
        spoken = values.words(cell["spoken"]) if cell.get("spoken") else ""
    source.fixes.append(ListedFix(name, place, origin, spoken))


def _too_many_cells() -> Message:
    return Message(
        "this row is ambiguous: a comma both parts its cells and stands in its numbers; "
        "use decimal points, or semicolons between cells"
    )


def _place(cells: list[str], columns: Columns) -> LatLon:
    padded = [*cells, *[""] * max(columns.values())]
    if "lat" not in columns:
        return lat_lon(padded[columns["place"]])
    north, east, after = (
        *(padded[columns[key]] for key in ("lat", "lon")),
        padded[columns["lon"] + 1 :],
    )
    if len(columns) == 3 and east.isdigit() and after[:1] and re.match("-?[0-9]", after[0]):
        raise InputError(_too_many_cells())
    return LatLon(latitude(_unscaled(north)), longitude(_unscaled(east)))


def _unscaled(cell: str) -> str:
    """Spreadsheets write a longitude near Greenwich as 4.5E-04."""
    scaled = re.fullmatch(r"-?[0-9](?:[.,][0-9]+)?[Ee][+-][0-9]{1,2}", cell)
    return _text(float(cell.replace(",", "."))) if scaled else cell


def _columns(rows: Rows) -> tuple[Columns, int]:
    """And the index of the first row after the headings. With none: name, latitude, longitude."""
    for index, (_, cells) in enumerate(rows[:SAMPLE]):
        columns = {key: at for key in HEADINGS if (at := _column(key, cells)) is not None}
        if not {"lat", "lon"} <= columns.keys() or columns["lat"] == columns["lon"]:
            place = columns.get("place", columns.get("lat") if "lon" in columns else None)
            columns = {key: at for key, at in columns.items() if key not in ("lat", "lon")}
            if place is None:
                continue
            columns["place"] = place
        if not any(re.fullmatch(r"-?[0-9]+[.,][0-9]+", cell) for cell in cells):
            unused = (at for at in range(len(cells)) if at not in columns.values())
            if (name := columns.get("name", next(unused, None))) is not None:
                return {**columns, "name": name}, index + 1
    if all(len(cells) < 3 for _, cells in rows[:SAMPLE]):
        return {"name": 0, "place": 1}, 0
    return {"name": 0, "lat": 1, "lon": 2}, 0


def _column(key: str, cells: list[str]) -> int | None:
    for pattern in HEADINGS[key]:
        for index, cell in enumerate(cells):
            is_about_more = key == "name" and re.search("type|lat|lon|тип", cell, re.IGNORECASE)
            if re.search(rf"(?:^|[\W_])(?:{pattern})", cell, re.IGNORECASE) and not is_about_more:
                return index
    return None


def _fitness(rows: Rows) -> tuple[int, int]:
    """How many of the first rows have a place, and how many columns have a heading."""
    (columns, start), count = _columns(rows), 0
    for _, cells in rows[start : start + SAMPLE]:
        with suppress(InputError):
            count += bool(_place(cells, columns))
    return count, len(columns) * bool(start)


def _partings(source: ImportSource, data: bytes) -> Iterator[Rows]:
    """The text as each separator parts it."""
    text = tidy(decode(data, source.path))
    for separator in ";\t,| ":
        reader = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True)
        with suppress(csv.Error):
            yield _filled((reader.line_num, cells) for cells in reader)


def _sheets(source: ImportSource, data: bytes) -> Iterator[Rows]:
    from python_calamine import CalamineError, CalamineWorkbook

    try:
        book = CalamineWorkbook.from_filelike(io.BytesIO(data))
        for name in book.sheet_names:
            rows = book.get_sheet_by_name(name).to_python(skip_empty_area=False)
            yield _filled((n, [_text(cell) for cell in row]) for n, row in enumerate(rows, 1))
    except CalamineError as error:
        raise InputError("this workbook cannot be read; save it as CSV", source.path) from error


def _text(cell: object) -> str:
    return f"{cell:.9f}".removesuffix(".000000000") if isinstance(cell, float) else str(cell)


def _filled(rows: Iterator[tuple[int, list[str]]]) -> Rows:
    """Without empty rows and comments, and without the empty cells at the end of a row."""
    kept = []
    for number, cells in islice(rows, MOST_ROWS + SAMPLE):
        cells = [cell.strip() for cell in cells]
        while cells and not cells[-1]:
            cells.pop()
        if cells and not cells[0].startswith("# "):
            kept.append((number, cells))
    return kept
