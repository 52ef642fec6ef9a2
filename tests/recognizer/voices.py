"""A small synthetic speaker, trained once for all tests."""

from functools import cache

from phrasebooks import read_phrasebook
from recognizer import Recognizer, Settings, train_voice
from tests.synthetic import takes_for

DIGITS = ["one", "two", "three", "four", "five", "six", "seven", "eight"]
WORDS = [*DIGITS, "turn", "left", "right", "stop"]
PHRASES = ["turn left one two", "turn right three four", "five six stop", "seven eight turn"]
GRAMMAR = f"""#JSGF V1.0;
grammar turns;
<digit> = {" | ".join(DIGITS)};
public <phrase> = turn (left | right) <digit> <digit> | stop;
"""


@cache
def voice():
    return train_voice(takes_for(WORDS, PHRASES))


def recognizer(grammar=GRAMMAR, **settings):
    return Recognizer(voice(), read_phrasebook(grammar, "book"), Settings(**settings))
