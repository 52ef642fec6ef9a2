from types import SimpleNamespace

import pytest

from app.bluesky.autopilot import Autopilot, can_fly
from phrasebooks import Command
from phrasebooks.instructions import TYPES, Instruction
from tests.instructions import examples


def lines_for(command):
    state = SimpleNamespace(callsign="AFL121", heading=0.0, route=(), next_fix=0, navigating=False)
    vars(state).update(selected_altitude=9000, selected_speed=250, selected_heading=0)
    return Autopilot(state).obey([Instruction.of(command)])


def test_lines_are_in_feet_and_knots():
    assert lines_for(Command("AFL121", "SPEED", 400, "KMH")) == ["SPD AFL121,216"]
    assert lines_for(Command("AFL121", "DESCEND", 900, "M")) == ["ALT AFL121,2953,1500"]


@pytest.mark.parametrize("subject", ["level", "rate", "steering", "speed", "approach", "ground"])
def test_what_changes_the_flight_is_flown_or_refused(subject):
    for name in (name for name, row in TYPES.items() if row.subject == subject):
        for command in examples(name):
            assert not can_fly(Instruction.of(command)) or lines_for(command), command
