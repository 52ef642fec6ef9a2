"""The types of instruction: their fields, their units, and commands read as typed values."""

from phrasebooks.instructions.instruction import Instruction, fault_of
from phrasebooks.instructions.kinds import UNITS, ValueKind
from phrasebooks.instructions.measures import Distance, Level, Pressure, Speed, VerticalRate
from phrasebooks.instructions.table import LEVEL_TYPES, TYPES, InstructionType, is_talk

__all__ = [
    "LEVEL_TYPES",
    "TYPES",
    "UNITS",
    "Distance",
    "Instruction",
    "InstructionType",
    "Level",
    "Pressure",
    "Speed",
    "ValueKind",
    "VerticalRate",
    "fault_of",
    "is_talk",
]
