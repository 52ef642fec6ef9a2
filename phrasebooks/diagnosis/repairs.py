"""The fewest known mistakes that would explain why words are not a phrase of the book.

No word that was said is dropped or changed, so a repair cannot turn one instruction into another.
Where something is missing or impossible, a stand-in shows that the rest is a phrase, and the
speaker sees a blank.
"""

from collections.abc import Iterator
from functools import cache, lru_cache, partial
from typing import NamedTuple

from phrasebooks import Phrasebook
from phrasebooks.diagnosis import values
from phrasebooks.diagnosis.language import word_lists
from phrasebooks.diagnosis.numerals import digits_of, is_number, split_numbers
from phrasebooks.diagnosis.results import BLANK, Mistake, MistakeKind, Words
from phrasebooks.diagnosis.wording import count_runs
from phrasebooks.grammar.graph import START, State
from phrasebooks.grammar.walking import Walker
from phrasebooks.text import fold

# Of two explanations the cheaper is taken. A blank for the unit goes before a word that would
# choose the unit for the speaker.
COSTS: dict[str, float] = {
    "unit_left_out": 0.9,
    "callsign_missing": 1.5,
    "value_out_of_range": 2.5,
    "value_missing": 3.0,
}
USUAL_COST = 1.0
MOST_COST = 6.5  # as much would explain anything
MOST_KEPT = 200  # explanations at each word


class RepairStep(NamedTuple):
    """A word or number that was said, or a gap, with what is put in its place."""

    filled: Words  # for the book to read
    shown: Words  # to the speaker; it differs from `filled` by a blank
    mistakes: tuple[Mistake, ...] = ()

    @property
    def cost(self) -> float:
        return sum(COSTS.get(mistake.kind, USUAL_COST) for mistake in self.mistakes)

    @property
    def hidden(self) -> Words:
        """The stand-in behind its blank, if it has one."""
        return () if self.filled == self.shown else self.filled


Repair = tuple[RepairStep, ...]
_End = tuple[State, tuple[tuple[int, Words], ...]]  # with each stand-in and its place


def repairs_of(said: Words, book: Phrasebook) -> list[Repair]:
    """The cheapest first."""
    walker = walker_of(book)
    best: dict[_End, tuple[float, Repair]] = {(START, ()): (0.0, ())}
    for place, choices in enumerate(_Choices(said, book).by_place()):
        reached: dict[_End, tuple[float, Repair]] = {}
        steps_from = cache(partial(_possible, choices, walker))  # many repairs share a state
        for (state, hidden), (paid, repair) in best.items():
            for step, price, after in steps_from(state):
                end = after, ((*hidden, (place, step.hidden)) if step.hidden else hidden)
                if paid + price < reached.get(end, (MOST_COST,))[0]:
                    reached[end] = paid + price, (*repair, step)
        # Gaps and words take turns. Most fillings of a gap fail at the next word, so all get there.
        kept = MOST_KEPT if place % 2 else None
        best = dict(sorted(reached.items(), key=lambda item: item[1][0])[:kept])
    return [repair for (state, _), (_, repair) in best.items() if walker.can_end([state])]


def _possible(
    choices: list[RepairStep], walker: Walker, state: State
) -> list[tuple[RepairStep, float, State]]:
    """The steps that can be taken from the state, with their costs and where they lead."""
    firsts = {step.filled[:1] for step in choices}
    after_first = {first: walker.reach([state], first) for first in firsts}
    return [
        (step, step.cost, after)
        for step in choices
        if (states := after_first[step.filled[:1]])
        for after in walker.reach(states, step.filled[1:])
    ]


@lru_cache(maxsize=4)
def walker_of(book: Phrasebook) -> Walker:
    return Walker(book.known_graph)


def airline_names(book: Phrasebook) -> list[Words]:
    airline = book.outline.parameters.get("airline")
    return [words for ways in airline.names.values() for words in ways] if airline else []


class _Choices:
    """What may stand for each word or number, and in each gap between them."""

    def __init__(self, said: Words, book: Phrasebook) -> None:
        self._said, self._book = said, book
        self._pieces, self._airlines = split_numbers(said), airline_names(book)
        self._lists = word_lists(book.language)
        self._units = [(unit,) for unit in self._lists["units"]]
        self._namers = {
            kind: (tuple(own["words"].split()), own["after"])
            for kind, own in self._lists["left_out"].items()
        }

    def by_place(self) -> Iterator[list[RepairStep]]:
        for place in range(len(self._pieces) + 1):
            yield [
                RepairStep((), ()),
                *self._callsign_gaps(place),
                *self._value_gaps(place),
                *self._runway_gaps(place),
            ]
            if place < len(self._pieces):
                yield list(self._readings(place))

    def _readings(self, place: int) -> Iterator[RepairStep]:
        piece = self._pieces[place]
        digits = digits_of(piece)
        if digits is None:
            yield RepairStep(piece, piece)
            return
        numbers = [RepairStep(piece, piece), *self._reworded(piece, digits)]
        yield from numbers
        for words, _, mistakes in numbers:
            no_unit = Mistake("unit_left_out", piece, (*words, BLANK))
            for unit in self._units:
                yield RepairStep(words + unit, no_unit.correct, (*mistakes, no_unit))
            for kind, (name, after) in self._namers.items():
                if self._word_before(place) in after:
                    yield RepairStep(
                        name + words, name + words, (Mistake(kind, (), name), *mistakes)
                    )
        for words in () if self._follows_airline(place) else self._stand_ins(place):
            yield _blank(words, "value_out_of_range", piece)

    def _reworded(self, piece: Words, digits: str) -> Iterator[RepairStep]:
        for words in values.rewordings(digits, self._book):
            correct = digits_of(words) or ""
            kind = values.kind_of_rewording(piece, digits, correct, self._book.language)
            if words != piece:
                yield RepairStep(words, words, (Mistake(kind, piece, words),))

    def _callsign_gaps(self, place: int) -> Iterator[RepairStep]:
        """The whole callsign, its airline, or its number."""
        codes = self._book.values("airline")
        if place == 0 and codes and not any(map(self._follows_airline, range(len(self._said) + 1))):
            airline = next((a for a in self._airlines if not count_runs(a, self._said)), ())
            whole = self._book.say_callsign(f"{codes[0]}9753") or ()
            yield from (_blank(words, "callsign_missing") for words in (whole, airline) if words)
        elif self._follows_airline(place) and not any(map(is_number, self._said[place:][:1])):
            yield from (_blank(words, "callsign_missing") for words in self._stand_ins(place))

    def _value_gaps(self, place: int) -> Iterator[RepairStep]:
        """Only where a value plainly belongs: "maintain heading…" has lost no level."""
        following = self._pieces[place : place + 1]
        introduced = self._word_before(place) in self._lists["introducers"]
        if following and not (introduced or following[0] in self._units):
            return
        fills = numbers = self._stand_ins(place)
        if not following:
            fixes = (self._book.say_name("fix", str(fix)) for fix in self._book.values("fix")[:3])
            fills = [
                *numbers,
                *(name + number for name, _ in self._namers.values() for number in numbers),
                *(number + unit for unit in self._units for number in numbers),
                *(fix for fix in fixes if not count_runs(fix, self._said)),
            ]
        yield from (_blank(words, "value_missing") for words in fills)

    def _runway_gaps(self, place: int) -> Iterator[RepairStep]:
        """A runway after "expect" would turn what is only to be expected into an instruction."""
        word = self._lists["runway"]
        expected = self._word_before(place) in self._lists["expect"]
        runways = () if word in self._said or expected else self._book.values("runway")[:3]
        for runway in runways:
            number = self._book.outline.parameters["runway"].wordings(runway)[0]
            shown = word, BLANK
            yield RepairStep((word, *number), shown, (Mistake("value_missing", (), shown),))

    def _stand_ins(self, place: int) -> list[Words]:
        """None of them was said, so each can be found again and made a blank."""
        ways = dict.fromkeys(values.stand_ins(self._book, place))
        return [words for words in ways if not count_runs(words, self._said)]

    def _follows_airline(self, place: int) -> bool:
        return self._said[:place] in self._airlines

    def _word_before(self, place: int) -> str:
        return fold(self._pieces[place - 1][-1]) if place else ""


def _blank(stand_in: Words, kind: MistakeKind, said: Words = ()) -> RepairStep:
    return RepairStep(stand_in, (BLANK,), (Mistake(kind, said, (BLANK,)),))
