"""One aircraft's commands as BlueSky's lines, in its units and to the side that was said."""

from collections.abc import Sequence
from typing import Any

from app.bluesky.link import State
from phrasebooks.instructions import LEVEL_TYPES, Instruction
from phrasebooks.instructions.table import LEVEL_REPORTS
from training.airspace.geometry import clamp, turn_to
from training.traffic.effects import EFFECTS, no_effect, signed

USUAL_RATE, EXPEDITED_RATE = 1500, 2500  # feet a minute
LEAD = 120.0  # degrees
# The types that `Autopilot` flies, or that need no line. BlueSky keeps to the standard pressure.
FLOWN = {
    *LEVEL_TYPES,
    *("EXPEDITE", "SPEED", "HEADING", "TURN_BY", "KEEP_HEADING", "DIRECT", "OWN_NAVIGATION"),
    *("QNH", "CONTACT"),
}
NEED_NO_LINE = {"IDENT", "SEQUENCE"}  # BlueSky has no transponder or circuit
DETAILS_FLOWN = {"when", "urgency", "reason", "station"}


def can_fly(told: Instruction[Any]) -> bool:
    """Whatever is not named here is refused, so a new type is never read back and ignored."""
    if told.type == "REPORT":
        # Of what happens later, BlueSky tells only of fixes passed, and of levels.
        readings = ("HEADING", "SPEED", "LEVEL", *LEVEL_REPORTS)
        return told.value is not None or told.qualifier in readings
    if told.type in FLOWN:
        return told.details.keys() <= DETAILS_FLOWN
    return EFFECTS[told.type] is no_effect or told.type in NEED_NO_LINE


class Autopilot:
    """Turns one aircraft's instructions into lines, and keeps the lines that undo them."""

    def __init__(self, state: State) -> None:
        self.state = state
        self.passed: str | None = None  # the latest fix
        self._undo_lines: list[str] = []
        self._turn = 0.0  # degrees still to go of a turn that needs leading

    @property
    def route(self) -> tuple[str, ...]:
        """The fixes ahead. BlueSky's next fix stays at the last one after passing it."""
        ahead = self.state.route[self.state.next_fix :]
        return tuple(name for name in ahead if name != self.passed)

    def follow(self, state: State) -> None:
        if self._turn:
            self._turn -= turn_to(self.state.heading, state.heading)
        self.state = state

    def lead_turn(self) -> list[str]:
        """HDG always takes the shorter way, so a long turn is led round a piece at a time."""
        return [self._turn_by(self._turn)] if self._turn else []

    def obey(self, instructions: Sequence[Instruction[Any]]) -> list[str]:
        self._undo_lines = []
        # A new level comes with the usual rate, so it must not follow "expedite".
        in_order = sorted(instructions, key=lambda told: told.type == "EXPEDITE")
        return [line for told in in_order for line in self._lines(told)]

    def undo(self) -> list[str]:
        lines, self._undo_lines = self._undo_lines, []
        if any(line.startswith(("HDG", "LNAV")) for line in lines):
            self._turn = 0.0
        return lines

    def _lines(self, told: Instruction[Any]) -> list[str]:
        state, name = self.state, self.state.callsign
        if told.type in LEVEL_TYPES:
            self._undo_lines.append(f"ALT {name},{state.selected_altitude:.0f}")
            return [f"ALT {name},{told.value.feet:.0f},{USUAL_RATE}"]
        if told.type == "EXPEDITE":
            self._undo_lines.append(f"VS {name},{USUAL_RATE}")
            return [f"VS {name},{EXPEDITED_RATE}"]
        if told.type == "SPEED":
            self._undo_lines.append(f"SPD {name},{state.selected_speed:.2f}")
            return [f"SPD {name},{told.value.knots:.0f}"]
        if lines := self._steering(told):
            heading = f"HDG {name},{state.selected_heading:.1f}"
            self._undo_lines.append(f"LNAV {name},ON" if state.navigating else heading)
        return lines

    def _steering(self, told: Instruction[Any]) -> list[str]:
        state, name = self.state, self.state.callsign
        match told.type:
            case "HEADING":
                return [self._turn_by(turn_to(state.heading, told.value, told.qualifier))]
            case "TURN_BY":
                return [self._turn_by(signed(told.value, told.qualifier))]
            case "KEEP_HEADING":
                return [self._turn_by(0.0)]
            case "OWN_NAVIGATION" if told.value is None:
                self._turn = 0.0
                return [f"LNAV {name},ON"]
            case "DIRECT" | "OWN_NAVIGATION":
                self._turn = 0.0
                additions = self._add_to_route(told.value)
                self.passed = None if self.passed == told.value else self.passed
                return [*additions, f"DIRECT {name},{told.value}"]
        return []

    def _turn_by(self, degrees: float) -> str:
        self._turn = degrees if abs(degrees) > LEAD else 0.0
        return f"HDG {self.state.callsign},{(self.state.heading + clamp(degrees, LEAD)) % 360:.2f}"

    def _add_to_route(self, fix: str) -> list[str]:
        """DIRECT knows only the fixes of the route."""
        name, ahead = self.state.callsign, self.route
        if fix in self.state.route:
            return []
        add = f"BEFORE {name},{ahead[0]},ADDWPT,{fix}" if ahead else f"ADDWPT {name},{fix}"
        # Left to itself, BlueSky would turn for the following fix many miles short of this one.
        return [f"ADDWPT {name},FLYOVER", add, f"ADDWPT {name},FLYBY"]
