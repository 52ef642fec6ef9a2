"""What a speaker's takes give a phrasebook, and what they still lack."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

from phrasebooks import Phrasebook
from phrasebooks.pronunciation import bare, inventory, language_of, lexicon, pronounce
from phrasebooks.text import fold
from training.enrollment.script.prompts import Words

# A speaker counts as enrolled in a language past both of these. The ten digits hold under half of
# its phones; the shortest script of a shipped book holds over three quarters, in some 1,000 tokens.
FEWEST_PHONES_SPOKEN = 500
LEAST_SHARE_OF_PHONES = 0.7


@dataclass(frozen=True)
class Needs:
    """The words of a book that no take holds, and whether the takes can stand in for them."""

    unrecorded: Words
    missing: Words  # of those, the ones that cannot be built: no pronunciation, or no speech
    enrolled: bool  # there is enough speech in the book's language to build the others well

    @property
    def built(self) -> Words:
        missing = set(self.missing)
        return tuple(word for word in self.unrecorded if word not in missing)

    @property
    def wanted(self) -> Words:
        """The words that a script should draw on; none when the speaker is ready."""
        return self.missing if self.enrolled else self.unrecorded


def find_needs(book: Phrasebook, takes: Sequence[Words]) -> Needs:
    recorded = {fold(word) for take in takes for word in take}
    unrecorded = tuple(word for word in book.words if fold(word) not in recorded)
    spoken, phones = phones_spoken(takes, book.language), usual_phones(book)
    missing = tuple(word for word in unrecorded if not spoken or not phones[word])
    varied = len(spoken) >= LEAST_SHARE_OF_PHONES * len(inventory(book.language))
    complete = all(phone in spoken for word in unrecorded for phone in phones[word])
    enrolled = spoken.total() >= FEWEST_PHONES_SPOKEN and (varied or complete)
    return Needs(unrecorded, missing, enrolled)


def usual_phones(book: Phrasebook) -> dict[str, tuple[str, ...]]:
    """Each word's most usual pronunciation, without stress marks; () if it has none."""
    return {word: tuple(map(bare, ways[0])) if ways else () for word, ways in lexicon(book).items()}


def phones_spoken(takes: Sequence[Words], language: str) -> Counter[str]:
    """How often each phone of the language occurs in the takes."""
    spoken = Counter[str]()
    for word, count in Counter(word for take in takes for word in take).items():
        if language_of(word) == language:
            for phone in next(iter(pronounce(word, language)), ()):
                spoken[bare(phone)] += count
    return spoken
