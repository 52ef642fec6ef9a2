"""The automaton that admits exactly the wordings of some values, and sums to their codes."""

from collections.abc import Iterable, Sequence
from functools import cache, lru_cache

from phrasebooks.grammar.automaton import Automaton, Budget, Coded, from_patterns, from_phrases
from phrasebooks.grammar.patterns import Reference, Series
from phrasebooks.numbers import kinds
from phrasebooks.numbers.kinds import BOUNDS, DIGIT_STRINGS, LANGUAGES, Value, to_code
from phrasebooks.text import fold

_Table = list[tuple[tuple[str, ...], int]]


def read_number(kind: str, words: Sequence[str], language: str) -> Value | None:
    """The value that these words say, or None if they are no right wording of this kind."""
    code = _every_value(kind, language).code_of(map(fold, words))
    return None if code is None else kinds.from_code(kind, code)


@lru_cache(maxsize=64)
def number_automaton(kind: str, values: tuple[Value, ...], language: str) -> Automaton:
    # The large kinds are products of two small tables, which spares listing their values.
    if kind in DIGIT_STRINGS:
        return _join(_digit_string_tables(kind, language))
    if kind == "frequency":
        return _join(_frequency_tables(values, language))
    return _automaton(
        (words, to_code(kind, value))
        for value in values
        for words in kinds.wordings(kind, value, language)
    )


@cache
def _every_value(kind: str, language: str) -> Automaton:
    low, high = BOUNDS.get(kind, (0, 0))
    values: Iterable[Value] = range(low, high + 1)
    if kind == "frequency":
        values = (kilohertz / 1000 for kilohertz in range(low, high + 1, 5))
    elif kind == "runway":
        values = (f"{number:02}{side}" for number in values for side in ("", "L", "C", "R"))
    return number_automaton(kind, tuple(values), language)


def _digit_string_tables(kind: str, language: str) -> list[list[_Table]]:
    digits, lengths = DIGIT_STRINGS[kind]

    def table(*sizes: int) -> _Table:
        texts = kinds.digit_strings(digits, sizes)
        return [(LANGUAGES[language].group(text)[0], to_code(kind, text)) for text in texts]

    pair = table(2)
    four = [pair, [(words, code * 11**2) for words, code in pair]]
    return [four, *([table(length)] for length in lengths if length < 4)]


def _frequency_tables(values: Iterable[Value], language: str) -> list[list[_Table]]:
    channels: dict[int, list[int]] = {}
    for value in values:
        whole, kilohertz = divmod(to_code("frequency", value), 1000)
        channels.setdefault(whole, []).append(kilohertz)
    heads: dict[tuple[int, ...], _Table] = {}
    for whole, tails in channels.items():
        head = kinds.megahertz_words(whole, language), whole * 1000
        heads.setdefault(tuple(tails), []).append(head)
    return [
        [head, [(words, k) for k in tails for words in kinds.kilohertz_wordings(k, language)]]
        for tails, head in heads.items()
    ]


def _automaton(table: Iterable[tuple[tuple[str, ...], int]]) -> Automaton:
    return from_phrases((tuple(map(fold, words)), code) for words, code in table)


def _join(products: list[list[_Table]]) -> Automaton:
    patterns = []
    for tables in products:
        rules = {str(i): Coded(_automaton(table)) for i, table in enumerate(tables)}
        patterns.append((Series(tuple(Reference(name, 0) for name in rules)), rules, 0))
    return from_patterns(patterns, Budget())
