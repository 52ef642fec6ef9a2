import shutil
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import espeakng_loader
import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from phrasebooks import load_phrasebook, read_phrasebook, shipped_names
from phrasebooks.pronunciation import (
    bare,
    espeak,
    inventory,
    language_of,
    lexicon,
    phone_class,
    pronounce,
    pronunciation_warnings,
    synthesize,
    synthesize_ways,
)
from phrasebooks.pronunciation.phones import LANGUAGES, language_data, normalize


def said(word, language, *respellings):
    return [" ".join(map(bare, way)) for way in pronounce(word, language, respellings)]


@pytest.mark.parametrize(
    ("word", "language", "ways"),
    [
        ("QNH", "en", ["k j uː ɛ n eɪ tʃ"]),
        ("ils", "en", ["aɪ ɛ l ɛ s"]),
        ("a", "en", ["eɪ", "ə"]),
        ("z", "en", ["z ɛ d", "z iː"]),
        ("niner", "en", ["n aɪ n ɚ", "n aɪ n"]),
        ("take-off", "en", ["t eɪ k ɔː f"]),
        ("o’clock", "en", ["ə k l ɑː k"]),
        ("fire", "en", ["f aɪ ɚ"]),
        ("iv", "en", ["aɪ v iː"]),
        ("ВПП", "ru", ["v e p e p e"]),
        ("в", "ru", ["v", "f"]),
        ("взлет", "ru", ["v z lʲ o t"]),
        ("сорок", "ru", ["s o r ə k"]),
        ("меньше", "ru", ["mʲ e nʲ ʃ ɨ"]),
    ],
)
def test_words_sound_as_they_are_said(word, language, ways):
    assert said(word, language) == ways


@pytest.mark.parametrize(
    ("word", "spoken", "language"),
    [
        ("PR511", "papa romeo five one one", "en"),
        ("dedin1s", "dedin one sierra", "en"),
        ("Málaga", "malaga", "en"),
        ("qnh", "кью эн эйч", "ru"),
        ("sukol", "сукол", "ru"),
    ],
)
def test_names_are_read_as_on_the_radio(word, spoken, language):
    assert said(word, language)[0] == said(spoken, language)[0]


def test_respellings_replace_the_spelling():
    assert said("reims", "en", "rance", "R M S") == ["ɹ æ n s", "ɑː ɹ ɛ m ɛ s"]
    assert said("reims", "en", "★") == said("reims", "en")


@pytest.mark.parametrize("respelling", ["за́мок", "з+амок", "зАмок"])
def test_a_russian_respelling_sets_the_stress(respelling):
    assert pronounce("замок", "ru") == (("z", "ɐ", "m", "ˈo", "k"),)
    assert pronounce("замок", "ru", [respelling]) == (("z", "ˈa", "m", "ə", "k"),)


@pytest.mark.parametrize("word", ["", "★", "a&b", "北京", "привет", "-", "[[a]]", "a" * 500])
def test_symbols_and_other_scripts_have_no_pronunciation(word):
    assert pronounce(word, "en") == ()


def test_the_language_is_known_by_the_script():
    words = ["x-ray", "Взлёт", "北京", "tanгo", "7"]
    assert list(map(language_of, words)) == ["en", "ru", None, None, None]


@settings(max_examples=200, derandomize=True, deadline=None)
@given(
    st.text() | st.text("abehilorstuxy'-1") | st.text("аеёийлнорстъьюя\u0301"),
    st.sampled_from(LANGUAGES),
)
def test_any_text_gives_phones_of_the_inventory_or_nothing(text, language):
    for way in pronounce(text, language):
        assert way and set(map(bare, way)) <= set(inventory(language))


@pytest.mark.parametrize("language", LANGUAGES)
def test_every_listed_word_can_be_said(language):
    data = language_data(language)
    listed = [*data["words"], *data["abbreviations"], *data["letters"], *data["alphabet"].values()]
    for word in listed:
        ways = pronounce(word, language)
        assert ways and all(way and all(map(phone_class, way)) for way in ways), word


@pytest.mark.parametrize("name", shipped_names())
def test_the_shipped_books_give_no_warning(name):
    assert list(map(str, pronunciation_warnings(load_phrasebook(name)))) == []


def test_a_short_word_in_capitals_is_said_by_letters_or_as_a_word():
    ways = lexicon(read_phrasebook("follow the SAS\nfollow the LOTUS jet", "list"))
    assert ways["sas"] == pronounce("s a s", "en") + pronounce("sas", "en")
    assert ways["lotus"] == pronounce("lotus", "en")


def test_threads_do_not_mix_the_languages():
    jobs = 6 * [("tango", "en"), ("танго", "ru")]
    with ThreadPoolExecutor(4) as pool:
        found = list(pool.map(lambda job: espeak.transcribe(*job), jobs))
    assert found == 6 * [espeak.transcribe(*job) for job in jobs[:2]]


def test_a_long_path_with_russian_letters_works(tmp_path):
    data = tmp_path / ("папка" * 20) / "espeak-ng-data"
    shutil.copytree(espeakng_loader.get_data_path(), data, ignore=espeak._other_dictionaries)
    program = (
        "import sys, espeakng_loader; espeakng_loader.get_data_path = lambda: sys.argv[1]\n"
        "from phrasebooks.pronunciation import pronounce; print(len(pronounce('tango', 'en')[0]))"
    )
    assert subprocess.check_output([sys.executable, "-c", program, data], text=True) == "5\n"


def test_speech_follows_the_rate_and_the_respellings():
    def seconds(text, **options):
        samples, rate = synthesize(text, "en", **options)
        assert np.abs(samples).max() > 0.1
        return len(samples) / rate

    assert seconds("direct reims", rate=100) > 1.5 * seconds("direct reims", rate=220, variant="f2")
    assert seconds("reims", respellings={"reims": ["rance champagne"]}) > 1.3 * seconds("reims")


@pytest.mark.parametrize(("word", "language"), [("lufthansa", "en"), ("четыре", "ru")])
def test_a_word_is_spoken_with_the_phones_that_are_expected(word, language, monkeypatch):
    ways, given = pronounce(word, language), []
    assert np.abs(synthesize_ways(ways, language)[0]).max() > 0.1
    monkeypatch.setattr(espeak, "render", lambda text, *_: given.append(text))
    synthesize_ways(ways[:1], language)
    assert normalize(espeak.transcribe(given[0], language), language) == ways[0]
