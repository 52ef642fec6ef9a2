"""From the codes that a path sums up to the commands that it means."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from phrasebooks.commands import Command
from phrasebooks.grammar.codes import meaning_of
from phrasebooks.grammar.linking import ArcMeanings
from phrasebooks.grammar.patterns import Reference
from phrasebooks.instructions import TYPES
from phrasebooks.instructions.new_values import may_be_about_detail, negative_with, takes_value
from phrasebooks.native.outline import (
    BREAK_BREAK,
    CALLSIGN,
    CORRECTION,
    DISREGARD,
    GIVE_REASON,
    I_SAY_AGAIN,
    NEW_VALUE,
    Field,
    Joined,
    Meaning,
    Parameter,
)
from phrasebooks.numbers import spelling
from phrasebooks.numbers.kinds import Value, from_code

# A sentence's code is a number in this base. Its last digit says which meanings the sentence has,
# and each other digit holds a parameter, or 0 if that was not said. The base is large and odd so
# that no digit is lost when the search takes the code modulo 2**64.
BASE = 0x9E3779B97F4A7C15

THIS_TRANSMISSION = "THIS_TRANSMISSION"


def parameters_of(meanings: Iterable[Meaning]) -> list[str]:
    """The parameters that the meanings use, in the order of their digits."""
    return list(dict.fromkeys(name for meaning in meanings for name in meaning.parameters))


def fill(meaning: Meaning, said: Mapping[str, Value]) -> Command | None:
    """None if its value stood in an optional part that was left out: the command was not given."""

    def filled(content: Field) -> Value | None:
        if isinstance(content, Joined):
            return "".join(str(said.get(part.name, "")) for part in content.parts) or None
        return said.get(content.name) if isinstance(content, Reference) else content

    value, unit, qualifier = map(filled, (meaning.value, meaning.unit, meaning.qualifier))
    if value is None and meaning.value is not None and meaning.type != CALLSIGN:
        return None
    details = {
        name: own for name, content in meaning.details if (own := filled(content)) is not None
    }
    # The unit of a detail goes only with that detail.
    given = tuple((n, own) for n, own in details.items() if n.removesuffix("_unit") in details)
    texts = [text if text is None else str(text) for text in (unit, qualifier)]
    return Command(None, meaning.type, value, texts[0], texts[1], given)


class SaidSentence(NamedTuple):
    """One sentence of a path."""

    group: int
    code: int
    start: int  # its words are those from `start` up to `end`
    end: int


class Interpretation(NamedTuple):
    """What stands once the repairs are made."""

    commands: tuple[Command, ...]  # in spoken order, each with its callsign
    callsigns: tuple[str, ...]  # all who were spoken to


@dataclass(frozen=True)
class Interpreter:
    """Knows what each arc of one graph adds to the meaning."""

    arcs: ArcMeanings
    meanings: list[tuple[Meaning, ...]]  # by the last digit of a code
    parameters: Mapping[str, Parameter]
    marked: bool = False  # its codes hold wordings too

    def interpret(self, path: Sequence[int], repeating: bool = False) -> Interpretation | None:
        """None if the transmission contradicts itself.

        `repeating` reads it as if it began with "I say again": what comes twice must be the same.
        """
        calls = [_Call(repeating)]
        for sentence in self.sentences(path):
            commands = list(self._commands(sentence.code))
            if any(command.type == BREAK_BREAK for command in commands):
                calls.append(_Call(repeating))
            elif not calls[-1].add(sentence.group, commands):
                return None
        if any(call.lacks_instruction for call in calls):
            return None
        return Interpretation(
            tuple(command for call in calls for command in call.commands()),
            tuple(call.callsign for call in calls if call.callsign),
        )

    def sentences(self, path: Sequence[int]) -> list[SaidSentence]:
        starts = [place for place, arc in enumerate(path) if self.arcs.enters[arc] >= 0]
        return [
            SaidSentence(
                self.arcs.enters[path[start]],
                sum(self.arcs.codes[arc] for arc in path[start:end]),
                start,
                end,
            )
            for start, end in zip(starts, [*starts[1:], len(path)], strict=True)
        ]

    def _commands(self, code: int) -> Iterator[Command]:
        code, number = divmod(meaning_of(code) if self.marked else code, BASE)
        said: dict[str, Value] = {}
        for name in parameters_of(self.meanings[number]):
            code, digit = divmod(code, BASE)
            if digit:
                said[name] = _value(self.parameters[name], digit)
        yield from filter(None, (fill(meaning, said) for meaning in self.meanings[number]))


def _value(parameter: Parameter, digit: int) -> Value:
    if parameter.kind != "list":
        return from_code(parameter.kind, digit)
    return spelling.from_code(digit) if digit > spelling.SPELLED else parameter.values[digit - 1]


class _Call:
    """What is said to one aircraft, sentence by sentence."""

    def __init__(self, repeating: bool) -> None:
        self.callsign: str | None = None
        self._standing: dict[int, list[Command]] = {}
        self._reasons: dict[int | None, Value] = {}  # by the group of the instruction before each
        self._always_repeating = repeating
        self._repeating = repeating  # after "I say again", what comes again has to be the same

    def add(self, group: int, commands: list[Command]) -> bool:
        """False if the sentence cannot stand with those before it."""
        callsign = self.callsign
        before = self._standing.pop(group, [])  # a group comes again only once it is reopened
        if not all(self._take(group, command) for command in commands):
            return False
        same = callsign in (None, self.callsign) and before in ([], self._standing.get(group))
        return same or not self._repeating

    @property
    def lacks_instruction(self) -> bool:
        """A reason was given for nothing."""
        return bool(self._reasons) and not self._standing

    def commands(self) -> list[Command]:
        standing = {group: list(said) for group, said in self._standing.items()}
        # A reason belongs to the instruction before it, or else to the one after it.
        for before, reason in self._reasons.items():
            for owner in [g for g in (before, *self._instructions()) if g in standing][:1]:
                last = standing[owner][-1]
                details = {"reason": reason, **dict(last.details)}
                standing[owner][-1] = replace(last, details=tuple(details.items()))
        return [replace(c, callsign=self.callsign) for said in standing.values() for c in said]

    def _take(self, group: int, command: Command) -> bool:
        if command.type == CALLSIGN:
            parts = (command.value, command.qualifier)
            self.callsign = "".join(str(part) for part in parts if part is not None) or None
        elif command.type in (CORRECTION, I_SAY_AGAIN):
            self._repeating = self._always_repeating or command.type == I_SAY_AGAIN
        elif command.type == GIVE_REASON:
            if command.value is not None:
                self._reasons[next(reversed(self._instructions()), None)] = command.value
        elif command.type == NEW_VALUE:
            return self._amend(command)
        elif command.type == DISREGARD and self._standing:
            self._standing = {group: [replace(command, qualifier=THIS_TRANSMISSION)]}
        else:
            self._standing.setdefault(group, []).append(command)
        return True

    def _instructions(self) -> list[int]:
        """The groups that ask something of the pilot."""
        return [
            group
            for group, (*_, last) in self._standing.items()
            if last.type not in TYPES or TYPES[last.type].subject not in ("talk", "information")
        ]

    def _amend(self, new: Command) -> bool:
        """A new value is for the one instruction that has such a value, such as the level.

        After a bare "negative" that is in an earlier transmission, so it becomes a detail.
        """
        standing = [(said, n) for said in self._standing.values() for n in range(len(said))]
        if [said[n] for said, n in standing] == [Command(None, "NEGATIVE")] and (
            negative := negative_with(new)
        ):
            standing[0][0][0] = negative
            return True
        places = [(said, n) for said, n in standing if takes_value(said[n], new)]
        if len(places) != 1:
            return False
        said, place = places[0]
        old, said[place] = said[place], replace(said[place], value=new.value, unit=new.unit)
        in_doubt = any(may_be_about_detail(own[n], new) for own, n in standing)
        return old == said[place] or not (self._repeating or in_doubt)
