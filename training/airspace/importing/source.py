"""What a file says, in latitude and longitude, before an airport is chosen from it."""

import re
from collections import defaultdict
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from phrasebooks import InputError, Message
from phrasebooks.text import fold
from training.airspace.earth import LatLon
from training.airspace.published import Airspace
from training.airspace.sector import UNNAMED, Hold
from training.syntax import values

Progress = Callable[[float], None]  # given the share that is done; it may raise, to cancel
Trace = list[tuple[float, float]]  # latitudes and longitudes

# What the name or the colour of a line says of it. The first that fits counts.
_KINDS = {
    "coast": re.compile("coast|shore|water|river|lake", re.IGNORECASE),
    "restricted": re.compile("danger|restrict|prohib", re.IGNORECASE),
    "other": re.compile("smaa|mva|msa|cent(?:re|er) ?line", re.IGNORECASE),
    "ground": re.compile("smr|runway|taxi|twy|apron|stand|gate|build|ground", re.IGNORECASE),
}


class FileLine(NamedTuple):
    """Where in the files something stands."""

    file: Path
    line: int | None = None
    sheet: str = ""  # of a workbook that has several

    def error(self, cause: str) -> InputError:
        cause = Message("{0}: {1}", self.sheet, cause) if self.sheet else cause
        return InputError(cause, self.file, self.line)


class ListedFix(NamedTuple):
    name: str
    place: LatLon
    origin: FileLine
    spoken: str = ""


class RunwayEnd(NamedTuple):
    name: str
    threshold: LatLon
    end: LatLon
    origin: FileLine
    heading: float | None = None  # magnetic, as the file gives it
    elevation: float | None = None


class Waypoint(NamedTuple):
    """A fix of a procedure, with its restrictions in feet and knots."""

    fix: str
    lowest: float | None = None
    highest: float | None = None
    fastest: int | None = None


class ListedProcedure(NamedTuple):
    kind: str
    name: str
    runway: str  # empty for all
    route: tuple[Waypoint, ...]
    origin: FileLine
    transitions: tuple[tuple[Waypoint, ...], ...] = ()


class Controller(NamedTuple):
    """A working position."""

    code: str  # by which volumes name it
    serves: str  # an airport or a region
    unit: str
    name: str
    frequency: float | None


class Volume(NamedTuple):
    """A piece of controlled airspace."""

    owners: tuple[str, ...]  # the codes of controllers, the usual one first
    outline: Trace
    floor: float = 0.0


@dataclass
class ListedAirport:
    """An airport as a file has it."""

    place: LatLon | None = None
    title: str = ""
    elevation: float | None = None
    runways: list[RunwayEnd] = field(default_factory=list)
    usual_runway: str = ""
    procedures: list[ListedProcedure] = field(default_factory=list)


@dataclass
class ImportSource:
    """The readers of the formats fill it, and `building` makes an airspace of it."""

    path: Path
    listed: dict[str, ListedAirport] = field(default_factory=lambda: defaultdict(ListedAirport))
    usual_airport: str = ""
    variation: float | None = None  # degrees east
    fixes: list[ListedFix] = field(default_factory=list)
    holds: dict[str, Hold] = field(default_factory=dict)
    controllers: list[Controller] = field(default_factory=list)
    volumes: list[Volume] = field(default_factory=list)
    minima: list[tuple[str, float, Trace]] = field(default_factory=list)  # name, feet, outline
    # Both by the kind and the name of their layer.
    lines: dict[tuple[str, str], list[Trace]] = field(default_factory=lambda: defaultdict(list))
    labels: dict[tuple[str, str], list[tuple[str, LatLon]]] = field(
        default_factory=lambda: defaultdict(list)
    )
    remarks: list[Message] = field(default_factory=list)
    skipped: list[InputError] = field(default_factory=list)
    finished: Airspace | None = None  # if the file is one of ours

    @property
    def airports(self) -> dict[str, str]:
        """Those to choose from, with their runways. A file may list hundreds that have none."""
        codes = [code for code, each in self.listed.items() if each.runways]
        if not codes:
            placed = [code for code, each in self.listed.items() if each.place]
            codes = [self.usual_airport] if self.usual_airport in placed else placed
        codes.sort(key=lambda code: (code != self.usual_airport, code))
        return {code: ", ".join(end.name for end in self.listed[code].runways) for code in codes}

    @contextmanager
    def skipping(self, origin: FileLine) -> Iterator[None]:
        """What cannot be read is noted, and the reading goes on."""
        try:
            yield
        except InputError as error:
            self.skipped.append(origin.error(error.cause))

    def add_segment(self, layer: tuple[str, str], start: LatLon, end: LatLon) -> None:
        """Files give a line piece by piece."""
        lines = self.lines[layer]
        if lines and lines[-1][-1] == start:
            lines[-1].append(end)
        elif start != end:
            lines.append([start, end])


def one_word(text: str) -> str:
    """SALT.LAKE and Salt Lake are SALT_LAKE."""
    return "_".join(fold(text).upper().replace(".", " ").split())


def fix_name(text: str) -> str:
    name = one_word(text)
    try:
        return UNNAMED * name.startswith(UNNAMED) + values.name(name.lstrip(UNNAMED))
    except InputError:
        raise not_like(text, Message("TANGO: up to 20 letters and digits")) from None


def map_kind(words: str, otherwise: str) -> str:
    return next((kind for kind, pattern in _KINDS.items() if pattern.search(words)), otherwise)


def station_name(radio_name: str) -> str:
    """Gatwick, of "Gatwick Tower". Empty if it could not be said."""
    words = radio_name.title().split()
    try:
        return values.words(" ".join(words[:-1]))
    except InputError:
        return ""


def radar_unit(radio_name: str, otherwise: str) -> str:
    last = radio_name.upper().rpartition(" ")[2]
    return last if last in ("APPROACH", "RADAR", "DIRECTOR", "DEPARTURE") else otherwise


def not_like(text: object, example: str) -> InputError:
    return InputError(Message('"{0}" should look like {1}', str(text)[:60], example))
