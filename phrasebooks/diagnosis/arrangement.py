"""Mistakes in how a transmission is put together, though each of its parts is right."""

from collections.abc import Iterator, Sequence
from itertools import combinations, product

from phrasebooks import Command, Phrasebook, Understanding
from phrasebooks.diagnosis.language import word_lists
from phrasebooks.diagnosis.numerals import digits_of, split_numbers
from phrasebooks.diagnosis.results import BLANK, Mistake, Words
from phrasebooks.diagnosis.wording import Correction, correct_wording
from phrasebooks.instructions import LEVEL_TYPES, is_talk

MOST_PIECES = 14  # words and numbers, to try in another order
ONE_AT_A_TIME = ("HEADING", "SPEED", "MACH", "SQUAWK", "QNH", "CONTACT")


def out_of_order(said: Words, book: Phrasebook) -> Correction | None:
    for words, mistake in (*_callsign_moved(said, book), *_runs_swapped(said, book)):
        if meant := _instructing(words, book):
            correction = correct_wording(words, meant, book)
            return Correction(correction.words, (mistake, *correction.mistakes))
    return None


def words_swapped(said: Words, book: Phrasebook) -> Correction | None:
    """For a plain list or JSGF, whose phrases have no commands."""
    legal = (swap for swap in _swaps(said) if book.parse(swap[0]) is not None)
    return next((Correction(words, (mistake,)) for words, _, mistake in legal), None)


def contradiction(said: Words, book: Phrasebook) -> Correction | None:
    """Two instructions that cannot both be flown. Neither is chosen for the speaker."""
    pieces, until = split_numbers(said), word_lists(book.language)["until"]
    for cut in range(1, len(pieces)):
        if first := _instructing(_joined(pieces[:cut]), book):
            callsign = _callsign(first, book)
            second = _instructing(callsign + _joined(pieces[cut:]), book)
            if second is None or len(first.callsigns) > 1:
                continue
            for pair in product(first.commands, second.commands):
                ends = pair[0].type == "MAINTAIN" and until in _joined(pieces[:cut])
                if _clash(*pair) and not ends:
                    return _without(pair, first.commands + second.commands, callsign, book)
    return None


def _clash(first: Command, second: Command) -> bool:
    """A detail such as "when ready" or "until TANGO" may put one after the other."""
    if first.details or second.details:
        return False
    types, differ = {first.type, second.type}, first.value != second.value
    if types <= set(LEVEL_TYPES):
        return types == {"CLIMB", "DESCEND"} or (differ and "STOP_LEVEL" not in types)
    opposed = {first.qualifier, second.qualifier} == {"LEFT", "RIGHT"}
    return first.type == second.type and first.type in ONE_AT_A_TIME and (differ or opposed)


def _without(
    pair: Sequence[Command], commands: Sequence[Command], callsign: Words, book: Phrasebook
) -> Correction:
    words = [callsign]
    for command in commands:
        if command is not pair[1]:
            words.append((BLANK,) if command is pair[0] else book.say_command(command) or (BLANK,))
    kind = "two_levels" if pair[0].type in LEVEL_TYPES else "instruction_repeated"
    both = _joined([book.say_command(command) or () for command in pair])
    return Correction(_joined(words), (Mistake(kind, both, (BLANK,)),))


def _callsign_moved(said: Words, book: Phrasebook) -> Iterator[tuple[Words, Mistake]]:
    pieces = split_numbers(said)
    for cut in range(1, len(pieces)):
        last, rest = _joined(pieces[cut:]), _joined(pieces[:cut])
        meant = None if digits_of(pieces[0]) else book.understand(last + rest)
        if meant and _callsign(meant, book) == last != rest[: len(last)]:
            yield last + rest, Mistake("wrong_order", last, last)


def _runs_swapped(said: Words, book: Phrasebook) -> Iterator[tuple[Words, Mistake]]:
    """Within one instruction only, so that no word can go over to another."""
    for words, before, mistake in _swaps(said):
        commands = book.parse(words)
        if not commands or len(commands) > 1 or is_talk(commands[0].type):
            continue
        if len(book.say_callsign(commands[0].callsign or "") or ()) <= before:
            yield words, mistake


def _swaps(said: Words) -> Iterator[tuple[Words, int, Mistake]]:
    """The words with two neighbouring runs swapped, shortest first, and how many come before."""
    pieces = split_numbers(said)
    cuts = combinations(range(len(pieces) + 1), 3) if len(pieces) <= MOST_PIECES else ()
    for start, middle, end in sorted(cuts, key=lambda cut: cut[2] - cut[0]):
        before, swapped = (
            _joined(pieces[:start]),
            _joined(pieces[middle:end] + pieces[start:middle]),
        )
        words = before + swapped + _joined(pieces[end:])
        # Numbers that run into each other would make a value that nobody said.
        if len(split_numbers(words)) == len(pieces):
            yield words, len(before), Mistake("wrong_order", _joined(pieces[start:end]), swapped)


def _callsign(meant: Understanding, book: Phrasebook) -> Words:
    return (book.say_callsign(meant.callsigns[0]) or ()) if meant.callsigns else ()


def _instructing(words: Words, book: Phrasebook) -> Understanding | None:
    meant = book.understand(words)
    instructs = meant and meant.commands and not any(is_talk(c.type) for c in meant.commands)
    return meant if instructs else None


def _joined(pieces: Sequence[Words]) -> Words:
    return tuple(word for piece in pieces for word in piece)
