"""Reads JSGF (JSpeech Grammar Format 1.0)."""

import codecs
import re
from collections.abc import Iterator
from dataclasses import dataclass

from phrasebooks.errors import InputError, Message
from phrasebooks.grammar.automaton import Budget
from phrasebooks.grammar.patterns import (
    NOTHING,
    Choice,
    Pattern,
    Reference,
    order_rules,
    references,
)
from phrasebooks.grammar.syntax import parse_pattern, rule_name

_HEADER = re.compile(r"\s*#\s*JSGF\b([^;\n]*);?", re.IGNORECASE)
_OPENING = re.compile(
    r"\s*(#\s*JSGF\b|//|/\*|grammar\s+\S+\s*;|(public\s*)?<[^<>\n]+>\s*=)", re.IGNORECASE
)
_COMMENT = re.compile(r'"[^"\n]*"|//[^\n]*|/\*.*?(?:\*/|\Z)', re.DOTALL)
_STATEMENT = re.compile(r'(?:"[^"\n]*"|[^;])++')
_RULE = re.compile(r"(public\s*)?<([^<>\n]+)>\s*=", re.IGNORECASE)
_GRAMMAR = re.compile(r"grammar\s+(\S+)\s*", re.IGNORECASE)


@dataclass(frozen=True)
class Grammar:
    public: Pattern
    rules: dict[str, Pattern]


def is_jsgf(text: str) -> bool:
    return bool(_OPENING.match(text))


def declared_encoding(data: bytes) -> str | None:
    """Python's name for the encoding in the header, if there is one."""
    header = _HEADER.match(data[:200].decode("latin-1"))
    fields = header[1].split() if header else []
    if len(fields) < 2 or re.fullmatch(r"[a-z]{2}([_-][A-Za-z]{2})?", fields[1]):
        return None
    try:
        b" ".decode(fields[1], "ignore")
        return codecs.lookup(fields[1]).name
    except (LookupError, ValueError):
        raise InputError(Message("the encoding {0} is not supported", fields[1]), line=1) from None


def read_grammar(text: str, budget: Budget) -> Grammar:
    rules: dict[str, Pattern] = {}
    public: list[Pattern] = []
    own_name = ""
    for statement, line in budget.watch(_statements(text)):
        if rule := _RULE.match(statement):
            name = rule_name(rule[2])
            if name in rules:
                raise InputError(Message("the rule <{0}> is defined twice", name), line=line)
            rules[name] = parse_pattern(statement[rule.end() :], "jsgf", line + rule[0].count("\n"))
            if rule[1]:
                public.append(Reference(name, line))
        elif grammar := _GRAMMAR.fullmatch(statement):
            own_name = rule_name(grammar[1])
        elif statement.lower().startswith("import"):
            raise InputError("import is not supported; copy the rules into this file", line=line)
        else:
            raise InputError("expected a rule such as 'public <name> = words;'", line=line)
    _resolve_references(rules, own_name)
    order_rules(rules)
    if not public:
        raise InputError("no rule is marked 'public', so nothing can be said")
    return Grammar(Choice(tuple(public)), rules)


def _statements(text: str) -> Iterator[tuple[str, int]]:
    """What stands between the semicolons, comments aside, with the line where it starts."""

    def blank(found: re.Match[str]) -> str:
        if found[0].startswith("/*") and not found[0][2:].endswith("*/"):
            line = found.string.count("\n", 0, found.start()) + 1
            raise InputError("a comment opened with /* is never closed", line=line)
        return found[0] if found[0].startswith('"') else " " + "\n" * found[0].count("\n")

    text = _COMMENT.sub(blank, text)
    if header := _HEADER.match(text):
        text = "\n" * header[0].count("\n") + text[header.end() :]
    line = 1
    for found in _STATEMENT.finditer(text):
        statement = found[0].lstrip().lstrip(".").lstrip()
        line += found[0].count("\n")
        first_line = line - statement.count("\n")
        if statement:
            yield statement, first_line
            if found.end() == len(text):
                raise InputError("this rule lacks its closing ';'", line=first_line)


def _resolve_references(rules: dict[str, Pattern], own_name: str) -> None:
    """Add <NULL> and the names qualified by the grammar's own; refuse any other unknown name."""
    for use in [use for pattern in rules.values() for use in references(pattern)]:
        if use.name in rules:
            continue
        grammar, _, name = use.name.rpartition(".")
        if use.name == "null":
            rules[use.name] = NOTHING
        elif name in rules and grammar in (own_name, own_name.rpartition(".")[2]):
            rules[use.name] = Reference(name, use.line)
        elif use.name in ("void", "garbage"):
            raise InputError(Message("<{0}> is not supported", use.name.upper()), line=use.line)
        else:
            raise InputError(Message("the rule <{0}> is not defined", use.name), line=use.line)
