"""Which word of a book was meant by a typed word that is one slip of the finger away from it."""

from collections.abc import Iterable, Iterator

from phrasebooks.text import fold

MISSPELLED = "misspelled"  # only a book that declares this kind of mistake mends words
SHORTEST = 6  # letters; one slip often makes another word of a shorter one


class Speller:
    """Mends only the fixed words of sentences: a name near another is a different name."""

    def __init__(self, fixed: Iterable[str], known: Iterable[str]) -> None:
        self._known = set(map(fold, known))
        self._fixed = {fold(word) for word in fixed if len(word) >= SHORTEST}

    def mend(self, word: str) -> str:
        """The word itself, unless it is unknown and just one known word is near it."""
        typed = fold(word)
        if typed in self._known or not typed.isalpha():
            return word
        near = [known for known in self._known if _one_slip_apart(typed, known)]
        return near[0] if len(near) == 1 and near[0] in self._fixed else word


def _one_slip_apart(typed: str, word: str) -> bool:
    """A letter left out, doubled, or swapped with the next; never a letter changed."""
    return abs(len(typed) - len(word)) <= 1 and typed in _slips(word)


def _slips(word: str) -> Iterator[str]:
    for place in range(1, len(word)):
        head, letter, tail = word[:place], word[place], word[place + 1 :]
        yield from (head + tail, head + 2 * letter + tail, head + tail[:1] + letter + tail[1:])
