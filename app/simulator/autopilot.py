"""One aircraft's commands as BlueSky's lines, in its units and to the side that was said."""

from collections.abc import Sequence

from app.simulator.link import State
from phrasebooks import Command
from training.exercise.geometry import clamp, turn_to
from training.exercise.traffic.clearances import LEVEL_TYPES, level_of, number, signed

USUAL_RATE, EXPEDITED_RATE = 1500, 2500  # feet a minute
LEAD = 120.0  # degrees


class Autopilot:
    def __init__(self, state: State) -> None:
        self.state = state
        self.undo_lines: list[str] = []
        self._turn = 0.0  # degrees still to go of a turn that needs leading

    def follow(self, state: State) -> None:
        if self._turn:
            self._turn -= turn_to(self.state.heading, state.heading)
        self.state = state

    def lead_turn(self) -> list[str]:
        """HDG always takes the shorter way, so a long turn is led round a piece at a time."""
        return [self._turn_by(self._turn)] if self._turn else []

    def obey(self, commands: Sequence[Command]) -> list[str]:
        self.undo_lines = []
        # A new level comes with the usual rate, so it must not follow "expedite".
        in_order = sorted(commands, key=lambda command: command.type == "EXPEDITE")
        return [line for command in in_order for line in self._lines(command)]

    def undo(self) -> list[str]:
        lines, self.undo_lines = self.undo_lines, []
        if any(line.startswith(("HDG", "LNAV")) for line in lines):
            self._turn = 0.0
        return lines

    def _lines(self, command: Command) -> list[str]:
        state, name = self.state, self.state.callsign
        if command.type in LEVEL_TYPES:
            self.undo_lines.append(f"ALT {name},{state.selected_altitude:.0f}")
            return [f"ALT {name},{level_of(command).feet:.0f},{USUAL_RATE}"]
        if command.type == "EXPEDITE":
            self.undo_lines.append(f"VS {name},{USUAL_RATE}")
            return [f"VS {name},{EXPEDITED_RATE}"]
        if command.type == "SPEED":
            self.undo_lines.append(f"SPD {name},{state.selected_speed:.2f}")
            return [f"SPD {name},{number(command)}"]
        if lines := self._steering(command):
            heading = f"HDG {name},{state.selected_heading:.1f}"
            self.undo_lines.append(f"LNAV {name},ON" if state.navigating else heading)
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
                return [*self._add_to_route(str(command.value)), f"DIRECT {name},{command.value}"]
        return []

    def _turn_by(self, degrees: float) -> str:
        self._turn = degrees if abs(degrees) > LEAD else 0.0
        return f"HDG {self.state.callsign},{(self.state.heading + clamp(degrees, LEAD)) % 360:.2f}"

    def _add_to_route(self, fix: str) -> list[str]:
        """DIRECT knows only the fixes of the route."""
        state = self.state
        if fix in state.route:
            return []
        if not state.route:
            return [f"ADDWPT {state.callsign},{fix}"]
        return [f"BEFORE {state.callsign},{state.route[state.next_fix]},ADDWPT,{fix}"]
