"""What a controller reads off the displays beside the scope: the weather and the frequencies."""

import math

from PySide6.QtCore import QCoreApplication

from app.i18n.command_text import code_text, value_text
from phrasebooks.instructions.measures import FEET, KNOTS
from training.traffic.plan import Exercise

MOST_FREQUENCIES = 3  # that are shown of one unit; an imported airspace may have dozens


def weather_text(exercise: Exercise, metric: bool, gap: str = "   ") -> str:
    """The surface wind, in metres a second if `metric`, the QNH and the broadcast's letter."""
    _, direction, knots = exercise.wind.surface
    unit = "MPS" if metric else "KT"
    speed = round(knots / KNOTS[unit])
    wind = QCoreApplication.translate("Weather", "Wind calm")
    if speed:
        blowing = QCoreApplication.translate("Weather", "Wind {0:03}° {1}")
        wind = blowing.format(round(direction / 10) * 10 or 360, value_text(speed, unit))
    return gap.join((wind, f"QNH {exercise.qnh}", f"ATIS {exercise.information}"))


def in_metres(exercise: Exercise) -> bool:
    """Whether its altitudes are. A Russian phrasebook is also spoken in airspaces that use feet."""
    circuits = (runway.circuit_level for runway in exercise.sector.runways.values())
    return any(level.unit == "M" for level in (*circuits, *(f.level for f in exercise.flights)))


def minimum_text(exercise: Exercise) -> str:
    text = QCoreApplication.translate("Weather", "Minimum {0}")
    return text.format(altitude_text(exercise.usual_minimum, in_metres(exercise)))


def transition_text(exercise: Exercise) -> str:
    feet = exercise.sector.transition_altitude
    text = QCoreApplication.translate("Weather", "Transition altitude {0}")
    return text.format(altitude_text(feet, in_metres(exercise))) if feet else ""


def altitude_text(feet: float, metric: bool) -> str:
    """Rounded up, as a minimum must be."""
    unit, step = ("M", 10) if metric else ("FT", 100)
    return value_text(math.ceil(round(feet / FEET[unit]) / step) * step, unit)


def frequencies_text(exercise: Exercise) -> str:
    """A line for each unit."""
    units: dict[str, list[str]] = {}
    for unit, mhz in exercise.frequencies:
        units.setdefault(code_text(unit), []).append(f"{mhz:.3f}")
    return "\n".join(" ".join([unit, *each[:MOST_FREQUENCIES]]) for unit, each in units.items())
