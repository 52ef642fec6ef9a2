import random
import unicodedata

import pytest

from phrasebooks import InputError, load_phrasebook
from phrasebooks.loading import phrasebook_text
from phrasebooks.text import decode, read_text, split_words
from tests.phrasebooks.small_books import phrases

FOUR_LINES = "взлёт разрешаю\nждите\nна второй круг\nстоп\n"
ENCODINGS = ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1251", "koi8-r", "cp866"]
HABITS = {
    "clean": str,
    "capitals": str.upper,
    "titles": str.title,
    "windows": lambda text: text.replace("\n", "\r\n\r\n"),
    "old mac": lambda text: text.replace("\n", "\r"),
    "full stops": lambda text: text.replace("\n", ".\n"),
    "hard spaces": lambda text: text.replace(" ", "\u00a0"),
}


@pytest.mark.parametrize("habit", HABITS)
@pytest.mark.parametrize("encoding", ENCODINGS)
def test_four_lines_read_the_same_however_saved(tmp_path, encoding, habit):
    path = tmp_path / "list.txt"
    path.write_bytes(HABITS[habit](FOUR_LINES).encode(encoding))
    assert phrases(load_phrasebook(path)) == sorted(FOUR_LINES.splitlines())


@pytest.mark.parametrize("encoding", ["cp1251", "koi8-r"])
@pytest.mark.parametrize("case", [str.lower, str.upper, str.title])
def test_the_code_page_of_any_four_words_is_found(encoding, case):
    rng, book = random.Random(0), load_phrasebook("approach-ru")
    # The guess rests on Russian spelling, which foreign airlines such as «ютэйр» do not follow.
    airlines = book.outline.parameters["airline"].names.values()
    words = sorted(set(book.words) - {word for ways in airlines for word in ways[0]})
    for _ in range(150):
        text = case("\n".join(rng.sample(words, 4)))
        assert decode(text.encode(encoding)) == text


@pytest.mark.parametrize("habit", HABITS)
def test_a_shipped_book_survives_the_same_habits(tmp_path, habit):
    path = tmp_path / "copy.book"
    path.write_bytes(HABITS[habit](phrasebook_text("area-ru")).encode("cp1251"))
    book, shipped = load_phrasebook(path), load_phrasebook("area-ru")
    assert book.words == shipped.words
    for seed in range(20):
        words = shipped.sample(random.Random(seed))
        assert book.parse(words) == shipped.parse(words)


@pytest.mark.parametrize("encoding", ["cp1252", "cp1251", "koi8-r"])
def test_an_english_hard_space_is_a_space_in_any_code_page(encoding):
    assert split_words(decode("go\u00a0around".encode(encoding))) == ("go", "around")


def test_western_accents_are_not_taken_for_russian():
    assert decode("direct Zürich\ndirect Genève".encode("cp1252")) == "direct Zürich\ndirect Genève"


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        ("上升到高度\n左转航向", "gbk"),
        ("direct 北京\ndirect 上海", "big5"),
        ("上昇してください\n左旋回", "cp932"),
        ("上昇してください\n左旋回", "euc-jp"),
        ("좌선회\n착륙 허가", "cp949"),
        ("direct Łódź\ndirect Gdańsk", "cp1250"),
    ],
)
def test_another_code_page_is_refused_rather_than_garbled(text, encoding):
    with pytest.raises(InputError, match="save it in UTF-8"):
        decode(text.encode(encoding))
    assert decode(text.encode(encoding), declared=encoding) == text


def test_words_lose_case_punctuation_and_stress_marks():
    text = unicodedata.normalize("NFD", "«Взлёт» — разреша\u0301ю, X-ray; don’t 118.1!")
    assert split_words(text) == ("взлёт", "разрешаю", "x-ray", "don't", "118.1")


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"PK\x03\x04\x14\x00 a word processor's file", "not a text file"),
        (b"\xff\xfea\x00b", "damaged"),
        ("взлёт\nждите".encode() + b"\xff", "line 2: the text is damaged"),
        (b"a" * 101, "larger than the limit"),
    ],
)
def test_what_is_no_text_is_refused_with_its_file(tmp_path, data, cause):
    (path := tmp_path / "bad.txt").write_bytes(data)
    with pytest.raises(InputError, match=f"bad.txt.*{cause}"):
        read_text(path, limit=100)


def test_a_missing_book_names_the_shipped_ones(tmp_path):
    with pytest.raises(InputError, match=r"no such file.*approach-en"):
        load_phrasebook("aproach")
    with pytest.raises(InputError, match="cannot be read"):
        load_phrasebook(tmp_path)
