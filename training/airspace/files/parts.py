"""The [fix], [runway] and [procedure] sections, which airspaces and exercises both have."""

import re
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import replace
from typing import TypeVar

from phrasebooks import InputError, Message
from phrasebooks.instructions import Level
from phrasebooks.text import fold
from training.airspace.earth import METRES_A_MILE, Grid
from training.airspace.files.places import Gazetteer
from training.airspace.geometry import Point
from training.airspace.sector import (
    CIRCUIT_LEVEL,
    UNNAMED,
    Crossing,
    Procedure,
    Runway,
    SpeedLimit,
)
from training.syntax import values
from training.syntax.sections import Section

T = TypeVar("T")

PROCEDURE_NAME = re.compile(r"[^\W\d_]+[0-9][A-Z]?")
RUNWAY_NAME = re.compile(r"(0[1-9]|[12][0-9]|3[0-6])[LRC]?")


def section_name(section: Section) -> str:
    with section.blamed(section.line):
        if section.kind == "fix" and section.name.startswith(UNNAMED):
            return UNNAMED + values.name(section.name[1:])
        name = values.name(section.name)
    if section.kind == "fix":
        return fold(name).upper()  # as a phrasebook gives it: ЁЛКА is ЕЛКА
    return runway_name(name) if section.kind == "runway" else name


def runway_name(text: str) -> str:
    """With its leading zero."""
    name = text.strip().upper()
    return f"0{name}" if len(name.rstrip("LRC")) == 1 else name


def check_runway_name(name: str) -> None:
    if not RUNWAY_NAME.fullmatch(name):
        raise InputError(
            Message('a runway is named 01 to 36, with L, R or C if need be, not "{0}"', name)
        )


def read_fixes(
    sections: Mapping[str, Section], grid: Grid | None, known: Mapping[str, Point]
) -> Gazetteer:
    """A fix may be placed from one that stands before it."""
    fixes = dict(known)
    places = Gazetteer(grid, fixes)
    for name, section in sections.items():
        section.allow("at", "spoken")
        fixes[name] = section.need("at", places)
    return places


def read_spoken(fixes: Mapping[str, Section]) -> dict[str, str]:
    return {n: each.need("spoken", values.words) for n, each in fixes.items() if "spoken" in each}


def usual_runway(name: str, elevation: float) -> Runway:
    """All that can be told from its name."""
    return Runway(
        name,
        int(name.rstrip("LRC")) * 10,
        circuit_level=Level(CIRCUIT_LEVEL.value + round(elevation / 100) * 100, "FT"),
        elevation=elevation,
    )


def read_runway(
    name: str, section: Section, places: Gazetteer, elevation: float, known: Runway | None = None
) -> Runway:
    """What the section leaves out is as in `known`, or else as usual at that `elevation`."""
    section.allow(
        *("heading", "at", "end", "circuit", "circuit level", "blocked"),
        *("elevation", "length", "holding point", "exits", "taxi time"),
    )
    with section.blamed(section.line):
        check_runway_name(name)
    elevation = section.get("elevation", values.elevation, known.elevation if known else elevation)
    base = known or usual_runway(name, elevation)
    threshold = section.get("at", places, base.threshold)
    if end := section.get("end", places, None):
        with section.blamed(section.settings["end"][0][0]):
            values.runway_length(f"{threshold.distance(end) * METRES_A_MILE:.0f} m")
        base = replace(base, heading=threshold.bearing(end), length=threshold.distance(end))
    level = section.get("circuit level", values.level, base.circuit_level)
    if level.feet <= elevation:
        raise section.error(Message("this level is not above the runway"), "circuit level")
    return Runway(
        name,
        section.get("heading", values.heading, base.heading),
        threshold,
        section.get("circuit", values.side, base.circuit),
        level,
        tuple(_listed(section, "blocked", lambda text: [values.period(text)])) or base.blocked,
        elevation,
        section.get("length", values.runway_length, base.length),
        section.get("holding point", values.taxiway, base.holding_point),
        section.get("exits", _read_exits, base.exits),
        max(1.0, section.get("taxi time", values.time, base.taxi_time)),
    )


def read_names(text: str, read: Callable[[str], str]) -> tuple[str, ...]:
    """A list with spaces or commas."""
    return tuple(map(read, re.findall(r"[^\s,;]+", text)))


def read_runways(text: str, known: Iterable[str]) -> tuple[str, ...]:
    read = values.one_of("[runway]", list(known))
    return tuple(dict.fromkeys(read_names(text, lambda name: read(runway_name(name)))))


def read_procedure(section: Section, places: Gazetteer, runways: Iterable[str]) -> Procedure:
    """A [sid], a [star], or a [procedure] that does not say which it is."""
    kind = "" if section.kind == "procedure" else section.kind.upper()
    section.allow("route", "levels", "speeds", *(("runways", "transition") if kind else ()))
    if not PROCEDURE_NAME.fullmatch(section.name.upper()):
        raise section.error(Message('"{0}" should look like {1}', section.name, "DEDIN1S"))

    def read_fixes(text: str) -> tuple[str, ...]:
        return read_names(text, places.fix)

    transitions = tuple(filter(None, section.each("transition", read_fixes)))
    given = "route" in section or not transitions
    procedure = Procedure(
        section.need("route", read_fixes) if given else (),
        kind=kind,
        runways=section.get("runways", lambda text: read_runways(text, runways), ()),
        transitions=transitions,
    )
    if not procedure.fixes:
        raise section.error(Message('"{0}" needs a value', "route"), "route")
    read_fix = values.one_of(Message("fix on the route"), procedure.fixes)
    crossings = _listed(section, "levels", lambda text: _read_crossings(text, read_fix))
    return replace(
        procedure,
        crossings=tuple(sorted(crossings, key=lambda each: procedure.fixes.index(each.fix))),
        speeds=tuple(_listed(section, "speeds", lambda text: [_read_limit(text, read_fix)])),
    )


def _listed(section: Section, key: str, read: Callable[[str], Iterable[T]]) -> list[T]:
    """A list with commas, which may go on over several lines."""
    lines = section.each(key, lambda text: [v for item in values.items(text) for v in read(item)])
    return [value for line in lines for value in line]


def _read_exits(text: str) -> tuple[str, ...]:
    return tuple(dict.fromkeys(read_names(text, values.taxiway)))


def _read_crossings(text: str, read_fix: Callable[[str], str]) -> Iterator[Crossing]:
    pattern = r"(\S+) (?:at )?(.+?)(?: or (above|below)| to (.+))?"
    found = re.fullmatch(pattern, text, re.IGNORECASE)
    if not found:
        raise values.should_look_like(text, "TANGO FL80 or above")
    fix, level = read_fix(found[1]), values.level(found[2])
    if found[4]:
        low, high = sorted((level, values.level(found[4])), key=lambda each: each.feet)
        yield from (Crossing(fix, low, "OR_ABOVE"), Crossing(fix, high, "OR_BELOW"))
    else:
        yield Crossing(fix, level, found[3] and f"OR_{found[3].upper()}")


def _read_limit(text: str, read_fix: Callable[[str], str]) -> SpeedLimit:
    fix, _, knots = text.partition(" ")
    return SpeedLimit(read_fix(fix), values.speed(knots))
