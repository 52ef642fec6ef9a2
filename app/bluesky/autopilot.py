"""One aircraft's commands as BlueSky's lines, in its units and to the side that was said."""

from collections.abc import Sequence

from app.bluesky.link import State
from phrasebooks import Command
from training.airspace.geometry import clamp, turn_to
from training.traffic.clearances import LEVEL_TYPES, level_of, number, signed

USUAL_RATE, EXPEDITED_RATE = 1500, 2500  # feet a minute
LEAD = 120.0  # degrees


class Autopilot:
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

    def obey(self, commands: Sequence[Command]) -> list[str]:
        self._undo_lines = []
        # A new level comes with the usual rate, so it must not follow "expedite".
        in_order = sorted(commands, key=lambda command: command.type == "EXPEDITE")
        return [line for command in in_order for line in self._lines(command)]

    def undo(self) -> list[str]:
        lines, self._undo_lines = self._undo_lines, []
        if any(line.startswith(("HDG", "LNAV")) for line in lines):
            self._turn = 0.0
        return lines

    def _lines(self, command: Command) -> list[str]:
        state, name = self.state, self.state.callsign
        if command.type in LEVEL_TYPES:
            self._undo_lines.append(f"ALT {name},{state.selected_altitude:.0f}")
            return [f"ALT {name},{level_of(command).feet:.0f},{USUAL_RATE}"]
        if command.type == "EXPEDITE":
            self._undo_lines.append(f"VS {name},{USUAL_RATE}")
            return [f"VS {name},{EXPEDITED_RATE}"]
        if command.type == "SPEED":
            self._undo_lines.append(f"SPD {name},{state.selected_speed:.2f}")
            return [f"SPD {name},{number(command)}"]
        if lines := self._steering(command):
            heading = f"HDG {name},{state.selected_heading:.1f}"
            self._undo_lines.append(f"LNAV {name},ON" if state.navigating else heading)
        return lines

    def _steering(self, command: Command) -> list[str]:
        state, name = self.state, self.state.callsign
        match command.type:
            case "HEADING":
                return [self._turn_by(turn_to(state.heading, number(command), command.qualifier))]
            case "TURN_BY":
                return [self._turn_by(signed(command, number(command)))]
            case "KEEP_HEADING":
                return [self._turn_by(0.0)]
            case "OWN_NAVIGATION":
                self._turn = 0.0
                return [f"LNAV {name},ON"]
            case "DIRECT":
                self._turn = 0.0
                additions = self._add_to_route(str(command.value))
                self.passed = None if self.passed == command.value else self.passed
                return [*additions, f"DIRECT {name},{command.value}"]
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
