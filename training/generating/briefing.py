"""What a generated exercise tells the trainee, in the language of its phrasebook."""

from collections.abc import Collection, Iterator, Mapping

from training.airspace.published import Station
from training.traffic.plan import Exercise

POSITIONS = {
    "en": {"approach": "approach", "area": "area control", "tower": "tower"},
    "ru": {"approach": "подход", "area": "район", "tower": "вышка"},
}
TITLE = {"en": "{0} {1}, traffic {2}", "ru": "{0}, {1}, поток {2}"}
# As in "hand it to ...".
UNITS = {
    "TOWER": "Вышке",
    "GROUND": "Рулению",
    "APPROACH": "Подходу",
    "RADAR": "Кругу",
    "CONTROL": "Контролю",
}
DUTIES = {
    "approach arrival": {
        "en": "Identify each arrival, give it the QNH, establish it on final and hand it to {0}.",
        "ru": "Прибывающих опознайте, сообщите QNH, выведите на посадочный курс и передайте {0}.",
    },
    "departure": {
        "en": "Identify each departure, climb it to the level on its strip and hand it to {0}.",
        "ru": "Вылетающих опознайте, задайте эшелон со стрипа и передайте {0}.",
    },
    "overflight": {
        "en": "Identify each overflight, and hand it to {0} before the boundary.",
        "ru": "Пролетающих опознайте и до границы передайте {0}.",
    },
    "area arrival": {
        "en": "Identify each arrival, descend it to the level on its strip and hand it to {0}.",
        "ru": "Прибывающих опознайте, снизьте до эшелона со стрипа и передайте {0}.",
    },
    "tower arrival": {
        "en": "Clear each arrival to land, and hand it to {0} once it has vacated.",
        "ru": "Прибывающим разрешите посадку, а после освобождения ВПП передайте их {0}.",
    },
    "tower departure": {
        "en": "Taxi each departure, give it the QNH, clear it for take-off and hand it to {0}.",
        "ru": "Вылетающим разрешите руление, сообщите QNH, разрешите взлёт и передайте их {0}.",
    },
    "tower overflight": {
        "en": "Give the QNH to each flight that crosses overhead, and hand it to {0}.",
        "ru": "Пролетающим сообщите QNH и передайте их {0}.",
    },
}
FACTS = {
    "runway": {"en": "Runway {0}.", "ru": "ВПП {0}."},
    "qnh": {"en": "QNH {0}.", "ru": "QNH {0}."},
    "transition": {"en": "Transition altitude {0:.0f} ft.", "ru": "Высота перехода {0:.0f} футов."},
    "minimum": {"en": "Minimum altitude {0:.0f} ft.", "ru": "Минимальная высота {0:.0f} футов."},
    "areas": {"en": "The map shows where it differs.", "ru": "Где она иная, показано на карте."},
}


def title(place: str, position: str, seed: int, language: str) -> str:
    return TITLE[language].format(place, POSITIONS[language][position], seed)


def briefing(
    exercise: Exercise, kinds: Collection[str], handoffs: Mapping[str, Station], language: str
) -> Iterator[str]:
    """A sentence for each kind of flight, and then the facts."""
    sector, position = exercise.sector, exercise.position
    for kind, (unit, frequency, _) in handoffs.items():
        if kind in kinds:
            called = UNITS.get(unit, unit.title()) if language == "ru" else unit.title()
            duty = DUTIES.get(f"{position} {kind}") or DUTIES[kind]
            yield duty[language].format(f"{called} {frequency}" if frequency else called)
    vectors = position == "approach"
    facts = {
        "runway": position != "area" and next(iter(sector.runways), None),
        "qnh": position != "area" and exercise.qnh,
        "transition": sector.transition_altitude,
        "minimum": vectors and exercise.usual_minimum,
        "areas": vectors and sector.minimum_areas,
    }
    yield " ".join(FACTS[key][language].format(value) for key, value in facts.items() if value)
