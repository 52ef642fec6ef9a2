"""What an import has to tell."""

from collections.abc import Iterator
from dataclasses import dataclass

from phrasebooks import InputError, Message
from training.airspace.published import Airspace


@dataclass(frozen=True)
class ImportReport:
    """What was read, what stands in for what the file lacks, and what was left out."""

    read: tuple[Message, ...]
    defaults: tuple[Message, ...]
    skipped: tuple[InputError, ...]


def contents(airspace: Airspace) -> Iterator[Message]:
    """A line for each kind of thing that it has."""
    kinds = [procedure.kind for procedure in dict(airspace.procedures).values()]
    counts = (
        (Message("Runways"), ", ".join(airspace.runways)),
        (Message("Fixes"), len(airspace.named_fixes)),
        (Message("SIDs"), kinds.count("SID")),
        (Message("STARs"), kinds.count("STAR")),
        (Message("Holds"), len(airspace.holds)),
        (Message("Corners of the boundary"), sum(map(len, airspace.boundaries.values()))),
        (Message("Areas of minimum altitude"), len(airspace.minimum_areas)),
        (Message("Stations"), len(airspace.stations)),
        (Message("Map lines"), sum(len(layer.lines) for layer in airspace.map)),
        (Message("Map labels"), sum(len(layer.labels) for layer in airspace.map)),
    )
    return (Message("{0}: {1}", what, count) for what, count in counts if count)
