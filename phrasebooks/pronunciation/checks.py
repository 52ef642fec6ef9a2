"""What an instructor should know about how a book's words sound."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from itertools import chain, islice, product

from phrasebooks.book import Phrasebook
from phrasebooks.errors import InputError, Message
from phrasebooks.pronunciation.books import lexicon, rivals
from phrasebooks.pronunciation.phones import Pronunciation, bare
from phrasebooks.pronunciation.words import Ways, is_listed, pronounce
from phrasebooks.text import fold, has_symbols, split_words

Name = tuple[str, ...]  # its words
_MOST_WAYS = 16  # compared for a name of several words


def pronunciation_warnings(book: Phrasebook, file: object = None) -> list[InputError]:
    """Words with no pronunciation, and names that sound the same, by line. The book still works."""
    ways, lines = lexicon(book), _Lines(book.source)
    warnings = [
        InputError(cause, file, lines.find(name, start))
        for cause, name, start in chain(_unpronounceable(book, ways), _homophones(book, ways))
    ]
    for number, written in lines.with_symbols():
        if written not in ways and not any(written in own for own in book.respellings.values()):
            cause = Message("the symbols in “{0}” cannot be said, and are passed over", written)
            warnings.append(InputError(cause, file, number))
    return sorted(warnings, key=lambda warning: warning.line or 0)


def _unpronounceable(
    book: Phrasebook, ways: Mapping[str, Ways]
) -> Iterator[tuple[Message, Name, int]]:
    for word in ways:
        if not ways[word]:
            cause = Message(
                "“{0}” has no pronunciation, so it is not recognized until it is respelled "
                "or recorded",
                word,
            )
            yield cause, (word,), 1
    for word, respellings in book.respellings.items():
        for respelling in respellings:
            if not pronounce(respelling, book.language):
                cause = Message("the respelling “{0}” of “{1}” cannot be read", respelling, word)
                yield cause, (word,), 1


def _homophones(book: Phrasebook, ways: Mapping[str, Ways]) -> Iterator[tuple[Message, Name, int]]:
    pairs = _alike_names(book, ways) if book.outline.groups else _alike_words(book, ways)
    for first, second, start in pairs:
        cause = Message(
            "“{0}” sounds the same as “{1}”, so the two cannot be told apart; "
            "rename or respell one",
            " ".join(second),
            " ".join(first),
        )
        yield cause, second, start


def _alike_names(book: Phrasebook, ways: Mapping[str, Ways]) -> Iterator[tuple[Name, Name, int]]:
    """Names of one list that have different codes, and the line on which the list begins."""
    spelled = {fold(word): said for word, said in ways.items()}
    for parameter in book.outline.parameters.values():
        first: dict[Pronunciation, tuple[object, Name]] = {}
        for code, names in parameter.names.items():
            for name in names:
                earlier = [first.setdefault(s, (code, name)) for s in _sounds(name, spelled)]
                if twin := next((said for other, said in earlier if other != code), None):
                    yield twin, name, parameter.line


def _alike_words(book: Phrasebook, ways: Mapping[str, Ways]) -> Iterator[tuple[Name, Name, int]]:
    """In a book without lists: words that can be said in the same place."""
    earlier: dict[Pronunciation, list[str]] = defaultdict(list)
    rivals_of = rivals(book.graph)
    for word in book.words:
        sounds = _sounds((word,), {fold(word): ways[word]})
        for other in dict.fromkeys(other for sound in sounds for other in earlier[sound]):
            # Nine and niner are listed as ways to say each other.
            variants = is_listed(word, book.language) and is_listed(other, book.language)
            if other in rivals_of[word] and not variants:
                yield (other,), (word,), 1
                break
        for sound in sounds:
            earlier[sound].append(word)


def _sounds(name: Name, ways: Mapping[str, Ways]) -> list[Pronunciation]:
    choices = islice(product(*(ways.get(fold(word), ()) for word in name)), _MOST_WAYS)
    return [tuple(map(bare, chain(*choice))) for choice in choices]


class _Lines:
    """Finds where a book's text has a word, leaving comments aside."""

    def __init__(self, source: str) -> None:
        self._source = source
        self._numbers: dict[str, list[int]] = {}

    def find(self, name: Name, start: int) -> int | None:
        """The first line that has all the words of the name: from `start` on, if there is one."""
        self._numbers = self._numbers or self._index()
        shared = set.intersection(*(set(self._numbers.get(fold(word), ())) for word in name))
        return min(shared, key=lambda number: (number < start, number), default=None)

    def with_symbols(self) -> Iterator[tuple[int, str]]:
        """Each written word that holds a sign such as ★ or &, which the readers leave out."""
        for number, line in self._lines():
            for token in _tokens(line.partition(" #")[0]):
                if has_symbols(token):
                    yield number, token

    def _lines(self) -> Iterator[tuple[int, str]]:
        for number, line in enumerate(self._source.split("\n"), 1):
            if not line.lstrip().startswith(("#", "//", "/*")):
                yield number, line

    def _index(self) -> dict[str, list[int]]:
        numbers = defaultdict(list)
        for number, line in self._lines():
            for word in {*split_words(line), *_tokens(line)}:
                numbers[fold(word)].append(number)
        return numbers


def _tokens(line: str) -> list[str]:
    return [token.strip('",;()[]|') for token in line.split()]
