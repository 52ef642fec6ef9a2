"""Typed text as spoken words: digits, codes such as BAW121, and common abbreviations."""

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from phrasebooks.native.outline import Outline
from phrasebooks.numbers import LANGUAGES, english, wordings
from phrasebooks.numbers.spelling import spell
from phrasebooks.text import fold, split_words, tidy

Wordings = list[tuple[str, ...]]

_SHORT_FORMS = {
    "en": {
        "nine": "niner", "niner": "nine", "fl": "flight level", "ft": "feet", "kt": "knots",
        "kts": "knots", "rwy": "runway", "hdg": "heading", "center": "centre", "tree": "three",
        "fife": "five", "fower": "four", "alpha": "alfa", "juliet": "juliett", "whisky": "whiskey",
        "x-ray": "xray", "takeoff": "take-off", "lineup": "line up", "line-up": "line up",
        "localiser": "localizer", "readback": "read back", "oclock": "o'clock", "nm": "miles",
        "hpa": "hectopascals", "fpm": "feet per minute", "deg": "degrees", "ok": "okay",
        "go-around": "go around", "touch-and-go": "touch and go", "bye-bye": "bye bye",
        "good-bye": "goodbye", "stand-by": "standby", "you're": "you are", "i'll": "i will",
        "that's": "that is", "pan-pan": "pan pan", "re-cleared": "recleared",
        "untill": "until", "straight-in": "straight in", "tschüss": "tschuss",
    },
    "ru": {
        "нуль": "ноль", "м": "метров", "fl": "эшелон", "ils": "илс", "км": "километров",
        "гпа": "гектопаскалей", "уз": "узлов", "фт": "футов", "эп": "эшелон",
    },
}  # fmt: skip
# Words that people also write as two.
_TWO_WORDS = {
    "take off": "take-off", "stand by": "standby", "x ray": "xray", "o clock": "o'clock",
    "good bye": "goodbye", "good by": "goodbye", "down wind": "downwind", "из за": "из-за",
    "touch down": "touchdown",
}  # fmt: skip
_HESITATIONS = frozenset(
    {"uh", "um", "umm", "ah", "ahm", "eh", "er", "erm", "hmm", "э", "эм", "ээ"}
)
# Words that turn a meaning round. None is ever taken for the letters of a name.
_NEVER_SPELLED = frozenset({
    "no", "not", "dont", "don", "do", "never", "cant", "wont", "if", "when", "after", "until",
    "till", "avoid", "delay", "stop", "wait", "later", "maybe", "may", "can", "but", "or",
})  # fmt: skip
_SIDES = frozenset({"left", "right", "влево", "вправо", "разворот"})
_PIECE = re.compile(r"[0-9]+(?:[.,][0-9]+)*|[^0-9_.,-]+")
_SPACED_THOUSANDS = re.compile(r"(?<![\w.,])([0-9]{1,2})\s([0-9]00)\b")
_INITIALS = re.compile(r"\b[^\W\d_](?:\.[^\W\d_]\b)+")
_THOUSANDS = re.compile(r"[0-9]{1,2}[.,][0-9]{3}")
_UNLIKE_A_WORD = re.compile(r"[^aeiouy]*|.*[^aeiouy]{3}")  # such as gcd and gabcd
_LONGEST_BEACON = 3
_REGISTRATION = re.compile(r"[a-z]{1,2}-[a-z]{2,4}")


class _Piece(NamedTuple):
    text: str
    joined: bool = False  # it was typed in one word with others, as AB is in BAW12AB


class Typist:
    """Offers, for each typed word, the ways in which it might be spoken."""

    def __init__(self, words: Iterable[str], language: str, outline: Outline) -> None:
        self._spelled = {fold(word): word for word in words}
        self._language = language
        self._others = {key: tuple(said.split()) for key, said in _SHORT_FORMS[language].items()}
        self._others |= {side.lower(): (word,) for side, word in LANGUAGES[language].SIDES.items()}
        self._codes: dict[str, Wordings] = {}
        for parameter in outline.parameters.values():
            for code, ways in parameter.names.items():
                # A word of the book is itself: "ready" is not the code of "when ready".
                if not (outline.marks and fold(str(code)) in self._spelled):
                    self._codes.setdefault(fold(str(code)), []).append(ways[0])
        fixes = outline.parameters["fix"].names if "fix" in outline.parameters else {}
        self._fixes = {fold(str(code)): ways[0] for code, ways in fixes.items()}
        self._kinds = {parameter.kind for parameter in outline.parameters.values()}
        self._spells = any(parameter.shapes for parameter in outline.parameters.values())
        self._hears_mistakes = bool(outline.marks)

    def wordings(self, text: str, guess_letters: bool = True) -> list[Wordings]:
        """A list for each place in the text, the plainest reading first, in the book's spelling.

        Without `guess_letters`, an unknown word is spelled out only if it is plainly a code.
        """
        pieces = list(self._pieces(text))
        typed = [piece.text for piece in pieces]
        capitals = set() if text.isupper() else {w.lower() for w in re.findall("[A-Z]{2,}", text)}
        places = []
        for i, piece in enumerate(pieces):
            before, after = typed[i - 1] if i else "", typed[i + 1 : i + 2]
            alone = not any(map(self._is_number, (before, *after)))
            ways = list(self._ways(piece.text, before, alone))
            known = [way for way in ways if all(fold(word) in self._spelled for word in way)]
            short = len(piece.text) <= _LONGEST_BEACON or not before
            code = piece.joined or len(piece.text) == 1 or (short and piece.text in capitals)
            if (code or guess_letters) and self._may_be_letters(
                piece, before, piece.text in capitals
            ):
                plain = known or ([] if piece.joined else [(piece.text,)])
                known = [*plain, spell(piece.text, self._language)]
            if piece.text in capitals and (fix := self._fixes.get(piece.text)) and fix not in known:
                known.append(fix)  # MAY is a beacon, though "may" is a word of the book
            places.append([self.respell(way) for way in known or ways[-1:]])
        return places

    def without_hesitations(self, places: list[Wordings]) -> list[Wordings]:
        if not self._hears_mistakes:
            return places
        return [ways for ways in places if ways[0][0] not in _HESITATIONS - self._spelled.keys()]

    def respell(self, words: Iterable[str]) -> tuple[str, ...]:
        return tuple(self._spelled.get(fold(word), word) for word in words)

    def _pieces(self, text: str) -> Iterator[_Piece]:
        def join(found: re.Match[str]) -> str:
            return found[0] if found[2] in self._spelled else found[1] + found[2]

        def undot(found: re.Match[str]) -> str:
            word = found[0].replace(".", "")  # I.L.S.
            return word if fold(word) in self._spelled else found[0]

        words = split_words(_SPACED_THOUSANDS.sub(join, _INITIALS.sub(undot, tidy(text))))
        for word in self._as_one_word(words):
            if any(fold(word) in known for known in (self._spelled, self._others, self._codes)):
                yield _Piece(word)
            elif self._spells and _REGISTRATION.fullmatch(word) and word[:2] not in ("no", "to"):
                yield _Piece(word.replace("-", ""), joined=True)
            else:
                digits = any(sign.isdigit() for sign in word)
                yield from (_Piece(piece, digits) for piece in _PIECE.findall(word))

    def _as_one_word(self, words: Iterable[str]) -> list[str]:
        joined: list[str] = []
        for word in words:
            whole = _TWO_WORDS.get(f"{joined[-1]} {word}", "") if joined else ""
            apart = joined and word in self._spelled and joined[-1] in self._spelled
            if whole in self._spelled and (self._hears_mistakes or not apart):
                joined[-1] = whole
            else:
                joined.append(word)
        return joined

    def _may_be_letters(self, piece: _Piece, before: str, capitals: bool) -> bool:
        """Whether it could be a spelled name. A word taken for one would be a wrong command."""
        text = piece.text
        if not (self._spells and text.isascii() and text.isalpha() and len(text) <= 6):
            return False
        if piece.joined:
            return text != "fl" or self._is_number(before)  # FL70 is no fix
        known = text in self._spelled or (text in self._others and len(text) > 1)
        if text in _NEVER_SPELLED | _HESITATIONS or (known and (len(text) > 1 or not before)):
            return False
        if self._is_number(before):  # here a stray word would change the callsign
            return capitals or (len(text) == 1 and not known)
        return capitals or bool(_UNLIKE_A_WORD.fullmatch(text)) or bool(before and len(text) <= 3)

    def _is_number(self, piece: str) -> bool:
        digits = LANGUAGES[self._language].digits("0123456789")[0]
        others = "nine", "tree", "fife", LANGUAGES[self._language].DECIMAL
        return piece[:1].isdigit() or piece in (*digits, *others)

    def _ways(self, piece: str, before: str, alone: bool) -> Iterator[tuple[str, ...]]:
        """The last way is kept if the book knows none of them."""
        yield (piece,)
        if len(piece) > 1 or self._is_number(before):
            yield from self._codes.get(fold(piece), ())
            if fold(piece) in self._others:
                yield self._others[fold(piece)]
            yield (piece,)
        if before in ("fl", self._others["fl"][-1]) and alone and re.fullmatch("0[0-9]{2}", piece):
            piece = piece[1:]  # FL080 is how a level is written, though not how it is said
        if re.fullmatch(r"[0-9]+(?:[.,][0-9]+)?", piece):
            # "Turn left 20" is no heading of 020.
            ways = list(self._number_ways(piece, alone and not self._may_be_angle(before)))
            if "niner" not in self._spelled:
                ways = [tuple("nine" if w == english.DIGITS[9] else w for w in way) for way in ways]
            yield from (*ways, ways[0])

    def _may_be_angle(self, before: str) -> bool:
        return self._hears_mistakes and before in _SIDES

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
            for kind in ("plain", "flight-level", "altitude", "speed", "miles"):
                yield from wordings(kind, int(whole), self._language)
        if whole in ("10", "11", "12"):
            yield from wordings("clock", int(whole), self._language)
        if len(whole) == 4:
            yield from speech.pairs(whole)
        yield from speech.digits(whole)
        # A number by itself is a value, even without its leading zeros: heading 90, runway 9.
        if alone and len(whole) <= 3 and self._kinds:
            yield from (speech.group(whole.zfill(width))[0] for width in (2, 3))
