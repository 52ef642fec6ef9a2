"""Users' text files, however they were saved, and the words in them."""

import codecs
import math
import re
import unicodedata
from collections.abc import Sequence
from pathlib import Path

from phrasebooks.errors import InputError, Message

MAX_BYTES = 5 * 2**20

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# Each with the least plausibility a byte of its own text has. Russian words give about -3.
_CODE_PAGES = {"cp1251": -5, "koi8-r": -5, "cp1252": -10, "cp866": -5}
_RUSSIAN_BY_FREQUENCY = "оеаинтсрвлкмдпуяыьгзбчйхжшюцщэфёъ"
_TYPOGRAPHY = "\u00a0«»“”„‘’–—…°№•"
# What Russian spelling avoids, and a wrong code page produces all the time.
_MISREAD = re.compile(
    r"[а-яё][А-ЯЁ]|[A-Za-z][а-яёА-ЯЁ]|[а-яёА-ЯЁ][A-Za-z]|[À-ÿ](?=[À-ÿ])"
    r"|(?i:\b[ьъы]|[аеиоуыэюяй][ьъы]|[бвгджзклмнпрстфхцчшщ]й|[жшчщц][яюэ]|ъ(?![еёюя])"
    r"|[бвгджзклмнпрстфхцчшщ]{5}|[аеиоуыэюя]{3})"
)
_LINE_END = re.compile("\r{1,2}\n|[\r\x0b\x0c\x85\u2028\u2029]")
_CONTROL = re.compile("[\x00-\x08\x0e-\x19\x1b]")
_INVISIBLE = re.compile("[\u00ad\u0300\u0301\u200b-\u200f\u2060\ufeff]")
_WORD = re.compile(r"[^\W_]+(?:(?:['_-]|(?<=\d)[.,](?=\d))[^\W_]+)*")


def read_bytes(path: str | Path, limit: int = MAX_BYTES) -> bytes:
    try:
        with Path(path).open("rb") as file:
            data = file.read(limit + 1)
    except OSError as error:
        raise InputError(Message("the file cannot be read: {0}", error.strerror), path) from error
    check_size(len(data), path, limit)
    return data


def check_size(size: int, file: object = None, limit: int = MAX_BYTES) -> None:
    if size > limit:
        raise InputError(
            Message("the file is larger than the limit of {0} MB", f"{limit / 2**20:.3g}"), file
        )


def read_text(path: str | Path, limit: int = MAX_BYTES) -> str:
    """The text of a file of at most `limit` bytes; see `decode`."""
    return decode(read_bytes(path, limit), path)


def decode(data: bytes, file: object = None, declared: str | None = None) -> str:
    """Text in NFC with "\\n" line ends, from UTF-8, UTF-16 or a Russian or Western code page.

    `declared` is the encoding that the file itself names. Editors save a file anew without touching
    that name, so plain evidence in the bytes overrules it.
    """
    encoding = _unicode_encoding(data) or _code_page(data, declared)
    if encoding is None:
        raise InputError("the encoding of this text is not known; save it in UTF-8", file)
    try:
        text = data.decode(encoding)
    except UnicodeError as error:
        line = data.count(b"\n", 0, getattr(error, "start", 0)) + 1
        raise InputError(
            Message("the text is damaged, or is not all in {0}", encoding), file, line
        ) from error
    if _CONTROL.search(text):
        raise InputError("this is not a text file; save it as plain text in UTF-8", file)
    text = _LINE_END.sub("\n", text.replace("\ufeff", "").rstrip("\x1a"))
    return unicodedata.normalize("NFC", text)


def _unicode_encoding(data: bytes) -> str | None:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    # Without a mark, UTF-16 shows in its high bytes: 0 for Latin letters, 4 for Russian ones.
    even, odd = (half.count(0) + half.count(4) for half in (data[:4096:2], data[1:4096:2]))
    if max(even, odd) > len(data[:4096]) / 4:
        return "utf-16-le" if odd > even else "utf-16-be"
    # A code page is hardly ever valid UTF-8, so a few bad bytes among good ones are damage.
    text = data.decode("utf-8", "ignore")
    bad = len(data) - len(text.encode())
    good = len(text) - len(text.encode("ascii", "ignore"))
    return "utf-8" if good >= 3 * bad else None


def _code_page(data: bytes, declared: str | None) -> str | None:
    """Statistical detectors need more than a few short lines; Russian spelling does not."""
    if declared and declared not in _CODE_PAGES and not declared.startswith(("utf", "ascii")):
        return declared
    first = re.search(rb"[\x80-\xff]", data)
    sample = data[max(0, first.start() - 1) if first else 0 :][:20_000]
    scores = {page: _plausibility(sample.decode(page, "replace")) for page in _CODE_PAGES}
    best = max(scores, key=lambda page: scores[page] + 5 * (page == declared))
    evidence = sum(byte > 127 for byte in sample)
    foreign = evidence > 2 and scores[best] < _CODE_PAGES[best] * evidence
    # A file that is no text at all has its own message.
    return None if foreign and best != declared and b"\0" not in sample else best


def _plausibility(text: str) -> float:
    """Roughly the log probability of the characters outside ASCII."""
    score = -6.0 * len(_MISREAD.findall(text))
    for character in text:
        if character.isascii():
            continue
        rank = _RUSSIAN_BY_FREQUENCY.find(character.lower())
        if rank >= 0:
            score -= 2.2 + rank / 9 + math.log(1.2) * character.isupper()
        elif character in _TYPOGRAPHY:
            score -= 4
        else:
            score -= 7 if "À" <= character <= "ÿ" else 14
    return score


def tidy(text: str) -> str:
    """Without invisible marks, and with the plain apostrophe and hyphen."""
    text = _INVISIBLE.sub("", unicodedata.normalize("NFC", text))
    return text.replace("’", "'").replace("\u2010", "-").replace("\u2011", "-")


def split_words(text: str) -> tuple[str, ...]:
    """The words in lower case, without punctuation."""
    return tuple(_WORD.findall(tidy(text).lower()))


def fold(word: str) -> str:
    """The form in which words are compared: Russian writers use е for ё at will."""
    return word.lower().replace("ё", "е")


def first_few(words: Sequence[str], count: int = 8) -> str:
    """For a message: a list that says when it is cut short."""
    return ", ".join(words[:count]) + (", …" if words[count:] else "")


def has_symbols(text: str) -> bool:
    """Signs such as ★ or &, which stand for words that `split_words` does not give."""
    return any(sign in "&%" or unicodedata.category(sign) in ("So", "Sc") for sign in text)
