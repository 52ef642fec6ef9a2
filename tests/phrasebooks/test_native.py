"""The format that instructors write."""

import random
import re
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from phrasebooks import Command, InputError, read_phrasebook
from phrasebooks.editing import with_follow_table
from phrasebooks.grammar.automaton import Budget
from phrasebooks.native.reader import read_outline
from phrasebooks.statistics.summary import count_phrases
from tests.phrasebooks.small_books import CORRECTED, SMALL, one_group, paths, phrases


def commands(book, text):
    return book.parse(book.spoken(text))


def test_groups_follow_the_table_and_never_come_twice():
    book = read_phrasebook(SMALL, "small")
    assert commands(
        book, "air france two heading 090 turn left ascend flight level one hundred"
    ) == (
        Command("AFR2", "HEADING", 90, "DEG", "LEFT"),
        Command("AFR2", "CLIMB", 100, "FL"),
    )
    for wrong in ("BAW1", "continue", "BAW1 continue climb FL100 continue", "BAW1 climb FL120"):
        assert commands(book, wrong) is None


def test_the_count_equals_the_enumeration():
    book = read_phrasebook(SMALL, "small")
    assert count_phrases(book) == len(set(phrases(book))) == 4 * (12 + 3 + 2 * 12 * 3)
    assert count_phrases(read_phrasebook(CORRECTED, "corrected")) is None


def test_keys_are_equal_exactly_when_meanings_are():
    book = read_phrasebook(SMALL, "small")
    pairs = {(key, book.meaning(words)) for words, key in paths(book.graph)}
    assert len(pairs) == len({key for key, _ in pairs}) == len({meaning for _, meaning in pairs})
    assert len(pairs) == 4 * (2 + 2 + 4)


def test_repairs_never_give_two_meanings_one_key():
    book = read_phrasebook(CORRECTED, "corrected")
    pairs = {(key, book.meaning(words)) for words, key in paths(book.graph, longest=17)}
    assert len(pairs) == len({key for key, _ in pairs}) > 100


def test_a_joined_run_is_a_unit_that_prints_as_its_words():
    book = read_phrasebook(SMALL, "small")
    assert book.units == (("flight", "level"),)
    assert {"flight", "level"} <= set(book.words)


def test_six_free_slots_are_not_expanded():
    slots = ["a1|a2", "b1|b2|b3|b4", "c1|c2|c3|c4|c5|c6", "d1|d2|d3", "e1|e2|e3", "<n>"]
    book = one_group("{" + "; ".join(slots) + "} -> DO <n>", head="number n: plain 1 to 6")
    assert count_phrases(book) == 1_866_240
    assert len(book.graph.final) == 2**6
    assert book.parse(["e3", "four", "a1", "d2", "c6", "b1"]) == (Command(None, "DO", 4),)
    assert book.parse(["e3", "four", "a1", "d2", "c6", "a2"]) is None


def test_a_sentence_may_give_several_commands_and_leave_one_out():
    book = one_group(
        "{[heading <h>]; speed <s>} -> HEADING <h> DEG; SPEED <s> KT",
        "orbit <side> -> ORBIT qualifier=<side>",
        "runway <r> -> LAND <r>",
        head="number h: heading 10 to 30 step 10\nnumber s: speed 200\nlist side: left, right\n"
        "number r: runway 9, 27L",
    )
    speed = Command(None, "SPEED", 200, "KT")
    assert commands(book, "speed 200 heading 020") == (Command(None, "HEADING", 20, "DEG"), speed)
    assert commands(book, "speed 200") == (speed,)
    assert commands(book, "orbit left") == (Command(None, "ORBIT", qualifier="LEFT"),)
    assert commands(book, "runway 27L") == (Command(None, "LAND", "27L"),)
    assert book.say([speed]) == ("speed", "two", "zero", "zero")
    assert book.values("r") == ("09", "27L")


@pytest.mark.parametrize(
    ("old", "new", "line", "cause"),
    [
        ("phrasebook 1", "phrasebook 3", 1, "versions 1 and 2 of the format, not 3"),
        ("phrasebook 1\n", "\n", 2, "first line must be"),
        ("language: en", "language: de", 2, "en or ru"),
        ("= AFR", "= AFR, speedbird = SHT", 3, "two codes"),
        ("plain 1 to 2", "plane 1 to 2", 4, "not a kind of number"),
        ("plain 1 to 2", "plain 2 to 1", 4, "must go upwards"),
        ("heading 90", "heading 10 to 370", 6, "heading 370 cannot exist"),
        ("climb | ascend", "climb | again <up>", 7, "<up> refers to itself"),
        ("part up", "part level", 7, "already in use"),
        ("[to]", "[to", 12, "'\\[' is never closed"),
        ("<up> [to]", "<upp> [to]", 12, "<upp>; did you mean 'up'"),
        ("CLIMB <level>", "CLIMB <flight>", 12, "<flight>, which the sentence says nowhere"),
        ("<level> -> CLIMB", "<level> <level> -> CLIMB", 12, "says twice"),
        ("continue ->", "[continue] ->", 15, "not optional"),
        ("continue ->", "continue =", 15, "a meaning comes after '->'"),
        ("-> KEEP_HEADING", "-> CORRECTION", 14, "can hold nothing else"),
        ("continue ->", "turn left heading zero niner zero ->", 15, "niner zero' has two meanings"),
        (
            "callsign: level, heading",
            "callsign: levle",
            18,
            "no group 'levle'; did you mean 'level'",
        ),
        ("after start: callsign", "after start: level", 9, "'callsign' can never be reached"),
        ("heading, end", "heading", 9, "can never end"),
        ("group heading:", "grop heading:", 13, "a line with a colon starts with"),
    ],
)
def test_a_fault_gets_its_file_line_and_cause(old, new, line, cause):
    with pytest.raises(InputError, match=cause) as caught:
        read_phrasebook(SMALL.replace(old, new), "my.book")
    assert (caught.value.file, caught.value.line) == ("my.book", line)


def test_a_sample_finds_the_way_past_dead_ends():
    groups = "".join(f"group g{i}: w{i}\nafter g{i}: g0, g{i + 1}\n" for i in range(30))
    text = f"phrasebook 1\nlanguage: en\n{groups}group g30: x\nafter start: g0\nafter g30: end"
    book = read_phrasebook(text, "chain")
    assert len(book.sample(random.Random(0))) == 31


@settings(max_examples=60, derandomize=True, deadline=None)
@given(st.sets(st.tuples(st.integers(0, 5), st.integers(0, 5))))
def test_any_follow_table_can_be_written_back(ticks):
    text = CORRECTED.replace("after start: callsign", "after start: callsign  # keep me")
    firsts = list(read_outline(text, Budget()).follows)
    seconds = [*firsts[1:], "end"]
    follows = {
        a: tuple(
            b for j, b in enumerate(seconds) if (i, j) in ticks and a != b and (i, j) != (0, 5)
        )
        for i, a in enumerate(firsts)
    }
    edited = with_follow_table(text, follows)
    assert read_outline(edited, Budget()).follows == follows
    assert edited.startswith(text[: text.index("after")]) and "# keep me" in edited


def test_the_examples_in_the_manual_work():
    manual = (Path(__file__).parents[2] / "docs" / "phrasebooks.md").read_text(encoding="utf-8")
    texts = re.findall(r"```\n(phrasebook 2.*?)```", manual, re.DOTALL)
    changed, book = (read_phrasebook(text, "manual") for text in texts)
    told = commands(changed, "BAW121 proceed direct dedin rock your wings")
    assert [command.type for command in told] == ["DIRECT", "ROCK_WINGS"]
    assert commands(book, "BAW121 climb FL80 correction climb FL90") == (
        Command("BAW121", "CLIMB", 90, "FL"),
    )
