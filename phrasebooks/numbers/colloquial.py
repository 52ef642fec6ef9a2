"""Ways to say a number that a pilot understands and an instructor corrects.

Each is named by its kind of mistake. A book chooses those that it listens for, number by number.
"""

from collections.abc import Mapping

from phrasebooks.grammar.automaton import Arc, Automaton, Node
from phrasebooks.numbers import english
from phrasebooks.numbers.kinds import LANGUAGES, Value, Wordings

GROUPED = "grouped_number"  # one eighty
DIGIT_BY_DIGIT = "digit_by_digit"  # два семь ноль; four zero zero zero feet
ZERO_DROPPED = "leading_zero_dropped"  # heading niner zero
ZERO_ADDED = "leading_zero_added"  # flight level zero eight zero
DECIMAL_LEFT_OUT = "decimal_left_out"  # one one eight one
POINT = "point_for_decimal"
OH = "oh_for_zero"
DOUBLED = "double_or_triple"  # triple five
FORMS = (GROUPED, DIGIT_BY_DIGIT, ZERO_DROPPED, ZERO_ADDED, DECIMAL_LEFT_OUT, POINT, OH, DOUBLED)

TEENS = (
    "ten", "eleven", "twelve", "thirteen", "fourteen", "fifteen", "sixteen", "seventeen",
    "eighteen", "nineteen",
)  # fmt: skip
TENS = ("twenty", "thirty", "forty", "fifty", "sixty", "seventy", "eighty", "ninety")
_OTHER_WORDS = {OH: {"zero": "oh"}, POINT: {"decimal": "point", "запятая": "точка"}}
_REPEATS = ("double", "triple")


def wordings(form: str, kind: str, value: Value, language: str) -> Wordings:
    """How the value is said in this form; not at all, if the form does not bear on it."""
    speech = LANGUAGES[language]
    text = f"{value:03}" if kind == "heading" else str(value).rstrip("LCR")
    ways: Wordings = []
    if form == GROUPED and language == "en":
        ways = _grouped_altitude(int(value)) if kind == "altitude" else grouped(text)
    elif form == DIGIT_BY_DIGIT:
        ways = speech.digits(text)
    elif form == ZERO_DROPPED and text.startswith("0"):
        ways = speech.group(text.lstrip("0"))
    elif form == ZERO_ADDED and len(text) == 2:
        ways = speech.group("0" + text)
    side = speech.SIDES.get(str(value)[-1])
    return [(*words, side) for words in ways] if side else ways


def grouped(text: str) -> Wordings:
    """Digits as they are said in everyday English: 180 is one eighty, or one hundred and eighty."""
    ways = in_pairs(text)
    if len(text) == 3 and text[0] != "0":
        first = english.DIGITS[int(text[0])], "hundred"
        ways += [(*first, *link, *rest) for rest in in_pairs(text[1:]) for link in ((), ("and",))]
    return ways


def in_pairs(text: str) -> Wordings:
    if len(text) > 2:
        heads = english.digits(text[0]) if len(text) == 3 else in_pairs(text[:-2])
        ways = [head + tail for head in heads for tail in last_pair(text[-2:])]
        return [words for words in ways if words not in english.digits(text)]
    tens, units = divmod(int(text), 10)
    if tens < 2:
        return [(TEENS[units],)] * tens
    return [(TENS[tens - 2], english.DIGITS[units])[: 2 if units else 1]]


def last_pair(text: str) -> Wordings:
    """The two digits that end a longer number."""
    return [("hundred",)] if text == "00" else in_pairs(text) or english.digits(text)


def _grouped_altitude(height: int) -> Wordings:
    """Eleven thousand, and fifteen hundred."""
    count, word = (height // 100, "hundred") if height % 1000 else (height // 1000, "thousand")
    return [] if height % 100 or count > 99 else [(*words, word) for words in in_pairs(str(count))]


def with_other_words(automaton: Automaton, codes: Mapping[str, int]) -> Automaton:
    """With the forms that put one word for others, each adding its code: oh, point, double."""
    swaps = {
        word: (other, codes[form])
        for form in _OTHER_WORDS.keys() & codes.keys()
        for word, other in _OTHER_WORDS[form].items()
    }
    if not swaps and DOUBLED not in codes:
        return automaton
    nodes: list[Node] = []
    numbers: list[int] = []

    def add(final: bool, arcs: list[Arc]) -> int:
        arcs += [(swaps[w][0], code + swaps[w][1], to) for w, code, to in arcs if w in swaps]
        nodes.append(Node(final, tuple(arcs)))
        return len(nodes) - 1

    for final, own in automaton.nodes:
        arcs = [(word, code, numbers[target]) for word, code, target in own]
        run = [arc for arc in arcs if arc[0] in english.DIGITS] if DOUBLED in codes else []
        for repeat in _REPEATS:
            run = [
                (word, code + more, to)
                for word, code, target in run
                for again, more, to in nodes[target].arcs
                if again == word
            ]
            if run:
                arcs.append((repeat, codes[DOUBLED], add(False, list(run))))
        numbers.append(add(final, arcs))
    return Automaton(nodes, numbers[automaton.start], automaton.code)
