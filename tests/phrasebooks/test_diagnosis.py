import random
from collections import Counter

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from phrasebooks import load_phrasebook, read_phrasebook, shipped_names
from phrasebooks.diagnosis import BLANK, Span, diagnose, mark_difference
from phrasebooks.diagnosis.numerals import digits_of, split_numbers
from phrasebooks.text import fold

CALLSIGNS = {"en": "BAW121", "ru": "AFL311"}
OLD_BOOK = """phrasebook 1
language: en
list airline: speedbird = BAW
number flight: flight-number
number level: flight-level 30 to 450 step 10
number heading: heading 1 to 360
group callsign:
    <airline> <flight> -> CALLSIGN <airline> <flight>
group level:
    descend flight level <level> -> DESCEND <level> FL
group heading:
    turn left heading <heading> -> HEADING <heading> DEG LEFT
after start: callsign
after callsign: level, heading
after level, heading: level, heading, end
"""


def diagnosed(name, text):
    """The diagnosis of a text after the callsign, and its correction after the callsign."""
    book = read_phrasebook(OLD_BOOK, "old") if name == "old" else load_phrasebook(name)
    callsign = book.say_callsign(CALLSIGNS[book.language])
    diagnosis = diagnose(book.spoken(f"{CALLSIGNS[book.language]} {text}"), book)
    assert not diagnosis.nearest or diagnosis.nearest[: len(callsign)] == callsign
    return diagnosis, " ".join(diagnosis.nearest[len(callsign) :])


@pytest.mark.parametrize(
    ("name", "said", "standard"),
    [
        ("approach-en", "right heading 250", "turn right heading two five zero"),
        ("approach-en", "speed one eighty", "maintain one eight zero knots"),
        ("approach-en", "tower 123.8", "contact tower one two three decimal eight"),
        ("approach-en", "tower 121.75", "contact tower one two one decimal seven five zero"),
        ("approach-en", "descend 4000", "descend to four thousand feet"),
        ("approach-en", "hello heading niner zero", "hello fly heading zero niner zero"),
        ("approach-en", "identified thank you", "identified"),
        ("approach-en", "contact 118.1", "contact … one one eight decimal one"),
        ("tower-en", "cleared to land runway 27", "runway two seven cleared to land"),
        ("approach-ru", "курс два семь ноль", "курс двести семьдесят"),
        ("approach-ru", "снижение три тысячи футов", "снижайтесь три тысячи футов"),
    ],
)
def test_clear_wording_gets_the_standard_one_and_its_rule(name, said, standard):
    diagnosis, nearest = diagnosed(name, said)
    assert (diagnosis.outcome, diagnosis.clear, nearest) == ("said_wrongly", True, standard)
    assert diagnosis.understood and all(mistake.rule for mistake in diagnosis.mistakes)


@pytest.mark.parametrize(
    ("name", "said", "correction", "kinds"),
    [
        ("approach-en", "fly heading 370", "fly heading …", "value_out_of_range"),
        (
            "approach-en",
            "right heading 370",
            "turn right heading …",
            "value_out_of_range word_left_out",
        ),
        ("approach-en", "descend FL83", "descend flight level …", "value_out_of_range"),
        ("approach-en", "squawk 8888", "squawk …", "value_out_of_range"),
        ("approach-en", "squawk one two three", "squawk …", "value_out_of_range"),
        (
            "approach-en",
            "reduce speed to 20 knots",
            "reduce speed to … knots",
            "value_out_of_range",
        ),
        ("approach-en", "descend to", "descend to …", "value_missing"),
        ("approach-en", "turn left", "turn left …", "value_missing"),
        (
            "approach-en",
            "turn left heading identified",
            "turn left heading … identified",
            "value_missing",
        ),
        ("approach-en", "proceed direct", "proceed direct …", "value_missing"),
        ("approach-en", "turn left niner zero", "turn left niner zero …", "unit_left_out"),
        ("approach-en", "maintain two one zero", "maintain two one zero …", "unit_left_out"),
        (
            "approach-en",
            "descend eight zero",
            "descend flight level eight zero",
            "flight_level_left_out",
        ),
        ("approach-en", "climb FL90 identified descend 2000 feet", "… identified", "two_levels"),
        ("approach-en", "fly heading 120 turn left heading 090", "…", "instruction_repeated"),
        (
            "approach-en",
            "flight level 80 descend",
            "descend flight level eight zero",
            "wrong_order",
        ),
        ("tower-en", "runway 42 cleared to land", "runway … cleared to land", "value_out_of_range"),
        ("approach-ru", "заход ИЛС разрешаю", "заход илс впп … разрешаю", "value_missing"),
        ("approach-ru", "снижение 900", "снижайтесь девятьсот …", "unit_left_out other_words"),
        ("tower-en", "cleared to land", "runway … cleared to land", "value_missing"),
        ("tower-ru", "взлёт разрешаю", "впп … взлёт разрешаю", "value_missing"),
        ("approach-ru", "курс 370", "курс …", "value_out_of_range"),
        ("approach-ru", "снижайтесь три тысячи", "снижайтесь три тысячи …", "unit_left_out"),
        ("approach-ru", "левый разворот 90", "левый разворот девяносто …", "unit_left_out"),
        ("approach-ru", "снижайтесь 110", "снижайтесь эшелон сто десять", "flight_level_left_out"),
        ("approach-ru", "набирайте эшелон 100 снижайтесь эшелон 40", "…", "two_levels"),
        ("tower-ru", "ВПП 42 взлёт разрешаю", "впп … взлёт разрешаю", "value_out_of_range"),
        ("old", "turn left 270", "turn left heading two seven zero", "heading_left_out"),
        (
            "old",
            "turn left heading eight zero",
            "turn left heading zero eight zero",
            "leading_zero_dropped",
        ),
        (
            "old",
            "descend flight level zero eight zero",
            "descend flight level eight zero",
            "leading_zero_added",
        ),
        (
            "old",
            "descend flight level one twenty",
            "descend flight level one two zero",
            "grouped_number",
        ),
    ],
)
def test_a_named_mistake_is_charged_and_not_obeyed(name, said, correction, kinds):
    diagnosis, nearest = diagnosed(name, said)
    assert (diagnosis.outcome, diagnosis.understood) == ("said_wrongly", ())
    assert (nearest, " ".join(diagnosis.kinds)) == (correction, kinds)


@pytest.mark.parametrize(
    ("name", "said"),
    [
        ("approach-en", "rock your wings"),
        ("approach-en", "runway 27 cleared for take-off"),
        ("approach-en", "runway 42 cleared for take-off"),
        ("approach-en", "say again QNH"),
        ("approach-en", "maintain own separation"),
        ("approach-en", "maintain FL100 when ready descend FL80"),
        ("approach-en", "reduce speed to 183 knots"),
        ("approach-en", "descend to 2450 feet"),
        ("approach-en", "QNH 2992"),
        ("approach-en", "contact approach 255.1"),
        ("approach-en", "proceed direct BOGUS"),
        ("approach-ru", "покачайте крыльями"),
        ("old", "stop descent at flight level 60"),
        ("old", "descend flight level 490"),
        ("old", "turn left heading 270 flight level"),
    ],
)
def test_what_the_book_merely_lacks_is_not_charged_or_corrected(name, said):
    diagnosis, nearest = diagnosed(name, said)
    assert (diagnosis.outcome, diagnosis.mistakes, diagnosis.understood) == ("not_taught", (), ())
    assert nearest == ""


def test_it_says_which_words_or_phrases_are_not_taught():
    assert diagnosed("old", "please descend flight level 80")[0].unknown == ("please",)
    assert diagnosed("area-en", "runway 27 cleared to land")[0].untaught == ("land",)


@pytest.mark.parametrize("name", shipped_names())
def test_a_prohibition_or_condition_is_never_obeyed_or_corrected_into_the_instruction(name):
    book, draw = load_phrasebook(name), random.Random(2)
    turning = {"en": ("do not", "don't", "not", "no", "never", "if able"), "ru": ("не", "если")}
    for _ in range(15):
        command = book.parse(book.sample(draw))[0]
        for words in turning[book.language]:
            text = " ".join([CALLSIGNS[book.language], words, *(book.say_command(command) or ())])
            diagnosis = diagnose(book.spoken(text), book)
            assert (diagnosis.understood, diagnosis.nearest) == ((), ()), text


@pytest.mark.parametrize(
    ("said", "nearest", "kind"),
    [
        ("identified", "… identified", "callsign_missing"),
        ("speedbird identified", "speedbird … identified", "callsign_missing"),
        ("identified speedbird one two", "speedbird one two identified", "wrong_order"),
    ],
)
def test_a_callsign_is_never_made_up(said, nearest, kind):
    diagnosis = diagnose(said.split(), load_phrasebook("approach-en"))
    assert (" ".join(diagnosis.nearest), diagnosis.kinds) == (nearest, (kind,))


@pytest.mark.parametrize("words", [[], ["what", "a", "nice", "day"], ["one"] * 5000])
def test_words_that_resemble_nothing_are_not_taught(words):
    assert diagnose(words, load_phrasebook("approach-en")).outcome == "not_taught"


def test_a_plain_list_shows_a_word_that_was_left_out_if_only_one_fits():
    book = read_phrasebook("open the door\nopen the window\nclose the window\n", "home")
    assert diagnose(["close", "window"], book).nearest == ("close", "the", "window")
    assert diagnose(["open", "the"], book).nearest == ("open", "the", BLANK)
    assert diagnose(["close", "the", "door"], book).outcome == "not_taught"


def test_a_book_of_one_endless_phrase_has_no_nearest():
    assert diagnose(["go"], read_phrasebook("go around " * 5000, "prose")).nearest == ()


@pytest.mark.parametrize(
    ("said", "digits"),
    [
        ("zero niner zero", "090"),
        ("one twenty five", "125"),
        ("two hundred and fifty", "250"),
        ("twenty five hundred", "2500"),
        ("one zero thousand five hundred", "10500"),
        ("triple seven one", "7771"),
        ("two oh five", "205"),
        ("one one eight decimal one", "118.1"),
        ("ноль восемьдесят", "080"),
        ("сто десять", "110"),
        ("двухсот пятнадцати", "215"),
        ("девяносто три двадцать один", "9321"),
        ("тысяча тринадцать", "1013"),
    ],
)
def test_a_number_is_read_however_it_is_said(said, digits):
    assert [digits_of(piece) for piece in split_numbers(said.split())] == [digits]


def damaged(book, draw):
    """Words left out, added, changed, swapped or taken from another transmission."""
    words = list(book.sample(draw))
    for _ in range(draw.choice((1, 1, 2, 3))):
        place = draw.randrange(len(words) + 1)
        match draw.randrange(5):
            case 0:
                del words[place : place + draw.randint(1, 3)]
            case 1:
                words[place : place + 2] = words[place : place + 2][::-1]
            case 2:
                words[place:place] = book.sample(draw)[-draw.randint(1, 6) :]
            case 3:
                words[place : place + 1] = [draw.choice(book.sample(draw))]
            case _:
                words.insert(place, draw.choice(book.known_graph.words))
    return tuple(words)


def numbers_in(words):
    return Counter(float(d) for piece in split_numbers(words) if (d := digits_of(piece)))


# A correction that is not obeyed may add these. Any other word would be the diagnosis's guess.
NAMES_OF_NUMBERS = {"heading", "flight", "level", "runway", "курс", "эшелон", "впп", BLANK}


def check_correction(words, book):
    diagnosis = diagnose(words, book)
    assert (diagnosis is None) == (book.parse(words) is not None)
    if diagnosis is None:
        return
    nearest, meant = diagnosis.nearest, book.understand(words)
    assert bool(diagnosis.mistakes) == (diagnosis.outcome == "said_wrongly")
    assert "other" not in diagnosis.kinds
    assert diagnosis.understood == (meant.commands if meant else ())
    if not nearest:
        return
    assert diagnosis.outcome == "said_wrongly"
    assert sum((span.said for span in diagnosis.difference), ()) == diagnosis.said
    assert sum((span.correct for span in diagnosis.difference), ()) == nearest
    assert BLANK in nearest or book.parse(nearest) is not None
    if diagnosis.clear:
        assert BLANK in nearest or Counter(book.parse(nearest)) == Counter(diagnosis.understood)
        return
    # A frequency may gain its "decimal", and nothing else may change a number.
    said = {str(n).replace(".", "").rstrip("0") for n in numbers_in(words)}
    for number in numbers_in(nearest) - numbers_in(words):
        assert not number.is_integer() and str(number).replace(".", "") in said
    if not set(diagnosis.kinds) & (
        book.written.marks.keys() | {"two_levels", "instruction_repeated"}
    ):
        plain = [
            {fold(piece[0]) for piece in split_numbers(side) if not digits_of(piece)}
            for side in (words, nearest)
        ]
        assert plain[0] <= plain[1] <= plain[0] | NAMES_OF_NUMBERS


@pytest.mark.parametrize("name", shipped_names())
@settings(max_examples=40, derandomize=True, deadline=None)
@given(st.integers(0, 10**6))
def test_a_correction_never_changes_or_invents_a_type_value_or_unit(name, seed):
    book = load_phrasebook(name)
    check_correction(damaged(book, random.Random(seed)), book)


def test_any_two_phrases_can_be_compared():
    assert mark_difference(["turn", "left"], ["turn", "right"]) == (
        Span(("turn",), ("turn",)),
        Span(("left",), ("right",)),
    )
