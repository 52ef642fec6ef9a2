"""The automaton that admits exactly the wordings of some values, and sums to their codes."""

from collections.abc import Callable, Iterable, Sequence
from functools import cache, lru_cache
from typing import NamedTuple

from phrasebooks.grammar.automaton import Automaton, Budget, Coded, from_patterns, from_phrases
from phrasebooks.grammar.patterns import Reference, Series
from phrasebooks.numbers import colloquial, kinds
from phrasebooks.numbers.kinds import BOUNDS, DIGIT_STRINGS, LANGUAGES, Value, Wordings, to_code
from phrasebooks.text import fold

_Table = list[tuple[tuple[str, ...], int]]

RARE = "rare"  # the form of a value that is said as any other, but seldom


class NumberForm(NamedTuple):
    """Another way to say a number, named as in `colloquial`, with the code that marks it."""

    name: str
    values: tuple[Value, ...] = ()  # those that can be said so; empty for all
    code: int = 0
    typed: bool = False  # it is not listened for


def read_number(kind: str, words: Sequence[str], language: str) -> Value | None:
    """The value that these words say, or None if they are no right wording of this kind."""
    code = _every_value(kind, language).code_of(map(fold, words))
    return None if code is None else kinds.from_code(kind, code)


@lru_cache(maxsize=128)
def number_automaton(
    kind: str, values: tuple[Value, ...], language: str, forms: tuple[NumberForm, ...] = ()
) -> Automaton:
    """With `forms` it admits those wordings too, and adds their codes."""
    codes = {form.name: form.code for form in forms}
    # The large kinds are products of small tables, which spares listing their values.
    if kind in DIGIT_STRINGS:
        automaton = _join(_digit_string_tables(kind, language, codes))
    elif kind == "frequency":
        automaton = _join(_frequency_tables(values, language, codes))
    else:
        automaton = _automaton(_listed(kind, values, language, forms))
    return colloquial.with_other_words(automaton, codes)


def _listed(
    kind: str, values: tuple[Value, ...], language: str, forms: tuple[NumberForm, ...]
) -> _Table:
    codes = {value: to_code(kind, value) for value in values}
    for form in forms:
        if form.name == RARE:
            codes |= {value: codes[value] + form.code for value in form.values}
    table = {
        words: codes[value] for value in values for words in kinds.wordings(kind, value, language)
    }
    for form in forms:
        for value in form.values or values:
            for words in colloquial.wordings(form.name, kind, value, language):
                table.setdefault(words, codes[value] + form.code)
    return list(table.items())


@cache
def _every_value(kind: str, language: str) -> Automaton:
    low, high = BOUNDS.get(kind, (0, 0))
    values: Iterable[Value] = range(low, high + 1)
    if kind == "frequency":
        values = (kilohertz / 1000 for kilohertz in range(low, high + 1, 5))
    elif kind == "runway":
        values = (f"{number:02}{side}" for number in values for side in ("", "L", "C", "R"))
    return number_automaton(kind, tuple(values), language)


def _digit_string_tables(kind: str, language: str, forms: dict[str, int]) -> list[list[_Table]]:
    digits, lengths = DIGIT_STRINGS[kind]
    speech = LANGUAGES[language]

    def table(size: int, say: Callable[[str], Wordings], place: int = 0, form: int = 0) -> _Table:
        texts = kinds.digit_strings(digits, (size,))
        return [(w, to_code(kind, t) * 11**place + form) for t in texts for w in say(t)]

    products = [[table(2, speech.group), table(2, speech.group, 2)]]
    products += [[table(length, speech.group)] for length in lengths if length < 4]
    thousands = [digit + "000" for digit in digits[1:]]
    if kind == "squawk":
        products.append([[(speech.squawk(text)[0], to_code(kind, text)) for text in thousands]])
        products.append([table(1, speech.digits, place) for place in range(4)])
    if form := forms.get(colloquial.DIGIT_BY_DIGIT):
        singles = [table(1, speech.digits, place, form * (place == 0)) for place in range(4)]
        products += [singles[:length] for length in lengths]
    if form := forms.get(colloquial.GROUPED):
        pair, last_pair = table(2, colloquial.grouped, 0, form), colloquial.last_pair
        products.append([pair, table(2, last_pair, 2)])
        if kind == "flight-number":
            products += [[pair], [table(1, speech.digits, 0, form), table(2, last_pair, 1)]]
            hundreds = range(1000, 10000, 100)
            products.append([[(speech.altitude(n)[0], to_code(kind, n) + form) for n in hundreds]])
    return products


def _frequency_tables(
    values: Iterable[Value], language: str, forms: dict[str, int]
) -> list[list[_Table]]:
    channels: dict[int, list[int]] = {}
    for value in values:
        whole, kilohertz = divmod(to_code("frequency", value), 1000)
        channels.setdefault(whole, []).append(kilohertz)
    wholes: dict[tuple[int, ...], list[int]] = {}
    for whole, tails in channels.items():
        wholes.setdefault(tuple(tails), []).append(whole)
    return [
        [_megahertz_table(heads, language, forms), _kilohertz_table(tails, language, forms)]
        for tails, heads in wholes.items()
    ]


def _megahertz_table(wholes: list[int], language: str, forms: dict[str, int]) -> _Table:
    table = []
    for whole in wholes:
        *number, point = kinds.megahertz_words(whole, language)
        table.append(((*number, point), whole * 1000))
        for name, form in forms.items():
            ways = colloquial.wordings(name, "plain", whole, language)
            table += [((*words, point), whole * 1000 + form) for words in ways]
        # Without the point, «сто двадцать семь» could be 120.7 as well as the start of 127.
        if (form := forms.get(colloquial.DECIMAL_LEFT_OUT, 0)) and language == "en":
            table.append((tuple(number), whole * 1000 + form))
    return table


def _kilohertz_table(tails: Iterable[int], language: str, forms: dict[str, int]) -> _Table:
    table = {words: k for k in tails for words in kinds.kilohertz_wordings(k, language)}
    others = {
        colloquial.GROUPED: colloquial.in_pairs,
        colloquial.DIGIT_BY_DIGIT: LANGUAGES[language].digits,
    }
    for name in others.keys() & forms.keys():
        for kilohertz in tails:
            for text in kinds.kilohertz_digits(kilohertz):
                for words in others[name](text):
                    table.setdefault(words, kilohertz + forms[name])
    return list(table.items())


def _automaton(table: Iterable[tuple[tuple[str, ...], int]]) -> Automaton:
    return from_phrases((tuple(map(fold, words)), code) for words, code in table)


def _join(products: list[list[_Table]]) -> Automaton:
    patterns = []
    for tables in products:
        rules = {str(i): Coded(_automaton(table)) for i, table in enumerate(tables)}
        patterns.append((Series(tuple(Reference(name, 0) for name in rules)), rules, 0))
    return from_patterns(patterns, Budget())
