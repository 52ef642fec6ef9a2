import json

import soundfile

from phrasebooks import read_phrasebook
from phrasebooks.pronunciation import pronunciation_warnings

BOOK = """phrasebook 1
# The knight and 北京 are here to be warned about.
language: en
list fix: night, red hill = RED, cobra = COBRA, kobra = COBRA,
    北京 = PEK,
    knight, redd hill = READ
group route:
    direct <fix> -> DIRECT <fix>
after start: route
after route: end
"""


def warnings(text):
    found = pronunciation_warnings(read_phrasebook(text, "school"))
    return [(warning.line, *warning.cause.arguments) for warning in found]


def test_names_without_a_sound_or_with_the_same_one_are_named_with_their_lines():
    assert warnings(BOOK) == [(5, "北京"), (6, "knight", "night"), (6, "redd hill", "red hill")]


def test_in_a_plain_list_only_words_in_the_same_place_are_compared():
    text = "go right\ngo nine\ngo write\ngo niner\nsea ahead\ngo see"
    assert warnings(text) == [(3, "write", "right")]


def test_pronounce_prints_and_speaks_what_it_can(run_cli, tmp_path):
    wav = tmp_path / "names.wav"
    printed = run_cli("pronounce", "approach-en", "ILS", "★", "--json", "--wav", wav)
    assert printed.exit_code == 1
    assert [json.loads(line) for line in printed.stdout.splitlines()] == [
        {"word": "ILS", "pronunciations": [["ˈaɪ", "ˈɛ", "l", "ˈɛ", "s"]]},
        {"word": "★", "pronunciations": []},
    ]
    assert "no pronunciation for ★" in printed.stderr
    assert soundfile.info(wav).duration > 0.4
    assert (
        run_cli("pronounce", "approach-en", "reims", "--as", "rance").stdout == "reims: ɹ ˈæ n s\n"
    )


def test_symbols_that_the_reader_leaves_out_are_named():
    book = read_phrasebook("direct tango\ndirect ★\n# 5% of them\ncall P&O", "plain")
    found = [(each.line, str(each.cause)) for each in pronunciation_warnings(book)]
    assert [line for line, _ in found] == [2, 4] and "“P&O”" in found[1][1]


def test_the_line_is_found_in_a_list_that_grows_over_several():
    text = "phrasebook 2\nlanguage: en\nposition: approach\n"
    text += "list fix: rimes, reims\nlist fix: dedin, ★\n"
    assert [each.line for each in pronunciation_warnings(read_phrasebook(text, "mine"))] == [4, 5]
