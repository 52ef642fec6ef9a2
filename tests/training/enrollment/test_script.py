import json
from collections import Counter
from functools import cache
from itertools import pairwise, product

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from phrasebooks import load_phrasebook, read_phrasebook, shipped_names
from phrasebooks.numbers import LANGUAGES
from phrasebooks.pronunciation import synthesize
from training.enrollment.letters import load_letter_groups
from training.enrollment.script import make_script, reading_seconds
from training.enrollment.script.cases import NON_FINAL, contrast, word_positions
from training.enrollment.script.needs import phones_spoken, usual_phones


def check_script(book, script):
    kinds = [prompt.kind for prompt in script]
    assert kinds == sorted(kinds, key=["word", "phrase", "command"].index)
    assert reading_seconds(script) <= 220
    for prompt in script:
        assert prompt.serves
        assert prompt.kind != "phrase" or len(prompt.words) in (2, 3)
        assert prompt.kind != "command" or book.parse(prompt.words) is not None
    assert make_script(book, said(script)) == []


def said(script, kind=None):
    return [prompt.words for prompt in script if kind in (None, prompt.kind)]


@cache
def shipped(name):
    book = load_phrasebook(name)
    return book, make_script(book)


@pytest.mark.parametrize("name", shipped_names())
def test_a_shipped_book_is_covered_in_time(name):
    book, script = shipped(name)
    check_script(book, script)
    in_commands = Counter(word for words in said(script, "command") for word in words)
    for digit in LANGUAGES[book.language].digits("0123456789")[0]:
        assert (digit,) in said(script, "word")
        assert in_commands[digit] >= 3
    phones = {phone for word in usual_phones(book).values() for phone in word}
    assert phones <= set(phones_spoken(said(script), book.language))


@pytest.mark.parametrize("name", ["approach-en", "approach-ru"])
def test_a_slow_synthetic_voice_reads_it_in_four_minutes(name):
    book, script = shipped(name)
    speech = [synthesize(prompt.text, book.language, rate=145) for prompt in script]
    assert sum(len(samples) / rate + 1 for samples, rate in speech) <= 240


def test_a_large_book_takes_no_longer():
    names = ["".join(letters) for letters in product("bdgkmpst", "aiou", "lnrvz", "aiou", "knx")]
    book = read_phrasebook("\n".join(f"proceed direct {name}" for name in names), "fixes")
    check_script(book, make_script(book))


@settings(max_examples=15, deadline=None)
@given(
    st.lists(
        st.lists(
            st.sampled_from(["a", "hat", "two", "six", "7", "пять", "ь"]), min_size=1, max_size=4
        ),
        min_size=1,
        max_size=5,
    )
)
def test_any_list_of_phrases_is_covered(phrases):
    book = read_phrasebook("\n".join(map(" ".join, phrases)), "list")
    script = make_script(book)
    check_script(book, script)
    assert sorted(said(script, "word")) == sorted((word,) for word in book.words)
    joined = {word for prompt in script for word in prompt.words[:-1]}
    assert joined >= {word for word, at in word_positions(book.graph).items() if at & NON_FINAL}


def test_the_joints_of_made_up_phrases_contrast():
    book, letters = load_phrasebook("approach-en"), load_letter_groups()
    runs = {joint for run in book.units for joint in pairwise(run)}
    joints = {j for p in make_script(book) if p.kind == "phrase" for j in pairwise(p.words)}
    assert len(joints) > 12
    assert all(contrast(letters.end(a), letters.start(b)) for a, b in joints - runs)


def test_another_book_of_the_language_asks_for_nothing():
    recorded = said(shipped("landing-en")[1])
    assert make_script(shipped("approach-en")[0], recorded) == []
    russian, script = shipped("approach-ru")
    assert len(make_script(russian, recorded)) >= len(script) - 2


def test_digits_alone_are_no_enrollment_however_often_they_are_said():
    book, digits = shipped("approach-en")[0], LANGUAGES["en"].digits("0123456789")[0]
    script = make_script(book, 30 * [digits])
    assert reading_seconds(script) > 180
    assert not {(digit,) for digit in digits}.intersection(said(script))


def test_only_a_word_without_a_pronunciation_is_asked_of_an_enrolled_speaker():
    book = read_phrasebook("direct zagreb\ndirect 北京", "fixes")
    script = make_script(book, said(shipped("approach-en")[1]))
    assert said(script) == [("北京",), ("direct", "北京")]


def test_every_word_can_be_asked_for():
    book, script = shipped("approach-ru")
    assert len(said(make_script(book, every_word=True), "word")) == len(book.words)
    rest = make_script(book, said(script), every_word=True)
    recorded = {word for words in said(script) for word in words}
    assert sorted(prompt.text for prompt in rest) == sorted(set(book.words) - recorded)


def test_the_command_prints_the_same_script_each_time(run_cli):
    printed = run_cli("script", "landing-ru", "--json").stdout
    rows = [json.loads(line) for line in printed.splitlines()]
    expected = make_script(load_phrasebook("landing-ru"))
    assert [(row["kind"], row["text"]) for row in rows] == [(p.kind, p.text) for p in expected]
    assert all(1 <= case <= 11 for row in rows for why in row["why"] for case in why["cases"])
