import random

import pytest

from phrasebooks import Command, load_phrasebook, shipped_names
from phrasebooks.instructions import Instruction, Level, fault_of


def typed(kind, value=None, unit=None, qualifier=None, **details):
    return Instruction.of(Command("BAW1", kind, value, unit, qualifier, tuple(details.items())))


def test_values_are_converted_to_working_units():
    assert typed("DESCEND", 80, "FL").value.feet == 8000
    assert typed("DESCEND", 900, "M").value.feet == pytest.approx(2953, abs=1)
    assert typed("SPEED", 200, "KMH").value.knots == pytest.approx(108, abs=0.1)
    assert typed("QNH", 757, "MMHG").value.hectopascals == pytest.approx(1009.3, abs=0.1)
    assert typed("SQUAWK", 421).value == "0421"
    assert typed("LAND", 9).value == "09"


def test_details_are_typed_and_take_their_own_unit():
    assert typed("EXPEDITE", until=80).details == {"until": Level(80, "FL")}
    climb = typed("CLIMB", 900, "M", rate=5, rate_unit="MPS", reason="TRAFFIC")
    assert climb.details["rate"].feet_a_minute == pytest.approx(984, abs=1)


@pytest.mark.parametrize(
    ("fields", "cause"),
    [
        (("DECSEND", 80, "FL"), "no aircraft knows the instruction DECSEND"),
        (("DESCEND", 80, "KT"), "DESCEND cannot be given in KT"),
        (("DESCEND",), "DESCEND needs the field 'value'"),
        (("DESCEND", "TANGO"), "DESCEND does not take 'TANGO FL'"),
        (("DESCEND", 3000), "DESCEND does not take '3000 FL'"),
        (("QNH", 757, "HPA"), "QNH does not take '757 HPA'"),
        (("HEADING", 90, "DEG", "LFET"), "HEADING does not take 'LFET'"),
        (("GO_AROUND", 5), "GO_AROUND does not take '5'"),
        (("SPEED", 200, "KT", None, (("limit", "X"),)), "SPEED does not take 'X'"),
        (("LAND", "27", None, None, (("rate", 5),)), "LAND does not take 'rate'"),
    ],
)
def test_a_command_that_does_not_fit_its_type_is_named(fields, cause):
    assert str(fault_of(Command(None, *fields))) == cause


@pytest.mark.parametrize("name", shipped_names())
def test_the_shipped_books_fit_the_table(name):
    book, rng = load_phrasebook(name), random.Random(1)
    commands = [command for _ in range(200) for command in book.parse(book.sample(rng))]
    assert commands and not [command for command in commands if fault_of(command)]


def test_details_print_only_when_there_are_any_and_in_any_order_are_equal():
    released = {"callsign": "BAW1", "type": "MACH", "value": 78, "unit": None, "qualifier": None}
    assert Command("BAW1", "MACH", 78).as_json() == released
    details = (("until", "TANGO"), ("limit", "OR_LESS"))
    command = Command("BAW1", "MACH", 78, details=details)
    assert command.as_json() == {**released, "details": dict(details)}
    assert command == Command("BAW1", "MACH", 78, details=details[::-1])
