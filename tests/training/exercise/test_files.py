import json
from contextlib import suppress
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from phrasebooks import InputError, load_phrasebook
from phrasebooks.instructions import Level
from tests.training.exercise.conftest import TEXT
from training.exercise.files.catalogue import SHIPPED, load_exercise
from training.exercise.files.cues import read_cues
from training.exercise.files.reading import read_exercise
from training.traffic.model import TrafficModel
from training.traffic.plan import Task

PLAIN = TEXT.format(book="approach-en")


def read(text):
    return read_exercise(text, Path("mine.exercise"))


def test_reads_flights_with_their_defaults():
    exercise = read(PLAIN)
    inbound, on_final = exercise.flights
    assert inbound.position == pytest.approx((0, 10))
    assert inbound.tasks == (Task("AFL121", "level", 80, "FL"), Task("AFL121", "contact", "TOWER"))
    assert on_final.position == pytest.approx((9, 0))
    assert (on_final.heading, on_final.level, on_final.runway) == (270, Level(2900, "FT"), "27")


def test_a_level_task_needs_only_one_way_to_give_the_level(tmp_path):
    (tmp_path / "down.book").write_text("""phrasebook 1
        language: en
        list airline: speedbird = BAW
        number flight: flight-number
        number level: flight-level 50 to 90 step 10
        group callsign:
            <airline> <flight> -> CALLSIGN <airline> <flight>
        group level:
            descend flight level <level> -> DESCEND <level> FL
        after start: callsign
        after callsign: level
        after level: end""")
    text = "format: 1\nphrasebook: down.book\n[flight BAW1]\nat: 090/9\nlevel: FL90\n"
    text += "tasks: level FL60"
    assert read_exercise(text, tmp_path / "a.exercise").tasks == (Task("BAW1", "level", 60, "FL"),)


@pytest.mark.parametrize(
    ("old", "new", "line", "cause"),
    [
        ("format: 1", "format: 3", 1, "only format 1"),
        ("format: 1", "", 1, 'needs a line "format'),
        ("approach-en", "aproach-en", 2, 'did you mean "approach-en"'),
        ("seed: 1", "sead: 1", 3, 'did you mean "seed"'),
        ("seed: 1", "wrong readbacks: 0.1", 3, "should look like 10%"),
        ("seed: 1", "range: 50", 4, "already set on line 3"),
        ("seed: 1", "scenario: none.scn", 3, "no scenario"),
        ("seed: 1", "strict: very", 3, "yes or no"),
        ("seed: 1", "stations: Heathrow, <b>", 3, "words of letters"),
        ("seed: 1", "seed 1", 3, "expected"),
        ("[runway 27]", "[runway 72]", 6, "01 to 36"),
        ("[runway 27]", "[runway 27", 6, "a heading looks like"),
        ("[fix TANGO]", "[fox TANGO]", 7, 'did you mean "fix"'),
        ("[flight AFL121]", "[flight КЛМ1]", 10, "no form of callsign for КЛМ1"),
        ("[flight AFL4]", "[flight afl121]", 17, "already on line 10"),
        ("at: 360/10", "at: 360/200", 11, "beyond"),
        ("heading: 360", "heading: 400", 12, "from 0 to 360"),
        ("heading: 360", "time: 20:00", 12, "after the exercise has ended"),
        ("level: FL120", "level: 120", 13, "FL80, 3000 ft or 900 m"),
        ("level: FL120", "level:", 13, "needs a value"),
        ("level: FL120", "", 10, 'needs a line "level'),
        ("route: TANGO", "route: TANGO COBRA", 14, 'no [fix] "COBRA"'),
        ("level FL80", "level 900 m", 15, "no phrase for the task"),
        ("level FL80", "land", 15, "no phrase for the task"),
        ("level FL80", "identify establish", 15, "part tasks with commas"),
        ("contact tower", "contact towel", 15, 'did you mean "TOWER"'),
    ],
)
def test_a_fault_is_named_with_its_file_and_line(old, new, line, cause):
    with pytest.raises(InputError) as caught:
        read(PLAIN.replace(old, new))
    assert (caught.value.file, caught.value.line) == ("mine.exercise", line)
    assert cause in caught.value.cause


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1251"])
def test_reads_a_file_as_notepad_saves_it(tmp_path, encoding):
    text = (SHIPPED / "approach-ru-easy.exercise").read_text("utf-8")
    (tmp_path / "approach-ru-easy.exercise.txt").write_text(text, encoding, newline="\r\n")
    assert load_exercise("approach-ru-easy", tmp_path) == load_exercise("approach-ru-easy")


def test_case_spacing_and_separators_are_free():
    loose = PLAIN.upper().replace(": ", "\t=  ").replace(",", ";").replace("\n", "  # note\n  ")
    assert read(loose) == read(PLAIN)
    assert read(PLAIN.replace("level FL80", "level 3,000 feet")).tasks[0].value == 3000


def test_finds_the_instructors_own_phrasebook(store):
    for folder in (store.phrasebooks_folder, store.exercises_folder):
        folder.mkdir()
    source = load_phrasebook("approach-en").source + "list airline: dutch = KLM"
    (store.phrasebooks_folder / "ours.book").write_text(source)
    (store.exercises_folder / "own.exercise").write_text(
        TEXT.format(book="ours").replace("AFL", "KLM")
    )
    exercise = load_exercise("own", store.exercises_folder)
    assert load_phrasebook(exercise.phrasebook).say_callsign("KLM4") == ("dutch", "four")


@settings(max_examples=150)
@given(st.integers(0, len(PLAIN)), st.integers(0, 6), st.text("0159 :/,-[]\nfLmя\0٣", max_size=5))
def test_any_edit_gives_a_message_or_an_exercise_that_flies(place, removed, added):
    with suppress(InputError):
        TrafficModel(read(PLAIN[:place] + added + PLAIN[place + removed :])).step(0.5)


def test_copy_list_and_check_on_the_command_line(run_cli):
    path = Path(run_cli("exercise", "copy", "area-en", "mine").stdout.strip())
    assert "in order; flights 4" in run_cli("exercise", "check", "mine").stdout
    assert run_cli("exercise", "copy", "area-ru", "mine").exit_code == 1
    assert run_cli("exercise", "copy", "area-ru", "../out").exit_code == 1
    path.write_text("format: 1\nphrasebok: x\n")
    checked = run_cli("exercise", "check", path, "area-en", "--json")
    assert (checked.exit_code, json.loads(checked.stdout)["name"]) == (1, "area-en")
    listed = run_cli("exercise", "list", "--json")
    assert len(listed.stdout.splitlines()) == len(list(SHIPPED.glob("*.exercise")))
    assert "mine.exercise, line 2" in listed.stderr


def test_the_example_in_the_manual_loads(pytestconfig):
    blocks = (pytestconfig.rootpath / "docs/exercises.md").read_text("utf-8").split("```")
    assert len(read(next(block for block in blocks if "format: 2" in block)).tasks) == 4


@given(st.text('0123456789:@#;, \t\n"aж', max_size=40))
def test_any_file_of_cues_is_read_or_refused_with_its_line(tmp_path_factory, text):
    path = tmp_path_factory.getbasetemp() / "said.txt"
    path.write_text(text, encoding="utf-8")
    try:
        cues = read_cues(path)
    except InputError as error:
        assert error.line
    else:
        assert all(cue.text for cue in cues)
