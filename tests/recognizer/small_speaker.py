"""A synthetic speaker and a small grammar, trained once for all the tests that share them."""

from functools import cache

from phrasebooks import read_phrasebook
from recognizer import Recognizer, Settings, train_voice
from tests.synthetic import takes_for

GRAMMAR = "public <p> = (climb | descend) level (one | two | three)+ | turn (left | right);"
BOOK = read_phrasebook(GRAMMAR, "small")
TAKES = takes_for(
    [word for word in BOOK.words if word != "right"],
    ["climb level one two", "descend level three one", "turn left", "climb level two three"],
)


@cache
def voice(method):
    return train_voice(TAKES, method)


def recognizer(method, **settings):
    return Recognizer(voice(method), BOOK, Settings(**settings))
