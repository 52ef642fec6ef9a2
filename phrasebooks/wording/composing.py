"""From commands to their standard wording."""

from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cached_property
from itertools import groupby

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
from phrasebooks.instructions.new_values import value_in
from phrasebooks.native.outline import (
    BREAK_BREAK,
    CALLSIGN,
    GIVE_REASON,
    Field,
    Joined,
    Meaning,
    Outline,
    Parameter,
    Sentence,
)
from phrasebooks.numbers import LANGUAGES, Value

_Values = dict[str, Value]  # for the parameters of a sentence
_Names = Mapping[str, set[str]]  # some parameters, for each parameter and part


class Composer:
    """Says commands in the first sentence that means them: first choices, no optional words."""

    def __init__(self, outline: Outline, vocabulary: Collection[str]) -> None:
        self.outline = outline
        self._vocabulary = vocabulary
        self._known: dict[str, dict[Value, Value]] = {}

    def say_all(self, commands: Sequence[Command]) -> tuple[str, ...] | None:
        parts: list[tuple[str, ...] | None] = []
        for callsign, own in groupby(commands, lambda command: command.callsign):
            if parts:
                parts.append(self.say(Command(None, BREAK_BREAK)))
            parts += [self.say_callsign(callsign) if callsign else (), *map(self.say, own)]
        return None if None in parts else tuple(word for part in parts for word in part or ())

    def say(self, command: Command) -> tuple[str, ...] | None:
        # A unit that the command leaves open is filled in; a qualifier only as a last resort.
        for fillable in ((), ("unit",), ("unit", "qualifier")):
            for sentence, meaning in self._meaning(command.type):
                if (words := self._say_as(sentence, meaning, command, fillable)) is not None:
                    return words
        if value := value_in(command):
            parts = self.say(replace(command, details=())), self.say(value)
            return parts[0] and parts[1] and parts[0] + parts[1]
        details = dict(command.details)
        if (reason := details.pop("reason", None)) is None:
            return None
        words = self.say(replace(command, details=tuple(details.items())))
        why = self.say(Command(None, GIVE_REASON, reason))
        return words and why and words + why

    def say_callsign(self, callsign: str) -> tuple[str, ...] | None:
        for sentence, meaning in self._meaning(CALLSIGN):
            for cut in range(len(callsign), -1, -1):
                value, qualifier = callsign[:cut] or None, callsign[cut:] or None
                command = Command(None, CALLSIGN, value, None, qualifier)
                if (words := self._say_as(sentence, meaning, command, ())) is not None:
                    return words
        return None

    def words(
        self,
        pattern: Pattern,
        choose: Callable[[Sequence[Pattern]], Pattern],
        order: Callable[[Sequence[Pattern]], Sequence[Pattern]],
        word_for: Callable[[Parameter], tuple[str, ...]],
    ) -> tuple[str, ...]:
        """One phrase of the pattern."""
        words: list[str] = []
        stack = [pattern]
        while stack:
            match stack.pop():
                case Words(run):
                    words += run
                case Series(parts):
                    stack.extend(reversed(parts))
                case AnyOrder(parts):
                    stack.extend(reversed(order(parts)))
                case Choice(parts):
                    stack.append(choose(parts))
                case Reference(name) if name in self.outline.parts:
                    stack.append(self.outline.parts[name])
                case Reference(name) if name in self.outline.parameters:
                    words += word_for(self.outline.parameters[name])
        agreeing = LANGUAGES[self.outline.language].agreeing(tuple(words))
        pairs = zip(words, agreeing, strict=True)
        return tuple(new if new in self._vocabulary else old for old, new in pairs)

    def _meaning(self, kind: str) -> Iterator[tuple[Sentence, Meaning]]:
        """Sentences that mean other commands as well come last."""
        for sentence in sorted(self.outline.sentences, key=lambda own: len(own.meanings)):
            yield from ((sentence, m) for m in sentence.meanings if m.type == kind)

    def _say_as(
        self, sentence: Sentence, meaning: Meaning, command: Command, fillable: Collection[str]
    ) -> tuple[str, ...] | None:
        """None if the sentence would leave out a field of the command, or invent one."""
        fields, wanted = (_by_name(each) for each in (meaning, command))
        values: _Values = {}
        unsaid = set()  # the parameters that would give the command a field that it lacks
        for name in fields | wanted:
            content, value = fields.get(name), wanted.get(name)
            if value is not None:
                if (matched := self._match(content, str(value), value)) is None:
                    return None
                values |= matched
            elif name in fillable or (name.endswith("_unit") and not wanted.get(name[:-5])):
                continue
            elif isinstance(content, Reference) and name != "value":
                unsaid.add(content.name)
            elif content is not None:
                return None
        words, said = self._standard(sentence, values)
        joined = (content for content in meaning.fields if isinstance(content, Joined))
        unsaid |= {part.name for content in joined for part in content.parts} - values.keys()
        return words if said >= values.keys() and not said & unsaid else None

    def _match(self, content: Field, text: str, value: object) -> _Values | None:
        """The parameter values that make the field equal to the value."""
        if isinstance(content, Joined):
            return self._split(content.parts, text)
        if not isinstance(content, Reference):
            return {} if content == value else None
        parameter = self.outline.parameters.get(content.name)
        if parameter is None:
            return None
        if content.name not in self._known:
            own = parameter.values
            self._known[content.name] = {str(v): v for v in own} | {v: v for v in own}
        known = self._known[content.name].get(value, text if parameter.spells(text) else None)  # type: ignore[call-overload]
        return None if known is None else {content.name: known}

    def _split(self, parts: Sequence[Reference], text: str) -> _Values | None:
        """Each part takes as much of the text as it can. Any part may be left out."""
        if not parts or not text:
            return None if text else {}
        for cut in range(len(text), -1, -1):
            head = self._match(parts[0], text[:cut], text[:cut]) if cut else {}
            if head is not None and (rest := self._split(parts[1:], text[cut:])) is not None:
                return head | rest
        return None

    def _standard(self, sentence: Sentence, values: _Values) -> tuple[tuple[str, ...], set[str]]:
        """The words, and the parameters that are said in them."""
        said = set()

        def fit(option: Pattern) -> tuple[int, int]:
            unwanted = _needed(option, self._needs) - values.keys()
            return len(_mentioned(option, self._mentions) & values.keys()), -len(unwanted)

        def word_for(parameter: Parameter) -> tuple[str, ...]:
            said.add(parameter.name)
            first = parameter.values or parameter.shapes
            return parameter.wordings(values.get(parameter.name, first[0]))[0]

        return self.words(sentence.pattern, lambda ways: max(ways, key=fit), list, word_for), said

    @cached_property
    def _mentions(self) -> _Names:
        return self._by_part(_mentioned)

    @cached_property
    def _needs(self) -> _Names:
        return self._by_part(_needed)

    def _by_part(self, find: Callable[[Pattern, _Names], set[str]]) -> _Names:
        found = {name: {name} for name in self.outline.parameters}
        for name, part in self.outline.parts.items():
            found[name] = find(part, found)
        return found


def _mentioned(pattern: Pattern, mentions: _Names) -> set[str]:
    """The parameters that the pattern can lead to."""
    return {name for use in references(pattern) for name in mentions.get(use.name, ())}


def _needed(pattern: Pattern, needs: _Names) -> set[str]:
    """The parameters that every phrase of the pattern says."""
    if not isinstance(pattern, Choice | Series | AnyOrder):
        return _mentioned(pattern, needs)
    inner = [_needed(part, needs) for part in pattern.parts]
    return set.intersection(*inner) if isinstance(pattern, Choice) else set().union(*inner)


def _by_name(command: Command | Meaning) -> dict[str, Field]:
    own = {"value": command.value, "unit": command.unit, "qualifier": command.qualifier}
    return own | dict(command.details)
