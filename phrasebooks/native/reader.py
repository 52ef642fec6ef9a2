"""Reads a book's text into its outline."""

import re
from collections.abc import Iterable
from difflib import get_close_matches

from phrasebooks.errors import InputError, Message
from phrasebooks.grammar.automaton import Budget
from phrasebooks.grammar.linking import MAX_GROUPS
from phrasebooks.grammar.patterns import Reference, order_rules, references
from phrasebooks.grammar.syntax import parse_pattern, rule_name
from phrasebooks.native.lines import Statement, statements
from phrasebooks.native.outline import END, START, UNITS, Group, Meaning, Outline, Sentence
from phrasebooks.native.parameters import read_list, read_numbers
from phrasebooks.numbers import LANGUAGES, Value

_ARROW = re.compile("[-–—]>|→")
_NAME = re.compile(r"[\w-]{1,60}")
_FIELD = re.compile(r"(?:(value|unit|qualifier)=)?(?:<([\w-]+)>|([\w.-]+))", re.IGNORECASE)
_MAX_MEANINGS = 16


def read_outline(text: str, budget: Budget) -> Outline:
    """The book as written, every name known. Its follow table may still be unsound."""
    found = list(budget.watch(statements(text)))
    outline = Outline(_language(found))
    for statement in budget.watch(found):
        try:
            _add(statement, outline, budget)
        except InputError as error:
            raise InputError(error.cause, line=error.line or statement.line) from None
    if not outline.groups:
        raise InputError("the book has no groups; begin one with 'group NAME:'", line=1)
    _check_references(outline)
    parts = {name: outline.parts[name] for name in order_rules(outline.parts)}
    follows = _follow_table([row for row in found if row.keyword == "after"], outline.groups)
    return Outline(outline.language, outline.parameters, parts, outline.groups, follows)


def _language(found: list[Statement]) -> str:
    for statement in found:
        if statement.keyword == "language":
            if statement.body.lower() not in LANGUAGES:
                raise InputError("the language must be en or ru", line=statement.line)
            return statement.body.lower()
    raise InputError("the book needs a line 'language: en' or 'language: ru'", line=1)


def _add(statement: Statement, outline: Outline, budget: Budget) -> None:
    keyword, subject, body, line, _ = statement
    if keyword == "group":
        name = _new_name(subject, name_taken=rule_name(subject) in {START, END, *outline.groups})
        if len(outline.groups) == MAX_GROUPS:
            raise InputError(Message("the book is past the limit of {0} groups", MAX_GROUPS))
        outline.groups[name] = Group(name, [_sentence(body, line)] if body else [], line)
    elif keyword in ("list", "number", "part"):
        name = rule_name(subject.strip("<>"))
        _new_name(name, name_taken=name in outline.parameters or name in outline.parts)
        if keyword == "part":
            outline.parts[name] = parse_pattern(body, "native", line)
        elif keyword == "list":
            outline.parameters[name] = read_list(name, body, outline.language, line)
        else:
            outline.parameters[name] = read_numbers(name, body, outline.language, line, budget)
    elif not keyword:
        if not outline.groups:
            raise InputError("a sentence belongs under a line 'group NAME:'")
        next(reversed(outline.groups.values())).sentences.append(_sentence(body, line))
    elif keyword not in ("language", "after"):
        raise InputError(
            "a line with a colon starts with language, list, number, part, group or after"
        )


def _new_name(text: str, name_taken: bool) -> str:
    if not _NAME.fullmatch(text):
        raise InputError("a name is one word of letters, digits and hyphens, before the colon")
    if name_taken:
        raise InputError(Message("the name '{0}' is already in use", text))
    return rule_name(text)


def _sentence(text: str, line: int) -> Sentence:
    said, *meant = _ARROW.split(text, maxsplit=1)
    pattern = parse_pattern(said, "native", line)
    commands = meant[0].split(";") if meant else []
    if len(commands) > _MAX_MEANINGS:
        raise InputError(Message("one sentence is past the limit of {0} commands", _MAX_MEANINGS))
    return Sentence(pattern, tuple(map(_meaning, commands)), line)


def _meaning(text: str) -> Meaning:
    """`TYPE [value] [UNIT] [qualifier]`; a field may also be named, as in `qualifier=<side>`."""
    kind, *rest = text.replace("><", "> <").split() or [""]
    if not _NAME.fullmatch(kind):
        raise InputError("a meaning starts with a command type, as in '-> CLIMB <level> FL'")
    fields: dict[str, Reference | Value] = {}
    for token in rest:
        found = _FIELD.fullmatch(token)
        if not found:
            raise InputError(Message("'{0}' cannot be part of a meaning", token))
        # No line, so that equal meanings on different lines are equal.
        content = Reference(rule_name(found[2]), 0) if found[2] else _constant(found[3])
        usual = "value" if not isinstance(content, str) and not fields else "qualifier"
        field = (found[1] or ("unit" if content in UNITS else usual)).lower()
        if field in fields:
            raise InputError(
                Message("'{0}' is one {1} too many; a command has only one", token, field)
            )
        fields[field] = content
    return Meaning(kind.upper(), **fields)


def _constant(text: str) -> Value:
    if re.fullmatch(r"0|[1-9][0-9]{0,8}", text):
        return int(text)
    return float(text) if re.fullmatch(r"[0-9]{1,9}\.[0-9]+", text) else text.upper()


def _check_references(outline: Outline) -> None:
    patterns = [s.pattern for group in outline.groups.values() for s in group.sentences]
    known = {*outline.parameters, *outline.parts}
    for pattern in (*outline.parts.values(), *patterns):
        for use in references(pattern):
            if use.name not in known:
                cause = Message(
                    "there is no list, number or part <{0}>{1}", use.name, _hint(use.name, known)
                )
                raise InputError(cause, line=use.line)


def _follow_table(rows: list[Statement], groups: Iterable[str]) -> dict[str, tuple[str, ...]]:
    """Rows add up. No group comes twice, so one that is listed after itself is left out."""
    firsts, seconds = (START, *groups), (*groups, END)
    ticks: set[tuple[str, str]] = set()
    for row in rows:
        nexts = _group_names(row.body, seconds, row.line)
        ticks.update((a, b) for a in _group_names(row.subject, firsts, row.line) for b in nexts)
    ticks.discard((START, END))
    return {a: tuple(b for b in seconds if a != b and (a, b) in ticks) for a in firsts}


def _group_names(text: str, known: tuple[str, ...], line: int) -> set[str]:
    names = re.findall(r"[^\s,;]+", rule_name(text))
    for name in names:
        if name not in known:
            raise InputError(
                Message("there is no group '{0}'{1}", name, _hint(name, known)), line=line
            )
    return set(names)


def _hint(name: str, known: Iterable[str]) -> str:
    close = get_close_matches(name[:60], sorted(known)[:1000], n=1)
    return Message("; did you mean '{0}'?", close[0]) if close else ""
