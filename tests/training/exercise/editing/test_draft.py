import os
from pathlib import Path

import pytest

from phrasebooks import InputError
from training.airspace.geometry import CENTRE, Point
from training.exercise.editing import placing
from training.exercise.editing.checking import check_text
from training.exercise.editing.draft import Draft, unsaved_exercises
from training.exercise.editing.own_files import free_path
from training.exercise.editing.preview import fly_uncontrolled
from training.exercise.editing.text import ExerciseText
from training.exercise.files.catalogue import exercise_files, load_exercise

HEAD_ON = """format: 1
title: Встречные
phrasebook: approach-en
duration: 5:00
[runway 27]
[fix TANGO]
at: 045/20
[flight BAW121]
at: 090/15
level: FL100
[flight DLH452]
at: 270/15
level: FL100
"""
RELEASED = sorted(Path(__file__).parents[3].glob("released/**/*.exercise"))


@pytest.fixture
def path(tmp_path):
    (tmp_path / "mine.exercise").write_text(HEAD_ON, encoding="utf-8")
    return tmp_path / "mine.exercise"


def ignore(share):
    pass


def retitle(draft, title, subject=None):
    draft.change(draft.now.with_settings(None, {"title": title}), subject)


def test_the_letters_of_one_field_are_one_step_to_undo(path):
    draft = Draft(path)
    for title in ("M", "Mo", "Monday"):
        retitle(draft, title, "title")
    retitle(draft, "Friday")
    draft.undo()
    assert draft.now.get(None, "title") == "Monday"
    draft.undo()
    assert not draft.modified and not draft.can_undo
    draft.redo()
    retitle(draft, "Sunday", "title")
    assert not draft.can_redo
    draft.undo()
    assert draft.now.get(None, "title") == "Monday"


def test_unsaved_changes_wait_beside_the_untouched_file(path):
    draft = Draft(path)
    retitle(draft, "Monday")
    draft.keep()
    assert path.read_text("utf-8") == HEAD_ON and unsaved_exercises(path.parent) == [path]
    assert [p for p in exercise_files(path.parent).values() if p.parent == path.parent] == [path]
    again = Draft(path)
    assert again.recovered and again.now == draft.now and again.can_undo
    again.save()
    assert load_exercise(path).title == "Monday" and not unsaved_exercises(path.parent)


def test_a_new_name_hides_no_shipped_or_unsaved_exercise(tmp_path):
    Draft(tmp_path / "begun.exercise", "format: 2\n").keep()
    for name in ("Landing-EN", "begun", "../out", ""):
        with pytest.raises(InputError):
            free_path(name, tmp_path)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1251"])
def test_a_file_from_notepad_is_edited_like_any_other(path, encoding):
    path.write_bytes(HEAD_ON.replace("\n", "\r\n").encode(encoding))
    draft = Draft(path)
    assert not draft.modified and not draft.changed_elsewhere()
    draft.change(draft.now.with_settings(1, {"level": "FL110"}))
    draft.save()
    saved = load_exercise(path)
    assert (saved.title, saved.flights[1].level.value) == ("Встречные", 110)


def test_a_released_exercise_stays_format_1_and_changes_only_where_asked(tmp_path):
    assert RELEASED
    for original in RELEASED:
        source = Draft(original).now
        edited = source.with_settings(0, {"time": "0:07"})
        assert len(set(edited.lines) - set(source.lines)) == 1
        checked = check_text(edited, original, ignore)
        assert edited.get(None, "format") == "1" and checked.exercise.flights[0].time == 7
        assert checked.exercise.flights[1:] == load_exercise(original).flights[1:]


def test_a_faulty_flight_is_set_aside_and_the_others_are_read(path):
    source = ExerciseText(HEAD_ON).with_settings(0, {"level": "high"}).with_copy(1, "DLH452")
    checked = check_text(source, path, ignore)
    assert {(fault.part, fault.key) for fault in checked.faults} == {(0, "level"), (2, None)}
    assert [flight.callsign for flight in checked.exercise.flights] == ["DLH452"]


@pytest.mark.parametrize("fault", ["qnh: 5\n", "no setting\n", "[fix X]\n"])
def test_any_other_fault_leaves_no_exercise(path, fault):
    checked = check_text(ExerciseText(HEAD_ON.replace("[runway", f"{fault}[runway")), path, ignore)
    assert checked.exercise is None and checked.faults[0].error.line == 5


def test_the_preview_finds_where_and_when_separation_is_lost(path):
    preview = fly_uncontrolled(load_exercise(path), ignore)
    (encounter,) = preview.encounters
    assert CENTRE.distance(encounter.place) < 0.1
    (conflict,) = preview.at(encounter.time).conflicts
    assert conflict.lost and 2.6 < conflict.miles < 3
    assert not preview.at(encounter.time - 2).conflicts[0].lost


@pytest.mark.parametrize("book", ["approach-en", "area-ru", "tower-en", "circuit-ru"])
def test_a_flight_can_be_put_anywhere(path, book):
    source = ExerciseText(HEAD_ON).with_settings(None, {"phrasebook": book})
    source = source.without_flight(1).without_flight(0)
    empty = check_text(source, path, ignore)
    for point in (CENTRE, Point(-0.8, 0), Point(6, 0.1), Point(14.2, 14), Point(-900, 4)):
        settings = placing.new_flight(
            empty.exercise, placing.Spot(point, 0.5, empty.exercise.sector.fixes), 9999
        )
        source = source.with_flight(placing.free_callsign(source.callsigns, empty.book), settings)
    checked = check_text(source, path, ignore)
    assert not checked.faults and len(checked.exercise.flights) == 5
    at_a_tower = book in ("tower-en", "circuit-ru")
    places = ["stand", "final 6"] if at_a_tower else ["270/0.8", "089/6"]
    assert [source.get(flight, "at") for flight in (1, 2, 3)] == [*places, "TANGO"]


def test_a_flight_slides_along_final_and_keeps_its_level_when_dragged_off(path):
    source = ExerciseText(HEAD_ON).with_settings(0, placing.chosen_start("final 8"))
    exercise = check_text(source, path, ignore).exercise
    flight, sector = exercise.flights[0], exercise.sector
    assert placing.moved_flight(flight, sector, placing.Spot(Point(5, 0.2), 0.5, {})) == {
        "at": "final 5"
    }
    off = {"at": "360/9", "level": "2500 ft", "heading": "270"}
    assert placing.moved_flight(flight, sector, placing.Spot(Point(0, 9), 0.5, {})) == off


def test_recovered_changes_do_not_silently_replace_a_file_that_was_changed_since(tmp_path):
    path = tmp_path / "a.exercise"
    path.write_text("format: 1\n")
    left = Draft(path)
    left.change(left.now.with_settings(None, {"title": "Mine"}))
    left.keep()
    assert not Draft(path).changed_elsewhere()
    path.write_text("format: 1\ntitle: A colleague's\n")
    os.utime(path, (later := path.stat().st_mtime + 60, later))
    assert Draft(path).changed_elsewhere()
