from itertools import product

import pytest

from phrasebooks.numbers import read_number, russian, say_number, wordings

SPOKEN = [
    ("flight-level", 80, "eight zero", "восемьдесят"),
    ("flight-level", 110, "one one zero", "сто десять"),
    ("heading", 80, "zero eight zero", "ноль восемьдесят"),
    ("heading", 5, "zero zero five", "ноль ноль пять"),
    ("altitude", 3400, "three thousand four hundred", "три тысячи четыреста"),
    ("altitude", 1200, "one thousand two hundred", "тысяча двести"),
    ("altitude", 2000, "two thousand", "две тысячи"),
    ("altitude", 10000, "one zero thousand", "десять тысяч"),
    ("altitude", 21000, "two one thousand", "двадцать одна тысяча"),
    ("pressure", 1013, "one zero one three", "тысяча тринадцать"),
    ("speed", 250, "two five zero", "двухсот пятидесяти"),
    ("speed", 195, "one niner five", "ста девяноста пяти"),
    ("speed", 315, "three one five", "трёхсот пятнадцати"),
    ("frequency", 133.6, "one three three decimal six", "сто тридцать три запятая шесть"),
    (
        "frequency",
        118.05,
        "one one eight decimal zero five zero",
        "сто восемнадцать запятая ноль пятьдесят",
    ),
    ("squawk", "0421", "zero four two one", "ноль четыре двадцать один"),
    ("flight-number", "311", "three one one", "триста одиннадцать"),
    ("flight-number", "9321", "niner three two one", "девяносто три двадцать один"),
    ("runway", "09L", "zero niner left", "ноль девять левая"),
]


@pytest.mark.parametrize(("kind", "value", "en", "ru"), SPOKEN)
def test_both_ways_in_both_languages(kind, value, en, ru):
    for language, text in (("en", en), ("ru", ru)):
        assert " ".join(say_number(kind, value, language)) == text
        for words in wordings(kind, value, language):
            assert read_number(kind, words, language) == value


def test_the_five_class_table_admits_exactly_0_to_999():
    admitted = list(russian.admitted())
    assert len(russian.CLASSES) == 5
    assert sorted(value for _, value in admitted) == list(range(1000))
    vocabulary = [word for words in russian.CLASSES.values() for word in words]
    runs = (run for length in (1, 2, 3) for run in product(vocabulary, repeat=length))
    read = {run: read_number("flight-level", run, "ru") for run in runs}
    assert {run: value for run, value in read.items() if value} == {w: v for w, v in admitted if v}


@pytest.mark.parametrize("language", ["en", "ru"])
def test_every_flight_number_is_read_back(language):
    for text in ("".join(d) for n in range(1, 5) for d in product("0123456789", repeat=n)):
        words = say_number("flight-number", text, language)
        assert read_number("flight-number", words, language) == text


@pytest.mark.parametrize(
    ("kind", "language", "text"),
    [
        ("heading", "en", "three seven zero"),
        ("heading", "en", "zero zero zero"),
        ("heading", "en", "niner zero"),
        ("heading", "ru", "восемьдесят"),
        ("flight-level", "en", "zero eight zero"),
        ("squawk", "en", "one two three eight"),
        ("squawk", "ru", "восемнадцать ноль ноль"),
        ("squawk", "en", "one two three"),
        ("altitude", "ru", "два тысячи"),
        ("speed", "ru", "двести пятьдесят"),
        ("runway", "en", "three seven"),
    ],
)
def test_what_cannot_exist_or_is_said_wrongly_has_no_value(kind, language, text):
    assert read_number(kind, text.split(), language) is None
