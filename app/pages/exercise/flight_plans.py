"""What is printed on a strip before the flight calls: its times, levels and route.

A task is not printed as such. What a real strip would show of it is: the level that was agreed,
the code that was allotted, a fix to route by, a speed or heading that the next sector asks for.
"""

from PySide6.QtCore import QCoreApplication

from app.i18n.exercise_text import level_words, name
from phrasebooks.instructions import Level
from training.airspace.air import true_airspeed
from training.airspace.sector import UNNAMED, Sector
from training.results import clock
from training.traffic.plan import Exercise, Flight
from training.traffic.simulator import GROUND_PHASES

NO_BREAK = "\N{NO-BREAK SPACE}"
ARRIVING = ("establish", "land", "touch_and_go")
MARKS = {"squawk": "A{}", "heading": "H{:03}", "speed": "S{}", "hold": "⟳{}"}


def plan_text(flight: Flight, exercise: Exercise) -> str:
    """Two lines, such as "1:30  2000 ft → FL120  A4521" and "EGLL ORION 6:10 EGPH"."""
    exits = [Level(int(t.value or 0), t.unit or "FL") for t in flight.tasks if t.kind == "level"]
    entry = [] if flight.leg == "final" else [flight.level, flight.cleared]
    levels = " → ".join(level_words(level) for level in [*entry, *exits] if level)
    marks = [MARKS[task.kind].format(task.value) for task in flight.tasks if task.kind in MARKS]
    first = "  ".join(filter(None, (clock(flight.time), levels, *marks)))
    return "\n".join(filter(None, (first, " ".join(_route(flight, exercise)))))


def _route(flight: Flight, exercise: Exercise) -> list[str]:
    sector, kinds = exercise.sector, {task.kind for task in flight.tasks}
    via = [str(task.value) for task in flight.tasks if task.kind == "pass"]
    whole = tuple(dict.fromkeys([*flight.route, *via]))
    fixes = _worth_printing(whole, flight, sector)
    runway = QCoreApplication.translate("Strips", "RWY {0}")
    runway = runway.replace(" ", NO_BREAK).format(flight.runway or next(iter(sector.runways), ""))
    departs = flight.leg in GROUND_PHASES
    parts = [flight.origin, runway if departs else "", flight.procedure or "", *fixes]
    if fixes and not departs:
        miles = sector.miles_to(fixes[-1], flight.position, whole)
        knots = true_airspeed(flight.speed, flight.level.feet)
        parts[-1] += NO_BREAK + _estimate(flight, miles, knots)
    if kinds & set(ARRIVING) or (flight.runway and not departs):
        parts.append(runway)
        if flight.leg == "final":
            miles = sector.runways[str(flight.runway)].locate(flight.position)[0]
            knots = (flight.speed + flight.performance.approach_speed) / 2
            parts[-1] += NO_BREAK + _estimate(flight, miles, knots)
    parts += ["T&G"] * ("touch_and_go" in kinds) + [flight.destination]
    if not exercise.briefing:  # which would have said where flights are handed to
        parts += [f"→ {name(str(task.value))}" for task in flight.tasks if task.kind == "contact"]
    return list(filter(None, parts))


def _worth_printing(route: tuple[str, ...], flight: Flight, sector: Sector) -> list[str]:
    """A procedure's name stands for the fixes between its first and its last."""
    named = [fix for fix in route if not fix.startswith(UNNAMED)]
    procedure = sector.procedures.get(flight.procedure or "")
    inner = [fix for fix in named if procedure and fix in procedure.fixes][1:-1]
    asked = {task.value for task in flight.tasks if task.kind == "pass"}
    return [fix for fix in named if fix not in inner or fix in asked]


def _estimate(flight: Flight, miles: float, knots: float) -> str:
    """To the nearest ten seconds, in still air."""
    return clock(round(flight.time + 3600 * miles / knots, -1))
