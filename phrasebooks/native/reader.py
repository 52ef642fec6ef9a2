"""Reads a book's text into its outline."""

import re
from collections.abc import Callable, Iterable
from dataclasses import replace
from functools import cache
from pathlib import Path

from phrasebooks.errors import InputError, Message
from phrasebooks.grammar.automaton import Budget
from phrasebooks.grammar.codes import MAX_MARKS
from phrasebooks.grammar.linking import MAX_GROUPS
from phrasebooks.grammar.patterns import order_rules
from phrasebooks.grammar.syntax import rule_name
from phrasebooks.native.checks import check_references
from phrasebooks.native.definitions import Definitions
from phrasebooks.native.follow_table import follow_tables
from phrasebooks.native.lines import Statement, check_name, hint, names_in, statements, version_of
from phrasebooks.native.marks import SIGN, marked
from phrasebooks.native.outline import (
    END,
    OWN_MARKS,
    POSITIONS,
    SHARED,
    START,
    BookPhrase,
    Group,
    Mark,
    Outline,
    Sentence,
)
from phrasebooks.native.sentences import read_pattern, read_sentence
from phrasebooks.numbers import LANGUAGES

_LIBRARY = Path(__file__).parents[1] / "shipped" / "library"
_MISTAKE = re.compile(r"(\w+)(?: ([0-9]{1,2}(?:\.[0-9])?))?")
_USUAL_PENALTY = 2.5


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
    reader = _Reader(language, version, budget, position)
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
def shared_library(language: str) -> "_Reader":
    """The phrases and names that the books of one language share."""
    reader = _Reader(language, 2, Budget(), None)
    found: list[Statement] = []
    for name in ("names", "phrases"):
        text = (_LIBRARY / f"{name}-{language}.book").read_text(encoding="utf-8")
        found += statements(text)
    reader.read([statement._replace(line=SHARED) for statement in found])
    return reader


class _Reader:
    """Adds statements to an outline, one by one."""

    def __init__(self, language: str, version: int, budget: Budget, position: str | None) -> None:
        self.outline = Outline(language, marks=dict(OWN_MARKS) if version > 1 else {})
        self.rows: list[Statement] = []
        self._shared_rows: list[Statement] = []
        if position:
            self._include(shared_library(language), position)
        self._version, self._budget = version, budget
        self._definitions = Definitions(self.outline, version, budget)
        self._group: Group | None = None
        self._phrase: BookPhrase | None = None
        self._last: Sentence | None = None
        self._actions: dict[str, Callable[[Statement], None]] = {
            "": self._add_sentence,
            "group": self._add_group,
            "list": self._definitions.add_list,
            "number": self._definitions.add_number,
            "part": self._definitions.add_part,
            "after": self.rows.append,
            "language": _skip,
        }
        if version > 1:
            self._actions |= {
                "phrase": self._add_phrase,
                "rule": self._add_rule,
                "also": self._add_other_wording,
                "mistake": self._add_mistake,
                "spelled": self._definitions.add_shapes,
                "usual": self._definitions.add_usual,
                "sounds": self._definitions.add_respellings,
                **dict.fromkeys(("position", "teach", "skip"), _skip),
            }

    def _include(self, library: "_Reader", position: str) -> None:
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
        check_references(outline)
        follows, heard_follows = follow_tables(outline, self.rows, self._shared_rows)
        return replace(
            outline,
            parts={name: outline.parts[name] for name in order_rules(outline.parts)},
            phrases=_ticked_phrases(outline, found),
            follows=follows,
            heard_follows=heard_follows,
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
        check_name(statement.subject, taken=not reopened and name in {START, END, *groups})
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
        name, positions = rule_name(statement.subject), names_in(statement.body)
        check_name(statement.subject, taken=name in self.outline.phrases)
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
        check_name(found[1], taken=found[1] in OWN_MARKS)
        marks[found[1]] = Mark(float(found[2] or _USUAL_PENALTY), statement.body + ".")
        if len(marks) > MAX_MARKS:
            most = MAX_MARKS - len(OWN_MARKS)
            raise InputError(Message("the book is past the limit of {0} kinds of mistake", most))


def _skip(_: Statement) -> None:
    """For the statements that are read before or after the others."""


def _ticked_phrases(outline: Outline, found: list[Statement]) -> dict[str, BookPhrase]:
    """Those of the book's position are taught. Of `teach` and `skip` lines the last one counts."""
    position = outline.position
    taught = {name: not position or position in p.positions for name, p in outline.phrases.items()}
    for statement in found:
        for name in names_in(statement.body) if statement.keyword in ("teach", "skip") else ():
            if name not in taught:
                cause = Message("there is no phrase '{0}'{1}", name, hint(name, taught))
                raise InputError(cause, line=statement.line)
            taught[name] = statement.keyword == "teach"
    return {name: replace(phrase, taught=taught[name]) for name, phrase in outline.phrases.items()}
