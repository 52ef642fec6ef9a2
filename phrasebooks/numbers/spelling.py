"""Names that are spelled: letters in the phonetic alphabet, and digits one by one."""

from collections.abc import Iterable
from functools import cache
from string import ascii_uppercase, digits

from phrasebooks.grammar.automaton import Automaton, Budget, Coded, from_patterns, from_phrases
from phrasebooks.grammar.patterns import Reference, Series
from phrasebooks.numbers.kinds import LANGUAGES

LONGEST = 8  # characters, of seven bits each in a code
SPELLED = 1 << 7 * LONGEST  # the code of a spelled name is above this, and a list's own below

_CLASSES = {"A": ascii_uppercase, "9": digits}
_SHAPES = str.maketrans({sign: name for name, signs in _CLASSES.items() for sign in signs})


@cache
def alphabet(language: str) -> dict[str, str]:
    """The word for each capital and each digit."""
    speech = LANGUAGES[language]
    words = (*speech.ALPHABET.split(), *speech.digits(digits)[0])
    return dict(zip(ascii_uppercase + digits, words, strict=True))


def spell(name: str, language: str) -> tuple[str, ...]:
    """PR511 is papa romeo five one one. Signs other than letters and digits are not said."""
    words = alphabet(language)
    return tuple(words[sign] for sign in name.upper() if sign in words)


def shape_of(name: str) -> str:
    """A for each letter and 9 for each digit: PR511 has the shape AA999."""
    return name.translate(_SHAPES)


def signs_of(shape: str) -> list[str]:
    """What can stand at each place of a shape."""
    return [_CLASSES.get(sign, sign) for sign in shape]


def to_code(name: str) -> int:
    """It adds up by characters, so that names of one shape share their nodes."""
    return SPELLED + sum(ord(sign) << 7 * place for place, sign in enumerate(name))


def from_code(code: int) -> str:
    return "".join(chr(code >> 7 * place & 127) for place in range(LONGEST)).rstrip("\0")


def with_spelled(names: Automaton, shapes: Iterable[str], language: str, more: int) -> Automaton:
    """These names, and all of these shapes as well, whose codes are `more` higher."""
    rules = {"names": Coded(names)}
    patterns = [(Series((Reference("names", 0),)), rules, 0)] * bool(names.nodes[names.start].arcs)
    for shape in shapes:
        places = [(place, sign) for place, sign in enumerate(shape) if sign in _CLASSES]
        for place, sign in places:
            rules.setdefault(f"{sign}{place}", Coded(_signs(sign, language), 1 << 7 * place))
        series = Series(tuple(Reference(f"{sign}{place}", 0) for place, sign in places))
        spaces = to_code("".join("\0" if sign in _CLASSES else sign for sign in shape))
        patterns.append((series, rules, spaces + more))
    return from_patterns(patterns, Budget())


@cache
def _signs(name: str, language: str) -> Automaton:
    return from_phrases(((alphabet(language)[sign],), ord(sign)) for sign in _CLASSES[name])
