from dataclasses import replace

import numpy as np
import pytest

from phrasebooks import InputError, load_phrasebook, read_phrasebook
from tests.recordings import write_list
from tests.training.enrollment.sounds import good_take
from training.enrollment.checks import Fault
from training.enrollment.readiness import coverage
from training.enrollment.reading import ScriptReading
from training.enrollment.script import make_script
from training.speakers import enroll_from_list
from training.store import NewTake

PHRASES = "turn left\nturn right\nproceed direct tango"
BOOK = read_phrasebook(PHRASES, "small")
SCRIPT = [prompt.text for prompt in make_script(BOOK)]


def read(session, count=1000):
    texts = []
    while session.step and len(texts) < count:
        texts.append(session.step.prompt.text)
        assert session.submit(good_take(session.done)) is None
    return texts


def recorded(store):
    return [take.text for take in store.takes("Ann")]


@pytest.mark.parametrize("stop", [1, 7, len(SCRIPT) - 1])
def test_a_new_session_resumes_at_the_next_prompt(store, stop):
    read(ScriptReading.begin(store, "Ann", BOOK), stop)
    assert coverage(store, "Ann", BOOK).prompts_left == len(SCRIPT) - stop
    assert read(ScriptReading.begin(store, "Ann", BOOK)) == SCRIPT[stop:]
    assert recorded(store) == SCRIPT
    assert coverage(store, "Ann", BOOK).ready


def test_after_a_few_phrases_a_new_fix_is_all_that_is_asked(store):
    session = ScriptReading.begin(store, "Ann", BOOK)
    read(session)
    session.finish()
    grown = read_phrasebook(PHRASES + "\nproceed direct orion", "small")
    found = coverage(store, "Ann", grown)
    assert (found.missing, found.built, found.ready) == ((), ("orion",), False)
    assert read(ScriptReading.begin(store, "Ann", grown)) == ["orion", "proceed direct orion"]


def test_a_book_edited_midway_drops_and_adds_prompts(store):
    read(ScriptReading.begin(store, "Ann", BOOK), 2)
    edited = read_phrasebook(PHRASES.replace("tango", "orion"), "small")
    asked = " ".join(read(ScriptReading.begin(store, "Ann", edited)))
    assert "orion" in asked
    assert "tango" not in asked
    assert coverage(store, "Ann", edited).ready


def test_going_back_replaces_the_take(store):
    session = ScriptReading.begin(store, "Ann", BOOK)
    read(session, 3)
    session.go_back()
    session.go_back()
    assert session.step.prompt.text == SCRIPT[1]
    session.submit(good_take(99))
    assert session.step.prompt.text == SCRIPT[3]
    assert sorted(recorded(store)) == sorted(SCRIPT[:3])
    assert np.allclose(session.latest_take(), good_take(99).samples, atol=1e-4)


def test_a_faulty_take_is_asked_again_but_not_for_ever(store):
    session = ScriptReading.begin(store, "Ann", BOOK)
    silent, noisy = replace(good_take(0), seconds=0), replace(good_take(0), noise_db=-25)
    faults = [session.submit(heard) for heard in [silent] * 5 + [noisy] * 3]
    assert faults == [Fault.SILENT] * 5 + [Fault.NOISY] * 2 + [None]
    assert recorded(store) == SCRIPT[:1]


def test_only_a_doubted_take_is_asked_again_and_only_once(store):
    session = ScriptReading.begin(store, "Ann", BOOK)
    read(session)
    session.doubt([store.takes("Ann")[2].id])
    session = ScriptReading.begin(store, "Ann", BOOK)
    assert session.step.fault is Fault.WRONG_WORD
    assert read(session) == [SCRIPT[2]]
    session.doubt([store.takes("Ann")[-1].id])
    assert session.step is None
    assert sorted(recorded(store)) == sorted(SCRIPT)


def test_a_take_that_cannot_be_stored_is_asked_again(store):
    session = ScriptReading.begin(store, "Ann", BOOK)
    read(session, 1)
    with store.reading() as db:
        db.execute("PRAGMA query_only = ON")
    with pytest.raises(InputError):
        session.submit(good_take(1))
    with store.reading() as db:
        db.execute("PRAGMA query_only = OFF")
    assert read(session) == SCRIPT[1:]


def test_a_word_is_recorded_again_or_more_often(store):
    read(ScriptReading.begin(store, "Ann", BOOK))
    before = store.takes("Ann")
    ScriptReading.word_again(store, "Ann", BOOK, "left").submit(good_take(50))
    assert [take.text for take in before if take not in store.takes("Ann")] == ["left"]
    assert len(store.takes("Ann")) == len(before)
    assert read(ScriptReading.more_of(store, "Ann", BOOK, ["left"])) == ["left", "turn left"]
    assert len(store.takes("Ann")) == len(before) + 2


def enroll_listed(store, folder, texts):
    enroll_from_list(store, "Ann", BOOK, write_list(folder, texts))


@pytest.mark.parametrize("listed", [SCRIPT, PHRASES.split("\n")], ids=["script", "other takes"])
def test_a_list_with_all_the_words_leaves_no_prompts_of_a_begun_script(store, tmp_path, listed):
    read(ScriptReading.begin(store, "Ann", BOOK), 2)
    enroll_listed(store, tmp_path, listed)
    assert coverage(store, "Ann", BOOK).ready
    assert ScriptReading.begin(store, "Ann", BOOK).step is None


def test_prompts_that_a_list_has_recorded_are_not_asked_again(store, tmp_path):
    read(ScriptReading.begin(store, "Ann", BOOK), 2)
    enroll_listed(store, tmp_path, SCRIPT[2:4])
    assert coverage(store, "Ann", BOOK).prompts_left == len(SCRIPT) - 4
    assert read(ScriptReading.begin(store, "Ann", BOOK)) == SCRIPT[4:]


def test_a_built_word_is_recorded_alone_and_in_a_command(store):
    store.add_takes("Ann", [NewTake(good_take(99).samples, "turn right")])
    assert read(ScriptReading.word_again(store, "Ann", BOOK, "left")) == ["left", "turn left"]


def test_leaving_the_offer_of_every_word_keeps_a_speaker_ready(store):
    book = load_phrasebook("approach-ru")
    with store.writing():
        read(session := ScriptReading.begin(store, "Ann", book))
    session.finish()
    before = coverage(store, "Ann", book)
    [word] = read(ScriptReading.begin(store, "Ann", book, every_word=True), 1)
    after = coverage(store, "Ann", book)
    assert before.ready and after.ready
    assert set(before.built) - set(after.built) == {word}
