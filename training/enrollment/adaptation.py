"""Learning from transmissions whose words the user has confirmed or corrected."""

from collections.abc import Sequence

from phrasebooks.errors import InputError, Message
from phrasebooks.text import fold
from training.recordings.audio import Samples
from training.store import NewTake, Store, StoredTake

ADAPTED = "adapted"
MOST_ADAPTED = 60  # enough to follow a voice, few enough that the enrollment still counts


def adapt(store: Store, speaker: str, samples: Samples, words: Sequence[str]) -> int:
    """Keep a transmission as a further take, and return its id. Past the cap, the oldest goes."""
    if not words:
        raise InputError("the words of the transmission are needed to learn from it")
    with store.writing():
        takes = store.takes(speaker)
        enrolled = {fold(word) for take in takes if take.origin != ADAPTED for word in take.words}
        # Without an enrolled take, nothing could tell where the word is or that it is wrong.
        if missing := [word for word in dict.fromkeys(words) if fold(word) not in enrolled]:
            raise InputError(
                Message("{0} has yet to record these words: {1}", speaker, ", ".join(missing))
            )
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
