import ast
import re

import pytest

from app.i18n.causes import translate_cause
from app.i18n.errors import explain
from phrasebooks import InputError, load_phrasebook, read_phrasebook
from tests.causes import causes_in, find_causes
from training.exercise.files.catalogue import load_exercise
from training.recordings.audio import read_audio
from training.speakers import enroll_from_list

BOOK = "phrasebook 1\nlanguage: en\ngroup level:\n  climb\n"
EXERCISE = "format: 1\ntitle: T\nphrasebook: approach-en\n[flight BAW121]\nat: 090/15\n"


def refusal(action, *arguments):
    with pytest.raises(InputError) as raised:
        action(*arguments)
    return raised.value


def test_prose_is_collected_however_the_cause_is_put_together():
    source = '''
"""Not this."""
GONE = "it has gone"
cause = f"{n:,} words are past the limit of {LIMIT}"
db.execute("SELECT name from speakers")
one_of("task", TASKS)
'''
    found = set(causes_in(ast.parse(source)))
    assert found == {"it has gone", "{0} words are past the limit of {1}", "task"}


def test_every_cause_comes_out_in_russian_with_its_values(russian):
    for template in find_causes():
        values = [f"9{n}9" for n in range(template.count("{"))]
        sentence = template.format(*values)
        translated = translate_cause(sentence)
        assert re.search("[а-я]", translated), template
        assert all(value in translated for value in values if value in sentence), template


def test_in_english_every_cause_stays_as_it_is(qapp):
    sentences = [template.format(*"wxyz") for template in find_causes()]
    assert list(map(translate_cause, sentences)) == sentences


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
