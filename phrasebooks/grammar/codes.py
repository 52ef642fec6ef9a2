"""How the code of a phrase holds its wording beside its meaning.

The low bits are the meaning. Above them come the number of the phrase, a count for each kind of
mark, and on top the penalty, so that the smaller of two codes with one meaning is the likelier
wording. A single arc holds a difference of codes, in which any part may be negative.
"""

MAX_MARKS = 40
MAX_PARAMETERS = 14  # of 64 bits each, in the meaning of a marked phrase

_MEANING = 1 << 1024
_PHRASES = 1 << 32
_COUNTS = 1 << 8
_PENALTY = _MEANING * _PHRASES * _COUNTS ** (MAX_MARKS + 1)
_HALF_PENALTY_BITS = _PENALTY.bit_length() - 2
_TENTHS = 10


def mark_code(number: int, penalty: float) -> int:
    return _MEANING * _PHRASES * _COUNTS**number + round(penalty * _TENTHS) * _PENALTY


def phrase_code(number: int) -> int:
    return _MEANING * number


def same_meaning(code: int, other: int) -> bool:
    return not (code - other) & (_MEANING - 1)


def meaning_of(code: int) -> int:
    return ((code + (_MEANING >> 1)) & (_MEANING - 1)) - (_MEANING >> 1)


def penalty_of(code: int) -> float:
    return ((code >> _HALF_PENALTY_BITS) + 1 >> 1) / _TENTHS  # to the nearest


def wording_of(code: int) -> tuple[int, list[int]]:
    """The number of a whole phrase, and the numbers of its marks."""
    counts, phrase = divmod(code // _MEANING, _PHRASES)
    return phrase, [n for n in range(MAX_MARKS) if counts // _COUNTS**n % _COUNTS]
