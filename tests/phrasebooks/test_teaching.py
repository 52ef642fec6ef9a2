import random
from pathlib import Path

import pytest

from phrasebooks import Command, InputError, load_phrasebook, read_phrasebook
from phrasebooks.teaching import NewPhrase, with_name, with_phrase, with_taught

SCHOOL = Path(__file__).parents[1] / "released" / "0.1.0" / "school.book"


@pytest.fixture
def book():
    return load_phrasebook("approach-en")


def understood(text, said):
    book = read_phrasebook(text, "mine")
    return book.understand(book.spoken(said))


def test_a_tick_teaches_a_phrase_and_replaces_the_earlier_tick(book):
    text = with_taught(with_taught(book.source, ["go-around"], False), ["go-around"], True)
    assert text == book.source + "teach: go-around\n"
    assert understood(text, "BAW1 go around").commands == (Command("BAW1", "GO_AROUND"),)


def test_a_new_wording_takes_other_values_and_is_not_the_model_answer(book):
    text = with_phrase(book, NewPhrase("Steer port 270", "turn left heading 270"))
    grown = read_phrasebook(text, "mine")
    commands = grown.parse(grown.spoken("DLH4 steer port 095 descend FL80"))
    assert commands[0] == Command("DLH4", "HEADING", 95, "DEG", "LEFT")
    assert grown.say(commands) == book.say(commands)


def test_a_wording_may_be_added_as_one_to_correct(book):
    new = NewPhrase("make for tango", "proceed direct TANGO", standard=False)
    meant = understood(with_phrase(book, new), "BAW1 make for cobra")
    assert (meant.wording, meant.commands) == (
        "not_standard",
        (Command("BAW1", "DIRECT", "COBRA"),),
    )


def test_a_value_that_is_not_in_the_words_is_fixed(book):
    text = with_phrase(book, NewPhrase("squawk emergency", "squawk 7700"))
    (command,) = understood(text, "BAW1 squawk emergency").commands
    assert (command.type, str(command.value)) == ("SQUAWK", "7700")


def test_a_phrase_that_the_book_only_listens_for_can_be_added(book):
    text = with_phrase(book, NewPhrase("squawk standby"))
    assert understood(text, "BAW1 squawk standby").commands == (Command("BAW1", "REMARK"),)


def test_a_phrase_that_is_only_typed_does_not_lose_its_meaning_to_a_remark(book):
    with pytest.raises(InputError, match="has this phrase already"):
        with_phrase(book, NewPhrase("immediately descend FL80"))


def test_what_is_typed_in_a_form_stays_text(book):
    rule = "See #4: [local] <orders> -> X,\nskip: climb,"
    grown = read_phrasebook(with_phrase(book, NewPhrase("rock (your) wings|#", "", rule)), "mine")
    assert grown.phrases["rock-your-wings"].rule == "See №4: [local] <orders> -> X, skip: climb."
    assert grown.phrases["climb"].taught
    assert grown.parse(grown.spoken("BAW1 rock your wings")) == (Command("BAW1", "REMARK"),)


def test_a_format_1_book_takes_a_phrase_and_keeps_its_own():
    old = load_phrasebook(SCHOOL)
    grown = read_phrasebook(with_phrase(old, NewPhrase("rock your wings")), "school")
    rng = random.Random(1)
    for words in (old.sample(rng) for _ in range(50)):
        assert grown.parse(words) == old.parse(words)
    callsign = f"{old.values('airline')[0]}1"
    assert grown.parse(grown.spoken(f"{callsign} rock your wings"))[0].type == "REMARK"


@pytest.mark.parametrize(
    ("new", "cause"),
    [
        (NewPhrase(" ?! "), "from 1 to 20 words"),
        (NewPhrase("descend FL80"), "has this phrase already"),
        (NewPhrase("go around"), "tick it in the list"),
        (NewPhrase("sink 80", "plummet FL80"), "standard phrase of this book"),
        (NewPhrase("right heading 250", "turn left heading 250"), "has two meanings"),
    ],
)
def test_a_phrase_that_cannot_be_added_gets_one_sentence(book, new, cause):
    with pytest.raises(InputError, match=cause) as caught:
        with_phrase(book, new)
    assert caught.value.line is None


def test_a_name_is_added_with_its_code():
    text = with_name(load_phrasebook("approach-ru"), "airline", "Северный ветер-два", "xwz")
    assert understood(text, "XWZ12 опознаны").callsigns == ("XWZ12",)
    assert understood(text, "северный ветер-два двенадцать опознаны").callsigns == ("XWZ12",)


@pytest.mark.parametrize(
    ("kind", "said", "code", "cause"),
    [
        ("fix", "", "", "in words"),
        ("fix", "dedin", "A, B", "one word"),
        ("airline", "big jet", "", "three Latin letters"),
        ("airline", "Speedbird", "XYZ", "already, for BAW"),
    ],
)
def test_a_name_that_cannot_be_added_gets_one_sentence(book, kind, said, code, cause):
    with pytest.raises(InputError, match=cause):
        with_name(book, kind, said, code)
