"""Small deterministic automata from patterns and lists, without listing a pattern's phrases.

Arcs carry whole numbers, called codes, whose sum along a phrase says what the phrase means. Sums
can be shifted from arc to arc freely, so the usual subset construction and merging of equal
endings still work (weighted determinization and pushing: Mohri, 1997). Where the same words have
one meaning and two codes, which differ in their wording (see `codes`), the smaller code stands.
"""

from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass
from typing import NamedTuple, TypeAlias, TypeVar

from phrasebooks.errors import InputError
from phrasebooks.grammar.codes import meaning_of, same_meaning
from phrasebooks.grammar.patterns import AnyOrder, Choice, Pattern, Reference, Repeat, Series, Words
from phrasebooks.text import fold

MAX_COUNT = 10**18

T = TypeVar("T")
Pulse: TypeAlias = Callable[[], object]  # called often during long work; it may raise to cancel
Arc: TypeAlias = tuple[str, int, int]  # folded word, code, target
_Subset: TypeAlias = tuple[tuple[int, int], ...]  # network nodes, each with the code still owed


class Node(NamedTuple):
    final: bool
    arcs: tuple[Arc, ...]


@dataclass(frozen=True, eq=False)
class Automaton:
    """A phrase's code is `code` plus the codes of its arcs."""

    nodes: list[Node]
    start: int
    code: int

    def code_of(self, words: Iterable[str]) -> int | None:
        node, code = self.start, self.code
        for word in words:
            arc = next((arc for arc in self.nodes[node].arcs if arc[0] == word), None)
            if arc is None:
                return None
            node, code = arc[2], code + arc[1]
        return code if self.nodes[node].final else None

    def count(self) -> int | None:
        """The number of phrases; None if it is unbounded or above MAX_COUNT."""
        counts: list[int] = []
        for final, arcs in self.nodes:
            # Nodes are numbered after their targets, except on a loop.
            if any(target >= len(counts) for _, _, target in arcs):
                return None
            counts.append(min(MAX_COUNT + 2, final + sum(counts[target] for _, _, target in arcs)))
        count = counts[self.start] - self.nodes[self.start].final
        return count if count <= MAX_COUNT else None

    def scaled(self, factor: int) -> "Automaton":
        """With the meaning in each code multiplied, and its wording as it is."""

        def scale(code: int) -> int:
            return code + meaning_of(code) * (factor - 1) if code else 0

        nodes = [
            Node(final, tuple([(word, scale(code), target) for word, code, target in arcs]))
            for final, arcs in self.nodes
        ]
        return Automaton(nodes, self.start, scale(self.code))


def wordless(code: int) -> Automaton:
    """Says nothing, and adds a code."""
    return Automaton([Node(True, ())], 0, code)


class Coded(NamedTuple):
    """What a reference stands for when it is a parameter: an automaton, its codes multiplied."""

    automaton: Automaton
    factor: int = 1


Rules: TypeAlias = Mapping[str, Pattern | Coded]


class AmbiguityError(Exception):
    """The same words can be given two codes."""

    def __init__(self, words: tuple[str, ...] = ()) -> None:
        self.words = words


class Budget:
    """Keeps the work in step with the text: a few lines can describe an astronomical graph."""

    def __init__(self, characters: int = 0, pulse: Pulse | None = None) -> None:
        self._whole = self._left = 1_500_000 + characters
        self._pulse = pulse

    def renew(self) -> None:
        self._left = self._whole

    def watch(self, items: Iterable[T]) -> Iterator[T]:
        """For work that is in step with the text anyway: it is free, but can be cancelled."""
        for item in items:
            self.spend(0)
            yield item

    def spend(self, steps: int) -> None:
        if self._pulse:
            self._pulse()
        self._left -= steps
        if self._left < 0:
            raise InputError(
                "the rules unfold past the limit on a phrasebook's size; use fewer rules inside "
                "rules, or fewer parts in free order"
            )


class _Register:
    """Keeps one copy of each node, so that phrases share their endings."""

    def __init__(self) -> None:
        self.nodes: list[Node] = []
        self._numbers: dict[Node, int] = {}

    def add(self, ending: int | None, arcs: list[Arc]) -> tuple[int, int]:
        """The node's number, and the code taken out of it that arcs into it must now carry."""
        code = ending if ending is not None else arcs[0][1] if arcs else 0
        if code:
            arcs = [(word, own - code, target) for word, own, target in arcs]
        node = Node(ending is not None, tuple(arcs))
        number = self._numbers.setdefault(node, len(self.nodes))
        if number == len(self.nodes):
            self.nodes.append(node)
        return number, code

    def reserve(self) -> int:
        """A number for a node that a loop comes back to before it is finished."""
        self.nodes.append(Node(False, ()))
        return len(self.nodes) - 1

    def fill(self, number: int, node: Node) -> None:
        self.nodes[number] = node
        self._numbers.setdefault(node, number)


def from_phrases(
    phrases: Iterable[tuple[tuple[str, ...], int]], budget: Budget | None = None
) -> Automaton:
    """The smallest automaton of these folded phrases and codes (Daciuk and others, 2000)."""
    register = _Register()
    path: list[str] = []
    endings: list[int | None] = [None]
    arcs: list[list[Arc]] = [[]]

    def retreat(length: int) -> None:
        while len(path) > length:
            target, code = register.add(endings.pop(), arcs.pop())
            arcs[-1].append((path.pop(), code, target))

    for words, code in (budget or Budget()).watch(sorted(phrases)):
        shared = 0
        while shared < min(len(path), len(words)) and path[shared] == words[shared]:
            shared += 1
        retreat(shared)
        for word in words[shared:]:
            path.append(word)
            endings.append(None)
            arcs.append([])
        if endings[-1] not in (None, code):
            raise AmbiguityError(words)
        endings[-1] = code
    retreat(0)
    return Automaton(register.nodes, *register.add(endings[0], arcs[0]))


def from_patterns(patterns: Iterable[tuple[Pattern, Rules, int]], budget: Budget) -> Automaton:
    """The automaton of all these patterns, each with its own rules and its own code.

    Patterns that repeat must not carry codes.
    """
    network = _Network(budget)
    entries = [(network.add(pattern, rules), code) for pattern, rules, code in patterns]
    return _determinize(network, entries)


class _Network:
    """A nondeterministic automaton, built from the end backwards. Node 0 is the end."""

    def __init__(self, budget: Budget) -> None:
        self.budget = budget
        self.arcs: list[tuple[Arc, ...]] = [()]
        self.jumps: dict[int, list[tuple[int, int]]] = {}  # empty arcs: target, code
        self._rules: Rules = {}
        self._patterns = 0
        self._entries: dict[tuple[Coded | tuple[str, int], int], int] = {}
        self._waiting: list[tuple[Pattern, int, int]] = []

    def add(self, pattern: Pattern, rules: Rules) -> int:
        self._rules = rules
        self._patterns += 1
        entry = self._before(pattern, 0)
        # Rules wait their turn here, as a chain of them may be deeper than Python's stack.
        while self._waiting:
            rule, node, then = self._waiting.pop()
            self.jumps[node] = [(self._before(rule, then), 0)]
        return entry

    def _node(self, *arcs: Arc) -> int:
        self.budget.spend(1 + len(arcs))
        self.arcs.append(arcs)
        return len(self.arcs) - 1

    def _fork(self, targets: list[int]) -> int:
        self.budget.spend(len(targets))
        node = self._node()
        self.jumps[node] = [(target, 0) for target in targets]
        return node

    def _before(self, pattern: Pattern, then: int) -> int:
        """A node from which `pattern` leads to the node `then`."""
        match pattern:
            case Words(words):
                for word in reversed(words):
                    then = self._node((fold(word), 0, then))
                return then
            case Series(parts):
                self.budget.spend(len(parts))
                for part in reversed(parts):
                    then = self._before(part, then)
                return then
            case Choice(parts):
                return self._fork([self._before(part, then) for part in parts])
            case Repeat(part):
                again = self._fork([then])
                entry = self._before(part, again)
                self.jumps[again].append((entry, 0))
                return entry
            case AnyOrder(parts):
                return self._any_order(parts, then)
            case Reference(name):
                # A parameter is the same in every pattern; a rule depends on those beside it.
                rule = self._rules[name]
                key = (rule if isinstance(rule, Coded) else (name, self._patterns)), then
                if key not in self._entries:
                    self._entries[key] = self._refer(rule, then)
                return self._entries[key]

    def _any_order(self, parts: tuple[Pattern, ...], then: int) -> int:
        """A node for each set of parts still to be said: 2^n nodes stand for n! orders."""
        self.budget.spend(2 ** len(parts) * len(parts))
        nodes = [then]
        for left in range(1, 2 ** len(parts)):
            ways = [(part, nodes[left ^ 1 << i]) for i, part in enumerate(parts) if left >> i & 1]
            nodes.append(self._fork([self._before(part, rest) for part, rest in ways]))
        return nodes[-1]

    def _refer(self, rule: Pattern | Coded, then: int) -> int:
        self.budget.spend(4)
        entry = self._node()
        if not isinstance(rule, Coded):
            self._waiting.append((rule, entry, then))
            return entry
        automaton, factor = rule
        first = len(self.arcs)
        for final, arcs in automaton.nodes:
            node = self._node(*((word, code * factor, first + to) for word, code, to in arcs))
            if final:
                self.jumps[node] = [(then, 0)]
        self.jumps[entry] = [(first + automaton.start, automaton.code * factor)]
        return entry

    def close(self, reached: list[tuple[int, int]]) -> tuple[_Subset, int]:
        """All that empty arcs lead to, and the code taken out so that equal subsets look equal."""
        owed: dict[int, int] = {}
        steps = 0
        while reached:
            node, code = reached.pop()
            steps += 1
            if node in owed and not same_meaning(owed[node], code):
                raise AmbiguityError
            if node not in owed or code < owed[node]:
                owed[node] = code
                reached.extend((to, code + more) for to, more in self.jumps.get(node, ()))
        self.budget.spend(steps)
        nodes = sorted(node for node in owed if node == 0 or self.arcs[node])
        common = owed[nodes[0]]
        return tuple((node, owed[node] - common) for node in nodes), common

    def moves(self, subset: _Subset) -> list[tuple[str, list[tuple[int, int]]]]:
        reached: dict[str, list[tuple[int, int]]] = {}
        for node, owed in subset:
            self.budget.spend(len(self.arcs[node]))
            for word, code, target in self.arcs[node]:
                reached.setdefault(word, []).append((target, owed + code))
        return sorted(reached.items())


def _determinize(network: _Network, entries: list[tuple[int, int]]) -> Automaton:
    """Depth first, so that a node is merged with its equals as soon as its targets are."""
    register = _Register()
    closures: dict[_Subset, tuple[_Subset, int]] = {}
    done: dict[_Subset, tuple[int, int]] = {}
    begun: dict[_Subset, tuple[str, list[tuple[str, int, _Subset]]]] = {}  # the present path

    def follow(word: str, reached: list[tuple[int, int]]) -> tuple[str, int, _Subset]:
        base = reached[0][1]
        key = tuple((node, code - base) for node, code in reached)
        if key not in closures:
            try:
                closures[key] = network.close(list(key))
            except AmbiguityError:
                path = (*(said for said, _ in begun.values()), word)
                raise AmbiguityError(tuple(filter(None, path))) from None
        subset, code = closures[key]
        return word, base + code, subset

    _, start_code, start = follow("", entries)
    stack = [("", start)]
    while stack:
        word, subset = stack[-1]
        if subset not in begun and subset not in done:
            moves: list[tuple[str, int, _Subset]] = []
            begun[subset] = word, moves  # first, so that an ambiguity can name the path
            moves.extend(follow(*move) for move in network.moves(subset))
            stack.extend((said, to) for said, _, to in moves if to not in begun)
            continue
        stack.pop()
        if subset not in begun:
            continue
        arcs = []
        for said, code, to in begun.pop(subset)[1]:
            if to not in done:
                done[to] = register.reserve(), 0
            arcs.append((said, code + done[to][1], done[to][0]))
        final = subset[0][0] == 0
        if subset in done:
            register.fill(done[subset][0], Node(final, tuple(arcs)))
        else:
            done[subset] = register.add(0 if final else None, arcs)
    number, code = done[start]
    return Automaton(register.nodes, number, start_code + code)
