"""A made-up EuroScope sector file of any size, whose map all lies in sight of the scope."""

import itertools
import math
import random
from collections.abc import Iterator
from pathlib import Path

from training.airspace.geometry import CENTRE, Point

AIRPORT, LATITUDE, LONGITUDE = "ZZZZ", 47.0, -30.0  # in the open Atlantic
REACH = 60  # miles
FIXES, LABELS, PROCEDURES = 2000, 1000, 24
# Each section's share of the file, the miles of a segment, and what ends a line.
MAPS = {"GEO": (0.85, 0.15, " coast"), "ARTCC": (0.1, 1.5, ""), "LOW AIRWAY": (0.05, 8.0, "")}


def write_sector_file(path: Path, megabytes: float = 5) -> None:
    """With its .ese beside it."""
    rng = random.Random(1)
    syllables = [a + b for a in "BDGKLMNPRST" for b in "AEIOU"]
    names = rng.sample([a + b + c for a in syllables for b in syllables for c in "LNRS"], FIXES)
    fixes = {name: _anywhere(rng) for name in names}
    fixes |= {"TANGO": CENTRE.moved(0, 10), "COBRA": CENTRE.moved(180, 10)}
    head = [
        *("[INFO]", "Benchmark", f"{AIRPORT}_APP", AIRPORT, *_place(CENTRE).split()),
        *("60", "41", "0", "1", "[AIRPORT]", f"{AIRPORT} 118.100 {_place(CENTRE)} D", "[RUNWAY]"),
        f"09 27 090 270 {_place(Point(-0.8, 0))} {_place(Point(0.8, 0))} {AIRPORT}",
        *("[FIXES]", *(f"{name} {_place(at)}" for name, at in fixes.items())),
        *("[LABELS]", *(f'"Town {n}" {_place(_anywhere(rng))} 0' for n in range(LABELS))),
    ]
    text = "\n".join(head) + "\n"
    room = megabytes * 2**20 - len(text)
    for section, (share, miles, ending) in MAPS.items():
        lines = _segments(rng, miles, ending)
        first = next(lines)
        count = math.ceil(share * room / len(first))
        text += "".join([f"[{section}]\n", first, *itertools.islice(lines, count)])
    path.write_text(text, encoding="ascii")
    routes = (
        f"{kind}:{AIRPORT}:27:{route[0]}1{kind[1]}:{' '.join(route)}\n"
        for kind in ("SID", "STAR")
        for route in (rng.sample(names, 4) for _ in range(PROCEDURES // 2))
    )
    path.with_suffix(".ese").write_text("".join(["[SIDSSTARS]\n", *routes]), encoding="ascii")


def _anywhere(rng: random.Random) -> Point:
    return CENTRE.moved(rng.uniform(0, 360), REACH * math.sqrt(rng.random()))


def _segments(rng: random.Random, miles: float, ending: str) -> Iterator[str]:
    """Lines that wander, each in a hundred segments."""
    for number in itertools.count():
        at, heading = _anywhere(rng), rng.uniform(0, 360)
        for _ in range(100):
            heading = at.bearing(CENTRE) if CENTRE.distance(at) > REACH else heading
            heading += rng.gauss(0, 25)
            before, at = at, at.moved(heading, miles)
            yield f"L{number:04} {_place(before)} {_place(at)}{ending}\n"


def _place(point: Point) -> str:
    east = LONGITUDE + point.x / 60 / math.cos(math.radians(LATITUDE))
    return f"N{_angle(LATITUDE + point.y / 60)} W{_angle(-east)}"


def _angle(degrees: float) -> str:
    seconds, thousandths = divmod(round(degrees * 3_600_000), 1000)
    return f"{seconds // 3600:03}.{seconds // 60 % 60:02}.{seconds % 60:02}.{thousandths:03}"
