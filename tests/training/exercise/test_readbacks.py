"""Readbacks and drill situations for all that the shipped books teach, in both languages."""

import random
import re

import pytest

from phrasebooks import load_phrasebook
from phrasebooks.diagnosis.numerals import digits_of, split_numbers
from phrasebooks.instructions import TYPES
from phrasebooks.teaching import example_commands
from phrasebooks.text import split_words
from training.exercise.pilots.wording import PilotWording

ABBREVIATIONS = re.compile("QNH|ILS|RNP|SID|STAR")
# "Wilco" answers a request for a report, and information is only acknowledged.
NOT_READ_BACK = ("information", "talk", "report")


def numbers_in(words):
    return {digits_of(piece) for piece in split_numbers(words)} - {None}


@pytest.mark.parametrize("language", ["en", "ru"])
@pytest.mark.parametrize("position", ["tower", "approach", "area"])
def test_a_readback_holds_each_number_and_can_be_spoken_as_it_is(position, language):
    book, rng = load_phrasebook(f"{position}-{language}"), random.Random(1)
    drawn = [command for _ in range(800) for command in book.parse(book.sample(rng))]
    commands = [command for command in (*example_commands(book), *drawn) if command.callsign]
    assert {command.type for command in commands} == book.types
    for command in commands:
        text = PilotWording(book).readback([command])
        unspoken = "[0-9A-Z{}_]" if language == "en" else "[0-9A-Za-z{}_]"
        assert not re.search(unspoken, ABBREVIATIONS.sub("", text)[1:].replace("qnh", "")), text
        if TYPES[command.type].subject not in NOT_READ_BACK:
            spoken = [word for part in text.split(",") for word in (*split_words(part), ",")]
            assert numbers_in(book.say_command(command)) <= numbers_in(spoken), text


@pytest.mark.parametrize(
    ("name", "said", "readback"),
    [
        ("approach-en", "contact tower 121.75", "Tower one two one decimal seven five zero"),
        ("approach-en", "contact tower 118.100", "Tower one one eight decimal one"),
        ("approach-en", "squawk seven zero zero zero", "Squawk seven thousand"),
        ("area-en", "cleared TANGO 1A arrival", "Cleared tango one alfa arrival"),
        ("tower-en", "vacate via B2", "Vacating via bravo two"),
        ("approach-ru", "снижайтесь 3000 футов", "Снижаюсь три тысячи футов"),
        ("tower-ru", "освобождайте по B", "Освобождаю по браво"),
    ],
)
def test_a_readback_is_standard(name, said, readback):
    book = load_phrasebook(name)
    commands = book.understand(book.spoken(f"AFL1 {said}")).commands
    assert PilotWording(book).readback(commands).rpartition(",")[0] == readback
