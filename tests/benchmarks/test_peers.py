"""pocketsphinx takes from us the pronunciations that it lacks."""

import pytest

from benchmarks.peers import Sphinx, sphinx_phones
from phrasebooks import read_phrasebook
from phrasebooks.pronunciation import inventory, pronounce


def test_our_english_phones_map_onto_all_39_of_pocketsphinx():
    assert len(set(sphinx_phones(inventory("en")).split())) == 39
    assert sphinx_phones(pronounce("speedbird", "en")[0]) == "S P IY D B ER D"


def test_it_takes_a_book_with_names_that_its_dictionary_lacks():
    pytest.importorskip("pocketsphinx")
    book = read_phrasebook("public <p> = speedbird direct (dedin | QNH | zorvik);", "names")
    assert Sphinx(book).unknown_words == []
