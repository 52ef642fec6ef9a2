import pytest

from phrasebooks import InputError, read_phrasebook
from training.enrollment.letters import LetterGroup, load_letter_groups
from training.enrollment.script.cases import Case, WordPlace, word_cases, word_positions


@pytest.mark.parametrize(
    ("word", "start", "end"),
    [
        ("one", "VOICED", "VOICED"),
        ("eight", "STABLE", "PLOSIVE"),
        ("five", "VOICELESS", "VOICED"),
        ("three", "VOICELESS", "STABLE"),
        ("knots", "VOICED", "VOICELESS"),
        ("climb", "PLOSIVE", "VOICED"),
        ("circuit", "VOICELESS", "PLOSIVE"),
        ("heading", "WEAK", "VOICED"),
        ("пять", "PLOSIVE", "PLOSIVE"),
        ("восемь", "VOICED", "VOICED"),
        ("ёж", "STABLE", "VOICED"),
        ("левый", "VOICED", "VOICELESS"),
    ],
)
def test_edges_go_by_sound(word, start, end):
    letters = load_letter_groups()
    assert (letters.start(word).name, letters.end(word).name) == (start, end)


def test_words_that_start_with_a_plosive_get_a_closure():
    words = ["two", "three", "qnh", "knots", "два", "сто"]
    assert load_letter_groups().closures(words) == {"two", "qnh", "два"}


def write_own(home, text, encoding="utf-8"):
    (home / "letters").mkdir()
    (home / "letters" / "own.toml").write_text(text, encoding=encoding)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1251"])
def test_the_users_tables_override_the_shipped_ones(home, encoding):
    text = '# слабые звуки\n[words]\nTwo = ["Stable", "weak"]\n[letters]\nweak = "в ф х"\n'
    write_own(home, text, encoding)
    letters = load_letter_groups(home)
    assert letters.start("восемь") is letters.end("two") is LetterGroup.WEAK
    assert letters.start("пять") is LetterGroup.PLOSIVE


@pytest.mark.parametrize(
    "text",
    ["[letters", '[letters]\nnasal = "m"', '[words]\none = "voiced"', "[end]\nweak = 3", "a = 1"],
)
def test_a_faulty_table_is_named(home, text):
    write_own(home, text)
    with pytest.raises(InputError, match=r"own\.toml"):
        load_letter_groups(home)


def test_cases_follow_from_positions_and_edges():
    book = read_phrasebook("roger\nfly heading two\nfly heading north\nleft turn now\ntwo now", "b")
    positions = word_positions(book.graph)
    assert positions["two"] == WordPlace.FIRST | WordPlace.LAST
    letters = load_letter_groups()
    assert {word: word_cases(word, at, letters) for word, at in positions.items()} == {
        "roger": (Case.WHOLE_PHRASE,),
        "now": (Case.ENDS_PHRASES,),
        "north": (Case.ENDS_PHRASES,),
        "fly": (Case.STABLE_END,),
        "two": (Case.STABLE_END,),
        "left": (Case.PLOSIVE_END,),
        "heading": (Case.VOICED_END, Case.WEAK_START),
        "turn": (Case.VOICED_END, Case.PLOSIVE_START),
    }
