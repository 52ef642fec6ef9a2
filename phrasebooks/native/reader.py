"""Reads a book's text into its outline."""

import re
from collections.abc import Callable, Iterable
from dataclasses import replace
from difflib import get_close_matches
from functools import cache
from pathlib import Path

from phrasebooks.errors import InputError, Message
from phrasebooks.grammar.automaton import Budget
from phrasebooks.grammar.codes import MAX_MARKS
from phrasebooks.grammar.linking import MAX_GROUPS
from phrasebooks.grammar.patterns import order_rules, references
from phrasebooks.grammar.syntax import rule_name
from phrasebooks.native import parameters
from phrasebooks.native.lines import NAME, Statement, statements, version_of
from phrasebooks.native.marks import SIGN, marked
from phrasebooks.native.outline import (
    END,
    OWN_MARKS,
    POSITIONS,
    SHARED,
    START,
    BookPhrase,
    Follows,
    Group,
    Mark,
    Outline,
    Parameter,
    Sentence,
)
from phrasebooks.native.sentences import read_pattern, read_sentence
from phrasebooks.numbers import LANGUAGES
from phrasebooks.text import split_words

INSTRUCTIONS = "instructions"  # in an `after` line: all the groups that no such line names

_LIBRARY = Path(__file__).parents[1] / "shipped" / "library"
_MISTAKE = re.compile(r"(\w+)(?: ([0-9]{1,2}(?:\.[0-9])?))?")
_USUAL_PENALTY = 2.5

_Ticks = set[tuple[str, str]]  # the cells of the follow table that are ticked


def read_outline(text: str, budget: Budget) -> Outline:
    """The book as written, every name known. Its follow table may still be unsound."""
    found, version = list(budget.watch(statements(text))), version_of(text)
    language = _setting(found, "language", LANGUAGES, "the language must be en or ru")
    if language is None:
        raise InputError("the book needs a line 'language: en' or 'language: ru'", line=1)
    position = None
    if version > 1:
        refusal = Message("the position must be one of {0}", ", ".join(POSITIONS))
        position = _setting(found, "position", POSITIONS, refusal)
    reader = _Reader(language, version, budget, text.split("\n"))
    if position:
        reader.include(_library(language), position)
    reader.read(found)
    return reader.finish(found)


def _setting(found: list[Statement], keyword: str, known: Iterable[str], cause: str) -> str | None:
    for statement in found:
        if statement.keyword == keyword:
            if statement.body.lower() not in known:
                raise InputError(cause, line=statement.line)
            return statement.body.lower()
    return None


@cache
def _library(language: str) -> "_Reader":
    """The phrases and names that the books of one language share."""
    reader = _Reader(language, 2, Budget(), [])
    found: list[Statement] = []
    for name in ("names", "phrases"):
        text = (_LIBRARY / f"{name}-{language}.book").read_text(encoding="utf-8")
        found += statements(text)
    reader.read([statement._replace(line=SHARED) for statement in found])
    return reader


class _Reader:
    """Adds statements to an outline, one by one."""

    def __init__(self, language: str, version: int, budget: Budget, lines: list[str]) -> None:
        self.outline = Outline(language, marks=dict(OWN_MARKS) if version > 1 else {})
        self.rows: list[Statement] = []
        self._shared_rows: list[Statement] = []
        self._version, self._budget, self._lines = version, budget, lines
        self._group: Group | None = None
        self._phrase: BookPhrase | None = None
        self._last: Sentence | None = None
        self._actions: dict[str, Callable[[Statement], None]] = {
            "": self._add_sentence,
            "group": self._add_group,
            "list": self._add_list,
            "number": self._add_number,
            "part": self._add_part,
            "after": self.rows.append,
            "language": _skip,
        }
        if version > 1:
            self._actions |= {
                "phrase": self._add_phrase,
                "rule": self._add_rule,
                "also": self._add_other_wording,
                "mistake": self._add_mistake,
                "spelled": self._add_shapes,
                "usual": self._add_usual,
                "sounds": self._add_respellings,
                **dict.fromkeys(("position", "teach", "skip"), _skip),
            }

    def include(self, library: "_Reader", position: str) -> None:
        shared = library.outline
        self._shared_rows = library.rows
        self.outline = replace(
            shared,
            parameters=dict(shared.parameters),
            parts=dict(shared.parts),
            groups={n: replace(g, sentences=list(g.sentences)) for n, g in shared.groups.items()},
            phrases=dict(shared.phrases),
            marks=dict(shared.marks),
            respellings=dict(shared.respellings),
            position=position,
        )

    def read(self, found: list[Statement]) -> None:
        for statement in self._budget.watch(found):
            try:
                self._actions.get(statement.keyword, self._refuse)(statement)
            except InputError as error:
                raise InputError(error.cause, line=error.line or statement.line) from None

    def finish(self, found: list[Statement]) -> Outline:
        outline = self.outline
        if not outline.groups:
            raise InputError("the book has no groups; begin one with 'group NAME:'", line=1)
        _check_references(outline)
        shared, own = self._ticks(self._shared_rows), self._ticks(self.rows)
        # A table that says what starts a transmission is whole, and replaces the library's.
        whole = any(START in _names(row.subject) for row in self.rows)
        return replace(
            outline,
            parts={name: outline.parts[name] for name in order_rules(outline.parts)},
            phrases=_ticked_phrases(outline, found),
            follows=_follow_table(own if whole else own | shared, outline.groups),
            heard_follows=_follow_table(own | shared, outline.groups),
        )

    def _refuse(self, _: Statement) -> None:
        if self._version == 1:
            raise InputError(
                "a line with a colon starts with language, list, number, part, group or after"
            )
        keywords = ", ".join(filter(None, self._actions))
        raise InputError(Message("a line with a colon starts with one of {0}", keywords))

    def _add_group(self, statement: Statement) -> None:
        groups, name = self.outline.groups, rule_name(statement.subject)
        reopened = self._version > 1 and name in groups
        _check_name(statement.subject, taken=not reopened and name in {START, END, *groups})
        if not reopened and len(groups) == MAX_GROUPS:
            raise InputError(Message("the book is past the limit of {0} groups", MAX_GROUPS))
        self._group = groups.setdefault(name, Group(name, [], statement.line))
        self._phrase = self._last = None
        if statement.body:
            self._add_sentence(statement)

    def _open_group(self) -> Group:
        if self._group is None:
            raise InputError("a sentence belongs under a line 'group NAME:'")
        return self._group

    def _add_phrase(self, statement: Statement) -> None:
        name, positions = rule_name(statement.subject), _names(statement.body)
        _check_name(statement.subject, taken=name in self.outline.phrases)
        if not set(positions) <= set(POSITIONS):
            raise InputError(Message("the position must be one of {0}", ", ".join(POSITIONS)))
        group, line = self._open_group().name, statement.line
        self._phrase = BookPhrase(name, group, line, positions=tuple(positions) or POSITIONS)
        self.outline.phrases[name], self._last = self._phrase, None

    def _add_rule(self, statement: Statement) -> None:
        if self._phrase is None:
            raise InputError("a rule belongs under a line 'phrase NAME:'")
        rule = " ".join(filter(None, (self._phrase.rule, statement.body + ".")))
        self._phrase = self.outline.phrases[self._phrase.name] = replace(self._phrase, rule=rule)

    def _add_sentence(self, statement: Statement) -> None:
        group, line = self._open_group(), statement.line
        # A sentence outside any phrase is one by itself.
        phrase = self._phrase or BookPhrase(self._free_name(group), group.name, line)
        self.outline.phrases[phrase.name] = phrase
        sentence = read_sentence(statement.body, line, self._version)
        self._last = replace(sentence, phrase=phrase.name)
        group.sentences.append(self._last)

    def _free_name(self, group: Group) -> str:
        name = f"{group.name}-{len(group.sentences) + 1}"
        while name in self.outline.phrases:
            name += "-1"
        return name

    def _add_other_wording(self, statement: Statement) -> None:
        if self._last is None or not statement.subject:
            raise InputError("'also MISTAKE: words' belongs under the sentence that they mean")
        pattern = read_pattern(statement.body, statement.line, self._version)
        pattern = marked(pattern, rule_name(statement.subject).lstrip(SIGN), statement.line)
        sentence = replace(self._last, pattern=pattern, line=statement.line, also=True)
        self._open_group().sentences.append(sentence)

    def _add_mistake(self, statement: Statement) -> None:
        found, marks = _MISTAKE.fullmatch(rule_name(statement.subject)), self.outline.marks
        if not found or not statement.body:
            raise InputError("a kind of mistake is written as 'mistake NAME: the rule it breaks'")
        _check_name(found[1], taken=found[1] in OWN_MARKS)
        marks[found[1]] = Mark(float(found[2] or _USUAL_PENALTY), statement.body + ".")
        if len(marks) > MAX_MARKS:
            most = MAX_MARKS - len(OWN_MARKS)
            raise InputError(Message("the book is past the limit of {0} kinds of mistake", most))

    def _add_part(self, statement: Statement) -> None:
        name = self._rule_name(statement, may_exist=False)
        self.outline.parts[name] = read_pattern(statement.body, statement.line, self._version)

    def _add_list(self, statement: Statement) -> None:
        known = self._list(statement)
        entries = parameters.read_entries(statement.body, with_marks=self._version > 1)
        if not entries:
            raise InputError(Message("the list <{0}> is empty", known.name))
        self.outline.parameters[known.name] = parameters.with_entries(known, entries)

    def _add_shapes(self, statement: Statement) -> None:
        known = self._list(statement)
        shapes = tuple(dict.fromkeys(known.shapes + parameters.read_shapes(statement.body)))
        self.outline.parameters[known.name] = replace(known, shapes=shapes)

    def _list(self, statement: Statement) -> Parameter:
        """The list so far. In format 2 the lines of a list add up."""
        known = self.outline.parameters.get(rule_name(statement.subject.strip("<>")))
        adds = self._version > 1 and known is not None and known.kind == "list"
        name = self._rule_name(statement, may_exist=adds)
        empty = Parameter(name, "list", (), self.outline.language, statement.line)
        return replace(known or empty, line=statement.line)

    def _add_number(self, statement: Statement) -> None:
        known = self.outline.parameters.get(rule_name(statement.subject.strip("<>")))
        shared = known is not None and known.kind != "list" and known.line == SHARED
        name = self._rule_name(statement, may_exist=shared)
        number = parameters.read_numbers(name, statement, self.outline.language, self._budget)
        if self._version == 1 and number.kind == "squawk":
            number = replace(number, kind="squawk-digits")
        self.outline.parameters[name] = number

    def _add_usual(self, statement: Statement) -> None:
        name = rule_name(statement.subject.strip("<>"))
        if name not in (known := self.outline.parameters):
            raise InputError(_unknown_name(name, known))
        known[name] = parameters.with_usual(known[name], statement.body)

    def _add_respellings(self, statement: Statement) -> None:
        words = split_words(statement.subject)
        # Statements have lost their accents, which in a respelling mark the stress.
        written = self._lines[statement.line - 1 : statement.last_line] if statement.line else []
        body = " ".join(line.partition("#")[0] for line in written).partition(":")[2]
        ways = tuple(" ".join(way.split()) for way in re.split("[,;]", body or statement.body))
        if len(words) != 1 or not any(ways):
            raise InputError("a respelling is written as 'sounds WORD: one way, another way'")
        self.outline.respellings[words[0]] = tuple(filter(None, ways))

    def _rule_name(self, statement: Statement, may_exist: bool) -> str:
        name = rule_name(statement.subject.strip("<>"))
        exists = name in self.outline.parameters or name in self.outline.parts
        _check_name(name, taken=exists and not may_exist)
        return name

    def _ticks(self, rows: list[Statement]) -> _Ticks:
        """Rows add up."""
        groups = self.outline.groups
        others = {INSTRUCTIONS: self._instructions()} if self._version > 1 else {}
        ticks: _Ticks = set()
        for row in rows:
            firsts = _group_names(row.subject, (START, *groups), others, row.line)
            nexts = _group_names(row.body, (*groups, END), others, row.line)
            ticks.update((a, b) for a in firsts for b in nexts)
        return ticks

    def _instructions(self) -> list[str]:
        """The groups that have no `after` line of their own where they were begun."""

        def placed(rows: list[Statement]) -> set[str]:
            return {name for row in rows for name in _names(row.subject)}

        shared, own = placed(self._shared_rows), placed(self.rows)
        groups = self.outline.groups.items()
        return [n for n, group in groups if n not in (shared if group.line == SHARED else own)]


def _skip(_: Statement) -> None:
    """For the statements that are read before or after the others."""


def _check_name(text: str, taken: bool) -> None:
    if not NAME.fullmatch(text):
        raise InputError("a name is one word of letters, digits and hyphens, before the colon")
    if taken:
        raise InputError(Message("the name '{0}' is already in use", text))


def _check_references(outline: Outline) -> None:
    known = {*outline.parameters, *outline.parts}
    marks = [(mark, p.line) for p in outline.parameters.values() for mark in p.marks.values()]
    marks += [(form.name, p.line) for p in outline.parameters.values() for form in p.forms]
    for pattern in (*outline.parts.values(), *(s.pattern for s in outline.sentences)):
        for use in references(pattern):
            if use.name.startswith(SIGN) and outline.marks:
                marks.append((use.name.removeprefix(SIGN), use.line))
            elif use.name not in known:
                raise InputError(_unknown_name(use.name, known), line=use.line)
    for mark, line in marks:
        if mark not in outline.marks:
            cause = Message(
                "there is no kind of mistake '{0}'{1}", mark, _hint(mark, outline.marks)
            )
            raise InputError(cause, line=line)


def _unknown_name(name: str, known: Iterable[str]) -> Message:
    return Message("there is no list, number or part <{0}>{1}", name, _hint(name, known))


def _ticked_phrases(outline: Outline, found: list[Statement]) -> dict[str, BookPhrase]:
    """Those of the book's position are taught. Of `teach` and `skip` lines the last one counts."""
    position = outline.position
    taught = {name: not position or position in p.positions for name, p in outline.phrases.items()}
    for statement in found:
        for name in _names(statement.body) if statement.keyword in ("teach", "skip") else ():
            if name not in taught:
                cause = Message("there is no phrase '{0}'{1}", name, _hint(name, taught))
                raise InputError(cause, line=statement.line)
            taught[name] = statement.keyword == "teach"
    return {name: replace(phrase, taught=taught[name]) for name, phrase in outline.phrases.items()}


def _follow_table(ticks: _Ticks, groups: Iterable[str]) -> Follows:
    """No group comes twice, so one that is listed after itself is left out."""
    firsts, seconds, ticks = (START, *groups), (*groups, END), ticks - {(START, END)}
    return {a: tuple(b for b in seconds if a != b and (a, b) in ticks) for a in firsts}


def _names(text: str) -> list[str]:
    return re.findall(r"[^\s,;]+", rule_name(text))


def _group_names(
    text: str, known: tuple[str, ...], others: dict[str, list[str]], line: int
) -> set[str]:
    names: set[str] = set()
    for name in _names(text):
        if name not in known and name not in others:
            raise InputError(
                Message("there is no group '{0}'{1}", name, _hint(name, known)), line=line
            )
        names.update([name] if name in known else others[name])
    return names


def _hint(name: str, known: Iterable[str]) -> str:
    close = get_close_matches(name[:60], sorted(known)[:1000], n=1)
    return Message("; did you mean '{0}'?", close[0]) if close else ""
