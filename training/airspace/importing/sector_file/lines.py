"""What a .sct file and its .ese share: sections, comments, places and offsets."""

import re
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path

from phrasebooks import InputError, Message
from phrasebooks.text import decode
from training.airspace.earth import LatLon
from training.airspace.files.coordinates import latitude, longitude
from training.airspace.importing.source import FileLine, not_like

Lines = list[tuple[int, str]]  # with their numbers; a line that goes on keeps its indent

_HEADING = re.compile(r"\s*\[([A-Za-z _]+)\]")
# The programs that write these files round up to 60 minutes or seconds, and EuroScope takes that.
_USUAL = re.compile(r"([NSEW])([0-9]{1,3})\.([0-5]?[0-9]|60)\.((?:[0-5]?[0-9]|60)(?:\.[0-9]+)?)")


def sections_of(data: bytes, path: Path) -> dict[str, Lines]:
    """By their names in capitals. What stands before the first is under ""."""
    try:
        text = decode(data, path)
    except InputError:  # many hands have saved these files, and only comments are not ASCII
        text = data.decode("cp1252", "replace").replace("\r\n", "\n").replace("\x1a", "")
    sections: dict[str, Lines] = defaultdict(list)
    lines, offset = sections[""], None
    for number, whole in enumerate(text.split("\n"), 1):
        line = whole.partition(";")[0].rstrip()
        if "[" in line and (heading := _HEADING.match(line)):
            lines = sections[" ".join(heading[1].upper().split())]
            lines += [offset] if offset else []  # which holds across sections
        elif line and not line.lstrip().startswith(("#", "//")):
            lines.append((number, line))
            offset = lines[-1] if _is_offset(line) else offset
    return dict(sections)


def _is_offset(line: str) -> bool:
    return line[:7].upper() == "OFFSET:"


class SectorPlaces:
    """Reads a latitude and a longitude, for either of which the name of a fix may stand."""

    def __init__(self) -> None:
        self.named: dict[str, LatLon] = {}
        self._offset = 0.0, 0.0
        self._seen: dict[tuple[str, str], LatLon] = {}  # a line ends where the next begins

    def __call__(self, north: str, east: str) -> LatLon:
        if (place := self._seen.get((north, east))) is None:
            lat, lon = self._angle(north.upper(), 0), self._angle(east.upper(), 1)
            place = self._seen[north, east] = LatLon(lat, lon)
        return place

    def walk(
        self, lines: Lines, path: Path, skipped: list[InputError]
    ) -> Iterator[tuple[FileLine, str]]:
        """The lines of one section, with its OFFSET lines acted on."""
        self._shift(0.0, 0.0)
        for number, line in lines:
            if not _is_offset(line):
                yield FileLine(path, number), line
                continue
            try:
                self._read_offset([field.strip() for field in line.split(":")[1:]])
            except (InputError, ValueError):
                skipped.append(InputError(not_like(line, "OFFSET:0.01:0.02").cause, path, number))

    def _read_offset(self, fields: list[str]) -> None:
        self._shift(0.0, 0.0)
        if len(fields) == 4:
            old, new = self(*fields[:2]), self(*fields[2:])
            self._shift(new.lat - old.lat, new.lon - old.lon)
        else:
            north, east = fields
            self._shift(latitude(north), longitude(east))

    def _shift(self, north: float, east: float) -> None:
        if self._offset != (north, east):
            self._offset, self._seen = (north, east), {}

    def _angle(self, text: str, axis: int) -> float:
        if text in self.named:
            return self.named[text][axis]
        usual = _USUAL.fullmatch(text)  # nearly all are, and a large file has half a million
        if usual and usual[1] in ("NS", "EW")[axis] and int(usual[2]) < (90, 180)[axis]:
            size = int(usual[2]) + int(usual[3]) / 60 + float(usual[4]) / 3600
            return (-size if usual[1] in "SW" else size) + self._offset[axis]
        if "." not in text:
            raise InputError(Message('there is no {0} "{1}"', Message("fix"), text[:40]))
        return (latitude, longitude)[axis](text) + self._offset[axis]
