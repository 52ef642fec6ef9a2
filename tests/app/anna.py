"""Anna, a synthetic voice that knows a small part of `approach-en`."""

from functools import cache

from phrasebooks.text import split_words
from tests.synthetic import takes_for
from training.store import NewTake

TURN = split_words("speedbird one two one turn left heading two eight zero")
DESCEND = split_words("speedbird one two one descend flight level eight zero")
CLIMB = split_words("speedbird two eight climb flight level one two zero")
WORDS = sorted({*TURN, *DESCEND, *CLIMB, "right"})


@cache
def takes():
    return [
        NewTake(take.samples, " ".join(take.words), "word" if len(take.words) == 1 else "phrase")
        for take in takes_for(WORDS, (TURN, DESCEND, CLIMB), each=3)
    ]
