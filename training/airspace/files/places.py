"""Places as people write them: by latitude and longitude, or by bearing and distance."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field

from phrasebooks import InputError, Message
from training.airspace.earth import Grid
from training.airspace.files.coordinates import lat_lon
from training.airspace.geometry import CENTRE, Point
from training.syntax import values

_OFFSET = re.compile(r"[0-9]+ ?/ ?[0-9.,]+ ?(?:nm)?", re.IGNORECASE)
# A fix may be called N52, but no fix holds two numbers.
_COORDINATES = re.compile(r"(?:[^\w]*[0-9]|[NSEWСЮВЗ] ?[0-9]).*[^0-9].*[0-9]", re.IGNORECASE)


def offset(text: str) -> Point:
    """A bearing and a distance from the centre, such as 045/20."""
    return CENTRE.moved(*values.bearing_and_distance(text))


@dataclass(frozen=True)
class Gazetteer:
    """Reads 045/20, a fix, TANGO 045/5, and with a `grid`, latitude and longitude."""

    grid: Grid | None = None
    fixes: Mapping[str, Point] = field(default_factory=dict)

    def __call__(self, text: str) -> Point:
        name, _, rest = text.upper().partition(" ")
        if _OFFSET.fullmatch(text):
            return offset(text)
        if name in self.fixes and (not rest or _OFFSET.fullmatch(rest)):
            return self.fixes[name].moved(*(values.bearing_and_distance(rest) if rest else (0, 0)))
        if _COORDINATES.match(text):
            return self._from_coordinates(text)
        if text[:1].isdigit() or not self.fixes:
            return offset(text)
        fix = self.fixes[self.fix(text.partition(" ")[0])]
        return fix.moved(*values.bearing_and_distance(rest)) if rest else fix

    def fix(self, text: str) -> str:
        """The proper spelling of its name."""
        name = text.upper()
        return name if name in self.fixes else values.one_of("[fix]", self.fixes)(text)

    def _from_coordinates(self, text: str) -> Point:
        if self.grid:
            return self.grid.point(lat_lon(text))
        try:
            lat_lon(text)
        except InputError:
            return offset(text)
        raise InputError(Message('latitude and longitude need a line "airspace:" or "centre:"'))
