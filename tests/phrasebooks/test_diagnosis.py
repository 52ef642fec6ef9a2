import random

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from phrasebooks import load_phrasebook, read_phrasebook, shipped_names
from phrasebooks.diagnosis import Span, diagnose, mark_difference

BOOKS = {name: load_phrasebook(name) for name in shipped_names()}
ENGLISH, RUSSIAN = BOOKS["approach-en"], BOOKS["approach-ru"]


def check(book, callsign, said, nearest, kinds):
    diagnosis = diagnose(f"{callsign} {said}".split(), book)
    assert diagnosis.outcome == "said_wrongly"
    assert [mistake.kind for mistake in diagnosis.mistakes] == kinds.split()
    assert diagnosis.nearest == book.spoken(f"{callsign} {nearest}")


@pytest.mark.parametrize(
    ("said", "nearest", "kinds"),
    [
        ("turn left two seven zero", "turn left heading 270", "heading_left_out"),
        ("descend to eight zero", "descend to FL80", "flight_level_left_out"),
        ("fly heading eight zero", "fly heading 080", "leading_zero_dropped"),
        ("fly heading five", "fly heading 005", "leading_zero_dropped"),
        ("descend flight level zero eight zero", "descend FL80", "leading_zero_added"),
        ("fly heading three seven zero", "fly heading 360", "value_out_of_range"),
        ("climb flight level four niner zero", "climb FL450", "value_out_of_range"),
        ("squawk eight eight eight eight", "squawk 7777", "value_out_of_range"),
        ("climb flight level niner zero descend two thousand feet", "climb FL90", "two_levels"),
        (
            "climb flight level niner zero identified maintain three thousand feet",
            "climb FL90 identified",
            "two_levels",
        ),
        (
            "fly heading one two zero turn left heading zero niner zero",
            "fly heading 120",
            "instruction_repeated",
        ),
        ("flight level eight zero descend", "descend FL80", "wrong_order"),
        ("descend flight level one twenty", "descend FL120", "grouped_number"),
        ("reduce speed two hundred and fifty knots", "reduce speed 250 knots", "grouped_number"),
        ("climb twenty five hundred feet", "climb 2500 feet", "grouped_number"),
        ("climb ten thousand feet", "climb 10000 feet", "grouped_number"),
        ("squawk triple seven one", "squawk 7771", "grouped_number"),
        ("descend three thousand", "descend 3000 feet", "other"),
        ("please descend flight level eight zero", "descend FL80", "other"),
        (
            "fly heading eight zero descend one two zero",
            "fly heading 080 descend FL120",
            "leading_zero_dropped flight_level_left_out",
        ),
    ],
)
def test_english_mistakes_are_named(said, nearest, kinds):
    check(ENGLISH, "speedbird one two one", said, nearest, kinds)


@pytest.mark.parametrize(
    ("said", "nearest", "kinds"),
    [
        ("левый разворот двести семьдесят", "левый разворот курс 270", "heading_left_out"),
        ("снижайтесь сто десять", "снижайтесь эшелон 110", "flight_level_left_out"),
        ("курс восемьдесят", "курс 080", "leading_zero_dropped"),
        ("снижайтесь эшелон ноль восемьдесят", "снижайтесь эшелон 80", "leading_zero_added"),
        ("курс триста семьдесят", "курс 360", "value_out_of_range"),
        ("набирайте эшелон сто снижайтесь эшелон сорок", "набирайте эшелон 100", "two_levels"),
        ("эшелон сто набирайте", "набирайте эшелон 100", "wrong_order"),
        ("курс два семь ноль", "курс 270", "other"),
        ("уменьшите скорость до двести", "уменьшите скорость до двухсот", "other"),
    ],
)
def test_russian_mistakes_are_named(said, nearest, kinds):
    check(RUSSIAN, "аэрофлот триста одиннадцать", said, nearest, kinds)


@pytest.mark.parametrize(
    ("book", "typed"), [(ENGLISH, "BAW121 speed 210"), (RUSSIAN, "AFL311 скорость 210")]
)
def test_a_speed_that_lacks_its_other_words_stays_a_speed(book, typed):
    (command,) = book.parse(diagnose(book.spoken(typed), book).nearest)
    assert (command.type, command.value) == ("SPEED", 210)


def test_a_missing_callsign_is_shown_as_the_one_expected():
    callsign = ENGLISH.say_callsign("DLH45")
    diagnosis = diagnose(["identified"], ENGLISH, callsign)
    assert [mistake.kind for mistake in diagnosis.mistakes] == ["callsign_missing"]
    assert diagnosis.difference == (Span((), callsign), Span(("identified",), ("identified",)))


def test_a_callsign_at_the_end_is_in_the_wrong_order():
    diagnosis = diagnose(["identified", "speedbird", "one", "two"], ENGLISH)
    assert [mistake.kind for mistake in diagnosis.mistakes] == ["wrong_order"]
    assert diagnosis.nearest == ("speedbird", "one", "two", "identified")


@pytest.mark.parametrize("words", [[], ["what", "a", "nice", "day"], ["one"] * 5000])
def test_words_that_resemble_nothing_have_no_nearest_phrase(words):
    diagnosis = diagnose(words, ENGLISH)
    assert diagnosis.nearest == ()
    assert [mistake.kind for mistake in diagnosis.mistakes] == ["other"]


def test_a_plain_list_gives_its_nearest_line():
    book = read_phrasebook("open the door\nclose the window\n", "home")
    diagnosis = diagnose(["close", "window"], book)
    assert diagnosis.nearest == ("close", "the", "window")
    assert [mistake.kind for mistake in diagnosis.mistakes] == ["other"]


@pytest.mark.parametrize("name", BOOKS)
def test_a_correct_phrase_has_no_diagnosis_until_it_loses_its_callsign(name):
    book, draw = BOOKS[name], random.Random(1)
    for _ in range(20):
        words = book.sample(draw)
        assert diagnose(words, book) is None
        for command in book.parse(words):
            if diagnosis := diagnose(book.say_command(command) or words, book):
                assert [mistake.kind for mistake in diagnosis.mistakes] == ["callsign_missing"]


@settings(max_examples=150, derandomize=True, deadline=None)
@given(st.sampled_from(sorted(BOOKS)), st.integers(0, 10**6))
def test_the_nearest_phrase_is_legal_and_the_difference_spells_both(name, seed):
    book, draw = BOOKS[name], random.Random(seed)
    words = list(book.sample(draw))
    for _ in range(draw.randint(1, 3)):
        place = draw.randrange(len(words) + 1)
        extra = [*book.words, "twenty", "hundred", "double", "and", "uh"]
        words[place : place + draw.randint(0, 1)] = draw.sample(extra, draw.randint(0, 2))
    diagnosis = diagnose(words, book)
    assert (diagnosis is None) == (book.parse(words) is not None)
    if diagnosis is not None:
        assert diagnosis.mistakes
        assert not diagnosis.nearest or book.parse(diagnosis.nearest) is not None
        assert sum((span.said for span in diagnosis.difference), ()) == tuple(words)
        assert sum((span.correct for span in diagnosis.difference), ()) == diagnosis.nearest


def test_any_two_phrases_can_be_compared():
    assert mark_difference(["turn", "left"], ["turn", "right"]) == (
        Span(("turn",), ("turn",)),
        Span(("left",), ("right",)),
    )


def test_a_book_of_one_endless_phrase_has_no_nearest():
    assert diagnose(["go"], read_phrasebook("go around " * 5000, "prose")).nearest == ()
