import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from training.exercise.editing.text import ExerciseText, plain
from training.exercise.files.catalogue import SHIPPED
from training.exercise.files.reading import read_exercise

WRITTEN = """# For Monday's class
Format = 1
phrasebook: approach-en
Wrong_Readbacks: 5%   # gently
seed: 7

[fix TANGO]
at: 065/24

# The slow one
[Flight baw121]  # first
  Level = FL80   # agreed with area
at: 055/33
tasks: identify
tasks: level 3000 ft  # last

# The fast one
[flight DLH452]
at: TANGO
level: FL90
"""
SOURCE = ExerciseText(WRITTEN)


@pytest.mark.parametrize(
    ("part", "setting", "old", "new"),
    [
        (0, {"level": "FL100"}, "Level = FL80   #", "Level = FL100   #"),
        (None, {"wrong readbacks": "20%"}, "Readbacks: 5%", "Readbacks: 20%"),
        (None, {"title": "Monday"}, "seed: 7\n", "seed: 7\ntitle: Monday\n"),
        (1, {"speed": "210"}, "level: FL90\n", "level: FL90\nspeed: 210\n"),
        (None, {"seed": ""}, "seed: 7\n", ""),
        (0, {"tasks": "land"}, "identify\ntasks: level 3000 ft  # last", "land\n# last"),
        (0, {"tasks": "identify, level 3000 ft", "heading": ""}, "", ""),
    ],
)
def test_an_edit_touches_its_own_line_alone(part, setting, old, new):
    assert SOURCE.with_settings(part, setting).text == WRITTEN.replace(old, new)


def test_a_flight_is_removed_with_its_own_comment_and_no_other():
    gone = WRITTEN[WRITTEN.index("# The slow") : WRITTEN.index("# The fast")]
    assert SOURCE.without_flight(0).text == WRITTEN.replace(gone, "")
    assert SOURCE.with_flight("EIN63", {"at": "090/9"}).without_flight(2) == SOURCE


def test_a_copy_has_every_line_of_its_original():
    copied = SOURCE.with_copy(0, "EIN63")
    assert copied.callsigns == ["BAW121", "DLH452", "EIN63"]
    assert copied.text.count("# agreed with area") == 2


def test_a_long_briefing_is_written_in_lines_that_can_be_read():
    briefing = "Bring them down in good time. " * 90
    edited = SOURCE.with_settings(None, {"briefing": briefing})
    assert max(map(len, edited.lines)) <= 100
    assert read_exercise(edited.text, SHIPPED / "x.exercise").briefing == briefing.strip()


@settings(max_examples=150, derandomize=True, deadline=None)
@given(st.text("aя1 #[]:=\n\r\u2028\u00a0", max_size=20), st.sampled_from(["briefing", "level"]))
def test_nothing_that_is_typed_escapes_from_its_field(typed, key):
    edited = SOURCE.with_settings(0, {key: typed}).with_callsign(0, typed)
    assert edited.get(0, key) == plain(typed)
    assert edited.callsigns[1:] == ["DLH452"] and edited.get(0, "at") == "055/33"
    assert "# first" in edited.text and "# agreed with area" in edited.text
