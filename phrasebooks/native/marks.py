"""The three views of a book with marks: what is heard, what is standard, and what is taught.

In a pattern, the mark `~name` is a reference to a rule of that name which says no word.
"""

from collections.abc import Callable, Collection
from dataclasses import replace

from phrasebooks.grammar.patterns import NOTHING, Choice, Pattern, Reference, Repeat, Series, Words
from phrasebooks.native.outline import (
    END,
    NOT_TAUGHT,
    SHARED,
    START,
    VARIANT,
    Follows,
    Outline,
    Parameter,
    Sentence,
    reachable,
)
from phrasebooks.numbers.grammar import RARE

SIGN = "~"


def marked(pattern: Pattern, mark: str, line: int = SHARED) -> Pattern:
    return Series((Reference(SIGN + mark, line), pattern))


def is_rare(pattern: Pattern) -> bool:
    """Whether it begins with the mark of rare wording."""
    while isinstance(pattern, Series):
        pattern = pattern.parts[0]
    return isinstance(pattern, Reference) and pattern.name == SIGN + RARE


def heard_outline(written: Outline) -> Outline:
    """All that is written, with a mark on the phrases that are not taught."""

    def sentence(own: Sentence) -> Sentence:
        taught = written.phrases[own.phrase].taught
        return own if taught else replace(own, pattern=marked(own.pattern, NOT_TAUGHT))

    return _with_sentences(written, sentence, written.heard_follows)


def standard_outline(written: Outline) -> Outline:
    """The standard wording of the phrases that are taught, without any marks."""
    return _Pruning(written, allowed=(RARE, VARIANT), kept=()).outline()


def model_outline(written: Outline) -> Outline:
    """The wording for model answers and examples. Only the marks of rare wording are left."""
    return _Pruning(written, allowed=(RARE,), kept=(RARE,)).outline()


def with_all_taught(written: Outline) -> Outline:
    phrases = {name: replace(phrase, taught=True) for name, phrase in written.phrases.items()}
    return replace(written, phrases=phrases, follows=written.heard_follows)


class _Pruning:
    """Takes out each wording that holds a mark other than the allowed ones."""

    def __init__(self, written: Outline, allowed: Collection[str], kept: Collection[str]) -> None:
        self._written, self._allowed = written, allowed
        # What stands in the place of a name: None if nothing of it is left.
        self._swaps: dict[str, Pattern | None] = {
            SIGN + mark: NOTHING if mark in allowed else None
            for mark in written.marks
            if mark not in kept
        }

    def outline(self) -> Outline:
        written = self._written
        if not written.marks:
            return written
        parameters = {name: self._parameter(p) for name, p in written.parameters.items()}
        self._swaps |= {name: None for name, p in parameters.items() if not p.values + p.shapes}
        parts = {}
        for name, part in written.parts.items():
            left = self._pattern(part)
            if left is None or left == NOTHING:
                self._swaps[name] = left
            else:
                parts[name] = left
        parameters = {name: p for name, p in parameters.items() if name not in self._swaps}
        pruned = replace(written, parameters=parameters, parts=parts, marks={})
        return _with_sentences(pruned, self._sentence, written.follows)

    def _sentence(self, sentence: Sentence) -> Sentence | None:
        if not self._written.phrases[sentence.phrase].taught:
            return None
        pattern = self._pattern(sentence.pattern)
        return None if pattern is None else replace(sentence, pattern=pattern)

    def _parameter(self, parameter: Parameter) -> Parameter:
        if parameter.kind != "list":
            return replace(parameter, forms=())
        names = {
            value: left
            for value, ways in parameter.names.items()
            if (left := [w for w in ways if parameter.marks.get(w, RARE) in self._allowed])
        }
        return replace(parameter, values=tuple(names), names=names, marks={})

    def _pattern(self, pattern: Pattern) -> Pattern | None:
        if isinstance(pattern, Words):
            return pattern
        if isinstance(pattern, Reference):
            return self._swaps.get(pattern.name, pattern)
        assert not isinstance(pattern, Repeat), "only JSGF repeats"
        inner = [self._pattern(part) for part in pattern.parts]
        left = tuple(part for part in inner if part is not None)
        if isinstance(pattern, Choice):
            left = tuple(dict.fromkeys(left))
            return Choice(left) if len(left) > 1 else next(iter(left), None)
        if len(left) < len(inner):
            return None
        left = tuple(part for part in left if part != NOTHING)
        return type(pattern)(left) if len(left) > 1 else next(iter(left), NOTHING)


def _with_sentences(
    outline: Outline, change: Callable[[Sentence], Sentence | None], follows: Follows
) -> Outline:
    """Groups with no sentence left drop out, and so do the library's that lead nowhere."""
    groups = {
        name: replace(group, sentences=left)
        for name, group in outline.groups.items()
        if (left := [sentence for sentence in map(change, group.sentences) if sentence])
    }
    follows = _among(follows, groups)
    reached = reachable(follows, START)
    groups = {
        name: group
        for name, group in groups.items()
        if group.line != SHARED or (name in reached and END in reachable(follows, name))
    }
    return replace(outline, groups=groups, follows=_among(follows, groups))


def _among(follows: Follows, groups: Collection[str]) -> Follows:
    known = {START, END, *groups}
    return {a: tuple(b for b in row if b in known) for a, row in follows.items() if a in known}
