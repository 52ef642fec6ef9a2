"""A command as a controller would note it on a strip."""

from PySide6.QtCore import QT_TRANSLATE_NOOP, QCoreApplication

from phrasebooks.commands import Command

# The codes of types, units and qualifiers. Others, such as a fix, are shown as they are.
NAMES = {
    "CLIMB": QT_TRANSLATE_NOOP("Commands", "Climb"),
    "DESCEND": QT_TRANSLATE_NOOP("Commands", "Descend"),
    "MAINTAIN": QT_TRANSLATE_NOOP("Commands", "Maintain"),
    "EXPEDITE": QT_TRANSLATE_NOOP("Commands", "Expedite"),
    "HEADING": QT_TRANSLATE_NOOP("Commands", "Heading"),
    "TURN_BY": QT_TRANSLATE_NOOP("Commands", "Turn by"),
    "KEEP_HEADING": QT_TRANSLATE_NOOP("Commands", "Present heading"),
    "DIRECT": QT_TRANSLATE_NOOP("Commands", "Direct to"),
    "OWN_NAVIGATION": QT_TRANSLATE_NOOP("Commands", "Own navigation"),
    "SPEED": QT_TRANSLATE_NOOP("Commands", "Speed"),
    "HOLD": QT_TRANSLATE_NOOP("Commands", "Hold at"),
    "IDENTIFIED": QT_TRANSLATE_NOOP("Commands", "Identified"),
    "SQUAWK": QT_TRANSLATE_NOOP("Commands", "Squawk"),
    "QNH": QT_TRANSLATE_NOOP("Commands", "QNH"),
    "CONTACT": QT_TRANSLATE_NOOP("Commands", "Contact"),
    "REPORT": QT_TRANSLATE_NOOP("Commands", "Report"),
    "APPROACH": QT_TRANSLATE_NOOP("Commands", "Cleared for approach"),
    "EXTEND": QT_TRANSLATE_NOOP("Commands", "Extend downwind"),
    "ORBIT": QT_TRANSLATE_NOOP("Commands", "Orbit"),
    "CONTINUE": QT_TRANSLATE_NOOP("Commands", "Continue approach"),
    "LAND": QT_TRANSLATE_NOOP("Commands", "Cleared to land"),
    "GO_AROUND": QT_TRANSLATE_NOOP("Commands", "Go around"),
    "SAY_AGAIN": QT_TRANSLATE_NOOP("Commands", "Say again"),
    "NEGATIVE": QT_TRANSLATE_NOOP("Commands", "Negative"),
    "DISREGARD": QT_TRANSLATE_NOOP("Commands", "Disregard"),
    "THIS_TRANSMISSION": QT_TRANSLATE_NOOP("Commands", "this transmission"),
    "LEFT": QT_TRANSLATE_NOOP("Commands", "left"),
    "RIGHT": QT_TRANSLATE_NOOP("Commands", "right"),
    "REDUCE": QT_TRANSLATE_NOOP("Commands", "reduce"),
    "INCREASE": QT_TRANSLATE_NOOP("Commands", "increase"),
    "PASSING": QT_TRANSLATE_NOOP("Commands", "passing"),
    "ESTABLISHED": QT_TRANSLATE_NOOP("Commands", "established"),
    "BASE": QT_TRANSLATE_NOOP("Commands", "base"),
    "FINAL": QT_TRANSLATE_NOOP("Commands", "final"),
    "FT": QT_TRANSLATE_NOOP("Commands", "ft"),
    "M": QT_TRANSLATE_NOOP("Commands", "m"),
    "KT": QT_TRANSLATE_NOOP("Commands", "kt"),
    "HPA": QT_TRANSLATE_NOOP("Commands", "hPa"),
    "MHZ": QT_TRANSLATE_NOOP("Commands", "MHz"),
}


def command_text(command: Command) -> str:
    """Such as "BAW121  Heading 090° (left)"."""
    parts = [_name(command.type), _value(command)]
    if command.qualifier:
        parts.append(f"({_name(command.qualifier)})")
    instruction = " ".join(filter(None, parts))
    return f"{command.callsign}  {instruction}" if command.callsign else instruction


def _value(command: Command) -> str:
    if command.value is None:
        return ""
    if command.unit == "FL":
        return f"FL{command.value}"
    if command.unit == "DEG":
        return f"{command.value:0>3}°" if command.type == "HEADING" else f"{command.value}°"
    return f"{command.value} {_name(command.unit)}" if command.unit else str(command.value)


def _name(code: str) -> str:
    return QCoreApplication.translate("Commands", str(NAMES[code])) if code in NAMES else code
