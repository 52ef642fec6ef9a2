"""Latitude and longitude, in the many ways that charts, programs and people write them."""

import re
from contextlib import suppress

from phrasebooks import InputError, Message
from training.airspace.earth import LatLon
from training.syntax.values import should_look_like

NORTH_SOUTH, EAST_WEST = "NS", "EW"
LONGEST = 80  # characters in a place
_SIGNS = str.maketrans("−–º˚′’‘´`″”“", "--°°'''''\"\"\"")
_RUSSIAN = re.compile(r"([СЮВЗCB])(?:\.? ?[ШД]\.?)?", re.IGNORECASE)  # C and B look the same
# Seconds or south, in 52D18M30S; five seconds or half a minute, in 52.18.5.
_TWO_MEANINGS = re.compile(r"[0-9]M ?[0-9.,]+S|(?<![0-9.])[0-9]+\.[0-9]{2}\.[1-9](?![0-9.])")
_NUMBER = r"[0-9]+(?:[.,][0-9]+)?"
_ANGLE = re.compile(r"([NSEW+-]?) ?([0-9].*?) ?([NSEW]?)")
_PLAIN_PAIR = re.compile(r"(-?[0-9]+\.[0-9]+),? (-?[0-9]+\.[0-9]+)")
_COMPACT = re.compile(r"([0-9]{2,3})([0-9]{2})([0-9]{2})?([.,][0-9]+)?")
_FORMS = (
    re.compile(rf"({_NUMBER}) ?[°D]?"),
    re.compile(rf"([0-9]+)(?: ?[°D:-] ?| )({_NUMBER})(?: ?['M])?"),
    re.compile(rf"([0-9]+)(?: ?[°D:-] ?| )([0-9]+)(?: ?['M:-] ?| )({_NUMBER})(?: ?(?:\"|''))?"),
    re.compile(r"([0-9]+)\.([0-9]{1,2})\.([0-9]{1,2}(?:\.[0-9]+)?)"),
)
# Where a latitude may end and a longitude begin: at a separator, or beside a hemisphere.
_BETWEEN = re.compile(r" ?[,;/] ?| |(?<=[NSEW])(?=[0-9])|(?<=[0-9'\"°])(?=[NSEW])")


def latitude(text: str) -> float:
    return _angle(_tidy(text), NORTH_SOUTH)


def longitude(text: str) -> float:
    return _angle(_tidy(text), EAST_WEST)


def lat_lon(text: str) -> LatLon:
    """Every way of parting the text is tried, so that one with two meanings is refused."""
    if (plain := _PLAIN_PAIR.fullmatch(text)) and abs(lat := float(plain[1])) <= 90:
        return LatLon(lat, lon if abs(lon := float(plain[2])) <= 180 else longitude(plain[2]))
    tidy = _tidy(text)
    halves = [(tidy[: cut.start()], tidy[cut.end() :]) for cut in _BETWEEN.finditer(tidy)]
    readings, faults = set(), []
    for first, second in halves:
        if _is_half(first) and _is_half(second):
            swapped = set(first) & set(EAST_WEST) and set(second) & set(NORTH_SOUTH)
            north, east = (second, first) if swapped else (first, second)
            try:
                readings.add(LatLon(_angle(north, NORTH_SOUTH), _angle(east, EAST_WEST)))
            except InputError as error:
                faults.append(error)
    if len(readings) == 1 and not _is_one_angle(tidy):
        return readings.pop()
    if readings:
        cause = Message(
            '"{0}" is ambiguous: it is not clear where the latitude ends; write both halves '
            "with points or hemispheres, such as 52.31, 4.76 or N52 18.5 E004 45.6",
            text[:LONGEST],
        )
        raise InputError(cause)
    if len(faults) == 1:
        raise faults[0]
    raise should_look_like(text, "52.31, 4.76 / N52 18.5 E004 45.6 / 521830N 0044536E")


def _tidy(text: str) -> str:
    text = " ".join(text[: LONGEST + 1].translate(_SIGNS).split())
    if _TWO_MEANINGS.search(text):
        cause = Message('"{0}" is ambiguous: write its seconds as in {1}', text, "52°18'05\"N")
        raise InputError(cause)
    text = re.sub(r"(?<=[0-9])(m ?[0-9.,]+)s", r'\1"', text)  # seconds, and not south
    return _RUSSIAN.sub(lambda found: "NSEWNE"["СЮВЗCB".index(found[1].upper())], text).upper()


def _is_half(text: str) -> bool:
    """Beside another angle, spaces part degrees from minutes only if there is a hemisphere."""
    found = _ANGLE.fullmatch(text)
    if not found or not any(form.fullmatch(found[2]) for form in _FORMS):
        return False
    return (found[1] + found[3]).isalpha() or not re.search("[0-9] [0-9]", text)


def _is_one_angle(text: str) -> bool:
    with suppress(InputError):
        _angle(text, NORTH_SOUTH)
        return True
    return False


def _angle(text: str, hemispheres: str) -> float:
    is_latitude = hemispheres == NORTH_SOUTH
    found = _ANGLE.fullmatch(text) if len(text) <= LONGEST else None
    side = found[1] + found[3] if found else ""
    parts = _parts(found[2], compact=side.isalpha()) if found else None
    if not parts:
        example = "52.31, N52 18.5, 521830N" if is_latitude else "4.76, E004 45.6, 0044536E"
        raise should_look_like(text, example)
    what = Message("a latitude") if is_latitude else Message("a longitude")
    if len(side) > 1:
        raise InputError(Message('"{0}" is ambiguous: give one sign or one hemisphere', text))
    if side not in hemispheres + "+-":
        cause = Message('{0} is marked {1} or {2}, so it cannot be "{3}"', what, *hemispheres, text)
        raise InputError(cause)
    degrees, minutes, seconds = (*parts, 0.0, 0.0)[:3]
    if minutes >= 60 or seconds > 60:  # programs round 59.9996 seconds up to 60.000
        raise InputError(Message('the minutes and seconds of "{0}" must be less than 60', text))
    value, most = degrees + minutes / 60 + seconds / 3600, 90 if is_latitude else 180
    if value > most:
        raise InputError(Message("{0} must be from {1} to {2}, not {3}", what, -most, most, text))
    return -value if side in ("S", "W", "-") else value


def _parts(text: str, compact: bool) -> list[float] | None:
    """Degrees, and any minutes and seconds. `compact`: they may be run together, as in 521830."""
    if compact and (found := _COMPACT.fullmatch(text)):
        numbers = [each for each in found.groups()[:3] if each]
        numbers[-1] += found[4] or ""
    elif found := next(filter(None, (form.fullmatch(text) for form in _FORMS)), None):
        numbers = list(found.groups())
    else:
        return None
    return [float(each.replace(",", ".")) for each in numbers]
