"""From the codes that a path sums up to the commands that it means."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, replace

from phrasebooks.commands import Command
from phrasebooks.grammar.linking import ArcMeanings
from phrasebooks.grammar.patterns import Reference
from phrasebooks.native.outline import CALLSIGN, CORRECTION, DISREGARD, Meaning, Parameter
from phrasebooks.numbers.kinds import Value, from_code

# A sentence's code is a number in this base. Its last digit says which meanings the sentence has,
# and each other digit holds a parameter, or 0 if that was not said. The base is large and odd so
# that no digit is lost when the search takes the code modulo 2**64.
BASE = 0x9E3779B97F4A7C15

THIS_TRANSMISSION = "THIS_TRANSMISSION"


def parameters_of(meanings: Iterable[Meaning]) -> list[str]:
    """The parameters that the meanings use, in the order of their digits."""
    fields = (field for meaning in meanings for field in meaning.fields)
    return list(dict.fromkeys(field.name for field in fields if isinstance(field, Reference)))


@dataclass(frozen=True)
class Interpreter:
    arcs: ArcMeanings
    meanings: list[tuple[Meaning, ...]]  # by the last digit of a code
    parameters: Mapping[str, Parameter]

    def commands(self, path: Iterable[int]) -> tuple[Command, ...]:
        """What stands once the repairs are made, in spoken order, each with the callsign."""
        callsign = None
        standing: dict[int, list[Command]] = {}
        for group, code in self._sentences(path):
            standing.pop(group, None)  # a group comes again only after a correction
            for command in self._fill(code):
                if command.type == CALLSIGN:
                    parts = (command.value, command.qualifier)
                    callsign = "".join(str(part) for part in parts if part is not None) or None
                elif command.type == DISREGARD and standing:
                    standing = {group: [replace(command, qualifier=THIS_TRANSMISSION)]}
                elif command.type != CORRECTION:
                    standing.setdefault(group, []).append(command)
        return tuple(replace(c, callsign=callsign) for said in standing.values() for c in said)

    def _sentences(self, path: Iterable[int]) -> list[list[int]]:
        sentences = []
        for arc in path:
            if self.arcs.enters[arc] >= 0:
                sentences.append([self.arcs.enters[arc], 0])
            sentences[-1][1] += self.arcs.codes[arc]
        return sentences

    def _fill(self, code: int) -> Iterator[Command]:
        code, number = divmod(code, BASE)
        said: dict[str, Value] = {}
        for name in parameters_of(self.meanings[number]):
            code, digit = divmod(code, BASE)
            if digit:
                kind, values = self.parameters[name].kind, self.parameters[name].values
                said[name] = values[digit - 1] if kind == "list" else from_code(kind, digit)
        for meaning in self.meanings[number]:
            value, *texts = (
                said.get(field.name) if isinstance(field, Reference) else field
                for field in meaning.fields
            )
            # A command whose value stood in an optional part, and was left out, was not given.
            if value is not None or meaning.value is None or meaning.type == CALLSIGN:
                unit, qualifier = (text if text is None else str(text) for text in texts)
                yield Command(None, meaning.type, value, unit, qualifier)
