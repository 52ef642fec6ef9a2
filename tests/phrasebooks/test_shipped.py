import json
import random
from pathlib import Path

import pytest

from phrasebooks import Command, load_phrasebook, read_phrasebook, shipped_names
from phrasebooks.instructions import TYPES
from phrasebooks.jsgf.export import ANY_ORDER, NO_GROUP_TWICE, to_jsgf
from tests.phrasebooks.small_books import JSGF, SMALL, phrases


def commands(name, text):
    book = load_phrasebook(name)
    return book.parse(book.spoken(text))


@pytest.mark.parametrize(
    ("name", "text", "values"),
    [
        ("approach-en", "climb flight level {}", range(50, 411, 5)),
        ("approach-ru", "снижайтесь эшелон {}", range(50, 411, 5)),
        ("landing-en", "descend {} feet", range(1000, 10001, 100)),
        ("landing-ru", "снижайтесь {} метров", range(300, 3001, 50)),
        ("area-en", "increase speed {} knots", range(140, 301, 5)),
        ("area-ru", "увеличьте скорость до {}", range(140, 301, 5)),
        ("circuit-en", "QNH {}", range(950, 1051)),
        ("circuit-ru", "давление {}", range(950, 1051)),
        ("area-en", "fly heading {:03}", range(1, 361)),
        ("area-ru", "курс {:03}", range(1, 361)),
    ],
)
def test_every_value_in_range(name, text, values):
    assert [commands(name, f"AFL1 {text.format(v)}")[0].value for v in values] == list(values)


@pytest.mark.parametrize(
    ("text", "meant"),
    [
        ("BAW1 good morning QNH 998 climb FL080 goodbye", [("QNH", 998), ("CLIMB", 80)]),
        ("BAW1 climb FL80 QNH 998 correction descend 3,000 ft", [("QNH", 998), ("DESCEND", 3000)]),
        ("BAW1 climb FL80 correction climb FL90 correction climb FL70", [("CLIMB", 70)]),
        ("DLH2 correction BAW1 fly heading 90", [("HEADING", 90)]),
        ("BAW1 negative maintain FL90", [("NEGATIVE", None), ("MAINTAIN", 90)]),
        ("BAW1 climb FL80 disregard", [("DISREGARD", None)]),
    ],
)
def test_several_instructions_greetings_and_repairs(text, meant):
    found = commands("approach-en", text)
    assert [(command.type, command.value) for command in found] == meant
    assert {command.callsign for command in found} == {"BAW1"}


def test_what_the_first_release_accepted_means_the_same():
    """The rows are random walks through its books that cover every word and kind of command."""
    rows = Path(__file__).with_name("accepted_by_0.1.0.tsv").read_text("utf-8").splitlines()
    for name, text, meant in (row.split("\t") for row in rows):
        assert commands(name, text) == tuple(Command(*own) for own in json.loads(meant)), text


@pytest.mark.parametrize("name", shipped_names())
def test_a_shipped_book_is_sound_and_explains_itself(name):
    book = read_phrasebook(load_phrasebook(name).source, name)
    assert book.warnings == ()
    assert len(book.values("airline")) > 95
    assert set(book.words) <= set(book.heard_words) <= set(book.known_words)
    for phrase in book.phrases.values():
        assert phrase.rule
        if book.outline.groups.get(phrase.group) and phrase.taught:
            assert book.example(phrase.name)


def test_the_languages_have_the_same_types_at_each_position():
    for name in shipped_names():
        assert load_phrasebook(name).types == load_phrasebook(name[:-2] + "en").types
    taught = {kind for name in shipped_names() for kind in load_phrasebook(name).types}
    assert taught == set(TYPES) - {"REMARK"}  # which is for an instructor's own phrases


def test_samples_give_the_values_that_controllers_give():
    book, rng = load_phrasebook("approach-en"), random.Random(0)
    samples = [book.sample(rng) for _ in range(500)]
    told = [command for words in samples for command in book.parse(words)]
    feet = {c.value for c in told if c.unit == "FT"}
    assert feet and all(value >= 2000 and value % 500 == 0 for value in feet)
    descents = [
        w for w in samples if any((c.type, c.unit) == ("DESCEND", "FT") for c in book.parse(w))
    ]
    assert all("to" in words for words in descents)
    assert sum("qnh" in words for words in descents) > len(descents) / 2


def test_repairs_need_no_callsign():
    assert commands("area-en", "Negative!") == (Command(None, "NEGATIVE"),)
    assert commands("area-ru", "повторите") == (Command(None, "SAY_AGAIN"),)


@pytest.mark.parametrize(
    "text",
    [
        "",
        "BAW1",
        "climb FL80",
        "BAW12345 climb FL80",
        "BAW1 fly heading 370",
        "BAW1 fly heading niner zero",
        "BAW1 climb flight level zero eight zero",
        "BAW1 climb eight zero",
        "BAW1 climb 900 metres",
        "BAW1 squawk 7800",
        "BAW1 squawk 12 3",
        "BAW1 climb FL80 maintain FL80",
        "BAW1 climb FL80 correction",
        "BAW1 contact tower 99.1",
    ],
)
def test_what_is_not_in_the_book(text):
    assert commands("approach-en", text) is None


def test_numbers_in_a_wrong_phrase_are_still_read_as_they_would_be_spoken():
    words = load_phrasebook("approach-en").spoken("descend 3000 feet brr fly heading 90")
    assert " ".join(words) == "descend three thousand feet brr fly heading zero niner zero"
    assert load_phrasebook("approach-en").spoken("BAW1 turn left 090")[-3] == "zero"


def test_the_standard_wording():
    book = load_phrasebook("approach-en")
    said = book.say([Command("DLH09", "DESCEND", 200, "FL"), Command("DLH09", "HEADING", 5)])
    assert " ".join(said) == (
        "lufthansa zero niner descend flight level two hundred fly heading zero zero five"
    )
    assert book.say([Command("DLH9", "DESCEND", 900, "M")]) is None
    assert book.say([Command("XXX9", "IDENTIFIED")]) is None
    assert book.say([Command("DLH9", "CLIMB", 80, "FL"), Command("DLH9", "CLIMB", 90)]) is None


@pytest.mark.parametrize("name", shipped_names())
def test_samples_parse_and_can_be_said_back(name):
    book, rng = load_phrasebook(name), random.Random(name)
    for words in (book.sample(rng) for _ in range(300)):
        meant = book.parse(words)
        if meant[0].qualifier != "THIS_TRANSMISSION":
            assert book.parse(book.say(meant)) == meant


@pytest.mark.parametrize("name", ["approach-en", "area-ru"])
def test_the_export_admits_the_samples(name):
    book, rng = load_phrasebook(name), random.Random(0)
    text, notes = to_jsgf(book)
    exported = read_phrasebook(text, "export")
    assert (exported.words, notes) == (book.words, [NO_GROUP_TWICE, ANY_ORDER])
    assert all(exported.parse(book.sample(rng)) == () for _ in range(300))


@pytest.mark.parametrize("name", ["tower-en", "area-ru"])
def test_samples_reach_every_type(name):
    book, rng = load_phrasebook(name), random.Random(0)
    samples = (book.parse(book.sample(rng)) for _ in range(2000))
    assert {command.type for commands in samples for command in commands} == book.types


@pytest.mark.parametrize(
    "text", [JSGF, "a b\na\nc", SMALL.replace("heading: level, heading, end", "heading: end")]
)
def test_an_export_without_notes_is_exact(text):
    book = read_phrasebook(text, "my book")
    exported, notes = to_jsgf(book)
    longest = 5 if text == JSGF else 99
    assert not notes
    assert phrases(read_phrasebook(exported, "export"), longest) == phrases(book, longest)


def test_an_intricate_follow_table_is_exported_loosely_and_says_so():
    rng = random.Random(0)
    names = [f"g{i}" for i in range(15)]
    rows = [f"group {g}: {g}\nafter {g}: end, {', '.join(rng.sample(names, 7))}\n" for g in names]
    book = read_phrasebook(f"phrasebook 1\nlanguage: en\nafter start: g0\n{''.join(rows)}", "knot")
    text, notes = to_jsgf(book)
    assert ANY_ORDER in notes and ANY_ORDER in text
    exported = read_phrasebook(text, "export")
    assert all(exported.parse(book.sample(rng)) == () for _ in range(50))


def test_an_abbreviation_may_be_typed_with_full_stops():
    book = load_phrasebook("approach-en")
    assert book.spoken("BAW1 Q.N.H. 998") == book.spoken("BAW1 QNH 998")
