import json
from itertools import pairwise

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from phrasebooks import load_phrasebook, read_phrasebook, shipped_names
from training.enrollment.cases import NON_FINAL, contrast, word_positions
from training.enrollment.letters import load_letter_groups
from training.enrollment.script import make_script, reading_seconds


def check_script(book, script):
    kinds = [prompt.kind for prompt in script]
    assert kinds == sorted(kinds, key=["word", "phrase", "command"].index)
    assert [prompt.text for prompt in script if prompt.kind == "word"] == list(book.words)
    joined = {word for prompt in script for word in prompt.words[:-1]}
    assert joined >= {word for word, at in word_positions(book.graph).items() if at & NON_FINAL}
    for prompt in script:
        assert prompt.serves
        assert prompt.kind != "phrase" or len(prompt.words) in (2, 3)
        assert prompt.kind != "command" or book.parse(prompt.words) is not None


@pytest.mark.parametrize("name", shipped_names())
def test_a_shipped_book_is_covered_in_time(name):
    book = load_phrasebook(name)
    script = make_script(book)
    check_script(book, script)
    assert reading_seconds(script) <= (300 if name == "approach-en" else 420)


@settings(max_examples=25)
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
    check_script(book, make_script(book))


def test_the_joints_of_made_up_phrases_contrast():
    book, letters = load_phrasebook("approach-en"), load_letter_groups()
    runs = {joint for run in book.units for joint in pairwise(run)}
    joints = {j for p in make_script(book) if p.kind == "phrase" for j in pairwise(p.words)}
    assert len(joints) > 30
    assert all(contrast(letters.end(a), letters.start(b)) for a, b in joints - runs)


def test_a_second_book_asks_only_for_what_is_missing():
    first, second = load_phrasebook("approach-en"), load_phrasebook("landing-en")
    recorded = [prompt.words for prompt in make_script(first)]
    script = make_script(second, recorded)
    new = set(second.words) - set(first.words)
    assert {prompt.text for prompt in script if prompt.kind == "word"} == new
    assert all(new.intersection(prompt.words) for prompt in script)
    assert reading_seconds(script) < 60
    assert make_script(first, recorded) == []


def test_the_command_prints_the_same_script_each_time(run_cli):
    printed = run_cli("script", "landing-ru", "--json").stdout
    rows = [json.loads(line) for line in printed.splitlines()]
    expected = make_script(load_phrasebook("landing-ru"))
    assert [(row["kind"], row["text"]) for row in rows] == [(p.kind, p.text) for p in expected]
    assert all(1 <= case <= 11 for row in rows for why in row["why"] for case in why["cases"])
