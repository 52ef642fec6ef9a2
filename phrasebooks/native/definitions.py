"""The statements that define what sentences refer to: lists, numbers and parts."""

import re
from dataclasses import replace

from phrasebooks.errors import InputError, Message
from phrasebooks.grammar.automaton import Budget
from phrasebooks.grammar.syntax import rule_name
from phrasebooks.native import parameters
from phrasebooks.native.checks import unknown_name
from phrasebooks.native.lines import Statement, check_name
from phrasebooks.native.outline import SHARED, Outline, Parameter
from phrasebooks.native.sentences import read_pattern
from phrasebooks.text import split_words


class Definitions:
    """Adds them to an outline, one by one."""

    def __init__(self, outline: Outline, version: int, budget: Budget) -> None:
        self._outline, self._version, self._budget = outline, version, budget
        self._parameters = outline.parameters

    def add_part(self, statement: Statement) -> None:
        name = self._free_name(statement, may_exist=False)
        self._outline.parts[name] = read_pattern(statement.body, statement.line, self._version)

    def add_list(self, statement: Statement) -> None:
        known = self._list(statement)
        entries = parameters.read_entries(statement.body, with_marks=self._version > 1)
        if not entries:
            raise InputError(Message("the list <{0}> is empty", known.name))
        self._parameters[known.name] = parameters.with_entries(known, entries)

    def add_shapes(self, statement: Statement) -> None:
        known = self._list(statement)
        shapes = tuple(dict.fromkeys(known.shapes + parameters.read_shapes(statement.body)))
        self._parameters[known.name] = replace(known, shapes=shapes)

    def add_number(self, statement: Statement) -> None:
        """A book's own number takes the place of the library's."""
        known = self._parameters.get(_name(statement))
        shared = known is not None and known.kind != "list" and known.line == SHARED
        name = self._free_name(statement, may_exist=shared)
        number = parameters.read_numbers(name, statement, self._outline.language, self._budget)
        if self._version == 1 and number.kind == "squawk":
            number = replace(number, kind="squawk-digits")
        self._parameters[name] = number

    def add_usual(self, statement: Statement) -> None:
        name = _name(statement)
        if name not in self._parameters:
            raise InputError(unknown_name(name, self._parameters))
        self._parameters[name] = parameters.with_usual(self._parameters[name], statement.body)

    def add_respellings(self, statement: Statement) -> None:
        words = split_words(statement.subject)
        ways = tuple(filter(None, map(str.strip, re.split("[,;]", statement.body))))
        if len(words) != 1 or not ways:
            raise InputError("a respelling is written as 'sounds WORD: one way, another way'")
        self._outline.respellings[words[0]] = ways

    def _list(self, statement: Statement) -> Parameter:
        """The list so far. In format 2 the lines of a list add up."""
        known = self._parameters.get(_name(statement))
        adds = self._version > 1 and known is not None and known.kind == "list"
        name = self._free_name(statement, may_exist=adds)
        empty = Parameter(name, "list", (), self._outline.language, statement.line)
        return replace(known or empty, line=statement.line)

    def _free_name(self, statement: Statement, may_exist: bool) -> str:
        name = _name(statement)
        exists = name in self._parameters or name in self._outline.parts
        check_name(name, taken=exists and not may_exist)
        return name


def _name(statement: Statement) -> str:
    return rule_name(statement.subject.strip("<>"))
