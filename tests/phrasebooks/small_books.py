"""Small phrasebooks, and listing every path of one."""

from phrasebooks import read_phrasebook
from phrasebooks.grammar.graph import START

SMALL = """\
phrasebook 1
language: en
list airline: speedbird = BAW, air france = AFR
number flight: plain 1 to 2
number level: flight-level 100, 110
number heading: heading 90
part up: climb | ascend

group callsign:
    <airline> <flight> -> CALLSIGN <airline> <flight>
group level:
    <up> [to] "flight level" <level> -> CLIMB <level> FL
group heading:
    {turn left; heading <heading>} -> HEADING <heading> DEG LEFT
    continue -> KEEP_HEADING

after start: callsign
after callsign: level, heading
after level, heading: level, heading, end
"""
CORRECTED = SMALL + (
    "group correction: correction -> CORRECTION\n"
    "group disregard: disregard -> DISREGARD\n"
    "after level: correction, disregard\n"
    "after correction: level\n"
    "after disregard: heading, end\n"
)
JSGF = """\
#JSGF V1.0 UTF-8 en;
/* digits,
   and more */
grammar com.example.test;
<digit> = one | two; // only two
public <call> = call <test.digit>+ [now];
public <stop> = ("full stop" | <NULL> halt) please*;
"""


def one_group(*sentences, head=""):
    body = "\n".join(sentences)
    text = f"phrasebook 1\nlanguage: en\n{head}\ngroup g:\n{body}\nafter start: g\nafter g: end\n"
    return read_phrasebook(text, "test")


def paths(graph, longest=99):
    """Each whole path of up to `longest` words: its words, and its meaning key."""
    stack = [(START, (), 0)]
    while stack:
        state, words, key = stack.pop()
        if graph.final[state[0]]:
            yield words, key
        for arc, following in graph.steps(state) if len(words) < longest else ():
            scale, shift = int(graph.meaning_scale[arc]), int(graph.meaning_shift[arc])
            word = graph.words[graph.word[arc]]
            stack.append((following, (*words, word), (key * scale + shift) % 2**64))


def phrases(book, longest=99):
    return sorted(" ".join(words) for words, _ in paths(book.graph, longest))
