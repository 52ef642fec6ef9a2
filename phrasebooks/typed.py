"""Typed text as spoken words: digits, codes such as BAW121, and common abbreviations."""

import re
from collections.abc import Iterable, Iterator

from phrasebooks.native.outline import Outline
from phrasebooks.numbers import LANGUAGES, english, wordings
from phrasebooks.text import fold, split_words

Wordings = list[tuple[str, ...]]

_SHORT_FORMS = {
    "en": {
        "nine": "niner", "niner": "nine", "fl": "flight level", "ft": "feet", "kt": "knots",
        "kts": "knots", "rwy": "runway", "hdg": "heading", "center": "centre",
    },
    "ru": {"нуль": "ноль", "м": "метров", "fl": "эшелон", "ils": "илс"},
}  # fmt: skip
_PIECE = re.compile(r"[0-9]+(?:[.,][0-9]+)*|[^0-9_.,-]+")
_SPACED_THOUSANDS = re.compile(r"(?<![\w.,])([0-9]{1,2})\s([0-9]00)\b")
_INITIALS = re.compile(r"\b[^\W\d_](?:\.[^\W\d_]\b)+")
_THOUSANDS = re.compile(r"[0-9]{1,2}[.,][0-9]{3}")


class Typist:
    """Offers, for each typed word, the ways in which it might be spoken."""

    def __init__(self, words: Iterable[str], language: str, outline: Outline) -> None:
        self._spelled = {fold(word): word for word in words}
        self._language = language
        self._others = {key: tuple(said.split()) for key, said in _SHORT_FORMS[language].items()}
        self._others |= {side.lower(): (word,) for side, word in LANGUAGES[language].SIDES.items()}
        for parameter in outline.parameters.values():
            self._others |= {fold(str(code)): ways[0] for code, ways in parameter.names.items()}
        self._kinds = {parameter.kind for parameter in outline.parameters.values()}

    def wordings(self, text: str) -> list[Wordings]:
        """A list for each place in the text, the plainest reading first, in the book's spelling."""
        pieces = list(self._pieces(text))
        places = []
        for i, piece in enumerate(pieces):
            before, after = pieces[i - 1] if i else "", pieces[i + 1 : i + 2]
            alone = not any(map(self._is_number, (before, *after)))
            ways = list(self._ways(piece, before, alone))
            known = [way for way in ways if all(fold(word) in self._spelled for word in way)]
            places.append([self.respell(way) for way in known or ways[-1:]])
        return places

    def respell(self, words: Iterable[str]) -> tuple[str, ...]:
        return tuple(self._spelled.get(fold(word), word) for word in words)

    def _pieces(self, text: str) -> Iterator[str]:
        def join(found: re.Match[str]) -> str:
            return found[0] if found[2] in self._spelled else found[1] + found[2]

        def undot(found: re.Match[str]) -> str:
            word = found[0].replace(".", "")  # I.L.S.
            return word if fold(word) in self._spelled else found[0]

        for word in split_words(_SPACED_THOUSANDS.sub(join, _INITIALS.sub(undot, text))):
            whole = fold(word) in self._spelled or fold(word) in self._others
            yield from [word] if whole else _PIECE.findall(word)

    def _is_number(self, piece: str) -> bool:
        digits = LANGUAGES[self._language].digits("0123456789")[0]
        return piece[:1].isdigit() or piece in (*digits, "nine", LANGUAGES[self._language].DECIMAL)

    def _ways(self, piece: str, before: str, alone: bool) -> Iterator[tuple[str, ...]]:
        """The last way is kept if the book knows none of them."""
        yield (piece,)
        if fold(piece) in self._others and (len(piece) > 1 or self._is_number(before)):
            yield self._others[fold(piece)]
            yield (piece,)
        if before in ("fl", self._others["fl"][-1]) and alone and re.fullmatch("0[0-9]{2}", piece):
            piece = piece[1:]  # FL080 is how a level is written, though not how it is said
        if re.fullmatch(r"[0-9]+(?:[.,][0-9]+)?", piece):
            ways = list(self._number_ways(piece, alone))
            if "niner" not in self._spelled:
                ways = [tuple("nine" if w == english.DIGITS[9] else w for w in way) for way in ways]
            yield from (*ways, ways[0])

    def _number_ways(self, text: str, alone: bool) -> Iterator[tuple[str, ...]]:
        speech = LANGUAGES[self._language]
        whole, _, fraction = text.replace(",", ".").partition(".")
        if fraction:
            head, tail = (next(self._number_ways(part, alone=False)) for part in (whole, fraction))
            yield (*head, speech.DECIMAL, *tail)
            if not _THOUSANDS.fullmatch(text):
                return
            whole += fraction
        if len(whole) <= 3:
            yield from speech.group(whole)
        if len(whole) <= 5 and not whole.startswith("0"):
            for kind in ("plain", "flight-level", "altitude", "speed"):
                yield from wordings(kind, int(whole), self._language)
        if len(whole) == 4:
            yield from speech.pairs(whole)
        yield from speech.digits(whole)
        # A number by itself is a value, even without its leading zeros: heading 90, runway 9.
        if alone and len(whole) <= 3 and self._kinds:
            yield from (speech.group(whole.zfill(width))[0] for width in (2, 3))
