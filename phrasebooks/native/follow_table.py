"""Reads the `after` lines, which say which group may follow which."""

from collections.abc import Iterable

from phrasebooks.errors import InputError, Message
from phrasebooks.native.lines import Statement, hint, names_in
from phrasebooks.native.outline import END, SHARED, START, Follows, Outline

INSTRUCTIONS = "instructions"  # in format 2: all the groups that have no line of their own

_Ticks = set[tuple[str, str]]  # the cells of the table that are ticked
_Classes = dict[str, list[str]]  # names that stand for several groups


def follow_tables(
    outline: Outline, rows: list[Statement], shared_rows: list[Statement]
) -> tuple[Follows, Follows]:
    """The table that the book teaches, and the one that it understands. Rows add up."""
    groups = outline.groups
    own_firsts, shared_firsts = _firsts(rows), _firsts(shared_rows)
    unplaced = [
        name
        for name, group in groups.items()
        if name not in (shared_firsts if group.line == SHARED else own_firsts)
    ]
    classes = {INSTRUCTIONS: unplaced} if outline.marks else {}
    shared, own = (_ticks(each, tuple(groups), classes) for each in (shared_rows, rows))
    # A table that says what starts a transmission is whole, and replaces the library's.
    taught = own if START in own_firsts else own | shared
    return _table(taught, groups), _table(own | shared, groups)


def _firsts(rows: list[Statement]) -> set[str]:
    return {name for row in rows for name in names_in(row.subject)}


def _ticks(rows: list[Statement], groups: tuple[str, ...], classes: _Classes) -> _Ticks:
    ticks: _Ticks = set()
    for row in rows:
        firsts = _group_names(row.subject, (START, *groups), classes, row.line)
        nexts = _group_names(row.body, (*groups, END), classes, row.line)
        ticks.update((a, b) for a in firsts for b in nexts)
    return ticks


def _group_names(text: str, known: tuple[str, ...], classes: _Classes, line: int) -> set[str]:
    names: set[str] = set()
    for name in names_in(text):
        if name not in known and name not in classes:
            cause = Message("there is no group '{0}'{1}", name, hint(name, known))
            raise InputError(cause, line=line)
        names.update([name] if name in known else classes[name])
    return names


def _table(ticks: _Ticks, groups: Iterable[str]) -> Follows:
    """No group comes twice, so one that is listed after itself is left out."""
    firsts, seconds, ticks = (START, *groups), (*groups, END), ticks - {(START, END)}
    return {a: tuple(b for b in seconds if a != b and (a, b) in ticks) for a in firsts}
