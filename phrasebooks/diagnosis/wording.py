"""The standard wording of words that were understood, changed no more than it has to be."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise, zip_longest
from typing import NamedTuple

from phrasebooks import Phrasebook, Understanding
from phrasebooks.diagnosis.results import BLANK, Mistake, Words
from phrasebooks.text import fold


class Correction(NamedTuple):
    words: Words  # empty if the book has no standard way to give the same commands
    mistakes: tuple[Mistake, ...] = ()


def correct_wording(said: Words, meant: Understanding, book: Phrasebook) -> Correction:
    """Only the sentences at fault are reworded, so a greeting or a choice of words stays."""
    words, reworded = said, {}
    for sentence in dict.fromkeys(own.said for own in meant.deviations):
        for standard in _standard_sentences(meant, book):
            trial = replaced(words, sentence, standard)
            if trial is not None and _means_the_same(book.understand(trial), meant):
                words, reworded[sentence] = trial, standard
                break
    mistakes = (Mistake(d.kind, d.said, reworded.get(d.said, ()), d.rule) for d in meant.deviations)
    mended = book.understand(words)
    is_standard = mended is not None and mended.wording == "standard"
    return Correction(words if is_standard else _anew(meant, book), tuple(mistakes))


def _anew(meant: Understanding, book: Phrasebook) -> Words:
    """The book's own wording. A name that it needs and nobody said, as of a unit, is a blank."""
    words = (book.say(meant.commands) if meant.commands else None) or ()
    for said, worded in zip_longest(meant.commands, book.parse(words) or ()):
        if said and worded and said != worded and said == replace(worded, qualifier=None):
            names = (
                own.names.get(str(worded.qualifier)) for own in book.outline.parameters.values()
            )
            name = next(filter(None, names), [()])[0]
            words = replaced(words, name, (BLANK,)) or ()
        elif said != worded:
            return ()
    return words


def count_runs(run: Words, words: Words) -> int:
    return len(_starts(run, words))


def replaced(words: Words, old: Words, new: Words) -> Words | None:
    """None unless the run `old` stands in the words exactly once."""
    starts = _starts(old, words)
    return words[: starts[0]] + new + words[starts[0] + len(old) :] if len(starts) == 1 else None


def _starts(run: Words, words: Words) -> list[int]:
    run, words = tuple(map(fold, run)), tuple(map(fold, words))
    return [n for n in range(len(words)) if words[n : n + len(run)] == run]


def _standard_sentences(meant: Understanding, book: Phrasebook) -> Iterator[Words]:
    """What one sentence may stand for: nothing, a callsign, a command, or two in a row."""
    yield ()
    yield from filter(None, map(book.say_callsign, meant.callsigns))
    singles = [book.say_command(command) or () for command in meant.commands]
    yield from filter(None, singles)
    yield from (first + second for first, second in pairwise(singles))


def _means_the_same(other: Understanding | None, meant: Understanding) -> bool:
    return (
        other is not None
        and other.wording != "not_taught"
        and (Counter(other.commands), other.callsigns) == (Counter(meant.commands), meant.callsigns)
    )
