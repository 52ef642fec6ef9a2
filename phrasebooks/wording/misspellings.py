"""Which word of a book was meant by a typed word that it does not know."""

from collections.abc import Iterable, Iterator

from phrasebooks.text import fold

MISSPELLED = "misspelled"  # only a book that declares this kind of mistake mends words
SHORTEST = 6  # letters; one slip often makes another word of a shorter one
SHORTEST_BEGINNING = 3


class Speller:
    """Mends only the fixed words of sentences: a name or a number near another is another."""

    def __init__(self, fixed: Iterable[str], known: Iterable[str]) -> None:
        self._known, self._fixed = set(map(fold, known)), set(map(fold, fixed))

    def meant(self, word: str, last: bool) -> list[str]:
        """The one word that is a slip of the finger from it, or those that a last word begins."""
        typed = fold(word)
        if typed in self._known or not typed.isalpha():
            return []
        near = [known for known in self._known if _one_slip_apart(typed, known)]
        if len(near) == 1 and near[0] in self._fixed and len(near[0]) >= SHORTEST:
            return near
        unfinished = last and len(typed) >= SHORTEST_BEGINNING
        whole = sorted(known for known in self._known if unfinished and known.startswith(typed))
        return [known for known in whole if known in self._fixed]


def _one_slip_apart(typed: str, word: str) -> bool:
    """A letter left out, doubled, or swapped with the next; never a letter changed."""
    return abs(len(typed) - len(word)) <= 1 and typed in _slips(word)


def _slips(word: str) -> Iterator[str]:
    for place in range(1, len(word)):
        head, letter, tail = word[:place], word[place], word[place + 1 :]
        yield from (head + tail, head + 2 * letter + tail, head + tail[:1] + letter + tail[1:])
