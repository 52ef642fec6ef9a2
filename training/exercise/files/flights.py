"""A [flight] section and its tasks, checked against the sector and the phrasebook."""

import re

from phrasebooks import Command, InputError, Message, Phrasebook
from phrasebooks.instructions import LEVEL_TYPES, Level
from phrasebooks.instructions.measures import HECTOPASCALS, KNOTS
from training.airspace.geometry import CENTRE, Point
from training.airspace.sector import Runway, Sector
from training.exercise.files import values
from training.exercise.files.sections import Section
from training.traffic.model import BEYOND_THE_EDGE
from training.traffic.navigation import BASE_TURN, CIRCUIT_WIDTH, GLIDE_PATH
from training.traffic.plan import Exercise, Flight, Task

SETTINGS = (
    *("time", "type", "airline", "at", "runway", "heading", "level", "speed", "route", "tasks"),
)
LEGS = ("final", "downwind")
TASKS = (
    *("level", "heading", "speed", "pass", "hold", "squawk", "qnh", "identify"),
    *("establish", "land", "go around", "contact"),
)


def read_flight(callsign: str, section: Section, exercise: Exercise, book: Phrasebook) -> Flight:
    section.allow(*SETTINGS)
    sector = exercise.sector
    if not _can_address(book, callsign):
        raise section.error(Message("{0} has no form of callsign for {1}", book.name, callsign))
    time = section.get("time", values.time, 0.0)
    if time >= exercise.duration:
        raise section.error(Message("the flight would appear after the exercise has ended"), "time")
    route = section.need("route", lambda t: _read_route(t, sector)) if "route" in section else ()
    leg = section.need("at", str).split()[0].lower()
    if leg in LEGS:
        runway = _runway_of(section, sector)
        position, heading, level = section.need("at", lambda text: _on_leg(text, runway))
        level, speed = section.get("level", values.level, level), 160 if leg == "final" else 180
    else:
        position = section.need("at", lambda text: _read_position(text, sector))
        ahead = [sector.fixes[name] for name in route if sector.fixes[name] != position]
        heading = position.bearing(ahead[0] if ahead else CENTRE)
        runway, level, speed = None, section.need("level", values.level), 250
    if CENTRE.distance(position) > sector.range + BEYOND_THE_EDGE / 2:
        raise section.error(
            Message("this is beyond the exercise's range of {0} NM", f"{sector.range:g}"), "at"
        )

    def read_tasks(text: str) -> list[Task]:
        return [_read_task(callsign, item, sector, book) for item in values.items(text)]

    return Flight(
        callsign,
        position,
        section.get("heading", values.heading, heading),
        level,
        section.get("speed", values.speed, speed),
        time,
        section.get("type", values.name, Flight.type),
        route,
        leg if runway else None,
        runway.name if runway else None,
        tuple(dict.fromkeys(task for line in section.each("tasks", read_tasks) for task in line)),
    )


def _can_address(book: Phrasebook, callsign: str) -> bool:
    """An airline that the book lacks will be added. Trying that takes long, so it comes last."""
    of_airline = re.fullmatch("[A-Z]{3}([0-9].*)", callsign)
    alike = [f"{code}{of_airline[1]}" for code in book.values("airline")[:1] if of_airline]
    if any(map(book.say_callsign, (callsign, *alike))):
        return True
    return book.with_names(callsigns=[callsign]).say_callsign(callsign) is not None


def _read_route(text: str, sector: Sector) -> tuple[str, ...]:
    names = [name for item in values.items(text) for name in item.split()]
    return tuple(map(values.one_of("[fix]", sector.fixes), names))


def _read_position(text: str, sector: Sector) -> Point:
    if text[0].isdigit():
        return values.offset(text)
    return sector.fixes[values.one_of("[fix]", sector.fixes)(text)]


def _runway_of(section: Section, sector: Sector) -> Runway:
    if not sector.runways:
        raise section.error(Message("a flight on final or downwind needs a [runway] section"), "at")
    first = next(iter(sector.runways))
    return sector.runways[section.get("runway", values.one_of("[runway]", sector.runways), first)]


def _on_leg(text: str, runway: Runway) -> tuple[Point, float, Level]:
    """ "final 8" is eight miles out on the glide path; "downwind" is abeam the threshold."""
    leg, _, miles = text.lower().partition(" ")
    if leg == "final":
        to_go = values.miles(miles or "8")
        height = Level(round(min(to_go, 15) * GLIDE_PATH / 100) * 100, "FT")
        return runway.place(to_go, 0), runway.heading, height
    to_go = min(values.miles(miles), BASE_TURN) if miles else 0.0
    right = CIRCUIT_WIDTH if runway.circuit == "right" else -CIRCUIT_WIDTH
    return runway.place(to_go, right), (runway.heading + 180) % 360, runway.circuit_level


def _read_task(callsign: str, text: str, sector: Sector, book: Phrasebook) -> Task:
    """A task is refused unless the phrasebook has a command that can get it done."""
    name, _, rest = text.lower().replace("go around", "go-around").partition(" ")
    read_kind = values.one_of(Message("task"), TASKS)
    kind = read_kind(name.replace("-", " ").replace("_", " ")).replace(" ", "_")
    ways: list[Command] = []
    if kind == "level":
        level = values.level(rest)
        task = Task(callsign, kind, *level)
        ways = [Command(None, verb, *level) for verb in LEVEL_TYPES]
    elif kind in ("heading", "speed", "squawk", "qnh"):
        read = {"heading": values.heading, "speed": values.speed, "qnh": values.pressure}
        value = (read[kind](rest) or 360) if kind in read else values.squawk(rest)
        task, ways = (
            Task(callsign, kind, value),
            [Command(None, kind.upper(), value), *_in_other_units(kind, int(value))],
        )
    elif kind in ("pass", "hold"):
        task = Task(callsign, kind, values.one_of("[fix]", sector.fixes)(rest))
        ways = [Command(None, "HOLD", task.value)] if kind == "hold" else []
    elif kind == "contact":
        units = [str(unit) for unit in book.values("unit")]
        task = Task(callsign, kind, values.one_of(Message("unit"), units)(rest))
    elif rest:
        raise InputError(Message('the task "{0}" takes no value; part tasks with commas', name))
    else:
        task, ways = Task(callsign, kind), [_command_for(kind, sector)]
    if ways and not any(_has_phrase(book, command) for command in ways):
        raise InputError(Message('{0} has no phrase for the task "{1}"', book.name, text))
    return task


def _has_phrase(book: Phrasebook, command: Command) -> bool:
    """The exercise's fixes and runways will be added to the book, so any of them can be said."""
    if command.type in ("HOLD", "LAND", "APPROACH"):
        return command.type in book.types
    return book.say_command(command) is not None


def _in_other_units(kind: str, value: int) -> list[Command]:
    """The round value that does a task in knots or hectopascals, in a book with metric units."""
    if kind == "speed":
        return [Command(None, "SPEED", 10 * round(value / KNOTS["KMH"] / 10), "KMH")]
    if kind == "qnh":
        return [Command(None, "QNH", round(value / HECTOPASCALS["MMHG"]), "MMHG")]
    return []


def _command_for(kind: str, sector: Sector) -> Command:
    if kind == "identify":
        return Command(None, "IDENTIFIED")
    if not sector.runways:
        raise InputError("this task needs a [runway] section")
    if kind == "go_around":
        return Command(None, "GO_AROUND")
    return Command(None, "LAND" if kind == "land" else "APPROACH", next(iter(sector.runways)))
