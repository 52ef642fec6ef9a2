"""Numbers in Russian radiotelephony. Each function gives its wordings, the standard one first."""

from collections.abc import Iterator

DECIMAL = "запятая"
SIDES = {"L": "левая", "C": "центральная", "R": "правая"}
ALPHABET = (
    "альфа браво чарли дельта эхо фокстрот гольф отель индия джульетт кило лима майк новембер "
    "оскар папа квебек ромео сьерра танго юниформ виктор виски эксрей янки зулу"
)


def _numbered(words: str, first: int, step: int) -> dict[str, int]:
    return {word: first + i * step for i, word in enumerate(words.split())}


# The five classes and their follow table (Velichko, 1991). A number may start or end anywhere.
CLASSES = {
    "zero": {"ноль": 0},
    "units": _numbered("один два три четыре пять шесть семь восемь девять", 1, 1),
    "teens": _numbered(
        "десять одиннадцать двенадцать тринадцать четырнадцать пятнадцать шестнадцать "
        "семнадцать восемнадцать девятнадцать",
        10,
        1,
    ),
    "tens": _numbered(
        "двадцать тридцать сорок пятьдесят шестьдесят семьдесят восемьдесят девяносто", 20, 10
    ),
    "hundreds": _numbered(
        "сто двести триста четыреста пятьсот шестьсот семьсот восемьсот девятьсот", 100, 100
    ),
}
FOLLOWERS: dict[str, tuple[str, ...]] = {
    "zero": (),
    "units": (),
    "teens": (),
    "tens": ("units",),
    "hundreds": ("tens", "teens", "units"),
}


def admitted(classes: tuple[str, ...] = tuple(CLASSES)) -> Iterator[tuple[tuple[str, ...], int]]:
    """Every run of words that the follow table admits from these classes on, with its value."""
    for name in classes:
        endings = [((), 0), *admitted(FOLLOWERS[name])]
        for word, value in CLASSES[name].items():
            yield from (((word, *words), value + rest) for words, rest in endings)


_UP_TO_999 = {value: words for words, value in admitted()}
_FEMININE = {"один": "одна", "два": "две"}
_IRREGULAR_GENITIVES = {
    "один": "одного", "одна": "одной", "два": "двух", "две": "двух", "три": "трёх",
    "четыре": "четырёх", "восемь": "восьми", "сорок": "сорока", "пятьдесят": "пятидесяти",
    "шестьдесят": "шестидесяти", "семьдесят": "семидесяти", "восемьдесят": "восьмидесяти",
    "девяносто": "девяноста", "сто": "ста", "двести": "двухсот", "триста": "трёхсот",
    "четыреста": "четырёхсот", "пятьсот": "пятисот", "шестьсот": "шестисот",
    "семьсот": "семисот", "восемьсот": "восьмисот", "девятьсот": "девятисот", "ноль": "нуля",
    "тысяча": "тысячи", "тысячи": "тысяч", "тысяч": "тысяч",
}  # fmt: skip
# The form of a noun after five, and its forms after one and after two to four.
_NOUNS = {
    "метров": ("метр", "метра"), "километров": ("километр", "километра"),
    "узлов": ("узел", "узла"), "градусов": ("градус", "градуса"), "часов": ("час", "часа"),
    "миль": ("миля", "мили"),
}  # fmt: skip
_NOUN_FORMS = {"один": 0, "одна": 0, "два": 1, "две": 1, "три": 1, "четыре": 1}
WORDS_WITH_YO = tuple(word for word in _IRREGULAR_GENITIVES.values() if "ё" in word)


def digits(text: str) -> list[tuple[str, ...]]:
    return [tuple(_UP_TO_999[int(digit)][0] for digit in text)]


def group(text: str) -> list[tuple[str, ...]]:
    """Up to three digits as one number, leading zeros kept: 080 is ноль восемьдесят."""
    rest = text.lstrip("0")
    return [("ноль",) * (len(text) - len(rest)) + (_UP_TO_999[int(rest)] if rest else ())]


def pairs(text: str) -> list[tuple[str, ...]]:
    """Four digits: 9321 is девяносто три двадцать один."""
    return [group(text[:2])[0] + group(text[2:])[0]]


def plain(number: int) -> list[tuple[str, ...]]:
    thousands, rest = divmod(number, 1000)
    if not thousands:
        return [_UP_TO_999[rest]]
    *head, last = (_FEMININE.get(word, word) for word in _UP_TO_999[thousands])
    noun = {"одна": "тысяча", "две": "тысячи", "три": "тысячи", "четыре": "тысячи"}
    words = (*head, last, noun.get(last, "тысяч"), *(_UP_TO_999[rest] if rest else ()))
    return [words[1:], words] if thousands == 1 else [words]


flight_level = altitude = clock = plain


def squawk(code: str) -> list[tuple[str, ...]]:
    """No source confirms that it must be said in pairs, so its digits are right too."""
    return list(dict.fromkeys(pairs(code) + digits(code)))


def miles(number: int) -> list[tuple[str, ...]]:
    """A mile is feminine."""
    return [(*words[:-1], _FEMININE.get(words[-1], words[-1])) for words in plain(number)]


def agreeing(words: tuple[str, ...]) -> tuple[str, ...]:
    """With each unit in the form that the number before it calls for: три узла."""
    return tuple(
        _NOUNS[word][_NOUN_FORMS[before]] if word in _NOUNS and before in _NOUN_FORMS else word
        for before, word in zip(("", *words), words, strict=False)
    )


def speed(number: int) -> list[tuple[str, ...]]:
    """In the genitive, as it follows «до»."""
    return [
        tuple(_IRREGULAR_GENITIVES.get(word, word[:-1] + "и") for word in words)
        for words in plain(number)
    ]


to_altitude = speed


def pressure(hectopascals: int) -> list[tuple[str, ...]]:
    return plain(hectopascals) + digits(str(hectopascals))
