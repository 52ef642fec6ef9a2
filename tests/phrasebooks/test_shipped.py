import random

import pytest

from phrasebooks import Command, load_phrasebook, read_phrasebook, shipped_names
from phrasebooks.jsgf.export import ANY_ORDER, NO_GROUP_TWICE, to_jsgf
from tests.phrasebooks.small_books import JSGF, SMALL, phrases

POSITIONS = {"L": "landing", "C": "circuit", "A": "approach", "R": "area"}
# Positions | English | Russian | type, value, unit, qualifier
ROWS = """
CAR | climb to flight level 80 | набирайте эшелон 80 | CLIMB 80 FL
CAR | descend flight level 410 | снижайтесь эшелон 410 | DESCEND 410 FL
LCA | descend to altitude 3000 feet | | DESCEND 3000 FT
LCA | | набирайте 1200 метров | CLIMB 1200 M
LCAR | maintain flight level two hundred | сохраняйте эшелон двести | MAINTAIN 200 FL
AR | expedite descent | ускорьте снижение | EXPEDITE - - DESCEND
LCAR | turn left heading 080 | левый разворот курс ноль восемьдесят | HEADING 80 DEG LEFT
LCAR | fly heading 360 | курс 360 | HEADING 360 DEG
AR | turn right 20 degrees | выполните правый разворот 20 градусов | TURN_BY 20 DEG RIGHT
LCAR | continue present heading | сохраняйте текущий курс | KEEP_HEADING
AR | proceed direct TANGO | следуйте прямо на танго | DIRECT TANGO
AR | resume own navigation | возобновите собственную навигацию | OWN_NAVIGATION
CAR | reduce speed to 250 knots | уменьшите скорость до двухсот пятидесяти | SPEED 250 KT REDUCE
AR | proceed to cobra and hold | следуйте на COBRA и ждите | HOLD COBRA
CAR | identified | опознаны | IDENTIFIED
CAR | squawk 0421 | код ответчика 0421 | SQUAWK '0421
CA | QNH 1013 | давление тысяча тринадцать | QNH 1013 HPA
LCAR | contact tower 122.1 | работайте с вышкой 122,1 | CONTACT 122.1 MHZ TOWER
LCAR | report passing orion | доложите пролет орион | REPORT ORION - PASSING
LCAR | report established | | REPORT - - ESTABLISHED
LCAR | report base | доложите третий | REPORT - - BASE
LCAR | report final | доложите четвёртый разворот | REPORT - - FINAL
CA | cleared for ILS approach runway 27 | заход ИЛС ВПП 27 разрешаю | APPROACH '27 - ILS
C | extend downwind | задержите третий | EXTEND
C | orbit left | вираж влево | ORBIT - - LEFT
L | continue approach | продолжайте заход | CONTINUE
L | runway zero nine cleared to land | ВПП 09 посадку разрешаю | LAND '09
L | go around | уходите на второй круг | GO_AROUND
LCAR | say again | повторите | SAY_AGAIN
LCAR | disregard | не принимайте во внимание | DISREGARD
LCAR | negative | нет | NEGATIVE
"""


def field(text):
    if text[0].isdigit():
        return float(text) if "." in text else int(text)
    return None if text == "-" else text.lstrip("'")


def commands(name, text):
    book = load_phrasebook(name)
    return book.parse(book.spoken(text))


@pytest.mark.parametrize("row", ROWS.strip().splitlines())
def test_each_row_of_the_phraseology_is_at_its_positions_only(row):
    at, *wordings, meaning = (cell.strip() for cell in row.split("|"))
    command = Command("AFL311", *map(field, meaning.split()))
    for language, text in zip(("en", "ru"), wordings, strict=True):
        for letter, position in POSITIONS.items() if text else ():
            expected = (command,) if letter in at else None
            assert commands(f"{position}-{language}", f"AFL311, {text}.") == expected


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


def test_repairs_need_no_callsign():
    assert commands("area-en", "Negative!") == (Command(None, "NEGATIVE"),)
    assert commands("area-ru", "повторите") == (Command(None, "SAY_AGAIN"),)


@pytest.mark.parametrize(
    "text",
    [
        "",
        "BAW1",
        "BAW1 good morning",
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
    words = load_phrasebook("approach-en").spoken("descend 3000 feet umm fly heading 90")
    assert " ".join(words) == "descend three thousand feet umm fly heading zero niner zero"
    assert load_phrasebook("approach-en").spoken("BAW1 turn left 090")[-3] == "zero"


def test_the_standard_wording():
    book = load_phrasebook("approach-en")
    said = book.say([Command("DLH09", "DESCEND", 200, "FL"), Command("DLH09", "HEADING", 5)])
    assert " ".join(said) == (
        "lufthansa zero niner descend flight level two hundred fly heading zero zero five"
    )
    assert book.say([Command("DLH9", "DESCEND", 900, "M")]) is None
    assert book.say([Command("XXX9", "IDENTIFIED")]) is None
    assert book.say([Command("DLH9", "IDENTIFIED"), Command("BAW1", "QNH", 1000)]) is None


@pytest.mark.parametrize("name", shipped_names())
def test_samples_parse_and_can_be_said_back_and_the_export_admits_them(name):
    book, rng = load_phrasebook(name), random.Random(0)
    text, notes = to_jsgf(book)
    exported = read_phrasebook(text, "export")
    assert (exported.words, notes) == (book.words, [NO_GROUP_TWICE])
    assert len(book.words) <= (90 if book.language == "en" else 130)
    types = set()
    for words in (book.sample(rng) for _ in range(400)):
        meant = book.parse(words)
        types |= {command.type for command in meant}
        assert exported.parse(words) == ()
        if meant[0].qualifier != "THIS_TRANSMISSION":
            assert book.parse(book.say(meant)) == meant
    assert types == book.types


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
