"""Learning from transmissions whose words the user has confirmed or corrected."""

from collections.abc import Iterable, Sequence

from phrasebooks import Phrasebook
from phrasebooks.errors import InputError, Message
from phrasebooks.pronunciation import language_of
from phrasebooks.text import fold
from training.recordings.audio import Samples
from training.store import NewTake, Store, StoredTake
from training.store.store import clean_name

ADAPTED = "adapted"
MOST_ADAPTED = 60  # enough to follow a voice, few enough that the enrollment still counts
# With fewer confirmed transmissions, a synthetic voice was obeyed less often than as a guest.
FEWEST_FOR_A_VOICE = 40
MOST_FOREIGN = 5  # takes that a script may hold in the other language's letters


def typed_words(book: Phrasebook, text: str) -> tuple[str, ...]:
    """What the user says was spoken. A word that the book lacks is most likely a slip."""
    words, known = book.spoken(text), set(map(fold, book.known_words))
    if unknown := [word for word in dict.fromkeys(words) if fold(word) not in known]:
        raise InputError(Message("the phrasebook does not have “{0}”", " ".join(unknown)))
    return words


def adapt(store: Store, speaker: str, samples: Samples, words: Sequence[str]) -> int:
    """Keep a transmission as a further take, and return its id. Past the cap, the oldest goes."""
    store.speaker_id(speaker)  # refuses an unknown name
    return _keep(store, speaker, samples, words)


def start_speaker(
    store: Store, name: str, transmissions: Iterable[tuple[Samples, Sequence[str]]]
) -> str:
    """Make a new speaker of a guest's confirmed transmissions, all or none. Returns the name."""
    name = clean_name(name)
    with store.writing():
        if store.has_speaker(name):
            raise InputError(Message('there is a speaker "{0}" already', name))
        if not [_keep(store, name, samples, words) for samples, words in transmissions]:
            raise InputError("a voice needs at least one confirmed transmission")
    return name


def own_voice(store: Store, speaker: str, language: str) -> str | None:
    """The speaker whose voice to listen with. None, the guest, while that would hear better."""
    takes = _takes(store, speaker, language)
    enough = len(takes) >= FEWEST_FOR_A_VOICE or any(take.origin != ADAPTED for take in takes)
    return speaker if enough else None


def has_enrolled(store: Store, speaker: str, language: str) -> bool:
    """False for a voice that has only confirmed transmissions in this language, or nothing."""
    return any(take.origin != ADAPTED for take in _takes(store, speaker, language))


def _takes(store: Store, speaker: str, language: str) -> list[StoredTake]:
    """Without a word such as QNH that was read alone for a book of the other language."""
    takes = store.takes(speaker) if speaker and store.has_speaker(speaker) else []
    own = [t for t in takes if 2 * _words_in(language, t.words) > len(t.words)]
    return own if len(own) > MOST_FOREIGN or 2 * len(own) >= len(takes) else []


def _words_in(language: str, words: Sequence[str]) -> int:
    return sum(language_of(word) in (language, None) for word in words)


def _keep(store: Store, speaker: str, samples: Samples, words: Sequence[str]) -> int:
    if not words:
        raise InputError("the words of the transmission are needed to learn from it")
    with store.writing():
        [take] = store.add_takes(speaker, [NewTake(samples, " ".join(words), "command", ADAPTED)])
        learned = adapted_takes(store, speaker)
        digest = next((other.digest for other in learned if other.id == take), None)
        # The same sound under other words is a correction of that label.
        store.delete_takes(t.id for t in learned if t.digest == digest and t.id != take)
        store.delete_takes(t.id for t in adapted_takes(store, speaker)[:-MOST_ADAPTED])
    return take


def adapted_takes(store: Store, speaker: str) -> list[StoredTake]:
    """Oldest first."""
    return [take for take in store.takes(speaker) if take.origin == ADAPTED]


def undo_adaptation(store: Store, speaker: str, count: int | None = None) -> list[StoredTake]:
    """Forget the latest `count` transmissions (by default all), and return them."""
    with store.writing():
        forgotten = adapted_takes(store, speaker)[::-1][:count]
        store.delete_takes(take.id for take in forgotten)
    return forgotten
