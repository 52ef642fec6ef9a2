import csv
import io

import pytest
from hypothesis import given
from hypothesis import strategies as st

from phrasebooks.errors import InputError
from training.recordings.lists import parse_list, read_list

ROWS = [("takes/1.wav", "набор"), ("takes/2.wav", "эшелон сто")]


def pairs(text):
    return [(row.path, row.text) for row in parse_list(text)]


@pytest.mark.parametrize(
    "text",
    [
        "path\ttext\ntakes/1.wav\tнабор\ntakes/2.wav\tэшелон сто",
        "Path;Text\r\ntakes\\1.wav;набор\r\n;\r\ntakes\\2.wav;эшелон\u00a0сто\r\n",
        '"path", "text"\r"takes/1.wav", "набор"\r"takes/2.wav", "эшелон\nсто"\r',
        "sep=;\nClass of May, first day;;\n\ntext;who;path\nнабор;A;takes/1.wav\n"
        "эшелон сто;B;takes/2.wav\n",
        "\tpath\ttext\t\n\ttakes/1.wav\t набор \t\n# later\n\ttakes/2.wav\tэшелон  сто\n",
        "takes/1.wav\tнабор\ntakes/2.wav\tэшелон сто\n",
        "Файл;Текст\ntakes/1.wav;набор\ntakes/2.wav;эшелон сто\n",
        "path,text\ntakes/1.wav,набор\npath,text\ntakes/2.wav,эшелон сто\n",
    ],
    ids=["clean", "excel", "quoted", "title", "padded", "no header", "own header", "joined"],
)
def test_lists_read_alike_however_they_were_saved(text):
    assert pairs(text) == ROWS


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1251", "koi8-r"])
def test_a_short_list_reads_in_any_encoding(tmp_path, encoding):
    text = "path\ttext\r\n" + "".join(f"{path}\t{words}\r\n" for path, words in ROWS)
    (tmp_path / "list.tsv").write_bytes(text.encode(encoding))
    read = [(row.path, row.text) for row in read_list(tmp_path / "list.tsv")]
    assert read == [(tmp_path / path, words) for path, words in ROWS]


def test_commas_in_the_text_need_no_quotes():
    assert pairs("path,text\n1.wav,climb, now") == [("1.wav", "climb, now")]
    assert pairs("1.wav\tclimb, now; please") == [("1.wav", "climb, now; please")]


def test_paths_are_found_in_another_case(tmp_path):
    (tmp_path / "Takes").mkdir()
    (tmp_path / "Takes" / "One.WAV").touch()
    (tmp_path / "list.tsv").write_text("path\ttext\ntakes\\one.wav\tone\n")
    assert read_list(tmp_path / "list.tsv")[0].path.is_file()


@pytest.mark.parametrize(
    ("text", "line", "cause"),
    [
        ("\n\n", None, "empty"),
        ("path\ttext\n", None, "no recordings"),
        ("1.wav one\n2.wav\ttwo\n", 1, "columns"),
        ("path\ttext\n\n1.wav\t...\n", 3, "no text"),
        ("path\ttext\n1.wav\tone\n\ttwo\n", 3, "no path"),
        ("path\ttext\n1.wav\tone\ttwo\n", 2, "more columns"),
        ('path\ttext\n1.wav\t"one\n2.wav\ttwo"\n', 2, "not closed"),
        ('path\ttext\n1.wav\tone\n2.wav\t"two', 3, "not closed"),
        ("path\ttext\n1.wav\t" + "one " * 1000, 2, "limit"),
        ("path\ttext\n1.wav\t" + "o" * 200_000, 2, "too long"),
    ],
    ids=range(10),
)
def test_a_bad_list_gets_its_line_and_cause(text, line, cause):
    with pytest.raises(InputError, match=cause) as refusal:
        parse_list(text, "list.tsv")
    assert (refusal.value.file, refusal.value.line) == ("list.tsv", line)


CELL = st.from_regex(r'[aя][aя,;"]{0,5}( [aя]{1,3})?', fullmatch=True)


@given(st.lists(st.tuples(CELL, CELL), min_size=1, max_size=4), st.sampled_from("\t;,"))
def test_what_a_spreadsheet_writes_reads_back(rows, delimiter):
    file = io.StringIO()
    csv.writer(file, delimiter=delimiter).writerows([("path", "text"), *rows])
    assert pairs(file.getvalue()) == rows
