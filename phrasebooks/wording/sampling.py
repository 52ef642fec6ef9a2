"""Random transmissions such as a controller might make, and examples of phrases."""

import random
from collections.abc import Sequence

from phrasebooks.grammar.patterns import Pattern, Reference, Series
from phrasebooks.instructions import TYPES
from phrasebooks.native.marks import is_rare
from phrasebooks.native.outline import (
    BREAK_BREAK,
    CORRECTION,
    END,
    I_SAY_AGAIN,
    NEW_VALUE,
    NO_COMMANDS,
    REPAIRS,
    START,
    Parameter,
    Sentence,
)
from phrasebooks.numbers import Value, spelling
from phrasebooks.wording.composing import Composer

# How a controller talks: the shares of transmissions that stop when they can, and that greet.
_STOPS, _GREETS, _REPAIRS = 0.6, 0.12, 0.012
_RARE, _RARE_SENTENCE = 0.06, 0.15  # the weights of rare wording, beside 1 for the rest
_OFTEN = {
    "CLIMB": 2, "DESCEND": 3, "HEADING": 2.5, "CONTACT": 4, "DIRECT": 2, "APPROACH": 3, "LAND": 5,
    "TAKE_OFF": 5, "LINE_UP": 3, "TAXI": 3,
}  # fmt: skip
_TALK = REPAIRS | {name for name, row in TYPES.items() if row.subject == "talk"}
_QNH_WITH_ALTITUDE = 0.7
_ROUND_STEPS = {"flight-level": 10, "heading": 10, "speed": 10, "altitude": 100, "plain": 10}
# These depend on what was said before them, which a walk through the table does not know.
_NEVER_DRAWN = frozenset({BREAK_BREAK, I_SAY_AGAIN, NEW_VALUE})
_VECTORS = {"HEADING", "TURN_BY", "KEEP_HEADING"}
_ROUTES = {"DIRECT", "OWN_NAVIGATION", "HOLD", "ORBIT", "PROCEDURE", "JOIN", "EXTEND"}
_LEVELS = {"CLIMB", "DESCEND", "MAINTAIN", "STOP_LEVEL"}
_SPEEDS = {"SPEED", "MACH", "MINIMUM_SPEED", "KEEP_SPEED", "FREE_SPEED"}
_LANDING = {"LAND", "TOUCH_AND_GO", "CONTINUE"}
_GROUND = {"TAXI", "HOLD_POSITION", "LINE_UP", "TAKE_OFF", "CANCEL_TAKE_OFF", "STOP", "VACATE"}
_AIR = _VECTORS | _ROUTES | _LEVELS | _SPEEDS | _LANDING | {"APPROACH", "GO_AROUND", "TRAFFIC"}
_CONTRADICTIONS = (
    (_VECTORS, _ROUTES),
    ({*_LANDING, "APPROACH"}, {"CLIMB", "HOLD", "ORBIT", "EXTEND", "PROCEDURE", "JOIN", "EXPECT"}),
    (_LANDING, {*_VECTORS, *_LEVELS, "APPROACH"}),
    (_GROUND, {*_AIR, "SEQUENCE"}),
    ({"GO_AROUND"}, {"DESCEND", "APPROACH"}),
    ({"INTERCEPT"}, {*_ROUTES, *_LANDING, *_GROUND, "GO_AROUND", "CLIMB"}),
    ({"CROSS"}, _LEVELS | _VECTORS),
    ({"IDENTIFIED"}, {"SERVICE_TERMINATED", "CONTACT"}),
)
_ATTEMPTS = 200


class Sampler:
    """Walks the follow table and the patterns of a book at random."""

    def __init__(self, composer: Composer) -> None:
        self._composer, self._outline = composer, composer.outline
        self._types = {name: group.types for name, group in self._outline.groups.items()}
        self._weights = {
            name: [self._weight(sentence) for sentence in group.sentences]
            for name, group in self._outline.groups.items()
        }

    def transmission(self, rng: random.Random) -> tuple[str, ...]:
        for _ in range(_ATTEMPTS):
            sentences = self._draw_sentences(rng)
            if sentences and self._sensible(sentences):
                break
        else:
            sentences = self._shortest_transmission()

        def choose(options: Sequence[Pattern]) -> Pattern:
            return rng.choices(options, [_RARE if is_rare(own) else 1 for own in options])[0]

        def shuffled(parts: Sequence[Pattern]) -> Sequence[Pattern]:
            return rng.sample(parts, len(parts))

        def word_for(parameter: Parameter) -> tuple[str, ...]:
            ways = parameter.wordings(_usual_value(parameter, rng))
            return rng.choice(ways) if parameter.kind == "list" else ways[0]

        whole = Series(tuple(sentence.pattern for sentence in sentences))
        return self._composer.words(whole, choose, shuffled, word_for)

    def example(self, phrase: str) -> tuple[str, ...]:
        """Its first sentence, with the first of each choice; the same every time."""
        rng = random.Random(phrase)

        def word_for(parameter: Parameter) -> tuple[str, ...]:
            return parameter.wordings(_usual_value(parameter, rng))[0]

        for sentence in self._outline.sentences:
            if sentence.phrase == phrase:
                return self._composer.words(sentence.pattern, lambda ways: ways[0], list, word_for)
        return ()

    def _weight(self, sentence: Sentence) -> float:
        if {meaning.type for meaning in sentence.meanings} & _NEVER_DRAWN:
            return 0
        values = [m.value.name for m in sentence.meanings if isinstance(m.value, Reference)]
        parameters = self._outline.parameters
        if any(name in parameters and parameters[name].usual == () for name in values):
            return 0
        often = max((_OFTEN.get(meaning.type, 1) for meaning in sentence.meanings), default=1)
        return _RARE_SENTENCE if is_rare(sentence.pattern) else often

    def _draw_sentences(self, rng: random.Random) -> list[Sentence]:
        """A walk through the follow table; empty if it meets a dead end."""
        sentences: list[Sentence] = []
        used: set[str] = set()
        previous, name, corrected = START, START, False
        while True:
            row, types = self._outline.follows[name], self._types.get(name, frozenset())
            follows = [g for g in row if g != END and any(self._weights[g])]
            options = [g for g in follows if g not in used]
            if corrected:
                options = [g for g in options if CORRECTION not in self._types[g]]
            qnh = [g for g in options if "QNH" in self._types[g] and _descends_low(sentences)]
            if CORRECTION in types:  # what is corrected is the last thing said
                options = [g for g in follows if g == previous] or follows
                used, corrected = set(), True
            elif END in row and I_SAY_AGAIN in types:
                options = []
            elif END in row and "CONTACT" in types:  # the aircraft has left the frequency
                options = [g for g in options if not self._types[g]]
            if qnh and CORRECTION not in types and rng.random() < _QNH_WITH_ALTITUDE:
                options = qnh
            elif END in row and (not options or rng.random() < _STOPS):
                return sentences
            if not options:
                return []
            previous, name = name, rng.choices(options, self._group_weights(options))[0]
            used.add(name)
            sentences += rng.choices(self._outline.groups[name].sentences, self._weights[name])

    def _group_weights(self, options: list[str]) -> list[float]:
        """A group with more sentence types is one that a controller needs more often."""
        usual = {g: sum(self._weights[g]) for g in options if self._types[g] - _TALK}
        total = sum(usual.values())
        talk = {g: _REPAIRS if self._types[g] else _GREETS * max(self._weights[g]) for g in options}
        return [usual[g] / total if g in usual else talk[g] for g in options]

    def _sensible(self, sentences: list[Sentence]) -> bool:
        """It gives a command, if the book has any, and its commands go together."""
        meanings = [meaning for sentence in sentences for meaning in sentence.meanings]
        types = {meaning.type for meaning in meanings}
        hurried = {meaning.qualifier for meaning in meanings if meaning.type == "EXPEDITE"}
        if hurried and types & _LEVELS and hurried != types & _LEVELS:
            return False
        if types & {"UNABLE", "SAY_AGAIN"} and types - _TALK - NO_COMMANDS:
            return False
        if types <= NO_COMMANDS and any(own - NO_COMMANDS for own in self._types.values()):
            return False
        return not any(types & ones and types & others for ones, others in _CONTRADICTIONS)

    def _shortest_transmission(self) -> list[Sentence]:
        routes: list[list[str]] = [[START]]
        seen = {START}
        for route in routes:
            follows = self._outline.follows[route[-1]]
            if END in follows:
                break
            routes.extend([*route, name] for name in follows if name not in seen)
            seen.update(follows)
        return [self._outline.groups[name].sentences[0] for name in route[1:]]


def _descends_low(sentences: list[Sentence]) -> bool:
    """Whether the last of them is a descent to an altitude."""
    meanings = sentences[-1].meanings if sentences else ()
    return any(meaning.type == "DESCEND" and meaning.unit in ("FT", "M") for meaning in meanings)


def _usual_value(parameter: Parameter, rng: random.Random) -> Value:
    """Controllers mostly give round numbers, and most flight numbers have two or three digits."""
    values = parameter.values
    if parameter.usual:
        return rng.choice(parameter.usual)
    if not values:
        return "".join(map(rng.choice, spelling.signs_of(rng.choice(parameter.shapes))))
    if parameter.kind == "flight-number":
        size = rng.choice((1, 2, 2, 3, 3, 3, 4, 4))
        return str(rng.randrange(10 ** (size - 1), 10**size))
    if rng.random() < 0.9:
        if parameter.kind == "frequency":
            step = rng.choice((100, 100, 25))
            values = tuple(v for v in values if round(float(v) * 1000) % step == 0)
        elif parameter.kind in _ROUND_STEPS:
            values = tuple(v for v in values if int(v) % _ROUND_STEPS[parameter.kind] == 0)
    return rng.choice(values or parameter.values)
