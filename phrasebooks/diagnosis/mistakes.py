"""Naming the mistakes in words that a phrasebook forbids."""

from collections.abc import Iterator, Sequence
from itertools import combinations, groupby
from typing import NamedTuple

from phrasebooks import Phrasebook, Understanding
from phrasebooks.diagnosis.difference import mark_difference
from phrasebooks.diagnosis.nearest import Edit, cheapest_edits, with_repeats
from phrasebooks.diagnosis.numerals import is_number, split_numbers, ungrouped, value_of
from phrasebooks.diagnosis.prices import FLIGHT_LEVEL, HEADING, price_edits
from phrasebooks.diagnosis.results import Diagnosis, Mistake, MistakeKind, Words
from phrasebooks.diagnosis.wording import correct_wording
from phrasebooks.grammar.graph import Graph
from phrasebooks.numbers import russian
from phrasebooks.text import fold

LONGEST = 80  # words; more than that is no transmission, and has no nearest phrase
MOST_PIECES = 16  # to try in another order
LEVELS = frozenset({"CLIMB", "DESCEND", "MAINTAIN"})


class Repair(NamedTuple):
    words: Words
    mistakes: tuple[Mistake, ...] = ()


class Pair(NamedTuple):
    """A said word and the correct one in its place. Either may be absent."""

    said: Words
    correct: Words

    @property
    def numeric(self) -> bool:
        return all(map(is_number, self.said + self.correct))


def diagnose(
    words: Sequence[str], book: Phrasebook, callsign: Sequence[str] = ()
) -> Diagnosis | None:
    """What is wrong with these words; None if the book allows them.

    `callsign` is shown in the nearest phrase when none was said.
    """
    said = tuple(words)
    if meant := book.understand(said):
        return _of_understood(said, meant, book)
    repair = _repair(said, book, tuple(callsign)) if 0 < len(said) <= LONGEST else None
    nearest, mistakes = repair or Repair((), (Mistake("other", said),))
    spelled = {fold(word): word for word in book.words}
    said, nearest = (tuple(spelled.get(fold(w), w) for w in side) for side in (said, nearest))
    return Diagnosis("said_wrongly", said, nearest, mark_difference(said, nearest), mistakes)


def _of_understood(said: Words, meant: Understanding, book: Phrasebook) -> Diagnosis | None:
    if meant.wording == "standard":
        return None
    if meant.wording == "not_taught":
        return Diagnosis("not_taught", said, callsigns=meant.callsigns, untaught=meant.untaught)
    nearest, mistakes = correct_wording(said, meant, book)
    return Diagnosis(
        "said_wrongly",
        said,
        nearest,
        mark_difference(said, nearest),
        mistakes,
        clear=True,
        understood=meant.commands,
        callsigns=meant.callsigns,
    )


def airline_words(book: Phrasebook) -> frozenset[str]:
    """The words with which a callsign can start, folded."""
    airline = book.outline.parameters.get("airline")
    names = airline.names.values() if airline else ()
    return frozenset(fold(wording[0]) for wordings in names for wording in wordings)


def _repair(said: Words, book: Phrasebook, callsign: Words) -> Repair | None:
    """Mistakes that move many words are undone first; a search for the fewest edits follows."""
    digits = _digit_by_digit(said, book)
    addressed = _callsign_first(digits.words, book, callsign)
    edited = _as_whole_number(addressed.words, book) or _edited(addressed.words, book)
    if edited is None or any(mistake.kind == "other" for mistake in edited.mistakes):
        edited = _reordered(addressed.words, book) or edited
    if edited is None or not _resembles(digits.words, edited.words):
        return None
    return Repair(edited.words, addressed.mistakes + digits.mistakes + edited.mistakes)


def _resembles(said: Words, nearest: Words) -> bool:
    """Half of the words are still there; one number may have given way to another."""
    kept = set(map(fold, nearest))
    numbers = any(map(is_number, nearest))
    return 2 * sum(fold(w) in kept or (numbers and is_number(w)) for w in said) >= len(said)


def _as_whole_number(said: Words, book: Phrasebook) -> Repair | None:
    """The Russian mistake is the opposite one: «два семь ноль» for «двести семьдесят»."""
    pieces = split_numbers(said) if book.language == "ru" and book.types else []
    for place, piece in enumerate(pieces):
        digits = "".join(str(value_of(word)) for word in piece)
        if 1 < len(piece) == len(digits) <= 3:
            whole = russian.group(digits)[0]
            words = _joined([*pieces[:place], whole, *pieces[place + 1 :]])
            if whole != piece and book.parse(words) is not None:
                return Repair(words, (Mistake("other", piece, whole),))
    return None


def _digit_by_digit(said: Words, book: Phrasebook) -> Repair:
    if book.language != "en" or not book.types:
        return Repair(said)
    words: list[str] = []
    mistakes = []
    for piece in split_numbers(_without_and(said)):
        digits = ungrouped(piece)
        words += digits
        if digits != piece:
            mistakes.append(Mistake("grouped_number", piece, digits))
    return Repair(tuple(words), tuple(mistakes)) if mistakes else Repair(said)


def _without_and(words: Words) -> Words:
    """Keeps "two hundred and fifty" one number."""
    pairs = zip(("", *words), words, strict=False)
    return tuple(word for before, word in pairs if (before, word) != ("hundred", "and"))


def _callsign_first(said: Words, book: Phrasebook, callsign: Words) -> Repair:
    airlines = airline_words(book)
    pieces = split_numbers(said)
    place = next((i for i, piece in enumerate(pieces) if fold(piece[0]) in airlines), None)
    if not airlines or place == 0:
        return Repair(said)
    callsign = callsign or book.say_callsign(f"{book.values('airline')[0]}123") or ()
    if place is None or book.parse(callsign + said) is not None:  # a correction may hold one
        unknown_airline = fold(said[0]) not in map(fold, book.words)
        if is_number(said[0]) or (unknown_airline and any(map(is_number, said[1:2]))):
            return Repair(said)
        return Repair(callsign + said, (Mistake("callsign_missing", (), callsign),))
    known = set(map(fold, book.words))
    if not any(fold(piece[0]) in known for piece in pieces[:place]):
        return Repair(said)  # padding before the callsign, such as "uh"
    end = place + 1 + any(is_number(piece[0]) for piece in pieces[place + 1 : place + 2])
    moved = _joined(pieces[place:end])
    words = moved + _joined(pieces[:place] + pieces[end:])
    return Repair(words, (Mistake("wrong_order", moved, moved),))


def _reordered(said: Words, book: Phrasebook) -> Repair | None:
    """Two neighbouring runs of words swapped, the shortest first."""
    pieces = split_numbers(said)
    if len(pieces) > MOST_PIECES:
        return None
    first = 2 if fold(said[0]) in airline_words(book) else 0
    cuts = combinations(range(first, len(pieces) + 1), 3)
    for start, middle, end in sorted(cuts, key=lambda cut: cut[2] - cut[0]):
        swapped = _joined(pieces[middle:end] + pieces[start:middle])
        words = _joined(pieces[:start]) + swapped + _joined(pieces[end:])
        # Numbers that run into each other would make a value that nobody said.
        if len(split_numbers(words)) == len(pieces) and book.parse(words) is not None:
            return Repair(words, (Mistake("wrong_order", _joined(pieces[start:end]), swapped),))
    return None


def _edited(said: Words, book: Phrasebook) -> Repair | None:
    graph = with_repeats(book.graph)
    edits = cheapest_edits(graph, price_edits(said, book.words))
    if edits is None:
        return None
    words: list[str] = []
    mistakes: list[Mistake] = []
    for instruction in _instructions(edits, graph):
        pairs = [
            Pair(
                () if edit.said is None else (said[edit.said],),
                () if edit.arc is None else (graph.words[graph.word[edit.arc]],),
            )
            for edit in instruction
        ]
        reuse = next((e.arc for e in instruction if e.reuses and e.arc is not None), None)
        if reuse is None:
            words += _joined([pair.correct for pair in pairs])
            mistakes += _named(pairs, book)
        else:
            kind = _reuse_kind(int(graph.sets[reuse]), book)
            mistakes.append(Mistake(kind, _joined([pair.said for pair in pairs])))
    return Repair(tuple(words), tuple(mistakes)) if book.parse(words) is not None else None


def _instructions(edits: list[Edit], graph: Graph) -> list[list[Edit]]:
    """The edits, cut wherever the phrase enters a group."""
    instructions: list[list[Edit]] = [[]]
    for edit in edits:
        if edit.arc is not None and (graph.sets[edit.arc] or not graph.keeps[edit.arc]):
            instructions.append([])
        instructions[-1].append(edit)
    return instructions


def _reuse_kind(bit: int, book: Phrasebook) -> MistakeKind:
    group = list(book.outline.groups.values())[bit.bit_length() - 1]
    return "two_levels" if group.types & LEVELS else "instruction_repeated"


def _named(pairs: list[Pair], book: Phrasebook) -> Iterator[Mistake]:
    """A number is judged whole; other words are judged in runs that differ."""
    airlines = airline_words(book)
    in_callsign = any(fold(word) in airlines for pair in pairs for word in pair.correct)
    has_value = any(is_number(word) for pair in pairs for word in pair.said)

    def sort(pair: Pair) -> str:
        if book.types and pair.numeric:
            return "number"
        return "same" if _alike(pair.said, pair.correct) else "words"

    for matter, run in groupby(pairs, sort):
        said, correct = (_joined(side) for side in zip(*run, strict=True))
        if _alike(said, correct):
            continue
        if matter == "number":
            yield Mistake("other" if in_callsign else _number_kind(said, correct), said, correct)
        else:
            left_out = book.types and has_value and not said
            kind = _left_out_kind(correct, airlines) if left_out else "other"
            yield Mistake(kind, said, correct)


def _left_out_kind(missing: Words, airlines: frozenset[str]) -> MistakeKind:
    if fold(missing[0]) in airlines:
        return "callsign_missing"
    if HEADING & set(missing):
        return "heading_left_out"
    return "flight_level_left_out" if set(missing) <= FLIGHT_LEVEL else "other"


def _number_kind(said: Words, correct: Words) -> MistakeKind:
    was, should = ([value_of(word) for word in words] for words in (said, correct))
    if not was or not should or was == should:  # the last: a right value in the wrong case
        return "other"
    zeros = [0] * abs(len(should) - len(was))
    if should == zeros + was:
        return "leading_zero_dropped"
    return "leading_zero_added" if was == zeros + should else "value_out_of_range"


def _alike(said: Words, correct: Words) -> bool:
    return list(map(fold, said)) == list(map(fold, correct))


def _joined(pieces: Sequence[Words]) -> Words:
    return tuple(word for piece in pieces for word in piece)
