"""SIDs and STARs from what a source lists, under names that can be spoken."""

import re
from collections.abc import Collection, Iterable, Iterator
from dataclasses import replace
from itertools import groupby

from phrasebooks import InputError, Message
from phrasebooks.instructions import Level
from phrasebooks.text import first_few
from training.airspace.files.parts import PROCEDURE_NAME
from training.airspace.importing.source import ListedAirport, ListedProcedure, Waypoint
from training.airspace.sector import Crossing, Procedure, SpeedLimit
from training.syntax.values import HIGHEST, should_look_like

SPEEDS = range(100, 401)  # knots; any other limit is a slip of the pen
LONGEST_ROUTE = 90  # fixes, so that it fits on a line


def build_procedures(
    airport: ListedAirport,
    fixes: Collection[str],
    runways: Collection[str],
    transition_altitude: float,
    defaults: list[Message],
    skipped: list[InputError],
) -> tuple[tuple[str, Procedure], ...]:
    """One that is the same for several runways stands once."""
    served: dict[tuple[str, Procedure], list[str]] = {}
    taken: dict[tuple[str, str], Procedure] = {}
    renamed: dict[str, str] = {}
    for listed in airport.procedures:
        unknown = [each.fix for each in _waypoints(listed) if each.fix not in fixes]
        try:
            name, procedure = _spoken_name(listed), _procedure(listed, fixes, transition_altitude)
            if listed.runway and listed.runway not in runways:
                raise InputError(Message('there is no {0} "{1}"', Message("runway"), listed.runway))
            for runway in [listed.runway] if listed.runway else runways or [""]:
                if taken.setdefault((name, runway), procedure) != procedure:
                    raise InputError(Message("{0} is given twice for one runway", name))
        except InputError as error:
            skipped.append(listed.origin.error(error.cause))
            continue
        served.setdefault((name, procedure), []).append(listed.runway)
        renamed |= {listed.name: name} if name != listed.name else {}
        if unknown:
            cause = Message("{0} goes without {1}, which is not a fix", name, first_few(unknown))
            skipped.append(listed.origin.error(cause))
    if renamed:
        pairs = first_few([f"{old} → {new}" for old, new in renamed.items()], 30)
        defaults.append(Message("A procedure is said as a name, a digit and a letter: {0}.", pairs))
    return tuple(
        (name, replace(procedure, runways=tuple(dict.fromkeys(ends)) * all(ends)))
        for (name, procedure), ends in served.items()
    )


def _waypoints(listed: ListedProcedure) -> list[Waypoint]:
    return [each for way in (listed.route, *listed.transitions) for each in way]


def _spoken_name(listed: ListedProcedure) -> str:
    """ANANEA, from the fix ANANE, becomes ANANE1A, and SF14W becomes SF4W."""
    name = listed.name.upper()
    if PROCEDURE_NAME.fullmatch(name) and len(name) <= 20:
        return name
    found = re.search(r"([^\W\d_]{1,17})[^0-9A-Z]*([0-9]*)([A-Z]?)", name)
    if not found:
        raise should_look_like(name, "DEDIN1S")
    stem, digits, letter = found.groups()
    if not digits and stem[:-1] in (each.fix for each in _waypoints(listed)) and stem.isascii():
        stem, letter = stem[:-1], stem[-1]
    return f"{stem}{digits[-1:] or 1}{letter}"


def _procedure(listed: ListedProcedure, fixes: Collection[str], transition: float) -> Procedure:
    def names(way: Iterable[Waypoint]) -> tuple[str, ...]:
        return tuple(fix for fix, _ in groupby(each.fix for each in way if each.fix in fixes))

    route, outward = names(listed.route), listed.kind == "SID"
    ways = [
        # A transition repeats the fix at which it meets the route.
        way[way[:1] == route[-1:] :] if outward else way[: len(way) - (way[-1:] == route[:1])]
        for way in map(names, listed.transitions)
    ]
    procedure = Procedure(
        route, kind=listed.kind, transitions=tuple(dict.fromkeys(filter(None, ways)))
    )
    if len(set(ways)) == 1:
        procedure = Procedure(procedure.ways[0], kind=listed.kind)
    if not 0 < max(map(len, procedure.ways)) <= LONGEST_ROUTE:
        cause = Message("{0} needs from 1 to {1} known fixes", listed.name[:40], LONGEST_ROUTE)
        raise InputError(cause)
    restricted = {each.fix: each for each in reversed(_waypoints(listed)) if any(each[1:])}
    along = [restricted[fix] for fix in procedure.fixes if fix in restricted]
    return replace(
        procedure,
        crossings=tuple(c for each in along for c in _crossings(each, transition)),
        speeds=tuple(
            SpeedLimit(w.fix, w.fastest) for w in along if w.fastest and w.fastest in SPEEDS
        ),
    )


def _crossings(waypoint: Waypoint, transition: float) -> Iterator[Crossing]:
    exact = waypoint.lowest == waypoint.highest
    bounds = (waypoint.lowest, "OR_ABOVE"), (waypoint.highest, "OR_BELOW")
    for feet, limit in [(waypoint.lowest, None)] if exact else bounds:
        if feet and feet <= HIGHEST:
            level = (
                Level(round(feet / 100), "FL") if feet > transition else Level(round(feet), "FT")
            )
            yield Crossing(waypoint.fix, level, limit)
