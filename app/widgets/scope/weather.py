"""What a controller reads off the displays beside the scope: the weather and the frequencies."""

from PySide6.QtCore import QCoreApplication

from app.i18n.command_text import code_text, value_text
from phrasebooks.instructions.measures import KNOTS
from training.traffic.plan import Exercise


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


def frequencies_text(exercise: Exercise) -> str:
    return "\n".join(f"{code_text(unit)} {mhz:.3f}" for unit, mhz in exercise.frequencies)
