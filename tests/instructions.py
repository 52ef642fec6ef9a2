"""Commands of every type in the table."""

from dataclasses import replace

from phrasebooks import Command
from phrasebooks.instructions import TYPES

VALUES = {
    "level": 80,
    "height": 1000,
    "rate": 1500,
    "speed": 200,
    "wind_speed": 10,
    "pressure": 1013,
    "distance": 4,
    "heading": 90,
    "angle": 20,
    "mach": 78,
    "clock": 2,
    "number": 2,
    "frequency": 121.75,
    "squawk": "0421",
    "runway": "27",
    "fix": "TANGO",
    "procedure": "TANGO",
    "station": "TANGO",
    "aircraft_type": "AIRBUS",
    "taxiways": "A B",
}


def examples(name):
    """The shortest command of the type, and then with each other field or code in turn."""
    row = TYPES[name]

    def values(kind):
        return kind.choices or [VALUES[kind.name]]

    least = Command(
        "AFL121",
        name,
        values(row.value)[0] if "value" in row.needs else None,
        None,
        row.qualifiers[0] if "qualifier" in row.needs else None,
        tuple((each, values(kind)[0]) for each, kind in row.details.items() if each in row.needs),
    )
    yield least
    if row.value and least.value is None:
        yield replace(least, value=values(row.value)[0])
    yield from (replace(least, qualifier=q) for q in row.qualifiers if q != least.qualifier)
    for detail, kind in row.details.items():
        for value in values(kind) if detail not in row.needs else ():
            yield replace(least, details=(*least.details, (detail, value)))
