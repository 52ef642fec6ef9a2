"""A user's phrasebook is found by its name in the same way everywhere."""

import pytest

from phrasebooks import InputError
from phrasebooks.loading import phrasebook_text
from tests.recordings import PHRASES, WORDS, write_list
from training.api import Listener, enroll
from training.home import find_book

EXERCISE = "format: 1\nphrasebook: {0}\n[flight BAW121]\nat: 090/15\nlevel: FL100\n"


def save_book(home, name, text="turn left"):
    path = home / "phrasebooks" / name
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(text, encoding="utf-8")
    return path


@pytest.mark.parametrize("file", ["School.book", "school.txt", "school.jsgf", "school.book.txt"])
def test_a_book_goes_by_its_name_in_any_case_with_or_without_its_suffix(home, file):
    path = str(save_book(home, file))
    assert find_book("school") == find_book("SCHOOL") == find_book(file) == path


def test_a_shipped_book_comes_first_then_a_file_at_hand(home, tmp_path):
    save_book(home, "approach-en.book")
    save_book(home, "school.book")
    (tmp_path / "school.book").touch()
    assert find_book("approach-en") == find_book("Approach-EN") == "approach-en"
    assert find_book("school", folder=tmp_path) == str(tmp_path / "school.book")
    assert find_book("x" * 5000) == "x" * 5000


def test_the_api_finds_a_book_in_the_data_folder_that_it_is_given(tmp_path):
    other = tmp_path / "other"
    save_book(other, "school.txt", "\n".join(PHRASES))
    listing = write_list(tmp_path, WORDS * 2 + PHRASES)
    assert enroll("Ann", "school", listing, home=other).missing_words == ()
    heard = Listener("Ann", "school", home=other).recognize_file(tmp_path / "012.wav")
    assert heard.words == ("turn", "left")
    with pytest.raises(InputError, match="no such file"):
        Listener("Ann", "school")


def test_an_exercise_outside_the_data_folder_finds_the_users_book(home, tmp_path, run_cli):
    save_book(home, "school.book", phrasebook_text("approach-en"))
    path = tmp_path / "mine.exercise"
    path.write_text(EXERCISE.format("school"))
    assert "in order" in run_cli("exercise", "check", path).stdout
    path.write_text(EXERCISE.format("shcool"))
    assert 'did you mean "school"?' in run_cli("exercise", "check", path).stderr
