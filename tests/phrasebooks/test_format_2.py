"""Positions, phrases, marks and the names of an exercise."""

import random

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from phrasebooks import Command, InputError, load_phrasebook, read_phrasebook
from phrasebooks.grammar.walking import Walker
from tests.phrasebooks.fuzz import check
from tests.phrasebooks.small_books import paths

APPROACH = "phrasebook 2\nlanguage: en\nposition: approach\n"
MARKED = """phrasebook 2
language: en
mistake slang 3: Use the standard words
mistake grouped_number: Say each digit
list airline: speedbird = BAW, ~rare shamrock = EIN
number level: flight-level 80, 120, ~grouped_number
sounds speedbird: speed bird
group callsign:
    <airline> -> CALLSIGN <airline>
group level:
phrase descend:
    rule: Name the level
    descend (to | ~variant) <level> -> DESCEND <level> FL
    also slang: down <level> | ~typed dive <level>
phrase climb:
    climb <level> -> CLIMB <level> FL
skip: climb
after start: callsign
after callsign: instructions
after instructions: end
"""


def understand(book, text):
    return book.understand(book.spoken(text))


def test_marks_part_the_taught_the_standard_the_heard_and_the_typed():
    book, descent = read_phrasebook(MARKED, "marked"), (Command("BAW", "DESCEND", 80, "FL"),)
    assert " ".join(book.say(descent)) == "speedbird descend to eight zero"
    assert book.parse(book.spoken("speedbird descend 80")) == descent
    assert set(book.heard_words) - set(book.words) == {
        "down",
        "climb",
        "eighty",
        "twenty",
        "hundred",
        "and",
    }
    assert set(book.known_words) - set(book.heard_words) == {"dive"}
    meant = understand(book, "speedbird dive eighty")
    assert (meant.wording, meant.commands) == ("not_standard", descent)
    assert [(d.kind, d.rule, d.phrase) for d in meant.deviations] == [
        ("slang", "Use the standard words.", "descend"),
        ("grouped_number", "Say each digit.", "descend"),
    ]
    untaught = understand(book, "speedbird climb 80")
    assert (untaught.wording, untaught.commands, untaught.untaught) == (
        "not_taught",
        (),
        ("climb",),
    )


@pytest.mark.parametrize(
    ("text", "penalty"),
    [
        ("speedbird descend to eight zero", 0),
        ("shamrock descend eight zero", 1.5),
        ("speedbird down eighty", 5.5),
        ("speedbird climb eight zero", 4),
    ],
)
def test_the_penalties_of_a_heard_phrase_add_up(text, penalty):
    graph = read_phrasebook(MARKED, "marked").heard_graph
    assert graph.penalty[Walker(graph).path([[text.split()]])].sum() == pytest.approx(penalty)


@pytest.mark.parametrize("name", ["tower-en", "area-ru"])
def test_the_heard_graph_is_compact_with_no_dead_end_and_no_negative_penalty(name):
    graph = load_phrasebook(name).heard_graph
    # Two sentences that begin with the same values, in other fields, multiply the arcs.
    assert len(graph.word) < 25_000
    assert (graph.final | (np.diff(graph.first_arc) > 0)).all()
    assert 0 <= graph.penalty.min() <= graph.penalty.max() < 20


def test_a_book_adds_to_its_position_and_chooses_what_it_teaches():
    book = read_phrasebook(
        APPROACH + "list fix: dedin\nskip: hold\nteach: mach\nnumber level: flight-level 500\n"
        "group wings:\n  rock your wings -> ROCK_WINGS\n"
        "group level:\n  get down to <level> -> DESCEND <level> FL\n",
        "ours",
    )
    for text, kinds in {
        "direct dedin": ["DIRECT"],
        "maintain mach 78 rock your wings": ["MACH", "ROCK_WINGS"],
        "get down to 500": ["DESCEND"],
        "hold at cobra": [],
    }.items():
        assert [command.type for command in understand(book, f"BAW1 {text}").commands] == kinds
    assert understand(load_phrasebook("approach-en"), "BAW1 direct dedin") is None


@pytest.mark.parametrize(
    ("meaning", "cause"),
    [
        ("DESCEND <level> KT", "DESCEND cannot be given in KT"),
        ("DECSEND <level> FL", "no aircraft knows the instruction DECSEND"),
        ("DESCEND", "DESCEND needs the field 'value'"),
    ],
)
@pytest.mark.parametrize("version", [1, 2])
def test_a_meaning_that_no_aircraft_could_obey_loads_with_a_warning(version, meaning, cause):
    book = read_phrasebook(
        f"phrasebook {version}\nlanguage: en\nnumber level: flight-level 80\ngroup all:\n"
        f"  up <level> -> CLIMB <level> FL\n  down <level> -> {meaning}\n"
        "after start: all\nafter all: end",
        "ours",
    )
    assert [(warning.line, str(warning.cause)) for warning in book.warnings] == [(6, cause)]
    assert book.parse(book.spoken("down 80"))


@pytest.mark.parametrize(
    ("lines", "line", "cause"),
    [
        ("skip: hlod", 4, "did you mean 'hold'"),
        ("group a:\n  ~sloppy word", 5, "no kind of mistake 'sloppy'"),
        ("group a:\n  also padding: word", 5, "belongs under the sentence"),
        ("group a:\n  go <level> -> CLIMB <level> FL\n  also padding: go on", 6, "says nowhere"),
        ("group a:\nphrase b: towr", 5, "the position must be one of"),
        ("group a:\n  rule: Say it", 5, "belongs under a line 'phrase"),
        ("usual level: 77", 4, "<level> cannot be '77'"),
        ("spelled fix: AB", 4, "A for a letter"),
        ("sounds two words: x", 4, "a respelling is written as"),
        ("number n: plain 1 to 9, ~padding", 4, "cannot be marked 'padding'"),
        ("group level:\n  climb flight level <level> -> DESCEND <level> FL", 5, "two meanings"),
        ("group level:\n  climb level <level> -> DESCEND <level> FL", 5, "two meanings"),
    ],
)
def test_an_error_names_its_line(lines, line, cause):
    with pytest.raises(InputError, match=cause) as caught:
        read_phrasebook(APPROACH + lines, "ours")
    assert caught.value.line == line


def test_a_respelling_keeps_its_stress_mark():
    text = MARKED + "sounds Замок: за\u0301мок,\n   замо\u0301к  # both\n"
    assert read_phrasebook(text, "ours").respellings == {
        "speedbird": ("speed bird",),
        "замок": ("за\u0301мок", "замо\u0301к"),
    }


@pytest.mark.parametrize(
    "resave",
    [str.upper, lambda text: text.replace("\n", "\r\n\r\n"), lambda text: text.replace(" ", " \t")],
)
def test_it_reads_however_it_was_typed(resave):
    clean, saved = (read_phrasebook(text, "marked") for text in (MARKED, resave(MARKED)))
    assert sorted(paths(saved.heard_graph)) == sorted(paths(clean.heard_graph))
    assert saved.known_words == clean.known_words


@settings(max_examples=150)
@given(st.integers())
def test_a_damaged_book_is_read_or_refused(seed):
    rng, pieces = random.Random(seed), MARKED.replace("\n", " \n ").split(" ")
    for _ in range(rng.randint(1, 2)):
        pieces[rng.randrange(3, len(pieces))] = rng.choice([*pieces, ""])
    check(" ".join(pieces).encode())


@pytest.fixture(scope="module")
def prague():
    return load_phrasebook("tower-en").with_names(
        callsigns=["N123AB", "XYZ12", "OK-ABC", "BAW12345"],
        fixes=["OKL", "D123A", "DEDIN"],
        stations=["East Midlands", "Approach"],
        runways=["6", "24L"],
        procedures=["GOLOP2T"],
        spoken={"OKL": "ruzyne"},
        respellings={"ruzyne": ["roo zee nyeh"]},
    )


@pytest.mark.parametrize(
    ("typed", "spoken"),
    [
        ("N123AB report passing DEDIN", "november one two three alfa bravo report passing dedin"),
        ("XYZ12 report passing OKL", "xray yankee zulu one two report passing ruzyne"),
        ("BAW12345 hold position", "speedbird one two three four five hold position"),
        ("BAW1 report passing D123A", "speedbird one report passing delta one two three alfa"),
        ("BAW1 cleared GOLOP2T departure", "speedbird one cleared golop two tango departure"),
        ("BAW1 line up runway 24L", "speedbird one line up runway two four left"),
        (
            "OK-ABC contact East Midlands approach 119.650",
            "oscar kilo alfa bravo charlie contact east midlands approach "
            "one one niner decimal six five zero",
        ),
    ],
)
def test_an_exercise_adds_its_names(prague, typed, spoken):
    meant = understand(prague, typed)
    assert meant.commands[0].callsign == typed.split()[0].replace("-", "")
    assert " ".join(prague.say(meant.commands)) == spoken
    assert Walker(prague.heard_graph).path([[spoken.split()]])


def test_names_that_a_book_has_already_leave_it_as_it_is(prague):
    book = load_phrasebook("tower-en")
    assert book.with_names(callsigns=["BAW1", "GABCD"], fixes=["COBRA"]) is book
    assert prague.respellings["ruzyne"] == ("roo zee nyeh",)
    assert "ruzyne" not in book.words
