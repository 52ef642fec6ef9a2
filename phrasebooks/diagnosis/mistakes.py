"""Naming the mistakes in words that are not a phrasebook's standard wording.

Only a mistake that can be named is charged. Whatever else the book does not hold is not taught.
"""

from collections.abc import Sequence
from dataclasses import replace
from itertools import groupby

from phrasebooks import Phrasebook, Understanding
from phrasebooks.diagnosis.arrangement import contradiction, out_of_order, words_swapped
from phrasebooks.diagnosis.difference import mark_difference
from phrasebooks.diagnosis.numerals import digits_of, split_numbers
from phrasebooks.diagnosis.repairs import Repair, RepairStep, airline_names, repairs_of, walker_of
from phrasebooks.diagnosis.results import BLANK, Diagnosis, Mistake, Words
from phrasebooks.diagnosis.values import is_impossible, is_value_of
from phrasebooks.diagnosis.wording import Correction, correct_wording, replaced
from phrasebooks.grammar.graph import START
from phrasebooks.instructions import is_talk
from phrasebooks.text import fold

LONGEST = 80  # words; more than that is no transmission


def diagnose(words: Sequence[str], book: Phrasebook) -> Diagnosis | None:
    """What is wrong with these words; None if they are the book's standard wording."""
    spelled = {fold(word): word for word in book.known_graph.words}
    said = tuple(spelled.get(fold(word), word) for word in words)
    if meant := book.understand(said):
        return _of_understood(said, meant, book)
    plain = (piece[0] for piece in split_numbers(said[:LONGEST]) if digits_of(piece) is None)
    unknown = tuple(dict.fromkeys(word for word in plain if fold(word) not in spelled))
    explained = None if unknown or not 0 < len(said) <= LONGEST else _explain(said, book)
    return explained or Diagnosis("not_taught", said, unknown=unknown)


def airline_words(book: Phrasebook) -> frozenset[str]:
    """The words with which a callsign can start, folded."""
    return frozenset(fold(words[0]) for words in airline_names(book))


def _of_understood(said: Words, meant: Understanding, book: Phrasebook) -> Diagnosis | None:
    if meant.wording == "standard":
        return None
    if meant.wording == "not_taught":
        return Diagnosis("not_taught", said, callsigns=meant.callsigns, untaught=meant.untaught)
    diagnosis = _said_wrongly(said, correct_wording(said, meant, book), book)
    return replace(diagnosis, clear=True, understood=meant.commands, callsigns=meant.callsigns)


def _explain(said: Words, book: Phrasebook) -> Diagnosis | None:
    if not book.types:
        correction = _word_left_out(said, book) or words_swapped(said, book)
    elif walker_of(book).path([[said]]) is not None:
        # Nothing is missing: it has two meanings, and a repair would choose one for the speaker.
        correction = contradiction(said, book)
    elif diagnosis := _repaired(said, book):
        return diagnosis
    else:
        correction = contradiction(said, book) or out_of_order(said, book)
    return correction and _said_wrongly(said, correction, book)


def _said_wrongly(said: Words, correction: Correction, book: Phrasebook) -> Diagnosis:
    rules = {kind: mark.rule for kind, mark in book.written.marks.items()}
    mistakes = (replace(m, rule=m.rule or rules.get(m.kind, "")) for m in correction.mistakes)
    nearest = correction.words
    return Diagnosis("said_wrongly", said, nearest, mark_difference(said, nearest), tuple(mistakes))


def _repaired(said: Words, book: Phrasebook) -> Diagnosis | None:
    """Of equal repairs, the one with the fewest mistakes: a stand-in must bring none of its own."""
    for cost, repairs in groupby(repairs_of(said, book), _cost):
        read = [
            (repair, meant) for repair in repairs if (meant := book.understand(_filled(repair)))
        ]
        fair = [
            (repair, meant) for repair, meant in read if all(_is_fair(s, meant) for s in repair)
        ]
        if fair and cost:
            repair, meant = min(fair, key=lambda each: len(each[1].deviations))
            return _said_wrongly(said, _corrected(repair, meant, book), book)
        if untaught := next((meant.untaught for _, meant in read if meant.untaught), ()):
            return Diagnosis("not_taught", said, untaught=untaught)
    return None


def _cost(repair: Repair) -> float:
    return round(sum(step.cost for step in repair), 3)


def _filled(repair: Repair) -> Words:
    return tuple(word for step in repair for word in step.filled)


def _is_fair(step: RepairStep, meant: Understanding) -> bool:
    """Whether the speaker is surely at fault, and not merely saying what the book lacks."""
    if meant.wording == "not_taught":
        return False
    talk = [is_talk(command.type) for command in meant.commands]
    match step.mistakes:
        case (Mistake(kind="callsign_missing"),):
            return not all(talk)
        case (Mistake(kind="value_missing"),):
            return meant.wording == "standard" and bool(talk) and not any(talk)
        case (Mistake(kind="leading_zero_added"),):  # "left zero niner zero degrees" is a heading
            return all(command.type != "TURN_BY" for command in meant.commands)
        case (Mistake(kind="value_out_of_range", said=said),):
            number, stand_in = digits_of(said) or "", digits_of(step.filled) or "0"
            commands = [command for command in meant.commands if is_value_of(stand_in, command)]
            return len(commands) == 1 and is_impossible(number, commands[0])
    return True


def _corrected(repair: Repair, meant: Understanding, book: Phrasebook) -> Correction:
    """No stand-in is ever shown. If one cannot be found again, there is no correction."""
    mistakes = tuple(mistake for step in repair for mistake in step.mistakes)
    if meant.wording == "standard" or any(_leaves_type_open(own, meant) for own in mistakes):
        return Correction(tuple(word for step in repair for word in step.shown), mistakes)
    words, of_wording = correct_wording(_filled(repair), meant, book)
    for step in (step for step in repair if step.hidden):
        words = replaced(words, step.hidden, step.shown) or ()
        of_wording = tuple(replace(own, said=(), correct=()) for own in of_wording)
    return Correction(words, mistakes + of_wording)


def _leaves_type_open(mistake: Mistake, meant: Understanding) -> bool:
    """With no unit, "left ninety" is an angle or a heading, and so has no one standard wording."""
    number = digits_of(mistake.said) if mistake.kind == "unit_left_out" else None
    levels = (command for command in meant.commands if command.type in ("CLIMB", "DESCEND"))
    return number is not None and not any(is_value_of(number, level) for level in levels)


def _word_left_out(said: Words, book: Phrasebook) -> Correction | None:
    """For a list or JSGF, which have no meanings: the word is shown if only one would fit."""
    walker = walker_of(book)
    for place in range(len(said) + 1):
        states, rest = walker.reach([START], said[:place]), said[place:]
        fitting = [w for w in book.words if walker.can_end(walker.reach(states, (w, *rest)))]
        if fitting:
            word = (fitting[0] if len(fitting) == 1 else BLANK,)
            return Correction(said[:place] + word + rest, (Mistake("other", (), word),))
    return None
