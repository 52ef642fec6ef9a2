"""An exercise's [fix], [runway] and [procedure] sections, and its wind."""

import re
from collections.abc import Mapping

from phrasebooks import InputError, Message
from phrasebooks.instructions import Level
from training.airspace.air import Wind, WindLayer
from training.airspace.files import places
from training.airspace.geometry import CENTRE, Point
from training.airspace.sector import CIRCUIT_LEVEL, Crossing, Procedure, Runway, Sector
from training.syntax import values
from training.syntax.sections import Section

FRICTION_LAYER = 1000.0  # feet above the airfield, up to which the surface wind holds


def read_sector(head: Section, by_kind: Mapping[str, Mapping[str, Section]]) -> Sector:
    fixes = {name: _read_fix(section) for name, section in by_kind["fix"].items()}
    return Sector(
        head.get("range", values.miles, Sector.range),
        fixes,
        {name: _read_runway(name, section) for name, section in by_kind["runway"].items()},
        {name: _read_procedure(each, fixes) for name, each in by_kind["procedure"].items()},
    )


def read_route(text: str, fixes: Mapping[str, Point]) -> tuple[str, ...]:
    names = [name for item in values.items(text) for name in item.split()]
    return tuple(map(values.one_of("[fix]", fixes), names))


def read_wind(text: str, elevation: float) -> Wind:
    """Such as "240/10, 270/45 at FL100". A wind without a level is the one at the surface."""
    layers: dict[float, WindLayer] = {}
    for item in filter(None, map(str.strip, re.split(r";|,(?![0-9]{3}\b(?!/))", text))):
        blowing, _, level = item.lower().partition(" at ")
        feet = values.level(level).feet if level else elevation + FRICTION_LAYER
        if feet in layers:
            raise InputError(Message('"{0}" is a second wind for the same level', item[:40]))
        layers[feet] = WindLayer(feet, *values.wind(blowing))
    return Wind(tuple(sorted(layers.values())))


def _read_fix(section: Section) -> Point:
    section.allow("at", "spoken")
    return section.need("at", places.offset)


def _read_runway(name: str, section: Section) -> Runway:
    section.allow(
        *("heading", "at", "circuit", "circuit level", "blocked"),
        *("elevation", "length", "holding point", "exits", "taxi time"),
    )
    digits = name.rstrip("LRC")
    if not (digits.isascii() and digits.isdigit() and 1 <= int(digits) <= 36):
        raise section.error(
            Message('a runway is named 01 to 36, with L, R or C if need be, not "{0}"', name)
        )
    blocked = section.each("blocked", lambda text: [values.period(p) for p in values.items(text)])
    elevation = section.get("elevation", values.elevation, 0.0)
    usual = Level(CIRCUIT_LEVEL.value + round(elevation / 100) * 100, "FT")
    level = section.get("circuit level", values.level, usual)
    if level.feet <= elevation:
        raise section.error(Message("this level is not above the runway"), "circuit level")
    return Runway(
        name,
        section.get("heading", values.heading, int(digits) * 10),
        section.get("at", places.offset, CENTRE),
        section.get("circuit", values.one_of(Message("side"), ("left", "right")), "left"),
        level,
        tuple(period for line in blocked for period in line),
        elevation,
        section.get("length", values.runway_length, Runway.length),
        section.get("holding point", values.taxiway, None),
        section.get("exits", _read_exits, ()),
        max(1.0, section.get("taxi time", values.time, Runway.taxi_time)),
    )


def _read_exits(text: str) -> tuple[str, ...]:
    return tuple(dict.fromkeys(map(values.taxiway, re.findall(r"[^\s,;]+", text))))


def _read_procedure(section: Section, fixes: Mapping[str, Point]) -> Procedure:
    section.allow("route", "levels")
    if not re.fullmatch(r"[^\W\d_]+[0-9][A-Z]?", section.name.upper()):
        raise section.error(
            Message('"{0}" should look like {1}', section.name, "DEDIN1S"),
        )
    route = section.need("route", lambda text: read_route(text, fixes))

    def read_crossing(text: str) -> Crossing:
        found = re.fullmatch(r"(\S+) (?:at )?(.+?)(?: or (above|below))?", text, re.IGNORECASE)
        if not found:
            raise InputError(
                Message('"{0}" should look like {1}', text[:40], "TANGO FL80 or above")
            )
        fix = values.one_of(Message("fix on the route"), route)(found[1])
        return Crossing(fix, values.level(found[2]), found[3] and f"OR_{found[3].upper()}")

    lines = section.each("levels", lambda text: list(map(read_crossing, values.items(text))))
    crossings = sorted((each for line in lines for each in line), key=lambda c: route.index(c.fix))
    return Procedure(route, tuple(crossings))
