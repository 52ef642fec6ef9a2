import ast
import re

import pytest

from app.i18n.errors import explain, translate_message
from app.i18n.exercise_text import event_text
from phrasebooks import InputError, Message, load_phrasebook, read_phrasebook
from tests.causes import find_causes, modules, templates_in, untranslatable_in
from training.exercise.files.catalogue import load_exercise
from training.recordings.audio import read_audio
from training.results.codec import decode, encode
from training.results.records import Event
from training.speakers import enroll_from_list

BOOK = "phrasebook 1\nlanguage: en\ngroup level:\n  climb\n"
EXERCISE = "format: 1\ntitle: T\nphrasebook: approach-en\n[flight BAW121]\nat: 090/15\n"


def refusal(action, *arguments):
    with pytest.raises(InputError) as raised:
        action(*arguments)
    return raised.value


def test_templates_are_collected_and_other_prose_is_not():
    source = """
GONE = Message("it has gone")
raise InputError(Message("{0} words in {1}", n, Message("this book")), "a file")
raise InputError("too late")
db.execute("SELECT name from speakers")
"""
    found = set(templates_in(ast.parse(source)))
    assert found == {"it has gone", "{0} words in {1}", "this book", "too late"}


@pytest.mark.parametrize(
    "source",
    [
        'InputError(f"no run {n}")',
        'Message("no run " + n)',
        'SimulatorError("no run {0}".format(n))',
        "InputError(str(error), path)",
        'cause = f"no run {n}"; InputError(cause)',
    ],
)
def test_a_finished_sentence_is_no_template(source):
    assert untranslatable_in(ast.parse(source)) == [1]


def test_every_template_is_a_literal():
    assert not [f"{name}:{line}" for name, tree in modules() for line in untranslatable_in(tree)]


def test_every_cause_comes_out_in_russian_with_its_values(russian):
    for template in find_causes():
        values = [f"9{n}9" for n in range(len(set(re.findall(r"{(\d+)", template))))]
        translated = translate_message(Message(template, *values))
        assert re.search("[а-я]", translated), template
        assert all(value in translated for value in values), template


def test_in_english_a_message_stays_as_it_is(qapp):
    error = InputError(Message("words are missing {0}", Message("at the end")), "a.book", 3)
    assert translate_message(error.message) == "a.book, line 3: words are missing at the end"
    assert str(error) == error.message
    assert (error.cause, error.file, error.line) == ("words are missing at the end", "a.book", 3)


def test_a_stored_remark_is_translated_and_one_of_the_first_release_still_shows(russian):
    remark = Message("BlueSky refused {0}", "the file is empty")
    stored = decode(Event, encode(Event.saying(1.0, "remark", remark)))
    assert stored.text == "BlueSky refused the file is empty"
    assert "refused" not in event_text(stored) and "the file is empty" in event_text(stored)
    old = decode(Event, '{"time": 1.0, "kind": "remark", "text": "BlueSky refused {X}"}')
    assert event_text(old).endswith(": BlueSky refused {X}")


def test_a_phrasebooks_error_keeps_its_place_and_its_hint(russian):
    error = refusal(read_phrasebook, BOOK + "after start: levl\n", "mine")
    assert explain(error) == "mine, строка 5: нет группы «levl»; возможно, имелось в виду «level»?"
    assert "there is no group" in str(error), "the command line stays English"


@pytest.mark.parametrize(
    ("lines", "cause"),
    [
        ("level: FL100\nheading: 400", "курс: допустимо от 0 до 360, а указано 400."),
        ("level: task", "«task» записано неверно; образец: FL80, 3000 ft или 900 м."),
        ("level: {0}", "«{0}» записано неверно; образец: FL80, 3000 ft или 900 м."),
        ("levl: FL80", "параметр «levl» не существует; возможно, имелось в виду «level»?"),
    ],
)
def test_parts_of_a_cause_are_translated_but_never_the_users_text(russian, tmp_path, lines, cause):
    path = tmp_path / "mine.exercise"
    path.write_text(EXERCISE + lines)
    assert explain(refusal(load_exercise, path)).endswith(cause)


def test_an_error_inside_another_is_translated_too(russian, store, tmp_path):
    (tmp_path / "a.wav").touch()
    listing = tmp_path / "list.tsv"
    listing.write_text("path\ttext\na.wav\tclimb\n")
    error = refusal(enroll_from_list, store, "Ann", load_phrasebook("approach-en"), listing)
    inner = explain(refusal(read_audio, tmp_path / "a.wav"))
    assert inner.endswith("a.wav: файл пуст.")
    assert explain(error) == f"{listing}, строка 2: {inner}"


def test_an_unlisted_cause_is_shown_as_it_is(russian):
    assert explain(InputError("gremlins {0}")) == "Gremlins {0}."
