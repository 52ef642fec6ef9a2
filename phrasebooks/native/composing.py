"""From commands to their standard wording, and random transmissions."""

import random
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import cached_property

from phrasebooks.commands import Command
from phrasebooks.grammar.patterns import (
    AnyOrder,
    Choice,
    Pattern,
    Reference,
    Series,
    Words,
    references,
)
from phrasebooks.native.outline import (
    CALLSIGN,
    CORRECTION,
    END,
    REPAIRS,
    START,
    Meaning,
    Outline,
    Parameter,
    Sentence,
)
from phrasebooks.numbers import Value

# How a controller talks: the shares of transmissions that stop when they can, and that greet.
_STOPS, _GREETS, _REPAIRS = 0.6, 0.12, 0.015
_ROUND_STEPS = {"flight-level": 10, "heading": 10, "speed": 10, "altitude": 100, "plain": 10}
_CONTRADICTIONS = (
    ({"HEADING", "TURN_BY", "KEEP_HEADING"}, {"DIRECT", "OWN_NAVIGATION", "HOLD", "ORBIT"}),
    ({"LAND", "CONTINUE", "APPROACH"}, {"CLIMB", "HOLD", "ORBIT", "EXTEND"}),
)
_ATTEMPTS = 200


class Composer:
    def __init__(self, outline: Outline) -> None:
        self._outline = outline
        self._types = {name: group.types for name, group in outline.groups.items()}

    def say(self, command: Command) -> tuple[str, ...] | None:
        """The first sentence that means the command: first choices, no optional words."""
        wanted = command.value, command.unit, command.qualifier
        # A unit that the command leaves open is filled in; a qualifier only as a last resort.
        for fillable in ((), (1,), (1, 2)):
            for sentence, meaning in self._meaning(command.type):
                values = self._match(meaning.fields, wanted, fillable)
                if values is not None:
                    return self._standard(sentence, values)
        return None

    def say_callsign(self, callsign: str) -> tuple[str, ...] | None:
        for sentence, meaning in self._meaning(CALLSIGN):
            for cut in range(len(callsign) + 1):
                wanted = callsign[:cut] or None, callsign[cut:] or None
                values = self._match((meaning.value, meaning.qualifier), wanted)
                if values is not None:
                    return self._standard(sentence, values)
        return None

    def sample(self, rng: random.Random) -> tuple[str, ...]:
        for _ in range(_ATTEMPTS):
            sentences = self._draw_sentences(rng)
            if sentences and not _contradict(sentences):
                break
        else:
            sentences = self._shortest_transmission()

        def word_for(parameter: Parameter) -> tuple[str, ...]:
            ways = parameter.wordings(_usual_value(parameter, rng))
            return ways[0] if rng.random() < 0.6 else rng.choice(ways)

        def shuffled(parts: Sequence[Pattern]) -> Sequence[Pattern]:
            return rng.sample(parts, len(parts))

        whole = Series(tuple(sentence.pattern for sentence in sentences))
        return tuple(self._words(whole, rng.choice, shuffled, word_for))

    def _meaning(self, kind: str) -> Iterator[tuple[Sentence, Meaning]]:
        for group in self._outline.groups.values():
            for sentence in group.sentences:
                yield from ((sentence, m) for m in sentence.meanings if m.type == kind)

    def _match(
        self,
        fields: Sequence[Reference | Value | None],
        wanted: Sequence[Value | None],
        fillable: tuple[int, ...] = (),
    ) -> dict[str, Value] | None:
        """The parameter values that make the fields equal to what is wanted."""
        values = {}
        for place, (field, value) in enumerate(zip(fields, wanted, strict=True)):
            if value is None and (field is None or place in fillable):
                continue
            if isinstance(field, Reference):
                allowed = self._outline.parameters[field.name].values
                known = [own for own in allowed if value in (own, str(own))]
                if not known:
                    return None
                values[field.name] = known[0]
            elif field != value:
                return None
        return values

    def _standard(self, sentence: Sentence, values: Mapping[str, Value]) -> tuple[str, ...]:
        def fit(option: Pattern) -> tuple[int, int]:
            mentioned = self._mentioned(option, self._mentions)
            return len(mentioned & values.keys()), -len(mentioned)

        def word_for(parameter: Parameter) -> tuple[str, ...]:
            return parameter.wordings(values.get(parameter.name, parameter.values[0]))[0]

        return tuple(self._words(sentence.pattern, lambda ways: max(ways, key=fit), list, word_for))

    @cached_property
    def _mentions(self) -> dict[str, set[str]]:
        """The parameters that each name can lead to."""
        mentions = {name: {name} for name in self._outline.parameters}
        for name, part in self._outline.parts.items():
            mentions[name] = self._mentioned(part, mentions)
        return mentions

    @staticmethod
    def _mentioned(pattern: Pattern, mentions: Mapping[str, set[str]]) -> set[str]:
        return {name for use in references(pattern) for name in mentions[use.name]}

    def _words(
        self,
        pattern: Pattern,
        choose: Callable[[Sequence[Pattern]], Pattern],
        order: Callable[[Sequence[Pattern]], Sequence[Pattern]],
        word_for: Callable[[Parameter], tuple[str, ...]],
    ) -> Iterator[str]:
        stack = [pattern]
        while stack:
            match stack.pop():
                case Words(words):
                    yield from words
                case Series(parts):
                    stack.extend(reversed(parts))
                case AnyOrder(parts):
                    stack.extend(reversed(order(parts)))
                case Choice(parts):
                    stack.append(choose(parts))
                case Reference(name) if name in self._outline.parts:
                    stack.append(self._outline.parts[name])
                case Reference(name):
                    yield from word_for(self._outline.parameters[name])

    def _draw_sentences(self, rng: random.Random) -> list[Sentence]:
        """A walk through the follow table; empty if it meets a dead end."""
        sentences: list[Sentence] = []
        used: set[str] = set()
        previous, name, corrected = START, START, False
        while True:
            follows, types = self._outline.follows[name], self._types.get(name, frozenset())
            options = [g for g in follows if g != END and g not in used]
            if corrected:
                options = [g for g in options if CORRECTION not in self._types[g]]
            if CORRECTION in types:  # what is corrected is the last thing said
                options = [g for g in follows if g == previous] or [g for g in follows if g != END]
                used, corrected = set(), True
            elif "CONTACT" in types and END in follows:  # the aircraft has left the frequency
                options = [g for g in options if not self._types[g]]
            if END in follows and (not options or rng.random() < _STOPS):
                return sentences
            if not options:
                return []
            previous, name = name, rng.choices(options, self._weights(options))[0]
            used.add(name)
            sentences.append(rng.choice(self._outline.groups[name].sentences))

    def _weights(self, options: list[str]) -> list[float]:
        """A group with more sentence types is one that a controller needs more often."""
        groups = self._outline.groups
        usual = {g: len(groups[g].sentences) for g in options if self._types[g] - REPAIRS}
        total = sum(usual.values())
        return [
            usual[name] / total if name in usual else _REPAIRS if self._types[name] else _GREETS
            for name in options
        ]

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


def _contradict(sentences: list[Sentence]) -> bool:
    meanings = [meaning for sentence in sentences for meaning in sentence.meanings]
    types = {meaning.type for meaning in meanings}
    hurried = {meaning.qualifier for meaning in meanings if meaning.type == "EXPEDITE"}
    levels = types & {"CLIMB", "DESCEND", "MAINTAIN"}
    return any(types & ones and types & others for ones, others in _CONTRADICTIONS) or bool(
        hurried and levels and hurried != levels
    )


def _usual_value(parameter: Parameter, rng: random.Random) -> Value:
    """Controllers mostly give round numbers, and most flight numbers have two or three digits."""
    values = parameter.values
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
