import random

import pytest

from phrasebooks import load_phrasebook, shipped_names
from tests.training.exercise.speaking import MUMBLE, SOUND, answer, kinds, target
from training.exercise.context import REPAIRS
from training.exercise.pilots.wording import PilotWording


def test_check_in_one_after_the_other(start):
    assert start().check_ins == [
        "Approach, aeroflot one two one, flight level one two zero, inbound tango",
        "Approach, aeroflot four, final runway two seven, information alfa",
    ]
    assert start("approach-ru").check_ins[0] == (
        "Подход, аэрофлот сто двадцать один, эшелон сто двадцать, следую на танго"
    )


@pytest.mark.parametrize(
    ("book", "said", "readback"),
    [
        ("approach-en", "descend to FL80", "Descending flight level eight zero"),
        ("approach-en", "identified", "Roger"),
        ("approach-en", "report established", "Wilco"),
        ("approach-en", "fly heading 90 qnh 990", "Heading zero niner zero, QNH niner niner zero"),
        ("approach-en", "expedite descent descend 900 feet",
         "Expediting descent, descending to niner hundred feet"),
        ("approach-en", "proceed to tango and hold", "Holding at tango"),
        ("approach-en", "contact tower 118.1", "Tower one one eight decimal one"),
        ("approach-ru", "снижайтесь эшелон 80", "Снижаюсь эшелон восемьдесят"),
        ("approach-ru", "заход ИЛС ВПП 27 разрешаю", "Заход ИЛС ВПП двадцать семь разрешили"),
        ("approach-ru", "следуйте на танго и ждите", "Следую на танго и жду"),
    ],
)  # fmt: skip
def test_reads_back_as_a_pilot_with_the_callsign_last(start, book, said, readback):
    callsign = "aeroflot one two one" if book.endswith("en") else "аэрофлот сто двадцать один"
    assert answer(start(book), f"AFL121 {said}") == f"{readback}, {callsign}"


@pytest.mark.parametrize("name", [name for name in shipped_names() if name.endswith("ru")])
def test_a_russian_pilot_never_gives_the_order_back(name):
    book, rng = load_phrasebook(name), random.Random(1)
    for _ in range(100):
        told = [c for c in book.parse(book.sample(rng)) if c.callsign and c.type not in REPAIRS]
        words = PilotWording(book).readback(told).replace(",", "").split() if told else []
        assert not [w for w in words if w.endswith(("йте", "ите", "ьте", "тесь", "разрешаю"))]


def test_keep_quiet_while_the_key_is_down(start):
    session = start()
    session.transmit_text("AFL121 report passing tango")
    session.set_microphone_open(True)
    assert "pilot" not in kinds(session.tick(300))
    session.set_microphone_open(False)
    assert [event.text for event in session.tick(20) if event.callsign == "AFL121"] == [
        "Wilco, aeroflot one two one",
        "Aeroflot one two one, passing tango",
    ]


def test_ask_again_and_obey_nothing_that_was_not_accepted(start):
    session = start()
    assert answer(session, "AFL121 descend eight zero") == "Say again, aeroflot one two one"
    assert session.transmit(MUMBLE, SOUND).outcome == "not_understood"
    assert [event.text for event in session.tick(0)] == ["Say again"]
    assert target(session).track.target_altitude == 12000


def test_repeat_and_disregard_with_or_without_a_callsign(start):
    session = start()
    readback = answer(session, "AFL121 descend FL80")
    assert answer(session, "say again") == readback
    answer(session, "AFL121 turn left heading 270 disregard")
    assert target(session).track.target_altitude == 8000
    assert answer(session, "disregard") == "Roger, aeroflot one two one"
    assert target(session).track.target_altitude == target(session).strip.level.feet == 12000


def test_a_wrong_readback_is_flown_and_missed_while_the_strip_shows_what_was_said(start):
    session = start(wrong_readbacks=1.0)
    assert "eight zero" not in answer(session, "AFL121 descend FL80")
    seen = kinds(session.tick(240))
    assert "readback_missed" in seen
    assert "wrong_readback" not in seen
    assert target(session).strip.level.feet == 8000
    assert abs(target(session).track.altitude - 8000) == 1000
    grade = session.finish().run.grade
    assert (grade.readbacks_missed, grade.readbacks_caught, grade.tasks_done) == (1, 0, 0)


@pytest.mark.parametrize(
    "repair",
    [
        "AFL121 descend FL80",
        "AFL121 negative descend FL80",
        "AFL121 negative",
        "negative",
        "AFL121 negative, I say again, descend to FL80",
        "negative, I say again, descend FL80",
    ],
)
def test_a_wrong_readback_is_caught(start, repair):
    session = start(wrong_readbacks=1.0)
    answer(session, "AFL121 descend FL80")
    session.tick(10)
    assert answer(session, repair) == "Descending flight level eight zero, aeroflot one two one"
    session.tick(200)
    assert target(session).track.altitude == 8000
    grade = session.finish().run.grade
    assert (grade.readbacks_missed, grade.readbacks_caught, grade.tasks_done) == (0, 1, 1)


def test_a_repair_in_words_that_the_trainer_lacks_is_no_missed_readback(start):
    session = start(wrong_readbacks=1.0)
    answer(session, "AFL121 descend FL80")
    assert session.transmit_text("AFL121 that was mistaken, FL80").outcome == "not_taught"
    session.tick(60)
    grade = session.finish().run.grade
    assert (grade.readbacks_missed, grade.excused) == (0, 1)


@pytest.mark.parametrize("seed", range(4))
def test_a_corrected_heading_is_not_a_full_circle(start, seed):
    session = start(wrong_readbacks=1.0, seed=seed)
    answer(session, "AFL121 turn right heading 030")
    session.tick(40)
    answer(session, "AFL121 negative turn right heading 030")
    session.tick(10)
    assert target(session).track.heading == pytest.approx(30)


def test_mishear_at_the_set_rate(start):
    session = start(wrong_readbacks=0.3)
    for speed in [200, 220] * 30:
        answer(session, f"AFL121 reduce speed {speed} knots")
    # The answer after a wrong one is always right, so the share is 0.3 / 1.3.
    assert 7 <= kinds(session.finish().events).count("wrong_readback") <= 21
