from collections import Counter

import pytest

from phrasebooks import Command, InputError, load_phrasebook, read_phrasebook, shipped_names
from phrasebooks.instructions import is_talk
from tests.training.exercise.speaking import MUMBLE, SOUND, recognized
from training.exercise.drill import MISS_WEIGHT, Drill, Situation

TURN = Command("BAW121", "HEADING", 90, "DEG", "LEFT")
DESCEND = Command("BAW121", "DESCEND", 80, "FL")


@pytest.fixture
def book():
    return load_phrasebook("approach-en")


def asking(store, book, command, trainee="Anna"):
    drill = Drill(store, trainee, book, seed=1)
    drill.situation = Situation(command, book.say([command]), True)
    return drill


@pytest.mark.parametrize("name", shipped_names())
def test_asks_for_every_type_of_the_book_and_its_own_phrase_is_right(store, name):
    book = load_phrasebook(name)
    drill = Drill(store, "Anna", book, seed=1)
    situations = {each.command.type: each for each in (drill.advance() for _ in range(500))}
    assert set(situations) == {kind for kind in book.types if not is_talk(kind)}
    for drill.situation in situations.values():
        assert drill.transmit_text(" ".join(drill.situation.phrase)).outcome == "accepted"


@pytest.mark.parametrize(
    ("wanted", "text", "mistakes"),
    [
        (DESCEND, "BAW121 good morning descend to flight level 80", ()),
        (DESCEND, "BAW121 climb FL90 correction descend FL80", ()),
        (DESCEND, "BAW121 roger descend FL80", ()),
        (DESCEND, "BAW121 climb FL80", ("climb_for_descend",)),
        (DESCEND, "BAW112 descend FL90", ("transposed_callsign", "wrong_value")),
        (DESCEND, "BAW121 descend FL80 QNH 1013", ("wrong_instruction",)),
        (TURN, "BAW121 turn right heading 090", ("left_for_right",)),
        (TURN, "BAW121 turn left heading niner zero", ("leading_zero_dropped",)),
    ],
)
def test_any_wording_of_the_meaning_passes_and_mistakes_are_named(
    store, book, wanted, text, mistakes
):
    said = asking(store, book, wanted).transmit_text(text)
    assert said.mistakes == mistakes
    assert (said.outcome == "accepted") == (not mistakes) == all(s.same for s in said.difference)


def test_a_descent_to_an_altitude_is_asked_with_its_qnh(store, book):
    drill = Drill(store, "Anna", book, seed=1)
    situation = next(each for each in iter(drill.advance, None) if each.qnh)
    descent = " ".join(book.say([situation.command]))
    assert (situation.command.type, situation.command.unit) == ("DESCEND", "FT")
    assert drill.transmit_text(descent).mistakes == ("qnh_left_out",)
    assert drill.transmit_text(f"{descent} QNH 941").mistakes == ("wrong_value",)
    assert drill.transmit_text(" ".join(situation.phrase)).outcome == "accepted"


def test_marks_what_was_heard_against_what_was_wanted(store, book):
    said = asking(store, book, TURN).transmit_text("BAW121 turn right heading 090")
    assert [(s.said, s.correct) for s in said.difference if not s.same] == [(("right",), ("left",))]


def share_of_headings(store, book, trainee):
    drill = Drill(store, trainee, book, seed=2)
    return Counter(drill.advance().command.type for _ in range(1000))["HEADING"] / 1000


def test_missed_kinds_come_back_for_that_trainee_unless_the_recognizer_failed(store, book):
    anna, boris = asking(store, book, TURN), asking(store, book, TURN, "Boris")
    for _ in range(3):
        anna.transmit_text("BAW121 turn right heading 090")
        boris.transmit(MUMBLE, SOUND)
        said = boris.transmit(recognized("BAW121 fly heading 190"), SOUND)
        boris.mark_misrecognition(said, "BAW121 fly heading 090")
    drill, weight = Drill(store, "Vera", book, seed=2), 1 + 3 * MISS_WEIGHT
    others = len({drill.advance().command.type for _ in range(400)}) - 1
    expected = weight / (weight + others)
    assert share_of_headings(store, book, "Anna") == pytest.approx(expected, abs=0.04)
    assert share_of_headings(store, book, "Boris") < 0.12
    assert (anna.finish().run.grade.score, boris.finish().run.grade.score) == (0, 100)


def test_hides_the_phrase_of_a_kind_once_it_is_learnt(store, book):
    drill = asking(store, book, TURN)
    for _ in range(3):
        drill.transmit_text("BAW121 turn left heading 090")
    later = (drill.advance() for _ in range(100))
    assert {each.command.type for each in later if not each.show_phrase} == {"HEADING"}


def test_needs_a_book_with_meanings(store):
    with pytest.raises(InputError, match="meanings"):
        Drill(store, "Anna", read_phrasebook("one\ntwo\n", "list"))


def test_one_answer_and_ten_skips_is_one_in_eleven(store, book):
    drill = Drill(store, "Anna", book, seed=1)
    drill.transmit_text(" ".join(drill.situation.phrase))
    drill.advance()
    for _ in range(10):
        drill.skip()
    grade = drill.finish().run.grade
    assert (grade.score, grade.passed, grade.skipped, grade.judged) == (9, False, 10, 11)


def test_a_skip_is_free_after_a_wrong_answer_or_a_failure_of_the_recognizer(store, book):
    drill = asking(store, book, DESCEND)
    drill.transmit_text("BAW121 climb FL90")
    assert drill.skip() is None
    drill.transmit(MUMBLE, SOUND)
    assert drill.skip() is None
    drill.transmit_text("BAW121 have a nice cup of tea")
    drill.skip()
    assert drill.finish().run.grade.judged == 2
