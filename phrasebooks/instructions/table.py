"""The one table of instruction types. docs/architecture.md says how to add a row."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal

from phrasebooks.instructions import kinds
from phrasebooks.instructions.kinds import ValueKind, one_of

# What an instruction is about. A later one replaces an earlier one on the same subject. "talk" is
# about the conversation, and "information" asks nothing of the pilot.
Subject = Literal[
    "level",
    "rate",
    "steering",
    "speed",
    "transponder",
    "altimeter",
    "frequency",
    "report",
    "approach",
    "circuit",
    "ground",
    "information",
    "talk",
]

SIDES = ("LEFT", "RIGHT")
UP_OR_DOWN = ("CLIMB", "DESCEND")
APPROACHES = ("ILS", "RNP", "VISUAL")
LEGS = ("DOWNWIND", "BASE", "FINAL")
ANY_AIRCRAFT = "TRAFFIC"  # in place of a type: "behind the landing traffic"
LEVEL_REPORTS = ("PASSING_LEVEL", "REACHING", "LEAVING")
LIMIT = one_of("OR_GREATER", "OR_LESS")
REASON = one_of("TRAFFIC", "SPACING", "SEPARATION", "SEQUENCING")
IMMEDIATELY = one_of("IMMEDIATELY")
URGENCY = one_of("IMMEDIATELY", "AVOIDING_ACTION")


@dataclass(frozen=True)
class InstructionType:
    """The fields that commands of one type have.

    A detail in a unit other than its kind's first has that unit in a second detail, whose name
    ends in "_unit": until=3000 until_unit=FT. Any type may have the detail `reason`.
    """

    subject: Subject
    value: ValueKind | None = None
    qualifiers: tuple[str, ...] = ()
    details: Mapping[str, ValueKind] = field(default_factory=dict)
    needs: tuple[str, ...] = ()  # the fields that must be given: "value", "qualifier" or details
    any_qualifier: bool = False  # a book may have others than `qualifiers`, such as its own units

    def detail(self, name: str) -> ValueKind | None:
        return REASON if name == "reason" else self.details.get(name)


_Type = InstructionType
_VALUE, _QUALIFIER, _BOTH = ("value",), ("qualifier",), ("value", "qualifier")
_LEVEL_CHANGE = {
    "when": one_of("READY"),
    "rate": kinds.RATE,
    "limit": LIMIT,  # of the rate
    "by": kinds.FIX,
    "via": one_of("SID", "STAR"),
    "urgency": URGENCY,
}
_POINTS = ("PASSING", "ESTABLISHED", *LEGS, "READY", "AIRBORNE", "VACATED")
_SPEED_LIMITS = {"limit": LIMIT, "until": kinds.FIX, "until_final": kinds.DISTANCE}

TYPES: dict[str, InstructionType] = {
    # Levels
    "CLIMB": _Type("level", kinds.LEVEL, (), _LEVEL_CHANGE, _VALUE),
    "DESCEND": _Type("level", kinds.LEVEL, (), _LEVEL_CHANGE, _VALUE),
    "MAINTAIN": _Type("level", kinds.LEVEL, needs=_VALUE),
    "STOP_LEVEL": _Type("level", kinds.LEVEL, UP_OR_DOWN, needs=_VALUE),
    "CROSS": _Type(
        "level",
        kinds.LEVEL,
        details={"fix": kinds.FIX, "limit": one_of("OR_ABOVE", "OR_BELOW")},
        needs=("value", "fix"),
    ),
    "EXPEDITE": _Type("rate", None, UP_OR_DOWN, {"until": kinds.LEVEL}),
    # Steering
    "HEADING": _Type("steering", kinds.HEADING, SIDES, {"urgency": URGENCY}, _VALUE),
    "TURN_BY": _Type("steering", kinds.ANGLE, SIDES, {"urgency": URGENCY}, _BOTH),
    "KEEP_HEADING": _Type("steering", None, ("RUNWAY",)),
    "DIRECT": _Type("steering", kinds.FIX, needs=_VALUE),
    "OWN_NAVIGATION": _Type("steering", kinds.FIX),
    "PROCEDURE": _Type("steering", kinds.PROCEDURE, ("DEPARTURE", "ARRIVAL"), needs=_VALUE),
    "HOLD": _Type("steering", kinds.FIX, needs=_VALUE),
    # Speed
    "SPEED": _Type("speed", kinds.SPEED, ("REDUCE", "INCREASE"), _SPEED_LIMITS, _VALUE),
    "MACH": _Type("speed", kinds.MACH, (), {"limit": LIMIT, "until": kinds.FIX}, _VALUE),
    "MINIMUM_SPEED": _Type("speed", None, ("CLEAN", "APPROACH")),
    "KEEP_SPEED": _Type("speed"),
    "FREE_SPEED": _Type("speed"),
    # Radar, altimeter and radio
    "IDENTIFIED": _Type("information"),
    "SERVICE_TERMINATED": _Type("information"),
    "SQUAWK": _Type("transponder", kinds.SQUAWK, needs=_VALUE),
    "IDENT": _Type("information"),
    "QNH": _Type("altimeter", kinds.PRESSURE, needs=_VALUE),
    "CONTACT": _Type(
        "frequency",
        kinds.FREQUENCY,
        ("TOWER", "APPROACH", "RADAR", "CONTROL", "GROUND", "DIRECTOR", "DEPARTURE"),
        {"station": kinds.STATION, "after": one_of("VACATED")},
        any_qualifier=True,
    ),
    "REPORT": _Type(
        "report",
        kinds.FIX,
        (*_POINTS, *LEVEL_REPORTS, "HEADING", "SPEED", "LEVEL"),
        {"level": kinds.LEVEL},
        any_qualifier=True,
    ),
    "TRAFFIC": _Type(
        "information",
        kinds.CLOCK,
        ("CLEAR",),  # "clear of traffic"
        {
            "distance": kinds.DISTANCE,
            "moving": one_of("LEFT_TO_RIGHT", "RIGHT_TO_LEFT", "OPPOSITE", "SAME"),
            "height": kinds.HEIGHT,
            "relative": one_of("ABOVE", "BELOW"),
            "aircraft": kinds.AIRCRAFT_TYPE,
            "level": kinds.LEVEL,
        },
    ),
    # Approach and landing
    "EXPECT": _Type("information", kinds.RUNWAY, APPROACHES, any_qualifier=True),
    "INTERCEPT": _Type("approach", kinds.RUNWAY),  # the localizer, with no clearance to descend
    "APPROACH": _Type("approach", kinds.RUNWAY, APPROACHES, needs=_VALUE, any_qualifier=True),
    "CONTINUE": _Type("approach", kinds.RUNWAY),
    "GO_AROUND": _Type("approach"),
    "LAND": _Type("approach", kinds.RUNWAY, needs=_VALUE),
    "TOUCH_AND_GO": _Type("approach", kinds.RUNWAY, needs=_VALUE),
    # The circuit
    "JOIN": _Type("circuit", kinds.RUNWAY, LEGS, {"side": one_of(*SIDES)}, _QUALIFIER),
    "SEQUENCE": _Type("information", kinds.NUMBER, (), {"follow": kinds.AIRCRAFT_TYPE}, _VALUE),
    "EXTEND": _Type("circuit"),
    "ORBIT": _Type("circuit", None, SIDES),
    # On the ground
    "TAXI": _Type("ground", kinds.RUNWAY, (), {"point": kinds.TAXIWAYS, "via": kinds.TAXIWAYS}),
    "HOLD_POSITION": _Type("ground", kinds.RUNWAY),  # with a runway: hold short of it
    "LINE_UP": _Type("ground", kinds.RUNWAY, (), {"behind": kinds.AIRCRAFT_TYPE}),
    "TAKE_OFF": _Type("ground", kinds.RUNWAY, (), {"urgency": IMMEDIATELY}, _VALUE),
    "CANCEL_TAKE_OFF": _Type("ground"),
    "STOP": _Type("ground"),
    "VACATE": _Type("ground", None, SIDES, {"via": kinds.TAXIWAYS}),
    # Warnings and weather
    "WIND": _Type(
        "information",
        kinds.HEADING,
        ("CALM", "VARIABLE"),
        {"speed": kinds.WIND_SPEED, "gusts": kinds.WIND_SPEED},
    ),
    "CAUTION": _Type("information", None, ("WAKE",)),
    # The conversation itself
    "ROGER": _Type("talk", None, ("MAYDAY", "PAN")),
    "STANDBY": _Type("talk"),
    "PASS_MESSAGE": _Type("talk"),
    "AFFIRM": _Type("talk"),
    "NEGATIVE": _Type(  # a detail is the right value, in place of one that was read back
        "talk",
        details={
            "level": kinds.LEVEL,
            "heading": kinds.HEADING,
            "speed": kinds.SPEED,
            "frequency": kinds.FREQUENCY,
        },
    ),
    "UNABLE": _Type("talk"),
    "APPROVED": _Type("talk"),
    "CORRECT": _Type("talk"),
    "CONFIRM": _Type(
        "talk",
        None,
        ("LEVEL", "HEADING", "SPEED", "SQUAWK"),
        {
            "level": kinds.LEVEL,
            "heading": kinds.HEADING,
            "speed": kinds.SPEED,
            "squawk": kinds.SQUAWK,
        },
        _QUALIFIER,
    ),
    "REMARK": _Type("talk"),  # an instructor's own phrase, which the pilot only acknowledges
    "SAY_AGAIN": _Type("talk"),
    "RADIO_CHECK": _Type("talk"),  # "how do you read"
    "DISREGARD": _Type("talk", None, ("THIS_TRANSMISSION",)),
}


def is_talk(type_name: str) -> bool:
    """Whether the type is about the conversation. An instructor's own type is not."""
    return type_name in TYPES and TYPES[type_name].subject == "talk"


# The types whose value becomes the cleared level.
LEVEL_TYPES = ("CLIMB", "DESCEND", "MAINTAIN", "STOP_LEVEL")
