"""The names that an exercise adds to its phrasebook."""

from dataclasses import dataclass
from functools import lru_cache

from phrasebooks import Phrasebook


@dataclass(frozen=True)
class LocalNames:
    """What a trainee has to be able to say in one exercise, whatever the book lists."""

    callsigns: tuple[str, ...] = ()
    fixes: tuple[str, ...] = ()
    stations: tuple[str, ...] = ()
    runways: tuple[str, ...] = ()
    aircraft: tuple[str, ...] = ()  # their types
    spoken: tuple[tuple[str, str], ...] = ()  # codes that are not said as they are written
    procedures: tuple[str, ...] = ()

    def added_to(self, book: Phrasebook) -> Phrasebook:
        return _with_names(book, self)


@lru_cache(maxsize=8)  # the session and the recognizer each ask for it
def _with_names(book: Phrasebook, names: LocalNames) -> Phrasebook:
    return book.with_names(
        callsigns=names.callsigns,
        fixes=names.fixes,
        stations=names.stations,
        runways=names.runways,
        procedures=names.procedures,
        aircraft=names.aircraft,
        spoken=dict(names.spoken),
    )
